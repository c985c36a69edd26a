#include "lessons/pictures/tree_picture.hpp"

#include "joinlab/alpha/deep_join_tree.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

constexpr Vec2 bare_node{40, 30};

Box on_card(const Box& plain, Color border, Level level) {
  Box box = card(plain.key, border, level);
  box.size = plain.size;
  box.lines = plain.lines;
  box.thing = plain.thing;
  box.name = plain.name;
  if (level == Level::quiet) box.lines.front().color = palette::muted;
  return box;
}

Box lit_tag(Box tag, Level level) {
  if (!is_lit(level)) return tag;
  tag.fill = tag.stroke = signal_of(level);
  tag.lines.front().color = palette::paper;
  return tag;
}

void add_former_edge(Scene& scene, const Box& parent, const Box& child) {
  std::vector<Rect> taken;
  taken.reserve(scene.boxes.size());
  for (const Box& box : scene.boxes) taken.push_back(box.rect());
  const Curve curve = route(parent, child, taken);
  scene.links.push_back({.key = {Role::ghost, child.key.first}, .curve = curve, .dashed = true});
  Box label = note(child.key.first, "was here");
  for (const float share : {0.5F, 0.35F, 0.65F}) {
    for (const float side : {1.0F, -1.0F, 0.0F}) {
      label.centre = curve.at(share) + Vec2{side * (label.size.x / 2 + 8), 0};
      const Rect place = label.rect().grown(2);
      if (std::none_of(taken.begin(), taken.end(), [&](Rect box) { return box.overlaps(place); })) {
        scene.boxes.push_back(label);
        return;
      }
    }
  }
}

}  // namespace

JoinForest starting_forest(const Setting& setting) {
  const Hypergraph& graph = setting.model.graph();
  JoinForest deep = setting.given != nullptr && setting.switched
                        ? *setting.given
                        : deep_join_tree(graph, setting.model.forest().value());
  if (setting.root == none<EdgeId> || graph.members(setting.root).empty()) return deep;
  return rooted_forest(graph, deep.edges(), setting.root);
}

TreePicture::TreePicture(const Model& model, const Hypergraph& separators,
                         const std::vector<JoinForest>& forests, Vec2 room)
    : model_(model), separators_(separators), room_(room) {
  // In a folded tree, up is not always up, so detail goes first.
  const bool may_vary = forests.size() > 1 && forests.front().order.size() <= 30;
  // If a large tree cannot be read whole, the camera follows the step, and then detail is free.
  std::pair<Detail, Freedom> fallback{{20, 16}, Freedom::folded};
  float best = forests.front().order.size() <= 15 ? 0 : readable_zoom + 0.02F;
  const float least_area =
      static_cast<float>(forests.front().order.size()) * bare_node.x * bare_node.y;
  const bool may_fit = least_area * best * best <= room.x * room.y;
  for (const Freedom freedom : {Freedom::plain, Freedom::varying, Freedom::folded}) {
    if (!may_fit || (freedom == Freedom::varying && !may_vary)) continue;
    for (const Detail detail : {Detail{26, 20}, {14, 12}, {0, 10}, {0, 0}}) {
      set_detail(detail);
      const float zoom = zoom_for(forests, freedom);
      if (zoom >= (detail.separator == 0 ? 0.62F : 0.7F)) return;
      if (zoom > best) fallback = {detail, freedom};
      best = std::max(best, zoom);
    }
  }
  set_detail(fallback.first);
  zoom_for(forests, fallback.second);
}

void TreePicture::set_detail(Detail detail) {
  detail_ = detail;
  plain_nodes_ = plain_tags_ = {};
  for (const EdgeId edge : model_.graph().edges()) {
    plain_nodes_.add(node_box(edge));
    plain_tags_.add(detail.separator > 0 ? tag_box(edge) : Box());
  }
}

float TreePicture::zoom_for(const std::vector<JoinForest>& forests, Freedom freedom) {
  std::vector<std::vector<TreeNode>> trees;
  trees.reserve(forests.size());
  for (const JoinForest& forest : forests) trees.push_back(nodes_of(forest));
  shape_.reset();
  if (freedom != Freedom::varying)
    shape_ = best_tree_shape(trees, room_, freedom == Freedom::folded);
  float zoom = infinity;
  for (const auto& tree : trees) {
    zoom = std::min(zoom, fit_zoom(lay_out_tree(tree, shape_for(tree)).bounds.size(), room_));
  }
  return zoom;
}

TreeShape TreePicture::shape_for(const std::vector<TreeNode>& nodes) const {
  return shape_ ? *shape_ : best_tree_shape({nodes}, room_, false);
}

Box TreePicture::node_box(EdgeId edge) const {
  Box box{.key = {Role::node, raw(edge)},
          .lines = {{model_.label(edge), {15, true}}},
          .thing = edge,
          .name = model_.name(edge)};
  if (detail_.members == 0) {
    box.fit_text({12, 4}, bare_node);
    return box;
  }
  box.lines.push_back({model_.list(things_of(model_.graph().members(edge)), detail_.members),
                       {13.5F},
                       palette::muted});
  box.fit_text({12, 6}, {66, 0});
  return box;
}

Box TreePicture::tag_box(EdgeId edge) const {
  const Things members = things_of(separators_.members(edge));
  Box box{.key = {Role::separator, raw(edge)},
          .radius = 11,
          .stroke = palette::faint,
          .stroke_width = 1,
          .lines = {{model_.list(members, detail_.separator), {13, true}}},
          .thing = separator_above(edge),
          .related = members,
          .name = "Separator " + model_.set(members, 200).plain()};

  box.fit_text({9, 0}, {30, 22});
  return box;
}

std::vector<TreeNode> TreePicture::nodes_of(const JoinForest& forest) const {
  IdMap<EdgeId, std::size_t> position(forest.parent.size());
  std::vector<TreeNode> nodes;
  for (const EdgeId edge : forest.order) {
    position[edge] = nodes.size();
    TreeNode node{.size = plain_nodes_[edge].size};
    if (!forest.is_root(edge)) {
      node.parent = position[forest.parent[edge]];
      if (detail_.separator > 0) node.tag_size = plain_tags_[edge].size;
    }
    nodes.push_back(node);
  }
  return nodes;
}

Scene TreePicture::draw(const JoinForest& forest, const IdMap<EdgeId, TreeMark>& marks) const {
  const std::vector<TreeNode> nodes = nodes_of(forest);
  const TreeShape shape = shape_for(nodes);
  const TreeLayout layout = lay_out_tree(nodes, shape);
  Scene scene{.reserved = layout.bounds};
  scene.boxes.reserve(2 * nodes.size());
  scene.links.reserve(2 * nodes.size());
  IdMap<EdgeId, std::size_t> box_of(marks.size());
  for (std::size_t at = 0; at < forest.order.size(); ++at) {
    const EdgeId edge = forest.order[at];
    const TreeMark& mark = marks[edge];
    const TreePlace& place = layout.places[at];
    Box node = on_card(plain_nodes_[edge], model_.color(edge), mark.node);
    node.centre = place.centre;
    box_of[edge] = scene.boxes.size();
    add_box(scene, std::move(node), mark.node);
    if (!mark.badge.empty())
      scene.boxes.push_back(badge_on(scene.boxes.back(), mark.badge, mark.badge_color));
    if (forest.is_root(edge) || mark.hides_edge) continue;

    Link link = styled({.key = {Role::ghost, raw(edge), 1},
                        .curve = place.edge,
                        .thing = separator_above(edge),
                        .related = things_of(separators_.members(edge))},
                       mark.edge);
    // Where the parent is not simply above, an arrow points to it.
    std::reverse(link.curve.points.begin(), link.curve.points.end());
    link.arrow = shape.is_folded();
    scene.links.push_back(link);
    link.arrow = false;
    if (detail_.separator == 0) continue;
    // It runs on under the tag, so the edge is whole while the separator is not known yet.
    link.key = {Role::stub, raw(edge)};
    link.curve = Curve::straight(place.edge.points.back(), place.stub.points.back());
    scene.links.push_back(link);
    if (!mark.shows_separator) continue;
    Box tag = lit_tag(plain_tags_[edge], mark.edge);
    tag.centre = place.tag_centre;
    add_box(scene, std::move(tag), mark.edge);
  }
  for (const EdgeId edge : forest.order) {
    const EdgeId former = marks[edge].former_parent;
    if (former == none<EdgeId>) continue;
    add_former_edge(scene, Box(scene.boxes[box_of[former]]), Box(scene.boxes[box_of[edge]]));
  }
  return scene;
}

}  // namespace joinlab::ui
