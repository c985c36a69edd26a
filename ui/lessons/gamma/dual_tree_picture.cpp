#include "lessons/gamma/dual_tree_picture.hpp"

#include "joinlab/analysis/named_derived.hpp"
#include "scene/folding.hpp"

namespace joinlab::ui {
namespace {

/// From a thing of the dual to the same thing of the hypergraph.
void turn(Thing& thing) {
  if (thing.is_vertex()) {
    thing = EdgeId{thing.id};
  } else if (thing.is_edge()) {
    thing = VertexId{thing.id};
  }
}

void turn_all(Scene& scene, const Model& model) {
  for (Link& link : scene.links) std::for_each(link.related.begin(), link.related.end(), turn);
  for (Box& box : scene.boxes) {
    turn(box.thing);
    std::for_each(box.related.begin(), box.related.end(), turn);
    for (TextLine& line : box.lines) {
      for (Span& span : line.text.spans) {
        turn(span.thing);
        if (span.thing.is_edge()) span.underline = model.color(span.thing.edge());
      }
    }
  }
}

}  // namespace

DualTreePicture::DualTreePicture(const Model& model, JoinForest tree)
    : model_(model),
      dual_(std::make_unique<Model>(
          named_dual(model.named()),
          IdMap<EdgeId, Color>(model.graph().vertex_count(), palette::muted))),
      tree_(std::move(tree)),
      folded_tree_{tree_.parent, {}},
      twins_(tree_.parent.size()) {
  const Folds folds = Folds::of_twins(model.graph());
  IdMap<EdgeId, bool> has_child(tree_.parent.size());
  for (const auto& [child, parent] : tree_.edges()) has_child[parent] = true;
  IdMap<VertexId, EdgeId> node_of_twins(tree_.parent.size(), none<EdgeId>);
  for (const EdgeId node : tree_.order) {
    EdgeId& first = node_of_twins[folds.first_of(VertexId{raw(node)})];
    if (first == none<EdgeId>) first = node;
    const EdgeId shown = has_child[node] ? node : first;
    if (shown == node) folded_tree_.order.push_back(node);
    twins_[shown].push_back(VertexId{raw(node)});
  }
}

TreePicture DualTreePicture::picture_of(const JoinForest& tree) const {
  return {*dual_, separators_of(dual_->graph(), tree_), {tree}};
}

Scene DualTreePicture::draw(VertexId current, Vec2 room, bool may_fold) {
  IdMap<EdgeId, TreeMark> marks(tree_.parent.size());
  Level level = Level::normal;
  for (const EdgeId node : tree_.order) {
    const bool is_current = raw(node) == raw(current);
    marks[node] = {.node = is_current ? Level::strong : level, .shows_separator = true};
    if (is_current) level = Level::quiet;
  }
  Scene scene = whole_.get([&] { return picture_of(tree_); }).draw(tree_, marks, room);
  if (may_fold && tree_.order.size() <= 150 && folded_tree_.order.size() < tree_.order.size() &&
      fit_of(scene, room).whole < legible_zoom)
    return draw_folded(marks, room);
  turn_all(scene, model_);
  return scene;
}

Scene DualTreePicture::draw_folded(const IdMap<EdgeId, TreeMark>& marks, Vec2 room) {
  const auto is_current = [&](VertexId vertex) {
    return marks[EdgeId{raw(vertex)}].node == Level::strong;
  };
  const auto boxes_of = [&](EdgeId node) {
    std::vector<Box> boxes;
    for (const VertexId twin : twins_[node])
      boxes.push_back(vertex_box(model_, twin, is_current(twin) ? Level::strong : Level::normal));
    return boxes;
  };
  TreePicture& picture = folded_.get([&] {
    TreePicture made = picture_of(folded_tree_);
    for (const EdgeId node : folded_tree_.order) {
      if (twins_[node].size() > 1) made.widen(node, fold_size(boxes_of(node)).x - 16);
    }
    return made;
  });
  IdMap<EdgeId, TreeMark> merged = marks;
  for (const EdgeId node : folded_tree_.order) {
    if (std::any_of(twins_[node].begin(), twins_[node].end(), is_current))
      merged[node].node = Level::strong;
  }
  Scene scene = picture.draw(folded_tree_, merged, room);
  turn_all(scene, model_);
  for (Box& box : scene.boxes) {
    if (box.key.role != Role::node || twins_[EdgeId{box.key.first}].size() == 1) continue;
    const std::vector<VertexId>& twins = twins_[EdgeId{box.key.first}];
    const auto lead = static_cast<std::size_t>(
                          std::find_if(twins.begin(), twins.end(), is_current) - twins.begin()) %
                      twins.size();
    Box fold = fold_of(boxes_of(EdgeId{box.key.first}), lead, twins.size() - 1);
    box.lines.front().text = fold.lines.front().text;
    box.thing = fold.thing;
    box.name = fold.name;
    box.folded = std::move(fold.folded);
  }
  return scene;
}

}  // namespace joinlab::ui
