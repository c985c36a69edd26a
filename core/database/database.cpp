#include "database/database.hpp"

#include <sqlite3.h>

#include <algorithm>
#include <cstring>

#include "sql/syntax/words.hpp"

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

int authorize(void* /*context*/, int action, const char*, const char*, const char*, const char*) {
  const bool is_barred = action == SQLITE_ATTACH || action == SQLITE_DETACH ||
                         action == SQLITE_PRAGMA || action == SQLITE_CREATE_VTABLE;
  return is_barred ? SQLITE_DENY : SQLITE_OK;
}

Value value_at(sqlite3_stmt* statement, int column) {
  const int type = sqlite3_column_type(statement, column);
  if (type == SQLITE_NULL) return {};
  const unsigned char* const bytes = sqlite3_column_text(statement, column);
  const auto count = static_cast<std::size_t>(sqlite3_column_bytes(statement, column));
  if (bytes == nullptr && count > 0) throw Runaway();
  if (type != SQLITE_BLOB)
    return {type == SQLITE_TEXT ? Value::Kind::text : Value::Kind::number,
            std::string(bytes, bytes + count)};
  std::string digits = "0x";
  for (std::size_t at = 0; at < count; ++at)
    digits += {"0123456789abcdef"[bytes[at] / 16], "0123456789abcdef"[bytes[at] % 16]};
  return {Value::Kind::text, digits};
}

}  // namespace

Database::Database(std::chrono::seconds patience)
    : deadline_(std::chrono::steady_clock::now() + patience) {
  if (sqlite3_open(":memory:", &handle_) != SQLITE_OK) {
    sqlite3_close(handle_);
    throw Runaway();
  }
  sqlite3_hard_heap_limit64(256 << 20);
  sqlite3_limit(handle_, SQLITE_LIMIT_LENGTH, 200'000);
  sqlite3_limit(handle_, SQLITE_LIMIT_LIKE_PATTERN_LENGTH, 500);
  sqlite3_limit(handle_, SQLITE_LIMIT_ATTACHED, 0);
  sqlite3_set_authorizer(handle_, authorize, nullptr);
  const auto is_spent = [](void* context) {
    Database& self = *static_cast<Database*>(context);
    self.budget_ -= std::min<std::uint64_t>(self.budget_, instructions_between_checks);
    return self.budget_ == 0 || std::chrono::steady_clock::now() > self.deadline_ ? 1 : 0;
  };
  sqlite3_progress_handler(handle_, instructions_between_checks, is_spent, this);
}

Database::~Database() { sqlite3_close(handle_); }

Rows Database::run(const std::string& sql, std::uint64_t budget) {
  constexpr std::size_t most_rows = 300'000;
  constexpr std::size_t most_bytes = 150'000'000;
  budget_ = budget;
  sqlite3_stmt* prepared = nullptr;
  int status = sqlite3_prepare_v2(handle_, sql.c_str(), -1, &prepared, nullptr);
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement(prepared, sqlite3_finalize);
  Rows result;
  const int width = sqlite3_column_count(prepared);
  for (int column = 0; column < width; ++column) {
    const char* const name = sqlite3_column_name(prepared, column);
    result.columns.emplace_back(name == nullptr ? "" : name);
  }
  std::size_t bytes = 0;
  while ((status == SQLITE_OK || status == SQLITE_ROW) &&
         (status = sqlite3_step(prepared)) == SQLITE_ROW) {
    Row& row = result.rows.emplace_back();
    row.reserve(result.columns.size());
    for (int column = 0; column < width; ++column)
      bytes += sizeof(Value) + row.emplace_back(value_at(prepared, column)).text.size();
    if (result.rows.size() > most_rows || bytes > most_bytes) throw Runaway();
  }
  if (status == SQLITE_INTERRUPT || status == SQLITE_NOMEM) throw Runaway();
  if (status != SQLITE_DONE) throw DatabaseError(sqlite3_errmsg(handle_));
  return result;
}

void Database::insert(const std::string& table, const Rows& rows) {
  constexpr std::size_t batch = 200;
  std::string start;
  for (const std::string& column : rows.columns)
    start += (start.empty() ? "INSERT INTO " + table + " (" : ", ") + sql::quoted_name(column);
  for (std::size_t first = 0; first < rows.rows.size(); first += batch) {
    std::string sql = start + ") VALUES ";
    for (std::size_t at = first; at < std::min(first + batch, rows.rows.size()); ++at) {
      sql += at == first ? "(" : ", (";
      for (const Value& value : rows.rows[at]) sql += value.as_sql() + ",";
      sql.back() = ')';
    }
    run(sql);
  }
}

}  // namespace joinlab::database
