// The Bachman diagram at any stage of Algorithm 4. A node appears where it stands in the end.
#pragma once

#include "joinlab/gamma/bachman.hpp"
#include "lessons/lesson.hpp"
#include "lessons/pictures/set_picture.hpp"
#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {

using bachman_event::Placed;

inline constexpr View::Switch label_switch{
    .title = "Labels",
    .labels = {"Simplified", "Full"},
    .tips =
        {"Each vertex stands only in the smallest node that holds it, as the algorithm stores it",
         "Each node shows its whole set"},
    .starts_at_second = true};
inline constexpr View diagram_view{"diagram", "Bachman diagram",
                                   "An arrow leads to a subset with no node in between",
                                   View::Control::none, &label_switch};

/// The definition, with which both lessons that build the diagram open.
inline constexpr const char* nodes_definition =
    "A Bachman diagram has a node for each hyperedge and each non-empty intersection of "
    "hyperedges.";
inline constexpr const char* arrows_definition =
    "An arrow leads from a set to a subset if no node lies between them.";

/// For the finished diagram, while it is shown faintly.
inline constexpr const char* goal_title = "Bachman diagram (the goal)";

/// The diagram after some of the recorded events.
struct BachmanStage {
  struct Node {
    /// The inverses of ψ and φ.
    Things vertices;
    Things edges;
    /// The first node that got an arc to it, or `none`.
    BachmanNode above = none<BachmanNode>;
    /// While `edges` is empty, two hyperedges whose intersection it is.
    Things sources;
  };

  BachmanDiagram diagram;
  IdMap<BachmanNode, Node> nodes;

  explicit BachmanStage(const Hypergraph& graph);
  void apply(const Placed& event);
  /// A hyperedge that holds all of the node's set.
  Thing holder_of(BachmanNode node) const;
};

class BachmanStages {
 public:
  /// Runs Algorithm 4. If the pruning got stuck, there are no events.
  BachmanStages(const Model& model, const Pruning& pruning, bool has_full_labels);

  const std::vector<Placed>& events() const { return events_; }
  /// The stage after that many events.
  BachmanStage stage(std::size_t count) const;
  /// 𝕍: the vertices that the node stands for, ascending.
  Things set_of(const BachmanStage& stage, BachmanNode node) const;

  Fit fit(Vec2 room) { return picture().fit(room); }
  /// An arc is lit if both of its ends are, and faint if they are `gone`.
  Scene draw(const BachmanStage& stage, const IdMap<BachmanNode, Level>& levels, Vec2 room);

 private:
  SetNode shown(const BachmanStage& stage, BachmanNode node) const;
  SetPicture& picture();

  const Model& model_;
  bool has_full_labels_;
  std::vector<Placed> events_;
  Lists<BachmanNode, VertexId> final_sets_;
  Lazy<SetPicture> picture_;
};

/// The nodes are named by their sets, as in "{a, b}".
Structure diagram_structure(const Model& model, const Lists<BachmanNode, VertexId>& sets,
                            std::span<const std::pair<BachmanNode, BachmanNode>> arcs);

}  // namespace joinlab::ui
