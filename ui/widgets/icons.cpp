#include "widgets/icons.hpp"

namespace joinlab::ui {
namespace {

struct Drawing {
  std::vector<Polygon> fills;
  std::vector<std::vector<Vec2>> lines;
  std::vector<Vec2> dots;
};

Drawing mirrored(Drawing drawing) {
  for (auto* shapes : {&drawing.fills, &drawing.lines}) {
    for (Polygon& shape : *shapes) {
      for (Vec2& point : shape) point.x = -point.x;
      std::reverse(shape.begin(), shape.end());
    }
  }
  return drawing;
}

Drawing undo_arrow() {
  std::vector<Vec2> bow{{-6, -2.5F}};
  for (int turn = -6; turn <= 6; ++turn) {
    bow.push_back(Vec2{2, 1.75F} + at_angle(pi * static_cast<float>(turn) / 12) * 4.25F);
  }
  bow.push_back({-2, 6});
  return {.lines = {bow, {{-2.5F, -6.5F}, {-6.5F, -2.5F}, {-2.5F, 1.5F}}}};
}

Polygon ellipse(Vec2 centre, Vec2 radii) {
  Polygon points;
  for (int turn = 0; turn < 20; ++turn) {
    const Vec2 way = at_angle(pi * static_cast<float>(turn) / 10);
    points.push_back(centre + Vec2{way.x * radii.x, way.y * radii.y});
  }
  return points;
}

/// The line goes a little past its start, so that no gap shows there.
std::vector<Vec2> ring(Vec2 centre, Vec2 radii = {5, 5}) {
  std::vector<Vec2> points = ellipse(centre, radii);
  points.insert(points.end(), {points[0], points[1]});
  return points;
}

Drawing drawing_of(Icon icon) {
  Drawing next{.fills = {{{-5, -7}, {7, 0}, {-5, 7}}}};
  Drawing last{.fills = {{{-7, -7}, {4, 0}, {-7, 7}}}, .lines = {{{6, -7}, {6, 7}}}};
  switch (icon) {
    case Icon::none:
      return {};
    case Icon::play:
      return {.fills = {{{-5, -8}, {9, 0}, {-5, 8}}}};
    case Icon::pause:
      return {
          .fills = {{{-6, -7}, {-2, -7}, {-2, 7}, {-6, 7}}, {{2, -7}, {6, -7}, {6, 7}, {2, 7}}}};
    case Icon::previous:
      return mirrored(next);
    case Icon::next:
      return next;
    case Icon::first:
      return mirrored(last);
    case Icon::last:
      return last;
    case Icon::plus:
      return {.lines = {{{-5, 0}, {5, 0}}, {{0, -5}, {0, 5}}}};
    case Icon::minus:
      return {.lines = {{{-5, 0}, {5, 0}}}};
    case Icon::fit:
      return {.lines = {{{-6, -2}, {-6, -6}, {-2, -6}},
                        {{2, -6}, {6, -6}, {6, -2}},
                        {{6, 2}, {6, 6}, {2, 6}},
                        {{-2, 6}, {-6, 6}, {-6, 2}}},
              .dots = {{0, 0}}};
    case Icon::enlarge:
      return {
          .lines = {{{0, -6}, {6, -6}, {6, 0}}, {{0, 6}, {-6, 6}, {-6, 0}}, {{-6, 6}, {6, -6}}}};
    case Icon::shrink:
      return {.lines = {{{1.5F, -7}, {1.5F, -1.5F}, {7, -1.5F}},
                        {{-1.5F, 7}, {-1.5F, 1.5F}, {-7, 1.5F}}}};
    case Icon::undo:
      return undo_arrow();
    case Icon::redo:
      return mirrored(undo_arrow());
    case Icon::caret:
      return {.fills = {{{-4, -2}, {4, -2}, {0, 3}}}};
    case Icon::check:
      return {.lines = {{{-4, 0}, {-1.2F, 3}, {4, -3.5F}}}};
    case Icon::cross:
      return {.lines = {{{-3.5F, -3.5F}, {3.5F, 3.5F}}, {{-3.5F, 3.5F}, {3.5F, -3.5F}}}};
    case Icon::arrange:
      return {.dots = {{-3, -5}, {3, -5}, {-6, 0}, {0, 0}, {6, 0}, {-3, 5}, {3, 5}}};
    case Icon::matrix:
      return {.lines = {{{0, -6}, {6, -6}, {6, 6}, {-6, 6}, {-6, -6}, {0, -6}, {0, 6}},
                        {{-6, 0}, {6, 0}}}};
    case Icon::menu:
      return {.lines = {{{-7, -5}, {7, -5}}, {{-7, 0}, {7, 0}}, {{-7, 5}, {7, 5}}}};
    case Icon::dots:
      return {.dots = {{-5.5F, 0}, {0, 0}, {5.5F, 0}}};
    case Icon::pin:
      return {.fills = {{{-2.5F, -7}, {2.5F, -7}, {4.5F, 1}, {-4.5F, 1}}},
              .lines = {{{0, 1}, {0, 7}}}};
    case Icon::fold:
      return {.lines = {{{-5, -5}, {0, 0}, {-5, 5}}, {{0.5F, -5}, {5.5F, 0}, {0.5F, 5}}}};
    case Icon::onward:
      return {.lines = {{{-2, -4.5F}, {2.5F, 0}, {-2, 4.5F}}}};
    case Icon::pointer:
      return {.fills = {{{-5, -6}, {5, -1.5F}, {-2.5F, 4.5F}}}, .lines = {{{0, 0}, {4.5F, 6}}}};
    case Icon::vertex:
      return {.fills = {ellipse({}, {4.5F, 4.5F})}};
    case Icon::loop:
      return {.lines = {ring({}, {7, 5.2F})}, .dots = {{-2.6F, 0}, {2.6F, 0}}};
    case Icon::eraser:
      return {.fills = {{{-3, -1.5F}, {1.5F, -6}, {6.5F, -1}, {2, 3.5F}}},
              .lines = {{{-2, -1}, {-5.5F, 2.5F}, {-2.5F, 5.5F}, {6, 5.5F}}}};
    case Icon::regions:
      return {.lines = {ring({-2.5F, 0}), ring({2.5F, 0})}};
    case Icon::graph:
      return {.lines = {{{-5, -5}, {5, -3}, {-5, 1}, {5, 5}}},
              .dots = {{-5, -5}, {5, -3}, {-5, 1}, {5, 5}}};
  }
  return {};
}

}  // namespace

void paint_icon(Painter& paint, Icon icon, Vec2 centre, Color color) {
  if (!paint.paints()) return;
  const auto placed = [&](Polygon points) {
    for (Vec2& point : points) point += centre;
    return points;
  };
  const Drawing drawing = drawing_of(icon);
  for (const Polygon& fill : drawing.fills) paint.polygon(placed(fill), color);
  for (const auto& line : drawing.lines) paint.line(placed(line), color, 1.6F);
  for (const Vec2 dot : drawing.dots) paint.disc(centre + dot, 1.9F, color);
}

}  // namespace joinlab::ui
