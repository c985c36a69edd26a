#include "input.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/utf8.hpp"
#include "output.hpp"

namespace joinlab::cli {
namespace {

std::string read_bytes(const std::string& path) {
  std::error_code unknown_size;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown_size);
  const auto check_size = [&](std::uintmax_t known) {
    if (known > longest_input)
      throw std::runtime_error("Cannot read " + path +
                               ": it is larger than 4 GB, which is the limit.");
  };
  if (!unknown_size) check_size(size);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> owned(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* const file = path == "-" ? stdin : owned.get();
  std::string bytes;
  if (!unknown_size) bytes.reserve(size);
  std::array<char, 1 << 16> chunk{};
  while (file != nullptr && std::feof(file) == 0 && std::ferror(file) == 0) {
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file));
    check_size(bytes.size());
  }
  if (file == nullptr || std::ferror(file) != 0) {
    throw std::runtime_error("Cannot read " + path + ": " + std::strerror(errno) + ".");
  }
  return bytes;
}

template <class Id>
std::string listed(const std::vector<Id>& ids, const Names<Id>& names) {
  std::string text;
  for (std::size_t at = 0; at < ids.size(); ++at) {
    text += at == 0 ? "" : at + 1 == ids.size() ? " and " : ", ";
    text += names[ids[at]];
  }
  return text;
}

}  // namespace

Reading read_input(const Options& options) {
  const auto format =
      options.format.empty() ? std::nullopt : std::optional(format_named(options.format));
  try {
    Reading reading = read_hypergraph(read_bytes(options.file), format, options.swapped);
    for (const std::string& notice : reading.notices) tell(notice);
    if (const auto other = reading.other) {
      tell("For the other reading, add --format " + std::string(format_name(other->format)) +
           (other->swapped ? " --swap" : ""));
    }
    if (const std::string notice = left_out_notice(reading.hypergraph); !notice.empty())
      tell(notice);
    if (reading.hypergraph.graph.edge_count() == 0) tell("The input holds no hyperedge.");
    return reading;
  } catch (const ReadError& error) {
    throw std::runtime_error((options.file == "-" ? "standard input" : options.file) + ": " +
                             error.what());
  }
}

EdgeId edge_named(const NamedHypergraph& named, const std::string& name) {
  const EdgeId edge = named.edge_names.find(name);
  if (edge == none<EdgeId>)
    throw std::invalid_argument("There is no hyperedge " + in_quotes(name) + ".");
  return edge;
}

std::string reason_text(const NamedHypergraph& named, const Obstruction& obstruction) {
  const Reason reason = reason_for(obstruction.kind);
  std::string first = listed(obstruction.part.edges, named.edge_names);
  std::string second = listed(obstruction.part.vertices, named.vertex_names);
  if (reason.vertices_first) first.swap(second);
  // From the back, so that a name that holds {} stays text.
  std::string text(reason.pattern);
  return text.replace(reason.pattern.rfind("{}"), 2, second)
      .replace(reason.pattern.find("{}"), 2, first);
}

OutsideClass::OutsideClass(const NamedHypergraph& named, Class lacking)
    : std::runtime_error(
          "The hypergraph is not " + std::string(class_phrase(lacking)) + ". " +
          reason_text(named, std::get<Obstruction>(witness_for(named.graph, lacking)))) {}

JoinForest require_forest(const NamedHypergraph& named) {
  auto forest = join_tree(named.graph);
  if (!forest) throw OutsideClass(named, Class::alpha);
  return std::move(*forest);
}

Pruning require_pruning(const NamedHypergraph& named) {
  Pruning pruning = prune(named.graph);
  if (!pruning.complete()) throw OutsideClass(named, Class::gamma);
  return pruning;
}

}  // namespace joinlab::cli
