#include "joinlab/formats/read.hpp"
#include "lessons/refusal.hpp"
#include "stage/cell_editing.hpp"
#include "stage/hypergraph_bar.hpp"
#include "stage/picture_area.hpp"
#include "stage/picture_card.hpp"
#include "stage/picture_gestures.hpp"

namespace joinlab::ui {
namespace {

const char* hint_for_moving(const StageState& stage) {
  const Style style = stage.pictures.style();
  if (const Things& selection = stage.selection.things(); !selection.empty())
    return selection.front().is_edge() ? "Click a vertex to add or remove it"
                                       : "Click more vertices to select them";
  if (style == Style::matrix) return "Click a cell to switch it · Click a name to edit it";
  if (style == Style::incidence)
    return "Click a name to edit it · Round: vertex · Square: hyperedge";
  if (stage.editor.document().vertices.empty()) return "";
  if (style == Style::graph || stage.playback.model().graph().edge_count() == 0)
    return "Drag a vertex to move it · Drop it on another for an edge";
  return "Drag a vertex to move it · Click a name to edit it";
}

const char* hint_for(const StageState& stage) {
  if (!stage.assessment.allows_editing()) return "Answer here, or in any other picture · Drag: pan";
  switch (stage.gestures.tool) {
    case DrawingTool::move:
      return hint_for_moving(stage);
    case DrawingTool::vertex:
      return "Click an empty place to add a vertex";
    case DrawingTool::hyperedge:
      if (stage.editor.document().vertices.empty()) return "Click an empty place for each vertex";
      return stage.selection.things().empty() ? "Click vertices or empty places, or draw a loop"
                                              : "Click more vertices or places, then press Done";
    case DrawingTool::erase:
      return "Click a vertex or a hyperedge to erase it";
  }
  return "";
}

/// A chosen tool always says what to do. Move does so while it is within reach.
void paint_hint(Frame& frame, const StageState& stage, const Slot& slot, const CardParts& parts) {
  const bool is_chosen = stage.gestures.tool != DrawingTool::move;
  const bool is_in_reach =
      is_pointed_at(frame, slot) || (frame.look.by_touch && is_editable(frame, stage));
  if (!parts.hint.empty() && (is_chosen || is_in_reach))
    hint(frame, parts.hint, hint_for(stage), is_chosen ? palette::accent : palette::muted);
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

void paint_notice_line(Frame& frame, const StageState& stage, const Rect& line) {
  // Vertices that are just being placed are in no hyperedge yet, and that is no news.
  if (stage.gestures.tool != DrawingTool::move) return;
  const std::string notice = notice_for(stage.playback);
  if (notice.empty()) return;
  const Font font = shrunk_to(notice, small_font, line.width());
  // An outline may reach into the line.
  frame.paint.box(Rect(line).take_left(text_width(notice, font)).grown({4, 0}), 6, palette::paper);
  frame.paint.text({line.min.x, line.centre().y}, notice, font, palette::muted);
}

void invite_to_draw(Frame& frame, const StageState& stage, const Rect& area) {
  if (stage.gestures.tool == DrawingTool::vertex) return;
  const std::string start =
      stage.gestures.tool == DrawingTool::hyperedge ? "Click" : "Choose Hyperedge above, click";
  placeholder(frame, area,
              for_pointer(frame, start + " two or three places here, and press Done."));
}

}  // namespace

void hypergraph_panel(Frame& frame, StageState& stage, const Slot& slot) {
  const bool edits = is_editable(frame, stage);
  const bool is_editing = edits && !slot.is_gliding && has_editing_bar(stage);
  const CardParts parts = picture_card(frame, stage, slot, is_editing);
  Rect picture = parts.picture;
  // ImGui gives the pointer to the first item under it, so the buttons come before the picture.
  if (is_editing) {
    const Vec2 under_hint{parts.hint.min.x, parts.hint.max.y};
    editing_bar(
        frame, stage,
        parts.heading.empty() ? Rect::at(under_hint, {parts.hint.width(), 28}) : parts.heading);
  }
  const Hypergraph& graph = stage.playback.model().graph();
  const bool too_large = is_too_large(graph);
  if (!slot.is_gliding) {
    if (edits && !too_large) tool_bar(frame, parts.bar);
    card_button(frame, parts.clear, "clear");
    card_button(frame, parts.text, "text");
    if (!parts.classes.empty()) class_badges(frame, stage, parts.classes);
  }

  // Under a drawing the notice takes the picture's margin, since the room must not change while
  // vertices are placed.
  const bool is_drawing = stage.pictures.shows_drawing();
  if (!is_drawing) {
    picture.max.y = parts.notice.max.y;
    picture.take_bottom(paint_notice(frame, stage, picture));
  }
  if (too_large) {
    const Button look = frame.commands.button("show overview");
    command_button(frame, Rect::around(picture.centre() + Vec2{0, 40}, {look.width() + 12, 38}),
                   look);
  }
  if (stage.gestures.tool == DrawingTool::move) handle_buttons(frame, stage, slot);
  Viewport& viewport = picture_input(frame, stage, slot, picture, !edits);
  if (too_large) placeholder(frame, picture, "Too large to draw.");
  if (graph.vertex_count() + graph.edge_count() == 0 && edits)
    invite_to_draw(frame, stage, picture);
  if (!stage.gestures.is_busy()) viewport.keep_in_sight();
  if (stage.assessment.question() != nullptr) {
    handle_answers(frame, stage, viewport);
  } else if (edits && !too_large) {
    stage.gestures.handle(frame, stage, viewport);
  }
  paint_picture(frame, viewport, [&] { stage.gestures.paint(frame, viewport); });
  if (is_drawing) paint_notice_line(frame, stage, parts.notice);
  if (!too_large) paint_hint(frame, stage, slot, parts);
  place_name_field(frame, stage, viewport);
}

}  // namespace joinlab::ui
