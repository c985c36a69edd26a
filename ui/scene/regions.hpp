// Outlines that hold exactly the vertices of their hyperedges.
#pragma once

#include <memory>
#include <optional>

#include "joinlab/hypergraph/hypergraph.hpp"
#include "scene/region_field.hpp"
#include "scene/scene.hpp"

namespace joinlab::ui {

/// Vertices keep this gap between them, so that an outline can always pass.
inline constexpr float vertex_gap = 8;

Segment spine_of(const Rect& vertex);

/// The place nearest to `wanted` at which it keeps the gap to all `others`.
/// Unless `within` is empty, the place lies in it if there is one.
Rect free_place(const Rect& wanted, const std::vector<Rect>& others, const Rect& within = {});

using Outlines = IdMap<EdgeId, std::shared_ptr<const Outline>>;

/// Remembers its outlines, and traces again only those that a moved vertex can change.
class RegionTracer {
 public:
  explicit RegionTracer(Hypergraph graph);

  /// Requires vertices that keep their gap. An empty hyperedge has no polygon. `roughly` is
  /// quicker, and lasts only until the next call without it.
  const Outlines& trace(const IdMap<VertexId, Rect>& vertices, bool roughly = false);

 private:
  /// The vertices that an outline may depend on.
  struct Shape {
    std::vector<Segment> members;
    std::vector<Segment> outsiders;
    bool operator==(const Shape&) const = default;
  };

  Shape shape_of(EdgeId edge, const IdMap<VertexId, Rect>& vertices) const;
  RegionRecipe recipe_of(EdgeId edge) const;

  Hypergraph graph_;
  /// Small to large, so subsets come before their supersets.
  std::vector<EdgeId> order_;
  /// Hyperedges that meet are on different levels, and a higher level lies further out.
  IdMap<EdgeId, int> level_;
  int top_level_ = 0;
  IdMap<EdgeId, std::vector<EdgeId>> subsets_;
  IdMap<EdgeId, Shape> shapes_;
  IdMap<EdgeId, Skeleton> skeletons_;
  IdMap<EdgeId, RegionRecipe> recipes_;
  IdMap<EdgeId, bool> is_rough_;
  Outlines outlines_;
};

/// A place on each outline for a label of the given size, clear of vertices and other labels. Those
/// in `kept` stay where they are, unless a vertex is there.
IdMap<EdgeId, Vec2> place_labels(const Outlines& outlines, const IdMap<EdgeId, Vec2>& sizes,
                                 const IdMap<VertexId, Rect>& vertices,
                                 const IdMap<EdgeId, std::optional<Vec2>>& kept);

/// The point of the outline that is nearest to a label, unless the two touch.
std::optional<Vec2> leader_end(const Rect& label, const Outline& outline);

/// Whether a label at this place sits on the one outline as it did on the other.
bool sits_alike(Vec2 label, const Outline& before, const Outline& after);

}  // namespace joinlab::ui
