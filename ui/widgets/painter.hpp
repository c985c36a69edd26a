// Draws into the current ImGui window, sharp at any number of pixels to the unit.
#pragma once

#include <imgui.h>

#include <deque>

#include "scene/shape_mesh.hpp"
#include "text/rich.hpp"

namespace joinlab::ui {

inline ImVec2 to_imgui(Vec2 point) { return {point.x, point.y}; }
inline Vec2 from_imgui(ImVec2 point) { return {point.x, point.y}; }

class Painter {
 public:
  GlyphSource fallback_glyphs;
  Theme theme = Theme::light;
  /// Called in the middle of ImGui's rendering.
  std::function<void(const ShapeMesh&)> draw_mesh;

  /// A pass that only handles input paints nothing.
  void begin(float pixels_per_unit, bool paints);
  bool paints() const { return paints_; }
  float pixels_per_unit() const { return scale_; }
  /// What follows lies above all windows.
  void lift() { lifted_ = true; }

  void box(const Rect& rect, float radius, Color fill, Color border = {});
  void disc(Vec2 centre, float radius, Color color);
  void line(const std::vector<Vec2>& points, Color color, float width);
  /// Clockwise and convex.
  void polygon(const Polygon& corners, Color color);
  /// An empty mesh to fill, which is drawn above all that came before this call.
  ShapeMesh& mesh();
  /// Fades what is drawn into the ground along the inside of the rectangle.
  void soften_edges(const Rect& rect, float width, Color ground);
  /// `start` is the middle of the line's left end. Returns the width.
  float text(Vec2 start, const Rich& text, Font font, Color color, float opacity = 1);
  void centred(Vec2 centre, const Rich& text, Font font, Color color, float opacity = 1);

  /// Centred, and running upwards.
  void turned(Vec2 centre, const Rich& text, Font font, Color color, float opacity);

 private:
  struct MeshCall {
    const Painter* painter;
    ShapeMesh mesh;
  };

  ImDrawList& list() const;
  ImU32 packed(Color color) const;
  Vec2 snapped(Vec2 point) const;
  void glyphs(Vec2 pen, std::string_view text, Font font, Color color);

  float scale_ = 1;
  bool paints_ = false;
  bool lifted_ = false;
  /// The first `used_calls_` are this pass's. The others keep their memory for later ones.
  std::deque<MeshCall> calls_;
  std::size_t used_calls_ = 0;
};

}  // namespace joinlab::ui
