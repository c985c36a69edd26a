// The step's sentence, and the controls that move through the steps.
#include "panels/panels.hpp"

namespace joinlab::ui {
namespace {

void narrate(Frame& frame, const Rect& area) {
  const Step& step = frame.desk.bench.step();
  const Rich headline = step.has_alarm() ? step.headline.in_color(palette::alarm) : step.headline;
  const Rich text = say("{}  {}", headline.in_bold(), step.reason);
  Font font{20};
  const auto height = [&] {
    return static_cast<float>(wrap(text, font, area.width()).size()) * font.line_height();
  };
  while (font.size > 10 && height() > area.height() - 8) font.size -= 1;
  paragraph(frame, Rect::around(area.centre(), {area.width(), height()}), text, font, palette::ink);
}

void step_buttons(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  Player& player = frame.desk.player;
  const auto pressed = [&](const char* name, Icon icon, const char* tip, bool enabled) {
    const Rect place = Rect::around(row.take_left(40).centre(), {36, 36});
    return button(frame, place, {.name = name, .icon = icon, .tip = tip, .enabled = enabled});
  };
  if (pressed("first", Icon::first, "First step (Home)", bench.index() > 0)) player.go_to(bench, 0);
  if (pressed("previous", Icon::previous, "Step back (←)", bench.index() > 0))
    player.go_by(bench, -1);
  const bool playing = player.playing();
  if (button(frame, Rect::around(row.take_left(54).centre(), {44, 44}),
             {playing ? "pause" : "play", "", playing ? Icon::pause : Icon::play,
              playing ? "Pause (Space)" : "Play (Space)", Button::Style::filled,
              !bench.step().refused})) {
    player.toggle(bench, frame.now);
  }
  if (pressed("next", Icon::next, "Step forward (→)", !bench.at_end())) player.go_by(bench, 1);
  if (pressed("last", Icon::last, "Last step (End)", !bench.at_end())) {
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
  control(frame, "scrubber", area);
  if (ImGui::IsItemActive()) {
    frame.desk.player.go_to(bench, pointed);
  } else if (ImGui::IsItemHovered()) {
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

}  // namespace

void transport_panel(Frame& frame, const Rect& area) {
  Rect inside = card_panel(frame, area);
  Rect row = inside.take_bottom(48);
  if (frame.desk.bench.lesson().code.empty()) {
    tree_browser(frame, row);
    return narrate(frame, inside.grown({-5, 0}));
  }
  step_buttons(frame, row);
  speed_control(frame, row);
  const std::size_t count = frame.desk.bench.run().step_count();
  const std::string widest(std::to_string(count).size(), '0');
  const Rect counter = row.take_right(say("Step {} of {}", widest, widest).width(body_font) + 36);
  row.take_left(12);
  scrubber(frame, row);
  frame.paint.centred(counter.centre(), say("Step {} of {}", frame.desk.bench.index() + 1, count),
                      body_font, palette::muted);
  narrate(frame, inside.grown({-5, 0}));
}

}  // namespace joinlab::ui
