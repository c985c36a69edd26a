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
  if (progress.name.empty()) return;
  for (std::size_t at = 0; at < course.stops.size(); ++at) {
    // The sheets show the teacher's hypergraph, and not a student's own.
    if (!progress.stops[at].open_run.empty() && !course.stops[at].has_own_instances)
      add_look_ahead(progress.stops[at].work.answers, all_steps);
  }
  store.save(progress);
}

}  // namespace joinlab::ui
