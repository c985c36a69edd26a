#include "output.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>

namespace joinlab::cli {
namespace {

std::string& buffer() {
  static std::string pending;
  return pending;
}

void flush_if_full() {
  if (buffer().size() >= 1 << 16) flush_output();
}

}  // namespace

void write(std::string_view text) {
  buffer() += text;
  flush_if_full();
}

void write_name(std::string_view name) {
  append_printable(buffer(), name);
  flush_if_full();
}

void flush_output() {
  const bool written = std::fwrite(buffer().data(), 1, buffer().size(), stdout) == buffer().size();
  buffer().clear();
  if (written && std::fflush(stdout) == 0) return;
  throw std::runtime_error("Cannot write the output: " + std::string(std::strerror(errno)) + ".");
}

void tell(std::string_view message) {
  std::string line = "joinlab: ";
  append_printable(line, message);
  std::fprintf(stderr, "%s\n", line.c_str());
}

GraphWriter graph_writer(const NamedHypergraph& named, std::string_view format, bool directed) {
  const GraphFormat chosen = format == "json"      ? GraphFormat::json
                             : format == "dot"     ? GraphFormat::dot
                             : format == "graphml" ? GraphFormat::graphml
                                                   : GraphFormat::tsv;
  return {named, chosen, directed, write};
}

}  // namespace joinlab::cli
