// Walks the tree of one statement and makes its blocks. `block.cpp` has the clauses,
// `block_sources.cpp` FROM, and `block_names.cpp` the expressions.
#pragma once

#include <deque>

#include "sql/scope.hpp"
#include "sql/syntax/parser.hpp"

namespace joinlab::sql {

class SelectReader {
 public:
  /// `columns_left` is how many more columns the statements of the script may copy or compare.
  SelectReader(Script& script, std::size_t select, std::size_t& columns_left);

  /// Adds the statement's blocks, and returns the columns of its result.
  Columns read(std::vector<Block>& blocks);

 private:
  Columns read_select(const Node& select, Scope* outer, const std::string& title);
  void read_with(const Node& clause, Scope& scope);
  Columns read_block(const Node& select, Scope& scope);
  /// Where nothing can name the columns of the result, `*` need not be expanded.
  Columns read_targets(const Node& targets, Scope& scope, bool expands_stars);
  /// These two are in selection.cpp. `from` is the word FROM.
  void trace_entries(const Node& select, Scope& scope, std::size_t from) const;
  static bool ignores_duplicates(const Node& select);
  void read_conditions(const Node& clause, Scope& scope, Range sources);
  void read_condition(const Node& node, Scope& scope, Range sources);
  /// Adds the equalities that hold in every branch of an OR, and returns whether there are any.
  bool add_common_equalities(const Node& node, Block& block, std::size_t first_use, Range words);
  Range words_of_condition(const Node& node) const;

  /// `cursor` is a word at or before the entry's first, and moves on to the one after its last.
  void add_sources(const Node& item, Scope& scope, std::size_t& cursor);
  Source table_source(const Node& table, Scope& scope);
  Source derived_source(const Node& item, Scope& scope, std::size_t cursor);
  /// Returns the sources under the entry, which start at `first`.
  Range read_joins(const Node& item, Scope& scope, std::size_t first);
  /// The databases disagree on whether USING and NATURAL see the sources before `first`.
  void check_comma(const Name& column, std::size_t first, std::size_t word, Scope& scope);
  void merge_columns(const Name& name, Range left, Range right, std::size_t word, Scope& scope);

  /// A table with no definition has at least the columns that are named with its alias.
  void learn_columns(const Node& select, Scope& scope);
  /// A column is looked for in `sources` first. Names in `outputs` are no columns of a table.
  void read_expression(const Node& node, Scope& scope, Range sources,
                       const Columns* outputs = nullptr);
  void resolve(const Node& reference, Scope& scope, Range sources);
  /// PostgreSQL passes over a column whose name differs in case, and may find an outer one.
  void check_spelling(const Name& name, Slot found, Scope& owner, Range words);
  void resolve_qualified(const std::vector<Name>& names, Range words, Scope& scope);
  void use(Slot slot, Range words, Scope& scope, Scope& owner);
  bool takes_as_string(std::size_t word, Scope& scope, bool is_no_column);
  void leave_unplaced(const Name& name, std::size_t word, Scope& scope, bool lacks_schema);

  /// Throws Fault once there are none left.
  void spend_columns(std::size_t count, std::size_t word);
  Slot add_column(Scope& owner, std::size_t source, const Name& name, std::size_t word);

  /// Such as “a.x < b.y” in line 3.
  std::string cited(Range words) const;
  std::string line_of(std::size_t word) const { return script_.line_of(words_(word).place.start); }

  Script& script_;
  std::size_t select_;
  std::size_t& columns_left_;
  Words& words_;
  const Tree tree_;
  std::deque<Block> blocks_;
  std::map<const Block*, std::vector<std::string>> unplaced_;
  bool quotes_names_ = false;
  /// How often a name was found to be no single column.
  std::size_t untraced_names_ = 0;
  /// The last word that was taken for a string, and the first one of its list.
  Range last_list_{0, SIZE_MAX - 2};
  /// These hold for all blocks of the statement.
  std::string obstacle_;
  std::string doubt_;
};

}  // namespace joinlab::sql
