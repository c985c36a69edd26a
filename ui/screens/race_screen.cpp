// The race: its choices, its plot on log-log axes, and the standings.
#include "screens/screens.hpp"

namespace joinlab::ui {
namespace {

/// In powers of ten: N + |G| across, and milliseconds up. Steps of work stand that many powers
/// lower, so that both share the plot.
constexpr float work_decades_down = 5;
constexpr Rect decades{{2, -3}, {7.6F, 4}};

class Plot {
 public:
  Plot(Painter& paint, const Rect& area, bool by_time)
      : paint_(paint), area_(area), by_time_(by_time) {}

  void paint_axes() const {
    constexpr std::array sizes{"100", "1k", "10k", "100k", "1M", "10M"};
    constexpr std::array times{"1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"};
    constexpr std::array steps{"100", "1k", "10k", "100k", "1M", "10M", "100M", "1G"};
    const auto& costs = by_time_ ? times : steps;
    for (std::size_t at = 0; at < sizes.size(); ++at) {
      const float x = place({decades.min.x + static_cast<float>(at), 0}).x;
      paint_.line({{x, area_.min.y}, {x, area_.max.y}}, palette::border, 1);
      paint_.centred({x, area_.max.y + 12}, sizes.at(at), small_font, palette::muted);
    }
    for (std::size_t at = 0; at < costs.size(); ++at) {
      const float y = place({0, decades.min.y + static_cast<float>(at)}).y;
      paint_.line({{area_.min.x, y}, {area_.max.x, y}}, palette::border, 1);
      if (area_.height() < 120 && at % 3 != 0) continue;
      paint_.text({area_.min.x - 6 - text_width(costs.at(at), small_font), y}, costs.at(at),
                  small_font, palette::muted);
    }
    paint_.centred({area_.centre().x, area_.max.y + 31}, "N + |G|: the size of input and output",
                   small_font, palette::muted);
  }

  /// Two slopes to compare with, in the corner that no algorithm reaches.
  void paint_guides() const {
    if (area_.width() < 300 || area_.height() < 200) return;
    const Vec2 start{5.4F, -2.7F};
    ShapeMesh& mesh = paint_.mesh();
    for (const auto& [rise, label] : {std::pair{1.0F, "linear"}, {2.0F, "quadratic"}}) {
      const Vec2 end = place(start + Vec2{1.1F, 1.1F * rise});
      mesh.add_line({place(start), end}, false, palette::line, 1.5F, 8);
      paint_.text(end + Vec2{6, 0}, label, small_font, palette::muted);
    }
  }

  void paint_runner(const Runner& runner) const {
    const Color color = palette::hyperedges.at(runner.color);
    std::vector<Vec2> points;
    points.reserve(runner.laps.size());
    for (const Lap& lap : runner.laps)
      points.push_back(
          place({static_cast<float>(std::log10(lap.size())),
                 static_cast<float>(std::log10(lap.cost)) - (by_time_ ? 0 : work_decades_down)}));
    ImGui::PushClipRect(to_imgui(area_.grown(4).min), to_imgui(area_.grown(4).max), true);
    if (points.size() > 1) paint_.line(points, color, 2.4F);
    for (const Vec2 point : points) paint_.disc(point, 3.6F, color);
    ImGui::PopClipRect();
  }

 private:
  Vec2 place(Vec2 powers) const {
    const Vec2 from_corner = powers - decades.min;
    return {area_.min.x + area_.width() * from_corner.x / decades.width(),
            area_.max.y - area_.height() * from_corner.y / decades.height()};
  }

  Painter& paint_;
  Rect area_;
  bool by_time_;
};

void plot_card(Frame& frame, Race& race, const Rect& area) {
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, race.by_time ? "Measured time" : "Counted work");
  for (const bool by_time : {true, false}) {
    const Button look{.name = by_time ? "race time" : "race work",
                      .label = by_time ? "Time" : "Work",
                      .font = {13, true}};
    if (!button(frame, row.take_right(look.width()).grown({0, -1}),
                toggle(look, by_time == race.by_time)))
      continue;
    race.by_time = by_time;
    frame.pressed_commands.emplace_back("race");
  }
  if (inside.height() > 300) {
    const Font font{15};
    const auto lines = static_cast<float>(wrap(race.sentence(), font, inside.width()).size());
    paragraph(frame, inside.take_bottom(std::max(lines, 2.0F) * font.line_height() + 4),
              race.sentence(), font, palette::ink);
  }
  inside.take_top(10);
  inside.take_left(50);
  inside.take_bottom(48);
  if (inside.height() < 30) return;
  const Plot plot(frame.paint, inside, race.by_time);
  plot.paint_axes();
  plot.paint_guides();
  for (const Runner& runner : race.runners) plot.paint_runner(runner);
}

void choices_card(Frame& frame, Race& race, const Rect& area) {
  struct Input {
    Shape shape;
    const char* label;
    const char* tip;
    /// Of the row's width.
    float share;
  };
  constexpr std::array<Input, 6> inputs{
      {{Shape::alpha, "α", "α-acyclic inputs", 0.11F},
       {Shape::beta, "β", "β-acyclic inputs", 0.11F},
       {Shape::gamma, "γ", "γ-acyclic inputs", 0.11F},
       {Shape::interval, "interval", "Interval hypergraphs", 0.23F},
       {Shape::star, "star", "Stars, on which Algorithm 1 saves most", 0.16F},
       {Shape::reduction, "reduction", "The α-acyclic inputs of the hardness proof", 0.28F}}};
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, "Input and result");
  const Button run{race.running ? "stop race" : "start race",
                   race.running ? "Stop" : "Run again",
                   Icon::none,
                   "",
                   Button::Style::filled,
                   true,
                   {13, true}};
  if (button(frame, row.take_right(run.width()), run))
    frame.pressed_commands.emplace_back("run race");
  inside.take_top(4);
  row = inside.take_top(32).grown({0, -2});
  for (const auto& [shape, label, tip, share] : inputs) {
    const Button look{
        .name = "race " + std::string(shape_names.at(static_cast<std::size_t>(shape))),
        .label = label,
        .tip = tip,
        .font = {13, true}};
    if (!button(frame, row.take_left(inside.width() * share), toggle(look, shape == race.shape)))
      continue;
    race.shape = shape;
    frame.pressed_commands.emplace_back("race");
  }
  row = inside.take_top(32).grown({0, -2});
  for (const bool of_subsets : {false, true}) {
    const Button look{.name = of_subsets ? "race subsets" : "race union-join",
                      .label = of_subsets ? "Subset graph" : "Union join graph",
                      .font = {13, true}};
    if (!button(frame, row.take_left(inside.width() / 2),
                toggle(look, of_subsets == race.of_subsets)))
      continue;
    race.of_subsets = of_subsets;
    frame.pressed_commands.emplace_back("race");
  }
}

void standings_card(Frame& frame, const Race& race, const Rect& area) {
  Rect inside = card_panel(frame, area);
  const bool is_roomy = inside.height() >= 28 + 4 * 46;
  if (is_roomy) heading(frame, inside, "Algorithms");
  for (const Runner& runner : race.runners) {
    Rect entry =
        inside.take_top(is_roomy ? 46 : std::min(inside.height(), (area.height() - 14) / 4));
    const Rect top = entry.take_top(is_roomy ? 22 : 17);
    frame.paint.disc({top.min.x + 5, top.centre().y}, 5, palette::hyperedges.at(runner.color));
    const Rich title = say("{}  {}", Rich(std::string(runner.title)).in_bold(),
                           Rich(std::string(runner.bound)).in_color(palette::muted));
    frame.paint.text({top.min.x + 17, top.centre().y}, title,
                     shrunk_to(title, {13}, top.width() - 17), palette::ink);
    if (entry.height() >= 14)
      frame.paint.text(entry.min + Vec2{17, 8}, runner.standing(race.by_time), small_font,
                       palette::ink);
  }
}

}  // namespace

void race_screen(Frame& frame, Race& race, Message& message) {
  Rect area = frame.screen;
  const bool leaves = screen_bar(frame, area, "Race", message);
  Rect column = screen_column(area, std::min(area.height() * 0.6F, 280.0F));
  choices_card(frame, race, column.take_top(112));
  column.take_top(8);
  standings_card(frame, race, column.take_top(std::min(column.height(), 230.0F)));
  plot_card(frame, race, area);
  if (leaves) frame.pressed_commands.emplace_back("back");
}

}  // namespace joinlab::ui
