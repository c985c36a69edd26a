#include <stdexcept>

#include "joinlab/formats/utf8.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

// NOLINTBEGIN(readability-redundant-declaration): only where the folder is compiled as one file.
Lesson gyo_lesson();
Lesson join_tree_lesson();
Lesson rehang_lesson();
Lesson subsets_lesson();
Lesson union_join_lesson();
Lesson sperner_lesson();
Lesson hardness_lesson();
Lesson beta_subsets_lesson();
Lesson beta_union_join_lesson();
Lesson bachman_lesson();
Lesson gamma_subsets_lesson();
Lesson gamma_union_join_lesson();
Lesson interval_subsets_lesson();
Lesson interval_union_join_lesson();
Lesson explore_lesson();
// NOLINTEND(readability-redundant-declaration)

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all{
      gyo_lesson(),
      join_tree_lesson(),
      rehang_lesson(),
      subsets_lesson(),
      union_join_lesson(),
      sperner_lesson(),
      hardness_lesson(),
      beta_subsets_lesson(),
      beta_union_join_lesson(),
      bachman_lesson(),
      gamma_subsets_lesson(),
      gamma_union_join_lesson(),
      interval_subsets_lesson(),
      interval_union_join_lesson(),
      explore_lesson(),
  };
  return all;
}

const Lesson* find_lesson(std::string_view id) {
  for (const auto* list : {&lessons(), &challenges()}) {
    for (const Lesson& lesson : *list) {
      if (lesson.id == id) return &lesson;
    }
  }
  return nullptr;
}

const Lesson& lesson_named(std::string_view id) {
  if (const Lesson* found = find_lesson(id)) return *found;
  std::string known;
  for (const auto* list : {&lessons(), &challenges()}) {
    for (const Lesson& lesson : *list)
      known += (known.empty() ? "" : ", ") + std::string(lesson.id);
  }
  throw std::invalid_argument("There is no lesson " + in_quotes(id) + ". The lessons are " + known +
                              ".");
}

}  // namespace joinlab::ui
