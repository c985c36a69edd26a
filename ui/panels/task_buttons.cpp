#include "panels/task_buttons.hpp"

namespace joinlab::ui {
namespace {

Button answer_button(std::size_t position, const std::string& words) {
  const std::string number = std::to_string(position + 1);
  return {"answer " + number,    words, Icon::none, "Key " + number,
          Button::Style::tinted, true,  {14, true}};
}

void check_button(Frame& frame, Flow& flow) {
  const Button look = frame.commands.button("check");
  command_button(frame, flow.take(look.width() + 16), look);
}

}  // namespace

void answer_buttons(Frame& frame, const Question& question, Actions& actions, Flow& flow) {
  const bool takes_all = question.form == Question::Form::all;
  command_button(frame, flow.take(36), "previous");
  // A second click on the button for the next step must not land on an answer.
  float wanted = takes_all ? 190 : 100;
  for (const std::string& words : question.options) wanted += answer_button(0, words).width() + 4;
  flow.row.take_left(std::clamp(flow.row.width() - wanted, 0.0F, 180.0F));
  for (std::size_t at = 0; at < question.options.size(); ++at) {
    if (button_in(frame, flow, answer_button(at, question.options[at])))
      actions.emplace_back(action::Answer{{option(at)}});
  }
  if (takes_all) check_button(frame, flow);
  command_button(frame, flow, "show me");
}

void challenge_buttons(Frame& frame, const Playback& playback, bool is_in_course, Actions& actions,
                       Flow& flow) {
  check_button(frame, flow);
  if (is_in_course) return;
  if (button_in(frame, flow, {"start again", "Start again"}))
    actions.emplace_back(action::ChooseLesson{&playback.lesson()});
  if (button_in(frame, flow, toggle({"next challenge", "Next challenge"}, playback.step().solved)))
    actions.emplace_back(action::ChooseLesson{&neighbour_of(playback.lesson(), true)});
  frame.surface.controls.back().is_on.reset();
}

void tree_browser(Frame& frame, const Explorer& explorer, bool is_playing, bool is_plain,
                  Flow& flow) {
  const auto offer = [&](const char* name, float width, const char* tip) {
    Button look = frame.commands.button(name);
    look.tip = tip;
    command_button(frame, flow.take(width), look);
  };
  offer("previous", 32, "Previous join tree (←)");
  offer(is_playing ? "pause" : "play", 36, "Go through the join trees (Space)");
  offer("next", 32, "Next join tree (→)");
  command_button(frame, flow, "random tree");
  if (is_plain) return;
  const float start_width = frame.commands.button("rehang this tree").width();
  const float both_width =
      start_width + frame.commands.button("semijoins on this tree").width() + 6;
  const bool has_both = flow.row.width() > both_width;
  const Rich place = "Join tree " + explorer.place();
  if (const float spare = flow.row.width() - (has_both ? both_width : start_width); spare > 0) {
    const Rect gap = flow.row.take_left(spare).grown({-14, 0});
    if (place.width({15, true}) <= gap.width())
      frame.paint.text({gap.min.x, gap.centre().y}, place, {15, true}, palette::ink);
  }
  if (has_both) command_button(frame, flow, "semijoins on this tree");
  command_button(frame, flow, "rehang this tree");
}

}  // namespace joinlab::ui
