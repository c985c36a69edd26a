#include "joinlab/formats/rows.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"
#include "panels/picture_gestures.hpp"

namespace joinlab::ui {
namespace {

void choice_row(Frame& frame, Rect row, const View::Switch& choice) {
  Workbench& bench = frame.desk.bench;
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
    if (button_in(frame, row, toggle(look, second == bench.switched()))) bench.set_switch(second);
  }
}

void offer_example(Frame& frame, const Rect& area) {
  Workbench& bench = frame.desk.bench;
  const std::string needs(class_phrase(bench.lesson().needs.value_or(Class::alpha)));
  placeholder(frame, Rect::around(area.centre() - Vec2{0, 40}, area.size()),
              bench.step().has_alarm() ? say("The hypergraph must be {} for this lesson. Change "
                                             "the part that is lit, or try another.",
                                             needs)
                                       : "There is nothing to step through here.");
  const Button look{.name = "fitting example",
                    .label = "Open an example that fits",
                    .style = Button::Style::filled,
                    .font = {14, true}};
  if (button(frame, Rect::around(area.centre() + Vec2{0, 26}, {look.width() + 12, 38}), look)) {
    bench.open(example_named(bench.lesson().example));
  }
}

}  // namespace

void lesson_panel(Frame& frame, const Rect& area, const View& view) {
  const Workbench& bench = frame.desk.bench;
  const std::string title = bench.title_of(view, bench.step());
  const bool retitled =
      !bench.step().titles.at(view.id == bench.lesson().views.front().id ? 0 : 1).empty();
  Rect row;
  Rect inside = picture_card(frame, area, title, row);
  if (bench.step().refused) return offer_example(frame, inside);
  if (!row.empty()) camera_buttons(frame, row, view);
  if (!row.empty() && view.choice != nullptr && view.choice == bench.offered_switch()) {
    choice_row(frame, inside.take_top(27).grown({0, -1.5F}), *view.choice);
  }
  // In Predict, a stray click must not pick a new root and so end the run.
  const bool takes_gestures = !retitled && bench.quiz() == nullptr;
  if (shows_hints(frame, area)) {
    const Rect footer =
        inside.take_bottom(text_width(view.hint, small_font) > inside.width() + 8 ? 40 : 24);
    if (takes_gestures || (!retitled && view.control == View::Control::none))
      hint(frame, footer, view.hint);
  }
  const bool pans = frame.desk.held.first == none<EdgeId>;
  const Viewport& viewport = picture_input(frame, inside.grown({card_padding - 2, 0}), view, pans);
  if (bench.question() != nullptr) {
    handle_answers(frame, viewport);
  } else if (takes_gestures) {
    handle_gestures(frame, viewport, view.control);
  }
  paint_picture(frame, viewport, [&] {
    if (view.control == View::Control::tree) paint_held_node(frame, viewport);
  });
}

}  // namespace joinlab::ui
