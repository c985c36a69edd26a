#include "joinlab/formats/read.hpp"
#include "lessons/refusal.hpp"
#include "stage/cell_editing.hpp"
#include "stage/hypergraph_bar.hpp"
#include "stage/picture_area.hpp"
#include "stage/picture_card.hpp"
#include "stage/picture_gestures.hpp"

namespace joinlab::ui {
namespace {

const char* hint_for(const StageState& stage) {
  const Style style = stage.pictures.style();
  if (is_too_large(stage.playback.model().graph())) return "";
  if (const Things& selection = stage.selection.things(); !selection.empty())
    return selection.front().is_edge() ? "Click a vertex to add or remove it"
                                       : "Click more vertices to select them";
  if (stage.assessment.quiz() != nullptr && !stage.playback.step().refused)
    return "Answer here, or in any other picture · Drag: pan";
  if (style == Style::matrix)
    return "Click a cell to switch it · Double-click outside: new vertex · Click a name: edit";
  if (style == Style::incidence)
    return "Round: vertex · Square: hyperedge · Click: edit · Right-drag: pan";
  if (style == Style::graph || stage.playback.model().graph().edge_count() == 0)
    return "Double-click: new vertex · Drag one onto another: edge · Circle some: hyperedge";
  return "Double-click: new vertex · Circle some: new hyperedge · Drag: move · Right-drag: pan";
}

void place_name_field(Frame& frame, StageState& stage, const Viewport& viewport) {
  for (const Box& box : viewport.scene().boxes) {
    if (box.stands_for(stage.field.renamed))
      frame.surface.name_field = field_over(box, box.name, viewport);
  }
  // An edge of a graph may have no label.
  for (const Link& link : viewport.scene().links) {
    if (!stage.field.renamed.is_edge() || link.thing != stage.field.renamed) continue;
    const auto& boxes = viewport.scene().boxes;
    if (std::any_of(boxes.begin(), boxes.end(),
                    [&](const Box& box) { return box.thing == link.thing; }))
      continue;
    Box label = edge_chip(stage.playback.model(), link.thing.edge(), Level::normal);
    label.centre = link.curve.at(0.5F);
    frame.surface.name_field = field_over(label, label.name, viewport);
  }
}

std::string notice_for(const Playback& playback) {
  const bool is_on_graph = playback.lesson().works_on == Lesson::WorksOn::graph;
  return is_on_graph ? "" : left_out_notice(playback.model().named());
}

/// Returns the height that it takes at the bottom of the area.
float paint_notice(Frame& frame, StageState& stage, Rect area) {
  const std::string notice = notice_for(stage.playback);
  if (notice.empty()) return 0;
  area = area.grown({-card_padding, 0});
  const auto lines = static_cast<float>(wrap(notice, small_font, area.width()).size());
  const Rect place = area.take_bottom(lines * small_font.line_height() + 4).grown({0, -2});
  frame.paint.box(place.grown({6, 2}), 6, palette::page.faded(0.92F));
  paragraph(frame, place, notice, small_font, palette::muted);
  return place.height() + 6;
}

}  // namespace

void hypergraph_panel(Frame& frame, StageState& stage, const Slot& slot) {
  const bool edits = stage.assessment.allows_editing() &&
                     (!frame.look.on_stage() || stage.playback.lesson().is_challenge());
  const bool is_editing = edits && !slot.is_gliding && has_editing_bar(stage);
  const CardParts parts = picture_card(frame, stage, slot, is_editing);
  Rect picture = parts.picture;
  // ImGui gives the pointer to the first item under it, so the buttons come before the picture.
  if (is_editing)
    editing_bar(frame, stage,
                parts.heading.empty() ? Rect(picture).take_top(28).grown({2 - card_padding, 0})
                                      : parts.heading);
  if (!parts.bar.empty() && !slot.is_gliding) class_badges(frame, stage, parts.bar);

  // Under a drawing the notice takes the hint's line, since the room must not change while vertices
  // are placed.
  const bool is_drawing = stage.pictures.shows_drawing();
  if (!is_drawing) picture.take_bottom(paint_notice(frame, stage, picture));
  if (is_too_large(stage.playback.model().graph())) {
    const Button look = frame.commands.button("show overview");
    command_button(frame, Rect::around(picture.centre() + Vec2{0, 40}, {look.width() + 12, 38}),
                   look);
  }
  Viewport& viewport = picture_input(frame, stage, slot, picture, !edits);
  const Hypergraph& graph = stage.playback.model().graph();
  const bool too_large = is_too_large(graph);
  if (too_large) placeholder(frame, picture, "Too large to draw.");
  if (graph.vertex_count() + graph.edge_count() == 0) {
    placeholder(frame, picture,
                "Double-click to add a vertex, then draw a loop round vertices to make a "
                "hyperedge, or drag one onto another for an edge.");
  }
  if (!stage.tool.is_busy()) viewport.keep_in_sight();
  if (stage.assessment.question() != nullptr) {
    handle_answers(frame, stage, viewport);
  } else if (edits && !too_large) {
    stage.tool.handle(frame, stage, viewport);
  }
  paint_picture(frame, viewport, [&] { stage.tool.paint(frame, viewport); });
  const std::string notice = is_drawing ? notice_for(stage.playback) : "";
  if (!notice.empty()) {
    hint(frame, Rect(slot.card).take_bottom(20).grown({-card_padding, -2}), notice);
  } else if (!parts.hint.empty()) {
    hint(frame, parts.hint, hint_for(stage));
  }
  place_name_field(frame, stage, viewport);
}

}  // namespace joinlab::ui
