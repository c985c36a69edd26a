#include "joinlab/formats/rows.hpp"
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
                    "see where it gets stuck, or make your hypergraph fit. The "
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

}  // namespace

void lesson_panel(Frame& frame, StageState& stage, const Slot& slot) {
  const View& view = slot.view;
  const bool retitled = !stage.playback.step()
                             .titles.at(view.id == stage.playback.lesson().views.front().id ? 0 : 1)
                             .empty();
  // In Predict, a stray click must not pick a new root and so end the run.
  const bool takes_gestures = !retitled && stage.assessment.quiz() == nullptr;
  const bool has_hint = takes_gestures || (!retitled && view.control == View::Control::none);
  const CardParts parts = picture_card(frame, stage, slot);
  if (stage.playback.step().refused && stage.playback.proposal() == nullptr)
    return offer_example(frame, stage, parts.picture);
  if (!parts.bar.empty() && !slot.is_gliding)
    choice_row(frame, stage, parts.bar.grown({0, -1}), *view.choice);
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
  });
  if (has_hint && !parts.hint.empty()) hint(frame, parts.hint, view.hint);
}

}  // namespace joinlab::ui
