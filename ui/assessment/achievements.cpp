#include "assessment/achievements.hpp"

namespace joinlab::ui {

void Achievements::note(const Playback& playback) {
  const bool is_last = playback.index() > 0 && playback.index() + 1 == playback.run().step_count();
  if (playback.lesson().is_challenge() ? playback.step().solved : is_last) add(playback.lesson());
}

std::size_t Achievements::solved_challenges() const {
  return std::count_if(challenges().begin(), challenges().end(),
                       [&](const Lesson& challenge) { return has(challenge); });
}

}  // namespace joinlab::ui
