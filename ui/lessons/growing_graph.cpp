#include "lessons/growing_graph.hpp"

namespace joinlab::ui {

GrowingGraph::GrowingGraph(const Model& model, Kind kind,
                           const std::function<void(PairSink&, bool)>& fill)
    : GrowingGraph(model, kind) {
  take_edges(fill);
}

GrowingGraph::GrowingGraph(const Model& model, Kind kind)
    : model_(model), kind_(kind), nodes_(analysed_part(model.graph()).edges) {}

void GrowingGraph::take_edges(const std::function<void(PairSink&, bool)>& fill) {
  const std::uint64_t count = count_pairs([&](PairSink& sink) { fill(sink, false); });
  if (count > TooManyEdges::most) throw TooManyEdges{count};
  edges_ = collect_pairs([&](PairSink& sink) { fill(sink, true); });
}

Structure structure_of(const Model& model, const std::vector<EdgeId>& order,
                       std::span<const EdgePair> pairs) {
  Structure graph;
  for (const EdgeId edge : order) graph.nodes.push_back(model.name(edge));
  for (const auto& [from, to] : pairs) graph.edges.emplace_back(model.name(from), model.name(to));
  return graph;
}

void GrowingGraph::follow(TreePicture& tree, Vec2 room) {
  if (nodes_.size() > 40 || edges_.size() > 200) return;
  TreePlaces places = tree.places(room);
  if (places != tree_) picture_ = {};
  tree_ = std::move(places);
}

Structure GrowingGraph::built(std::size_t count) const {
  return structure_of(model_, nodes_, {edges_.data(), count});
}

WorkCount GrowingGraph::work(std::size_t count) const {
  return work_of(kind_ == Kind::subsets ? "Arcs added" : "Edges added", count, "|G|",
                 edges_.size());
}

Scene GrowingGraph::draw(const IdMap<EdgeId, Level>& nodes, const std::vector<Level>& edges,
                         Vec2 room) {
  Scene scene =
      picture_
          .get(room,
               [&] {
                 return EdgeGraphPicture(model_, nodes_, edges_, room, tree_ ? &*tree_ : nullptr);
               })
          .draw(nodes, edges);
  for (Link& link : scene.links) link.arrow = kind_ == Kind::subsets;
  return scene;
}

Scene GrowingGraph::draw(const Emphasis& emphasis, std::size_t fresh, std::size_t count,
                         Vec2 room) {
  std::vector<Level> levels(fresh, fresh < count ? Level::quiet : Level::normal);
  levels.resize(count, Level::strong);
  IdMap<EdgeId, Level> nodes = emphasis.edges;
  std::replace(nodes.begin(), nodes.end(), Level::gone, Level::quiet);
  return draw(nodes, levels, room);
}

Things GrowingGraph::targets(std::size_t first, std::size_t end) const {
  Things found;
  for (std::size_t at = first; at < end; ++at) found.emplace_back(edges_[at].second);
  return found;
}

void GrowingGraph::tell_arcs(Step& step, EdgeId edge, std::size_t first, std::size_t end, Rich why,
                             Rich why_none) const {
  const Things supersets = targets(first, end);
  step.emphasis.set(supersets, Level::second);
  step.emphasis[edge] = Level::strong;
  if (supersets.empty())
    return step.tell(say("{} lies in no other hyperedge.", model_(edge)), std::move(why_none));
  step.subject = subset_graph_view.id;
  step.tell(say(supersets.size() == 1 ? "Add the arc from {} to {}." : "Add arcs from {} to {}.",
                model_(edge), model_.prose(supersets)),
            std::move(why));
}

void GrowingGraph::tell_done(Step& step) const {
  step.line = 0;
  step.subject = subset_graph_view.id;
  if (kind_ == Kind::subsets) {
    return step.tell("Done: the subset graph has " + counted(edges_.size(), "arc") + ".",
                     edges_.empty() ? "No hyperedge lies in another, so this is a Sperner family."
                                    : "Each leads from a hyperedge to one that holds all of it.");
  }
  const bool is_tree = model_.forest() && edges_.size() == model_.forest()->edges().size();
  step.tell("Done: the union join graph has " + counted(edges_.size(), "edge") + ".",
            is_tree ? "They are just the tree edges, so no component has another join tree."
                    : "Each of them lies in some join tree, and no join tree has any other edge.");
}

}  // namespace joinlab::ui
