#include "stage/picture_card.hpp"

#include "stage/picture_tools.hpp"

namespace joinlab::ui {
namespace {

constexpr Font card_title_font{14.5F, true};
constexpr float bar_height = 26;
constexpr float switch_width = 220;
constexpr float tools_width = 76;

}  // namespace

CardParts card_parts(const Frame& frame, const StageParts& stage, const View& view,
                     const Rect& card) {
  CardParts parts;
  Rect inside = card.grown({-card_padding, 0});
  if (frame.look.on_stage()) {
    inside.take_top(20);
  } else {
    inside.take_top(5);
    parts.heading = inside.take_top(28);
    parts.heading.take_left(text_width(stage.title(view), card_title_font) + 12);
    const Step& step = stage.playback.step();
    const bool owns_switch =
        step.refused
            ? step.blames_switch && view.id != hypergraph_view.id
            : view.choice != nullptr && view.choice == stage.playback.setup().offered_switch();
    const bool has_switch = owns_switch && !stage.stop.is_plain() && !stage.assessment.is_graded();
    if (has_switch && parts.heading.width() >= switch_width + tools_width) {
      parts.bar = parts.heading.take_left(switch_width).grown({0, -1});
    } else if (has_switch ||
               (view.id == hypergraph_view.id && card.height() >= 240 && !stage.stop.is_plain())) {
      parts.bar = inside.take_top(bar_height);
    }
    // A strip is low, so its picture's margin reaches into the heading.
    if (view.is_strip) inside.min.y -= 4;
    inside.take_bottom(3);
    if (card.height() >= 240) parts.hint = Rect(inside).take_bottom(16);
    // The hint may take the picture's margin.
    inside.take_bottom(card.height() >= 240 ? 7 : 0);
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

CardParts picture_card(Frame& frame, StageState& stage, const Slot& slot, bool lends_heading) {
  CardParts parts = card_parts(frame, stage, slot.view, slot.card);
  const std::string title = stage.title(slot.view);
  if (frame.look.on_stage()) {
    frame.paint.centred(Rect(slot.card).take_top(20).centre(), title,
                        shrunk_to(title, card_title_font, slot.card.width()), palette::muted);
    return parts;
  }
  card_panel(frame, slot.card);
  if (!lends_heading)
    live_text(frame, {slot.card.min.x + card_padding, parts.heading.centre().y}, title,
              shrunk_to(title, card_title_font, slot.card.width() - 2 * card_padding - 20),
              palette::ink);
  const bool is_pointed_at = !slot.is_gliding && slot.card.contains(pointer()) &&
                             !frame.look.by_touch &&
                             !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  if (!is_pointed_at) parts.hint = {};
  if (slot.is_gliding) return parts;
  if (!stage.playback.step().refused || slot.view.id == hypergraph_view.id)
    picture_tools(frame, stage, slot.view,
                  lends_heading ? Rect(parts.heading).take_right(24) : parts.heading,
                  is_pointed_at);
  if (lends_heading)
    parts.heading = {{slot.card.min.x + card_padding, parts.heading.min.y},
                     parts.heading.max - Vec2{30, 0}};

  return parts;
}

}  // namespace joinlab::ui
