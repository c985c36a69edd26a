#include "database/dialect_remarks.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

std::string remark_on(sql::Pitfall pitfall, const std::string& line, bool is_translated) {
  switch (pitfall) {
    case sql::Pitfall::decimal_division:
      return "The division in " + line +
             (is_translated ? " is translated to keep its fraction. SQLite alone would make 2 of "
                              "the decimal 5.00 / 2."
                            : " is SQLite’s, which makes 2 of the decimal 5.00 / 2. Other "
                              "databases keep the fraction.");
    case sql::Pitfall::sum_of_texts:
      return "The + in " + line +
             (is_translated
                  ? " is translated to put texts together, as in SQL Server."
                  : " takes texts for numbers, as in SQLite. Write || to put them together.");
    case sql::Pitfall::foreign_sum:
      return "The + or − in " + line +
             " takes dates and texts for numbers, as in SQLite. Write julianday(…) or ||.";
    case sql::Pitfall::cast_to_date:
      return "The cast in " + line +
             (is_translated
                  ? " is translated to give a date as text."
                  : " gives only the year, as SQLite has no type for dates. Write date(…).");
  }
  return "";
}

/// Those of the query, of its views, and of the statements that change rows before it.
std::map<sql::Pitfall, std::size_t> pitfalls_of(const sql::Query& query,
                                                const std::set<std::string>& tables) {
  const sql::Script& script = *query.script;
  auto pitfalls = sql::translated(query.words(), script, sql::Target::sqlite).pitfalls;
  for (std::size_t at = 0; at < script.selects[query.block.select].step; ++at) {
    const sql::Step& step = script.steps[at];
    const bool computes = step.kind == sql::Statement::Kind::change || step.selects > 0;
    if (computes && tables.contains(step.table))
      pitfalls.merge(sql::translated(script.words_of(step), script, sql::Target::sqlite).pitfalls);
  }
  return pitfalls;
}

/// SQLite has no types for booleans and dates, and keeps such texts as they are.
std::string remark_on_values(Database& database, const sql::Table& table,
                             const sql::Column& column) {
  const sql::ColumnTraits& traits = column.traits;
  if (!traits.is_kept_as_text()) return "";
  const std::string name = column.name.written();
  const std::string search =
      "SELECT " + name + " FROM " + table.name.written() + " WHERE typeof(" + name +
      ") = 'text' AND " +
      (traits.is_boolean() ? "joinlab_boolean(" + name + ")"
                           : "date(" + name + ") IS NULL AND joinlab_date(" + name + ", 0)") +
      " <> " + name + " LIMIT 1";
  if (!database.objection_to(search).empty()) return "";
  const Rows found = database.run(search);
  if (found.rows.empty()) return "";
  return "To SQLite, " + in_quotes(found.rows[0][0].text) + " in " + in_quotes(column.name.text) +
         " is only a text. Write " +
         (traits.is_boolean() ? "booleans as TRUE and FALSE." : "dates as 2021-03-04.");
}

}  // namespace

std::vector<std::string> dialect_remarks(Database& database, const sql::Query& query,
                                         sql::Target target, const std::set<std::string>& tables) {
  const sql::Script& script = *query.script;
  const sql::Place own = script.selects[query.block.select].place;
  const bool is_translated = target == sql::Target::sqlite;
  const bool has_foreign_sum = sql::has_foreign_sum(query);
  std::vector<std::string> remarks;
  for (const auto& [pitfall, offset] : pitfalls_of(query, tables)) {
    const bool is_in_query = own.start <= offset && offset < own.end;
    if (is_in_query && pitfall == sql::Pitfall::foreign_sum && has_foreign_sum) continue;
    remarks.push_back(remark_on(pitfall, script.line_of(offset),
                                is_in_query ? is_translated : script.dialect.is_foreign));
  }
  if (!is_translated && has_foreign_sum)
    remarks.emplace_back(
        "In + and −, SQLite takes dates and texts for numbers. Write julianday(…) or ||.");
  const sql::Words& words = query.words();
  if (script.dialect.is_foreign || (is_translated && script.has_rows)) {
    if (words.has("order :: cast % || intersect avg concat length round") ||
        std::any_of(words.begin(), words.end(),
                    [](const sql::Word& word) { return word.kind == sql::Word::Kind::string; }))
      remarks.emplace_back(remark_on_rules);
    return remarks;
  }
  std::set<std::pair<const sql::Table*, std::size_t>> seen;
  for (const sql::Use& use : query.block.uses) {
    const sql::Table* table = query.block.sources[use.slot.source].table;
    if (table == nullptr || table->select || use.slot.column >= table->columns.size() ||
        !seen.emplace(table, use.slot.column).second)
      continue;
    if (std::string remark = remark_on_values(database, *table, table->columns[use.slot.column]);
        !remark.empty())
      remarks.push_back(std::move(remark));
  }
  return remarks;
}

}  // namespace joinlab::database
