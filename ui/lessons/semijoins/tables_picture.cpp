#include "lessons/semijoins/tables_picture.hpp"

namespace joinlab::ui {
namespace {

/// What the picture has on a laptop, with the others as thumbnails.
constexpr Vec2 usual_room{880, 440};
constexpr float note_height = 28;

/// Each next to one that it shares a column with, as far as that goes.
std::vector<std::size_t> ring_order(const Answering& answering) {
  std::vector<std::size_t> order{0};
  std::set<std::size_t> waiting;
  for (std::size_t source = 1; source < answering.source_count(); ++source) waiting.insert(source);
  while (!waiting.empty()) {
    const auto next = std::find_if(waiting.begin(), waiting.end(), [&](std::size_t source) {
      return !answering.shared(order.back(), source).empty();
    });
    order.push_back(waiting.extract(next == waiting.end() ? waiting.begin() : next).value());
  }
  return order;
}

bool any_overlap(const std::vector<Rect>& rects) {
  for (std::size_t first = 0; first < rects.size(); ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      if (rects[first].overlaps(rects[second])) return true;
    }
  }
  return false;
}

}  // namespace

TablesPicture::TablesPicture(const Answering& answering)
    : answering_(answering),
      is_large_(fit_zoom(laid_out(1, true, usual_room).bounds.size(), usual_room) < 0.72F) {}

TablesPicture::Layout TablesPicture::laid_out(std::size_t most_columns, bool has_tags,
                                              Vec2 room) const {
  Layout layout{.has_tags = has_tags, .centres = std::vector<Vec2>(answering_.source_count())};
  std::vector<Vec2> sizes;
  for (std::size_t source = 0; source < answering_.source_count(); ++source) {
    if (most_columns > 0)
      layout.cards.push_back(plan_source_card(answering_, source, most_columns));
    sizes.push_back(most_columns > 0 ? layout.cards.back().size : chip(source, 0).size);
  }
  if (!answering_.made_up_note().empty()) room.y -= note_height;
  answering_.tree ? hang_on_tree(layout, sizes, room) : set_in_ring(layout, sizes, room);
  for (std::size_t source = 0; source < sizes.size(); ++source)
    layout.bounds.add(Rect::around(layout.centres[source], sizes[source]));
  if (!answering_.made_up_note().empty()) layout.bounds.max.y += note_height;
  return layout;
}

TablesPicture::Layout TablesPicture::best_for(Vec2 room) const {
  const auto zoom_of = [&](const Layout& layout) { return fit_zoom(layout.bounds.size(), room); };
  Layout slim = laid_out(1, true, room);
  for (const std::size_t most_columns : {5, 3, 2}) {
    Layout layout = laid_out(most_columns, true, room);
    // Bare keys say so little that a name beside them is worth smaller type.
    const float enough = most_columns == 5 ? 0.9F : legible_zoom + 0.04F;
    if (zoom_of(layout) >= std::min(enough, 0.97F * zoom_of(slim)) &&
        (!is_large_ || zoom_of(layout) >= legible_zoom))
      return layout;
  }
  if (!is_large_ || zoom_of(slim) >= legible_zoom) return slim;
  Layout chips = laid_out(0, true, room);
  return zoom_of(chips) >= legible_zoom ? chips : laid_out(0, false, room);
}

void TablesPicture::hang_on_tree(Layout& layout, const std::vector<Vec2>& sizes, Vec2 room) const {
  const sql::SourceTree& tree = answering_.tree.value();
  std::vector<TreeNode> nodes;
  std::map<std::size_t, std::size_t> node_of;
  for (const std::size_t source : tree.order) {
    const std::size_t parent = tree.parent[source];
    // Even with no label, an arrowhead needs room.
    const Vec2 tag = layout.has_tags
                         ? separator_tag(answering_, source, parent, false).size + Vec2{6, 6}
                         : Vec2{6, 6};
    nodes.push_back(parent == source ? TreeNode{.size = sizes[source]}
                                     : TreeNode{node_of.at(parent), sizes[source], tag});
    node_of[source] = nodes.size() - 1;
  }
  std::vector<SizedShape> shapes = tree_shapes({nodes}, false);
  if (fit_zoom(best_tree_shape(shapes, room).size, room) < legible_zoom) {
    for (const SizedShape& folded : tree_shapes({nodes}, true)) shapes.push_back(folded);
  }
  const TreeLayout placed =
      lay_out_tree(nodes, loosened({nodes}, best_tree_shape(shapes, room).shape, room));
  layout.bounds = placed.bounds;
  for (const std::size_t source : tree.order) {
    const TreePlace& place = placed.places[node_of[source]];
    layout.centres[source] = place.centre;
    if (tree.parent[source] == source) continue;
    Line line{tree.parent[source], source, {place.lead, place.edge, place.stub}, place.tag_centre};
    if (length(place.lead.points[3] - place.lead.points[0]) < 14) {
      line.curves.erase(line.curves.begin());
      line.curves[0].points[0] = place.lead.points[0];
    }
    layout.lines.push_back(std::move(line));
  }
}

void TablesPicture::set_in_ring(Layout& layout, const std::vector<Vec2>& sizes, Vec2 room) const {
  constexpr std::size_t most_tags = 8;
  const std::vector<std::size_t> order = ring_order(answering_);
  for (std::size_t to = 0; to < order.size(); ++to) {
    for (std::size_t from = 0; from < to; ++from) {
      if (!answering_.shared(from, to).empty()) layout.lines.push_back({from, to});
    }
  }
  layout.has_tags = layout.has_tags && layout.lines.size() <= most_tags;
  const float flatness = std::clamp(room.y / room.x, 0.4F, 1.6F);
  for (int round = 0; round < 60; ++round) {
    const float radius = 90 * std::pow(1.06F, static_cast<float>(round));
    std::vector<Rect> taken;
    for (std::size_t at = 0; at < order.size(); ++at) {
      const Vec2 way =
          at_angle(2 * pi * static_cast<float>(at) / static_cast<float>(order.size()) - pi / 2);
      layout.centres[order[at]] = {radius * way.x, radius * flatness * way.y};
      taken.push_back(Rect::around(layout.centres[order[at]], sizes[order[at]]).grown(12));
    }
    for (Line& line : layout.lines) {
      const Box from{.centre = layout.centres[line.from], .size = sizes[line.from]};
      const Box to{.centre = layout.centres[line.to], .size = sizes[line.to]};
      line.curves = {Curve::straight(from.rim_towards(to.centre), to.rim_towards(from.centre))};
      // Off the middle, where the diagonals of a ring cross.
      line.tag = line.curves[0].at(order.size() > 3 && round > 20 ? 0.38F : 0.5F);
      if (layout.has_tags)
        taken.push_back(
            Rect::around(line.tag, separator_tag(answering_, line.from, line.to, false).size)
                .grown(8));
    }
    if (!any_overlap(taken)) return;
  }
}

Box TablesPicture::chip(std::size_t source, std::size_t step) const {
  const Thing thing = answering_.thing_of(source);
  const auto text = [&](std::size_t count) {
    return say("{}  {}", Rich(answering_.mention(source).plain()).in_bold(),
               Rich(readable(std::to_string(count))).in_color(palette::muted));
  };
  Box box = card({thing.is_edge() ? Role::hyperedge : Role::node, thing.id},
                 answering_.color_of(source), level_of(answering_, source, step));
  box.thing = thing;
  box.name = answering_.name_of(source);
  box.lines = {{text(answering_.rows(source).rows.size()), {15}}};
  box.fit_text({10, 3}, {});
  box.lines = {{text(answering_.rows_left(source, step)), {15}}};
  return box;
}

void TablesPicture::add_line(Scene& scene, const Line& line, bool has_tag, std::size_t step) const {
  const Level from = level_of(answering_, line.from, step);
  const Level to = level_of(answering_, line.to, step);
  const bool is_active =
      is_lit(from) && is_lit(to) && (from == Level::strong || to == Level::strong);
  // It points at the table that loses rows.
  const bool points = is_active && answering_.beats[step].has_effect();
  const bool is_reversed = points && from == Level::strong;
  const auto id = static_cast<std::uint32_t>(line.from * 64 + line.to);
  for (std::uint32_t at = 0; at < line.curves.size(); ++at) {
    Link link{.key = {Role::stub, id, 2 * at + (is_reversed ? 1U : 0U)},
              .curve = line.curves[at],
              .arrow = points && at == (is_reversed ? 0 : line.curves.size() - 1),
              .ends = {answering_.thing_of(line.from), answering_.thing_of(line.to)}};
    if (is_reversed) std::reverse(link.curve.points.begin(), link.curve.points.end());
    scene.links.push_back(styled(std::move(link), is_active ? Level::strong : Level::normal));
  }
  if (!has_tag) return;
  scene.boxes.push_back(separator_tag(answering_, line.to, line.from, is_active));
  scene.boxes.back().centre = line.tag;
}

Scene TablesPicture::draw(std::size_t step, Vec2 room) {
  const Layout& layout = layouts_.get(room, [&] { return best_for(room); });
  Scene scene{.reserved = layout.bounds};
  for (const Line& line : layout.lines) add_line(scene, line, layout.has_tags, step);
  std::stable_partition(scene.links.begin(), scene.links.end(),
                        [](const Link& link) { return !link.stands_out; });
  for (std::size_t source = 0; source < answering_.source_count(); ++source) {
    if (!layout.cards.empty()) {
      add_source_card(scene, answering_, source, layout.cards[source], step,
                      layout.centres[source]);
      continue;
    }
    Box box = chip(source, step);
    box.centre = layout.centres[source];
    add_box(scene, std::move(box), level_of(answering_, source, step));
  }
  if (const Rich made_up = answering_.made_up_note(); !made_up.empty()) {
    scene.boxes.push_back(note(0, made_up, palette::second));
    scene.boxes.back().centre = {layout.bounds.centre().x, layout.bounds.max.y - 10};
  }
  return scene;
}

}  // namespace joinlab::ui
