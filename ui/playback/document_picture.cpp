#include "playback/document_picture.hpp"

#include <unordered_map>

#include "document/placing.hpp"
#include "lessons/pictures/matrix_picture.hpp"
#include "lessons/pictures/notes.hpp"
#include "lessons/pictures/region_fitting.hpp"
#include "lessons/question.hpp"
#include "scene/folding.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

/// Rings what is selected. With one hyperedge selected, marks what a click does to each vertex.
void show_selection(Scene& scene, const Model& model, const Things& selection) {
  const bool edits_members = selection.size() == 1 && selection.front().is_edge();
  std::vector<Box> marks;
  for (Box& box : scene.boxes) {
    for (const Thing thing : selection) {
      if (!box.stands_for(thing)) continue;
      if (!has(selection, box.thing)) lead_with(box, thing);
      box.halo = palette::accent.faded(0.6F);
      for (Box& twin : box.folded) {
        if (twin.thing == thing) twin.halo = box.halo;
      }
    }
    if (!edits_members || !box.thing.is_vertex()) continue;
    const bool is_member = model.graph().holds(selection.front().edge(), box.thing.vertex());
    marks.push_back(
        badge_on(box, is_member ? "−" : "+", is_member ? palette::alarm : palette::good));
    marks.back().size = {15, 15};
    marks.back().centre = box.rect().min + Vec2{1, 1};
  }
  scene.boxes.insert(scene.boxes.end(), marks.begin(), marks.end());
}

void annotate(Scene& scene, const Step& step, bool with_links) {
  const auto key_of = [](Thing thing) { return 2 * thing.id + (thing.is_edge() ? 1 : 0); };
  std::unordered_map<std::uint32_t, Box> boxes;
  std::vector<Rect> obstacles;
  for (const Box& box : scene.boxes) {
    for (const Thing thing : box.things()) {
      if (thing.exists()) boxes[key_of(thing)] = box;
    }
    if (scene.boxes.size() < 200) obstacles.push_back(box.rect());
  }
  for (const auto& [from, to] : step.links) {
    if (!with_links) break;
    if (boxes.at(key_of(from)).stands_for(to)) continue;
    const Curve curve = route(boxes.at(key_of(from)), boxes.at(key_of(to)), obstacles);
    scene.links.push_back(
        styled({.key = {Role::edge, key_of(from), key_of(to)}, .curve = curve}, Level::strong));
  }
  for (const auto& [thing, number] : step.numbers) {
    if (boxes.at(key_of(thing)).thing != thing) continue;
    Box badge = badge_on(boxes.at(key_of(thing)), std::to_string(number), palette::ink);
    badge.key.second = key_of(thing) + 1;
    badge.centre -= {3, 2};
    scene.boxes.push_back(std::move(badge));
  }
}

/// The corner of the box at which the badge covers the least of other boxes.
Vec2 freest_corner(const Scene& scene, const Rect& box, Vec2 size) {
  constexpr std::size_t most_compared = 400;
  Vec2 best;
  float least = infinity;
  for (const Vec2 side : {Vec2{-1, -1}, Vec2{1, -1}, Vec2{-1, 1}, Vec2{1, 1}}) {
    const Vec2 centre = box.centre() + Vec2{side.x * (box.width() + size.x - 16) / 2,
                                            side.y * (box.height() + 10) / 2};
    const Rect place = Rect::around(centre, size);
    float covered = 0;
    for (std::size_t at = 0; at < scene.boxes.size() && scene.boxes.size() <= most_compared; ++at) {
      const Rect other = scene.boxes[at].rect().grown(2);
      if (!other.overlaps(place) || other.contains(box.centre())) continue;
      covered += (std::min(place.max.x, other.max.x) - std::max(place.min.x, other.min.x)) *
                 (std::min(place.max.y, other.max.y) - std::max(place.min.y, other.min.y));
    }
    if (covered < least) std::tie(least, best) = std::pair(covered, centre);
  }
  return best;
}

/// An edge of a graph that has no label gets its badge on its middle.
void add_badges(Scene& scene, const Model& model, const std::vector<Badge>& badges) {
  for (const auto& [thing, text, color, next] : badges) {
    const Box* box = box_of(scene, thing);
    const auto line = std::find_if(scene.links.begin(), scene.links.end(),
                                   [own = thing](const Link& link) { return link.thing == own; });
    if (box != nullptr ? box->thing != thing : line == scene.links.end()) continue;
    Box badge = badge_on(box != nullptr ? *box : Box(), text, color);
    badge.key = {Role::badge, thing.id, thing.is_edge() ? 1U << 27 : 1U << 26};
    badge.centre =
        box != nullptr ? freest_corner(scene, box->rect(), badge.size) : line->curve.at(0.5F);
    if (next.exists()) {
      badge.setting = {thing, next};
      badge.name = "Next weight of " + model.name(thing);
    }
    scene.boxes.push_back(std::move(badge));
  }
}

}  // namespace

Scene DocumentPicture::draw(const Editor& editor, Style style, const Step& step,
                            const Things& selection, Vec2 room, bool may_fold) {
  const Hypergraph& graph = model_.graph();
  Emphasis emphasis = step.emphasis;
  if (selection.size() == 1 && selection.front().is_edge()) {
    emphasis = Emphasis(graph, Level::quiet);
    emphasis[selection.front()] = Level::strong;
    for (Level& level : emphasis.vertices) level = Level::normal;
  }
  Scene scene;
  if (style == Style::regions) {
    const IdMap<VertexId, Vec2> places = places_in(editor, style, room, may_fold);
    scene = regions_.get([&] { return RegionPicture(model_); })
                .draw(places, emphasis, editor.is_moving());
    // Whoever edits the drawing needs to see all of it.
    if (step.shows_remainder && selection.empty()) {
      const Hypergraph remainder = remainder_of(graph, places, emphasis);
      if (!remainder_ || remainder_->shown() != remainder) remainder_.emplace(model_, remainder);
      const Rect whole = scene.bounds();
      scene = remainder_->draw(places, emphasis, editor.is_moving());
      scene.reserved = whole;
    }
  } else if (style == Style::graph) {
    scene = draw_graph(model_, places_in(editor, style, room, may_fold), emphasis, lines_);
  } else if (style == Style::matrix) {
    scene = matrix(emphasis, room);
  } else {
    scene = incidence_.at(may_fold ? 1 : 0)
                .get(room, [&] { return IncidencePicture(model_, room, may_fold); })
                .draw(emphasis);
  }
  if (!step.chords.empty() && style != Style::matrix) add_chords(scene, step.chords);
  if (!selection.empty()) {
    show_selection(scene, model_, selection);
  } else if (!step.numbers.empty() || !step.links.empty()) {
    annotate(scene, step, style != Style::matrix);
  } else if (style != Style::matrix) {
    add_badges(scene, model_, step.badges);
  }
  return scene;
}

void DocumentPicture::add_chords(Scene& scene, const std::vector<Chord>& chords) {
  lines_.take_vertices(scene, model_.graph().vertex_count());
  for (const Chord& chord : chords) {
    const std::optional<Curve> curve = lines_.between(chord.first, chord.second);
    if (!curve) continue;
    const auto [first, second] = std::minmax(chord.first, chord.second);
    scene.links.push_back(styled({.key = {Role::ghost, raw(first), raw(second)},
                                  .curve = *curve,
                                  .color = palette::second,
                                  .dashed = chord.is_filled_in,
                                  .ends = {first, second}},
                                 chord.level));
  }
}

Scene DocumentPicture::matrix(const Emphasis& emphasis, Vec2 room) const {
  const Hypergraph& graph = model_.graph();
  MatrixMarks marks{.emphasis = emphasis};
  for (const VertexId vertex : graph.vertices()) marks.order.vertices.push_back(vertex);
  for (const EdgeId edge : graph.edges()) marks.order.edges.push_back(edge);
  // Each cell can be switched by itself, so each vertex keeps its row.
  return draw_matrix(model_, graph, marks, matrix_shape(model_, graph, room, false));
}

IdMap<VertexId, Vec2> DocumentPicture::places_in(const Editor& editor, Style style, Vec2 room,
                                                 bool may_fold) {
  IdMap<VertexId, Vec2> own = places_of(editor.document());
  if (own != usual_) {
    fitted_ = {};
    shown_ = {};
  }
  usual_ = own;
  IdMap<VertexId, Vec2> places;
  if (editor.document().placing == Document::Placing::automatic) {
    places = style == Style::graph
                 ? graph_places_.get(room, [&] { return graph_places(model_, room); })
                 : fitted_.at(may_fold ? 1 : 0).get(room, [&] {
                     return places_for_room(model_, own, room, may_fold);
                   });
  } else if (!may_fold || style != Style::regions) {
    places = unfolded(model_, std::move(own));
  } else {
    places = editor.is_moving() ? own : unfolded_if_roomy(model_, own, room);
  }
  if (may_fold) shown_ = places;
  return places;
}

IdMap<VertexId, Vec2> DocumentPicture::places(const Document& document) const {
  IdMap<VertexId, Vec2> own = places_of(document);
  return own == usual_ && !shown_.empty() ? shown_ : own;
}

Fit DocumentPicture::fit(const Editor& editor, Style style, Vec2 room) const {
  if (style == Style::incidence) return IncidencePicture::fit(model_, room);
  if (style == Style::matrix) return fit_of(matrix({model_.graph(), Level::normal}, room), room);
  const Document& document = editor.document();
  if (document.placing == Document::Placing::automatic)
    return style == Style::graph ? graph_fit(model_, room)
                                 : region_fit(model_, places_of(document), room);
  const float zoom = zoom_with(model_, places_of(document), room);
  return {zoom, zoom};
}

}  // namespace joinlab::ui
