#include "lessons/pictures/bachman_picture.hpp"

#include "scene/layered_layout.hpp"
#include "scene/room_layout.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

Thing thing_of(BachmanNode node) { return {Thing::Kind::node, raw(node)}; }

/// The node's number, at the corner to which these factors mirror the top left one.
Box number_on(const Box& box, BachmanNode node, Vec2 mirror) {
  Box badge = badge_on(box, node_name(node).plain(), palette::muted);
  const Vec2 offset = badge.centre - box.centre;
  badge.centre = box.centre + Vec2{offset.x * mirror.x, offset.y * mirror.y};
  return badge;
}

/// The factors for the corner that is clearest of the ends of arcs and of other boxes.
Vec2 free_corner(const Box& box, BachmanNode node, const std::vector<Vec2>& arc_ends,
                 std::span<const Box> others) {
  Vec2 best;
  float best_gap = -infinity;
  for (const Vec2 mirror : {Vec2{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
    const Box badge = number_on(box, node, mirror);
    float gap = 10;
    for (const Vec2 end : arc_ends) gap = std::min(gap, distance_to_box(end, badge.rect(), 0));
    for (const Box& other : others) {
      if (other.centre != box.centre)
        gap = std::min(gap, distance_to_box(badge.centre, other.rect().grown(badge.size / 2), 0));
    }
    if (gap > best_gap) best = mirror;
    best_gap = std::max(best_gap, gap);
  }
  return best;
}

/// Layers show best which set holds which, but only a small diagram fits in them without a
/// crossing.
std::vector<Vec2> lay_out(const BoxGraph& graph, Vec2 room) {
  if (!suits_room_layout(graph)) return lay_out_graph(graph, room);
  const auto reads_well = [&](const std::vector<Vec2>& centres) {
    return fit_zoom(bounds_of(centres, graph.sizes).size(), room) >= legible_zoom + 0.04F &&
           count_tangles(graph, centres) == 0;
  };
  BoxGraph spaced = graph;
  spaced.gap = 30;
  if (std::vector<Vec2> upright = lay_out_layers(spaced); reads_well(upright)) return upright;
  spaced.gap = 18;
  for (Vec2& size : spaced.sizes) std::swap(size.x, size.y);
  std::vector<Vec2> sideways = lay_out_layers(spaced);
  for (Vec2& centre : sideways) std::swap(centre.x, centre.y);
  return reads_well(sideways) ? sideways : fill_room(graph, room);
}

/// For the numbers on the corners.
constexpr float badge_margin = 12;

Vec2 within_badges(Vec2 room) { return room - Vec2{badge_margin, badge_margin} * 2; }

/// The newest first where not all of them fit, so that what a step has just placed is in sight.
Rich list_newest(const Model& model, Things things, std::size_t characters, bool sorts) {
  const Things newest(things.rbegin(), things.rend());
  if (sorts) std::sort(things.begin(), things.end(), [](Thing a, Thing b) { return a.id < b.id; });
  const Rich all = model.list(things, characters);
  return all.empty() || all.spans.back().thing.exists() ? all : model.list(newest, characters);
}

}  // namespace

std::vector<Placed> placings(const Hypergraph& graph, const Pruning& pruning) {
  BachmanTrace trace;
  bachman_diagram(graph, pruning, &trace);
  std::vector<Placed> events;
  for (const auto& event : trace) events.push_back(std::get<Placed>(event));
  return events;
}

std::pair<Thing, Thing> parties_of(const PruningStep& step) {
  return std::visit(
      [](const auto& event) {
        const auto& [element, partner] = event;
        return std::pair<Thing, Thing>(element, partner);
      },
      step);
}

Things pruning_order(std::span<const PruningStep> steps) {
  Things order;
  for (const PruningStep& step : steps) {
    order.push_back(parties_of(step).first);
    if (std::holds_alternative<pruning_event::LastPair>(step))
      order.push_back(parties_of(step).second);
  }
  return order;
}

Rich node_name(BachmanNode node) {
  return Span{"#" + std::to_string(raw(node) + 1), thing_of(node)};
}

BachmanStage::BachmanStage(const Hypergraph& graph, std::span<const Placed> events) {
  diagram.node_of_edge = IdMap<EdgeId, BachmanNode>(graph.edge_count(), none<BachmanNode>);
  diagram.node_of_vertex = IdMap<VertexId, BachmanNode>(graph.vertex_count(), none<BachmanNode>);
  for (const Placed& event : events) apply(event);
}

void BachmanStage::apply(const Placed& event) {
  const auto put = [&](Thing thing) {
    auto& lists = thing.is_vertex() ? vertices : edges;
    BachmanNode& node = thing.is_vertex() ? diagram.node_of_vertex[thing.vertex()]
                                          : diagram.node_of_edge[thing.edge()];
    if (node != none<BachmanNode>) std::erase(lists[node], thing);
    node = event.node;
    lists[node].push_back(thing);
  };
  const auto [element, partner] = parties_of(event.step);
  if (raw(event.node) == diagram.node_count) {
    ++diagram.node_count;
    vertices.add({});
    edges.add({});
    put(partner);
  }
  put(element);
  if (event.grown_from == none<BachmanNode>) return;
  diagram.arcs.push_back(element.is_vertex() ? std::pair(event.node, event.grown_from)
                                             : std::pair(event.grown_from, event.node));
}

BachmanPicture::BachmanPicture(const Model& model, const std::vector<Placed>& events,
                               bool full_labels)
    : model_(model),
      full_(full_labels),
      final_labels_(joinlab::full_labels(BachmanStage(model.graph(), events).diagram)) {}

BoxGraph BachmanPicture::measured(const std::vector<Placed>& events, bool is_brief) {
  is_brief_ = is_brief;
  BoxGraph graph{.gap = 24};
  BachmanStage stage(model_.graph(), {});
  const auto make_room = [&](BachmanNode node) {
    const Vec2 size = node_box(stage, node, Level::normal).size;
    Vec2& most = graph.sizes[raw(node)];
    most = {std::max(most.x, size.x), std::max(most.y, size.y)};
  };
  for (const Placed& event : events) {
    stage.apply(event);
    graph.sizes.resize(stage.diagram.node_count);
    make_room(event.node);
    if (event.grown_from != none<BachmanNode>) make_room(event.grown_from);
  }
  for (const BachmanNode node : stage.vertices.ids()) make_room(node);
  for (const auto& [upper, lower] : stage.diagram.arcs)
    graph.edges.emplace_back(raw(upper), raw(lower));

  return graph;
}

Fit BachmanPicture::fit(const Model& model, const std::vector<Placed>& events, bool full_labels,
                        Vec2 room) {
  const float zoom =
      0.95F * expected_zoom(BachmanPicture(model, events, full_labels).measured(events, true),
                            within_badges(room));
  return {0.92F * zoom, zoom};
}

BachmanPicture::BachmanPicture(const Model& model, const std::vector<Placed>& events,
                               bool full_labels, Vec2 room)
    : BachmanPicture(model, events, full_labels) {
  room = within_badges(room);
  BoxGraph graph = measured(events, false);
  if (suits_room_layout(graph) && expected_zoom(graph, room) < legible_zoom + 0.1F)
    graph = measured(events, true);
  if (!suits_room_layout(graph)) graph.gap = 30;
  // A long number stands out further at the side of its node.
  BoxGraph roomy = graph;
  const float overhang =
      badge_on({}, node_name(id_at<BachmanNode>(graph.sizes.size())).plain(), {}).size.x - 11;
  if (graph.sizes.size() >= 100) {
    for (Vec2& size : roomy.sizes) size.x += 2 * overhang - graph.gap;
  }
  const std::vector<Vec2> centres = lay_out(roomy, room);
  for (std::size_t at = 0; at < centres.size(); ++at) {
    places_.push_back({.centre = centres[at], .size = graph.sizes[at]});
  }
  curves_ = route_all(places_, graph);
  std::vector<std::vector<Vec2>> arc_ends(places_.size());
  for (std::size_t at = 0; at < curves_.size(); ++at) {
    arc_ends[graph.edges[at].first].push_back(curves_[at].points.front());
    arc_ends[graph.edges[at].second].push_back(curves_[at].points.back());
  }
  // A large diagram has wider gaps instead.
  std::vector<Box> taken = suits_room_layout(graph) ? places_ : std::vector<Box>();
  for (const BachmanNode node : IdRange<BachmanNode>(places_.size())) {
    const Box& place = places_[raw(node)];
    corners_.push_back(free_corner(place, node, arc_ends[raw(node)], taken));
    if (!taken.empty()) taken.push_back(number_on(place, node, corners_.back()));
  }
  bounds_ = bounds_of(centres, graph.sizes).grown(badge_margin);
}

Box BachmanPicture::node_box(const BachmanStage& stage, BachmanNode node, Level level) const {
  const Things& edges = stage.edges[node];
  // A full label only ever gains vertices that are new to the diagram.
  Things all;
  for (const VertexId vertex : final_labels_[node]) {
    if (stage.diagram.node_of_vertex[vertex] != none<BachmanNode>) all.emplace_back(vertex);
  }
  const std::size_t characters = is_brief_ ? 8 : 20;
  Rich label = full_ ? model_.list(all, characters)
                     : list_newest(model_, stage.vertices[node], characters, true);
  for (Span& span : label.spans) {
    span.bold = span.thing.exists() && stage.diagram.node_of_vertex[span.thing.vertex()] == node;
  }

  Box box = card({Role::node, raw(node)},
                 edges.empty() ? palette::line : model_.color(edges.front().edge()), level);
  box.lines = {label.empty() ? TextLine{"–", {15}, palette::muted} : TextLine{label, {15}}};
  if (!edges.empty())
    box.lines.push_back({list_newest(model_, edges, std::min<std::size_t>(characters, 16), false),
                         {14},
                         palette::muted});
  box.fit_text(is_brief_ ? Vec2{10, 4} : Vec2{13, 7}, {is_brief_ ? 46.0F : 56.0F, 36});
  box.thing = thing_of(node);
  box.name = "Node " + node_name(node).plain() + " = " + model_.set(all, 200).plain();
  box.related = std::move(all);
  box.related.insert(box.related.end(), edges.begin(), edges.end());
  return box;
}

Scene BachmanPicture::draw(const BachmanStage& stage,
                           const IdMap<BachmanNode, Level>& levels) const {
  Scene scene{.reserved = bounds_};
  for (const BachmanNode node : stage.vertices.ids()) {
    const Level level = levels[node];
    Box box = node_box(stage, node, level);
    box.centre = places_[raw(node)].centre;
    box.size = places_[raw(node)].size;
    const Box badge = number_on(box, node, corners_[raw(node)]);
    add_box(scene, std::move(box), level);
    scene.boxes.push_back(badge);
  }
  for (std::size_t at = 0; at < stage.diagram.arcs.size(); ++at) {
    const auto [upper, lower] = stage.diagram.arcs[at];
    const bool is_new = is_lit(levels[upper]) && is_lit(levels[lower]);
    scene.links.push_back(styled({.key = {Role::edge, raw(upper), raw(lower)},
                                  .curve = curves_[at],
                                  .color = palette::muted,
                                  .arrow = true,
                                  .ends = {thing_of(upper), thing_of(lower)}},
                                 is_new ? Level::strong : Level::normal));
  }
  return scene;
}

}  // namespace joinlab::ui
