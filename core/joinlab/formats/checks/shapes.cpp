#include <set>

#include "joinlab/formats/checks/checks.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// Whether no other hyperedge meets it.
bool is_apart(const Hypergraph& graph, EdgeId edge) {
  const auto members = graph.members(edge);
  return std::all_of(members.begin(), members.end(),
                     [&](VertexId one) { return graph.holders(one).size() == 1; });
}

int kind_of_word(std::string_view word) {
  return is_number(word) ? 0 : starts_with_capital(word) ? 1 : 2;
}

}  // namespace

void check_first_line(const Source& source, Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  const std::vector<Row>& rows = source.table().first();
  if (graph.edge_count() < 3 || rows.empty() || graph.size() == graph.edge_count()) return;
  const Row& line = *std::find_if(rows.begin(), rows.end() - 1,
                                  [](const Row& row) { return row[0].text != "c"; });
  const auto says = [&](std::size_t at, std::size_t count) {
    return at < line.size() && line[at].text == std::to_string(count);
  };
  const std::size_t lines = graph.edge_count() - 1;
  const std::size_t size = graph.size() - graph.members(EdgeId{0}).size();
  const char* const foreign =
      line.size() > 2 && line[0].text == "p" && is_one_of(line[1].text, "wcnf min asn sat ocr")
          ? "a kind of DIMACS"
      : (says(0, 0) || says(0, 1)) && says(2, lines) && says(3, size) ? "PaToH’s format"
      : line.size() == 2 && says(0, lines) && size % 2 == 0 && says(1, size / 2) && size > 2 * lines
          ? "METIS’s format for graphs"
          : nullptr;
  if (foreign != nullptr)
    source.table().fail_at(line[0],
                           std::string("this looks like ") + foreign +
                               ", which JoinLab does not read. Give a hyperedge on each line.");
  const bool has_numbers =
      std::all_of(line.begin(), line.end(), [](const Cell& cell) { return is_number(cell.text); });
  const bool is_header =
      line.size() < 3 || (line.size() == 3 && is_one_of(line[2].text, "0 1 10 11"));
  if (has_numbers &&
      (is_header ? says(0, lines) || says(1, lines) : (says(0, 0) || says(0, 1)) && says(2, lines)))
    return reading.offer(
        "The first line was read as a hyperedge. If it only counts the rest, put # before it, and "
        "remove any "
        "weights. A header of hMETIS must agree with all lines, whose vertices count from 1.");
  if (is_apart(graph, EdgeId{0}) && !has_numbers &&
      !contains_any(source.first_lines()[0].substr(0, source.first_lines()[0].size() - 1), ":=") &&
      reading.notices.empty())
    reading.offer(
        "The first line meets no other. If it is a title or a header, put # before it, or head the "
        "columns of a table “edge” and “node”.");
}

void check_columns(const Source& source, Reading& reading) {
  const std::vector<Row>& rows = source.table().first();
  if (rows.size() < 2 || contains_any(source.first_lines()[0], ":=")) return;
  const auto has_own_kind = [&](const Row& row) {
    return kind_of_word(row[0].text) != kind_of_word(row[1].text) &&
           kind_of_word(row[0].text) == kind_of_word(rows[0][0].text);
  };
  // With only spaces between them, the two columns must be of different kinds.
  const auto is_pair = [&](const Row& row) {
    return row.size() == 2 && (source.table().is_delimited() || has_own_kind(row));
  };
  const auto has_name_first = [&](const Row& row) {
    const VertexId first = reading.hypergraph.vertex_names.find(row[0].text);
    const bool counts =
        row[0].text.size() > 1 && row[0].text.ends_with(std::to_string(&row - rows.data() + 1));
    return row.size() > 2 && (has_own_kind(row) || counts) && first != none<VertexId> &&
           reading.hypergraph.graph.holders(first).size() == 1;
  };
  if (rows.size() > 2 && std::all_of(rows.begin(), rows.end(), is_pair))
    reading.offer(
        "There are two columns and no header, so each row was read as a hyperedge of two vertices.",
        Interpretation{Format::incidence});
  if (std::all_of(rows.begin(), rows.end(), has_name_first))
    reading.offer("The first word of each line was read as a vertex, not as the hyperedge’s name.",
                  Interpretation{Format::named_list});
}

void check_graph(const Source& /*source*/, Reading& reading) {
  const auto& [graph, vertex_names, edge_names] = reading.hypergraph;
  if (graph.size() > most_checked_names) return;
  std::size_t owners = 0;
  for (const EdgeId edge : graph.edges()) {
    const VertexId owner = vertex_names.find(edge_names[edge]);
    if (owner != none<VertexId> && graph.holds(edge, owner)) return;
    owners += owner != none<VertexId> ? 1 : 0;
  }
  if (graph.edge_count() > 2 && 2 * owners > graph.edge_count())
    reading.offer(
        "Each list was read as a hyperedge, and not as the neighbours of a vertex in a graph.",
        Interpretation{Format::edges});
  std::set<std::string_view> ends;
  for (const VertexId vertex : graph.vertices()) {
    const std::vector<std::string_view> pair = ends_in(vertex_names[vertex]);
    if (graph.edge_count() > 1 || pair.size() != 2 || pair[0] == pair[1]) return;
    ends.insert(pair.begin(), pair.end());
  }
  if (ends.size() < 2 * graph.vertex_count())
    reading.offer(
        in_quotes(vertex_names[VertexId{0}]) + " was read as one vertex, and not as an edge.",
        Interpretation{Format::edges});
}

void check_shape(const Source& source, Reading& reading) {
  const auto& [graph, names, edge_names] = reading.hypergraph;
  if (!reading.notices.empty()) return;
  std::size_t filled = 0;
  bool are_apart = true;
  for (const EdgeId edge : IdRange<EdgeId>(std::min(graph.edge_count(), most_checked_names))) {
    filled += graph.members(edge).empty() ? 0 : 1;
    are_apart = are_apart && is_apart(graph, edge);
  }
  const auto is_member = [](const NamePlace& place) {
    return place.edge != none<EdgeId> && place.vertex != none<VertexId>;
  };
  const bool has_repeats = std::cmp_greater(
      std::count_if(reading.places.begin(), reading.places.end(), is_member), graph.size());
  if (has_repeats && graph.vertex_count() == 2 && is_one_of(names[VertexId{0}], "0 1 true false") &&
      is_one_of(names[VertexId{1}], "0 1 true false"))
    return reading.offer(
        "The noughts and ones were read as two vertices. If this is a matrix, give it a header "
        "with the names of its columns, or leave out the names of its rows.");
  if (graph.edge_count() == 1 && !contains_any(source.text(), ":=\"'{[(") &&
      (has_repeats || (graph.size() > 1 && contains_any(names[VertexId{0}], " ."))))
    return reading.offer(
        "All of the text was read as one hyperedge, and not as several. For several, give each a "
        "line of its own.");
  const bool are_single = graph.vertex_count() > 2 && graph.size() == graph.edge_count() &&
                          !contains_any(source.text(), ":={[(");
  if (filled > 1 && (are_apart || are_single))
    reading.offer(std::string(are_apart ? "No two hyperedges share a vertex."
                                        : "Each hyperedge has only one vertex.") +
                  " If that is not meant, spell shared names alike, and give each hyperedge one "
                  "line, with commas or spaces between its names.");
}

}  // namespace joinlab
