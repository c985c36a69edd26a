// The tables that CREATE and ALTER statements define, with their columns and keys.
#pragma once

#include <optional>
#include <set>

#include "sql/columns.hpp"

namespace joinlab::sql {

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
  /// For a view or CREATE TABLE AS, its place among the script's `selects`.
  std::optional<std::size_t> select;
  /// The table of which it is a partition.
  std::optional<std::size_t> whole;
  /// A module such as FTS keeps the data of a virtual table in it.
  bool is_shadow = false;
  bool is_dropped = false;
  /// Another table was renamed to its name.
  bool is_replaced = false;

  /// Whether a reading of the schema has a hyperedge for it.
  bool is_relation() const { return !select && !whole && !is_shadow && !is_replaced; }
};

/// Whether FTS or R*Tree would keep the data of one of the virtual tables in a table of that name.
/// All are in lower case.
bool is_shadow_name(std::string_view name, const std::set<std::string>& virtual_tables);

/// Each call takes the words of a statement and the first word of the table's name, and throws
/// Fault.
class Schema {
 public:
  /// `nullptr` if it is not defined.
  const Table* table_named(const Name& schema, const Name& name) const;
  /// Whether the name alone, without its schema, means another table.
  bool is_hidden(const Name& schema, const Name& name) const;
  const Table* table_at(const Words& words, std::size_t name) const;

  /// If a later statement has renamed the table, this one has only its earlier name.
  Table last_known(const Words& words, std::size_t name) const;

  /// See `portable_table`.
  void create(const Words& words, std::size_t name, bool takes_any_type);
  /// Returns whether the table's columns or its name have changed.
  bool alter(const Words& words, std::size_t name);
  void drop(const Words& words, std::size_t name);
  /// Takes CREATE DOMAIN. `resolve_domain` then gives a column of that domain its type.
  void add_domain(const Words& words);
  void resolve_domain(ColumnTraits& traits) const;
  /// Returns the table's number. It is new, and takes the place of any other of that name.
  std::size_t define(const Words& words, std::size_t name);
  /// The same, but a table of that name stays as it is.
  std::size_t mention(const Words& words, std::size_t name);
  /// Marks the shadows of virtual tables, and gives the foreign keys of partitions to their table.
  void finish();

  /// Its table, if it is a partition. Else itself.
  const Table& whole_of(const Table& table) const;

  /// In the order in which they were first named.
  std::vector<Table> tables;
  /// In lower case.
  std::set<std::string> virtual_tables;

 private:
  void add_elements(const Words& words, std::size_t name, bool takes_any_type);
  void rename(std::size_t table, const Name& name);
  void attach(std::size_t partition, const Table* table);

  std::multimap<std::string, std::size_t> by_name_;
  std::map<std::string, std::string> domains_;
  /// By LIKE, INHERITS and PARTITION OF.
  std::size_t copied_columns_ = 0;
};

}  // namespace joinlab::sql
