// One SELECT with its FROM and WHERE, and each of its names traced to a table's column.
#pragma once

#include <set>

#include "sql/script.hpp"

namespace joinlab::sql {

inline constexpr std::size_t most_sources = 500;

/// An entry of FROM.
struct Source {
  Name alias;
  /// Null for a subquery, a WITH query, a function or a table that is not defined.
  const Table* table = nullptr;
  /// As written, if it is a table or a view.
  std::optional<Name> relation;
  Columns columns;
  /// With and without the alias.
  Range words;
  Range body;
  bool renames_columns = false;

  /// It is no subquery, and no view.
  bool is_table() const { return relation && (table == nullptr || !table->select); }
};

struct Slot {
  std::size_t source;
  std::size_t column;

  bool operator==(const Slot&) const = default;
  bool operator<(const Slot& other) const {
    return source != other.source ? source < other.source : column < other.column;
  }
};

struct Use {
  Slot slot;
  Range words;
  bool is_in_subquery = false;
};

struct Equality {
  Slot left;
  Slot right;
  Range words;
  /// It stands in every branch of an OR.
  bool is_under_or = false;
};

/// A part of WHERE or ON under AND, other than an equality of two tables' columns.
struct Condition {
  Range words;
  std::set<std::size_t> sources;
  /// A subquery in it has a column that may belong to any of them.
  bool is_uncertain = false;
};

/// The select list, and what else stands outside FROM and WHERE.
struct Selection {
  struct Entry {
    Range words;
    /// The sources whose columns a star stands for.
    Range starred;
    bool is_column = false;
    bool has_as = false;
  };

  std::vector<Entry> entries;
  /// From the word FROM to the end of WHERE.
  Range joins;
  /// The columns that the entries and GROUP BY name.
  std::set<Slot> head;
  /// Without the schema, it may lack some.
  bool is_head_complete = true;
  /// It has DISTINCT and computes no aggregate, so it does not matter how often a row is joined.
  bool ignores_duplicates = false;
  /// Each name in it is traced to its column, so FROM and WHERE can be written in another way.
  bool is_traced = true;
};

struct Block {
  /// In `Script::selects`.
  std::size_t select = 0;
  std::size_t first_word = 0;
  /// Such as "subquery" or "WITH totals".
  std::string title;
  /// It is no subquery of an expression, and no WITH query.
  bool is_main = false;

  std::vector<Source> sources;
  std::vector<Use> uses;
  std::vector<Equality> equalities;
  std::vector<Condition> conditions;
  /// The WITH clause, as far as this block sees it.
  Range with;
  /// The plain columns of GROUP BY.
  std::set<Slot> grouped;
  Selection selection;

  /// Sentences on what its hypergraph does not capture.
  std::vector<std::string> notices;
  /// Why no semijoin program is sure to give its answer, as the end of a sentence, or empty.
  std::string obstacle;
  /// The same for a doubt that running the program can settle: the databases differ on a name.
  std::string doubt;
  /// A join that cannot be read without the schema. Its hypergraph may then be of any class.
  std::optional<Fault> unknown_join;
  /// A name that no database would accept. It harms no other block.
  std::optional<Fault> fault;

  const Column& column_at(Slot slot) const { return sources[slot.source].columns[slot.column]; }
  /// `alias.column`, in quotes.
  std::string qualified_name(Slot slot) const {
    return sources[slot.source].alias.written() + "." + column_at(slot).name.written();
  }
};

/// The blocks that have a FROM, in the order of the text, but those of views last. It gives the
/// views their columns, and makes strings of double-quoted words that are no columns. Throws Fault.
std::vector<Block> blocks_of(Script& script);

}  // namespace joinlab::sql
