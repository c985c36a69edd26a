// A hypergraph with what every lesson needs to talk about it: labels, colours and classes.
#pragma once

#include <optional>
#include <span>

#include "database/rows.hpp"
#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/analysis/analysis.hpp"
#include "joinlab/hypergraph/names.hpp"
#include "joinlab/widths/widths.hpp"
#include "sql/read.hpp"
#include "text/rich.hpp"

namespace joinlab::ui {

using Things = std::vector<Thing>;

template <class Range>
Things things_of(const Range& ids) {
  return Things(ids.begin(), ids.end());
}

/// "α", "Berge".
const char* class_label(Class of);

class Model {
 public:
  Model(NamedHypergraph named, IdMap<EdgeId, Color> colors);

  /// The SQL whose hypergraph it is, id for id, or null.
  std::shared_ptr<const sql::Outcome> sql;
  /// The same for a rule.
  std::shared_ptr<const Rule> rule;
  database::GivenRows rows;
  /// The text of a decomposition that the user wants checked, or "".
  std::string decomposition;

  /// Whether it was read from SQL or from a rule.
  bool has_query() const { return sql || rule; }
  const NamedHypergraph& named() const { return named_; }
  const Hypergraph& graph() const { return named_.graph; }
  /// Whether its hyperedges are distinct pairs.
  bool is_graph() const { return is_graph_; }

  /// These are worked out on the first call, as a hypergraph that is too large needs none of them.
  /// There is no forest if the hypergraph is not α-acyclic.
  const std::optional<JoinForest>& forest() const;
  const Pruning& pruning() const;
  bool is(Class of) const;
  const Analysis& analysis() const;
  /// What a search finds that is too short to hold the page up. Stored steps depend on it.
  const Widths& widths() const;

  /// These take a vertex or a hyperedge. A label is a name that is short enough to draw.
  std::string name(Thing thing) const;
  const std::string& label(Thing thing) const;
  Color color(EdgeId edge) const { return colors_[edge]; }

  /// The label as a part of a table or formula.
  Rich mention(Thing thing) const;
  /// The label as a part of a sentence, where a bare number needs its noun.
  Rich operator()(Thing thing) const;

  /// "a b c +4", for a picture or a table. It is about `characters` long at most, but names the
  /// first `least` things in any case.
  Rich list(const Things& things, std::size_t characters, std::size_t least = 1) const;
  /// "{a, b, c}" and "a, b and c", for a sentence. They name up to `most_named` things, and only of
  /// more they count some.
  Rich set(const Things& things) const;
  Rich prose(const Things& things) const;
  static constexpr std::size_t most_named = 12;
  /// A set that is about `characters` long at most. It too never counts a single thing.
  Rich set(const Things& things, std::size_t characters) const;

  /// Why the obstruction is one, in the user's names.
  Rich reason(const Obstruction& obstruction) const;

 private:
  std::size_t count_fitting(const Things& things, std::size_t characters) const;
  /// How many of the things a text names before it says "and 2 more".
  std::size_t count_named(const Things& things, std::size_t characters) const;

  NamedHypergraph named_;
  IdMap<EdgeId, Color> colors_;
  std::vector<std::string> vertex_labels_;
  std::vector<std::string> edge_labels_;
  bool is_graph_;
  mutable std::optional<std::optional<JoinForest>> forest_;
  mutable std::optional<Pruning> pruning_;
  mutable std::optional<std::array<bool, all_classes.size()>> classes_;
  mutable std::optional<Analysis> analysis_;
  mutable std::optional<Widths> widths_;
};

template <class Id>
std::vector<std::string> all_names(const Names<Id>& names) {
  std::vector<std::string> all;
  for (const Id id : IdRange<Id>(names.size())) all.emplace_back(names[id]);
  return all;
}

}  // namespace joinlab::ui
