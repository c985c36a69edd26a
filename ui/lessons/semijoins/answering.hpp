// A query being answered: what SQLite did to its rows, cut into the steps of the lesson.
#pragma once

#include "database/evaluation.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// The document's SQL or rule, or the natural join of its hyperedges. Throws std::invalid_argument
/// or ReadError beyond the limits of a query.
sql::Query query_for(const Model& model);

/// The given tree or else the model's, in the given root or else in one that makes it shallow.
/// Requires an α-acyclic hypergraph.
JoinForest tree_for(const RunInput& input);

struct Beat {
  /// A `look` shows what a statement compares, and the removals after it what it does. `stuck` is
  /// where the semijoins of a cyclic query end, unless each `bag` has got its table.
  enum class Kind { intro, note, bag, look, removal, stuck, join, answer, sizes };

  Kind kind;
  /// Among the notes, the sources, the effects or the joins.
  std::size_t item = 0;
  /// For a removal, a part of the effect's `gone`.
  std::size_t first = 0;
  std::size_t end = 0;

  bool has_effect() const { return kind == Kind::look || kind == Kind::removal; }
  bool is_after_semijoins() const { return kind >= Kind::join; }
};

class Answering {
 public:
  /// Throws as `query_for` and `database::evaluate` do.
  explicit Answering(const RunInput& input);
  Answering(const Answering&) = delete;
  Answering& operator=(const Answering&) = delete;

  const Model& model;
  const sql::Query query;
  /// None if the query is cyclic.
  const std::optional<JoinForest> forest;
  const database::Evaluation evaluation;
  /// A cyclic query has one only with bags.
  const std::optional<sql::SourceTree>& tree = evaluation.tree;
  std::vector<Beat> beats;

  /// The tables of the bags count as sources, after the query's own.
  std::size_t source_count() const { return evaluation.sheets.size(); }
  bool is_bag(std::size_t source) const { return source >= query.edges.size(); }
  bool has_bags() const { return source_count() > query.edges.size(); }
  /// Its hyperedge, or for a bag a node.
  Thing thing_of(std::size_t source) const;
  std::string name_of(std::size_t source) const;
  /// As `Model::mention`.
  Rich mention(std::size_t source) const;
  Color color_of(std::size_t source) const;
  /// The steps that fill the bags follow one another from here. It is 0 without bags.
  std::size_t first_bag_step() const { return first_bag_step_; }
  bool is_filled(std::size_t source, std::size_t step) const {
    return !is_bag(source) || step + query.edges.size() >= first_bag_step_ + source;
  }
  const database::Rows& rows(std::size_t source) const { return evaluation.sheets[source].table; }
  /// Null unless that step is about one.
  const database::Effect* effect_at(std::size_t step) const;
  /// Along the tree, or for a cyclic query in the written order.
  const std::vector<database::JoinSize>& joins() const {
    return tree ? evaluation.along_tree : evaluation.as_written;
  }

  /// The step in which the row goes, or SIZE_MAX.
  std::size_t going_of(std::size_t source, std::size_t row) const { return goings_[source][row]; }
  std::size_t rows_left(std::size_t source, std::size_t step) const;
  /// Of both tables of each semijoin up to that step.
  std::size_t rows_touched(std::size_t step) const { return touched_[step]; }
  std::size_t depth() const;

  std::vector<VertexId> shared(std::size_t source, std::size_t other) const;
  /// For each column of the source's rows, its vertex or `none`.
  const std::vector<VertexId>& vertices_of(std::size_t source) const { return vertices_[source]; }
  /// The columns of a source that the step's statement compares or filters.
  std::vector<std::size_t> columns_at(std::size_t source, std::size_t step) const;
  /// Where the query says what the step does.
  std::vector<sql::Place> places_at(std::size_t step) const;
  /// "The rows are made up", with names if only some are, or nothing.
  Rich made_up_note() const;

 private:
  void add_beats(std::size_t effect);

  std::vector<std::vector<std::size_t>> goings_;
  std::vector<std::vector<VertexId>> vertices_;
  std::vector<std::size_t> touched_;
  std::size_t first_bag_step_ = 0;
};

/// A source has fewer than 2¹⁹ rows.
inline Thing row_thing(std::size_t source, std::size_t row) {
  return {Thing::Kind::row, static_cast<std::uint32_t>(source << 19 | row)};
}
inline std::size_t source_of(Thing row) { return row.id >> 19; }
inline std::size_t row_of(Thing row) { return row.id & ((1U << 19) - 1); }

}  // namespace joinlab::ui
