#include <array>

#include "joinlab/formats/letters.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"
#include "joinlab/formats/wide_signs.hpp"

namespace joinlab {
namespace {

bool needs_quotes(std::string_view name) {
  static constexpr Characters signs(" ,;\t{}()[]#%:=$\"|<>");
  // Each of the longer signs starts with one of these bytes, and most names have none.
  static constexpr Characters leads(".\xC2\xE2\xE3\xEF");
  bool has_lead = false;
  for (const char byte : name) {
    if (signs.has(byte)) return true;
    has_lead = has_lead || leads.has(byte);
  }
  const auto has = [&](std::string_view sign) { return name.find(sign) != std::string_view::npos; };
  if (has_lead &&
      (has_operator(name) || has_wide_signs(name) || has("..") || has("…") || name == "∅"))
    return true;
  return Scanner(name).at_quote() || name.starts_with("//");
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

std::string write_list(const NamedHypergraph& hypergraph) {
  std::string text;
  write_list(hypergraph, [&](std::string_view line) { text += line; });
  return text;
}

void write_list(const NamedHypergraph& hypergraph,
                const std::function<void(std::string_view)>& write) {
  const Hypergraph& graph = hypergraph.graph;
  // Without quotes, `R: AB` and `S: BC` would read back as letters.
  const bool are_runs = likelihood_of_letters(hypergraph) == Likelihood::more;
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

Guess guess_list(const Sample& sample) {
  const std::string_view start = trimmed(sample.start.substr(0, sample.start.find(loose_comment)));
  if (start.find(':') >= start.find('\n')) return {Sureness::possible};
  // Reading numbers the vertices anew, and so they may be written in another order.
  const auto counts = [](std::string_view text) {
    std::array<std::size_t, 256> of_byte{};
    for (const unsigned char byte : trimmed(text)) ++of_byte[byte];
    return of_byte;
  };
  try {
    const bool is_ours = counts(write_list(read_list(start).hypergraph)) == counts(start);
    return {is_ours ? Sureness::certain : Sureness::possible};
  } catch (const ReadError&) {
    return {Sureness::possible};
  }
}

}  // namespace joinlab
