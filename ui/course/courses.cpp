#include "course/courses.hpp"

#include "course/looking_ahead.hpp"

namespace joinlab::ui {

std::string Courses::follow_session() {
  const Playback& playback = session_.playback;
  player.follow_session();
  if (notes_looking_ahead && std::exchange(seen_step_, playback.revision()) != playback.revision())
    note_look_outside(playback.at_end() ? all_steps : playback.index());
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

void Courses::note_look_outside(std::size_t seen) {
  // What a stop shows is the teacher's choice, also if a later task asks about it.
  if (seen == 0 || session_.stop.is_shown() || !session_.playback.lesson().is_algorithm() ||
      !note_look_at_run(platform.storage, session_.playback, seen))
    return;
  notice_ = "This run is an open task of your homework, so what you see here is noted as help.";
  player.follow_storage();
}

}  // namespace joinlab::ui
