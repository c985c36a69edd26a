// What a text of SQL defines: its tables, its rows and its queries.
#pragma once

#include <map>

#include "joinlab/formats/reading.hpp"
#include "sql/syntax/dialects.hpp"

namespace joinlab::sql {

inline constexpr std::size_t longest_sql = 4'000'000;
inline constexpr std::size_t most_columns = 2000;

struct Column {
  Name name;
  Place place;
  ColumnTraits traits;
};

/// Finds a name as it is quoted, or else in any case.
class Columns {
 public:
  static constexpr std::size_t none = SIZE_MAX;

  std::size_t find(const Name& name) const;
  /// Throws Fault beyond `most_columns`.
  std::size_t add(Column column);
  /// As `t(a, b)` does. If there are more names than columns, they are added.
  void rename(const std::vector<Name>& names);

  const Column& operator[](std::size_t at) const { return all_[at]; }
  std::size_t size() const { return all_.size(); }
  auto begin() const { return all_.begin(); }
  auto end() const { return all_.end(); }

  /// Whether there are no others. Without a table's definition, only some are known.
  bool are_complete = false;

 private:
  std::vector<Column> all_;
  std::multimap<std::string, std::size_t> by_name_;
};

struct ForeignKey {
  std::vector<Name> columns;
  Name schema;
  Name table;
  /// Empty for that table's primary key.
  std::vector<Name> targets;
  Place place;
};

struct Table {
  /// Empty if it is not given.
  Name schema;
  Name name;
  Place place;
  Columns columns;
  std::vector<Name> key;
  std::vector<ForeignKey> foreign_keys;
  /// For a view, its place among the script's `selects`.
  std::optional<std::size_t> select;
  /// Whether an INSERT has named it.
  bool has_rows = false;
};

struct Insertion {
  std::size_t table;
  /// See `portable_insertion`.
  Words words;
  /// "OR IGNORE", "OR REPLACE" or nothing.
  std::string on_conflict;
};

/// A query, or the query of a view.
struct Select {
  Words words;
  /// Of the view.
  std::optional<std::size_t> table;
  std::vector<Name> column_names;
};

/// An error in a schema that came as a text of its own.
class SchemaError : public ReadError {
 public:
  explicit SchemaError(const ReadError& error) : ReadError(error) {}
};

class Script {
 public:
  /// Both are decoded. `schema` may be empty, and its queries are left out. Throws ReadError.
  Script(std::string_view schema, std::string_view text);

  /// `nullptr` if it is not defined.
  const Table* table_named(const Name& schema, const Name& name) const;
  /// Such as "line 3", or "line 3 of the schema".
  std::string line_of(std::size_t offset) const;
  /// Adds "Line 3, column 4: …" and then what follows from the fault to the notices.
  void note(const Fault& fault, const std::string& consequence);
  [[noreturn]] void fail(const Fault& fault) const;

  /// The schema, and then the text.
  std::string text;
  std::vector<Table> tables;
  std::vector<Insertion> insertions;
  std::vector<Select> selects;
  std::vector<std::string> notices;

 private:
  void add(const Statement& statement);
  void add_table(const Statement& statement);
  void add_view(const Statement& statement);
  void add_insertion(const Statement& statement);
  /// Scripts that may run twice empty each table before they fill it.
  bool only_clears_new_table(const Words& words) const;
  /// The table whose name starts at that word. It is added if it is new, and emptied if `anew`.
  std::size_t table_at(const Words& words, std::size_t first, bool anew);
  std::pair<std::size_t, std::size_t> line_and_column(std::size_t offset) const;

  std::size_t text_start_;
  std::vector<std::size_t> line_starts_{0};
  std::multimap<std::string, std::size_t> by_name_;
};

}  // namespace joinlab::sql
