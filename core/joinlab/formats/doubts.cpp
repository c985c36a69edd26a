#include "joinlab/formats/doubts.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/edges.hpp"
#include "joinlab/formats/foreign.hpp"
#include "joinlab/formats/name_doubts.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

/// A first hyperedge that meets no other may be a title or a header.
void doubt_first_line(const Sample& sample, Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  const auto words = graph.members(EdgeId{0});
  const auto is_alone = [&](VertexId word) { return graph.holders(word).size() == 1; };
  Scanner in(trimmed(sample.start));
  const std::string_view line = in.take_line();
  if (graph.edge_count() < 3 || !std::all_of(words.begin(), words.end(), is_alone) ||
      line.find_first_of("{#") != std::string_view::npos)
    return;
  in.accept("\n");
  const std::string_view second = in.take_line();
  const auto is_marked = [](std::string_view text) {
    return text.find_first_of(":=") != std::string_view::npos;
  };
  const auto is_heading = [&](VertexId word) {
    return is_heading_word(reading.hypergraph.vertex_names[word]);
  };
  const bool is_set_off = second.find_first_not_of(" ,;\t") == std::string_view::npos;
  const auto& names = reading.hypergraph.vertex_names;
  bool is_over_numbers = true;
  for (const VertexId vertex : IdRange<VertexId>(std::min(names.size(), most_doubted_names)))
    is_over_numbers = is_over_numbers && is_number(names[vertex]) == (raw(vertex) >= words.size());
  if (!is_marked(line) && !is_set_off &&
      (std::any_of(words.begin(), words.end(), is_heading) || is_over_numbers)) {
    reading.notices.emplace_back(
        "The first line looks like a header, but was read as a hyperedge. If it is one, head the "
        "columns “edge” and “node”, or put # before it.");
    return;
  }

  // Words that start with a capital, over lines that do not.
  const auto is_capital = [](std::string_view text) {
    return !text.empty() && text[0] >= 'A' && text[0] <= 'Z';
  };
  const bool stands_out =
      is_marked(line) ? line.ends_with(':') && !is_marked(second)
                      : is_set_off || is_marked(second) ||
                            (is_capital(line) &&
                             (!is_capital(second) ||
                              Scanner(line).take_until(Characters(" ,;\t")).size() >
                                  3 + Scanner(second).take_until(Characters(" ,;\t")).size()));
  if (stands_out)
    reading.notices.emplace_back(
        "The first line was read as a hyperedge. If it is a title, put # before it.");
}

/// Few mean one hyperedge alone, so any sign of more in it is worth a word.
void doubt_lone_hyperedge(const Sample& sample, Reading& reading) {
  const NamedHypergraph& named = reading.hypergraph;
  if (named.graph.edge_count() != 1) return;
  if (guess_edges(sample).sureness != Sureness::no) {
    reading.notices.push_back(in_quotes(named.vertex_names[VertexId{0}]) +
                              " was read as one vertex, and not as an edge.");
    if (!reading.other) reading.other = Interpretation{Format::edges};
    return;
  }
  if (!reading.notices.empty() || sample.start.find_first_of(":=\"'#{") != std::string_view::npos)
    return;
  static constexpr Characters gap(" ,;\t\n");
  std::set<std::string_view> seen;
  Scanner in(sample.start);
  for (in.skip(gap); !in.at_end(); in.skip(gap)) {
    const std::string_view word = in.take_until(gap);
    const bool is_repeat =
        !seen.insert(word).second && named.vertex_names.find(word) != none<VertexId>;
    if (!is_repeat && word.find_first_of(".*+/^~!?&") == std::string_view::npos) continue;
    reading.notices.push_back("All of the text was read as one hyperedge, with " + in_quotes(word) +
                              " as one name. For several, give each a line of its own.");
    return;
  }
}

/// Each hyperedge is named like a vertex, and holds just those whose hyperedges hold that vertex.
void doubt_neighbour_lists(Reading& reading) {
  const auto& [graph, vertex_names, edge_names] = reading.hypergraph;
  if (graph.edge_count() < 3 || graph.size() == 0 || graph.size() > most_doubted_names) return;
  std::set<std::pair<std::string_view, std::string_view>> arcs;
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge))
      arcs.emplace(edge_names[edge], vertex_names[vertex]);
  }
  const auto has_reverse = [&](const auto& arc) {
    return arc.first != arc.second && arcs.contains({arc.second, arc.first});
  };
  if (!std::all_of(arcs.begin(), arcs.end(), has_reverse)) return;
  reading.notices.emplace_back(
      "Each list was read as a hyperedge, and not as the neighbours of a vertex in a graph.");
  if (!reading.other) reading.other = Interpretation{Format::edges};
}

/// A first line of one number may count the hyperedges or the vertices below it.
void doubt_count_line(const Sample& sample, Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  const std::string_view line = trimmed(Scanner(trimmed(sample.start)).take_line());
  if (graph.edge_count() < 3 || !is_number(line)) return;
  const std::size_t vertices =
      graph.vertex_count() - (graph.holders(VertexId{0}).size() == 1 ? 1 : 0);
  if (line == std::to_string(graph.edge_count() - 1) || line == std::to_string(vertices))
    reading.notices.emplace_back(
        "The first line was read as a hyperedge. If it only counts the rest, put # before it.");
}

/// Rows of a matrix that have names, as `R: 1 0 1`, pass for sets of two vertices.
void doubt_bits(const Sample& sample, Reading& reading) {
  static constexpr Characters gap(" ,;\t\n()[]{}");
  const auto& [graph, vertex_names, edge_names] = reading.hypergraph;
  const auto is_bit = [](std::string_view word) {
    return word == "0" || word == "1" || lower_case(word) == "true" || lower_case(word) == "false";
  };
  if (graph.edge_count() < 2 || graph.vertex_count() > 2) return;
  for (const VertexId vertex : graph.vertices()) {
    if (!is_bit(vertex_names[vertex])) return;
  }
  std::size_t bits = 0;
  for (Scanner in(sample.start); !in.at_end(); in.skip(gap))
    bits += is_bit(in.take_until(gap)) ? 1 : 0;
  if (bits > graph.size())
    reading.notices.emplace_back(
        "The noughts and ones were read as two vertices. If this is a matrix, give it a header "
        "with the names of its columns, or leave out the names of its rows.");
}

/// An outline has a line for each vertex, under that of its hyperedge.
void doubt_singletons(const Sample& sample, Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  if (graph.vertex_count() < 3 || sample.start.find_first_of(":=([{") != std::string_view::npos)
    return;
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).size() > 1) return;
  }
  reading.notices.emplace_back(
      "Each hyperedge has only one vertex. If some should have more, put those on one line, with "
      "commas or spaces between them.");
}

void doubt_disjoint(Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  std::size_t filled = 0;
  for (const EdgeId edge : graph.edges()) filled += graph.members(edge).empty() ? 0 : 1;
  if (filled < 2) return;
  for (const VertexId vertex : graph.vertices()) {
    if (graph.holders(vertex).size() > 1) return;
  }
  reading.notices.emplace_back(
      "No two hyperedges share a vertex. If they should, spell the shared names alike, and part "
      "the names by commas or spaces.");
}

}  // namespace

void add_doubts(const Sample& sample, Reading& reading) {
  const Format format = reading.format;
  if (format == Format::hmetis && fits_metis(sample.text))
    reading.notices.emplace_back(
        "It would also fit METIS’s format for graphs, which JoinLab does not read.");
  const bool has_own_quotes = format == Format::json || format == Format::hif;
  const bool is_numbered = format == Format::td || format == Format::pace ||
                           format == Format::hmetis || format == Format::cnf ||
                           format == Format::matrix_market;
  const bool is_of_graph = format == Format::gr || format == Format::dimacs ||
                           format == Format::dot || format == Format::graphml;
  if (is_numbered || is_of_graph || format == Format::hif) return;
  const std::size_t before = reading.notices.size();
  const NamedHypergraph& named = reading.hypergraph;
  if (!has_own_quotes) doubt_signs(sample, reading);
  // Indices and letters differ in case on purpose.
  if (format != Format::einsum && format != Format::letters) doubt_spellings(reading);
  if (format != Format::matrix) doubt_bits(sample, reading);
  if (format == Format::list) doubt_count_line(sample, reading);
  if (format == Format::list && named.graph.edge_count() > 0 && reading.notices.size() == before)
    doubt_first_line(sample, reading);
  if (format == Format::list || format == Format::sets) doubt_lone_hyperedge(sample, reading);
  if (format == Format::list || format == Format::sets || format == Format::json)
    doubt_neighbour_lists(reading);
  if (reading.notices.empty() && format != Format::edges) doubt_disjoint(reading);
  if (reading.notices.empty()) doubt_singletons(sample, reading);
}

void doubt_header(std::string_view text, const ReadError& error, Reading& reading) {
  const std::vector<Row> first = first_rows(text, 1);
  if (first.empty() || first[0].size() < 2 || first[0].size() > 3) return;
  const std::size_t lines = reading.hypergraph.graph.edge_count() - 1;
  const auto number = [&](std::size_t at) {
    return std::strtoull(first[0][at].text.c_str(), nullptr, 10);
  };
  const bool has_flag = first[0].size() == 3;
  if (has_flag && (number(2) > 11 || number(2) % 10 > 1)) return;
  const bool has_weight_lines = has_flag && number(2) >= 10;
  if (lines != number(0) + (has_weight_lines ? number(1) : 0) && lines != number(1)) return;
  reading.notices.push_back(
      "The first line nearly is a header that counts the rest, but was read as a hyperedge. As "
      "hMETIS it fails: " +
      std::string(error.what()));
}

}  // namespace joinlab
