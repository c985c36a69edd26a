#include "lessons/alpha/union_join_pictures.hpp"

#include "lessons/pictures/notes.hpp"
#include "lessons/pictures/tree_surgery.hpp"

namespace joinlab::ui {
namespace {

std::string ordinal(std::size_t number) {
  constexpr std::array endings{"th", "st", "nd", "rd"};
  const bool is_plain = number % 10 > 3 || number % 100 / 10 == 1;
  return std::to_string(number) + endings.at(is_plain ? 0 : number % 10);
}

Box count_tag(std::size_t edge, std::size_t count, bool is_current) {
  const bool is_wasteful = count > 2;
  const Color color = is_current ? palette::accent : is_wasteful ? palette::second : palette::line;
  const bool is_filled = is_current || is_wasteful;
  Box tag{.key = {Role::badge, static_cast<std::uint32_t>(edge), 1},
          .radius = 10,
          .fill = is_filled ? color : palette::paper,
          .stroke = color,
          .stroke_width = 1,
          .lines = {{say("×{}", count), {13, true}, is_filled ? palette::paper : palette::ink}}};
  tag.fit_text({4, 0}, {26, 18});
  return tag;
}

}  // namespace

Emphasis UnionJoinPictures::emphasis_at(const Moment& now) const {
  Emphasis emphasis(model_.graph(), now.visit != nullptr ? Level::quiet : Level::normal);
  if (now.visit == nullptr) return emphasis;
  const UnionJoinStory::Visit& visit = *now.visit;
  emphasis.set(story_.members_of(visit.separator), Level::strong);
  if (now.line >= 6) {
    emphasis.set(things_of(visit.below), now.line < 8 ? Level::strong : Level::normal);
    emphasis.set(things_of(visit.beyond), now.line == 6   ? Level::strong
                                          : now.line == 7 ? Level::second
                                                          : Level::normal);
  } else {
    emphasis.set({visit.separator, story_.tree.forest.parent[visit.separator]}, Level::normal);
  }
  if (now.find != nullptr) {
    emphasis[now.find->below] = Level::strong;
    emphasis[now.find->beyond] = Level::second;
  }
  return emphasis;
}

TreePicture& UnionJoinPictures::tree_picture() {
  return tree_.get(
      [&] { return TreePicture(model_, story_.tree.separators, {story_.tree.forest}); });
}

Scene UnionJoinPictures::tree(const Moment& now, Vec2 room) {
  const Emphasis emphasis = emphasis_at(now);
  IdMap<EdgeId, TreeMark> marks(emphasis.edges.size());
  for (const EdgeId edge : marks.ids())
    marks[edge] = {.node = emphasis.edges[edge], .shows_separator = now.line >= 1};
  if (const UnionJoinStory::Visit* visit = now.visit) {
    if (now.line == 5 || now.line == 6) {
      for (const EdgeId superset : visit->supersets) marks[superset].edge = Level::second;
    }
    if (now.find != nullptr) {
      for (const EdgeId finder : story_.finders_of(now.find->edge, now))
        marks[finder].edge = Level::second;
    }
    marks[visit->separator].edge = Level::strong;
    const auto mark_side = [&](const std::vector<EdgeId>& side, const char* name, Color color) {
      for (const EdgeId edge : side) {
        marks[edge].badge = name;
        marks[edge].badge_color = color;
      }
    };
    if (now.line >= 7) mark_side(visit->below, "𝔼₁", palette::accent);
    if (now.line >= 7) mark_side(visit->beyond, "𝔼₂", palette::second);
  }
  Scene scene = tree_picture().draw(story_.tree.forest, marks, room);
  if (now.visit != nullptr) scene.focus.add(box_of(scene, now.visit->separator)->rect());
  if (now.find != nullptr) {
    show_find(scene, now, room);
  } else if (now.visit != nullptr) {
    cut_edge_above(scene, now.visit->separator, palette::accent, room);
  }
  return scene;
}

void UnionJoinPictures::show_find(Scene& scene, const Moment& now, Vec2 room) const {
  const auto finders = story_.finders_of(now.find->edge, now);
  if (finders.size() > 1) {
    for (std::size_t at = 0; at < finders.size(); ++at)
      add_note_beside(scene, separator_above(finders[at]), ordinal(at + 1),
                      at + 1 == finders.size() ? palette::accent : palette::second, room);
  } else if (story_.tree.forest.parent[now.find->below] != now.find->beyond) {
    add_new_edge(scene, model_, {now.find->below, now.find->beyond}, room);
    cut_edge_above(scene, now.visit->separator, palette::line, room);
  }
}

Scene UnionJoinPictures::separator_subsets(Vec2 room) {
  const OrderedForest& order = story_.order;
  if (order.copies.size() == 0) return waiting_scene("There is no separator");
  if (order.copies.size() > 200 || order.larger.total() > 600)
    return waiting_scene("Too many separators to draw");
  std::vector<SetNode> nodes;
  SetPicture::Arcs arcs;
  for (const EdgeId group : order.copies.ids()) {
    const auto copies = order.copies[group];
    const Things set = story_.members_of(copies.front());
    nodes.push_back({raw(group), set, set, {}, "on " + counted(copies.size(), "tree edge")});
    for (const EdgeId larger : order.larger[group]) arcs.emplace_back(raw(larger), raw(group));
  }
  Scene scene = subsets_.get([&] { return SetPicture(model_, nodes, arcs); })
                    .draw(nodes, std::vector(arcs.size(), Level::strong), room);
  // The arcs of a subset graph point to supersets.
  for (Link& arc : scene.links) std::reverse(arc.curve.points.begin(), arc.curve.points.end());
  for (Box& box : scene.boxes) box.name = "Separator " + model_.set(box.related, 200).plain();
  return scene;
}

Scene UnionJoinPictures::graph(const Moment& now, Vec2 room) {
  std::vector<Level> levels(now.edges, now.visit != nullptr ? Level::quiet : Level::normal);
  if (now.find != nullptr) levels[now.find->edge] = Level::strong;
  // With that many edges, the graph no longer reads as the tree with some more, and on a ring each
  // edge has room for its count.
  if (story_.graph.edges().size() < 2 * story_.tree.forest.order.size())
    story_.graph.follow(tree_picture(), room);
  Scene scene = story_.graph.draw(emphasis_at(now).edges, levels, room);
  if (now.visit != nullptr && now.line < 6)
    scene.focus.add(box_of(scene, now.visit->separator)->rect());
  count_finds_on_edges(scene, now, room);
  return scene;
}

void UnionJoinPictures::count_finds_on_edges(Scene& scene, const Moment& now, Vec2 room) const {
  const auto add_tag = [&](std::size_t edge, bool is_current) {
    const auto [from, to] = story_.graph.edges()[edge];
    const ItemKey key{Role::edge, raw(from), raw(to)};
    const Link link = *std::find_if(scene.links.begin(), scene.links.end(),
                                    [&](const Link& one) { return one.key == key; });
    add_label_on(scene, count_tag(edge, story_.finders_of(edge, now).size(), is_current), link,
                 room);
  };
  // In a larger graph the counts would hide the edges, and only the step's own edge has one.
  constexpr std::size_t most_edges = 120;
  if (story_.graph.edges().size() > most_edges) {
    if (now.find != nullptr) add_tag(now.find->edge, true);
    return;
  }
  for (std::size_t edge = 0; edge < now.edges; ++edge)
    add_tag(edge, now.find != nullptr && now.find->edge == edge);
}

}  // namespace joinlab::ui
