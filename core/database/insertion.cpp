#include "database/insertion.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "sql/syntax/casts.hpp"
#include "sql/syntax/writing.hpp"

namespace joinlab::database {
namespace {

using sql::Word;
using sql::Words;

/// The words of an insertion start with INSERT INTO and a name.
constexpr std::size_t after_table = 3;

/// The first word of each entry in the parentheses at `open`.
std::vector<std::size_t> entries_at(const Words& words, std::size_t open) {
  std::vector<std::size_t> entries;
  for (std::size_t at = open; words(at).is(at == open ? "(" : ","); at = words.find(at + 1, ","))
    entries.push_back(at + 1);
  return entries;
}

/// The columns of a row of so many values. SQL Server passes over those that it fills itself, and
/// PostgreSQL over the last ones.
std::vector<sql::Name> implied_columns(const sql::Columns& columns, std::size_t count) {
  std::vector<sql::Name> all;
  std::vector<sql::Name> given;
  for (const sql::Column& column : columns) {
    all.push_back(column.name);
    if (!column.traits.is_counted && column.traits.formula.empty()) given.push_back(column.name);
  }
  if (count == given.size()) return given;
  all.resize(std::min(count, all.size()));
  return all;
}

Word verbatim(std::string text) { return {Word::Kind::number, std::move(text)}; }

void settle_column(Database& database, const std::string& table, const std::string& column) {
  const auto update = [&](const Value& text, bool truth) {
    return "UPDATE " + table + " SET " + column + (truth ? " = 1" : " = 0") + " WHERE " + column +
           " = " + text.as_sql();
  };
  const Rows values = database.run("SELECT DISTINCT " + column + " FROM " + table);
  for (const Row& row : values.rows) {
    const std::optional<bool> truth = sql::truth_of(row[0].text);
    if (truth && row[0].kind == Value::Kind::text) database.run(update(row[0], *truth));
  }
}

}  // namespace

std::string insertion_sql(const sql::Insertion& insertion, const sql::Table& table) {
  Words words = insertion.words;
  const bool has_names = words(after_table).is("(");
  const std::size_t values = has_names ? words.after(after_table) : after_table;
  std::vector<sql::Name> names;
  if (has_names) {
    for (const std::size_t at : entries_at(words, after_table)) names.push_back({words(at).text});
  } else {
    names = implied_columns(table.columns, entries_at(words, values + 1).size());
  }
  for (std::size_t row = values + 1; words(values).is("values") && words(row).is("(");
       row = words.after(row) + 1) {
    const std::vector<std::size_t> entries = entries_at(words, row);
    for (std::size_t at = 0; at < std::min(entries.size(), names.size()); ++at) {
      const std::size_t column =
          words(entries[at]).is("default") ? table.columns.find(names[at]) : sql::Columns::none;
      if (column == sql::Columns::none) continue;
      const std::string& value = table.columns[column].traits.default_value;
      words[entries[at]] = verbatim(value.empty() ? "NULL" : value);
    }
  }
  if (!has_names && words(values).is("values") && table.columns.are_complete &&
      names.size() < table.columns.size()) {
    std::string list;
    for (const sql::Name& name : names) list += (list.empty() ? "(" : ", ") + name.written();
    words.insert(words.begin() + after_table, verbatim(list + ")"));
  }
  if (!insertion.on_conflict.empty())
    words.insert(words.begin() + 1, verbatim(insertion.on_conflict));
  return sql::written(words, sql::Target::page);
}

void settle_booleans(Database& database, const std::string& table, const sql::Columns& columns) {
  for (const sql::Column& column : columns) {
    if (column.traits.type.starts_with("bool"))
      settle_column(database, table, column.name.written());
  }
}

void compute_columns(Database& database, const sql::Table& table, const Words& query) {
  for (const sql::Column& column : table.columns) {
    if (column.traits.formula.empty()) continue;
    try {
      database.run("UPDATE " + table.name.written() + " SET " + column.name.written() + " = (" +
                   column.traits.formula + ")");
    } catch (const Runaway&) {
      throw;
    } catch (const DatabaseError& error) {
      const auto names_it = [&](const Word& word) {
        return word.is_name() && lower_case(word.text) == lower_case(column.name.text);
      };
      if (std::any_of(query.begin(), query.end(), names_it))
        throw DatabaseError(error.what() + (", in the computed column " + column.name.text));
    }
  }
}

}  // namespace joinlab::database
