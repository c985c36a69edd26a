#include "joinlab/formats/tables.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

constexpr std::size_t most_title_rows = 10;
constexpr std::size_t nowhere = std::string::npos;

/// The first column whose heading is one of the words, also as a plural or with "id" or "name".
std::size_t column_headed(const Row& row, std::initializer_list<std::string_view> words) {
  for (std::size_t at = 0; at < row.size(); ++at) {
    std::string heading = lower_case(row[at].text);
    std::erase_if(heading,
                  [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
    for (const std::string_view word : words) {
      if (!heading.starts_with(word)) continue;
      const std::string rest = heading.substr(word.size());
      if (rest.empty() || rest == "s" || rest == "id" || rest == "name") return at;
    }
  }
  return nowhere;
}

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
    const std::size_t edge = column_headed(
        rows[at], {"edge", "hyperedge", "table", "relation", "set", "bag", "net", "group"});
    const std::size_t vertex = column_headed(
        rows[at],
        {"node", "vertex", "vertices", "column", "attribute", "member", "element", "field", "pin"});
    if (edge != nowhere && vertex != nowhere) return {at + 1, edge, vertex, true};
    const bool is_weighted = column_headed(rows[at], {"weight"}) == 2 && at + 1 < rows.size() &&
                             rows[at + 1].size() > 2 && is_number(rows[at + 1][2].text);
    if (is_weighted && columns.start == 0) columns.start = at + 1;
  }
  // Files are usually written a hyperedge at a time.
  if (changes_in(rows, 1) < changes_in(rows, 0)) std::swap(columns.edge, columns.vertex);
  return columns;
}

/// Rows of one cell before the table are its title.
std::size_t title_rows(const std::vector<Row>& rows) {
  return static_cast<std::size_t>(
      std::find_if(rows.begin(), rows.end(), [](const Row& row) { return row.size() > 1; }) -
      rows.begin());
}

enum class Entry { zero, one, neither };

Entry entry_of(std::string_view cell) {
  const std::string text = lower_case(cell);
  if (text.empty() || text == "no" || text == "false") return Entry::zero;
  if (text == "x" || text == "yes" || text == "true") return Entry::one;
  if (!is_number(text)) return Entry::neither;
  return text.find_first_of("123456789") < text.find('e') ? Entry::one : Entry::zero;
}

bool is_bit(const Cell& cell) { return cell.text == "0" || cell.text == "1"; }

/// No list repeats its vertices like this, so it is a matrix even if some cells are faulty.
bool is_mostly_bits(const std::vector<Row>& rows) {
  std::size_t cells = 0;
  std::size_t bits = 0;
  // By their number of bits: none, one, two, or more.
  std::array<std::size_t, 4> rows_with{};
  bool has_corner = false;
  for (const Row& row : rows) {
    const auto count = static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_bit));
    has_corner = has_corner || (bits + count == 0 && row.front().text.empty());
    cells += row.size();
    bits += count;
    ++rows_with.at(std::min<std::size_t>(count, 3));
  }
  const bool all_below_header = rows_with[0] == 1 && rows_with[2] + 1 == rows.size() &&
                                rows.size() > 3 &&
                                std::none_of(rows[0].begin(), rows[0].end(), is_bit);
  return (rows_with[3] > 1 && 5 * bits >= 2 * cells) || (all_below_header && 2 * bits >= cells) ||
         (has_corner && rows_with[2] + rows_with[3] > 1);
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

bool looks_like_matrix(const std::vector<Row>& rows) {
  if (is_mostly_bits(rows)) return true;
  const std::size_t top = title_rows(rows);
  if (top + 2 > rows.size() || top > most_title_rows) return false;
  const Row& header = rows[top];
  bool has_zero = false;
  bool has_one = false;
  for (std::size_t at = top + 1; at < rows.size(); ++at) {
    const Row& row = rows[at];
    if (row.size() > header.size() || row.front().text.empty()) return false;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text);
      if (entry == Entry::neither) return false;
      has_zero = has_zero || (entry == Entry::zero && !row[column].text.empty());
      has_one = has_one || entry == Entry::one;
    }
  }
  const auto is_name = [](const Cell& cell) { return !is_number(cell.text); };
  return has_one && (header.front().text.empty() ||
                     (has_zero && std::all_of(header.begin(), header.end(), is_name)));
}

Reading read_matrix(std::string_view text, bool swapped) {
  RowReader reader(text);
  const Scanner& in = reader.scanner();
  Row header;
  while (reader.next(header) && header.size() == 1) continue;
  PairCollector pairs;
  std::vector<std::string> notices;
  const auto declare = [&](const Cell& cell, bool is_vertex) {
    if (cell.text.empty())
      in.fail_at(cell.offset, "this row or column has no name. Give it one, or remove it.");
    if (const std::string name = lower_case(cell.text); name == "total" || name == "sum") {
      notices.push_back(
          in_quotes(cell.text) +
          " was read as a name like any other. Remove it if it only adds up the rest.");
    }
    const std::size_t known = pairs.name_count();
    const std::uint32_t id = is_vertex ? raw(pairs.vertex(cell.text)) : raw(pairs.edge(cell.text));
    if (pairs.name_count() == known)
      in.fail_at(cell.offset, "the name " + in_quotes(cell.text) + " is used twice. Rename one.");
    return id;
  };
  for (std::size_t column = 1; column < header.size(); ++column) declare(header[column], swapped);
  for (Row row; reader.next(row);) {
    if (row.size() > header.size())
      in.fail_at(row[header.size()].offset, "this column has no name in the header. Add one.");
    const std::uint32_t line = declare(row.front(), !swapped);
    for (std::uint32_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text);
      if (entry == Entry::neither) {
        in.fail_at(row[column].offset, "expected a number or an empty cell, but found " +
                                           in_quotes(row[column].text) + ".");
      }
      if (entry == Entry::one)
        pairs.add(EdgeId{swapped ? line : column - 1}, VertexId{swapped ? column - 1 : line});
    }
  }
  Reading reading = pairs.finish(Format::matrix);
  reading.notices = std::move(notices);
  if (swapped) return reading;
  reading.notices.emplace_back(
      "It was read as a matrix with a row for each vertex and a column for each hyperedge.");
  reading.other = {Format::matrix, true};
  return reading;
}

bool looks_like_named_list(const std::vector<Row>& rows) {
  // Lines that are numbered, and otherwise hold no numbers.
  const std::size_t top = title_rows(rows);
  if (top > 1 || top + 3 > rows.size()) return false;
  const std::size_t first = rows[top].front().text == "0" ? 0 : 1;
  for (std::size_t at = top; at < rows.size(); ++at) {
    const Row& row = rows[at];
    if (row.size() < 2 || row.front().text != std::to_string(first + at - top)) return false;
    if (std::any_of(row.begin() + 1, row.end(),
                    [](const Cell& cell) { return is_number(cell.text); }))
      return false;
  }
  return true;
}

Reading read_named_list(std::string_view text) {
  RowReader reader(text);
  Collector collector(text);
  for (Row row; reader.next(row);) {
    for (std::size_t at = 1; at < row.size(); ++at) {
      if (!row[at].text.empty()) collector.add_member(row[at].text);
    }
    collector.end_hyperedge(row.front().text);
  }
  return collector.finish(Format::named_list);
}

}  // namespace joinlab
