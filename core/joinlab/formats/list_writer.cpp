#include "joinlab/formats/list.hpp"
#include "joinlab/formats/scanner.hpp"

namespace joinlab {
namespace {

void append_name(std::string& text, std::string_view name) {
  const bool plain = name.find_first_of(" ,;\t{}()[]#%:=$\"") == std::string_view::npos &&
                     !Scanner(name).at_quote() && name != "∅" && !name.starts_with("//");
  if (plain) {
    text += name;
    return;
  }
  text += '"';
  for (const char character : name) text.append(character == '"' ? 2 : 1, character);
  text += '"';
}

}  // namespace

std::string write_list(const NamedHypergraph& hypergraph) {
  std::string text;
  write_list(hypergraph, [&](std::string_view line) { text += line; });
  return text;
}

void write_list(const NamedHypergraph& hypergraph,
                const std::function<void(std::string_view)>& write) {
  const Hypergraph& graph = hypergraph.graph;
  std::string text;
  for (const EdgeId edge : graph.edges()) {
    append_name(text, hypergraph.edge_names[edge]);
    text += ':';
    for (const VertexId vertex : graph.members(edge)) {
      text += ' ';
      append_name(text, hypergraph.vertex_names[vertex]);
    }
    write(text += '\n');
    text.clear();
  }
  std::string loose;
  for (const VertexId vertex : graph.vertices()) {
    if (!graph.holders(vertex).empty()) continue;
    loose += ' ';
    append_name(loose, hypergraph.vertex_names[vertex]);
  }
  if (!loose.empty()) write(std::string(loose_comment) + loose + "\n");
}

}  // namespace joinlab
