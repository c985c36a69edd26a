#include "lessons/pictures/graph_picture.hpp"

#include "scene/regions.hpp"
#include "scene/room_layout.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

bool has_label(const Model& model, EdgeId edge) {
  return model.graph().edge_count() <= 40 && !is_named_by_ends(model, edge);
}

BoxGraph graph_boxes(const Model& model) {
  const Hypergraph& graph = model.graph();
  BoxGraph boxes{.gap = graph.vertex_count() <= 16 ? 52.0F : graph.vertex_count() <= 40 ? 32 : 20};
  for (const VertexId vertex : graph.vertices())
    boxes.sizes.push_back(vertex_size(model.label(vertex)));
  for (const EdgeId edge : graph.edges()) {
    boxes.edges.emplace_back(raw(graph.members(edge)[0]), raw(graph.members(edge)[1]));
    if (has_label(model, edge))
      boxes.gap = std::max(boxes.gap, std::min(edge_chip(model, edge, Level::normal).size.x +
                                                   (graph.edge_count() <= 10 ? 70 : 44),
                                               120.0F));
  }
  return boxes;
}

Link line_of(const Model& model, EdgeId edge, Level level) {
  const Link link{
      .key = {Role::band, raw(edge)}, .color = palette::muted, .width = 2, .thing = edge};
  Link line = styled(link, level);
  if (!has_label(model, edge) || level == Level::gone || level == Level::alarm) return line;
  line.color = model.color(edge).faded(level == Level::quiet ? 0.5F : 1);
  line.width = is_lit(level) ? 4.5F : 2.6F;
  return line;
}

/// On its line if there is room. Else beside it, with a short line to it.
void add_label(Scene& scene, Box label, const Link& line, Level level, std::vector<Rect>& taken) {
  const auto is_free = [&](float share) {
    label.centre = line.curve.at(share);
    return std::none_of(taken.begin(), taken.end(),
                        [&](const Rect& other) { return other.overlaps(label.rect().grown(2)); });
  };
  constexpr std::array shares{0.5F, 0.42F, 0.58F, 0.34F, 0.66F, 0.26F, 0.74F};
  if (std::none_of(shares.begin(), shares.end(), is_free)) {
    const Vec2 middle = line.curve.at(0.5F);
    label.centre = free_place(Rect::around(middle, label.size), taken).centre();
    scene.links.push_back({.key = {Role::band, label.key.first, 1},
                           .curve = Curve::straight(label.rim_towards(middle), middle),
                           .color = line.color,
                           .width = 1.2F});
  }
  taken.push_back(label.rect());
  add_box(scene, std::move(label), level);
}

}  // namespace

bool suits_graph_picture(const Model& model) {
  return model.is_graph() && model.graph().vertex_count() <= 320 &&
         model.graph().edge_count() <= 1000;
}

bool is_named_by_ends(const Model& model, EdgeId edge) {
  const auto ends = model.graph().members(edge);
  const Names<VertexId>& names = model.named().vertex_names;
  const std::string_view name = model.named().edge_names[edge];
  return ends.size() == 2 && (name == hyphenated(names, ends[0], ends[1]) ||
                              name == hyphenated(names, ends[1], ends[0]));
}

IdMap<VertexId, Vec2> graph_places(const Model& model, Vec2 room) {
  const BoxGraph graph = graph_boxes(model);
  std::vector<Vec2> centres = lay_out_graph(graph, room);
  const auto zoom_of = [&](const std::vector<Vec2>& all) {
    return std::min(fit_zoom(bounds_of(all, graph.sizes).size(), room), 1.0F);
  };
  if (suits_room_layout(graph) && (zoom_of(centres) < 1 || count_tangles(graph, centres) > 0)) {
    std::vector<Vec2> filled = fill_room(graph, room);
    const float gain = zoom_of(filled) - zoom_of(centres);
    if (gain > 0.03F || (gain >= 0 && count_tangles(graph, filled) < count_tangles(graph, centres)))
      centres = std::move(filled);
  }
  IdMap<VertexId, Vec2> places;
  for (const Vec2 centre : centres) places.add(centre);
  return places;
}

Fit graph_fit(const Model& model, Vec2 room) {
  const float zoom = 0.9F * expected_zoom(graph_boxes(model), room);
  return {0.85F * zoom, zoom};
}

void VertexLines::take_vertices(const Scene& scene, std::size_t count) {
  IdMap<VertexId, Rect> rects(count);
  for (const Box& box : scene.boxes) {
    for (const Thing thing : box.things()) {
      if (thing.is_vertex()) rects[thing.vertex()] = box.rect();
    }
  }
  if (rects != rects_) curves_.clear();
  rects_ = std::move(rects);
}

std::optional<Curve> VertexLines::between(VertexId first, VertexId second) {
  if (rects_[first] == rects_[second]) return std::nullopt;
  const auto [kept, is_new] = curves_.try_emplace(std::minmax(first, second));
  if (!is_new) return kept->second;
  const auto box_of = [&](VertexId vertex) {
    return Box{.centre = rects_[vertex].centre(),
               .size = rects_[vertex].size(),
               .radius = rects_[vertex].height() / 2};
  };
  const std::vector<Rect> none;
  return kept->second = route(box_of(kept->first.first), box_of(kept->first.second),
                              rects_.size() <= 320 ? rects_.values() : none);
}

Scene draw_graph(const Model& model, const IdMap<VertexId, Vec2>& places, const Emphasis& emphasis,
                 VertexLines& lines) {
  const Hypergraph& graph = model.graph();
  Scene scene;
  std::vector<Rect> taken;
  for (const VertexId vertex : graph.vertices()) {
    Box box = vertex_box(model, vertex, emphasis.vertices[vertex]);
    box.centre = places[vertex];
    taken.push_back(box.rect());
    add_box(scene, std::move(box), emphasis.vertices[vertex]);
  }
  lines.take_vertices(scene, graph.vertex_count());
  for (const EdgeId edge : graph.edges()) {
    const Level level = emphasis.edges[edge];
    Link line = line_of(model, edge, level);
    line.curve = lines.between(graph.members(edge)[0], graph.members(edge)[1]).value_or(Curve());
    if (is_lit(level)) scene.focus.add(line.curve.at(0.5F));
    if (has_label(model, edge)) add_label(scene, edge_chip(model, edge, level), line, level, taken);
    scene.links.push_back(std::move(line));
  }
  std::stable_partition(scene.links.begin(), scene.links.end(),
                        [](const Link& link) { return !link.stands_out; });
  return scene;
}

}  // namespace joinlab::ui
