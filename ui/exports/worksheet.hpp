// Exercises to print, and their solutions, as HTML pages.
#pragma once

#include "course/stop.hpp"

namespace joinlab::ui {

enum class Sheet { exercises, solutions };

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

/// A section for each stop. Throws as `open_stop` does.
std::string worksheet(Sheet sheet, const std::string& title, const std::vector<Stop>& stops);

}  // namespace joinlab::ui
