#include "course/courses.hpp"

#include "course/looking_ahead.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {

std::string Courses::follow_session() {
  const Playback& playback = session_.playback;
  player.follow_session();
  if (notes_looking_ahead && seen_step_ != playback.revision()) {
    const bool has_arrived = std::exchange(seen_start_, playback.starts()) != playback.starts();
    has_arrived ? warn_of_open_task()
                : note_look_outside(playback.at_end() ? all_steps : playback.index());
    seen_step_ = playback.revision();
  }
  const std::string notice = player.take_notice();
  return notice.empty() ? std::exchange(notice_, "") : notice;
}

void Courses::note_export(bool is_whole) {
  if (!session_.stop.is_graded()) {
    if (is_whole && notes_looking_ahead) note_look_outside(all_steps);
  } else if (is_whole || session_.assessment.question() != nullptr) {
    session_.assessment.look_ahead(is_whole ? all_steps : session_.playback.index());
  }
}

bool Courses::is_outside_a_stop() const {
  // What a stop shows is the teacher's choice, also if a later task asks about it.
  return !session_.stop.is_shown() && session_.playback.lesson().is_algorithm();
}

void Courses::warn_of_open_task() {
  if (!is_outside_a_stop() || !is_open_task(platform.storage, session_.playback)) return;
  // Leave, Back or a reload may return to a late step, which the student has not asked to see.
  seek(session_, 0);
  notice_ = "This run is an open task of your homework. Stepping to its answers is noted as help.";
}

void Courses::note_look_outside(std::size_t seen) {
  if (seen == 0 || !is_outside_a_stop() ||
      !note_look_at_run(platform.storage, session_.playback, seen))
    return;
  notice_ = "This run is an open task of your homework, so what you have seen is noted as help.";
  player.follow_storage();
}

}  // namespace joinlab::ui
