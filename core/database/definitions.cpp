#include "database/definitions.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "sql/syntax/dialects.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

std::string name_list(const std::vector<sql::Name>& names) {
  std::vector<std::string> written;
  written.reserve(names.size());
  for (const sql::Name& name : names) written.push_back(name.written());
  return "(" + sql::comma_separated(written) + ")";
}

/// A type that we do not know, such as an enum, must keep 007 as it is.
std::string stored_type(const sql::ColumnTraits& traits) {
  const bool is_number =
      traits.is_decimal() || traits.is_boolean() || traits.type_has({"bit", "year"});
  const std::string type = traits.sqlite_type();
  return type == "NUMERIC" && !is_number ? "TEXT" : type;
}

/// Without its constraints.
std::string column_definition(const sql::Column& column) {
  const sql::ColumnTraits& traits = column.traits;
  return sql::quoted_name(column.name.text) + " " + stored_type(traits) +
         (traits.is_loosely_compared() ? " COLLATE " + traits.collation : "") +
         (traits.default_value.empty() ? "" : " DEFAULT " + traits.default_value);
}

class TableCreator {
 public:
  TableCreator(Database& database, const sql::Words& words, const sql::Step& step,
               const sql::Script& script)
      : database_(database),
        script_(script),
        table_(script.schema.last_known(words, step.name)),
        own_(sql::portable_table(words, step.name)),
        start_((words.find(0, "exists") < step.name ? "CREATE TABLE IF NOT EXISTS "
                                                    : "CREATE TABLE ") +
               name_of(words[words.after_name(step.name) - 1]).written()) {
    // LIKE and INHERITS bring columns that are defined elsewhere.
    if (own_.words.has("like inherits")) {
      columns_.assign(table_.columns.begin(), table_.columns.end());
      if (own_.words.has("inherits")) omissions_.rules.emplace_back("INHERITS");
      return;
    }
    for (const auto& [offset, column] : own_.columns) {
      columns_.push_back(column);
      script.schema.resolve_domain(columns_.back().traits);
      if (column.traits.skips_counts) omissions_.rules.emplace_back("The step of a counter");
      if (const std::size_t at = table_.columns.find(column.name); at != sql::Columns::none)
        columns_.back().traits.is_counted =
            column.traits.is_counted || table_.columns[at].traits.is_counted;
    }
  }

  Omissions create() {
    const auto counter =
        std::find_if(columns_.begin(), columns_.end(), [&](const sql::Column& column) {
          return column.traits.is_counted ||
                 (column.traits.type == "integer" && is_key({column.name}));
        });
    const bool has_counter = counter != columns_.end();
    // A trigger that SQLite cannot run may be what fills a column.
    const bool has_triggers = std::any_of(
        script_.steps.begin(), script_.steps.end(),
        [](const sql::Step& step) { return step.kind == sql::Statement::Kind::trigger; });
    for (const sql::Column& column : columns_) {
      if (has_counter && &column == &*counter)
        parts_.push_back(sql::quoted_name(column.name.text) + " INTEGER PRIMARY KEY" +
                         (column.traits.is_counted ? " AUTOINCREMENT" : ""));
      else
        parts_.push_back(column_definition(column) +
                         (column.traits.is_required && !has_triggers ? " NOT NULL" : ""));
    }
    for (const sql::UniqueColumns& unique : own_.unique) {
      const bool is_counter = has_counter && unique.names.size() == 1 &&
                              lower_case(unique.names[0].text) == lower_case(counter->name.text);
      if (!is_counter) add_rule("UNIQUE " + name_list(unique.names), "A key");
    }
    for (const sql::Words& check : own_.checks) {
      const std::string condition = sql::sqlite_text(check, script_);
      // To SQL Server's LIKE, [0-9] is a digit.
      if (check.has("like") && contains(condition, "["))
        omissions_.rules.emplace_back("A CHECK");
      else
        add_rule("CHECK " + condition, "A CHECK");
    }
    for (std::size_t at = 0; at < columns_.size(); ++at) add_formula(at);
    database_.run(statement());
    if (has_counter && !counter->traits.first_count.empty())
      database_.run("INSERT INTO sqlite_sequence VALUES (" +
                    sql::quoted_string(table_.name.folded()) + ", " + counter->traits.first_count +
                    " - 1)");
    return std::move(omissions_);
  }

 private:
  bool is_key(const std::vector<sql::Name>& names) const {
    return lower_case(name_list(names)) == lower_case(name_list(table_.key));
  }

  std::string statement() const {
    return start_ + " (" + (parts_.empty() ? "\"row\"" : sql::comma_separated(parts_)) + ")";
  }

  void add_rule(std::string part, const char* phrase) {
    parts_.push_back(std::move(part));
    if (database_.objection_to(statement()).empty()) return;
    parts_.pop_back();
    omissions_.rules.emplace_back(phrase);
  }

  void add_formula(std::size_t at) {
    const sql::Column& column = columns_[at];
    if (!column.traits.formula) return;
    const std::string plain = sql::quoted_name(column.name.text) + " " + stored_type(column.traits);
    parts_[at] = plain + " AS (" + sql::sqlite_text(*column.traits.formula, script_) + ")";
    const std::string objection = database_.objection_to(statement());
    if (objection.empty()) return;
    parts_[at] = plain + " AS (NULL)";
    omissions_.columns.emplace(lower_case(column.name.text), objection);
  }

  Database& database_;
  const sql::Script& script_;
  /// As later statements have left it.
  sql::Table table_;
  sql::PortableTable own_;
  std::string start_;
  std::vector<sql::Column> columns_;
  std::vector<std::string> parts_;
  Omissions omissions_;
};

}  // namespace

Omissions create_table(Database& database, const sql::Words& words, const sql::Step& step,
                       const sql::Script& script) {
  return TableCreator(database, words, step, script).create();
}

Omissions alter_table(Database& database, const sql::Words& words, const sql::Step& step,
                      const sql::Script& script) {
  const std::size_t action = words.after_name(step.name);
  const std::string table = name_of(words(action - 1)).written();
  const sql::Words rest = words.part({action, words.size()});
  const sql::PortableTable added = sql::portable_table(words, step.name);
  Omissions omissions;
  for (const auto& [offset, column] : added.columns) {
    const sql::ColumnTraits& traits = column.traits;
    database.run("ALTER TABLE " + table + " ADD COLUMN " + column_definition(column) +
                 (traits.formula ? " AS (" + sql::sqlite_text(*traits.formula, script) + ")" : ""));
    if (traits.is_counted) {
      database.run("UPDATE " + table + " SET " + column.name.written() + " = rowid");
      omissions.rules.emplace_back("A counter");
    }
  }
  for (const sql::UniqueColumns& unique : added.unique) {
    const std::string list = name_list(unique.names);
    std::string index =
        "CREATE UNIQUE INDEX IF NOT EXISTS " + sql::quoted_name(step.table + " key " + list);
    database.run(index.append(" ON ").append(table).append(list));
  }
  if (!added.checks.empty()) omissions.rules.emplace_back("A CHECK");
  if (!added.columns.empty() || rest.has("nextval identity auto_increment")) return omissions;
  if (rest.has("default") && !rest.has("partition")) omissions.rules.emplace_back("A default");
  const bool changes_columns =
      rest(0).is("rename change modify") || rest.has("type") ||
      (rest(0).is("drop") && !rest(1).is("constraint foreign primary index key check"));
  // SQLite has the words for some of these, and says why not for the others.
  if (changes_columns) database.run("ALTER TABLE " + table + " " + sql::sqlite_text(rest, script));
  return omissions;
}

bool create_trigger(Database& database, const sql::Step& step, const sql::Script& script) {
  const sql::Words words = script.words_of(step);
  const bool needs_module = std::any_of(words.begin(), words.end(), [&](const sql::Word& word) {
    return word.is_name() && script.schema.virtual_tables.contains(lower_case(word.text));
  });
  const std::string text = script.dialect.is_foreign ? sql::sqlite_text(words, script)
                                                     : std::string(script.text_at(step.place));
  if (needs_module || !database.objection_to(text).empty()) return false;
  database.run(text);
  if (!script.dialect.is_foreign) return true;
  // SQLite finds a function that it lacks only when the trigger is set off.
  const std::size_t event = words.find(0, "insert update delete");
  const std::string table =
      name_of(words(words.after_name(words.find(event, "on") + 1) - 1)).written();
  const std::string change = words(event).is("insert") ? "INSERT INTO " + table + " DEFAULT VALUES"
                             : words(event).is("delete") ? "DELETE FROM " + table
                                                         : "UPDATE " + table + " SET rowid = rowid";
  if (database.objection_to(change).empty()) return true;
  database.run(
      "DROP TRIGGER IF EXISTS " +
      name_of(words(words.find(0, "before after instead insert update delete") - 1)).written());
  return false;
}

}  // namespace joinlab::database
