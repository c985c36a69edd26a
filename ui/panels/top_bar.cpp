#include "panels/top_bar.hpp"

#include "lessons/examples.hpp"
#include "lessons/semijoins/sheet_card.hpp"

namespace joinlab::ui {
namespace {

void example_menu(Frame& frame, const Document& document, Actions& actions, Flow& flow) {
  const Button look{"examples", "Examples", Icon::caret};
  std::vector<MenuItem> items;
  for (const Example& example : examples()) {
    items.push_back({"example " + std::string(example.id), std::string(example.title),
                     example.point, document.source == example.text});
  }
  if (const auto picked = menu(frame, flow.take(look.width()), look, items))
    actions.emplace_back(action::OpenExample{&examples()[*picked]});
}

void random_choices(Frame& frame, Actions& actions, Rect inside) {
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
      actions.emplace_back(action::OpenRandom{kind.first, size});
      ImGui::CloseCurrentPopup();
    }
  }
}

void save_menu(Frame& frame, Requests& requests, Flow& flow) {
  using Content = ExportRow::Content;
  const std::vector<MenuItem> items =
      export_items("save ", {Content::work, Content::hypergraph, Content::result});
  const Button look{"save", "Save", Icon::caret};
  if (const auto picked = menu(frame, flow.take(look.width()), look, items)) {
    requests.emplace_back(request::Save{items[*picked].name.substr(look.name.size() + 1)});
  }
}

/// Save, Share, undo, redo and help take a little less than this.
constexpr float keeping_width = 262;

void keeping_buttons(Frame& frame, Requests& requests, Flow& flow) {
  save_menu(frame, requests, flow);
  command_button(frame, flow, "share");
  for (const char* name : {"undo", "redo", "help"}) command_button(frame, flow.take(34), name);
}

}  // namespace

void TopBar::lesson_menu(Frame& frame, const Lesson& current, Flow& flow, float spared) {
  Button look{
      .name = "lessons", .icon = Icon::caret, .style = Button::Style::tinted, .font = {14, true}};
  std::vector<MenuItem> items;
  float width = 0;
  for (const Lesson& lesson : lessons()) {
    items.push_back({"lesson " + std::string(lesson.id), std::string(lesson.title),
                     lesson.introduction, &lesson == &current, unit_from(lesson),
                     achievements_.has(lesson)});
    look.label = lesson.title;
    width = std::max(width, look.width());
  }
  items.push_back({"challenges", "Challenges", "Tasks to solve on the drawing",
                   current.is_challenge(), "",
                   achievements_.solved_challenges() == challenges().size()});
  items.push_back({"race", "Race", "The algorithms against the quadratic baseline"});
  look.label = (current.is_challenge() ? "Challenge · " : "") + std::string(current.title);
  if (const auto picked =
          menu(frame, flow.take(std::min(width + 10, flow.row.width() - spared)), look, items)) {
    if (items[*picked].name == "race") {
      frame.pressed_commands.emplace_back("race");
    } else {
      actions_.emplace_back(action::ChooseLesson{
          *picked < lessons().size() ? &lessons()[*picked] : &challenges().front()});
    }
  }
  flow.row.take_left(4);
}

void TopBar::document_buttons(Frame& frame, const Document& document, Flow& flow) {
  command_button(frame, flow, "courses");
  example_menu(frame, document, actions_, flow);
  const Button random{"random", "Random", Icon::caret};
  popup_button(frame, flow.take(random.width()), random, {350, 228}, [&](const Rect& inside) {
    random_choices(frame, actions_, inside.grown({-8, -3}));
  });
  command_button(frame, flow, "new");
  command_button(frame, flow, "open");
  recent_menu(frame, flow);
  command_button(frame, flow, "text");
}

void TopBar::recent_menu(Frame& frame, Flow& flow) {
  std::vector<MenuItem> items;
  items.reserve(recent_.size());
  for (const RecentDocument& kept : recent_) {
    items.push_back(
        {"recent " + std::to_string(items.size() + 1), shortened(kept.title, 44), kept.note});
    items.back().on_delete = [&] { requests_.emplace_back(request::DeleteRecent{kept.id}); };
  }
  const Button look{
      .name = "recent", .label = "Recent", .icon = Icon::caret, .enabled = !items.empty()};
  if (const auto picked =
          menu(frame, flow.take(look.width()), look, items,
               "Only this browser has these. Safari deletes them after seven days without "
               "a visit, so use Save for what must last."))
    requests_.emplace_back(request::OpenRecent{recent_[*picked].id});
}

void TopBar::draw(Frame& frame, const Document& document, const Lesson& lesson,
                  ClassroomButtons& classroom, Rect& area) {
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
  lesson_menu(frame, lesson, flow, folds ? 46 : 0);
  if (folds) {
    if (button(frame, flow.row.take_right(38),
               toggle({"more", "", Icon::menu, "All the other buttons"}, is_unfolded_)))
      is_unfolded_ = !is_unfolded_;
    flow.row.take_right(4);
  }
  if (frame.is_wide()) document_buttons(frame, document, flow);
  if (!folds) flow.row.min.x = std::max(flow.row.min.x, flow.row.max.x - keeping_width);
  if (!folds || is_unfolded_) {
    keeping_buttons(frame, requests_, flow);
    if (!frame.is_wide()) {
      document_buttons(frame, document, flow);
      if (classroom.draw(frame, flow)) is_unfolded_ = false;
    }
  }
  frame.paint.box(area.take_top(5), 0, palette::paper);
  frame.paint.box(area.take_top(1), 0, palette::border);
}

std::vector<MenuItem> export_items(const std::string& prefix,
                                   std::initializer_list<ExportRow::Content> contents) {
  std::vector<MenuItem> items;
  for (const ExportRow::Content content : contents) {
    for (const ExportRow* row : exports_of(content))
      items.push_back({prefix + std::string(row->name), std::string(row->label), row->note});
  }
  return items;
}

}  // namespace joinlab::ui
