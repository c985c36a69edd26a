#include <algorithm>

#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/typed/typed.hpp"

namespace joinlab {
namespace {

bool needs_quotes(std::string_view name) {
  const auto is_simple = [](char byte) { return identifier_characters.has(byte); };
  // A plain word may hold these, but in some places they are signs.
  return !std::all_of(name.begin(), name.end(), is_simple) &&
         (contains_any(name, ",#%:$") || !is_plain_word(name));
}

void append_name(std::string& text, std::string_view name, bool is_quoted = false) {
  if (!is_quoted && !needs_quotes(name)) {
    text += name;
    return;
  }
  text += '"';
  for (const char character : name) text.append(character == '"' ? 2 : 1, character);
  text += '"';
}

}  // namespace

std::string list_name(std::string_view name) {
  std::string text;
  append_name(text, name);
  return text;
}

std::string write_list(const NamedHypergraph& hypergraph) {
  std::string text;
  write_list(hypergraph, [&](std::string_view line) { text += line; });
  return text;
}

void write_list(const NamedHypergraph& hypergraph,
                const std::function<void(std::string_view)>& write) {
  const Hypergraph& graph = hypergraph.graph;
  // Without quotes, `R: AB` and `S: BC` would read back as letters.
  const bool are_runs = would_be_letters(hypergraph);
  std::string text;
  for (const EdgeId edge : graph.edges()) {
    append_name(text, hypergraph.edge_names[edge]);
    text += ':';
    for (const VertexId vertex : graph.members(edge)) {
      text += ' ';
      append_name(text, hypergraph.vertex_names[vertex], are_runs);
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
