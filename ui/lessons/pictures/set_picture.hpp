// Sets of vertices as nodes, with arcs between a set and its subsets: a Bachman diagram, or the
// subset graph of the separators. Larger sets stand higher where the room allows it.
#pragma once

#include "lessons/pictures/look.hpp"
#include "scene/camera.hpp"
#include "scene/graph_layout.hpp"

namespace joinlab::ui {

inline Thing set_node(std::uint32_t id) { return {Thing::Kind::node, id}; }

/// A node as one step shows it.
struct SetNode {
  std::uint32_t id;
  Things set;
  /// The vertices that it names, which are all of `set` or some of them.
  Things named;
  /// The hyperedges that equal the set.
  Things equals;
  /// The line under the vertices, unless `equals` give it.
  Rich caption;
  Level level = Level::normal;
};

/// "A ∩ B".
Rich intersection_name(const Model& model, const Things& edges);

class SetPicture {
 public:
  /// (superset, subset), by the nodes' ids.
  using Arcs = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

  /// `forms` has each node in every form that it takes, so that none has to move or grow later.
  SetPicture(const Model& model, const std::vector<SetNode>& forms, const Arcs& arcs);

  Fit fit(Vec2 room) const;
  /// The nodes, and one arc for each of `arc_levels`, from the first. Arcs point to subsets.
  Scene draw(const std::vector<SetNode>& nodes, const std::vector<Level>& arc_levels, Vec2 room);

 private:
  struct Layout {
    std::vector<Box> places;
    std::vector<Curve> curves;
    Rect bounds;
  };

  Layout layout_for(Vec2 room) const;
  Box node_box(const SetNode& node, float line_width) const;

  const Model& model_;
  /// Each node has the size that takes the least area.
  BoxGraph graph_;
  PerRoom<Layout> layouts_;
};

}  // namespace joinlab::ui
