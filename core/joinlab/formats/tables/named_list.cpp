#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/tables/tables.hpp"

namespace joinlab {
namespace {

/// How a table has a row for each hyperedge.
struct ListColumns {
  /// The first row of data.
  std::size_t start = 0;
  std::size_t name = 0;
  /// The vertices stand from this column on, or only in it.
  std::size_t first = 1;
  bool is_wide = true;
  /// Whether a cell may hold several, and whether spaces part them.
  bool has_lists = false;
  bool by_spaces = false;
};

/// The names in a cell such as `a, b`, `{a, b}` or `['a', 'b']`.
std::vector<std::string_view> names_in_cell(std::string_view cell, bool by_spaces) {
  const bool is_bracketed =
      cell.size() > 1 && Characters("([{").has(cell.front()) && Characters(")]}").has(cell.back());
  const Characters between(by_spaces ? ",;|\n " : ",;|\n");
  std::vector<std::string_view> names;
  for (Scanner in(is_bracketed ? cell.substr(1, cell.size() - 2) : cell); !in.at_end();
       in.skip(between)) {
    const std::size_t start = in.offset();
    // The comma in `(PK, FK)` parts no names.
    if (const std::string_view part = in.take_until(between);
        contains(part, "(") && !contains(part, ")") && in.peek() == ',' && !by_spaces)
      in.skip_past(")");
    std::string_view name = trimmed(in.since(start));
    if (name.size() > 2 && Characters("\"'").has(name.front()) && name.back() == name.front())
      name = name.substr(1, name.size() - 2);
    if (!name.empty()) names.push_back(name);
  }
  return names;
}

bool has_list(const Cell& cell) { return names_in_cell(cell.text, false).size() > 1; }

/// Nothing unless a header says that the table has a row for each hyperedge.
std::optional<ListColumns> headed_lists(const std::vector<Row>& rows) {
  for (std::size_t at = 0; at + 1 < std::min(rows.size(), most_title_rows); ++at) {
    const Row& header = rows[at];
    const std::size_t name = column_headed(header, edge_words);
    const bool has_name = name != no_column || lower_case(header[0].text) == "name";
    const std::span<const Row> data(rows.data() + at + 1, rows.size() - at - 1);
    const auto is_numbered = [](const Cell& cell) {
      return heading_of(cell.text, vertex_words) == Heading::numbered;
    };
    if (has_name && header.size() > 2 && std::all_of(header.begin() + 1, header.end(), is_numbered))
      return ListColumns{at + 1};
    const std::size_t first = column_headed(header, vertex_words);
    if (!has_name || first == no_column ||
        heading_of(header[first].text, vertex_words) != Heading::plural)
      continue;
    ListColumns columns{
        at + 1, name == no_column ? 0 : name, first, first + 1 == header.size(), true, true};
    std::set<std::string_view> names;
    for (const Row& row : data) {
      if (row.size() > first &&
          (has_list(row[first]) || (columns.is_wide && row.size() > first + 1)))
        columns.by_spaces = false;
      // A name that comes again means a row for each vertex.
      if (row.size() > columns.name && !names.insert(row[columns.name].text).second)
        return std::nullopt;
    }
    return columns;
  }
  return std::nullopt;
}

bool is_plain_cell(const Cell& cell) {
  return cell.is_quoted || cell.text.empty() || is_plain_phrase(cell.text);
}

/// Two columns, of which the second holds lists.
bool has_lists_in_cells(const std::vector<Row>& rows) {
  const auto is_pair = [](const Row& row) {
    if (row.size() != 2 || row[1].is_quoted)
      return row.size() <= 2 && is_plain_cell(row[0]) && !has_list(row[0]);
    const std::vector<std::string_view> names = names_in_cell(row[1].text, false);
    return is_plain_cell(row[0]) && std::all_of(names.begin(), names.end(), is_plain_phrase);
  };
  return std::all_of(rows.begin(), rows.end(), is_pair) &&
         std::count_if(rows.begin(), rows.end(),
                       [](const Row& row) { return row.size() == 2 && has_list(row[1]); }) > 1;
}

/// Whether the first cells count the rows, as 1, 2, … or e1, e2, … do, and no other cell is like
/// them.
bool counts_rows(std::span<const Row> rows, std::size_t fewest_rows, bool by_numbers) {
  if (rows.size() < fewest_rows) return false;
  const auto stem_of = [](const Cell& cell) {
    return cell.text.substr(0, cell.text.find_last_not_of("0123456789") + 1);
  };
  const std::string stem = stem_of(rows[0][0]);
  const auto is_alike = [&](const Cell& cell) {
    return by_numbers ? is_number(cell.text) : stem_of(cell) == stem;
  };
  std::size_t count = rows[0][0].text == stem + "0" ? 0 : 1;
  return (by_numbers ? stem.empty() : is_one_of(stem, "e e_ edge")) &&
         std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
           return row.size() > 1 && row[0].text == stem + std::to_string(count++) &&
                  std::none_of(row.begin() + 1, row.end(), is_alike) &&
                  std::all_of(row.begin(), row.end(), is_plain_cell);
         });
}

}  // namespace

Guess guess_named_list(const Source& source) {
  const TableRows& table = source.table();
  const std::vector<Row>& rows = table.first();
  if (table.is_delimited() && headed_lists(rows)) return {Sureness::certain};
  if (looks_like_incidence(rows) || (table.is_delimited() && looks_like_matrix(rows))) return {};
  if (table.is_ruled())
    return {
        Sureness::certain,
        "The first column was read as the hyperedges’ names, and the others as their vertices."};
  const std::size_t top = std::min<std::size_t>(title_rows(rows), 1);
  const char* const notice =
      table.is_delimited() && has_lists_in_cells(rows)
          ? "Each row was read as a hyperedge’s name and the list of its vertices."
      : counts_rows({rows.data() + top, rows.size() - top}, 3, true)
          ? "The lines are numbered, so the numbers were read as the hyperedges’ names."
      : counts_rows({rows.data(), rows.size()}, 2, false)
          ? "The first word of each line was read as the hyperedge’s name."
          : nullptr;
  return notice == nullptr ? Guess()
                           : Guess{Sureness::likely, notice, Interpretation{Format::list}};
}

Reading read_named_list(const Source& source) {
  const TableRows& table = source.table();
  const std::vector<Row>& rows = table.first();
  const ListColumns columns = headed_lists(rows).value_or(
      ListColumns{.start = table.is_ruled() ? title_rows(rows) + 1 : 0,
                  .has_lists = table.is_ruled() || has_lists_in_cells(rows)});
  Collector collector(source.text());
  table.for_each(columns.start, [&](const Row& row) {
    const std::size_t end = columns.is_wide ? row.size() : std::min(row.size(), columns.first + 1);
    for (std::size_t at = columns.first; at < end; ++at) {
      const Cell& cell = row[at];
      if (!columns.has_lists) {
        if (!cell.text.empty()) collector.add_member(as_one_line(cell.text), {cell.at, cell.at});
        continue;
      }
      const std::string_view written =
          source.text().substr(cell.at.start, cell.at.stop - cell.at.start);
      const std::size_t shift = written.find(cell.text);
      for (const std::string_view item :
           names_in_cell(cell.text, columns.by_spaces && attribute_name(cell.text) == cell.text)) {
        const std::string_view name = attribute_name(item);
        const std::size_t start =
            cell.at.start + shift + static_cast<std::size_t>(name.data() - cell.text.data());
        // Markup or a doubled quote leaves it with no place.
        const TextSpan span =
            shift == std::string_view::npos ? TextSpan() : TextSpan{start, start + name.size()};
        collector.add_member(as_one_line(name), {span, name == item ? span : TextSpan()});
      }
    }
    const Cell name = columns.name < row.size() ? row[columns.name] : Cell();
    collector.end_hyperedge(as_one_line(name.text),
                            {name.at, {row.front().at.start, row.back().at.stop}});
  });
  return collector.finish(Format::named_list);
}

}  // namespace joinlab
