#include "stage/picture_card.hpp"

#include "stage/hypergraph_bar.hpp"
#include "stage/picture_tools.hpp"

namespace joinlab::ui {
namespace {

constexpr Font card_title_font{14.5F, true};
constexpr float bar_height = 26;
constexpr float footer_height = 24;
constexpr float switch_width = 220;
constexpr float tools_width = 52;
constexpr float hint_height = 16;
constexpr float text_button_width = 42;
constexpr float clear_width = 48;
/// A lower card has no line to spare for a hint or the badges.
constexpr float least_full_height = 240;
/// From this width on, the badges fit into the heading.
constexpr float least_wide_inside = 430;

/// What the title leaves of the heading.
Rect beside_title(Rect heading, const std::string& title) {
  heading.take_left(std::min(text_width(title, card_title_font) + 12, heading.width()));
  return heading;
}

void place_hypergraph_rows(const Frame& frame, const StageParts& stage, bool is_low, Rect& inside,
                           CardParts& parts) {
  const bool has_extras = !frame.look.on_stage() && !stage.stop.is_plain();
  const bool is_wide = inside.width() >= least_wide_inside;
  const bool has_footer = has_extras && !is_wide && !is_low;
  Rect footer = has_footer ? inside.take_bottom(footer_height).grown({6, 0}) : Rect();
  // The notice and the hint may take the picture's margin.
  parts.notice = Rect(inside).take_bottom(hint_height);
  // In Predict the row stays, without its tools, so that the drawing is not laid out anew.
  const bool edits = is_editable(frame, stage);
  if (edits || (has_extras && !frame.is_compact()))
    parts.bar = inside.take_top(frame.look.by_touch ? 32 : 28).grown({6, 0});
  if (edits) parts.clear = (has_footer ? footer : parts.bar).take_right(clear_width);
  if (!parts.bar.empty() || !is_low) {
    parts.hint = Rect(inside).take_top(hint_height);
    inside.take_top(7);
  }
  if (!has_extras) return;
  if (has_footer || is_wide)
    parts.classes = has_footer ? footer.take_left(class_badges_width())
                               : parts.heading.take_right(class_badges_width());
  Rect& row = has_footer ? footer : is_wide && !parts.bar.empty() ? parts.bar : parts.heading;
  parts.text = row.take_right(text_button_width);
  if (!edits && !parts.bar.empty()) parts.hint = parts.bar.grown({-6, 0});
}

void place_lesson_rows(const Frame& frame, const StageParts& stage, const View& view, bool is_low,
                       Rect& inside, CardParts& parts) {
  const Step& step = stage.playback.step();
  const bool owns_switch =
      step.refused
          ? step.blames_switch
          : view.choice != nullptr && view.choice == stage.playback.setup().offered_switch();
  const bool has_switch = owns_switch && !stage.stop.is_plain() && !stage.assessment.is_graded();
  Rect free = beside_title(parts.heading, stage.title(view));
  if (has_switch && free.width() >= switch_width + tools_width) {
    parts.bar = free.take_left(switch_width).grown({0, -1});
  } else if (has_switch) {
    parts.bar = inside.take_top(bar_height);
  }
  // A strip is low, so its picture's margin reaches into the heading.
  if (view.is_strip) inside.min.y -= 4;
  parts.has_title = !frame.has_tabs || inside.height() >= 300 || has_switch || view.is_strip ||
                    view.control == View::Control::neighbours;
  if (!parts.has_title) {
    inside.min.y = parts.heading.min.y;
    parts.menu = Rect::around(parts.menu.centre() - Vec2{0, 8}, {parts.menu.width(), 22});
  }
  if (is_low) return;
  // The hint may take the picture's margin.
  parts.hint = Rect(inside).take_bottom(hint_height);
  inside.take_bottom(7);
}

}  // namespace

CardParts card_parts(const Frame& frame, const StageParts& stage, const View& view,
                     const Rect& card) {
  CardParts parts;
  Rect inside = card.grown({-card_padding, 0});
  const bool is_low = card.height() < least_full_height;
  if (frame.look.on_stage()) {
    inside.take_top(20);
  } else {
    inside.take_top(5);
    inside.take_bottom(3);
    parts.heading = inside.take_top(28);
    parts.heading.max.x += 6;
    parts.menu = parts.heading.take_right(frame.look.by_touch ? 34 : 24);
  }
  if (view.id == hypergraph_view.id) {
    place_hypergraph_rows(frame, stage, is_low || frame.look.on_stage(), inside, parts);
  } else if (!frame.look.on_stage()) {
    place_lesson_rows(frame, stage, view, is_low, inside, parts);
  } else if (stage.stop.rules().presents_switch && !stage.assessment.is_graded() &&
             view.choice != nullptr && view.choice == stage.playback.setup().offered_switch()) {
    const Rect row = inside.take_top(bar_height);
    parts.bar = Rect::around(row.centre(), {std::min(switch_width, row.width()), bar_height});
  }
  parts.picture = inside.grown({card_padding - 2, 0});
  return parts;
}

Vec2 room_on(const Frame& frame, const StageParts& stage, const View& view, Vec2 card) {
  return room_in(card_parts(frame, stage, view, {{}, card}).picture);
}

float least_card_width(const Frame& frame, const View& view) {
  return frame.look.on_stage() ? 160 : view.id == hypergraph_view.id ? 300 : 240;
}

bool is_pointed_at(const Frame& frame, const Slot& slot) {
  return !slot.is_gliding && slot.card.contains(pointer()) && !frame.look.by_touch &&
         !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

CardParts picture_card(Frame& frame, StageState& stage, const Slot& slot, bool lends_heading) {
  CardParts parts = card_parts(frame, stage, slot.view, slot.card);
  const std::string title = stage.title(slot.view);
  if (frame.look.on_stage()) {
    frame.paint.centred(Rect(slot.card).take_top(20).centre(), title,
                        shrunk_to(title, card_title_font, slot.card.width()), palette::muted);
    return parts;
  }
  card_panel(frame, slot.card);
  if (!lends_heading && parts.has_title)
    live_text(frame, {parts.heading.min.x, parts.heading.centre().y}, title,
              shrunk_to(title, card_title_font, parts.heading.width()), palette::ink);
  if (!lends_heading) parts.heading = beside_title(parts.heading, title);
  if (parts.heading.contains(parts.bar.centre())) parts.heading.min.x = parts.bar.max.x;
  if (slot.is_gliding) return parts;
  if (!stage.playback.step().refused || slot.view.id == hypergraph_view.id)
    picture_tools(frame, stage, slot.view, parts.menu,
                  lends_heading || !parts.has_title ? Rect() : parts.heading,
                  is_pointed_at(frame, slot));
  return parts;
}

}  // namespace joinlab::ui
