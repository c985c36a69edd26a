// What takes the place of the pseudocode while no lesson runs.
#include "panels/side_panels.hpp"
#include "widgets/badges.hpp"

namespace joinlab::ui {
namespace {

struct Rung {
  const char* name;
  const char* label;
  /// The hypergraph is on the rung if it is in both classes.
  Class of;
  Class also;
  /// The place is a share of the panel's width, and a row.
  Vec2 place;
  std::vector<std::size_t> above;
};

const std::vector<Rung>& hierarchy() {
  static const std::vector<Rung> all{
      {"α-acyclic", "α-acyclic", Class::alpha, Class::alpha, {0.25F, 0}, {}},
      {"hypertree", "dual α-acyclic", Class::hypertree, Class::hypertree, {0.75F, 0}, {}},
      {"α and hypertree", "α and dual α", Class::alpha, Class::hypertree, {0.5F, 1}, {0, 1}},
      {"β-acyclic", "β-acyclic", Class::beta, Class::beta, {0.5F, 2}, {2}},
      {"γ-acyclic", "γ-acyclic", Class::gamma, Class::gamma, {0.25F, 3}, {3}},
      {"interval", "interval", Class::interval, Class::interval, {0.75F, 3}, {3}},
      {"Berge-acyclic", "Berge-acyclic", Class::berge, Class::berge, {0.25F, 4}, {4}},
  };
  return all;
}

void hierarchy_panel(Frame& frame, const Playback& playback, Actions& actions, const Rect& area) {
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Classes");
  hint(frame, inside.take_bottom(24), "Lower is smaller · Click a class: why?");
  const auto centre_of = [&](const Rung& rung) {
    return inside.min +
           Vec2{inside.width() * rung.place.x, inside.height() * (rung.place.y + 0.5F) / 5};
  };
  const auto holds = [&](const Rung& rung) {
    return playback.model().is(rung.of) && playback.model().is(rung.also);
  };
  for (const Rung& rung : hierarchy()) {
    for (const std::size_t above : rung.above) {
      frame.paint.line({centre_of(rung), centre_of(hierarchy()[above])},
                       holds(rung) ? palette::good : palette::faint, 1.6F);
    }
  }
  for (const Rung& rung : hierarchy()) {
    const Rect pill = Rect::around(centre_of(rung), {badge_width(rung.label) + 6, 27});
    if (playback.explorer() != nullptr && rung.of == rung.also &&
        playback.explorer()->asked_class() == rung.of) {
      frame.paint.box(pill.grown(3), 16, palette::accent.faded(0.55F));
    }
    if (badge_button(frame, pill, std::string("hierarchy ") + rung.name, rung.label, holds(rung))) {
      // A rung of two classes shows the one that fails, or else each in turn.
      const bool has_shown_first =
          playback.explorer() != nullptr && playback.explorer()->asked_class() == rung.of;
      const bool shows_second = playback.model().is(rung.of) && (has_shown_first || !holds(rung));
      actions.emplace_back(action::AskAbout{shows_second ? rung.also : rung.of});
    }
  }
}

}  // namespace

void counts_panel(Frame& frame, const Analysis& analysis, const Rect& area, Finding latest) {
  const auto once = [&](Finding finding, const std::string& value) {
    return finding <= latest ? value : "…";
  };
  const auto number = [](std::optional<std::uint64_t> count) {
    return count ? readable(std::to_string(*count)) : "–";
  };
  Rect inside = card_panel(frame, area);
  const Rect title_row = heading(frame, inside, "Counts");
  const Rich sizes = say("n = {}   m = {}   N = {}", number(analysis.vertices),
                         number(analysis.hyperedges), number(analysis.size));
  const Font font = shrunk_to(sizes, small_font, title_row.width() - 12);
  live_text(frame, {title_row.max.x - sizes.width(font), title_row.centre().y}, sizes, font,
            palette::muted);
  for (const auto& [label, value] :
       {std::pair<const char*, std::string>{"components", number(analysis.components)},
        {"subset arcs", once(Finding::subset_edges, number(analysis.subset_edges))},
        {"union join edges", once(Finding::alpha, number(analysis.union_join_edges))},
        {"Bachman nodes", once(Finding::gamma, number(analysis.bachman_nodes))},
        {"join trees",
         once(Finding::alpha, analysis.join_trees ? readable(*analysis.join_trees) : "–")}}) {
    const Rect row = inside.take_top(18);
    live_text(frame, {row.min.x, row.centre().y}, label, {13}, palette::muted);
    live_text(frame, {row.max.x - text_width(value, {13, true}), row.centre().y}, value, {13, true},
              palette::ink);
  }
}

void explore_column(Frame& frame, const Playback& playback, Actions& actions, Rect column) {
  // A low, wide place takes the classes beside the rest.
  const bool is_low = column.height() < 440 && column.width() > 560;
  const Rect classes = is_low ? column.take_left(column.width() / 2 - 5)
                              : column.take_top(std::max(column.height() - 276, 210.0F));
  is_low ? column.take_left(10) : column.take_top(10);
  hierarchy_panel(frame, playback, actions, classes);
  if (column.height() >= 136)
    counts_panel(frame, playback.model().analysis(), column.take_top(136));
  column.take_top(10);
  if (column.height() >= 112) derived_panel(frame, playback, actions, column);
}

}  // namespace joinlab::ui
