// What takes the place of the pseudocode and the transport while no lesson runs.
#include "joinlab/analysis/named_derived.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"

namespace joinlab::ui {
namespace {

struct Rung {
  const char* label;
  /// It holds if both do.
  Class of;
  Class also;
  /// As shares of the panel's width, and in rows.
  Vec2 place;
  std::vector<std::size_t> above;
};

const std::vector<Rung>& hierarchy() {
  static const std::vector<Rung> all{
      {"α-acyclic", Class::alpha, Class::alpha, {0.25F, 0}, {}},
      {"hypertree", Class::hypertree, Class::hypertree, {0.75F, 0}, {}},
      {"α and hypertree", Class::alpha, Class::hypertree, {0.5F, 1}, {0, 1}},
      {"β-acyclic", Class::beta, Class::beta, {0.5F, 2}, {2}},
      {"γ-acyclic", Class::gamma, Class::gamma, {0.25F, 3}, {3}},
      {"interval", Class::interval, Class::interval, {0.75F, 3}, {3}},
      {"Berge-acyclic", Class::berge, Class::berge, {0.25F, 4}, {4}},
  };
  return all;
}

void hierarchy_panel(Frame& frame, const Rect& area) {
  Workbench& bench = frame.desk.bench;
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Classes");
  hint(frame, inside.take_bottom(24), "Lower is smaller · Click a class: why?");
  const auto centre_of = [&](const Rung& rung) {
    return inside.min +
           Vec2{inside.width() * rung.place.x, inside.height() * (rung.place.y + 0.5F) / 5};
  };
  const auto holds = [&](const Rung& rung) {
    return bench.model().is(rung.of) && bench.model().is(rung.also);
  };
  for (const Rung& rung : hierarchy()) {
    for (const std::size_t above : rung.above) {
      frame.paint.line({centre_of(rung), centre_of(hierarchy()[above])},
                       holds(rung) ? palette::good : palette::faint, 1.6F);
    }
  }
  for (const Rung& rung : hierarchy()) {
    const Rect pill = Rect::around(centre_of(rung), {badge_width(rung.label) + 6, 27});
    if (bench.explorer() != nullptr && rung.of == rung.also &&
        bench.explorer()->asked_class() == rung.of) {
      frame.paint.box(pill.grown(3), 16, palette::accent.faded(0.55F));
    }
    if (class_badge(frame, pill, std::string("hierarchy ") + rung.label, rung.label, holds(rung))) {
      // Of two classes, it shows the one that fails, or else each in turn.
      const bool has_shown_first =
          bench.explorer() != nullptr && bench.explorer()->asked_class() == rung.of;
      const bool shows_second = bench.model().is(rung.of) && (has_shown_first || !holds(rung));
      bench.ask_about(shows_second ? rung.also : rung.of);
    }
  }
}

/// An upper bound on the edges of the 2-section.
std::size_t pairs_within(const Hypergraph& graph, bool of_dual) {
  std::size_t pairs = 0;
  const auto add = [&](std::size_t size) { pairs += size * size / 2; };
  if (of_dual) {
    for (const VertexId vertex : graph.vertices()) add(graph.holders(vertex).size());
  } else {
    for (const EdgeId edge : graph.edges()) add(graph.members(edge).size());
  }
  return pairs;
}

void derived_panel(Frame& frame, const Rect& area) {
  constexpr std::size_t most_pairs = 200'000;
  Workbench& bench = frame.desk.bench;
  const auto model = bench.editor().model();
  const NamedHypergraph& named = model->named();
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Open its …");
  Rect row;
  const auto offer = [&](const char* label, const char* tip, bool enabled, const auto& make) {
    if (row.empty() || row.width() < 10) row = inside.take_top(36).grown({3, 0});
    const Rect place = row.take_left((inside.width() + 6) / 2).grown(-3);
    if (button(frame, place,
               {std::string("open ") + label,
                label,
                Icon::none,
                tip,
                Button::Style::tinted,
                enabled,
                {13, true}})) {
      bench.change([&](Editor& editor) { editor.open(make()); });
      frame.desk.greeting = {"Opened the " + std::string(label) +
                             " as a new hypergraph. Undo (Ctrl+Z) brings yours back."};
    }
  };
  offer("dual", "Vertices and hyperedges swap roles. Undo comes back.", true,
        [&] { return named_dual(named); });
  offer("2-section", "Joins vertices that lie in a common hyperedge. Undo comes back.",
        pairs_within(named.graph, false) <= most_pairs, [&] { return named_two_section(named); });
  offer("line graph", "Joins hyperedges that share a vertex. Undo comes back.",
        pairs_within(named.graph, true) <= most_pairs, [&] { return named_line_graph(named); });
  const Explorer* explorer = bench.explorer();
  const bool has_tree = explorer != nullptr && explorer->has_trees();
  offer("separators",
        has_tree ? "The separators of the join tree as hyperedges. Undo comes back."
                 : "This needs a join tree.",
        has_tree, [&] { return named_separators(named, explorer->tree()); });
}

}  // namespace

void counts_panel(Frame& frame, const Analysis& analysis, const Rect& area) {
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
        {"subset arcs", number(analysis.subset_edges)},
        {"union join edges", number(analysis.union_join_edges)},
        {"Bachman nodes", number(analysis.bachman_nodes)},
        {"join trees", analysis.join_trees ? readable(*analysis.join_trees) : "–"}}) {
    const Rect row = inside.take_top(18);
    live_text(frame, {row.min.x, row.centre().y}, label, {13}, palette::muted);
    live_text(frame, {row.max.x - text_width(value, {13, true}), row.centre().y}, value, {13, true},
              palette::ink);
  }
}

void explore_column(Frame& frame, Rect column) {
  // A low, wide place takes the classes beside the rest.
  const bool is_low = column.height() < 440 && column.width() > 560;
  const Rect classes = is_low ? column.take_left(column.width() / 2 - 5)
                              : column.take_top(std::max(column.height() - 276, 210.0F));
  is_low ? column.take_left(10) : column.take_top(10);
  hierarchy_panel(frame, classes);
  if (column.height() >= 136)
    counts_panel(frame, frame.desk.bench.model().analysis(), column.take_top(136));
  column.take_top(10);
  if (column.height() >= 112) derived_panel(frame, column);
}

void tree_browser(Frame& frame, Flow& flow) {
  Workbench& bench = frame.desk.bench;
  if (bench.explorer() == nullptr || !bench.explorer()->has_trees()) return;
  Player& player = frame.desk.player;
  const bool playing = player.playing();
  if (button_in(frame, flow, {"previous", "", Icon::previous, "Previous join tree (←)"}))
    player.go_by(bench, -1);
  if (button(frame, flow.take(36),
             {playing ? "pause" : "play", "", playing ? Icon::pause : Icon::play,
              "Go through the join trees (Space)", Button::Style::filled}))
    player.toggle(bench, frame.now);
  if (button_in(frame, flow, {"next", "", Icon::next, "Next join tree (→)"}))
    player.go_by(bench, 1);
  if (button_in(frame, flow,
                {"random tree", "Random", Icon::none, "Any join tree, all equally likely",
                 Button::Style::tinted})) {
    bench.explore([&](Explorer& explorer) { explorer.draw_at_random(frame.desk.random); });
  }
  const Button start{"rehang this tree",
                     "Run Algorithm 1 on this tree",
                     Icon::none,
                     "",
                     Button::Style::tinted,
                     true,
                     {14, true}};
  const Rich place = "Join tree " + bench.explorer()->place();
  if (const float spare = flow.row.width() - start.width(); spare > 0) {
    const Rect gap = flow.row.take_left(spare).grown({-14, 0});
    if (place.width({15, true}) <= gap.width())
      frame.paint.text({gap.min.x, gap.centre().y}, place, {15, true}, palette::ink);
  }
  if (button_in(frame, flow, start)) {
    player.pause();
    bench.rehang_explored_tree();
  }
}

}  // namespace joinlab::ui
