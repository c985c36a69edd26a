#include "lessons/pictures/matrix_picture.hpp"

#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

constexpr float tight_column = 28;
constexpr float head_gap = 8;

Box column_head(const Model& model, EdgeId column, Level level, float width) {
  return turned_to_fit(edge_chip(model, column, level), width - 1);
}

Box cell_box(ItemKey key, Vec2 centre, float row_height, const char* digit, Color fill,
             Color text) {
  return {.key = key,
          .centre = centre,
          .size = {23, std::min(row_height - 5, 23.0F)},
          .radius = 5,
          .fill = fill,
          .lines = {{digit, {13, true}, text}}};
}

void add_lines(Scene& scene, const std::vector<std::size_t>& cuts, bool across) {
  const Vec2 size = scene.reserved.size();
  const Grid& grid = scene.grid;
  for (std::uint32_t at = 0; at <= (across ? grid.rows : grid.columns).size(); ++at) {
    const Vec2 offset = grid.pitch * static_cast<float>(at);
    const bool is_cut = std::binary_search(cuts.begin(), cuts.end(), at);
    scene.links.push_back({.key = {Role::band, at, across ? 0U : 1U},
                           .curve = across ? Curve::straight({0, offset.y}, {size.x, offset.y})
                                           : Curve::straight({offset.x, 0}, {offset.x, size.y}),
                           .color = is_cut ? palette::muted : palette::border,
                           .width = is_cut ? 2.0F : 1.0F,
                           .stands_out = is_cut});
  }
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

MatrixShape matrix_shape(const Model& model, const Hypergraph& ones, Vec2 room, bool may_fold) {
  constexpr float tight = 25;
  const Part part = analysed_part(ones);
  // Past this, nothing fits, and the camera follows the step.
  if (part.vertices.size() > 150) return {};
  float header = 0;
  for (const EdgeId column : part.edges)
    header =
        std::max(header, column_head(model, column, Level::normal, tight_column).size.y + head_gap);
  const auto rows = static_cast<float>(part.vertices.size());
  const auto height_at = [&](float zoom) { return (room.y / zoom - header) / rows; };
  float heads = 0;
  for (const VertexId row : part.vertices)
    heads = std::max(heads, vertex_size(model.label(row)).x + head_gap);
  const Vec2 most = MatrixShape().cell;
  return {{std::clamp(std::floor((room.x - heads) /
                                 static_cast<float>(std::max<std::size_t>(part.edges.size(), 1))),
                      tight_column, most.x),
           std::clamp(std::floor(height_at(1)), tight, most.y)},
          may_fold && height_at(legible_zoom) < tight};
}

Scene draw_matrix(const Model& model, const Hypergraph& ones, const MatrixMarks& marks,
                  MatrixShape shape) {
  const Emphasis& emphasis = marks.emphasis;
  const std::vector<EdgeId>& columns = marks.order.edges;
  const Folds folds = shape.folds_twins ? Folds::of_twins(ones) : Folds(ones);
  const Vec2 pitch = shape.cell;
  // By the first of each fold, and below 0 until it has a row.
  IdMap<VertexId, float> y_of(ones.vertex_count(), -1);
  std::vector<VertexId> rows;
  std::vector<std::size_t> row_cuts;
  for (std::size_t at = 0; at < marks.order.vertices.size(); ++at) {
    if (std::binary_search(marks.row_cuts.begin(), marks.row_cuts.end(), at))
      row_cuts.push_back(rows.size());
    const VertexId first = folds.first_of(marks.order.vertices[at]);
    if (y_of[first] >= 0) continue;
    y_of[first] = pitch.y * (static_cast<float>(rows.size()) + 0.5F);
    rows.push_back(first);
  }
  const Vec2 size{pitch.x * static_cast<float>(columns.size()),
                  pitch.y * static_cast<float>(rows.size())};
  Scene scene{.reserved = {{}, size}, .grid = {things_of(rows), things_of(columns), pitch}};
  add_lines(scene, row_cuts, true);
  add_lines(scene, marks.column_cuts, false);

  for (const VertexId row : rows) {
    const Level level = folds.level(row, emphasis.vertices);
    add_band(scene, {Role::band, raw(row), 0},
             Rect::around({size.x / 2, y_of[row]}, {size.x, pitch.y}), level);
    Box head = folds.box(model, row, emphasis.vertices);
    head.size.y = std::min(head.size.y, pitch.y - 1);
    head.centre = {-head_gap - head.size.x / 2, y_of[row]};
    add_box(scene, std::move(head), level);
  }
  IdMap<EdgeId, float> x_of(ones.edge_count());
  for (std::size_t at = 0; at < columns.size(); ++at) {
    const Level level = emphasis.edges[columns[at]];
    const float x = x_of[columns[at]] = pitch.x * (static_cast<float>(at) + 0.5F);
    add_band(scene, {Role::band, raw(columns[at]), 1},
             Rect::around({x, size.y / 2}, {pitch.x, size.y}), level);
    Box head = column_head(model, columns[at], level, pitch.x);
    head.centre = {x, -head_gap - head.size.y / 2};
    add_box(scene, std::move(head), level);
  }

  for (const EdgeId column : columns) {
    const Box looks = edge_chip(model, column, emphasis.edges[column]);
    const Box gone = edge_chip(model, column, Level::gone);
    for (const VertexId row : ones.members(column)) {
      if (y_of[row] < 0) continue;
      const Box& look = folds.level(row, emphasis.vertices) == Level::gone ? gone : looks;
      scene.boxes.push_back(cell_box({Role::cell, raw(row), raw(column)}, {x_of[column], y_of[row]},
                                     pitch.y, "1", look.fill, look.lines.front().color));
    }
  }
  for (const auto& [row, column, level] : marks.cells) {
    Box ring =
        cell_box({Role::ghost, raw(row), raw(column)}, {x_of[column], y_of[folds.first_of(row)]},
                 pitch.y, ones.holds(column, row) ? "" : "0", {}, signal_of(level));
    ring.size += {5, 5};
    ring.radius = 7;
    ring.stroke = signal_of(level);
    ring.stroke_width = 2.5F;
    add_box(scene, std::move(ring), level);
  }
  return scene;
}

}  // namespace joinlab::ui
