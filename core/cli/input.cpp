#include "input.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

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

}  // namespace joinlab::cli
