#include "joinlab/formats/graph_writer.hpp"

#include <algorithm>
#include <array>

namespace joinlab {
namespace {

bool is_control(char character) {
  return static_cast<unsigned char>(character) < 0x20 || character == 0x7F;
}

void append_code(std::string& text, const char* prefix, char character) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  text.append(prefix)
      .append(1, digits[static_cast<std::size_t>(character) / 16])
      .append(1, digits[static_cast<std::size_t>(character) % 16]);
}

}  // namespace

void append_printable(std::string& text, std::string_view name) {
  if (std::none_of(name.begin(), name.end(), is_control)) {
    text += name;
    return;
  }
  for (const char character : name) {
    if (is_control(character)) {
      append_code(text, "\\x", character);
    } else {
      text += character;
    }
  }
}

GraphWriter::GraphWriter(const NamedHypergraph& named, GraphFormat format, bool directed,
                         std::function<void(std::string_view)> write)
    : named_(named), format_(format), directed_(directed), write_(std::move(write)) {}

void GraphWriter::append_name(EdgeId edge) {
  const std::string_view name = named_.edge_names[edge];
  if (format_ == GraphFormat::tsv) return append_printable(text_, name);
  // DOT reads entities in labels, as XML does.
  const std::string_view as_entities = format_ == GraphFormat::graphml ? "&<>\"\t"
                                       : format_ == GraphFormat::dot   ? "&"
                                                                       : "";
  text_ += '"';
  for (const char character : name) {
    if (as_entities.find(character) != std::string_view::npos) {
      text_.append("&#").append(std::to_string(character)).append(";");
    } else if (format_ == GraphFormat::json && is_control(character)) {
      append_code(text_, "\\u00", character);
    } else {
      if (format_ != GraphFormat::graphml && (character == '"' || character == '\\')) text_ += '\\';
      text_ += character;
    }
  }
  text_ += '"';
}

void GraphWriter::start() {
  if (std::exchange(started_, true) || format_ == GraphFormat::tsv) return;
  if (format_ == GraphFormat::json) return write_("[");
  const bool is_dot = format_ == GraphFormat::dot;
  if (is_dot) {
    write_(directed_ ? "digraph {\n" : "graph {\n");
  } else {
    write_(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
        "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    write_(directed_ ? "<graph edgedefault=\"directed\">\n"
                     : "<graph edgedefault=\"undirected\">\n");
  }
  for (const EdgeId edge : named_.graph.edges()) {
    if (named_.graph.members(edge).empty()) continue;
    text_ = is_dot ? "  " : "  <node id=";
    append_name(edge);
    write_(text_ += is_dot ? ";\n" : "/>\n");
  }
}

void GraphWriter::add(std::span<const EdgePair> pairs) {
  if (pairs.empty()) return;
  start();
  using Pattern = std::array<std::string_view, 3>;
  const std::array<Pattern, 4> patterns{{{"", "\t", "\n"},
                                         {"[", ",", "]"},
                                         {"  ", directed_ ? " -> " : " -- ", ";\n"},
                                         {"  <edge source=", " target=", "/>\n"}}};
  const Pattern& pattern = patterns.at(static_cast<std::size_t>(format_));
  for (const auto& [first, second] : pairs) {
    text_.assign(format_ == GraphFormat::json && has_edges_ ? "," : "").append(pattern[0]);
    append_name(first);
    text_ += pattern[1];
    append_name(second);
    write_(text_ += pattern[2]);
    has_edges_ = true;
  }
}

void GraphWriter::finish() {
  start();
  constexpr std::array endings{"", "]\n", "}\n", "</graph>\n</graphml>\n"};
  write_(endings.at(static_cast<std::size_t>(format_)));
}

}  // namespace joinlab
