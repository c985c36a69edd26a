#include "course/course_player.hpp"

#include "session/stepping.hpp"

namespace joinlab::ui {

void CoursePlayer::play(CourseFile file, std::string address, std::optional<std::size_t> stop) {
  const bool is_homework = file.course.is_homework();
  const bool is_kept = is_homework || platform_.keeps_practice;
  const Storage storage = is_kept ? platform_.storage : memory_storage();
  const ProgressStore store =
      is_homework ? ProgressStore(storage, file.id) : ProgressStore::for_practice(storage, file.id);
  notice_ = file.notice;
  playing_ = {std::move(file), std::move(address), store, store};
  choose_store();
  go(stop.value_or(is_homework ? store.latest_stop() : 0));
}

void CoursePlayer::go(std::size_t stop, bool to_its_end) {
  if (!playing_ || playing_->replay) return;
  Playing& playing = *playing_;
  read_storage();
  playing.at = std::min(stop, playing.course().stops.size() - 1);
  playing.store.set_current(playing.progress.name, playing.at);
  if (playing.is_named_homework())
    platform_.storage.write("homework", json_object({{"title", json_string(playing.course().title)},
                                                     {"address", json_string(playing.address)}}));
  open(playing.progress.stops[playing.at].work);
  if (to_its_end && !playing.stop().is_task() && playing.stop().lesson->is_algorithm())
    seek(session_, SIZE_MAX);
}

void CoursePlayer::leave() {
  if (!playing_) return;
  playing_.reset();
  leave_course(session_);
  ++revision_;
}

void CoursePlayer::replay(CourseFile file, const HandIn& hand_in, std::size_t stop,
                          const Marks& marks) {
  const ProgressStore unused(memory_storage(), "");
  playing_ = {std::move(file),
              "",
              unused,
              unused,
              {hand_in.name},
              stop,
              Replay{hand_in.work_at(stop), marks.answers}};
  go_to_answer(1);
}

void CoursePlayer::go_to_answer(std::size_t position) {
  if (!playing_ || !playing_->replay) return;
  Replay& replay = *playing_->replay;
  replay.position = std::min(position, replay.answers.size());
  StopWork work = replay.position > 0 ? replay.work : StopWork();
  work.answers.resize(std::min(work.answers.size(), replay.position));
  work.is_checked = replay.position > 0;
  open(work);
}

void CoursePlayer::follow_session() {
  if (!playing_ || session_.editor.is_moving()) return;
  // Opening another hypergraph ends the course.
  if (!session_.stop.is_in_course()) return leave();
  const unsigned now = session_.playback.revision() + session_.editor.revisions().places;
  if (std::exchange(seen_session_, now) == now) return;
  ++revision_;
  if (shows_own_work()) keep_work();
}

void CoursePlayer::follow_storage() {
  if (!playing_ || playing_->replay) return;
  const Playing& playing = *playing_;
  if (read_storage()) open(playing.progress.stops[playing.at].work);
}

NameChange CoursePlayer::name_change(const std::string& name) const {
  return ui::name_change(playing_.value().course(), playing_.value().lasting_store, name,
                         platform_);
}

void CoursePlayer::set_name(const std::string& name, bool takes_work_along) {
  const Playing& playing = playing_.value();
  const NameChange change = name_change(name);
  const ProgressStore& store = playing.lasting_store;
  // Whoever looked around without a name need not be the student who comes back.
  const bool is_first_name = store.current_name().empty() && !change.has_work;
  if (!name.empty() && (takes_work_along || change.is_respelt || is_first_name))
    take_work_along(store, change);
  store.set_current(change.name, playing.at);
  choose_store();
  go(playing.at);
}

HandIn CoursePlayer::hand_in(std::string time) const {
  const Playing& playing = playing_.value();
  const Progress progress = playing.store.load(playing.progress.name);
  HandIn hand_in{progress.name, std::move(time)};
  for (std::size_t at = 0; at < playing.course().stops.size(); ++at)
    hand_in.works.push_back(progress.stops[at].work);
  return hand_in;
}

void CoursePlayer::set_presenting(bool presents) {
  if (std::exchange(presents_, presents) == presents) return;
  ++revision_;
  if (!playing_ || playing_->replay) return;
  const Playing& playing = *playing_;
  const StopProgress shown = playing.progress.stops[playing.at];
  choose_store();
  // At a stop with nothing to solve, the teacher is about to present what is on the screen.
  const bool stays = !playing.stop().is_task() && !playing.stop().lesson->is_challenge();
  if (presents && stays && playing.store.current_name().empty()) {
    Progress fresh;
    fresh.stops[playing.at] = shown;
    playing.store.save(fresh);
  }
  shows_solution_ ? go(playing.at) : follow_storage();
}

void CoursePlayer::start_again() {
  follow_storage();
  if (!playing_ || !playing_->progress.name.empty()) return;
  const Playing& playing = *playing_;
  playing.store.save({});
  playing.lasting_store.save({});
  go(0);
}

void CoursePlayer::show_solution() {
  if (!playing_ || !playing_->progress.name.empty()) return;
  open({});
  StopWork solution = solution_at_stop(session_);
  solution.is_checked = true;
  open(solution);
  shows_solution_ = true;
}

Student CoursePlayer::student_with(StopWork work) const {
  const Playing& playing = playing_.value();
  return {seed_for(platform_.fold_name(playing.progress.name), playing.at), std::move(work),
          playing.course().is_homework()};
}

void CoursePlayer::choose_store() {
  Playing& playing = playing_.value();
  const bool is_afresh = presents_ && playing.lasting_store.current_name().empty();
  playing.store =
      is_afresh ? ProgressStore(memory_storage(), playing.file.id) : playing.lasting_store;
}

void CoursePlayer::open(const StopWork& work) {
  const Stop& stop = playing_.value().stop();
  try {
    open_stop(session_, stop, student_with(work));
  } catch (const std::exception& error) {
    open_stop(session_, stop, student_with({}));
    notice_ = "The earlier work at this stop did not open. " + std::string(error.what());
  }
  shown_work_ = work_at_stop(session_);
  shows_solution_ = false;
  seen_session_.reset();
  ++openings_;
  ++revision_;
}

bool CoursePlayer::read_storage() {
  Playing& playing = playing_.value();
  const Progress seen =
      std::exchange(playing.progress, playing.store.load(playing.store.current_name()));
  ++revision_;
  return seen.name != playing.progress.name ||
         seen.stops[playing.at].work != playing.progress.stops[playing.at].work;
}

StopProgress CoursePlayer::progress_on_screen() {
  const Playing& playing = playing_.value();
  const Playback& playback = session_.playback;
  const Stop::Task task = playing.stop().task;
  const Quiz* quiz = session_.assessment.quiz();
  const bool is_on_stop = session_.stop.is_shown();
  StopProgress progress = playing.progress.stops[playing.at];
  // A challenge that was solved stays so, whatever is tried afterwards.
  const bool is_settled =
      task == Stop::Task::challenge && progress.is_done && !playback.step().solved;
  if ((is_on_stop && !is_settled) || session_.assessment.is_graded()) {
    const StopWork before = std::exchange(shown_work_, work_at_stop(session_));
    if (shown_work_ != before) progress.work = shown_work_;
  }
  if (!is_on_stop) {
    // The student may go on drawing in another lesson, such as Explore.
    const bool keeps_drawing =
        task != Stop::Task::predict && !is_settled && !playing.stop().lesson->takes_links();
    if (keeps_drawing && session_.editor.history().has_edits())
      progress.work.drawing = document_here(session_);
    return progress;
  }
  const bool is_at_end = !playback.lesson().is_algorithm() || playback.at_end();
  progress.is_done =
      progress.is_done ||
      (task == Stop::Task::challenge ? playback.step().solved
                                     : is_at_end && (quiz != nullptr || task == Stop::Task::none));
  if (quiz != nullptr && session_.stop.is_graded() && playing.is_named_homework()) {
    progress.open_run = progress.is_done ? "" : playback.run_key();
    progress.reached = progress.is_done ? 0 : std::max(progress.reached, quiz->reached());
  }
  return progress;
}

void CoursePlayer::keep_work() {
  Playing& playing = playing_.value();
  const StopProgress progress = progress_on_screen();
  if (progress == playing.progress.stops[playing.at]) return;
  // The first attempt counts, also where the news of it has not reached this tab.
  if (read_storage()) {
    open(playing.progress.stops[playing.at].work);
    notice_ = "Another tab has changed the work at this stop. This one now shows it too.";
    return;
  }
  playing.progress.stops[playing.at] = progress;
  playing.store.save(playing.progress);
}

}  // namespace joinlab::ui
