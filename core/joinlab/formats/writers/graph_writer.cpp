#include "joinlab/formats/writers/graph_writer.hpp"

#include <algorithm>
#include <array>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/json_string.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

bool is_control(char character) {
  return static_cast<unsigned char>(character) < 0x20 || character == 0x7F;
}

/// An id of GraphML must be an NMTOKEN of XML. Not all parsers take those beyond ASCII.
bool is_name_token(std::string_view name) {
  return std::all_of(name.begin(), name.end(), [](char byte) {
    return identifier_characters.has(byte) || byte == '.' || byte == '-' || byte == ':';
  });
}

void append_dot_string(std::string& text, std::string_view name, bool is_label) {
  text += '"';
  for (const char character : name) {
    if (character == '"' || character == '\\') text += '\\';
    text += character;
    if (is_label && character == '&') text += "amp;";
  }
  text += '"';
}

}  // namespace

void append_printable(std::string& text, std::string_view name) {
  if (std::none_of(name.begin(), name.end(), is_control)) {
    text += name;
    return;
  }
  for (const char character : name) {
    if (is_control(character)) {
      constexpr std::string_view digits = "0123456789ABCDEF";
      const std::size_t code = static_cast<unsigned char>(character);
      text += {'\\', 'x', digits[code / 16], digits[code % 16]};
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
  if (format_ == GraphFormat::json) return append_json_string(text_, name);
  if (format_ == GraphFormat::dot) return append_dot_string(text_, name, false);
  text_.append("\"").append(has_token_names_ ? name : "n" + std::to_string(raw(edge))).append("\"");
}

void GraphWriter::write_node(EdgeId edge) {
  const std::string_view name = named_.edge_names[edge];
  text_ = format_ == GraphFormat::dot ? "  " : "  <node id=";
  append_name(edge);
  if (format_ == GraphFormat::graphml) {
    text_.append("><data key=\"").append(own_name_key).append("\">");
    return write_(text_ + xml_escaped(name) + "</data></node>\n");
  }
  // Graphviz shows the id as a label, and in a label it reads entities.
  if (contains(name, "&")) {
    append_dot_string(text_ += " [label=", name, true);
    text_ += ']';
  }
  write_(text_ += ";\n");
}

void GraphWriter::start() {
  if (std::exchange(started_, true) || format_ == GraphFormat::tsv) return;
  if (format_ == GraphFormat::json) return write_("[");
  if (format_ == GraphFormat::dot) {
    write_(directed_ ? "digraph {\n" : "graph {\n");
  } else {
    write_(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
        "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    write_("<key id=\"" + std::string(own_name_key) +
           "\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>\n");
    for (const EdgeId edge : named_.graph.edges())
      has_token_names_ = has_token_names_ && is_name_token(named_.edge_names[edge]);
    write_(directed_ ? "<graph edgedefault=\"directed\">\n"
                     : "<graph edgedefault=\"undirected\">\n");
  }
  for (const EdgeId edge : named_.graph.edges()) {
    if (!named_.graph.members(edge).empty()) write_node(edge);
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
