#include "database/given_rows.hpp"

#include <algorithm>

#include "database/loading.hpp"
#include "database/made_up.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::database {
namespace {

struct Candidate {
  sql::Columns columns;
  /// A view, or a subquery in FROM, whose rows follow from other tables.
  bool is_computed = false;
  bool is_in_block = false;
};

/// The tables of the schema, and those that the query names without a definition.
std::map<std::string, Candidate> candidates_in(const sql::Query& query) {
  const sql::Script& script = *query.script;
  std::map<std::string, Candidate> all;
  for (const sql::Select& select : script.selects) {
    for (const sql::Reference& reference : select.references) all[reference.table];
  }
  all.erase("");
  for (const sql::Table& table : script.schema.tables) {
    const sql::Step* step =
        table.select ? &script.steps[script.selects[table.select.value_or(0)].step] : nullptr;
    const bool is_view = step != nullptr && !step->stores_rows;
    all[lower_case(table.name.text)] = {
        table.columns, (is_view && script.has_rows) || table.whole || table.is_shadow};
  }
  for (const sql::Source& source : query.block.sources) {
    Candidate& candidate = all[table_key(source)];
    candidate.is_in_block = true;
    candidate.is_computed = candidate.is_computed || (!source.relation && script.has_rows);
    if (!candidate.columns.are_complete)
      candidate.columns = columns_of_table(query, table_key(source));
  }
  return all;
}

std::size_t shared_columns(const Rows& rows, const sql::Columns& columns) {
  return static_cast<std::size_t>(std::count_if(
      rows.columns.begin(), rows.columns.end(),
      [&](const std::string& name) { return columns.find({name}) != sql::Columns::none; }));
}

/// Up to three lines of a title may stand above the header. Throws ReadError.
Rows rows_below_title(std::string_view text, const std::map<std::string, Candidate>& candidates) {
  Scanner in(trimmed(text));
  for (int line = 0; line < 4 && !in.at_end(); ++line) {
    const std::size_t start = in.offset();
    const std::string_view own = in.take_line();
    in.skip(white_space);
    if (std::count(own.begin(), own.end(), '"') % 2 == 1) break;
    const Rows header = rows_from_csv(own);
    if (std::none_of(candidates.begin(), candidates.end(), [&](const auto& entry) {
          return 2 * shared_columns(header, entry.second.columns) > header.columns.size();
        }))
      continue;
    if (line == 0) break;
    // Empty lines in place of the title keep the numbers of the others.
    const std::size_t offset = static_cast<std::size_t>(trimmed(text).data() - text.data()) + start;
    const auto above = static_cast<std::size_t>(
        std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(offset), '\n'));
    return rows_from_csv(std::string(above, '\n').append(text.substr(offset)));
  }
  return rows_from_csv(text);
}

/// Returns "" if the header fits no table.
std::string table_with_header(const sql::Query& query, const Rows& rows,
                              const std::map<std::string, Candidate>& candidates) {
  // By whether the header has all of the table's columns, and whether the block reads the table.
  std::map<std::pair<bool, bool>, std::vector<std::string>> fitting;
  for (const auto& [key, candidate] : candidates) {
    const std::size_t shared = shared_columns(rows, candidate.columns);
    const bool is_complete = candidate.columns.are_complete;
    const bool has_all = shared == candidate.columns.size();
    if (shared > 0 && (!is_complete || shared == rows.columns.size()) && !candidate.is_computed &&
        lacking_column(rows, query, key).empty())
      fitting[{has_all && is_complete, candidate.is_in_block}].push_back(key);
  }
  if (fitting.empty()) return "";
  const std::vector<std::string>& best = fitting.rbegin()->second;
  if (best.size() > 1)
    throw std::invalid_argument("Its header fits both " + in_quotes(best[0]) + " and " +
                                in_quotes(best[1]) + ". Name the file after its table.");
  return best[0];
}

void fit_columns(RowsForTable& given, const sql::Query& query, const sql::Columns& columns) {
  Rows& rows = given.rows;
  // The terms of an atom go by their positions.
  if (query.is_rule && rows.columns.size() == columns.size() &&
      shared_columns(rows, columns) < columns.size()) {
    for (std::size_t at = 0; at < columns.size(); ++at) rows.columns[at] = columns[at].name.text;
    given.notices.emplace_back(
        "Its first line is taken for a header, and its columns in their order.");
  }
  std::string lacking = lacking_column(rows, query, given.table);
  if (lacking.empty() && columns.are_complete && columns.size() > 0 &&
      shared_columns(rows, columns) == 0)
    lacking = columns[0].name.text;
  if (!lacking.empty() || rows.columns.empty())
    throw std::invalid_argument("Its first line must name the columns of " + given.table +
                                ", and lacks " + in_quotes(lacking) + ".");
  std::vector<std::string> unknown;
  for (std::size_t at = rows.columns.size(); at-- > 0;) {
    if (!rows.columns[at].empty() && rows.column_named(rows.columns[at]) < at)
      throw std::invalid_argument("Its first line names " + in_quotes(rows.columns[at]) +
                                  " twice.");
    if (!rows.columns[at].empty() &&
        (!columns.are_complete || columns.find({rows.columns[at]}) != sql::Columns::none))
      continue;
    unknown.insert(unknown.begin(), in_quotes(rows.columns[at]));
    rows.erase_column(at);
  }
  std::vector<std::string> absent;
  for (const sql::Column& column : columns) {
    if (!column.traits.formula && rows.column_named(column.name.text) == rows.columns.size())
      absent.push_back(in_quotes(column.name.text));
  }
  const auto some = [](std::vector<std::string> names) {
    constexpr std::size_t most = 4;
    if (names.size() > most) {
      names.resize(most);
      names.emplace_back("…");
    }
    return sql::comma_separated(names);
  };
  if (!unknown.empty())
    given.notices.push_back("Left out, as the table has no such column: " + some(unknown) + ".");
  if (!absent.empty())
    given.notices.push_back("NULL or the default, as the file has no such column: " + some(absent) +
                            ".");
}

}  // namespace

std::optional<RowsForTable> rows_in_file(const sql::Query& query, std::string_view name,
                                         std::string_view bytes) {
  const std::map<std::string, Candidate> candidates = candidates_in(query);
  RowsForTable given{lower_case(name.substr(0, name.rfind('.')))};
  for (const sql::Source& source : query.block.sources) {
    if (!candidates.contains(given.table) && lower_case(source.alias.text) == given.table)
      given.table = table_key(source);
  }
  const bool is_named = candidates.contains(given.table);
  if (is_named && candidates.at(given.table).is_computed)
    throw std::invalid_argument("The rows of " + given.table +
                                " follow from other tables. Give those their rows.");
  try {
    given.rows = rows_below_title(text_to_read(bytes, Format::sql, given.notices), candidates);
  } catch (const ReadError&) {
    if (is_named) throw;
    return std::nullopt;
  }
  if (!is_named) given.table = table_with_header(query, given.rows, candidates);
  if (given.table.empty()) return std::nullopt;
  fit_columns(given, query, candidates.at(given.table).columns);
  return given;
}

GivenRows rows_in_settings(const std::map<std::string, std::string>& settings) {
  GivenRows rows;
  for (const auto& [key, value] : settings) {
    if (key.starts_with(rows_setting)) rows[key.substr(rows_setting.size())] = value;
  }
  return rows;
}

}  // namespace joinlab::database
