#include "output.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "json.hpp"

namespace joinlab::cli {
namespace {

std::string& buffer() {
  static std::string pending;
  return pending;
}

void append_printable(std::string& text, std::string_view name) {
  for (const char character : name) {
    const auto code = static_cast<unsigned char>(character);
    if (code >= 0x20 && code != 0x7F) {
      text += character;
      continue;
    }
    std::array<char, 8> escape{};
    std::snprintf(escape.data(), escape.size(), "\\x%02X", code);
    text += escape.data();
  }
}

}  // namespace

void write(std::string_view text) {
  buffer() += text;
  if (buffer().size() >= 1 << 16) flush_output();
}

void write_name(std::string_view name) { append_printable(buffer(), name); }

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

PairWriter::PairWriter(const Names<EdgeId>& names, std::string_view format)
    : names_(names), json_(format == "json") {}

void PairWriter::add(std::span<const EdgePair> pairs) {
  for (const auto& [first, second] : pairs) {
    if (json_) {
      write(std::exchange(started_, true) ? "," : "[");
      write(Json::array({names_[first], names_[second]}).dump());
      continue;
    }
    write_name(names_[first]);
    write("\t");
    write_name(names_[second]);
    write("\n");
  }
}

void PairWriter::finish() const {
  if (json_) write(started_ ? "]\n" : "[]\n");
}

}  // namespace joinlab::cli
