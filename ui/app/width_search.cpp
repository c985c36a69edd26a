#include "app/width_search.hpp"

namespace joinlab::ui {

void WidthSearch::follow(const Session& session, Requests& requests) {
  const Playback& playback = session.playback;
  if (model_ == session.editor.model() && lesson_ == &playback.lesson()) return;
  model_ = session.editor.model();
  lesson_ = &playback.lesson();
  millions_ = Budget::usual_millions;
  is_running_ = has_ended_ = false;
  if (playback.run().has_open_bounds()) start(requests);
}

void WidthSearch::search_longer(Requests& requests) {
  if (std::exchange(has_ended_, false)) millions_ *= 10;
  start(requests);
}

void WidthSearch::start(Requests& requests) {
  is_running_ = true;
  const bool is_for_covers = lesson_->searches == Lesson::Searches::covers;
  requests.emplace_back(
      request::SearchWidths{++count_, model_->graph().all_members(), model_->graph().vertex_count(),
                            is_for_covers ? millions_ : 0, is_for_covers ? 0 : millions_});
}

std::string WidthSearch::finish(Session& session, Widths found) {
  is_running_ = false;
  has_ended_ = true;
  LessonSetup setup = session.playback.next_setup();
  setup.searched = std::make_shared<const Widths>(std::move(found));
  restart(session, std::move(setup), session.playback.index());
  if (!session.playback.run().has_open_bounds())
    return "The search has ended, and all values are exact.";
  return "The search has used its budget of " + readable(std::to_string(millions_)) +
         " million steps, and some values have only bounds. “Search longer” takes ten times as "
         "many.";
}

}  // namespace joinlab::ui
