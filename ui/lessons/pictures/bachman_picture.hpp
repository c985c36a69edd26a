// The Bachman diagram at any stage of Algorithm 4. A node appears where it stands in the end.
#pragma once

#include "joinlab/gamma/bachman.hpp"
#include "lessons/lesson.hpp"
#include "lessons/pictures/look.hpp"
#include "scene/graph_layout.hpp"

namespace joinlab::ui {

using bachman_event::Placed;

inline constexpr View::Switch label_switch{
    "Labels",
    {"Simplified", "Full"},
    {"Each vertex stands only in the smallest node that holds it",
     "Each node shows the whole set that it stands for"}};
inline constexpr View diagram_view{"diagram", "Bachman diagram",
                                   "Arcs point to subsets · Bold: ψ · Underlined: φ",
                                   View::Control::none, &label_switch};

/// The events of Algorithm 4. Requires a complete pruning.
std::vector<Placed> placings(const Hypergraph& graph, const Pruning& pruning);

/// The element that a pruning step removes, and the twin or the neighbour that lets it go.
std::pair<Thing, Thing> parties_of(const PruningStep& step);

/// All that the steps remove, in their order.
Things pruning_order(std::span<const PruningStep> steps);

/// "#1".
Rich node_name(BachmanNode node);

/// The diagram after some of the recorded events.
struct BachmanStage {
  BachmanDiagram diagram;
  /// The inverses of ψ and φ.
  IdMap<BachmanNode, Things> vertices;
  IdMap<BachmanNode, Things> edges;

  BachmanStage(const Hypergraph& graph, std::span<const Placed> events);
  void apply(const Placed& event);
};

class BachmanPicture {
 public:
  BachmanPicture(const Model& model, const std::vector<Placed>& events, bool full_labels,
                 Vec2 room);

  static Fit fit(const Model& model, const std::vector<Placed>& events, bool full_labels,
                 Vec2 room);

  /// An arc is lit if both of its ends are.
  Scene draw(const BachmanStage& stage, const IdMap<BachmanNode, Level>& levels) const;

 private:
  BachmanPicture(const Model& model, const std::vector<Placed>& events, bool full_labels);
  /// Sets the length of the labels, and returns the nodes at the largest size that each ever has.
  BoxGraph measured(const std::vector<Placed>& events, bool is_brief);
  Box node_box(const BachmanStage& stage, BachmanNode node, Level level) const;

  const Model& model_;
  bool full_;
  /// Whether a node names just one vertex and one hyperedge, and counts the rest.
  bool is_brief_ = false;
  Lists<BachmanNode, VertexId> final_labels_;
  std::vector<Box> places_;
  std::vector<Vec2> corners_;
  std::vector<Curve> curves_;
  Rect bounds_;
};

}  // namespace joinlab::ui
