
#include "panels/transport_panel.hpp"

namespace joinlab::ui {
namespace {

void narrate(Frame& frame, Session& session, const Rect& area) {
  const Rich text = session.bench.step().sentence();
  const Font font = largest_fit(text,
                                {frame.look.presents  ? 25.0F
                                 : area.width() < 500 ? 17.0F
                                                      : 20.0F},
                                area.width(), area.height() - 8);
  const float height =
      static_cast<float>(wrap(text, font, area.width()).size()) * font.line_height();
  paragraph(frame, Rect::around(area.centre(), {area.width(), height}), text, font, palette::ink);
}

void step_buttons(Frame& frame, Session& session, Rect& row) {
  const auto offer = [&](const char* name, float width, float side) {
    command_button(frame, Rect::around(row.take_left(width).centre(), {side, side}), name);
  };
  const bool has_room = row.width() >= 480;
  if (has_room) offer("first", 40, 36);
  offer("previous", 40, 36);
  offer(session.player.playing() ? "pause" : "play", 54, 42);
  offer("next", 40, 36);
  if (has_room) offer("last", 40, 36);
}

void speed_control(Frame& frame, Session& session, Rect& row) {
  const auto offer = [&](const char* name) {
    command_button(frame, Rect::around(row.take_right(26).centre(), {26, 26}), name);
  };
  offer("faster");
  const float speed = session.player.speed();
  const std::string label = speed < 0.3F ? "¼"
                            : speed < 1  ? "½"
                                         : std::to_string(std::lround(speed));
  frame.paint.centred(row.take_right(34).centre(), label + "×", body_font, palette::ink);
  offer("slower");
}

void scrubber(Frame& frame, Session& session, const Rect& area) {
  Workbench& bench = session.bench;
  const std::size_t first = bench.first_step();
  const std::size_t last = bench.last_step() - first;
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
    session.player.go_to(bench, pointed);
  } else if (ImGui::IsItemHovered() && bench.quiz() == nullptr) {
    frame.tooltip = say("{}. {}", pointed - first + 1, bench.run().step(pointed).headline.plain());
  }

  const Vec2 knob{x_of(bench.index()), track.centre().y};
  frame.paint.box(track, 2.5F, palette::border);
  if (bench.index() > first)
    frame.paint.box({track.min, {knob.x, track.max.y}}, 2.5F, palette::accent);
  float free_from = -infinity;
  for (const std::size_t key : bench.run().key_steps()) {
    if (key < first || key > first + last) continue;
    const Vec2 tip{x_of(key), track.min.y - 10};
    if (tip.x < free_from) continue;
    free_from = tip.x + 11;
    frame.paint.polygon({tip + Vec2{-4.5F, -7}, tip + Vec2{4.5F, -7}, tip},
                        key <= bench.index() ? palette::accent : palette::line);
  }
  frame.paint.disc(knob, 10, last > 0 ? palette::accent : palette::faint);
  frame.paint.disc(knob, 7, palette::paper);
}

void counter(Frame& frame, Session& session, Rect& row) {
  const Workbench& bench = session.bench;
  const std::size_t count = bench.last_step() + 1 - bench.first_step();
  const char* pattern = row.width() < 330 ? "{} / {}" : "Step {} of {}";
  const std::string widest(std::to_string(count).size(), '0');
  const Rect place = row.take_right(say(pattern, widest, widest).width(body_font) + 16);
  frame.paint.centred(place.centre(), say(pattern, bench.index() + 1 - bench.first_step(), count),
                      body_font, palette::muted);
}

void score(Frame& frame, Session& session, Rect& row) {
  Workbench& bench = session.bench;
  if (bench.at_end() && !bench.is_graded()) {
    const Button look{"predict again",       "Again", Icon::none, "Answer the questions again",
                      Button::Style::tinted, true,    {14, true}};
    if (button(frame, row.take_right(look.width()).grown({0, -6}), look))
      bench.set_predicting(true);
    return;
  }
  if (bench.quiz()->asked() == 0 && bench.run().parts() != nullptr) return;
  const Rich text = say("✓ {} of {}", bench.quiz()->right(), bench.quiz()->asked());
  frame.paint.centred(row.take_right(text.width({14, true}) + 14).centre(), text, {14, true},
                      palette::good);
}

/// The commands that lead on from a lesson that cannot run or has ended, where they apply.
std::vector<Button> next_actions(const Frame& frame) {
  std::vector<Button> ways;
  for (const char* name : {"make it fit", "see where it gets stuck", "make this change", "leave it",
                           "run algorithm 2"}) {
    if (const Button look = frame.commands.button(name); look.enabled) ways.push_back(look);
  }
  return ways;
}

void lesson_controls(Frame& frame, Session& session, Rect row) {
  step_buttons(frame, session, row);
  const std::vector<Button> ways = next_actions(frame);
  if (!ways.empty() && ways.front().width() <= row.width()) {
    command_button(frame, row.take_right(ways.front().width()).grown({0, -6}), ways.front());
    row.take_right(std::min(row.width(), 6.0F));
  }
  if (session.bench.quiz() != nullptr) {
    if (ways.empty() || row.width() >= 70) score(frame, session, row);
  } else if (row.width() >= 420 && ways.empty()) {
    speed_control(frame, session, row);
    row.take_right(12);
  }
  if (row.width() >= 110) counter(frame, session, row);
  if (row.width() >= 40) scrubber(frame, session, row);
}

void stage_buttons(Frame& frame, const Workbench& bench, Rect& row) {
  command_button(frame, row.take_right(52).grown({0, -6}),
                 frame.look.embedded ? "open in JoinLab" : "end presenting");
  if (frame.look.presents) look_button(frame, row.take_right(36).grown({0, -6}));
  if (frame.look.presents && bench.lesson().is_algorithm() && row.width() > 420)
    command_button(frame, row.take_right(58).grown({0, -6}), "show code");
  // An embedded player has no top bar, and a click on its tree changes the root.
  if (frame.look.embedded && bench.can_undo_root())
    command_button(frame, row.take_right(34).grown({0, -6}), "undo");
}

/// While a class watches, the controls keep out of sight until someone reaches for them.
bool are_hidden(const Frame& frame, const Workbench& bench, const Rect& controls) {
  return frame.look.presents && !frame.look.by_touch && frame.widgets.focused.empty() &&
         frame.surface.popup.empty() && bench.question() == nullptr &&
         !bench.lesson().is_challenge() && !controls.grown(50).contains(pointer());
}

}  // namespace

void transport_panel(Frame& frame, Menus& menus, Rect& area) {
  Session& session = menus.session;
  Workbench& bench = session.bench;
  const Look& look = frame.look;
  const bool has_choices = bench.quiz() != nullptr || !bench.lesson().is_algorithm() ||
                           (bench.step().refused && look.on_stage());
  const float rows = has_choices && area.width() < (look.on_stage() ? 700 : 600) ? 2 : 1;
  const float words = area.height() < 340 ? 46
                      : look.presents     ? std::max(70.0F, 74000 / area.width())
                                          : std::clamp(36000 / area.width(), 58.0F, 100.0F);
  const Rect whole = area.take_bottom(std::min(words, area.height() * 0.3F) + 48 * rows +
                                      (look.on_stage() ? 0 : 14));
  Rect inside = look.on_stage() ? whole.grown({-7, 0}) : card_panel(frame, whole);
  const Rect controls = inside.take_bottom(48 * rows);
  Rect rest = controls;
  Rect row = rest.take_top(48);
  if (look.on_stage()) {
    stage_buttons(frame, bench, row);
  } else if (frame.is_wide() && !bench.is_plain()) {
    Flow flow([&] { return row.take_right(classroom_width).grown({0, -7}); });
    classroom_buttons(frame, menus, flow);
    row.take_right(9);
    frame.paint.box(row.take_right(1).grown({0, -12}), 0, palette::border);
    row.take_right(9);
  }
  Flow flow([&, is_first = true]() mutable {
    return (std::exchange(is_first, false) || rest.height() < 1 ? row : rest.take_top(48))
        .grown({0, -6});
  });
  if (bench.question() != nullptr) {
    answer_buttons(frame, bench, flow);
  } else if (bench.lesson().is_challenge()) {
    challenge_buttons(frame, bench, flow);
  } else if (const auto ways = next_actions(frame);
             !ways.empty() && bench.run().step_count() == 1) {
    for (const Button& way : ways) {
      if (way.width() <= flow.row.width() || rest.height() >= 1)
        command_button(frame, flow.take(way.width()), way);
    }
  } else if (bench.lesson().is_exploration()) {
    tree_browser(frame, session, flow);
  } else {
    lesson_controls(frame, session, row);
  }
  if (are_hidden(frame, bench, controls)) {
    frame.paint.box(controls.grown(2), 0, palette::paper);
    Rect corner = controls;
    if (bench.lesson().is_algorithm()) counter(frame, session, corner);
  }
  narrate(frame, session, inside.grown({-5, 0}));
}

}  // namespace joinlab::ui
