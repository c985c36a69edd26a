#include "lessons/pictures/matrix_picture.hpp"

namespace joinlab::ui {
namespace {

constexpr float pitch = 33;

float middle_of(std::size_t position) { return pitch * (static_cast<float>(position) + 0.5F); }

Box cell_box(ItemKey key, Vec2 centre, const char* digit, Color fill, Color text) {
  return {.key = key,
          .centre = centre,
          .size = {23, 23},
          .radius = 5,
          .fill = fill,
          .lines = {{digit, {13, true}, text}}};
}

void add_grid(Scene& scene, const MatrixMarks& marks, Vec2 size) {
  const auto add_lines = [&](std::size_t count, const std::vector<std::size_t>& cuts, bool across) {
    for (std::uint32_t at = 0; at <= count; ++at) {
      const float offset = pitch * static_cast<float>(at);
      const bool is_cut = std::binary_search(cuts.begin(), cuts.end(), at);
      scene.links.push_back({.key = {Role::band, at, across ? 0U : 1U},
                             .curve = across ? Curve::straight({0, offset}, {size.x, offset})
                                             : Curve::straight({offset, 0}, {offset, size.y}),
                             .color = is_cut ? palette::muted : palette::border,
                             .width = is_cut ? 2.0F : 1.0F,
                             .stands_out = is_cut});
    }
  };
  add_lines(marks.order.vertices.size(), marks.row_cuts, true);
  add_lines(marks.order.edges.size(), marks.column_cuts, false);
}

void add_band(Scene& scene, ItemKey key, const Rect& area, Level level) {
  if (!is_lit(level)) return;
  scene.boxes.push_back({.key = key,
                         .centre = area.centre(),
                         .size = area.size(),
                         .radius = 4,
                         .fill = signal_of(level).faded(0.1F)});
}

}  // namespace

Scene draw_matrix(const Model& model, const Hypergraph& ones, const MatrixMarks& marks) {
  const auto& [rows, columns] = marks.order;
  const Emphasis& emphasis = marks.emphasis;
  const Vec2 size =
      Vec2{static_cast<float>(columns.size()), static_cast<float>(rows.size())} * pitch;
  Scene scene{.reserved = {{}, size}, .grid = {things_of(rows), things_of(columns), pitch}};
  add_grid(scene, marks, size);

  IdMap<VertexId, float> y_of(ones.vertex_count());
  IdMap<EdgeId, float> x_of(ones.edge_count());
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Level level = emphasis.vertices[rows[at]];
    const float y = y_of[rows[at]] = middle_of(at);
    add_band(scene, {Role::band, raw(rows[at]), 0}, Rect::around({size.x / 2, y}, {size.x, pitch}),
             level);
    Box head = vertex_box(model, rows[at], level);
    head.centre = {-8 - head.size.x / 2, y};
    add_box(scene, std::move(head), level);
  }
  for (std::size_t at = 0; at < columns.size(); ++at) {
    const Level level = emphasis.edges[columns[at]];
    const float x = x_of[columns[at]] = middle_of(at);
    add_band(scene, {Role::band, raw(columns[at]), 1},
             Rect::around({x, size.y / 2}, {pitch, size.y}), level);
    Box head = turned_to_fit(edge_chip(model, columns[at], level), pitch - 1);
    head.centre = {x, -8 - head.size.y / 2};
    add_box(scene, std::move(head), level);
  }

  for (const EdgeId column : columns) {
    for (const VertexId row : ones.members(column)) {
      const bool is_gone = emphasis.vertices[row] == Level::gone;
      const Box look = edge_chip(model, column, is_gone ? Level::gone : emphasis.edges[column]);
      scene.boxes.push_back(cell_box({Role::cell, raw(row), raw(column)}, {x_of[column], y_of[row]},
                                     "1", look.fill, look.lines.front().color));
    }
  }
  for (const auto& [row, column, level] : marks.cells) {
    Box ring = cell_box({Role::ghost, raw(row), raw(column)}, {x_of[column], y_of[row]},
                        ones.holds(column, row) ? "" : "0", {}, signal_of(level));
    ring.size = {28, 28};
    ring.radius = 7;
    ring.stroke = signal_of(level);
    ring.stroke_width = 2.5F;
    add_box(scene, std::move(ring), level);
  }
  return scene;
}

}  // namespace joinlab::ui
