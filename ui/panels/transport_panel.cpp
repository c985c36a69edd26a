// The step's sentence, and the controls that move through the steps.
#include "panels/panels.hpp"

namespace joinlab::ui {
namespace {

void narrate(Frame& frame, const Rect& area) {
  const Rich text = frame.desk.bench.step().sentence();
  const Font font = largest_fit(text,
                                {frame.desk.look.presents ? 25.0F
                                 : area.width() < 500     ? 17.0F
                                                          : 20.0F},
                                area.width(), area.height() - 8);
  const float height =
      static_cast<float>(wrap(text, font, area.width()).size()) * font.line_height();
  paragraph(frame, Rect::around(area.centre(), {area.width(), height}), text, font, palette::ink);
}

void step_buttons(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  Player& player = frame.desk.player;
  const auto pressed = [&](const char* name, Icon icon, const char* tip, bool enabled) {
    const Rect place = Rect::around(row.take_left(40).centre(), {36, 36});
    return button(frame, place, {.name = name, .icon = icon, .tip = tip, .enabled = enabled});
  };
  const bool has_room = row.width() >= 480;
  if (has_room && pressed("first", Icon::first, "First step (Home)", bench.index() > 0))
    player.go_to(bench, 0);
  if (pressed("previous", Icon::previous, "Step back (←)", bench.index() > 0))
    player.go_by(bench, -1);
  const bool playing = player.playing();
  if (button(frame, Rect::around(row.take_left(54).centre(), {42, 42}),
             {playing ? "pause" : "play", "", playing ? Icon::pause : Icon::play,
              playing ? "Pause (Space)" : "Play (Space)", Button::Style::filled,
              !bench.step().refused})) {
    player.toggle(bench, frame.now);
  }
  if (pressed("next", Icon::next, "Step forward (→)", !bench.at_end())) player.go_by(bench, 1);
  if (has_room && pressed("last", Icon::last, "Last step (End)", !bench.at_end())) {
    player.go_to(bench, bench.run().step_count() - 1);
  }
}

void speed_control(Frame& frame, Rect& row) {
  Player& player = frame.desk.player;
  const auto pressed = [&](const char* name, Icon icon, const char* tip, float limit) {
    return button(frame, Rect::around(row.take_right(26).centre(), {26, 26}),
                  {.name = name, .icon = icon, .tip = tip, .enabled = player.speed() != limit});
  };
  if (pressed("faster", Icon::plus, "Faster (↑)", Player::speeds.back()))
    player.shift_speed(1, frame.now);
  const float speed = player.speed();
  const std::string label = speed < 0.3F ? "¼"
                            : speed < 1  ? "½"
                                         : std::to_string(std::lround(speed));
  frame.paint.centred(row.take_right(34).centre(), label + "×", body_font, palette::ink);
  if (pressed("slower", Icon::minus, "Slower (↓)", Player::speeds.front()))
    player.shift_speed(-1, frame.now);
}

void scrubber(Frame& frame, const Rect& area) {
  Workbench& bench = frame.desk.bench;
  const std::size_t last = bench.run().step_count() - 1;
  const Rect track = Rect::around(area.centre(), {area.width() - 20, 5});
  const float spacing = track.width() / static_cast<float>(std::max<std::size_t>(last, 1));
  const auto x_of = [&](std::size_t index) {
    return track.min.x + spacing * static_cast<float>(index);
  };
  const float share =
      std::clamp((pointer().x - track.min.x) / spacing, 0.0F, static_cast<float>(last));
  const auto pointed = static_cast<std::size_t>(std::lround(share));
  control(frame, {"scrubber", area, "Step", Control::Kind::slider});
  if (ImGui::IsItemActive()) {
    frame.desk.player.go_to(bench, pointed);
  } else if (ImGui::IsItemHovered() && bench.quiz() == nullptr) {
    frame.tooltip = say("{}. {}", pointed + 1, bench.run().step(pointed).headline.plain());
  }

  const Vec2 knob{x_of(bench.index()), track.centre().y};
  frame.paint.box(track, 2.5F, palette::border);
  if (bench.index() > 0) frame.paint.box({track.min, {knob.x, track.max.y}}, 2.5F, palette::accent);
  float free_from = -infinity;
  for (const std::size_t key : bench.run().key_steps()) {
    const Vec2 tip{x_of(key), track.min.y - 10};
    if (tip.x < free_from) continue;
    free_from = tip.x + 11;
    frame.paint.polygon({tip + Vec2{-4.5F, -7}, tip + Vec2{4.5F, -7}, tip},
                        key <= bench.index() ? palette::accent : palette::line);
  }
  frame.paint.disc(knob, 10, last > 0 ? palette::accent : palette::faint);
  frame.paint.disc(knob, 7, palette::paper);
}

void counter(Frame& frame, Rect& row) {
  const Workbench& bench = frame.desk.bench;
  const std::size_t count = bench.run().step_count();
  const char* pattern = row.width() < 330 ? "{} / {}" : "Step {} of {}";
  const std::string widest(std::to_string(count).size(), '0');
  const Rect place = row.take_right(say(pattern, widest, widest).width(body_font) + 16);
  frame.paint.centred(place.centre(), say(pattern, bench.index() + 1, count), body_font,
                      palette::muted);
}

void score(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  if (bench.at_end()) {
    const Button look{"predict again",       "Again", Icon::none, "Answer the questions again",
                      Button::Style::tinted, true,    {14, true}};
    if (button(frame, row.take_right(look.width()).grown({0, -6}), look))
      bench.set_predicting(true);
    return;
  }
  const Rich text = say("✓ {} of {}", bench.quiz()->right(), bench.quiz()->asked());
  frame.paint.centred(row.take_right(text.width({14, true}) + 14).centre(), text, {14, true},
                      palette::good);
}

void lesson_controls(Frame& frame, Rect row) {
  step_buttons(frame, row);
  if (frame.desk.bench.quiz() != nullptr) {
    score(frame, row);
  } else if (row.width() >= 420) {
    speed_control(frame, row);
    row.take_right(12);
  }
  if (row.width() >= 110) counter(frame, row);
  if (row.width() >= 40) scrubber(frame, row);
}

void stage_buttons(Frame& frame, Rect& row) {
  Desk& desk = frame.desk;
  const Rect place = row.take_right(52).grown({0, -6});
  if (desk.look.embedded) {
    if (button(frame, place,
               {"open in JoinLab", "Open", Icon::none, "Open this in JoinLab, in a new tab"}))
      desk.request = {"leave", ""};
    return;
  }
  if (button(frame, place, {"end presenting", "Exit", Icon::none, "Back to the whole page (Esc)"}))
    desk.look.presents = false;
  look_button(frame, row.take_right(36).grown({0, -6}));
}

/// While a class watches, the controls keep out of sight until someone reaches for them.
bool are_hidden(const Frame& frame, const Rect& controls) {
  const Desk& desk = frame.desk;
  return desk.look.presents && !desk.look.by_touch && desk.focused.empty() &&
         frame.surface.popup.empty() && desk.bench.question() == nullptr &&
         !desk.bench.lesson().is_challenge() && !controls.grown(50).contains(pointer());
}

}  // namespace

void transport_panel(Frame& frame, Rect& area) {
  const Workbench& bench = frame.desk.bench;
  const Look& look = frame.desk.look;
  const bool has_choices = bench.quiz() != nullptr || bench.lesson().code.empty();
  const float rows = has_choices && area.width() < (look.on_stage() ? 700 : 600) ? 2 : 1;
  const float words = area.height() < 340 ? 46
                      : look.presents     ? std::max(76.0F, 74000 / area.width())
                                          : std::clamp(36000 / area.width(), 58.0F, 100.0F);
  const Rect whole = area.take_bottom(std::min(words, area.height() * 0.3F) + 48 * rows + 14);
  Rect inside = look.on_stage() ? whole.grown(-7) : card_panel(frame, whole);
  const Rect controls = inside.take_bottom(48 * rows);
  Rect rest = controls;
  Rect row = rest.take_top(48);
  if (look.on_stage()) {
    stage_buttons(frame, row);
  } else if (frame.is_wide()) {
    Flow flow([&] { return row.take_right(classroom_width()).grown({0, -7}); });
    classroom_buttons(frame, flow);
    row.take_right(9);
    frame.paint.box(row.take_right(1).grown({0, -12}), 0, palette::border);
    row.take_right(9);
  }
  Flow flow([&, is_first = true]() mutable {
    return (std::exchange(is_first, false) || rest.height() < 1 ? row : rest.take_top(48))
        .grown({0, -6});
  });
  if (bench.question() != nullptr) {
    answer_buttons(frame, flow);
  } else if (bench.lesson().is_challenge()) {
    challenge_buttons(frame, flow);
  } else if (bench.lesson().code.empty()) {
    tree_browser(frame, flow);
  } else {
    lesson_controls(frame, row);
  }
  if (are_hidden(frame, controls)) {
    frame.paint.box(controls.grown(2), 0, palette::paper);
    Rect corner = controls;
    if (!bench.lesson().code.empty()) counter(frame, corner);
  }
  narrate(frame, inside.grown({-5, 0}));
}

}  // namespace joinlab::ui
