// The format `incidence`: a row for each vertex of each hyperedge.
#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

struct Columns {
  /// The first row of data.
  std::size_t start = 0;
  std::size_t edge = 0;
  std::size_t vertex = 1;
  /// Whether the header says which column is which.
  bool settled = false;
};

std::size_t changes_in(const std::vector<Row>& rows, std::size_t column) {
  std::size_t changes = 0;
  for (std::size_t at = 1; at < rows.size(); ++at) {
    const bool comparable = column < std::min(rows[at].size(), rows[at - 1].size());
    changes += comparable && rows[at][column].text != rows[at - 1][column].text ? 1 : 0;
  }
  return changes;
}

Columns find_columns(const std::vector<Row>& rows) {
  Columns columns;
  for (std::size_t at = 0; at < std::min(rows.size(), most_title_rows); ++at) {
    const std::size_t edge =
        column_headed(rows[at], HeadingWords(edge_words).first(plain_edge_words));
    const std::size_t vertex =
        column_headed(rows[at], HeadingWords(vertex_words).first(plain_vertex_words));
    if (edge != no_column && vertex != no_column) return {at + 1, edge, vertex, true};
    const bool is_weighted =
        column_headed(rows[at], std::array<std::string_view, 1>{"weight"}) == 2 &&
        at + 1 < rows.size() && rows[at + 1].size() > 2 && is_number(rows[at + 1][2].text);
    if (is_weighted && columns.start == 0) columns.start = at + 1;
  }
  // Files are usually written a hyperedge at a time.
  if (changes_in(rows, 1) < changes_in(rows, 0)) std::swap(columns.edge, columns.vertex);
  return columns;
}

}  // namespace

bool looks_like_incidence(const std::vector<Row>& rows) {
  const Columns columns = find_columns(rows);
  // One line that happens to hold two such words is a hyperedge.
  if (columns.start > 0) {
    const Row& header = rows[columns.start - 1];
    const auto fits = [&](const Row& row) { return row.size() <= header.size(); };
    return std::all_of(rows.begin(), rows.end(), fits) &&
           (rows.size() > columns.start || header.size() == 2);
  }
  // In a list of pairs, nobody writes the same vertex twice.
  const auto is_pair = [](const Row& row) {
    return row.size() == 2 && is_number(row[0].text) && is_number(row[1].text);
  };
  const auto is_loop = [](const Row& row) { return row[0].text == row[1].text; };
  return rows.size() > 2 && std::all_of(rows.begin(), rows.end(), is_pair) &&
         std::any_of(rows.begin(), rows.end(), is_loop);
}

Reading read_incidence(std::string_view text, bool swapped) {
  Columns columns = find_columns(first_rows(text, 200));
  if (swapped) std::swap(columns.edge, columns.vertex);
  RowReader reader(text);
  PairCollector pairs;
  Row row;
  for (std::size_t at = 0; reader.next(row); ++at) {
    if (at < columns.start) continue;
    const auto cell = [&](std::size_t column) {
      return column < row.size() ? unguarded_cell(row[column].text) : "";
    };
    const std::string_view edge = cell(columns.edge);
    const std::string_view vertex = cell(columns.vertex);
    if (edge.empty() && vertex.empty()) {
      reader.scanner().fail_at(
          row.front().offset,
          "this row names no hyperedge and no vertex. Fill it in, or remove it.");
    }
    const EdgeId holder = edge.empty() ? none<EdgeId> : pairs.edge(edge);
    const VertexId member = vertex.empty() ? none<VertexId> : pairs.vertex(vertex);
    if (!edge.empty() && !vertex.empty()) pairs.add(holder, member);
  }
  Reading reading = pairs.finish(Format::incidence);
  if (columns.settled || swapped) return reading;
  reading.notices.push_back(
      "Each row was read as a hyperedge and one of its vertices, with the hyperedge in column " +
      std::to_string(columns.edge + 1) + ".");
  reading.other = {Format::incidence, true};
  return reading;
}

Guess guess_incidence(const Sample& sample) {
  const std::vector<Row>& rows = sample.rows;
  const bool has_header = rows.size() > 1 && !is_number(rows.front().front().text) &&
                          !rows.front().front().text.starts_with('%');
  if ((sample.is_delimited || has_header) && looks_like_incidence(rows)) return {Sureness::certain};
  const auto is_pair = [](const Row& row) {
    return row.size() == 2 && row.front().text.find_first_of(":=") == std::string::npos;
  };
  // With only spaces between them, the two columns must be of different kinds.
  const auto is_mixed = [&](const Row& row) {
    return kind_of_word(row[0].text) != kind_of_word(row[1].text) &&
           kind_of_word(row[0].text) == kind_of_word(rows[0][0].text);
  };
  if (rows.size() < 3 || !std::all_of(rows.begin(), rows.end(), is_pair) ||
      !(sample.is_delimited || std::all_of(rows.begin(), rows.end(), is_mixed)))
    return {};
  return {
      Sureness::possible,
      "There are two columns and no header, so each row was read as a hyperedge of two vertices."};
}

}  // namespace joinlab
