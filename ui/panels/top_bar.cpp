#include "panels/top_bar.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/formats/utf8.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

/// It leaves at least `spared` of the row.
void lesson_menu(Frame& frame, Menus& menus, Flow& flow, float spared) {
  Workbench& bench = menus.session.bench;
  Button look{
      .name = "lessons", .icon = Icon::caret, .style = Button::Style::tinted, .font = {14, true}};
  std::vector<MenuItem> items;
  float width = 0;
  for (const Lesson& lesson : lessons()) {
    items.push_back({"lesson " + std::string(lesson.id), std::string(lesson.title),
                     lesson.introduction, &lesson == &bench.lesson(), unit_from(lesson),
                     menus.session.finished.count(lesson.id) != 0});
    look.label = lesson.title;
    width = std::max(width, look.width());
  }
  items.push_back({"challenges", "Challenges", "Tasks to solve on the drawing",
                   bench.lesson().is_challenge(), "",
                   menus.session.solved.size() == challenges().size()});
  items.push_back({"race", "Race", "Time the algorithms against the quadratic baseline"});
  look.label =
      (bench.lesson().is_challenge() ? "Challenge · " : "") + std::string(bench.lesson().title);
  if (const auto picked =
          menu(frame, flow.take(std::min(width + 10, flow.row.width() - spared)), look, items)) {
    menus.session.player.pause();
    if (items[*picked].name == "race") {
      frame.commands.run("race", frame.now);
    } else {
      bench.choose(*picked < lessons().size() ? lessons()[*picked] : challenges().front());
    }
  }
  flow.row.take_left(4);
}

void example_menu(Frame& frame, Menus& menus, Flow& flow) {
  const Button look{"examples", "Examples", Icon::caret};
  std::vector<MenuItem> items;
  for (const Example& example : examples()) {
    items.push_back({"example " + std::string(example.id), std::string(example.title),
                     example.point,
                     menus.session.bench.editor().document().source == example.text});
  }
  if (const auto picked = menu(frame, flow.take(look.width()), look, items))
    menus.session.bench.open(examples()[*picked]);
}

void random_choices(Frame& frame, Menus& menus, Rect inside) {
  constexpr std::array<std::pair<Shape, const char*>, 5> kinds{
      {{Shape::general, "cyclic"},
       {Shape::alpha, "α, not β"},
       {Shape::beta, "β, not γ"},
       {Shape::gamma, "γ, not Berge"},
       {Shape::interval, "interval, not γ"}}};
  heading(frame, inside, "Pick a class and a number of hyperedges");
  for (const auto& kind : kinds) {
    Rect line = inside.take_top(36);
    frame.paint.text({line.take_left(112).min.x, line.centre().y}, kind.second, body_font,
                     palette::ink);
    const float width = line.width() / 4;
    for (const std::size_t size : {6U, 10U, 20U, 100U}) {
      const std::string name = "random " +
                               std::string(shape_names.at(static_cast<std::size_t>(kind.first))) +
                               " " + std::to_string(size);
      const bool pressed =
          button(frame, line.take_left(width).grown(-3),
                 {name, std::to_string(size), Icon::none, "", Button::Style::tinted});
      frame.surface.controls.back().label = counted(size, "hyperedge") + ", " + kind.second;
      if (!pressed) continue;
      menus.session.bench.change([&](Editor& editor) {
        editor.open(random_example(kind.first, size, menus.session.random.next()));
      });
      ImGui::CloseCurrentPopup();
    }
  }
}

void recent_menu(Frame& frame, Menus& menus, Flow& flow) {
  std::vector<MenuItem> items;
  items.reserve(menus.recent.size());
  for (const RecentDocument& kept : menus.recent) {
    items.push_back({"recent " + std::to_string(items.size() + 1),
                     std::string(first_characters(kept.title, 44)), kept.note});
  }
  const Button look{
      .name = "recent", .label = "Recent", .icon = Icon::caret, .enabled = !items.empty()};
  if (items.empty()) {
    button_in(frame, flow, look);
  } else if (const auto picked =
                 menu(frame, flow.take(look.width()), look, items,
                      "Only this browser has these. Safari deletes them after seven days without "
                      "a visit, so use Save for what must last.")) {
    menus.requests.emplace_back(request::OpenRecent{menus.recent[*picked].id});
  }
}

void save_menu(Frame& frame, Menus& menus, Flow& flow) {
  std::vector<MenuItem> items{
      {"save hif", "All of the work (HIF)", "Hypergraph, positions, colours, lesson and step"},
      {"save tsv", "Result as TSV", "The edges that the lesson has built so far"},
      {"save json", "Result as JSON", "The same, as a list of pairs"},
      {"save dot", "Result as DOT", "The same, for Graphviz"},
      {"save graphml", "Result as GraphML", "The same, for graph editors"}};
  const std::vector<MenuItem> formats = format_items("save ");
  items.insert(items.begin() + 1, formats.begin(), formats.end());
  const Button look{"save", "Save", Icon::caret};
  if (const auto picked = menu(frame, flow.take(look.width()), look, items)) {
    menus.requests.emplace_back(request::Save{items[*picked].name.substr(look.name.size() + 1)});
  }
}

void document_buttons(Frame& frame, Menus& menus, Flow& flow) {
  command_button(frame, flow, "courses");
  example_menu(frame, menus, flow);
  const Button random{"random", "Random", Icon::caret};
  popup_button(frame, flow.take(random.width()), random, {350, 228}, [&](const Rect& inside) {
    random_choices(frame, menus, inside.grown({-8, -3}));
  });
  command_button(frame, flow, "new");
  command_button(frame, flow, "open");
  recent_menu(frame, menus, flow);
  command_button(frame, flow, "text");
}

/// It takes a little less than this.
constexpr float keeping_width = 262;

void keeping_buttons(Frame& frame, Menus& menus, Flow& flow) {
  save_menu(frame, menus, flow);
  command_button(frame, flow, "share");
  for (const char* name : {"undo", "redo", "help"}) command_button(frame, flow.take(34), name);
}

}  // namespace

void top_bar(Frame& frame, Menus& menus, Rect& area) {
  const bool folds = !frame.is_wide() && (area.width() < 740 || area.height() < 640);
  const float side = area.width() < 600 ? 8 : 14;
  frame.paint.box(area.take_top(6), 0, palette::paper);
  Flow flow([&] {
    const Rect strip = area.take_top(40);
    frame.paint.box(strip, 0, palette::paper);
    return strip.grown({-side, -3});
  });
  // The name gives way before a button has to go into a row of its own.
  if (area.width() >= (frame.is_wide() ? 1250 : 740))
    flow.row.take_left(26 + frame.paint.text({flow.row.min.x + 6, flow.row.centre().y}, "JoinLab",
                                             {20, true}, palette::ink));
  lesson_menu(frame, menus, flow, folds ? 46 : 0);
  if (folds) {
    if (button(frame, flow.row.take_right(38),
               toggle({"more", "", Icon::menu, "All the other buttons"}, menus.is_unfolded)))
      menus.is_unfolded = !menus.is_unfolded;
    flow.row.take_right(4);
  }
  if (frame.is_wide()) document_buttons(frame, menus, flow);
  if (!folds) flow.row.min.x = std::max(flow.row.min.x, flow.row.max.x - keeping_width);
  if (!folds || menus.is_unfolded) {
    keeping_buttons(frame, menus, flow);
    if (!frame.is_wide()) {
      document_buttons(frame, menus, flow);
      classroom_buttons(frame, menus, flow);
    }
  }
  frame.paint.box(area.take_top(5), 0, palette::paper);
  frame.paint.box(area.take_top(1), 0, palette::border);
}

std::vector<MenuItem> format_items(const std::string& prefix) {
  std::vector<MenuItem> items;
  for (const FormatRow& row : format_table()) {
    // A saved file is HIF, and “json” is a lesson's result. Both have items of their own.
    if (row.write == nullptr || row.format == Format::hif || row.format == Format::json) continue;
    items.insert(items.begin(), {prefix + std::string(row.name), std::string(row.title), row.note});
  }
  return items;
}

}  // namespace joinlab::ui
