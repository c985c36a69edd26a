#include "course/looking_ahead.hpp"

namespace joinlab::ui {
namespace {

bool shows_an_answer(const Playback& playback, const StopProgress& task, std::size_t seen) {
  if (task.open_run.empty() || task.open_run != playback.run_key()) return false;
  const Run& run = playback.run();
  for (std::size_t at = task.reached + 1; at <= seen && at < run.step_count(); ++at) {
    if (run.question(at)) return true;
  }
  return false;
}

}  // namespace

bool is_open_task(const Storage& storage, const Playback& playback) {
  for (const ProgressStore& store : ProgressStore::all_in(storage)) {
    for (const StopProgress& stop : store.load(store.current_name()).stops) {
      if (shows_an_answer(playback, stop, all_steps)) return true;
    }
  }
  return false;
}

bool note_look_at_run(const Storage& storage, const Playback& playback, std::size_t seen) {
  bool is_help = false;
  for (const ProgressStore& store : ProgressStore::all_in(storage)) {
    const Progress before = store.load(store.current_name());
    Progress progress = before;
    for (StopProgress& stop : progress.stops) {
      if (shows_an_answer(playback, stop, seen)) add_look_ahead(stop.work.answers, seen);
    }
    if (progress == before) continue;
    store.save(progress);
    is_help = true;
  }
  return is_help;
}

void note_look_at_solutions(const ProgressStore& store, const Course& course) {
  Progress progress = store.load(store.current_name());
  if (progress.name.empty() || !course.is_homework()) return;
  for (std::size_t at = 0; at < course.stops.size(); ++at) {
    // The sheets show the teacher's hypergraph, and not a student's own.
    const Stop& stop = course.stops[at];
    if (stop.task == Stop::Task::predict && !stop.has_own_instances && !progress.stops[at].is_done)
      add_look_ahead(progress.stops[at].work.answers, all_steps);
  }
  store.save(progress);
}

}  // namespace joinlab::ui
