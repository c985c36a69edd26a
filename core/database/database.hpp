// SQLite in memory. It can reach no file and load no extension, and each statement has a budget.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <set>
#include <stdexcept>
#include <utility>

#include "database/rows.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace joinlab::database {

/// With SQLite's own message.
class DatabaseError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// SQLite has not started on the statement, as it does not know its grammar or one of its names.
class Rejected : public DatabaseError {
 public:
  using DatabaseError::DatabaseError;
};

class Runaway : public DatabaseError {
 public:
  Runaway() : DatabaseError("it takes too long or too much memory, and was stopped") {}
  explicit Runaway(std::size_t most_rows)
      : DatabaseError("it gives more than " + std::to_string(most_rows) +
                      " rows, which is the limit") {}
};

/// The defaults are the page's, which must not hang.
struct Limits {
  /// Of SQLite's machine for one statement, so that a statement fares alike on every device.
  std::uint64_t instructions = 40'000'000;
  /// Of a result.
  std::size_t rows = 300'000;
  /// For all statements together.
  std::chrono::seconds patience{6};
  /// Of one text or blob. Searching in one cannot be stopped.
  int value_bytes = 1'000'000;
};

inline constexpr Limits batch_limits{200'000'000, 2'000'000, std::chrono::seconds(60)};

struct StoredColumn {
  std::string name;
  std::string type;
  std::string collation;
  /// As SQL, or empty.
  std::string default_value;
  bool is_generated = false;
};

class Database {
 public:
  explicit Database(const Limits& limits = {});
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  /// Makes the bytes of a database file its content, to be read only.
  void open_file(std::string_view bytes);

  /// Runs the statements with a `share` of the budget each, and gives the rows of the last. Throws
  /// DatabaseError.
  Rows run(std::string_view sql, double share = 1);
  /// The same for any number of rows, which it does not keep. Returns the names of the columns.
  std::vector<std::string> each_row(std::string_view sql, const std::function<void(Row)>& receive,
                                    double share = 1);
  /// A variable such as @k that a statement has had since the last call, or "". It counts as NULL.
  std::string take_variable() { return std::exchange(variable_, {}); }
  /// Why SQLite would reject the statement, or "". It is not run.
  std::string objection_to(std::string_view sql);

  /// Adds all the rows that `next` gives until it returns false, or none. A column with a type
  /// converts a number from its text, so that 3.10 stays 3.10 in a column of text.
  void insert(const std::string& table, const std::vector<std::string>& columns,
              const std::function<bool(Row&)>& next);
  void insert(const std::string& table, const Rows& rows);

  /// None for a view, or if there is no such table.
  std::vector<StoredColumn> columns_of(const std::string& table);
  void enable_triggers(bool are_enabled);
  /// Keeps the work of a transaction that is still open, and stops triggers and foreign keys.
  void finish_script();
  /// The time allowed starts anew, with `more` added.
  void restart_clock(std::chrono::seconds more = {});

 private:
  using Prepared = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

  /// Takes one statement off the text. It is null if there is only a comment.
  Prepared prepare(std::string_view& sql);
  /// Returns whether there is a row.
  bool step(sqlite3_stmt* statement);
  int authorize(int action, const char* subject, const char* trigger);

  sqlite3* handle_ = nullptr;
  Limits limits_;
  std::uint64_t budget_ = 0;
  std::chrono::steady_clock::time_point deadline_;
  /// The tables that the statement being prepared writes to, each with the trigger that does it.
  std::set<std::string> writes_;
  std::string variable_;
  /// SQLite does that by an ATTACH of its own.
  bool is_opening_file_ = false;
};

}  // namespace joinlab::database
