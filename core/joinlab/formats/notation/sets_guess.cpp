// Whether a text is typed sets, and not a plain list.
#include <algorithm>

#include "joinlab/formats/list.hpp"
#include "joinlab/formats/notation/one_line.hpp"
#include "joinlab/formats/notation/set_values.hpp"
#include "joinlab/formats/notation/sets.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

/// Whether a bracket opens where a set would, or a line is an item of a list.
bool has_set_signs(const Notation& notation) {
  const Notation::Run run = notation.inside(nullptr);
  for (std::size_t at = 0; at < run.size(); ++at) {
    if (run[at]->sign == Sign::bullet) return true;
    if (is_group(run[at]) &&
        (at == 0 || !is_name(run[at - 1]) || (at > 1 && is_label_sign(run[at - 2])) ||
         !notation.inside(run[at]).empty()))
      return true;
  }
  return false;
}

/// As the first of the two lines `Vertices: a, b, c` and `Edges: ab, bc, ca` does.
bool declares_vertices(const Notation& notation) {
  const auto lines = split_run(notation.inside(nullptr), {Sign::line_end});
  return lines.size() == 2 && labels_vertices(notation.source(lines[0].front()));
}

/// `order id, order date` may be two names, and `a b, b c` hardly is.
Guess guess_one_line(const Notation& notation, const std::vector<Notation::Run>& parts) {
  bool are_phrases = true;
  bool are_short = true;
  for (const Notation::Run& part : parts) {
    for (const Notation::Token token : part) {
      are_phrases = are_phrases && is_name(token);
      are_short = are_short && character_count(notation.source(token)) <= 3;
    }
  }
  if (!are_phrases || (parts[0].back() + 1)->sign == Sign::join) return {Sureness::likely};
  if (!are_short)
    return {Sureness::possible, "The line was read as one hyperedge, and not as several."};
  return {Sureness::likely, "Each part of the line was read as a hyperedge of its words.",
          Interpretation{Format::list}};
}

bool reads_alike(const NamedHypergraph& first, const NamedHypergraph& second) {
  if (!(first.graph == second.graph)) return false;
  for (const VertexId vertex : first.graph.vertices()) {
    if (first.vertex_names[vertex] != second.vertex_names[vertex]) return false;
  }
  for (const EdgeId edge : first.graph.edges()) {
    if (first.edge_names[edge] != second.edge_names[edge]) return false;
  }
  return true;
}

bool is_plain_list(std::string_view text, const Reading& as_sets) {
  try {
    return as_sets.notices.empty() && reads_alike(read_list(text).hypergraph, as_sets.hypergraph);
  } catch (const ReadError&) {
    return false;
  }
}

}  // namespace

Guess guess_sets(const Sample& sample) {
  const std::string_view start = trimmed(sample.start);
  const bool opens = start.starts_with('(') || start.starts_with('[') ||
                     start.find("= [") != std::string_view::npos ||
                     start.find(": [") != std::string_view::npos ||
                     start.find("= (") != std::string_view::npos;
  if (!sample.is_short())
    return likely_if(opens || start.starts_with("{'") ||
                     start.find("\n- ") != std::string_view::npos ||
                     start.find("{{") != std::string_view::npos);
  try {
    const Notation notation(sample.text);
    if (const auto parts = sets_in_one_line(notation); !parts.empty())
      return guess_one_line(notation, parts);
    if (!has_set_signs(notation))
      return likely_if(declares_vertices(notation) &&
                       read_sets(sample.text).hypergraph.graph.edge_count() > 2);
    // Sets in braces are a `list` too, and then they go by that name.
    return likely_if(!is_plain_list(sample.text, read_sets(sample.text)));
  } catch (const ReadError&) {
    const auto has = [&](std::string_view part) {
      return start.find(part) != std::string_view::npos;
    };
    return likely_if(start.starts_with('(') || start.starts_with('[') ||
                     (start.starts_with('{') && has("[")) ||
                     (has("{") && (has("...") || has("…") || has("dots"))));
  }
}

}  // namespace joinlab
