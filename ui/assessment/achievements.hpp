// The lessons that were followed to their end, and the challenges that were solved.
#pragma once

#include <set>

#include "playback/playback.hpp"

namespace joinlab::ui {

class Achievements {
 public:
  /// Adds the playback's lesson if its step completes it.
  void note(const Playback& playback);
  void add(const Lesson& lesson) { ids_.insert(lesson.id); }

  bool has(const Lesson& lesson) const { return ids_.count(lesson.id) != 0; }
  const std::set<std::string_view>& ids() const { return ids_; }
  std::size_t solved_challenges() const;

 private:
  std::set<std::string_view> ids_;
};

}  // namespace joinlab::ui
