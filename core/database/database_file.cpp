#include "database/database_file.hpp"

#include "database/database.hpp"
#include "joinlab/text/ascii.hpp"

namespace joinlab::database {
namespace {

void check_size(std::size_t bytes, const std::string& what) {
  if (bytes > sql::longest_sql)
    throw ReadError(1, 1,
                    what + " larger than 32 MB, which is the limit. Make a copy with fewer rows.");
}

void add_rows(std::string& script, Database& database, const std::string& table) {
  // A statement that fails loses all its rows, so a long row stands alone.
  constexpr std::size_t longest_statement = 20'000;
  std::vector<std::string> names;
  std::vector<std::string> literals;
  const std::vector<StoredColumn> columns = database.columns_of(table);
  for (const StoredColumn& column : columns) {
    if (column.is_generated) continue;
    const std::string& name = names.emplace_back(sql::quoted_name(column.name));
    std::string& literal = literals.emplace_back("iif(typeof(" + name);
    literal.append(") = 'text', joinlab_literal(")
        .append(name)
        .append("), quote(")
        .append(name)
        .append("))");
  }
  if (names.empty()) return;
  const std::string start =
      "INSERT INTO " + sql::quoted_name(table) +
      (names.size() < columns.size() ? " (" + sql::comma_separated(names) + ")" : "") + " VALUES\n";
  std::size_t length = 0;
  database.each_row("SELECT " + sql::comma_separated(literals) + " FROM " +
                        sql::quoted_name(table) + " NOT INDEXED",
                    [&](const Row& row) {
                      std::string line;
                      for (const Value& value : row)
                        line += (line.empty() ? "(" : ",") + value.text;
                      if (length > 0 && length + line.size() > longest_statement) {
                        script += ";\n";
                        length = 0;
                      }
                      script.append(length == 0 ? start : ",\n").append(line).append(")");
                      length += line.size();
                      check_size(script.size(), "the rows of this database, written as SQL, are");
                    });
  if (length > 0) script += ";\n";
}

std::string dumped(Database& database) {
  const Rows entries = database.run(
      "SELECT name, type, sql FROM sqlite_schema WHERE sql NOT NULL AND name NOT LIKE 'sqlite\\_%' "
      "ESCAPE '\\' ORDER BY type <> 'table', type = 'trigger', rowid");
  std::set<std::string> virtual_tables;
  for (const Row& entry : entries.rows) {
    if (entry[2].text.starts_with("CREATE VIRTUAL"))
      virtual_tables.insert(lower_case(entry[0].text));
  }
  std::string script = "PRAGMA foreign_keys = OFF;\n";
  for (const Row& entry : entries.rows) {
    const std::string name = lower_case(entry[0].text);
    if (sql::is_shadow_name(name, virtual_tables)) continue;
    // A comment at the end would swallow the semicolon.
    const std::string& definition = entry[2].text;
    const bool may_end_in_comment = contains(definition.substr(definition.rfind('\n') + 1), "--");
    script += definition + (may_end_in_comment ? "\n;\n" : ";\n");
    if (entry[1].text == "table" && !virtual_tables.contains(name))
      add_rows(script, database, entry[0].text);
  }
  return script;
}

}  // namespace

bool is_database_file(std::string_view bytes) {
  return bytes.starts_with({"SQLite format 3\0", 16});
}

std::string script_of_file(std::string_view bytes) {
  check_size(bytes.size(), "the database is");
  try {
    Limits limits = batch_limits;
    limits.value_bytes = static_cast<int>(sql::longest_sql);
    Database database(limits);
    database.open_file(bytes);
    return dumped(database);
  } catch (const DatabaseError& error) {
    throw ReadError(1, 1, "SQLite cannot read this database: " + std::string(error.what()) + ".");
  }
}

sql::Outcome read_any(std::string_view bytes, sql::Request request) {
  std::string schema;
  try {
    if (is_database_file(request.schema)) request.schema = schema = script_of_file(request.schema);
  } catch (const ReadError& error) {
    throw sql::SchemaError(error);
  }
  if (!is_database_file(bytes)) return sql::read(bytes, request);
  request.format = request.format.value_or(Format::sql);
  return sql::read(script_of_file(bytes), request);
}

}  // namespace joinlab::database
