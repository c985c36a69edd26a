// Triangles for the programs in shaders/.
#pragma once

#include "scene/geometry.hpp"
#include "text/palette.hpp"

namespace joinlab::ui {

struct BoxVertex {
  Vec2 position;
  /// From its centre.
  Vec2 local;
  /// Half width, half height, corner radius and border.
  std::array<float, 4> measures{};
  Rgba fill;
  Rgba stroke;
  Rgba halo;
};

/// Of a ribbon's strip, or of a fill's fan.
struct LineVertex {
  Vec2 position;
  /// Along the ribbon, and across it.
  Vec2 local;
  /// Half width, and dash.
  std::array<float, 2> measures{};
  Rgba fill;
};

/// A straight ribbon. The vertex shader makes its corners.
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
    /// Among the box vertices or the segments for those kinds, and else among the line vertices.
    std::size_t end;
  };

  static constexpr float halo_width = 5;
  /// Shapes reach this far beyond their edge, so that the shader can smooth it.
  static constexpr float fringe = 1.5F;

  explicit ShapeMesh(Theme theme) : theme_(theme) {}

  /// Empties it, and keeps its memory.
  void reset(Theme theme);

  void add_box(const Rect& box, float radius, Color fill, Color stroke, float border, Color halo);
  void add_line(const std::vector<Vec2>& points, bool closed, Color color, float width,
                float dash = 0);
  void add_arrowhead(Vec2 base, Vec2 tip, float width, Color color);
  void add_fill(const std::vector<Polygon>& polygons, Color color);

  const std::vector<BoxVertex>& box_vertices() const { return box_vertices_; }
  const std::vector<LineVertex>& line_vertices() const { return line_vertices_; }
  const std::vector<ShapeSegment>& segments() const { return segments_; }
  const std::vector<Batch>& batches() const { return batches_; }

 private:
  LineVertex* add_line_vertices(Kind kind, std::size_t count);
  void end_batch(Kind kind, std::size_t end);

  Theme theme_;
  std::vector<BoxVertex> box_vertices_;
  std::vector<LineVertex> line_vertices_;
  std::vector<ShapeSegment> segments_;
  std::vector<Batch> batches_;
};

}  // namespace joinlab::ui
