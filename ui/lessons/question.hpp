// What a student is asked before a step, and the questions that several lessons share.
#pragma once

#include <functional>

#include "lessons/step.hpp"

namespace joinlab::ui {

/// A choice where an algorithm is free. Each lesson gives the two things their meaning.
using Move = std::pair<Thing, Thing>;
/// The choices that a run makes first.
using Script = std::vector<Move>;

/// As saved files hold it: two words for each move, such as "v0 e2", "e1 -" or "e0 o3".
std::string script_text(const Script& script);
/// Throws std::invalid_argument.
Script script_from(const std::string& text);

inline Thing option(std::size_t position) {
  return {Thing::Kind::option, static_cast<std::uint32_t>(position)};
}
inline bool has(const Things& things, Thing thing) {
  return std::find(things.begin(), things.end(), thing) != things.end();
}

/// It refers to its run, and must not outlive it.
struct Question {
  /// With `one`, any one of the right things will do. With `all`, it takes just these.
  enum class Form { one, all };

  Form form;
  Rich prompt;
  /// What it asks about.
  Things about;
  /// The vertices or hyperedges that can be picked.
  Things candidates;
  Things right;
  /// Why a wrong thing does not belong. With `all`, also why a right one must not be left out.
  std::function<Rich(Thing)> explain;
  /// Answers in words. Each is `option(position)`.
  std::vector<std::string> options;
  /// For a right answer, the script of the run that takes it. Empty if the run has only one way.
  std::function<Script(Thing)> follow;
  /// For candidates that are neither vertices nor hyperedges: each one's name, and a phrase for
  /// all.
  std::function<std::string(Thing)> name;
  Rich among;
  /// What is out of play, though the step before may still show it lit.
  Things gone;
  /// Nodes whose places in the tree would give the answer away. They are picked in the hypergraph.
  Things unplaced;
  /// Every candidate is right, so it is a choice and counts for no score.
  bool is_free = false;
  /// For "Pick …", with `all`.
  std::string wanted = "all of them";
  /// For the Variables panel, where those of the step before would mislead.
  std::vector<Rich> values;
};

/// The hyperedges that are not empty, but for one.
Things other_edges(const Hypergraph& graph, EdgeId left_out = none<EdgeId>);

/// The first of the vertices that the hyperedge lacks, or `none`.
VertexId first_lacking(const Hypergraph& graph, std::span<const VertexId> vertices, EdgeId edge);

/// A choice between sentences, with one explanation for all the wrong ones.
Question verdict_question(Rich prompt, std::vector<std::string> options, std::size_t right,
                          const Rich& why, Things about = {});

/// Which hyperedges of the family hold all of one. `family` has the model's ids, and must outlive
/// the question.
Question supersets_question(const Model& model, const Hypergraph& family, EdgeId edge,
                            bool are_separators = false);

/// Which edges of the union join graph a hyperedge gets across a separator. `earlier` holds those
/// that it has already.
Question joins_question(const Model& model, EdgeId edge, const std::vector<VertexId>& separator,
                        const Things& right, std::span<const EdgePair> earlier);

}  // namespace joinlab::ui
