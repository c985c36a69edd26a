#include "lessons/pictures/tree_picture.hpp"

#include "joinlab/alpha/deep_join_tree.hpp"
#include "lessons/pictures/notes.hpp"
#include "scene/camera.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

constexpr Vec2 bare_node{40, 30};
constexpr float arrow_width = 16;
constexpr std::size_t longest_members_beside = 18;
constexpr std::size_t most_shared_named = 8;

/// The tree is about the shared vertices, so only the others fold, unless those are very many.
Rich members_line(const Model& model, Things members, std::size_t characters) {
  Rich whole = model.list(members, characters);
  if (whole == model.list(members, characters, members.size())) return whole;
  const auto unshared = std::stable_partition(members.begin(), members.end(), [&](Thing member) {
    return model.graph().holders(member.vertex()).size() > 1;
  });
  const auto shared = static_cast<std::size_t>(unshared - members.begin());
  return model.list(members, characters, std::min(shared, most_shared_named));
}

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

void add_former_edge(Scene& scene, const Box& parent, const Box& child, bool has_left, Vec2 room) {
  Link link{.key = {Role::ghost, child.key.first}, .dashed = true};
  const Curve direct =
      Curve::straight(parent.rim_towards(child.centre), child.rim_towards(parent.centre));
  if (!has_left) {
    // The next step's link glides out of this one, and so stays on the node while that moves.
    link.curve = direct;
    link.color = link.color.faded(0);
    return scene.links.push_back(link);
  }
  const Rect sight = sight_of(scene, room);
  link.curve = route_visibly(parent, child, scene, sight);
  // It is only a reminder, and not worth making the names smaller for.
  if (!sight.contains(link.curve.at(0.5F))) link.curve = direct;
  scene.links.insert(scene.links.begin(), link);
  add_label_beside(scene, note(child.key.first, "old link"), link, room);
}

}  // namespace

JoinForest starting_forest(const RunInput& input, bool takes_given) {
  const Hypergraph& graph = input.model.graph();
  JoinForest deep = input.given != nullptr && takes_given
                        ? *input.given
                        : deep_join_tree(graph, input.model.forest().value());
  if (input.root == none<EdgeId> || graph.members(input.root).empty()) return deep;
  return rooted_forest(graph, deep.edges(), input.root);
}

TreePicture::TreePicture(const Model& model, Hypergraph separators, std::vector<JoinForest> forests)
    : model_(model),
      separators_(std::move(separators)),
      forests_(std::move(forests)),
      least_widths_(model.graph().edge_count()) {}

void TreePicture::favour_members() {
  has_members_beside_ = true;
  for (const EdgeId edge : model_.graph().edges()) {
    std::size_t characters = 0;
    for (const VertexId vertex : model_.graph().members(edge))
      characters += model_.label(vertex).size() + 1;
    has_members_beside_ = has_members_beside_ && characters <= longest_members_beside;
  }
}

void TreePicture::choose_for(Vec2 room) {
  if (std::exchange(room_, room) == room) return;
  choice_ = best_choice(room);
  if (!choice_.shape || forests_.front().order.size() > 40) return;
  const Detail& detail = details_.at(choice_.detail);
  choice_.shape =
      loosened(choice_.shape->is_outline ? detail.outlines : detail.trees, *choice_.shape, room);
}

TreePicture::Choice TreePicture::best_choice(Vec2 room) {
  // In a folded tree, up is not always up, so the members go first, and the separators last.
  constexpr std::array<std::pair<std::size_t, Freedom>, 16> preferred{{{0, Freedom::plain},
                                                                       {1, Freedom::plain},
                                                                       {0, Freedom::varying},
                                                                       {1, Freedom::varying},
                                                                       {2, Freedom::plain},
                                                                       {2, Freedom::varying},
                                                                       {2, Freedom::outline},
                                                                       {3, Freedom::plain},
                                                                       {3, Freedom::varying},
                                                                       {3, Freedom::outline},
                                                                       {1, Freedom::folded},
                                                                       {3, Freedom::folded},
                                                                       {4, Freedom::plain},
                                                                       {4, Freedom::varying},
                                                                       {4, Freedom::outline},
                                                                       {4, Freedom::folded}}};
  const auto count = static_cast<float>(forests_.front().order.size());
  const bool may_vary = forests_.size() > 1 && count <= 30;
  const bool may_fit =
      count * bare_node.x * bare_node.y * readable_zoom * readable_zoom <= room.x * room.y;
  Choice best;
  for (const auto& [detail, freedom] : preferred) {
    if (!may_fit || (freedom == Freedom::varying && !may_vary)) continue;
    const Choice choice = choice_with(detail, freedom, room);
    const bool is_enough =
        choice.zoom >= legible_zoom + (details_.at(detail).members > 0 ? 0.04F : 0);
    if (is_enough) return choice;
    if (choice.zoom > best.zoom) best = choice;
  }
  // If a large tree cannot be read whole, the camera follows the step, and then detail is free.
  const bool is_hopeless = best.zoom == 0 || (count > 15 && best.zoom < readable_zoom + 0.02F);
  return is_hopeless ? choice_with(0, Freedom::folded, room) : best;
}

TreePicture::Detail& TreePicture::prepared(std::size_t detail) {
  Detail& own = details_.at(detail);
  if (!own.trees.empty()) return own;
  for (const EdgeId edge : model_.graph().edges()) {
    own.nodes.add(node_box(edge, own));
    own.tags.add(own.separator > 0 ? tag_box(edge, own.separator) : Box());
  }
  for (const JoinForest& forest : forests_) own.trees.push_back(nodes_of(forest, own, false));
  own.plain = tree_shapes(own.trees, false);
  return own;
}

TreePicture::Choice TreePicture::choice_with(std::size_t detail, Freedom freedom, Vec2 room) {
  Detail& own = prepared(detail);
  if (freedom == Freedom::varying) {
    Choice choice{detail, std::nullopt, infinity};
    for (std::size_t at = 0; at < own.trees.size(); ++at) {
      if (at == own.plain_each.size())
        own.plain_each.push_back(tree_shapes({own.trees[at]}, false));
      choice.zoom =
          std::min(choice.zoom, fit_zoom(best_tree_shape(own.plain_each[at], room).size, room));
    }
    return choice;
  }
  if (freedom == Freedom::outline) {
    for (std::size_t at = own.outlines.size(); at < forests_.size(); ++at)
      own.outlines.push_back(nodes_of(forests_[at], own, true));
    const SizedShape outline = sized(own.outlines, {.is_outline = true});
    return {detail, outline.shape, fit_zoom(outline.size, room)};
  }
  if (freedom == Freedom::folded && own.plain_or_folded.empty()) {
    own.plain_or_folded = tree_shapes(own.trees, true);
    own.plain_or_folded.insert(own.plain_or_folded.begin(), own.plain.begin(), own.plain.end());
  }
  const SizedShape best =
      best_tree_shape(freedom == Freedom::folded ? own.plain_or_folded : own.plain, room);
  return {detail, best.shape, fit_zoom(best.size, room)};
}

TreeShape TreePicture::shape_for(const std::vector<TreeNode>& nodes) const {
  return choice_.shape
             ? *choice_.shape
             : loosened({nodes}, best_tree_shape(tree_shapes({nodes}, false), room_).shape, room_);
}

TreePlaces TreePicture::places(Vec2 room) {
  if (room_ == Vec2()) choose_for(room);
  const std::vector<TreeNode> nodes =
      nodes_of(forests_.front(), details_.at(choice_.detail), choice_.is_outline());
  const TreeLayout layout = lay_out_tree(nodes, shape_for(nodes));
  TreePlaces places{IdMap<EdgeId, Vec2>(model_.graph().edge_count()), layout.bounds, room_};
  if (choice_.is_outline()) places.outline_parents = forests_.front().parent;
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    const EdgeId node = forests_.front().order[at];
    places.centres[node] = layout.places[at].centre;
  }
  return places;
}

Box TreePicture::node_box(EdgeId edge, const Detail& detail) const {
  const Things members = things_of(model_.graph().members(edge));
  Box box{.key = {Role::node, raw(edge)},
          .lines = {{model_.label(edge), {15, true}}},
          .thing = edge,
          .name = model_.name(edge)};
  if (detail.members == 0) {
    if (has_members_beside_ && detail.separator > 0)
      box.lines = {{say("{}  {}", Rich(model_.label(edge)).in_bold(),
                        model_.list(members, longest_members_beside).in_color(palette::muted)),
                    {15}}};
    box.fit_text({9, 4}, {std::max(bare_node.x, least_widths_[edge] + 18), bare_node.y});
    return box;
  }
  box.lines.push_back({members_line(model_, members, detail.members), {14}, palette::muted});
  box.fit_text({12, 6}, {std::max(66.0F, least_widths_[edge] + 24), 0});
  return box;
}

Box TreePicture::tag_box(EdgeId edge, std::size_t characters) const {
  const Things members = things_of(separators_.members(edge));
  Box box{.key = {Role::separator, raw(edge)},
          .radius = 11,
          .stroke = palette::faint,
          .stroke_width = 1,
          .lines = {{model_.list(members, characters), {14, true}}},
          .thing = separator_above(edge),
          .related = members,
          .name = "Separator " + model_.set(members, 200).plain()};

  box.fit_text({8, 0}, {30, 22});
  return box;
}

std::vector<TreeNode> TreePicture::nodes_of(const JoinForest& forest, const Detail& detail,
                                            bool is_outline) {
  IdMap<EdgeId, std::size_t> position(forest.parent.size());
  std::vector<TreeNode> nodes;
  for (const EdgeId edge : forest.order) {
    position[edge] = nodes.size();
    TreeNode node{.size = detail.nodes[edge].size};
    if (!forest.is_root(edge)) {
      node.parent = position[forest.parent[edge]];
      if (detail.separator > 0)
        node.tag_size = detail.tags[edge].size + Vec2{is_outline ? arrow_width : 0, 0};
    }
    nodes.push_back(node);
  }
  return nodes;
}

Scene TreePicture::draw(const JoinForest& forest, const IdMap<EdgeId, TreeMark>& marks, Vec2 room) {
  choose_for(room);
  const Detail& detail = details_.at(choice_.detail);
  const std::vector<TreeNode> nodes = nodes_of(forest, detail, choice_.is_outline());
  const TreeShape shape = shape_for(nodes);
  const TreeLayout layout = lay_out_tree(nodes, shape);
  Scene scene{.reserved = layout.bounds, .is_terse = detail.separator == 0};
  scene.boxes.reserve(2 * nodes.size());
  scene.links.reserve(2 * nodes.size());
  IdMap<EdgeId, std::size_t> position(marks.size());
  for (std::size_t at = 0; at < forest.order.size(); ++at) {
    const EdgeId edge = forest.order[at];
    const TreeMark& mark = marks[edge];
    const TreePlace& place = layout.places[at];
    Box node = on_card(detail.nodes[edge], model_.color(edge), mark.node);
    node.centre = place.centre;
    position[edge] = scene.boxes.size();
    add_box(scene, std::move(node), mark.node);
    if (!mark.badge.empty())
      scene.boxes.push_back(badge_on(scene.boxes.back(), mark.badge, mark.badge_color));
    if (forest.is_root(edge) || mark.hides_edge) continue;

    Link link =
        styled({.thing = separator_above(edge), .related = things_of(separators_.members(edge))},
               mark.edge);
    // Where the parent is not simply above, an arrow points to it.
    const auto add_part = [&](const Curve& part, ItemKey key, bool is_last) {
      link.key = key;
      std::reverse_copy(part.points.begin(), part.points.end(), link.curve.points.begin());
      link.arrow = is_last && shape.is_folded();
      scene.links.push_back(link);
    };
    const bool has_lead = length(place.lead.points[3] - place.lead.points[0]) > 10;
    Curve across = place.edge;
    if (!has_lead) across.points.front() = place.lead.points.front();
    add_part(across, {Role::ghost, raw(edge), 1}, !has_lead);
    if (has_lead) add_part(place.lead, {Role::stub, raw(edge), 1}, true);
    if (place.stub.points.front() != place.stub.points.back())
      add_part(place.stub, {Role::stub, raw(edge)}, false);
    if (!mark.shows_separator || detail.separator == 0) continue;
    Box tag = lit_tag(detail.tags[edge], mark.edge);
    tag.centre = place.tag_centre;
    if (shape.is_outline) {
      tag.lines.front().text = say("↑ {}", tag.lines.front().text);
      tag.size.x += arrow_width;
    }
    add_box(scene, std::move(tag), mark.edge);
  }
  // Edges share their way out of a parent, and the lit one must lie on top.
  std::stable_partition(scene.links.begin(), scene.links.end(),
                        [](const Link& link) { return !link.stands_out; });
  for (const EdgeId edge : forest.order) {
    const EdgeId former = marks[edge].former_parent;
    if (former == none<EdgeId>) continue;
    add_former_edge(scene, Box(scene.boxes[position[former]]), Box(scene.boxes[position[edge]]),
                    former != forest.parent[edge], room);
  }
  return scene;
}

}  // namespace joinlab::ui
