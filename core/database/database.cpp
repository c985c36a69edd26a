#include "database/database.hpp"

#include <sqlite3.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "database/functions.hpp"
#include "joinlab/text/ascii.hpp"
#include "sql/syntax/column.hpp"

/// SQLite is built with no operating system. This one opens no file, and has only a clock.
int sqlite3_os_init() {
  static sqlite3_vfs system{};
  system.iVersion = 1;
  system.szOsFile = sizeof(sqlite3_file);
  system.mxPathname = 64;
  system.zName = "none";
  system.xOpen = [](sqlite3_vfs*, sqlite3_filename, sqlite3_file* file, int, int*) {
    file->pMethods = nullptr;
    return SQLITE_CANTOPEN;
  };
  system.xFullPathname = [](sqlite3_vfs*, const char*, int, char*) { return SQLITE_CANTOPEN; };
  system.xRandomness = [](sqlite3_vfs*, int count, char* bytes) {
    std::memset(bytes, 0, static_cast<std::size_t>(count));
    return count;
  };
  system.xCurrentTime = [](sqlite3_vfs*, double* julian_day) {
    const std::chrono::duration<double> since_1970 =
        std::chrono::system_clock::now().time_since_epoch();
    *julian_day = 2440587.5 + since_1970.count() / 86400;
    return SQLITE_OK;
  };
  return sqlite3_vfs_register(&system, 1);
}

int sqlite3_os_end() { return SQLITE_OK; }

namespace joinlab::database {
namespace {

constexpr int instructions_between_checks = 500;

/// SQLite prepares triggers and cascades by recursion, so a longer chain could overflow the stack.
constexpr std::size_t most_writes = 200;

Value value_at(sqlite3_stmt* statement, int column) {
  const int type = sqlite3_column_type(statement, column);
  if (type == SQLITE_NULL) return {};
  const void* const data = type == SQLITE_BLOB ? sqlite3_column_blob(statement, column)
                                               : sqlite3_column_text(statement, column);
  const auto* const bytes = static_cast<const char*>(data);
  const auto count = static_cast<std::size_t>(sqlite3_column_bytes(statement, column));
  if (bytes == nullptr && count > 0) throw Runaway();
  const std::string_view content(bytes, count);
  if (type == SQLITE_BLOB) return {Value::Kind::blob, sql::blob_literal(content)};
  return {type == SQLITE_TEXT ? Value::Kind::text : Value::Kind::number, std::string(content)};
}

void bind_value(sqlite3_stmt* statement, int at, const Value& value, bool is_typed) {
  const std::string& text = value.text;
  if (value.kind == Value::Kind::null) {
    sqlite3_bind_null(statement, at);
  } else if (value.kind == Value::Kind::blob) {
    std::string bytes;
    for (std::size_t digit = 2; digit + 2 < text.size(); digit += 2)
      bytes += static_cast<char>(std::stoi(text.substr(digit, 2), nullptr, 16));
    sqlite3_bind_blob64(statement, at, bytes.data(), bytes.size(), SQLITE_TRANSIENT);
  } else if (value.kind == Value::Kind::text || is_typed) {
    if (sqlite3_bind_text64(statement, at, text.data(), text.size(), SQLITE_TRANSIENT,
                            SQLITE_UTF8) != SQLITE_OK)
      throw DatabaseError("a value is longer than 1 MB");
  } else if (contains(text, ".")) {
    sqlite3_bind_double(statement, at, std::strtod(text.c_str(), nullptr));
  } else {
    sqlite3_bind_int64(statement, at, std::strtoll(text.c_str(), nullptr, 10));
  }
}

}  // namespace

Database::Database(const Limits& limits) : limits_(limits) {
  restart_clock();
  // So random() gives the same values whenever a script is run.
  sqlite3_randomness(0, nullptr);
  if (sqlite3_open(":memory:", &handle_) != SQLITE_OK) {
    sqlite3_close(handle_);
    throw Runaway();
  }
  sqlite3_hard_heap_limit64(512 << 20);
  sqlite3_limit(handle_, SQLITE_LIMIT_LENGTH, limits.value_bytes);
  sqlite3_limit(handle_, SQLITE_LIMIT_LIKE_PATTERN_LENGTH, 500);
  sqlite3_limit(handle_, SQLITE_LIMIT_ATTACHED, 0);
  sqlite3_db_config(handle_, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
  add_functions(handle_);
  const auto ask = [](void* self, int action, const char* subject, const char*, const char*,
                      const char* trigger) {
    return static_cast<Database*>(self)->authorize(action, subject, trigger);
  };
  sqlite3_set_authorizer(handle_, ask, this);
  const auto is_spent = [](void* context) {
    Database& self = *static_cast<Database*>(context);
    self.budget_ -= std::min<std::uint64_t>(self.budget_, instructions_between_checks);
    return self.budget_ == 0 || std::chrono::steady_clock::now() > self.deadline_ ? 1 : 0;
  };
  sqlite3_progress_handler(handle_, instructions_between_checks, is_spent, this);
}

Database::~Database() { sqlite3_close(handle_); }

int Database::authorize(int action, const char* subject, const char* trigger) {
  if (action == SQLITE_PRAGMA) {
    // The others are about files and memory.
    const bool bears_on_rows = is_one_of(
        subject,
        "foreign_keys defer_foreign_keys recursive_triggers case_sensitive_like "
        "ignore_check_constraints legacy_alter_table table_xinfo table_info cell_size_check");
    return bears_on_rows ? SQLITE_OK : SQLITE_IGNORE;
  }
  if (action == SQLITE_INSERT || action == SQLITE_UPDATE || action == SQLITE_DELETE)
    writes_.insert(subject + std::string(" ") + (trigger == nullptr ? "" : trigger));
  const bool is_barred = (action == SQLITE_ATTACH && !is_opening_file_) ||
                         action == SQLITE_DETACH || action == SQLITE_CREATE_VTABLE ||
                         writes_.size() > most_writes;
  return is_barred ? SQLITE_DENY : SQLITE_OK;
}

void Database::restart_clock(std::chrono::seconds more) {
  deadline_ = std::chrono::steady_clock::now() + limits_.patience + more;
}

void Database::open_file(std::string_view bytes) {
  auto* const copy = static_cast<unsigned char*>(sqlite3_malloc64(bytes.size()));
  if (copy == nullptr) throw Runaway();
  std::memcpy(copy, bytes.data(), bytes.size());
  // These two bytes ask for a write-ahead log, which a database in memory cannot have.
  if (bytes.size() > 19) copy[18] = copy[19] = 1;
  const auto size = static_cast<sqlite3_int64>(bytes.size());
  budget_ = limits_.instructions;
  is_opening_file_ = true;
  const int status =
      sqlite3_deserialize(handle_, "main", copy, size, size,
                          SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_READONLY);
  is_opening_file_ = false;
  if (status != SQLITE_OK) throw DatabaseError(sqlite3_errmsg(handle_));
  run("PRAGMA cell_size_check = ON");
}

Database::Prepared Database::prepare(std::string_view& sql) {
  if (std::chrono::steady_clock::now() > deadline_) throw Runaway();
  writes_.clear();
  sqlite3_stmt* statement = nullptr;
  const char* rest = nullptr;
  const int status =
      sqlite3_prepare_v2(handle_, sql.data(), static_cast<int>(sql.size()), &statement, &rest);
  Prepared prepared(statement, sqlite3_finalize);
  if (status == SQLITE_INTERRUPT || status == SQLITE_NOMEM) throw Runaway();
  if (writes_.size() > most_writes)
    throw DatabaseError("it sets off more than 200 triggers or cascades, which is the limit");
  if (status != SQLITE_OK) throw Rejected(sqlite3_errmsg(handle_));
  sql.remove_prefix(statement == nullptr ? sql.size()
                                         : static_cast<std::size_t>(rest - sql.data()));
  return prepared;
}

bool Database::step(sqlite3_stmt* statement) {
  const int status = sqlite3_step(statement);
  if (status == SQLITE_INTERRUPT || status == SQLITE_NOMEM) throw Runaway();
  if (status != SQLITE_ROW && status != SQLITE_DONE) throw DatabaseError(sqlite3_errmsg(handle_));
  return status == SQLITE_ROW;
}

std::vector<std::string> Database::each_row(std::string_view sql,
                                            const std::function<void(Row)>& receive, double share) {
  std::vector<std::string> names;
  while (!sql.empty()) {
    budget_ = static_cast<std::uint64_t>(static_cast<double>(limits_.instructions) * share);
    const Prepared statement = prepare(sql);
    if (!statement) break;
    if (sqlite3_bind_parameter_count(statement.get()) > 0) {
      const char* const name = sqlite3_bind_parameter_name(statement.get(), 1);
      variable_ = name == nullptr ? "?" : name;
    }
    const int width = sqlite3_column_count(statement.get());
    names.clear();
    for (int column = 0; column < width; ++column) {
      const char* const name = sqlite3_column_name(statement.get(), column);
      names.emplace_back(name == nullptr ? "" : name);
    }
    while (step(statement.get())) {
      Row row;
      row.reserve(names.size());
      for (int column = 0; column < width; ++column)
        row.push_back(value_at(statement.get(), column));
      receive(std::move(row));
    }
  }
  return names;
}

Rows Database::run(std::string_view sql, double share) {
  constexpr std::size_t bytes_for_row = 500;
  Rows result;
  std::size_t bytes = 0;
  const auto keep = [&](Row row) {
    for (const Value& value : row) bytes += sizeof(Value) + value.text.size();
    result.rows.push_back(std::move(row));
    if (result.rows.size() > limits_.rows) throw Runaway(limits_.rows);
    if (bytes > bytes_for_row * limits_.rows) throw Runaway();
  };
  result.columns = each_row(sql, keep, share);
  return result;
}

std::string Database::objection_to(std::string_view sql) {
  budget_ = limits_.instructions;
  try {
    prepare(sql);
    return "";
  } catch (const Rejected& error) {
    return error.what();
  }
}

void Database::insert(const std::string& table, const std::vector<std::string>& columns,
                      const std::function<bool(Row&)>& next) {
  std::set<std::string> typed;
  for (const StoredColumn& column : columns_of(table)) {
    if (sql::affinity_of(lower_case(column.type)) != sql::Affinity::blob)
      typed.insert(lower_case(column.name));
  }
  std::vector<std::string> names;
  std::vector<bool> is_typed;
  for (const std::string& column : columns) {
    names.push_back(sql::quoted_name(column));
    is_typed.push_back(typed.contains(lower_case(column)));
  }
  const std::string text = "INSERT INTO " + sql::quoted_name(table) + " (" +
                           sql::comma_separated(names) + ") VALUES (" +
                           sql::comma_separated(std::vector<std::string>(names.size(), "?")) + ")";
  run("SAVEPOINT \"all rows\"");
  try {
    std::string_view rest = text;
    const Prepared statement = prepare(rest);
    for (Row row; next(row); sqlite3_reset(statement.get())) {
      if (row.size() != names.size())
        throw DatabaseError("a row has " + std::to_string(row.size()) + " values for " +
                            std::to_string(names.size()) + " columns");
      for (std::size_t at = 0; at < row.size(); ++at)
        bind_value(statement.get(), static_cast<int>(at + 1), row[at], is_typed[at]);
      budget_ = limits_.instructions;
      step(statement.get());
    }
  } catch (const DatabaseError&) {
    sqlite3_exec(handle_, "ROLLBACK TO \"all rows\"; RELEASE \"all rows\"", nullptr, nullptr,
                 nullptr);
    throw;
  }
  run("RELEASE \"all rows\"");
}

void Database::insert(const std::string& table, const Rows& rows) {
  auto next = rows.rows.begin();
  insert(table, rows.columns, [&](Row& row) {
    if (next == rows.rows.end()) return false;
    row = *next++;
    return true;
  });
}

std::vector<StoredColumn> Database::columns_of(const std::string& table) {
  std::vector<StoredColumn> columns;
  const auto look_up = [&](const char* column, const char** collation) {
    return sqlite3_table_column_metadata(handle_, nullptr, table.c_str(), column, nullptr,
                                         collation, nullptr, nullptr, nullptr) == SQLITE_OK;
  };
  if (!look_up(nullptr, nullptr)) return columns;
  // Each row has a number, the name, the type, NOT NULL, the default, the key, and how it is
  // hidden.
  for (const Row& row : run("PRAGMA table_xinfo(" + sql::quoted_name(table) + ")").rows) {
    const char* collation = "BINARY";
    look_up(row.at(1).text.c_str(), &collation);
    columns.push_back({row[1].text, row.at(2).text, collation == nullptr ? "BINARY" : collation,
                       row.at(4).text, row.at(6).text != "0"});
  }
  return columns;
}

void Database::enable_triggers(bool are_enabled) {
  sqlite3_db_config(handle_, SQLITE_DBCONFIG_ENABLE_TRIGGER, are_enabled ? 1 : 0, nullptr);
}

void Database::finish_script() {
  // A deferred foreign key may forbid it, and the transaction then stays open with its rows.
  sqlite3_exec(handle_, "COMMIT", nullptr, nullptr, nullptr);
  sqlite3_db_config(handle_, SQLITE_DBCONFIG_ENABLE_FKEY, 0, nullptr);
  enable_triggers(false);
}

}  // namespace joinlab::database
