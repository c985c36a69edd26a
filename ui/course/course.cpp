#include "course/course.hpp"

namespace joinlab::ui {

void Stop::set_task(bool is_on) {
  task = !is_on || lesson->is_exploration() ? Task::none
         : lesson->is_challenge()           ? Task::challenge
                                            : Task::predict;
  has_own_instances = has_own_instances && is_task();
}

void Stop::set_steps(int from, int to, int step_count) {
  const auto index = [&](int number) {
    return static_cast<std::size_t>(std::clamp(number, 1, step_count) - 1);
  };
  const int last = std::max(from, to);
  steps = {index(std::min(from, to)), last >= step_count ? SIZE_MAX : index(last)};
}

}  // namespace joinlab::ui
