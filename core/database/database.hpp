// SQLite in memory. It can reach no file and load no extension, and each statement has a budget.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <stdexcept>

#include "database/rows.hpp"

struct sqlite3;

namespace joinlab::database {

/// With SQLite's own message.
class DatabaseError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Runaway : public DatabaseError {
 public:
  Runaway() : DatabaseError("it takes too long or too much memory, and was stopped") {}
};

class Database {
 public:
  /// In instructions of SQLite's machine, so that a statement fares alike on every device.
  static constexpr std::uint64_t usual_budget = 20'000'000;

  /// Once `patience` has passed, all statements are stopped.
  explicit Database(std::chrono::seconds patience = std::chrono::seconds(6));
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  /// One statement. Throws DatabaseError, or Runaway also for more than 300,000 rows.
  Rows run(const std::string& sql, std::uint64_t budget = usual_budget);
  /// Adds rows to a table. Its name is quoted.
  void insert(const std::string& table, const Rows& rows);

 private:
  sqlite3* handle_ = nullptr;
  std::uint64_t budget_ = 0;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace joinlab::database
