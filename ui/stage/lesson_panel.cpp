#include "joinlab/text/ascii.hpp"
#include "lessons/examples.hpp"
#include "stage/cell_editing.hpp"
#include "stage/picture_area.hpp"
#include "stage/picture_card.hpp"
#include "stage/picture_gestures.hpp"

namespace joinlab::ui {
namespace {

void choice_row(Frame& frame, StageState& stage, Rect row, const View::Switch& choice) {
  row.take_left(8 + frame.paint.text({row.min.x, row.centre().y}, std::string(choice.title),
                                     small_font, palette::muted));
  for (const bool second : {false, true}) {
    const std::string label(choice.labels.at(second ? 1 : 0));

    const Button look{lower_case(label + " " + std::string(choice.title)),
                      label,
                      Icon::none,
                      std::string(choice.tips.at(second ? 1 : 0)),
                      Button::Style::plain,
                      true,
                      {12.5F, true}};
    if (look.width() <= row.width() + 8 &&
        button_in(frame, row, toggle(look, second == stage.playback.setup().switched())))
      stage.post(action::SetSwitch{second});
  }
}

void offer_example(Frame& frame, StageState& stage, const Rect& area) {
  placeholder(frame, Rect::around(area.centre() - Vec2{0, 62}, area.size()),
              stage.playback.step().lacks
                  ? "The red part keeps this lesson from running. Below, you can "
                    "see why, or make your hypergraph fit. The "
                    "lessons Elimination and Atoms take it as it is."
                  : "There is nothing to step through here.");
  const Button look{
      .name = "fitting example",
      .label = "Open an example that fits",
      .style = stage.playback.step().lacks ? Button::Style::tinted : Button::Style::filled,
      .font = {14, true}};
  if (button(frame, Rect::around(area.centre() + Vec2{0, 26}, {look.width() + 12, 38}), look)) {
    stage.post(action::OpenExample{&example_named(stage.playback.lesson().example)});
  }
}

/// It stays in sight, since nothing else says that the nodes can be clicked.
void invite_to_pair(Frame& frame, const StageState& stage, const Rect& row) {
  const EdgeId first = stage.first_of_pair;
  const std::string click = for_pointer(frame, "Click");
  const Rich words = first == none<EdgeId>
                         ? say("{} two nodes: why can they be neighbours, or not?", click)
                         : say("{} and which other? {} a second node.",
                               stage.playback.model().label(first), click);
  frame.paint.centred(row.centre(), words, shrunk_to(words, {13, true}, row.width()),
                      palette::accent);
}

}  // namespace

void lesson_panel(Frame& frame, StageState& stage, const Slot& slot) {
  const View& view = slot.view;
  const bool retitled = !own_title(stage.playback.lesson(), view, stage.playback.step()).empty();
  // In Predict, a stray click must not pick a new root and so end the run.
  const bool takes_gestures =
      view.control == View::Control::steps ||
      (stage.assessment.quiz() == nullptr && (!retitled || stage.playback.step().takes_pair));
  const bool has_hint = takes_gestures || (!retitled && view.control == View::Control::none);
  const CardParts parts = picture_card(frame, stage, slot);
  if (!parts.bar.empty() && !slot.is_gliding)
    choice_row(frame, stage, parts.bar.grown({0, -1}), *stage.playback.setup().offered_switch());
  if (stage.playback.step().refused && stage.playback.proposal() == nullptr)
    return offer_example(frame, stage, parts.picture);
  handle_buttons(frame, stage, slot);
  const Viewport& viewport =
      picture_input(frame, stage, slot, parts.picture, stage.held.first == none<EdgeId>);
  handle_cell_editing(frame, stage, view.id, viewport);
  if (stage.assessment.question() != nullptr) {
    handle_answers(frame, stage, viewport);
  } else if (takes_gestures) {
    handle_gestures(frame, stage, viewport, view.control);
  }
  paint_picture(frame, viewport, [&] {
    if (view.control == View::Control::tree) paint_held_node(frame, stage, viewport);
    if (view.control == View::Control::neighbours) paint_first_of_pair(frame, stage, viewport);
  });
  if (takes_gestures && view.control == View::Control::neighbours && takes_pair(frame, stage)) {
    constexpr float least_height_with_spare_line = 240;
    const bool is_low = slot.card.height() < least_height_with_spare_line;
    const Rect row = is_low ? parts.heading.grown({-20, 0})
                            : Rect(slot.card).take_bottom(22).grown({-card_padding, 0});
    if (row.width() > 200) invite_to_pair(frame, stage, row);
  } else if (view.is_strip && parts.heading.width() > 320) {
    hint(frame, parts.heading.grown({-4, 0}).take_left(parts.heading.width() - 70), view.hint);
  } else if (has_hint && !parts.hint.empty() && is_pointed_at(frame, slot)) {
    hint(frame, parts.hint, view.hint);
  }
}

}  // namespace joinlab::ui
