#include "widgets/painter.hpp"

#include "joinlab/text/utf8.hpp"
#include "widgets/glyph_loader.hpp"

namespace joinlab::ui {
ImU32 Painter::packed(Color color) const {
  const Rgba shown = color.in(theme);
  return IM_COL32(shown.red, shown.green, shown.blue, shown.alpha);
}

void Painter::begin(float pixels_per_unit, bool paints) {
  scale_ = pixels_per_unit;
  paints_ = paints;
  lifted_ = false;
  used_calls_ = 0;
}

ImDrawList& Painter::list() const {
  ImDrawList& list = *(lifted_ ? ImGui::GetForegroundDrawList() : ImGui::GetWindowDrawList());
  list._FringeScale = 1 / scale_;
  return list;
}

Vec2 Painter::snapped(Vec2 point) const {
  return Vec2{std::round(point.x * scale_), std::round(point.y * scale_)} / scale_;
}

void Painter::box(const Rect& rect, float radius, Color fill, Color border) {
  if (!paints_) return;
  const Rect sharp{snapped(rect.min), snapped(rect.max)};
  list().AddRectFilled(to_imgui(sharp.min), to_imgui(sharp.max), packed(fill), radius);
  if (!border.visible()) return;
  const float width = std::max(std::round(scale_), 1.0F) / scale_;
  const Rect middle = sharp.grown(-width / 2);
  list().PathRect(to_imgui(middle.min), to_imgui(middle.max), radius);
  list().PathStroke(packed(border), ImDrawFlags_Closed, width);
}

void Painter::disc(Vec2 centre, float radius, Color color) {
  if (paints_) list().AddCircleFilled(to_imgui(centre), radius, packed(color), 48);
}

void Painter::line(const std::vector<Vec2>& points, Color color, float width) {
  if (!paints_) return;
  for (const Vec2 point : points) list().PathLineTo(to_imgui(point));
  list().PathStroke(packed(color), ImDrawFlags_None, width);
}

void Painter::polygon(const Polygon& corners, Color color) {
  if (!paints_) return;
  for (const Vec2 corner : corners) list().PathLineTo(to_imgui(corner));
  list().PathFillConvex(packed(color));
}

void Painter::soften_edges(const Rect& rect, float width, Color ground) {
  if (!paints_) return;
  const ImU32 solid = packed(ground);
  const ImU32 clear = packed(ground.faded(0));
  // The corners' colours run clockwise from the top left.
  const auto strip = [&](const Rect& place, ImU32 a, ImU32 b, ImU32 c, ImU32 d) {
    list().AddRectFilledMultiColor(to_imgui(place.min), to_imgui(place.max), a, b, c, d);
  };
  strip(Rect(rect).take_top(width), solid, solid, clear, clear);
  strip(Rect(rect).take_right(width), clear, solid, solid, clear);
  strip(Rect(rect).take_bottom(width), clear, clear, solid, solid);
  strip(Rect(rect).take_left(width), solid, clear, clear, solid);
}

ShapeMesh& Painter::mesh() {
  if (used_calls_ == calls_.size()) calls_.push_back({this, ShapeMesh(theme)});
  MeshCall& next = calls_[used_calls_++];
  next.mesh.reset(theme);
  if (!paints_ || !draw_mesh) return next.mesh;
  list().AddCallback(
      [](const ImDrawList* /*list*/, const ImDrawCmd* command) {
        const auto& call = *static_cast<const MeshCall*>(command->UserCallbackData);
        call.painter->draw_mesh(call.mesh);
      },
      &next);
  return next.mesh;
}

void Painter::glyphs(Vec2 pen, std::string_view text, Font font, Color color) {
  // A panel that is squeezed to nothing asks for type of no size.
  if (font.size * scale_ < 1) return;
  ImDrawList& target = list();
  const float baseline = std::round(pen.y * scale_);
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const float thirds = std::round(pen.x * scale_ * 3);
    const float column = std::floor(thirds / 3);
    pen.x += advance(character, font);
    const ImFontGlyph* glyph = find_glyph(character, {font.size * scale_, font.bold},
                                          static_cast<unsigned>(thirds - 3 * column));
    if (glyph == nullptr || !glyph->Visible) continue;
    target.PrimReserve(6, 4);
    target.PrimRectUV(to_imgui(Vec2{column + glyph->X0, baseline + glyph->Y0} / scale_),
                      to_imgui(Vec2{column + glyph->X1, baseline + glyph->Y1} / scale_),
                      {glyph->U0, glyph->V0}, {glyph->U1, glyph->V1}, packed(color));
  }
}

float Painter::text(Vec2 start, const Rich& text, Font font, Color color, float opacity) {
  if (!paints_) return text.width(font);
  Vec2 pen{start.x, start.y + font.baseline()};
  for (const Span& span : text.spans) {
    const Font own{font.size, font.bold || span.bold};
    const float width = text_width(span.text, own);
    if (span.underline.visible()) {
      box(Rect::at(pen + Vec2{0, font.size * 0.17F},
                   {width, std::max(font.size * 0.13F, 1 / scale_)}),
          0, span.underline.faded(opacity));
    }
    glyphs(pen, span.text, own, (span.color.visible() ? span.color : color).faded(opacity));
    pen.x += width;
  }
  return pen.x - start.x;
}

void Painter::centred(Vec2 centre, const Rich& line, Font font, Color color, float opacity) {
  text(centre - Vec2{line.width(font) / 2, 0}, line, font, color, opacity);
}

void Painter::turned(Vec2 centre, const Rich& line, Font font, Color color, float opacity) {
  if (!paints_) return;
  // A quarter turn round a pixel's corner keeps the glyphs on whole pixels.
  centre = snapped(centre);
  ImVector<ImDrawVert>& vertices = list().VtxBuffer;
  const int first = vertices.Size;
  centred(centre, line, font, color, opacity);
  for (int at = first; at < vertices.Size; ++at) {
    vertices[at].pos = to_imgui(centre - perpendicular(from_imgui(vertices[at].pos) - centre));
  }
}

}  // namespace joinlab::ui
