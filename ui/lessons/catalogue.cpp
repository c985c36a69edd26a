#include <stdexcept>

#include "joinlab/formats/utf8.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

Lesson rehang_lesson();
Lesson union_join_lesson();
Lesson bachman_lesson();

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all{rehang_lesson(), union_join_lesson(), bachman_lesson()};
  return all;
}

const Lesson& lesson_named(std::string_view id) {
  std::string known;
  for (const Lesson& lesson : lessons()) {
    if (lesson.id == id) return lesson;
    known += (known.empty() ? "" : ", ") + std::string(lesson.id);
  }
  throw std::invalid_argument("There is no lesson " + in_quotes(id) + ". The lessons are " + known +
                              ".");
}

}  // namespace joinlab::ui
