#include "lessons/pictures/edge_graph_picture.hpp"

#include "scene/compact.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

Box node_box(const Model& model, EdgeId edge, Level level) {
  Box box = edge_chip(model, edge, level);
  box.lines.front().font.size = 15;
  box.fit_text({9, 0}, {32, 30});
  return box;
}

std::vector<Vec2> on_ring(const std::vector<Vec2>& sizes, Vec2 room) {
  const auto count = static_cast<float>(sizes.size());
  float widest = 0;
  for (const Vec2 size : sizes) widest = std::max(widest, size.x);
  const float least = std::max({8 * count, 40.0F, count > 2 ? 0.85F * widest : 0});
  const float across = std::max(std::min((room.x - widest) / 2 - 14, 70 + 10 * count), least);
  const float down =
      std::max(std::min(room.y / 2 - 40, std::max(across + widest / 2, 12 * count)), least);
  std::vector<Vec2> centres;
  for (std::size_t at = 0; at < sizes.size(); ++at) {
    const Vec2 direction = at_angle(2 * pi * static_cast<float>(at) / count - pi / 2);
    centres.push_back({direction.x * across, direction.y * down});
  }
  remove_overlaps(sizes, 14, centres);
  return centres;
}

/// The tree's own edges run down the left, as they do in the outline, and all others round the
/// right.
std::vector<Curve> route_along_outline(const std::vector<Box>& boxes, const BoxGraph& graph,
                                       const IdMap<EdgeId, EdgeId>& parents) {
  std::vector<Rect> obstacles;
  obstacles.reserve(boxes.size());
  for (const Box& box : boxes) obstacles.push_back(box.rect());
  std::vector<Curve> curves;
  for (const auto& [from, to] : graph.edges) {
    const bool goes_up = parents[boxes[from].thing.edge()] == boxes[to].thing.edge();
    if (!goes_up && parents[boxes[to].thing.edge()] != boxes[from].thing.edge()) {
      curves.push_back(route_on_right(boxes[from], boxes[to], obstacles));
      continue;
    }
    const Rect parent = boxes[goes_up ? to : from].rect();
    const Rect child = boxes[goes_up ? from : to].rect();
    const Vec2 corner{parent.min.x + 6, child.centre().y};
    // A long one swings out to the left, clear of the earlier children.
    const Vec2 swing{0.16F * (corner.y - parent.max.y), 0};
    Curve& curve =
        curves.emplace_back(Curve{{Vec2{corner.x + 4, parent.max.y},
                                   mix(Vec2{corner.x, parent.max.y}, corner, 0.5F) - swing,
                                   corner - swing,
                                   {child.min.x, corner.y}}});
    if (goes_up) std::reverse(curve.points.begin(), curve.points.end());
  }
  return curves;
}

}  // namespace

EdgeGraphPicture::EdgeGraphPicture(const Model& model, std::vector<EdgeId> nodes,
                                   std::vector<EdgePair> edges, Vec2 room, const TreePlaces* tree)
    : model_(model), nodes_(std::move(nodes)), edges_(std::move(edges)) {
  BoxGraph graph;
  std::vector<Box> boxes;
  IdMap<EdgeId, std::uint32_t> index(model.graph().edge_count());
  for (const EdgeId node : nodes_) {
    index[node] = static_cast<std::uint32_t>(boxes.size());
    boxes.push_back(node_box(model, node, Level::normal));
    graph.sizes.push_back(boxes.back().size);
  }
  for (const auto& [from, to] : edges_) graph.edges.emplace_back(index[from], index[to]);

  // On a ring, no edge of a dense graph runs through a node.
  const std::size_t count = nodes_.size();
  const bool ring = count <= 12 || (count <= 40 && 6 * edges_.size() > count * count);
  if (tree != nullptr) {
    // The two rooms differ only if the user has made them.
    const auto scaled = [&](Vec2 point) {
      return Vec2{point.x * room.x / tree->room.x, point.y * room.y / tree->room.y};
    };
    for (const EdgeId node : nodes_) centres_.push_back(scaled(tree->centres[node]));
    remove_overlaps(graph.sizes, 8, centres_);
    bounds_ = {scaled(tree->bounds.min), scaled(tree->bounds.max)};
  } else {
    centres_ = ring ? on_ring(graph.sizes, room) : lay_out_graph(graph, room);
  }
  bounds_.add(bounds_of(centres_, graph.sizes).grown(tree != nullptr ? 8 : 14));
  for (std::size_t at = 0; at < count; ++at) boxes[at].centre = centres_[at];
  curves_ = tree != nullptr && !tree->outline_parents.empty()
                ? route_along_outline(boxes, graph, tree->outline_parents)
                : route_all(boxes, graph,
                            Rect::around(bounds_.centre(),
                                         room / std::min(fit_zoom(bounds_.size(), room), 1.0F)));
  for (const Curve& curve : curves_) {
    for (const float share : {0.3F, 0.5F, 0.7F}) bounds_.add(curve.at(share));
  }
}

Scene EdgeGraphPicture::draw(const IdMap<EdgeId, Level>& node_levels,
                             const std::vector<Level>& edge_levels) const {
  Scene scene{.reserved = bounds_};
  scene.boxes.reserve(nodes_.size());
  scene.links.reserve(edge_levels.size());
  for (std::size_t at = 0; at < nodes_.size(); ++at) {
    const Level level = node_levels[nodes_[at]];
    Box box = node_box(model_, nodes_[at], level);
    box.centre = centres_[at];
    add_box(scene, std::move(box), level);
  }
  for (const bool lit : {false, true}) {
    for (std::size_t at = 0; at < edge_levels.size(); ++at) {
      if (is_lit(edge_levels[at]) != lit) continue;
      const auto [from, to] = edges_[at];
      scene.links.push_back(styled(
          {.key = {Role::edge, raw(from), raw(to)}, .curve = curves_[at], .ends = {from, to}},
          edge_levels[at]));
    }
  }
  return scene;
}

}  // namespace joinlab::ui
