#include <algorithm>
#include <set>

#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/tables/tables.hpp"

namespace joinlab {
namespace {

struct EndColumns {
  /// The first row of data.
  std::size_t start = 0;
  std::size_t from = 0;
  std::size_t to = 1;
};

/// By a header such as `source,target`. Without one, they are the first two from the first row on.
EndColumns end_columns(const TableRows& table) {
  const std::vector<Row>& rows = table.first();
  for (std::size_t at = 0; at + 1 < rows.size() && at < most_title_rows; ++at) {
    const Row& header = rows[at];
    const EndColumns ends{at + 1, column_headed(header, source_words),
                          column_headed(header, target_words)};
    if (ends.from == no_column || ends.to == no_column) continue;
    // A hyperedge may have such words too, and then others share them, or are of other sizes.
    const bool is_plain = table.is_delimited() && ends.from + ends.to == 1;
    const auto fits = [&](const Row& row) {
      const auto is_heading = [&](const Cell& cell) {
        return cell.text == header[ends.from].text || cell.text == header[ends.to].text;
      };
      return (is_plain || row.size() == header.size()) &&
             std::none_of(row.begin(), row.end(), is_heading);
    };
    const auto data = rows.begin() + static_cast<std::ptrdiff_t>(ends.start);
    return !contains_any(header[0].text, ":=") && std::all_of(data, rows.end(), fits)
               ? ends
               : EndColumns();
  }
  return {};
}

/// NetworkX writes a dictionary after the two ends.
bool has_dictionaries(const Source& source) {
  Scanner in(source.first_lines().empty() ? "" : source.first_lines().front());
  for (int end = 0; end < 2; ++end) {
    if (contains_any(in.take_until(blanks), ":={}(#") || !in.accept(' ')) return false;
  }
  return in.accept("{}") || (in.accept("{'") && contains(in.rest(), "': "));
}

/// A third column with fractions, after two that have none.
bool has_weights(const std::vector<Row>& rows) {
  const auto is_weighted = [&](const Row& row) {
    return row.size() == 3 && is_number(row[2].text) && !contains_any(row[0].text, ".:=") &&
           !contains(row[1].text, ".");
  };
  return rows.size() > 1 && std::all_of(rows.begin(), rows.end(), is_weighted) &&
         std::any_of(rows.begin(), rows.end(),
                     [](const Row& row) { return contains(row[2].text, "."); });
}

bool columns_meet(std::span<const Row> rows, const EndColumns& ends) {
  rows = rows.subspan(ends.start);
  std::set<std::string_view> sources;
  for (const Row& row : rows) {
    if (ends.from < row.size()) sources.insert(row[ends.from].text);
  }
  return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    return ends.to < row.size() && sources.contains(row[ends.to].text);
  });
}

}  // namespace

Guess guess_edge_rows(const Source& source) {
  const std::vector<Row>& rows = source.table().first();
  if (has_dictionaries(source)) return {Sureness::likely};
  const EndColumns ends = end_columns(source.table());
  if (ends.start > 0) {
    if (columns_meet(rows, ends)) return {Sureness::certain};
    // Programs for networks save an incidence table under this header too.
    return {Sureness::likely, "Each row was read as an edge between two vertices.",
            Interpretation{Format::incidence}};
  }
  if (!has_weights(rows) || !columns_meet(rows, ends)) return {};
  return {Sureness::likely, "The third column was read as weights, and not as vertices.",
          Interpretation{Format::list}};
}

Reading read_edge_rows(const Source& source) {
  GraphCollector graph(source.text());
  const EndColumns ends = end_columns(source.table());
  bool has_more = false;
  const auto add = [&](const Row& row) {
    if (row.size() <= std::max(ends.from, ends.to) || row[ends.from].text.empty() ||
        row[ends.to].text.empty())
      source.table().fail_at(row[0], "this row does not name both ends of an edge.");
    const VertexId from = graph.vertex(as_one_line(row[ends.from].text), row[ends.from].at);
    graph.add_edge(from, graph.vertex(as_one_line(row[ends.to].text), row[ends.to].at), false);
    has_more = has_more || (row.size() > 2 && row[2].text != "{}");
  };
  if (has_dictionaries(source)) {
    // The commas in a dictionary part no cells.
    Scanner in(source.text());
    for (in.skip(white_space); !in.at_end(); in.skip(white_space)) {
      const Row row = take_row(in, ' ', CellQuotes::none);
      if (!row[0].text.starts_with('#')) add(row);
    }
  } else {
    source.table().for_each(ends.start, add);
  }
  Reading reading = graph.finish(Format::edges);
  if (has_more) reading.unkept.emplace_back("Of each edge, all but its ends was left out.");
  return reading;
}

}  // namespace joinlab
