// The names that one SELECT can see, and how a column's name finds its table.
#pragma once

#include "sql/block.hpp"

namespace joinlab::sql {

struct Scope {
  static constexpr std::size_t most_notices = 8;

  Scope* outer = nullptr;
  /// Null where there is only a WITH clause or a set operation.
  Block* block = nullptr;
  /// While a subquery in FROM is read that may not see the other entries.
  bool is_sealed = false;
  /// WITH queries by their names in lower case.
  std::map<std::string, Columns> withs;
  Range with;
  /// The columns that USING or NATURAL has merged into others.
  std::set<Slot> merged;
  /// Joins with an alias, by that name in lower case, as ranges of sources.
  std::map<std::string, Range> joins;
  /// The one being read, if any.
  Condition* condition = nullptr;

  /// Whether it is in `a = b`, with a column on each side.
  bool reads_equality = false;

  Range all() const { return {0, block->sources.size()}; }
  /// The source or the sources of that alias. Empty if there is none.
  Range named(const Name& alias) const;

  struct Search {
    std::vector<Slot> found;
    /// The sources of which not all columns are known.
    std::vector<std::size_t> open;
  };
  Search search(const Name& column, Range sources) const;

  /// Each sentence once, and only the first few.
  void note(const std::string& notice) const;
  void obstruct(const std::string& obstacle) const;
  void reject(Fault fault) const;
  /// The cause is what cannot be told, such as "which table has the column x".
  void lack_schema(Fault question) const;
  bool has_enough_notices() const { return block->notices.size() > most_notices; }
};

}  // namespace joinlab::sql
