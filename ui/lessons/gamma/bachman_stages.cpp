#include "lessons/gamma/bachman_stages.hpp"

namespace joinlab::ui {
namespace {

/// A large node may change thousands of times, and only its first names decide its size.
SetNode shortened_form(const SetNode& node) {
  const auto first_of = [](const Things& things) {
    return Things(things.begin(),
                  things.begin() + std::min<std::ptrdiff_t>(std::ssize(things), 130));
  };
  return {node.id, {}, first_of(node.named), first_of(node.equals), node.caption};
}

}  // namespace

BachmanStage::BachmanStage(const Hypergraph& graph) {
  diagram.node_of_edge = IdMap<EdgeId, BachmanNode>(graph.edge_count(), none<BachmanNode>);
  diagram.node_of_vertex = IdMap<VertexId, BachmanNode>(graph.vertex_count(), none<BachmanNode>);
}

void BachmanStage::apply(const Placed& event) {
  const auto put = [&](Thing thing) {
    const auto list = thing.is_vertex() ? &Node::vertices : &Node::edges;
    BachmanNode& node = thing.is_vertex() ? diagram.node_of_vertex[thing.vertex()]
                                          : diagram.node_of_edge[thing.edge()];
    if (node != none<BachmanNode>) std::erase(nodes[node].*list, thing);
    node = event.node;
    (nodes[node].*list).push_back(thing);
  };
  const auto [element, partner] = parties_of(event.step);
  if (raw(event.node) == diagram.node_count) {
    ++diagram.node_count;
    nodes.add({});
    put(partner);
  }
  put(element);
  if (event.grown_from == none<BachmanNode>) return;
  const auto [upper, lower] =
      diagram.arcs.emplace_back(element.is_vertex() ? std::pair(event.node, event.grown_from)
                                                    : std::pair(event.grown_from, event.node));
  Node& below = nodes[lower];
  if (below.above == none<BachmanNode>) below.above = upper;
  // The diagram is a tree, so hyperedges above two different arcs of a node share just its set.
  if (below.edges.empty()) below.sources = {holder_of(below.above), partner};
}

Thing BachmanStage::holder_of(BachmanNode node) const {
  return nodes[node].edges.empty() ? nodes[node].sources.front() : nodes[node].edges.front();
}

BachmanStages::BachmanStages(const Model& model, const Pruning& pruning, bool has_full_labels)
    : model_(model), has_full_labels_(has_full_labels) {
  if (!pruning.complete()) return;
  BachmanTrace trace;
  final_sets_ = full_labels(bachman_diagram(model.graph(), pruning, &trace));
  for (const auto& event : trace) events_.push_back(std::get<Placed>(event));
}

BachmanStage BachmanStages::stage(std::size_t count) const {
  BachmanStage stage(model_.graph());
  for (std::size_t at = 0; at < count; ++at) stage.apply(events_[at]);
  return stage;
}

Things BachmanStages::set_of(const BachmanStage& stage, BachmanNode node) const {
  // A node only ever gains vertices that are new to the diagram.
  Things set;
  for (const VertexId vertex : final_sets_[node]) {
    if (stage.diagram.node_of_vertex[vertex] != none<BachmanNode>) set.emplace_back(vertex);
  }
  return set;
}

SetNode BachmanStages::shown(const BachmanStage& stage, BachmanNode node) const {
  const BachmanStage::Node& own = stage.nodes[node];
  SetNode shown{.id = raw(node), .set = set_of(stage, node), .equals = own.edges};
  for (const Thing vertex : shown.set) {
    if (has_full_labels_ || stage.diagram.node_of_vertex[vertex.vertex()] == node)
      shown.named.push_back(vertex);
  }
  if (own.edges.empty()) shown.caption = intersection_name(model_, own.sources);
  return shown;
}

SetPicture& BachmanStages::picture() {
  return picture_.get([&] {
    // A node is at its largest in the end, or just before it hands something to a new node, or
    // just before a hyperedge takes the place of its caption.
    std::vector<SetNode> forms;
    BachmanStage stage(model_.graph());
    for (const Placed& event : events_) {
      if (event.grown_from != none<BachmanNode>) {
        forms.push_back(shortened_form(shown(stage, event.grown_from)));
      } else if (parties_of(event.step).first.is_edge() && stage.nodes[event.node].edges.empty()) {
        forms.push_back(shortened_form(shown(stage, event.node)));
      }
      stage.apply(event);
    }
    for (const BachmanNode node : stage.nodes.ids()) forms.push_back(shown(stage, node));
    SetPicture::Arcs arcs;
    for (const auto& [upper, lower] : stage.diagram.arcs) arcs.emplace_back(raw(upper), raw(lower));
    return SetPicture(model_, forms, arcs);
  });
}

Scene BachmanStages::draw(const BachmanStage& stage, const IdMap<BachmanNode, Level>& levels,
                          Vec2 room) {
  std::vector<SetNode> nodes;
  for (const BachmanNode node : stage.nodes.ids())
    nodes.emplace_back(shown(stage, node)).level = levels[node];
  std::vector<Level> arc_levels;
  arc_levels.reserve(stage.diagram.arcs.size());
  for (const auto& [upper, lower] : stage.diagram.arcs) {
    arc_levels.push_back(is_lit(levels[upper]) && is_lit(levels[lower]) ? Level::strong
                         : levels[upper] == Level::gone                 ? Level::gone
                                                                        : Level::normal);
  }
  return picture().draw(nodes, arc_levels, room);
}

Structure diagram_structure(const Model& model, const Lists<BachmanNode, VertexId>& sets,
                            std::span<const std::pair<BachmanNode, BachmanNode>> arcs) {
  Structure graph;
  for (const BachmanNode node : sets.ids()) {
    std::string name;
    for (const VertexId vertex : sets[node])
      name += (name.empty() ? "" : ", ") + model.name(vertex);
    graph.nodes.push_back("{" + name + "}");
  }
  for (const auto& [upper, lower] : arcs)
    graph.edges.emplace_back(graph.nodes[raw(upper)], graph.nodes[raw(lower)]);
  return graph;
}

}  // namespace joinlab::ui
