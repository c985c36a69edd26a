#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/tables/tables.hpp"

namespace joinlab {
namespace {

struct Columns {
  /// The first row of data.
  std::size_t start = 0;
  std::size_t edge = 0;
  std::size_t vertex = 1;
  /// Whether the header says which column is which.
  bool settled = false;
  /// Under the header that JoinLab writes, each cell means just what it says. Otherwise, a name may
  /// have a key mark, and an empty cell may be merged with the one above.
  bool is_own = false;
};

std::size_t changes_in(const std::vector<Row>& rows, std::size_t column) {
  std::size_t changes = 0;
  for (std::size_t at = 1; at < rows.size(); ++at) {
    const bool comparable =
        column < std::min(rows[at].size(), rows[at - 1].size()) && !rows[at][column].text.empty();
    changes += comparable && rows[at][column].text != rows[at - 1][column].text ? 1 : 0;
  }
  return changes;
}

/// pandas prints a number before each row, and no heading above those.
bool has_index_column(std::span<const Row> data, const Row& header) {
  return !data.empty() && std::all_of(data.begin(), data.end(), [&](const Row& row) {
    return row.size() == header.size() + 1 && is_number(row[0].text);
  });
}

Columns find_columns(const std::vector<Row>& rows) {
  Columns columns;
  for (std::size_t at = 0; at < std::min(rows.size(), most_title_rows); ++at) {
    const Row& header = rows[at];
    const std::size_t edge =
        column_headed(header, HeadingWords(edge_words).first(plain_edge_words));
    const std::size_t vertex =
        column_headed(header, HeadingWords(vertex_words).first(plain_vertex_words));
    if (edge != no_column && vertex != no_column) {
      const std::size_t shift =
          has_index_column({rows.data() + at + 1, rows.size() - at - 1}, header) ? 1 : 0;
      const bool is_own =
          is_one_of(header[edge].text, "edge") && is_one_of(header[vertex].text, "node");
      return {at + 1, edge + shift, vertex + shift, true, is_own};
    }
    const bool is_weighted = header.size() > 2 && is_one_of(header[2].text, "weight weights") &&
                             at + 1 < rows.size() && rows[at + 1].size() > 2 &&
                             is_number(rows[at + 1][2].text);
    if (is_weighted && columns.start == 0) columns.start = at + 1;
  }
  // Files are usually written a hyperedge at a time.
  if (changes_in(rows, 1) < changes_in(rows, 0)) std::swap(columns.edge, columns.vertex);
  return columns;
}

}  // namespace

bool looks_like_incidence(const std::vector<Row>& rows) {
  const Columns columns = find_columns(rows);
  if (columns.start > 0) {
    const Row& header = rows[columns.start - 1];
    const std::span<const Row> data(rows.data() + columns.start, rows.size() - columns.start);
    const auto fits = [&](const Row& row) { return row.size() <= header.size(); };
    // One line that happens to hold two such words is a hyperedge.
    return has_index_column(data, header) ||
           (std::all_of(rows.begin(), rows.end(), fits) && (!data.empty() || header.size() == 2));
  }
  const auto is_pair = [](const Row& row) { return row.size() == 2; };
  if (rows.size() < 3 || !std::all_of(rows.begin(), rows.end(), is_pair)) return false;
  // In a list of pairs, nobody writes the same vertex twice or leaves out the first.
  const auto is_merged = [](const Row& row) { return row[0].text.empty(); };
  const auto has_numbers = [](const Row& row) {
    return is_number(row[0].text) && is_number(row[1].text);
  };
  const auto is_loop = [](const Row& row) { return row[0].text == row[1].text; };
  return (!is_merged(rows[0]) && std::any_of(rows.begin(), rows.end(), is_merged)) ||
         (std::all_of(rows.begin(), rows.end(), has_numbers) &&
          std::any_of(rows.begin(), rows.end(), is_loop));
}

Guess guess_incidence(const Source& source) {
  const std::vector<Row>& rows = source.table().first();
  const bool has_header =
      rows.size() > 1 && !is_number(rows[0][0].text) && !rows[0][0].text.starts_with('%');
  return sure_if((source.table().is_delimited() || has_header) && looks_like_incidence(rows));
}

Reading read_incidence(const Source& source, bool swapped) {
  const TableRows& table = source.table();
  Columns columns = find_columns(table.first());
  if (swapped) std::swap(columns.edge, columns.vertex);
  PairCollector pairs(source.text());
  std::string edge_above;
  std::string vertex_above;
  table.for_each(columns.start, [&](const Row& row) {
    const auto cell_in = [&](std::size_t column) {
      return column < row.size()
                 ? Cell{as_one_line(unguarded_cell(row[column].text)), row[column].at}
                 : Cell();
    };
    Cell edge = cell_in(columns.edge);
    Cell vertex = cell_in(columns.vertex);
    if (!columns.is_own && attribute_name(vertex.text) != vertex.text)
      vertex = {std::string(attribute_name(vertex.text))};
    if (edge.text.empty() && vertex.text.empty())
      table.fail_at(row.front(),
                    "this row names no hyperedge and no vertex. Fill it in, or remove it.");
    if (edge.text.empty() && !columns.is_own) edge.text = edge_above;
    if (vertex.text.empty() && !columns.is_own && columns.vertex < columns.edge)
      vertex.text = vertex_above;
    edge_above = edge.text;
    vertex_above = vertex.text;
    const EdgeId holder = edge.text.empty() ? none<EdgeId> : pairs.edge(edge.text, edge.at);
    const VertexId member =
        vertex.text.empty() ? none<VertexId> : pairs.vertex(vertex.text, vertex.at);
    if (holder != none<EdgeId> && member != none<VertexId>) pairs.add(holder, member);
  });
  Reading reading = pairs.finish(Format::incidence);
  if (!columns.settled && !swapped)
    reading.offer(
        "Each row was read as a hyperedge and one of its vertices, with the hyperedge in column " +
            std::to_string(columns.edge + 1) + ".",
        Interpretation{Format::incidence, true});
  return reading;
}

}  // namespace joinlab
