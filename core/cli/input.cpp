#include "input.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

#include "database/database_file.hpp"
#include "joinlab/formats/read.hpp"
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

}  // namespace

sql::Outcome read_any_input(const Options& options, Use use) {
  const auto format =
      options.format.empty() ? std::nullopt : std::optional(format_named(options.format));
  const auto in_file = [](const std::string& path, const ReadError& error) {
    return std::runtime_error((path == "-" ? "standard input" : path) + ": " + error.what());
  };
  try {
    const std::string schema = options.schema.empty() ? "" : read_bytes(options.schema);
    sql::Outcome outcome = database::read_any(read_bytes(options.file),
                                              {format, options.swapped, options.query, schema});
    const Reading& reading = outcome.reading;
    for (const std::string& notice : reading.notices) tell(notice);
    if (const auto& other = reading.other; other && !other->query.empty()) {
      tell("For another reading, add --query " + other->query);
    } else if (other) {
      tell("For the other reading, add --format " + std::string(format_name(other->format)) +
           (other->swapped ? " --swap" : ""));
    }
    if (use == Use::every_vertex) return outcome;
    if (const std::string notice = left_out_notice(reading.hypergraph); !notice.empty())
      tell(notice);
    if (reading.hypergraph.graph.edge_count() == 0) tell("The input holds no hyperedge.");
    return outcome;
  } catch (const sql::SchemaError& error) {
    throw in_file(options.schema, error);
  } catch (const ReadError& error) {
    throw in_file(options.file, error);
  }
}

}  // namespace joinlab::cli
