// Exercises to print, and their solutions, as HTML pages.
#pragma once

#include "exports/sheet_page.hpp"

namespace joinlab::ui {

struct Topic {
  /// That of its lesson, or "classes".
  std::string_view id;
  const char* label;
};

/// In teaching order.
std::span<const Topic> worksheet_topics();
using Topics = std::set<std::string>;
Topics usual_topics();

/// First an exercise on `own`, if that is small enough, and then a random one for each topic. A
/// topic's exercise depends on the seed alone. Throws std::invalid_argument for an unknown topic.
std::string worksheet(Sheet sheet, std::uint32_t seed, const Document& own,
                      const Topics& topics = usual_topics());

/// The task that a worksheet sets on the lesson, or "".
std::string_view exercise_for(const Lesson& lesson);

}  // namespace joinlab::ui
