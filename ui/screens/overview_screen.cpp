// The overview of a large hypergraph: progress, classes, counts and downloads.
#include "joinlab/text/utf8.hpp"
#include "panels/side_panels.hpp"
#include "panels/top_bar.hpp"
#include "screens/screens.hpp"
#include "widgets/badges.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

void progress_card(Frame& frame, Requests& requests, const Overview& overview, const Rect& area) {
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, overview.task);
  const Button cancel{"cancel", "Cancel", Icon::none, "", Button::Style::tinted, true, {13, true}};
  if (button(frame, row.take_right(cancel.width()), cancel))
    requests.emplace_back(request::CancelTask{});
  inside.take_top(8);
  Rect bar = inside.take_top(8);
  frame.paint.box(bar, 4, palette::accent_wash);
  frame.paint.box(bar.take_left(std::max(bar.width() * std::min(overview.progress, 1.0F), 8.0F)), 4,
                  palette::accent);
}

void classes_card(Frame& frame, const Analysis& analysis, Finding latest, const Rect& area) {
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Classes");
  Flow flow([&] { return inside.take_top(28).grown({0, -2}); });
  for (const Class of : all_classes) {
    const Rect pill = flow.take(badge_width(class_label(of)));
    if (finding_of(of) <= latest) {
      paint_badge(frame, pill, class_label(of), analysis.is(of), false);
    } else {
      paint_open_badge(frame, pill, class_label(of));
    }
  }
}

void downloads_card(Frame& frame, Message& message, Requests& requests, const Overview& overview,
                    const Analysis& analysis, const Rect& area) {
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Download");
  Flow flow([&] { return inside.take_top(36).grown({0, -3}); });
  const float width = inside.width() / 2 - 2;
  const auto offer = [&](const std::string& result, const char* label, const char* order,
                         std::optional<std::uint64_t> edges) {
    if (!button(frame, flow.take(width),
                {"download " + result,
                 label,
                 Icon::none,
                 edges ? std::string("Two names on each line") + order
                       : "This needs an α-acyclic hypergraph",
                 Button::Style::tinted,
                 edges.has_value(),
                 {13, true}}))
      return;
    message = {overview.refusal(result, edges.value_or(0)), true};
    if (message.text.empty()) requests.emplace_back(request::Download{result});
  };
  offer("union-join", "Union join graph", "", analysis.union_join_edges);
  offer("subsets", "Subset graph", ", the subset first", analysis.subset_edges);
  offer(
      "join-tree", "Join tree", ", the child first",
      analysis.is(Class::alpha) ? std::optional<std::uint64_t>(analysis.hyperedges) : std::nullopt);
  std::vector<MenuItem> items = export_items("download ", {ExportRow::Content::hypergraph});
  items.insert(items.begin(), {"download hif", "HIF", "With the fields that the file has"});
  const Button look{"download", "Hypergraph", Icon::caret, "", Button::Style::tinted,
                    true,       {13, true}};
  if (const auto picked = menu(frame, flow.take(width), look, items))
    requests.emplace_back(request::Download{items[*picked].name.substr(look.name.size() + 1)});
}

}  // namespace

void overview_screen(Frame& frame, Overview& overview, Message& message, Requests& requests) {
  Rect area = frame.screen;
  const std::string name(first_characters(overview.title, area.width() < 740 ? 16 : 40));
  const bool leaves = screen_bar(frame, area, name + (name == overview.title ? "" : "…"), message);
  Rect column = screen_column(area, std::min(area.height() - 90, 370.0F));
  const bool is_upright = column.min.y > area.min.y;
  const bool is_low = column.height() < 368;
  const bool classes_aside = is_low && !is_upright && overview.analysis;
  if (classes_aside) {
    classes_card(frame, *overview.analysis, overview.latest,
                 area.take_top(area.width() < 440 ? 100 : 72));
    area.take_top(8);
  }
  overview_matrix(frame, overview, area);

  const auto card = [&](float height) {
    const Rect place = column.take_top(height);
    column.take_top(8);
    return place;
  };

  const auto actions = [&] {
    if (!overview.task.empty())
      return progress_card(frame, requests, overview, card(overview.analysis ? 116 : 68));
    if (overview.analysis)
      downloads_card(frame, message, requests, overview, *overview.analysis, card(116));
  };
  // In a low window, what can be pressed comes first.
  if (is_low) actions();
  if (overview.analysis) {
    if (!classes_aside) classes_card(frame, *overview.analysis, overview.latest, card(100));
    if (column.height() >= 136) counts_panel(frame, *overview.analysis, card(136), overview.latest);
  }
  if (!is_low) actions();
  if (overview.matrix() && column.height() > 60) {
    paragraph(frame, column.grown({-6, -4}),
              "This hypergraph is too large to draw and step through, so the page gives its "
              "results alone. To see them another time, open it again.",
              small_font, palette::muted);
  }
  if (leaves) frame.pressed_commands.emplace_back("back");
}

}  // namespace joinlab::ui
