#include "lessons/graphs/parts.hpp"

#include "joinlab/analysis/named_derived.hpp"

namespace joinlab::ui {
namespace {

Model model_of_parts(const Model& whole, Hypergraph parts, std::string_view stem) {
  // The colours belong to the document's hyperedges.
  IdMap<EdgeId, Color> colors(parts.edge_count(), palette::muted);
  return {named_parts(whole.named(), std::move(parts), stem), std::move(colors)};
}

Thing as_node(Thing thing) { return thing.is_edge() ? Thing(Thing::Kind::node, thing.id) : thing; }

}  // namespace

std::uint64_t pairs_within(const Hypergraph& graph) {
  std::uint64_t pairs = 0;
  for (const EdgeId edge : graph.edges()) {
    const std::uint64_t size = graph.members(edge).size();
    pairs += (size * size - size) / 2;
  }
  return pairs;
}

Adjacency lesson_graph(const Model& model) {
  Adjacency graph = adjacency_of(model.graph());
  if (graph.total() / 2 > TooManyEdges::most) throw TooManyEdges{graph.total() / 2};
  return graph;
}

Parts::Parts(const Model& whole, Decomposition decomposition, std::string_view stem)
    : width_(decomposition.width()),
      forest_(std::move(decomposition.forest)),
      model_(model_of_parts(whole, std::move(decomposition.parts), stem)) {}

Rich Parts::name(EdgeId part) const {
  return Rich(Span{model_.label(part), as_node(part)}).in_bold();
}

Structure Parts::structure(std::size_t shown, std::span<const EdgePair> pairs) const {
  Structure graph;
  for (const EdgeId part : IdRange<EdgeId>(shown)) {
    std::string name;
    for (const Thing vertex : members(part))
      name += (name.empty() ? "" : ", ") + model_.name(vertex);
    graph.nodes.push_back("{" + name + "}");
  }
  for (const auto& [from, to] : pairs)
    graph.edges.emplace_back(graph.nodes[raw(from)], graph.nodes[raw(to)]);
  return graph;
}

TreePicture& Parts::tree() {
  return tree_.get([&] {
    TreePicture picture(model_, separators_of(model_.graph(), forest_), {forest_});
    picture.favour_members();
    return picture;
  });
}

Scene Parts::draw_tree(const IdMap<EdgeId, TreeMark>& marks, std::size_t shown, Vec2 room) {
  Scene scene = tree().draw(forest_, marks, room);
  std::erase_if(scene.boxes,
                [&](const Box& box) { return box.thing.is_edge() && box.thing.id >= shown; });
  if (shown == 0) {
    scene.boxes.push_back(note(0, "Nothing is here yet"));
    scene.boxes.back().centre = scene.reserved.centre();
    scene.focus = scene.boxes.back().rect();
    scene.is_waiting = true;
  }
  // In a large tree, the camera stays with the latest.
  for (const Box& box : scene.boxes) {
    if (scene.focus.empty() && box.thing.is_edge() && box.thing.id + 1 == shown)
      scene.focus = box.rect();
  }
  return as_nodes(std::move(scene));
}

Scene Parts::as_nodes(Scene scene) const {
  for (Box& box : scene.boxes) {
    if (!box.thing.is_edge()) continue;
    box.related = members(box.thing.edge());
    box.name += " " + model_.set(box.related, 200).plain();
    box.key.role = Role::node;
    box.thing = as_node(box.thing);
  }
  for (Link& link : scene.links) link.ends = {as_node(link.ends[0]), as_node(link.ends[1])};
  return scene;
}

void fade_spent_edges(const Hypergraph& graph, Emphasis& emphasis) {
  for (const EdgeId edge : graph.edges()) {
    const auto members = graph.members(edge);
    const auto gone = static_cast<std::size_t>(
        std::count_if(members.begin(), members.end(),
                      [&](VertexId vertex) { return emphasis.vertices[vertex] == Level::gone; }));
    if (gone > 0 && gone + 2 > members.size()) emphasis.edges[edge] = Level::gone;
  }
}

void light_pair(const Model& model, Step& step, VertexPair pair, Level level) {
  for (Chord& chord : step.chords) {
    if (std::minmax(chord.first, chord.second) !=
        std::minmax(std::as_const(pair.first), std::as_const(pair.second)))
      continue;
    chord.level = level;
    return;
  }
  if (model.is_graph()) {
    step.emphasis.set(things_of(holders_of_all(model.graph(), std::array{pair.first, pair.second})),
                      level);
  } else {
    step.chords.push_back({pair.first, pair.second, level, false});
  }
}

}  // namespace joinlab::ui
