#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/tables/tables.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

enum class Entry { zero, one, neither };

/// Y and N may also be the names of vertices.
Entry entry_of(std::string_view cell, bool takes_initials = true) {
  if (is_one_of(cell, "y n"))
    return !takes_initials ? Entry::neither : is_one_of(cell, "y") ? Entry::one : Entry::zero;
  if (cell.empty() || is_one_of(cell, "no false falsch faux nein non na nan - – . · ✗ ✘ ❌"))
    return Entry::zero;
  if (is_one_of(cell, "x yes true wahr vrai ja oui * × • ● ✓ ✔ ✅")) return Entry::one;
  return !is_number(cell) ? Entry::neither : is_zero(cell) ? Entry::zero : Entry::one;
}

/// A list would not name the vertex Y or N twice in one row.
bool repeats_initial(const std::vector<Row>& rows) {
  return std::any_of(rows.begin(), rows.end(), [](const Row& row) {
    const auto count = [&](std::string_view letter) {
      return std::count_if(row.begin(), row.end(),
                           [&](const Cell& cell) { return cell.text == letter; });
    };
    return count("Y") > 1 || count("N") > 1;
  });
}

bool is_bit(const Cell& cell) { return cell.text == "0" || cell.text == "1"; }

/// No list repeats its vertices like this, so it is a matrix even if some cells are faulty.
bool is_mostly_bits(const std::vector<Row>& rows) {
  std::size_t cells = 0;
  std::size_t bits = 0;
  // By their number of bits: none, one, two, or more.
  std::array<std::size_t, 4> rows_with{};
  bool has_corner = false;
  const auto is_entry = [takes_initials = repeats_initial(rows)](const Cell& cell) {
    return is_bit(cell) || (takes_initials && (cell.text == "Y" || cell.text == "N"));
  };
  for (const Row& row : rows) {
    const auto count = static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_entry));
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

/// Under the header of a frame, pandas may print the name of its index in a line of its own.
std::size_t first_data_row(const std::vector<Row>& rows, std::size_t header) {
  return header + (header + 1 < rows.size() && rows[header + 1].size() == 1 ? 2 : 1);
}

/// A header of names over rows of bits, each with a name or without, and only spaces between.
bool is_printed_frame(const std::vector<Row>& rows) {
  const std::size_t top = title_rows(rows);
  const std::size_t start = first_data_row(rows, top);
  if (start + 2 > rows.size() || rows[start].size() < 3) return false;
  const std::size_t width = rows[start].size();
  const bool takes_initials = repeats_initial(rows);
  const auto is_mark = [&](const Cell& cell) {
    return is_one_of(cell.text, "0 1 0.0 1.0") ||
           (!is_number(cell.text) && entry_of(cell.text, takes_initials) != Entry::neither);
  };
  const auto is_bits = [&](const Row& row) {
    return row.size() == width && std::all_of(row.begin() + 1, row.end(), is_mark);
  };
  const auto repeats = [](const Row& row) { return row.size() > 3 || row[1].text == row[2].text; };
  const auto data = rows.begin() + static_cast<std::ptrdiff_t>(start);
  return rows[top].size() + 1 >= width && rows[top].size() <= width && !is_bits(rows[top]) &&
         std::all_of(data, rows.end(), is_bits) && std::any_of(data, rows.end(), repeats);
}

/// A row is a vertex, or with `swapped` a hyperedge.
Reading read_bare_matrix(const std::vector<std::string>& rows, bool swapped) {
  const std::size_t edges = swapped ? rows.size() : rows.front().size();
  const std::size_t vertices = swapped ? rows.front().size() : rows.size();
  Collector collector({});
  for (std::size_t vertex = 1; vertex <= vertices; ++vertex)
    collector.declare_vertex("v" + std::to_string(vertex));
  for (std::size_t edge = 0; edge < edges; ++edge) {
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
      if ((swapped ? rows[edge][vertex] : rows[vertex][edge]) == '1')
        collector.add_member("v" + std::to_string(vertex + 1));
    }
    collector.end_hyperedge("");
  }
  return collector.finish(Format::matrix);
}

Reading read_named_matrix(const Source& source, bool swapped) {
  const TableRows& table = source.table();
  const std::size_t top = title_rows(table.first());
  if (top == table.first().size())
    table.fail_at({}, "expected a header with the names of the columns.");
  Row header = table.first()[top];
  const std::size_t start = table.is_delimited() ? top + 1 : first_data_row(table.first(), top);
  const auto data = std::span(table.first()).subspan(start);
  const auto is_longer = [&](const Row& row) { return row.size() == header.size() + 1; };
  const auto has_no_name = [&](const Row& row) {
    return row.size() == header.size() && std::all_of(row.begin(), row.end(), is_bit);
  };
  const bool has_names = data.empty() || header.front().text.empty() ||
                         !std::all_of(data.begin(), data.end(), has_no_name);
  // A printed frame has no corner, and a matrix may have no column of names.
  if (!has_names || (!data.empty() && std::all_of(data.begin(), data.end(), is_longer)))
    header.insert(header.begin(), Cell{});
  PairCollector pairs(source.text());
  std::vector<std::string> notices;
  const auto declare = [&](const Cell& cell, bool is_vertex) {
    if (cell.text.empty())
      table.fail_at(cell, "this row or column has no name. Give it one, or remove it.");
    if (is_one_of(cell.text, "total sum"))
      notices.push_back(
          in_quotes(cell.text) +
          " was read as a name like any other. Remove it if it only adds up the rest.");
    const std::size_t known = pairs.name_count();
    const std::uint32_t id = is_vertex ? raw(pairs.vertex(as_one_line(cell.text), cell.at))
                                       : raw(pairs.edge(as_one_line(cell.text), cell.at));
    if (pairs.name_count() == known)
      table.fail_at(cell, "the name " + in_quotes(cell.text) + " is used twice. Rename one.");
    return id;
  };
  for (std::size_t column = 1; column < header.size(); ++column) declare(header[column], swapped);
  std::size_t count = 0;
  table.for_each(start, [&](Row row) {
    if (!has_names) row.insert(row.begin(), {(swapped ? "R" : "v") + std::to_string(++count)});
    if (row.size() > header.size())
      table.fail_at(row[header.size()], "this column has no name in the header. Add one.");
    const std::uint32_t line = declare(row.front(), !swapped);
    for (std::uint32_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text);
      if (entry == Entry::neither)
        table.fail_at(row[column], "expected a number or an empty cell, but found " +
                                       in_quotes(row[column].text) + ".");
      if (entry == Entry::one)
        pairs.add(EdgeId{swapped ? line : column - 1}, VertexId{swapped ? column - 1 : line});
    }
  });
  Reading reading = pairs.finish(Format::matrix);
  reading.notices = std::move(notices);
  return reading;
}

bool is_symmetric(const Hypergraph& graph) {
  if (graph.vertex_count() != graph.edge_count()) return false;
  for (const EdgeId column : graph.edges()) {
    for (const VertexId row : graph.members(column)) {
      if (!graph.holds(EdgeId{raw(row)}, VertexId{raw(column)})) return false;
    }
  }
  return true;
}

}  // namespace

bool looks_like_matrix(const std::vector<Row>& rows) {
  if (is_mostly_bits(rows)) return true;
  const std::size_t top = title_rows(rows);
  if (top + 2 > rows.size() || top > most_title_rows) return false;
  const Row& header = rows[top];
  const bool takes_initials = header.front().text.empty() || repeats_initial(rows);
  bool has_zero = false;
  bool has_one = false;
  for (std::size_t at = top + 1; at < rows.size(); ++at) {
    const Row& row = rows[at];
    if (row.size() > header.size() || row.front().text.empty()) return false;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text, takes_initials);
      if (entry == Entry::neither) return false;
      has_zero = has_zero || (entry == Entry::zero && !row[column].text.empty());
      has_one = has_one || entry == Entry::one;
    }
  }
  const auto is_name = [](const Cell& cell) { return !is_number(cell.text); };
  return has_one && (header.front().text.empty() ||
                     (has_zero && std::all_of(header.begin(), header.end(), is_name)));
}

Guess guess_matrix(const Source& source) {
  const TableRows& table = source.table();
  return sure_if(
      (table.is_delimited() ? looks_like_matrix(table.first()) : is_printed_frame(table.first())) ||
      !bare_matrix_rows(source).empty());
}

Reading read_matrix(const Source& source, bool swapped) {
  const std::vector<std::string> rows = bare_matrix_rows(source);
  Reading reading =
      rows.empty() ? read_named_matrix(source, swapped) : read_bare_matrix(rows, swapped);
  if (!swapped) tell_orientation(reading, is_symmetric(reading.hypergraph.graph));
  return reading;
}

void tell_orientation(Reading& reading, bool is_symmetric) {
  const std::string taken =
      "It was read as a matrix with a row for each vertex and a column for each hyperedge";
  if (!is_symmetric) return reading.offer(taken + ".", Interpretation{reading.format, true});
  reading.offer(taken + ", and not as the adjacency matrix of a graph.",
                Interpretation{Format::edges});
}

}  // namespace joinlab
