// A graded task's run can also be seen outside its stop: after Leave, in another tab, or in an
// export. These functions note that as help in the stored work.
#pragma once

#include "course/progress.hpp"

namespace joinlab::ui {

/// Whether the playback's run is that of a task which a student has opened and not finished.
bool is_open_task(const Storage& storage, const Playback& playback);

/// The student has seen the playback's run up to that step, or with `all_steps` the whole. Returns
/// whether that gave away an answer to one of their open tasks.
bool note_look_at_run(const Storage& storage, const Playback& playback, std::size_t seen);

/// The student has seen the solutions of all tasks in the course.
void note_look_at_solutions(const ProgressStore& store, const Course& course);

}  // namespace joinlab::ui
