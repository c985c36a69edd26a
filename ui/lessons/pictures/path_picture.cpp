#include "lessons/pictures/path_picture.hpp"

#include "scene/camera.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

constexpr float lane_height = 32;
constexpr float widest_chip = 84;

float y_of(std::size_t lane) { return -28 - lane_height * static_cast<float>(lane); }

}  // namespace

PathPicture PathPicture::for_room(const Model& model, const JoinPath& path,
                                  const std::vector<EdgePair>& all_edges, Vec2 room,
                                  bool may_fold) {
  PathPicture whole(model, path, all_edges, Folds(model.graph()));
  if (!may_fold || path.order.size() > 40 || fit_zoom(whole.bounds_.size(), room) >= legible_zoom)
    return whole;
  return {model, path, all_edges, Folds::of_twins(model.graph())};
}

PathPicture::PathPicture(const Model& model, JoinPath path, const std::vector<EdgePair>& all_edges,
                         Folds folds)
    : model_(model),
      path_(std::move(path)),
      folds_(std::move(folds)),
      stretch_(stretches(model.graph(), path_)),
      lane_(stretch_.size()),
      position_(model.graph().edge_count()) {
  // Taken by their left ends, the bars need no more lanes than the largest hyperedge has vertices.
  std::vector<std::size_t> free_from;
  for (std::size_t at = 0; at < path_.order.size(); ++at) {
    const EdgeId edge = path_.order[at];
    position_[edge] = at;
    const Vec2 size = chip(edge, Level::normal).size;
    chip_height_ = std::max(chip_height_, size.y);
    heights_.push_back(size.y);
    float right = borders_.back() + std::max(size.x + 18, 52.0F);
    std::vector<VertexId> starting;
    for (const VertexId vertex : model.graph().members(edge)) {
      if (folds_.first_of(vertex) != vertex) continue;
      const auto [first, last] = stretch_[vertex];
      if (first == at) starting.push_back(vertex);
      if (last == at) right = std::max(right, borders_[first] + folds_.size(model, vertex).x + 8);
    }
    borders_.push_back(right);
    std::stable_sort(starting.begin(), starting.end(),
                     [&](VertexId a, VertexId b) { return stretch_[a].last > stretch_[b].last; });
    std::size_t lane = 0;
    for (const VertexId vertex : starting) {
      while (lane < free_from.size() && free_from[lane] > at) ++lane;
      free_from.resize(std::max(free_from.size(), lane + 1));
      free_from[lane_[vertex] = lane] = stretch_[vertex].last + 1;
    }
  }
  bounds_ = {{0, y_of(free_from.size()) - 4}, {borders_.back(), chip_height_ + 10}};
  for (const EdgePair& ends : all_edges) bounds_.add(arc_between(ends).at(0.5F) + Vec2{0, 4});
}

Box PathPicture::chip(EdgeId edge, Level level) const {
  return turned_to_fit(edge_chip(model_, edge, level), widest_chip);
}

Curve PathPicture::arc_between(EdgePair ends) const {
  const auto foot = [&](EdgeId edge) {
    const std::size_t at = position_[edge];
    return Vec2{(borders_[at] + borders_[at + 1]) / 2, (chip_height_ + heights_[at]) / 2 + 2};
  };
  Vec2 from = foot(ends.first);
  Vec2 to = foot(ends.second);
  // Short arcs start further in, so that arcs at one hyperedge do not hide each other's ends.
  const float span = std::abs(to.x - from.x);
  const float inset = (to.x > from.x ? 1.0F : -1.0F) * std::min(500 / span, 10.0F);
  from.x += inset;
  to.x -= inset;
  const float depth = chip_height_ + 10 + std::min(span * 0.55F, 11 * std::sqrt(span));
  return {{from, {from.x, depth}, {to.x, depth}, to}};
}

Scene PathPicture::draw(const PathMarks& marks) const {
  Scene scene{.reserved = bounds_};
  scene.boxes.reserve(2 * path_.order.size() + stretch_.size() + 1);
  scene.links.reserve(path_.order.size() + marks.arcs.size() + 1);
  if (marks.shaded.first != Stretch().first) {
    const Rect area{{borders_[marks.shaded.first], bounds_.min.y},
                    {borders_[marks.shaded.last + 1], chip_height_ + 6}};
    scene.boxes.push_back({.key = {Role::band},
                           .centre = area.centre(),
                           .size = area.size(),
                           .fill = palette::accent.faded(0.09F)});
  }
  Box last;
  for (std::size_t at = 0; at < path_.order.size(); ++at) {
    const EdgeId edge = path_.order[at];
    Box box = chip(edge, marks.emphasis.edges[edge]);
    box.centre = {(borders_[at] + borders_[at + 1]) / 2, chip_height_ / 2};
    if (at > 0 && !intersection(model_.graph(), path_.order[at - 1], edge).empty()) {
      scene.links.push_back({.key = {Role::stub, raw(edge)}, .curve = route(last, box, {})});
    }
    add_box(scene, last = box, marks.emphasis.edges[edge]);
    scene.boxes.push_back(note(static_cast<std::uint32_t>(at) + 1, at + 1));
    scene.boxes.back().centre = {box.centre.x, bounds_.min.y + 10};
    scene.boxes.back().fill = {};
  }
  for (const VertexId vertex : folds_.firsts()) {
    const auto [first, final] = stretch_[vertex];
    if (!marks.shows_bars || first == Stretch().first) continue;
    Box bar = folds_.box(model_, vertex, marks.emphasis.vertices);
    bar.size = {borders_[final + 1] - borders_[first] - 8, lane_height - 7};
    bar.centre = {(borders_[first] + borders_[final + 1]) / 2, y_of(lane_[vertex])};
    add_box(scene, std::move(bar), folds_.level(vertex, marks.emphasis.vertices));
  }
  if (marks.cut > 0) {
    const float x = borders_[marks.cut];
    const Curve line = Curve::straight({x, bounds_.min.y}, {x, chip_height_ + 6});
    scene.links.push_back(
        {.key = {Role::band}, .curve = line, .color = palette::accent, .width = 2, .dashed = true});
  }
  for (const auto& [ends, level, dashed] : marks.arcs) {
    scene.links.push_back(styled({.key = {Role::edge, raw(ends.first), raw(ends.second)},
                                  .curve = arc_between(ends),
                                  .dashed = dashed,
                                  .arrow = marks.directed,
                                  .ends = {ends.first, ends.second}},
                                 level));
  }
  return scene;
}

}  // namespace joinlab::ui
