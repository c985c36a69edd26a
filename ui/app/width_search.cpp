#include "app/width_search.hpp"

namespace joinlab::ui {
namespace {

/// In Predict, a restart only repeats the answers so far. This also brings back the step, the open
/// question and what is picked for it.
void restart_in_place(Session& session, LessonSetup setup) {
  Assessment& assessment = session.assessment;
  const std::size_t index = session.playback.index();
  const bool was_asking = assessment.question() != nullptr;
  const Things picked = was_asking ? assessment.quiz()->picked() : Things();
  restart(session, std::move(setup), index);
  if (assessment.quiz() == nullptr) return;
  if (assessment.question() == nullptr) assessment.seek(was_asking ? index + 1 : index);
  // Picking a thing again takes it out of a wrong answer that was repeated.
  for (const Thing thing : Things(assessment.quiz()->picked())) assessment.pick(thing);
  for (const Thing thing : picked) assessment.pick(thing);
}

}  // namespace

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
  restart_in_place(session, std::move(setup));
  if (!session.playback.run().has_open_bounds())
    return "The search has ended, and all values are exact.";
  return "The search has used its budget of " + readable(std::to_string(millions_)) +
         " million steps, and some values have only bounds. “Search longer” takes ten times as "
         "many.";
}

}  // namespace joinlab::ui
