#include "panels/transport_panel.hpp"

#include "panels/task_buttons.hpp"

namespace joinlab::ui {
namespace {

void narrate(Frame& frame, const Step& step, const Rect& area) {
  const Rich text = step.sentence();
  const Font font = largest_fit(text,
                                {frame.look.presents  ? 25.0F
                                 : area.width() < 500 ? 17.0F
                                                      : 20.0F},
                                area.width(), area.height() - 8);
  const float height =
      static_cast<float>(wrap(text, font, area.width()).size()) * font.line_height();
  paragraph(frame, Rect::around(area.centre(), {area.width(), height}), text, font, palette::ink);
}

void step_buttons(Frame& frame, const Player& player, Rect& row) {
  const auto offer = [&](const char* name, float width, float side) {
    command_button(frame, Rect::around(row.take_left(width).centre(), {side, side}), name);
  };
  const bool has_room = row.width() >= 480;
  if (has_room) offer("first", 40, 36);
  offer("previous", 40, 36);
  offer(player.playing() ? "pause" : "play", 54, 42);
  offer("next", 40, 36);
  if (has_room) offer("last", 40, 36);
}

void speed_control(Frame& frame, const Player& player, Rect& row) {
  const auto offer = [&](const char* name) {
    command_button(frame, Rect::around(row.take_right(26).centre(), {26, 26}), name);
  };
  offer("faster");
  const float speed = player.speed();
  const std::string label = speed < 0.3F ? "¼"
                            : speed < 1  ? "½"
                                         : std::to_string(std::lround(speed));
  frame.paint.centred(row.take_right(34).centre(), label + "×", body_font, palette::ink);
  offer("slower");
}

void scrubber(Frame& frame, const TransportParts& parts, const Rect& area) {
  const Playback& playback = parts.playback;
  const std::size_t first = playback.steps().first;
  const std::size_t last = playback.steps().last - first;
  const Rect track = Rect::around(area.centre(), {area.width() - 20, 5});
  const float spacing = track.width() / static_cast<float>(std::max<std::size_t>(last, 1));
  const auto x_of = [&](std::size_t index) {
    return track.min.x + spacing * static_cast<float>(index - first);
  };
  const float share =
      std::clamp((pointer().x - track.min.x) / spacing, 0.0F, static_cast<float>(last));
  const auto pointed = first + static_cast<std::size_t>(std::lround(share));
  control(frame, {"scrubber", area, "Step", Control::Kind::slider});
  if (ImGui::IsItemActive()) {
    // In Predict the knob may stay behind the pointer, so only a press or a move seeks.
    if (ImGui::IsItemActivated() || ImGui::GetIO().MouseDelta.x != 0)
      parts.actions.emplace_back(action::Seek{pointed});
  } else if (ImGui::IsItemHovered() && parts.assessment.quiz() == nullptr) {
    frame.tooltip =
        say("{}. {}", pointed - first + 1, playback.run().step(pointed).headline.plain());
  }

  const Vec2 knob{x_of(playback.index()), track.centre().y};
  frame.paint.box(track, 2.5F, palette::border);
  if (playback.index() > first)
    frame.paint.box({track.min, {knob.x, track.max.y}}, 2.5F, palette::accent);
  float free_from = -infinity;
  for (const std::size_t key : playback.run().key_steps()) {
    if (key < first || key > first + last) continue;
    const Vec2 tip{x_of(key), track.min.y - 10};
    if (tip.x < free_from) continue;
    free_from = tip.x + 11;
    frame.paint.polygon({tip + Vec2{-4.5F, -7}, tip + Vec2{4.5F, -7}, tip},
                        key <= playback.index() ? palette::accent : palette::line);
  }
  frame.paint.disc(knob, 10, last > 0 ? palette::accent : palette::faint);
  frame.paint.disc(knob, 7, palette::paper);
}

void counter(Frame& frame, const Playback& playback, Rect& row) {
  const std::size_t count = playback.steps().last + 1 - playback.steps().first;
  const char* pattern = row.width() < 330 ? "{} / {}" : "Step {} of {}";
  const std::string widest(std::to_string(count).size(), '0');
  const Rect place = row.take_right(say(pattern, widest, widest).width(body_font) + 16);
  frame.paint.centred(place.centre(),
                      say(pattern, playback.index() + 1 - playback.steps().first, count), body_font,
                      palette::muted);
}

void score(Frame& frame, const TransportParts& parts, Rect& row) {
  if (parts.playback.at_end() && !parts.assessment.is_graded()) {
    const Button look = frame.commands.button("predict again");
    command_button(frame, row.take_right(look.width()).grown({0, -6}), look);
    return;
  }
  const Quiz& quiz = *parts.assessment.quiz();
  if (quiz.asked() == 0 && parts.playback.run().parts() != nullptr) return;
  const Rich text = say("✓ {} of {}", quiz.right(), quiz.asked());
  frame.paint.centred(row.take_right(text.width({14, true}) + 14).centre(), text, {14, true},
                      palette::good);
}

/// The commands that lead on from a lesson that cannot run or has ended, where they apply.
std::vector<Button> next_actions(const Frame& frame) {
  std::vector<Button> offers;
  for (const char* name :
       {"make it fit", "see the cycle", "see where it gets stuck", "make this change", "leave it",
        "run algorithm 2", "compare finds", "compute bags", "cancel search", "search longer",
        "check decomposition", "remove decomposition"}) {
    if (const Button look = frame.commands.button(name); look.enabled) offers.push_back(look);
  }
  return offers;
}

void lesson_controls(Frame& frame, const TransportParts& parts, Rect row) {
  step_buttons(frame, parts.player, row);
  const std::vector<Button> offers = next_actions(frame);
  for (const Button& offer : offers) {
    if (offer.width() > row.width()) break;
    command_button(frame, row.take_right(offer.width()).grown({0, -6}), offer);
    row.take_right(std::min(row.width(), 6.0F));
  }
  if (parts.assessment.quiz() != nullptr) {
    if (offers.empty() || row.width() >= 70) score(frame, parts, row);
  } else if (row.width() >= 420 && offers.empty()) {
    speed_control(frame, parts.player, row);
    row.take_right(12);
  }
  if (row.width() >= 110) counter(frame, parts.playback, row);
  if (row.width() >= 40) scrubber(frame, parts, row);
}

void stage_buttons(Frame& frame, const TransportParts& parts, Rect& row) {
  command_button(frame, row.take_right(52).grown({0, -6}),
                 frame.look.embedded ? "open in JoinLab" : "end presenting");
  if (frame.look.presents) look_button(frame, row.take_right(36).grown({0, -6}));
  if (frame.look.presents && parts.playback.lesson().is_algorithm() && row.width() > 420)
    command_button(frame, row.take_right(58).grown({0, -6}), "show code");
  // There is no top bar here. An embedded player changes roots, and Present edits in a challenge.
  const bool can_undo = frame.look.embedded
                            ? parts.history.latest_change() == Change::root
                            : parts.history.can_undo() && parts.playback.lesson().is_challenge() &&
                                  !parts.stop.is_in_course();
  if (can_undo) command_button(frame, row.take_right(34).grown({0, -6}), "undo");
}

/// While a class watches, the controls keep out of sight until someone reaches for them.
bool are_hidden(const Frame& frame, const TransportParts& parts, const Rect& controls) {
  return frame.look.presents && !frame.look.by_touch && frame.widgets.focused.empty() &&
         frame.surface.popup.empty() && parts.assessment.question() == nullptr &&
         !parts.playback.lesson().is_challenge() && !controls.grown(50).contains(pointer());
}

float control_rows(const Frame& frame, const TransportParts& parts, float width) {
  const Playback& playback = parts.playback;
  const bool on_stage = frame.look.on_stage();
  const bool has_choices =
      parts.assessment.quiz() != nullptr || !playback.lesson().is_algorithm() ||
      (playback.step().refused && (on_stage || playback.step().lacks == Class::gamma));
  // A plain stop has only a few buttons, unless it asks questions.
  const bool has_few = parts.stop.is_plain() && !playback.lesson().is_algorithm() && !on_stage;
  return has_choices && !has_few && width < (on_stage ? 700 : 600) ? 2 : 1;
}

float sentence_height(const Frame& frame, const TransportParts& parts, const Rect& area) {
  // The text of a stop has taken its share of a phone already.
  const float most = parts.stop.is_in_course() ? 70 : 100;
  // An upright tablet has the height for a third line.
  const float least = area.height() > 800 ? 70 : 58;
  const float wanted = area.height() < 340   ? 46
                       : frame.look.presents ? std::max(70.0F, 74000 / area.width())
                                             : std::clamp(36000 / area.width(), least, most);
  return std::min(wanted, area.height() * 0.3F);
}

}  // namespace

void transport_panel(Frame& frame, const TransportParts& parts, ClassroomButtons& classroom,
                     Rect& area, bool fills) {
  const Playback& playback = parts.playback;
  const Look& look = frame.look;
  const float rows = control_rows(frame, parts, area.width());
  const bool has_classroom = !look.on_stage() && !frame.is_compact() && !parts.stop.is_plain();
  const float classroom_row = has_classroom && !frame.is_wide() ? 34 : 0;
  const Rect whole = area.take_bottom(fills ? area.height()
                                            : sentence_height(frame, parts, area) + 48 * rows +
                                                  classroom_row + (look.on_stage() ? 0 : 14));
  Rect inside = look.on_stage() ? whole.grown({-7, 0}) : card_panel(frame, whole);
  if (classroom_row > 0)
    classroom.draw(frame, inside.take_bottom(classroom_row).take_right(ClassroomButtons::width));
  const Rect controls = inside.take_bottom(48 * rows);
  Rect rest = controls;
  Rect row = rest.take_top(48);
  if (look.on_stage()) {
    stage_buttons(frame, parts, row);
  } else if (has_classroom && frame.is_wide()) {
    classroom.draw(frame, row.take_right(ClassroomButtons::width).grown({0, -7}));
    row.take_right(9);
    frame.paint.box(row.take_right(1).grown({0, -12}), 0, palette::border);
    row.take_right(9);
  }
  Flow flow([&, is_first = true]() mutable {
    return (std::exchange(is_first, false) || rest.height() < 1 ? row : rest.take_top(48))
        .grown({0, -6});
  });
  if (parts.assessment.question() != nullptr) {
    answer_buttons(frame, *parts.assessment.question(), parts.actions, flow);
  } else if (playback.lesson().is_challenge()) {
    challenge_buttons(frame, playback, parts.stop.is_in_course(), parts.actions, flow);
  } else if (const auto offers = next_actions(frame);
             !offers.empty() && playback.run().step_count() == 1) {
    for (const Button& offer : offers) {
      if (offer.width() <= flow.row.width() || rest.height() >= 1)
        command_button(frame, flow.take(offer.width()), offer);
    }
  } else if (playback.lesson().is_exploration()) {
    if (playback.explored_tree() != nullptr)
      tree_browser(frame, *playback.explorer(), parts.player.playing(), parts.stop.is_plain(),
                   flow);
  } else {
    lesson_controls(frame, parts, row);
  }
  if (are_hidden(frame, parts, controls)) {
    frame.paint.box(controls.grown(2), 0, palette::paper);
    Rect corner = controls;
    if (playback.lesson().is_algorithm()) counter(frame, playback, corner);
  }
  narrate(frame, playback.step(), inside.grown({-5, 0}));
}

}  // namespace joinlab::ui
