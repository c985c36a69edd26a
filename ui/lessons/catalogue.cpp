#include <stdexcept>

#include "joinlab/text/utf8.hpp"
#include "lessons/alpha/union_join_lesson.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

Lesson gyo_lesson();
Lesson join_tree_lesson();
Lesson rehang_lesson();
Lesson subsets_lesson();
Lesson neighbours_lesson();
Lesson sperner_lesson();
Lesson hardness_lesson();
Lesson beta_subsets_lesson();
Lesson beta_union_join_lesson();
Lesson intersections_lesson();
Lesson bachman_lesson();
Lesson gamma_subsets_lesson();
Lesson gamma_union_join_lesson();
Lesson interval_subsets_lesson();
Lesson interval_union_join_lesson();
Lesson semijoins_lesson();
Lesson cover_lesson();
Lesson decompose_lesson();
Lesson elimination_lesson();
Lesson atoms_lesson();
Lesson explore_lesson();

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all{
      gyo_lesson(),
      join_tree_lesson(),
      rehang_lesson(),
      subsets_lesson(),
      union_join_lesson(),
      neighbours_lesson(),
      sperner_lesson(),
      hardness_lesson(),
      beta_subsets_lesson(),
      beta_union_join_lesson(),
      intersections_lesson(),
      bachman_lesson(),
      gamma_subsets_lesson(),
      gamma_union_join_lesson(),
      interval_subsets_lesson(),
      interval_union_join_lesson(),
      semijoins_lesson(),
      cover_lesson(),
      decompose_lesson(),
      elimination_lesson(),
      atoms_lesson(),
      explore_lesson(),
  };
  return all;
}

const Lesson& first_lesson() { return lesson_named("rehang"); }

const Lesson& exploration() { return lessons().back(); }

std::string_view topic_of(const Lesson& lesson) {
  // Each topic is given with its first lesson.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> topics{
      {{"gyo", "Finding a join tree"},
       {"subsets", "All join trees at once"},
       {"beta-subsets", "Faster on special classes"},
       {"semijoins", "Databases"},
       {"elimination", "Graphs"},
       {"explore", "On your own"}}};
  std::string_view latest;
  for (const auto& [first, title] : topics) {
    if (&lesson_named(first) <= &lesson) latest = title;
  }
  return latest;
}

bool is_main(const Lesson& lesson) {
  constexpr std::array<std::string_view, 8> ids{"gyo",          "rehang",  "union-join",
                                                "beta-subsets", "bachman", "gamma-subsets",
                                                "semijoins",    "explore"};
  return std::count(ids.begin(), ids.end(), lesson.id) != 0;
}

const Lesson& neighbour_of(const Lesson& lesson, bool forward) {
  const std::vector<Lesson>& list = lesson.is_challenge() ? challenges() : lessons();
  const auto position = static_cast<std::size_t>(&lesson - list.data());
  return list[(position + (forward ? 1 : list.size() - 1)) % list.size()];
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
