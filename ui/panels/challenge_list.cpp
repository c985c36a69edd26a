// The buttons for answering a question, and the challenges.
#include "panels/side_panels.hpp"
#include "panels/transport_panel.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

Button strong(std::string name, std::string label, Button::Style style, std::string tip = "") {
  return {std::move(name), std::move(label), Icon::none, std::move(tip), style, true, {14, true}};
}

void check_button(Frame& frame, Flow& flow) {
  const Button look = frame.commands.button("check");
  command_button(frame, flow.take(look.width() + 16), look);
}

}  // namespace

void answer_buttons(Frame& frame, Workbench& bench, Flow& flow) {
  // An answer ends the question.
  const std::vector<std::string> options = bench.question()->options;
  const bool takes_all = bench.question()->form == Question::Form::all;
  command_button(frame, flow.take(36), "previous");
  // A second click on the button for the next step must not land on an answer.
  float wanted = takes_all ? 190 : 100;
  for (const std::string& words : options)
    wanted += strong("", words, Button::Style::tinted).width() + 4;
  flow.row.take_left(std::clamp(flow.row.width() - wanted, 0.0F, 180.0F));
  for (std::size_t at = 0; at < options.size(); ++at) {
    const std::string number = std::to_string(at + 1);
    if (button_in(frame, flow,
                  strong("answer " + number, options[at], Button::Style::tinted, "Key " + number)))
      bench.pick(option(at));
  }
  if (takes_all) check_button(frame, flow);
  command_button(frame, flow, "show me");
}

void challenge_buttons(Frame& frame, Workbench& bench, Flow& flow) {
  check_button(frame, flow);
  if (bench.visit() != nullptr) return;
  if (button_in(frame, flow, {"start again", "Start again"})) bench.choose(bench.lesson());
  const auto next =
      static_cast<std::size_t>(&bench.lesson() - challenges().data() + 1) % challenges().size();
  if (button_in(frame, flow, toggle({"next challenge", "Next challenge"}, bench.step().solved)))
    bench.choose(challenges()[next]);
  frame.surface.controls.back().is_on.reset();
}

void challenge_list(Frame& frame, Session& session, const Rect& area) {
  Rect inside = card_panel(frame, area);
  const Rect title_row = heading(frame, inside, "Challenges");
  const Rich count = say("{} of {} solved", session.solved.size(), challenges().size());
  frame.paint.text({title_row.max.x - count.width(small_font), title_row.centre().y}, count,
                   small_font, palette::muted);
  const float height = std::min(inside.height() / static_cast<float>(challenges().size()), 54.0F);
  for (const Lesson& challenge : challenges()) {
    const std::string label =
        std::string(challenge.title) + (session.solved.count(challenge.id) != 0 ? "  ✓" : "");
    if (menu_item(frame, inside.take_top(height).grown({8, 0}),
                  {std::string(challenge.id), label, "", &challenge == &session.bench.lesson()}))
      session.bench.choose(challenge);
  }
}

}  // namespace joinlab::ui
