#include "database/foreign_statements.hpp"

#include <algorithm>

#include "sql/syntax/dialects.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

using sql::Words;

std::string name_at(const Words& words, std::size_t first) {
  return name_of(words(words.after_name(first) - 1)).written();
}

std::string view_statement(const Words& words, const sql::Step& step, const sql::Script& script,
                           bool makes_view) {
  // The reader has evened out the dialect of the query, unless the parser does not take it.
  const auto select = std::partition_point(
      script.selects.begin(), script.selects.end(),
      [&](const sql::Select& one) { return one.place.start < step.place.start; });
  const bool is_read = select != script.selects.end() && select->place.start < step.place.end;
  const std::string query =
      sql::sqlite_text(is_read ? select->words : sql::query_of_view(words, step.name), script);
  const Words head = words.part({0, step.name});
  const std::string name = (head.has("exists") ? "IF NOT EXISTS " : "") + name_at(words, step.name);
  const std::size_t open = words.after_name(step.name);
  const std::string columns =
      words(open).is("(") ? sql::sqlite_text(words.part({open, words.after(open)}), script) : "";
  if (makes_view || !step.stores_rows)
    return (head.has("replace alter") ? "DROP VIEW IF EXISTS " + name + "; " : "") +
           "CREATE VIEW " + name + columns + " AS " + query;
  const bool is_empty = words.spell(words.size() - 2, "no data");
  return "CREATE TABLE " + name + " AS WITH \"its query\"" + columns + " AS (" + query +
         ") SELECT * FROM \"its query\"" + (is_empty ? " LIMIT 0" : "");
}

/// `start` is followed by each name of the list in turn.
std::string for_each_table(const std::string& start, const Words& words, std::size_t name) {
  std::string text;
  for (; name < words.size(); name = words.find(name, ",") + 1)
    text += start + name_at(words, name) + ";";
  return text;
}

std::string counter_restarts(const Words& words, std::size_t name, const sql::Script& script) {
  std::string text;
  for (; name < words.size(); name = words.find(name, ",") + 1) {
    const sql::Table table = script.schema.last_known(words, name);
    for (const sql::Column& column : table.columns) {
      const sql::ColumnTraits& traits = column.traits;
      if (!traits.restarts_count && !(traits.is_counted && words.has("restart"))) continue;
      // MySQL forgets the AUTO_INCREMENT = n of its table.
      const bool starts_at_one = traits.first_count.empty() || script.dialect.is_mysql;
      text += "UPDATE sqlite_sequence SET seq = " + (starts_at_one ? "1" : traits.first_count) +
              " - 1 WHERE name = " + sql::quoted_string(table.name.text) + " COLLATE NOCASE;";
    }
  }
  return text;
}

std::string index_statement(const Words& words, const sql::Script& script) {
  std::size_t table = words.find(0, "on") + 1;
  const std::string name = name_of(words(table - 2)).text;
  if (words(table).is("only")) ++table;
  const std::size_t open = words.find(table, "(");
  const std::size_t where = words.find(open, "where");
  // Only SQLite and PostgreSQL want the names of all tables and indexes to differ.
  const bool may_clash = words(words.find(0, "on") - 1).is("index") || script.dialect.is_mysql ||
                         script.schema.table_named({}, {name}) != nullptr;
  return std::string(words(1).is("unique") ? "CREATE UNIQUE" : "CREATE") + " INDEX " +
         sql::quoted_name(may_clash ? name + " " + std::to_string(words[0].place.start) : name) +
         " ON " + name_at(words, table) +
         sql::sqlite_text(words.part({open, words.after(open)}), script) + " " +
         sql::sqlite_text(words.part({where, words.size()}), script);
}

}  // namespace

std::string translated_statement(const Words& words, const sql::Step& step,
                                 const sql::Script& script, bool makes_view) {
  using Kind = sql::Statement::Kind;
  if (step.kind == Kind::view) return view_statement(words, step, script, makes_view);
  if (step.kind == Kind::removal)
    return for_each_table(words(1).is("table") ? "DROP TABLE IF EXISTS " : "DROP VIEW IF EXISTS ",
                          words, step.name);
  if (words[0].is("truncate"))
    return for_each_table("DELETE FROM ", words, step.name) +
           counter_restarts(words, step.name, script);
  if (words[0].is("delete") && !words(1).is("from"))
    return "DELETE FROM " +
           sql::sqlite_text(words.part({words.after_name(1) - 1, words.size()}), script);
  if (words[0].is("create") && words.part({0, 4}).has("index"))
    return index_statement(words, script);
  if (words.spell(0, "start transaction") ||
      (words[0].is("begin") && words(1).is("tran work transaction")))
    return "BEGIN";
  if (words[0].is("abort")) return "ROLLBACK";
  if (words[0].is("commit rollback") && words.size() == 2) return words[0].text;
  return sql::sqlite_text(words, script);
}

}  // namespace joinlab::database
