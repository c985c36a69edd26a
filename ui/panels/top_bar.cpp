#include "joinlab/formats/utf8.hpp"
#include "panels/panels.hpp"
#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

void lesson_menu(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  Button look{
      .name = "lessons", .icon = Icon::caret, .style = Button::Style::tinted, .font = {14, true}};
  std::vector<MenuItem> items;
  float width = 0;
  for (const Lesson& lesson : lessons()) {
    items.push_back({"lesson " + std::string(lesson.id),
                     lesson.code.empty()
                         ? std::string(lesson.title)
                         : std::to_string(items.size() + 1) + ".  " + std::string(lesson.title),
                     lesson.introduction, &lesson == &bench.lesson()});
    look.label = lesson.title;
    width = std::max(width, look.width());
  }
  look.label = bench.lesson().title;
  if (const auto picked = menu(frame, row.take_left(width + 10), look, items)) {
    frame.desk.player.pause();
    bench.choose(lessons()[*picked]);
  }
  row.take_left(10);
}

void example_menu(Frame& frame, Rect& row) {
  const Button look{"examples", "Examples", Icon::caret};
  std::vector<MenuItem> items;
  for (const Example& example : examples()) {
    items.push_back({"example " + std::string(example.id), std::string(example.title),
                     example.point, frame.desk.bench.editor().document().source == example.text});
  }
  if (const auto picked = menu(frame, row.take_left(look.width()), look, items)) {
    frame.desk.bench.open(examples()[*picked]);
  }
  row.take_left(4);
}

void random_menu(Frame& frame, Rect& row) {
  constexpr std::array<std::pair<Shape, const char*>, 5> kinds{
      {{Shape::general, "cyclic"},
       {Shape::alpha, "α, not β"},
       {Shape::beta, "β, not γ"},
       {Shape::gamma, "γ, not Berge"},
       {Shape::interval, "interval, not γ"}}};
  const Vec2 corner{row.min.x, row.max.y + 6};
  if (button_in(frame, row, {"random", "Random", Icon::caret})) ImGui::OpenPopup("random menu");
  const Rect whole = Rect::at(corner, {350, 228});
  if (!begin_popup(frame, "random menu", whole)) return;
  Rect inside = whole.grown({-card_padding, -9});
  heading(frame, inside, "Pick a class and a number of hyperedges");
  for (const auto& kind : kinds) {
    Rect line = inside.take_top(36);
    frame.paint.text({line.take_left(118).min.x, line.centre().y}, kind.second, body_font,
                     palette::ink);
    for (const std::size_t size : {6U, 10U, 20U, 100U}) {
      const std::string name = "random " +
                               std::string(shape_names.at(static_cast<std::size_t>(kind.first))) +
                               " " + std::to_string(size);
      if (!button(frame, line.take_left(52).grown(-3),
                  {name, std::to_string(size), Icon::none, "", Button::Style::tinted}))
        continue;
      frame.desk.bench.change([&](Editor& editor) {
        editor.open(random_example(kind.first, size, frame.desk.random.next()));
      });
      ImGui::CloseCurrentPopup();
    }
  }
  ImGui::EndPopup();
}

void recent_menu(Frame& frame, Rect& row) {
  Desk& desk = frame.desk;
  std::vector<MenuItem> items;
  items.reserve(desk.recent.size());
  for (const RecentDocument& kept : desk.recent) {
    items.push_back({"recent " + std::to_string(items.size() + 1),
                     std::string(first_characters(kept.title, 44)), kept.note});
  }
  const Button look{
      .name = "recent", .label = "Recent", .icon = Icon::caret, .enabled = !items.empty()};
  if (items.empty()) {
    button_in(frame, row, look);
    return;
  }
  if (const auto picked = menu(frame, row.take_left(look.width()), look, items))
    desk.request = {"recent", desk.recent[*picked].id};
  row.take_left(4);
}

void save_menu(Frame& frame, Rect& row) {
  const std::vector<MenuItem> items{
      {"save hif", "All of the work (HIF)", "Hypergraph, positions, colours, lesson and step"},
      {"save list", "List", "The hypergraph, a hyperedge on each line"},
      {"save hyperbench", "HyperBench", "The hypergraph as atoms"},
      {"save incidence", "Incidence table (CSV)", "A row for each vertex of each hyperedge"},
      {"save td", "Tree decomposition (.td)", "Numbered, with a join tree"},
      {"save pace", "PACE", "Numbered"},
      {"save hmetis", "hMETIS", "Numbered"},
      {"save tsv", "Result as TSV", "The edges that the lesson has built so far"},
      {"save json", "Result as JSON", "The same, as a list of pairs"},
      {"save dot", "Result as DOT", "The same, for Graphviz"},
      {"save graphml", "Result as GraphML", "The same, for graph editors"}};
  const Button look{"save", "Save", Icon::caret};
  if (const auto picked = menu(frame, row.take_right(look.width()), look, items)) {
    frame.desk.request = {"save", items[*picked].name.substr(look.name.size() + 1)};
  }
}

}  // namespace

void top_bar(Frame& frame, Rect area) {
  Desk& desk = frame.desk;
  frame.paint.box(area, 0, palette::paper);
  frame.paint.box(area.take_bottom(1), 0, palette::border);
  Rect row = area.grown({-14, -9});
  row.take_left(
      30 + frame.paint.text({row.min.x + 6, row.centre().y}, "JoinLab", {20, true}, palette::ink));
  lesson_menu(frame, row);
  example_menu(frame, row);
  random_menu(frame, row);
  if (button_in(frame, row, {.name = "new", .label = "New", .tip = "Start an empty drawing"})) {
    desk.bench.change([](Editor& editor) { editor.open(""); });
  }
  if (button_in(frame, row,
                {.name = "open",
                 .label = "Open",
                 .tip = "Open a text, CSV, JSON, HIF, HyperBench, PACE or hMETIS file. You can "
                        "also drop or paste one."})) {
    desk.wants_file = true;
  }
  recent_menu(frame, row);
  const auto text_style = desk.shows_text ? Button::Style::tinted : Button::Style::plain;
  if (button_in(frame, row, {"text", "Text", Icon::none, "Type the hypergraph (T)", text_style})) {
    desk.shows_text = !desk.shows_text;
  }

  if (button(frame, row.take_right(34), {"help", "?", Icon::none, "Gestures and keys (?)"})) {
    desk.shows_help = true;
  }
  row.take_right(10);
  const Editor& editor = desk.bench.editor();
  if (button(frame, row.take_right(34),
             {.name = "redo",
              .icon = Icon::redo,
              .tip = "Redo (Ctrl+Y)",
              .enabled = editor.can_redo()})) {
    redo(desk);
  }
  if (button(frame, row.take_right(34),
             {.name = "undo",
              .icon = Icon::undo,
              .tip = "Undo (Ctrl+Z)",
              .enabled = editor.can_undo()})) {
    undo(desk);
  }
  row.take_right(8);
  const Button share{"share", "Share", Icon::none, "Copy a link to this hypergraph at this step"};
  if (button(frame, row.take_right(share.width()), share)) desk.request = {"share", ""};
  save_menu(frame, row);
}

}  // namespace joinlab::ui
