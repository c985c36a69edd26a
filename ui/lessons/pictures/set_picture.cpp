#include "lessons/pictures/set_picture.hpp"

#include "scene/layered_layout.hpp"
#include "scene/room_layout.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

constexpr Font caption_font{14};
/// A node names this many vertices or hyperedges, and counts the rest.
constexpr std::size_t most_names = 30;
constexpr float node_gap = 20;
constexpr Vec2 node_margin{8, 3.5F};

/// Breaks only between two pieces.
std::vector<Rich> in_lines(const std::vector<Rich>& pieces, Font font, float width) {
  std::vector<Rich> lines;
  float used = 0;
  for (const Rich& piece : pieces) {
    const float own = piece.width(font);
    if (lines.empty() || used + own > width) {
      lines.push_back(piece);
      used = 0;
    } else {
      lines.back() += say(" {}", piece);
    }
    used += own + text_width(" ", font);
  }
  return lines;
}

bool has_words(const Model& model, const Things& things) {
  return std::any_of(things.begin(), things.end(),
                     [&](Thing thing) { return model.label(thing).size() > 3; });
}

/// Names of one letter need no commas.
std::vector<Rich> name_pieces(const Model& model, const Things& things) {
  const std::size_t shown = things.size() > most_names + 1 ? most_names : things.size();
  const bool has_commas = has_words(model, things);
  std::vector<Rich> pieces;
  pieces.reserve(shown + 1);
  for (std::size_t at = 0; at < shown; ++at)
    pieces.push_back(
        say(has_commas && at + 1 < things.size() ? "{}," : "{}", model.mention(things[at])));
  if (shown < things.size()) pieces.push_back(say("+{}", things.size() - shown));
  return pieces;
}

/// A caption breaks before each of its names but the first.
std::vector<Rich> caption_pieces(const Rich& caption) {
  std::vector<Rich> pieces(1);
  bool has_name = false;
  for (const Span& span : caption.spans) {
    if (span.thing.exists() && std::exchange(has_name, true)) {
      std::string& between = pieces.back().spans.back().text;
      if (between.ends_with(' ')) between.pop_back();
      pieces.emplace_back();
    }
    pieces.back() += span;
  }
  return pieces;
}

/// Layers show best which set holds which, but only a small diagram fits in them.
std::vector<Vec2> lay_out_sets(const BoxGraph& graph, Vec2 room) {
  if (!suits_room_layout(graph)) return lay_out_graph(graph, room);
  const auto zoom_of = [&](const std::vector<Vec2>& centres) {
    return fit_zoom(bounds_of(centres, graph.sizes).size(), room);
  };
  const auto reads_well = [&](const std::vector<Vec2>& centres) {
    return zoom_of(centres) >= legible_zoom + 0.04F &&
           (!graph.is_forest() || count_tangles(graph, centres) == 0);
  };
  BoxGraph spaced = graph;
  for (const float gap : {30.0F, 16.0F}) {
    spaced.gap = gap;
    if (std::vector<Vec2> upright = lay_out_layers(spaced); reads_well(upright)) return upright;
  }
  for (Vec2& size : spaced.sizes) std::swap(size.x, size.y);
  std::vector<Vec2> sideways = lay_out_layers(spaced);
  for (Vec2& centre : sideways) std::swap(centre.x, centre.y);
  if (reads_well(sideways)) return sideways;
  // Shorter arrows are the lesser evil where the names would be too small for a class.
  std::vector<Vec2> best;
  for (const float gap : {node_gap, 18.0F, 16.0F, 14.0F}) {
    spaced = graph;
    spaced.gap = gap;
    std::vector<Vec2> filled = fill_room(spaced, room);
    if (best.empty() || zoom_of(filled) > zoom_of(best) + 0.01F) best = std::move(filled);
    if (zoom_of(best) >= legible_zoom + 0.04F || zoom_of(best) < readable_zoom + 0.1F) break;
  }
  return best;
}

}  // namespace

Rich intersection_name(const Model& model, const Things& edges) {
  Rich name;
  for (const Thing edge : edges) name += say(name.empty() ? "{}" : " ∩ {}", model.mention(edge));
  return name;
}

SetPicture::SetPicture(const Model& model, const std::vector<SetNode>& forms, const Arcs& arcs)
    : model_(model), graph_{.edges = arcs, .gap = node_gap} {
  const auto area_of = [](Vec2 size) { return (size.x + node_gap) * (size.y + node_gap); };
  for (const SetNode& form : forms)
    graph_.sizes.resize(std::max<std::size_t>(graph_.sizes.size(), form.id + 1));
  const bool is_large = !suits_room_layout(graph_);
  if (is_large) graph_.gap = 30;
  for (const float line_width : {270.0F, 230.0F, 195.0F, 160.0F, 125.0F}) {
    std::vector<Vec2> sizes(graph_.sizes.size());
    for (const SetNode& form : forms) {
      const Vec2 size = node_box(form, line_width).size;
      sizes[form.id] = {std::max(sizes[form.id].x, size.x), std::max(sizes[form.id].y, size.y)};
    }
    for (std::size_t at = 0; at < sizes.size(); ++at) {
      Vec2& best = graph_.sizes[at];
      if (best == Vec2() || area_of(sizes[at]) < area_of(best)) best = sizes[at];
    }
    if (is_large) break;
  }
}

Fit SetPicture::fit(Vec2 room) const {
  const float zoom = 0.92F * expected_zoom(graph_, room);
  return {zoom, zoom};
}

SetPicture::Layout SetPicture::layout_for(Vec2 room) const {
  const std::vector<Vec2> centres = lay_out_sets(graph_, room);
  Layout layout{.bounds = bounds_of(centres, graph_.sizes)};
  for (std::size_t at = 0; at < centres.size(); ++at)
    layout.places.push_back({.centre = centres[at], .size = graph_.sizes[at], .radius = 14});
  layout.curves = route_all(layout.places, graph_);
  return layout;
}

Box SetPicture::node_box(const SetNode& node, float line_width) const {
  const bool is_hyperedge = !node.equals.empty();
  Box box =
      card({Role::node, node.id},
           is_hyperedge ? model_.color(node.equals.front().edge()) : palette::line, node.level);
  if (node.level == Level::gone) box.opacity = 0.42F;
  if (!is_hyperedge) box.radius = 16;
  if (!is_hyperedge && is_lit(node.level)) box.stroke = signal_of(node.level);
  if (is_hyperedge) box.halo = signal_of(node.level).faded(0.4F);
  // Words are easy to find without bold type, and take less room.
  const Font members_font = has_words(model_, node.named) ? caption_font : Font{15, true};
  for (Rich& line : in_lines(name_pieces(model_, node.named), members_font, line_width))
    box.lines.push_back({std::move(line), members_font});
  const std::vector<Rich> caption =
      is_hyperedge ? name_pieces(model_, node.equals) : caption_pieces(node.caption);
  for (Rich& line : in_lines(caption, caption_font, line_width))
    box.lines.push_back({std::move(line), caption_font, palette::muted});
  box.fit_text(node_margin, {56, 44});
  return box;
}

Scene SetPicture::draw(const std::vector<SetNode>& nodes, const std::vector<Level>& arc_levels,
                       Vec2 room) {
  const Layout& layout = layouts_.get(room, [&] { return layout_for(room); });
  Scene scene{.reserved = layout.bounds};
  for (const SetNode& node : nodes) {
    Box box = node_box(node, layout.places[node.id].size.x - 2 * node_margin.x + 0.5F);
    box.centre = layout.places[node.id].centre;
    box.size = layout.places[node.id].size;
    box.thing = set_node(node.id);
    box.name = (node.equals.empty() ? node.caption : model_.prose(node.equals)).plain() + " = " +
               model_.set(node.set, 200).plain();
    box.related = node.set;
    box.related.insert(box.related.end(), node.equals.begin(), node.equals.end());
    add_box(scene, std::move(box), node.level);
  }
  for (std::size_t at = 0; at < arc_levels.size(); ++at) {
    const auto [upper, lower] = graph_.edges[at];
    Link arc = styled({.key = {Role::edge, upper, lower},
                       .curve = layout.curves[at],
                       .color = palette::muted,
                       .arrow = true,
                       .ends = {set_node(upper), set_node(lower)}},
                      arc_levels[at]);
    if (arc_levels[at] == Level::gone) arc.color = palette::faint;
    scene.links.push_back(std::move(arc));
  }
  return scene;
}

}  // namespace joinlab::ui
