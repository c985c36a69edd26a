// The format `named-list`: a row for each hyperedge.
#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/utf8.hpp"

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

/// Two columns, of which the second holds lists.
bool has_lists_in_cells(const std::vector<Row>& rows) {
  const auto is_pair = [](const Row& row) {
    return row.size() <= 2 && !has_list(row[0]) &&
           row[0].text.find_first_of(":=") == std::string::npos;
  };
  return std::all_of(rows.begin(), rows.end(), is_pair) &&
         std::count_if(rows.begin(), rows.end(),
                       [](const Row& row) { return row.size() == 2 && has_list(row[1]); }) > 1;
}

/// The stem of the first words, if these count the rows as `e1`, `e2`, … do, and no other word has
/// it. Otherwise "".
std::string counting_stem(const std::vector<Row>& rows) {
  if (rows.size() < 2) return "";
  const auto stem_of = [](const Cell& cell) {
    return cell.text.substr(0, cell.text.find_last_not_of("0123456789") + 1);
  };
  std::string stem = stem_of(rows[0][0]);
  const std::size_t first = rows[0][0].text == stem + "0" ? 0 : 1;
  const auto has_stem = [&](const Cell& cell) { return stem_of(cell) == stem; };
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Row& row = rows[at];
    const auto is_marked = [](const Cell& cell) {
      return cell.text.find_first_of(":=([{<>") != std::string::npos;
    };
    if (row.size() < 2 || row[0].text != stem + std::to_string(first + at) ||
        std::any_of(row.begin() + 1, row.end(), has_stem) ||
        std::any_of(row.begin(), row.end(), is_marked))
      return "";
  }
  return stem;
}

}  // namespace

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
  const std::vector<Row> rows = first_rows(text, 200);
  const bool is_markdown = reader.delimiter() == '|';
  ListColumns plain{.start = is_markdown ? title_rows(rows) + 1 : 0};
  plain.has_lists = is_markdown || has_lists_in_cells(rows);
  const ListColumns columns = headed_lists(rows).value_or(plain);
  Collector collector(text);
  Row row;
  for (std::size_t index = 0; reader.next(row); ++index) {
    if (index < columns.start) continue;
    for (std::size_t at = columns.first;
         at < row.size() && (columns.is_wide || at == columns.first); ++at) {
      if (!columns.has_lists && !row[at].text.empty()) collector.add_member(row[at].text);
      if (!columns.has_lists) continue;
      for (const std::string& name : names_in_cell(row[at].text, columns.by_spaces))
        collector.add_member(name);
    }
    collector.end_hyperedge(columns.name < row.size() ? row[columns.name].text : "");
  }
  return collector.finish(Format::named_list);
}

Guess guess_named_list(const Sample& sample) {
  const std::vector<Row>& rows = sample.rows;
  const bool is_markdown = RowReader(sample.start).delimiter() == '|';
  if (sample.is_delimited && headed_lists(rows)) return {Sureness::certain};
  if (looks_like_incidence(rows) || (sample.is_delimited && looks_like_matrix(rows))) {
    if (!has_lists_in_cells(rows)) return {};
    return {Sureness::possible,
            "Some cells hold commas, and each was read as one vertex, not as a list."};
  }
  if (is_markdown)
    return {
        Sureness::certain,
        "The first column was read as the hyperedges’ names, and the others as their vertices."};
  if (sample.is_delimited && has_lists_in_cells(rows))
    return {Sureness::likely,
            "Each row was read as a hyperedge’s name and the list of its vertices.",
            Interpretation{Format::list}};
  if (looks_like_named_list(rows))
    return {Sureness::likely,
            "The lines are numbered, so the numbers were read as the hyperedges’ names.",
            Interpretation{Format::list}};
  const std::string stem = lower_case(counting_stem(rows));
  if (stem == "e" || stem == "e_" || stem == "edge")
    return {Sureness::likely, "The first word of each line was read as the hyperedge’s name.",
            Interpretation{Format::list}};
  const auto has_name_first = [&](const Row& row) {
    const auto holds_it = [&](const Row& other) {
      return std::any_of(other.begin(), other.end(), [&](const Cell& cell) {
        return &cell != row.data() && cell.text == row[0].text;
      });
    };
    return row.size() > 2 && kind_of_word(row[0].text) != kind_of_word(row[1].text) &&
           kind_of_word(row[0].text) == kind_of_word(rows[0][0].text) &&
           row[0].text.find_first_of(":=") == std::string::npos &&
           std::none_of(rows.begin(), rows.end(), holds_it);
  };
  if (stem.empty() && (rows.size() < 2 || !std::all_of(rows.begin(), rows.end(), has_name_first)))
    return {};
  return {Sureness::possible,
          "The first word of each line was read as a vertex, not as the hyperedge’s name."};
}

}  // namespace joinlab
