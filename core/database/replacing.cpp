#include "database/replacing.hpp"

#include "database/made_up.hpp"
#include "database/settling.hpp"
#include "joinlab/text/ascii.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

/// A table without its constraints, which given rows need not keep.
std::string creation_of(const std::string& table, const std::vector<StoredColumn>& columns,
                        const std::map<std::string, std::string>& formulas) {
  std::vector<std::string> parts;
  for (const StoredColumn& column : columns) {
    const auto formula = formulas.find(column.name);
    std::string& part = parts.emplace_back(sql::quoted_name(column.name));
    // In a STRICT table, ANY converts nothing.
    if (!column.type.empty() && column.type != "ANY") part += " " + sql::quoted_name(column.type);
    if (!column.collation.empty()) part += " COLLATE " + sql::quoted_name(column.collation);
    if (formula != formulas.end())
      part += " AS (" + formula->second + ")";
    else if (!column.default_value.empty())
      part += column.default_value.starts_with('"') ? " DEFAULT " + column.default_value
                                                    : " DEFAULT (" + column.default_value + ")";
  }
  return "CREATE TABLE " + sql::quoted_name(table) + " (" + sql::comma_separated(parts) + ")";
}

}  // namespace

void replace_table(Database& database, const sql::Query& query, const std::string& key, Rows rows,
                   Origin origin) {
  const sql::Script& script = *query.script;
  const sql::Table* table = script.schema.table_named({}, {key});
  std::vector<StoredColumn> columns = database.columns_of(key);
  const bool is_stored = !columns.empty();
  if (!is_stored) {
    sql::Columns known = columns_of_table(query, key);
    for (const std::string& name : rows.columns) {
      if (known.find({name}) == sql::Columns::none) known.add({{name, true}});
    }
    for (const sql::Column& column : known)
      columns.push_back(
          {column.name.text, column.traits.sqlite_type(), "", column.traits.default_value});
  }
  std::map<std::string, std::string> formulas;
  std::set<std::string> stored;
  for (const StoredColumn& column : columns) {
    const std::size_t at =
        table != nullptr ? table->columns.find({column.name}) : sql::Columns::none;
    const auto formula = at != sql::Columns::none && origin == Origin::given
                             ? table->columns[at].traits.formula
                             : nullptr;
    if (column.is_generated && formula) {
      formulas[column.name] = script.dialect.is_foreign
                                  ? sql::sqlite_text(*formula, script)
                                  : sql::written(*formula, sql::Target::any_database);
      if (!database.objection_to(creation_of(key + " again", columns, formulas)).empty())
        formulas.erase(column.name);
    }
    if (!formulas.contains(column.name)) stored.insert(lower_case(column.name));
  }
  database.run((is_stored ? "DROP TABLE " : "DROP VIEW IF EXISTS ") + sql::quoted_name(key));
  database.run(creation_of(key, columns, formulas));
  for (std::size_t at = rows.columns.size(); at-- > 0;) {
    if (!stored.contains(lower_case(rows.columns[at]))) rows.erase_column(at);
  }
  if (!rows.columns.empty()) database.insert(key, rows);
  if (table != nullptr && (script.dialect.is_foreign || !script.has_rows))
    settle_values(database, *table, script.dialect, script.has_rows);
}

}  // namespace joinlab::database
