#include "panels/lesson_menu.hpp"

#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

/// The first items stand for the lessons, one for each.
struct LessonList {
  std::vector<const Lesson*> lessons;
  std::vector<MenuItem> items;
};

LessonList lessons_where(bool are_main, const Lesson& current, const Achievements& achievements) {
  LessonList list;
  std::string_view topic;
  for (const Lesson& lesson : lessons()) {
    if (is_main(lesson) != are_main) continue;
    const bool begins_topic = !are_main && std::exchange(topic, topic_of(lesson)) != topic;
    list.lessons.push_back(&lesson);
    list.items.push_back({"lesson " + std::string(lesson.id), std::string(lesson.title),
                          lesson.introduction, &lesson == &current, begins_topic ? topic : "",
                          achievements.has(lesson)});
  }
  return list;
}

LessonList main_lessons(const Lesson& current, const Achievements& achievements) {
  LessonList list = lessons_where(true, current, achievements);
  list.items.push_back(
      popup_item("more lessons", "More", "Other lessons by topic, challenges and the race"));
  list.items.back().current = !is_main(current);
  return list;
}

LessonList further_lessons(const Lesson& current, const Achievements& achievements) {
  LessonList list = lessons_where(false, current, achievements);
  list.lessons.push_back(&challenges().front());
  list.items.push_back({"challenges", "Challenges", "Tasks to solve on the drawing",
                        current.is_challenge(), topic_of(exploration()),
                        achievements.solved_challenges() == challenges().size()});
  list.items.push_back({"race", "Race", "The algorithms against the quadratic baseline"});
  return list;
}

}  // namespace

void lesson_menu(Frame& frame, Rect& row, const Lesson& current, const Achievements& achievements,
                 Actions& actions) {
  Button look{
      .name = "lessons", .icon = Icon::caret, .style = Button::Style::tinted, .font = {14, true}};
  float width = 0;
  for (const Lesson& lesson : lessons()) {
    look.label = lesson.title;
    width = std::max(width, look.width());
  }
  look.label = (current.is_challenge() ? "Challenge · " : "") + std::string(current.title);
  const Rect place = row.take_left(std::min(width + 10, row.width()));
  popup_button(frame, place, look);

  for (const auto& [name, list_of] :
       {std::pair("lessons", &main_lessons), std::pair("more lessons", &further_lessons)}) {
    if (!is_popup_open(name)) continue;
    const LessonList list = list_of(current, achievements);
    const auto picked = menu_at(frame, place, name, list.items);
    if (!picked) continue;
    if (*picked < list.lessons.size()) {
      actions.emplace_back(action::ChooseLesson{list.lessons[*picked]});
    } else {
      frame.pressed_commands.push_back(list.items[*picked].name);
    }
  }
}

}  // namespace joinlab::ui
