// Triangles for the programs in shaders/.
#pragma once

#include "scene/geometry.hpp"
#include "text/palette.hpp"

namespace joinlab::ui {

struct ShapeVertex {
  Vec2 position;
  /// In a box, from its centre. In a ribbon, along it and across it.
  Vec2 local;
  /// A box's half width, half height, corner radius and border; a ribbon's half width and dash.
  std::array<float, 4> measures{};
  Rgba fill;
  Rgba stroke;
  Rgba halo;
};

/// A straight ribbon. The vertex shader makes its corners, so it takes an eighth of the memory.
struct ShapeSegment {
  Vec2 from;
  Vec2 to;
  /// The half width at each end, and the dash.
  std::array<float, 3> measures;
  Rgba fill;
};

class ShapeMesh {
 public:
  /// `mask` flips the stencil, and `cover` paints where it is set and clears it: an even-odd fill.
  enum class Kind { box, ribbon, segment, mask, cover };

  struct Batch {
    Kind kind;
    /// Among the segments for that kind, and among the vertices for all others.
    std::size_t end;
  };

  static constexpr float halo_width = 5;
  /// Shapes reach this far beyond their edge, so that the shader can smooth it.
  static constexpr float fringe = 1.5F;

  explicit ShapeMesh(Theme theme) : theme_(theme) {}

  void add_box(const Rect& box, float radius, Color fill, Color stroke, float border, Color halo);
  void add_line(const std::vector<Vec2>& points, bool closed, Color color, float width,
                float dash = 0);
  void add_arrowhead(Vec2 base, Vec2 tip, float width, Color color);
  void add_fill(const std::vector<Polygon>& polygons, Color color);

  const std::vector<ShapeVertex>& vertices() const { return vertices_; }
  const std::vector<ShapeSegment>& segments() const { return segments_; }
  const std::vector<Batch>& batches() const { return batches_; }

 private:
  void add_quad(Kind kind, const std::array<ShapeVertex, 4>& corners);
  void end_batch(Kind kind);

  Theme theme_;
  std::vector<ShapeVertex> vertices_;
  std::vector<ShapeSegment> segments_;
  std::vector<Batch> batches_;
};

}  // namespace joinlab::ui
