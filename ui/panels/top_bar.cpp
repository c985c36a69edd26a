#include "panels/top_bar.hpp"

#include "lessons/examples.hpp"
#include "panels/lesson_menu.hpp"

namespace joinlab::ui {
namespace {

void example_menu(Frame& frame, const Rect& anchor, const Document& document, Actions& actions) {
  if (!is_popup_open("examples")) return;
  std::vector<MenuItem> items;
  for (const Example& example : examples()) {
    items.push_back({"example " + std::string(example.id), std::string(example.title),
                     example.point, document.source == example.text});
  }
  items.push_back(popup_item("random", "Random", "Of a class and a size that you choose"));
  if (const auto picked = menu_at(frame, anchor, "examples", items))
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

void save_menu(Frame& frame, const Rect& anchor, Requests& requests) {
  using Content = ExportRow::Content;
  if (!is_popup_open("save")) return;
  const std::string prefix = "save ";
  const std::vector<MenuItem> items =
      export_items(prefix, {Content::work, Content::hypergraph, Content::result});
  if (const auto picked = menu_at(frame, anchor, "save", items))
    requests.emplace_back(request::Save{items[*picked].name.substr(prefix.size())});
}

}  // namespace

void TopBar::menu_button(Frame& frame, const Rect& place, const Button& look) {
  popup_button(frame, place, look);
  if (is_popup_open(look.name)) anchor_ = place;
}

std::vector<MenuItem> TopBar::file_items(const Frame& frame) const {
  MenuItem recent = popup_item("recent", "Recent", "What you had open in this browser");
  recent.enabled = !recent_.empty();
  return {command_item(frame, "new", "An empty drawing"),
          command_item(frame, "open", "Text, SQL, CSV, JSON or a graph"), std::move(recent),
          popup_item("save", "Save", "The work, the hypergraph or the result")};
}

void TopBar::recent_menu(Frame& frame) {
  if (!is_popup_open("recent")) return;
  std::vector<MenuItem> items;
  items.reserve(recent_.size());
  for (const RecentDocument& kept : recent_) {
    items.push_back(
        {"recent " + std::to_string(items.size() + 1), shortened(kept.title, 44), kept.note});
    items.back().on_delete = [&] { requests_.emplace_back(request::DeleteRecent{kept.id}); };
  }
  if (const auto picked =
          menu_at(frame, anchor_, "recent", items,
                  "Only this browser has these. Safari deletes them after seven days without "
                  "a visit, so use Save for what must last."))
    requests_.emplace_back(request::OpenRecent{recent_[*picked].id});
}

void TopBar::full_row(Frame& frame, const Lesson& lesson, Rect row) {
  // The name gives way before the lesson's title has to shrink.
  if (row.width() >= 860)
    row.take_left(26 + frame.paint.text({row.min.x + 6, row.centre().y}, "JoinLab", {20, true},
                                        palette::ink));
  const Button courses = frame.commands.button("courses");
  const Button share = frame.commands.button("share");
  const std::array menus{Button{"examples", "Examples", Icon::caret},
                         Button{"file", "File", Icon::caret}};
  Rect right = row.take_right(share.width() + 3 * 38);
  const float spared = courses.width() + menus[0].width() + menus[1].width() + 16;
  row.max.x -= spared;
  lesson_menu(frame, row, lesson, achievements_, actions_);
  row.max.x += spared;
  row.take_left(8);
  command_button(frame, row.take_left(courses.width()), courses);
  for (const Button& look : menus) {
    row.take_left(4);
    menu_button(frame, row.take_left(look.width()), look);
  }
  command_button(frame, right.take_left(share.width()), share);
  for (const char* name : {"undo", "redo", "help"})
    command_button(frame, right.take_left(38).take_right(34), name);
  if (is_popup_open("file")) command_menu(frame, anchor_, "file", file_items(frame));
}

void TopBar::compact_row(Frame& frame, const Lesson& lesson, ClassroomButtons& classroom,
                         Rect row) {
  Rect right = row.take_right(76);
  lesson_menu(frame, row, lesson, achievements_, actions_);
  command_button(frame, right.take_left(38).take_right(34), "undo");
  menu_button(frame, right, {"more", "", Icon::menu, "Menu"});
  if (is_popup_open("more")) {
    std::vector<MenuItem> items{command_item(frame, "courses"), popup_item("examples", "Examples")};
    for (const std::vector<MenuItem>& group :
         {file_items(frame),
          {command_item(frame, "share"), command_item(frame, "redo", "", "Redo")},
          ClassroomButtons::menu_items(frame),
          {command_item(frame, "help", "", "Help")}})
      items.insert(items.end(), group.begin(), group.end());
    command_menu(frame, anchor_, "more", items);
  }
  classroom.popups(frame, anchor_);
}

void TopBar::draw(Frame& frame, const Document& document, const Lesson& lesson,
                  ClassroomButtons& classroom, Rect& area) {
  const Rect bar = area.take_top(frame.is_compact() ? 43 : 51);
  frame.paint.box(bar, 0, palette::paper);
  frame.paint.box(area.take_top(1), 0, palette::border);
  const Rect row = Rect::around(bar.centre(), {bar.width() - (bar.width() < 600 ? 12 : 28), 34});
  frame.is_compact() ? compact_row(frame, lesson, classroom, row) : full_row(frame, lesson, row);
  example_menu(frame, anchor_, document, actions_);
  popup_at(frame, anchor_, "random", {350, 228}, [&](const Rect& inside) {
    random_choices(frame, actions_, inside.grown({-8, -3}));
  });
  recent_menu(frame);
  save_menu(frame, anchor_, requests_);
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
