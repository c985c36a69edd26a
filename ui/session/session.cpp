#include "session/session.hpp"

#include "document/reading.hpp"
#include "lessons/examples.hpp"
#include "lessons/explore/challenges.hpp"

namespace joinlab::ui {

Session::Session()
    : editor(read_document(example_named(first_lesson().example).text).document),
      playback(editor, first_lesson()),
      pictures(editor, playback, stop, selection,
               [this](Scene& scene, std::string_view view) { assessment.mark(scene, view); }) {}

void restart(Session& session, LessonSetup setup, std::size_t index) {
  session.pictures.refit();
  rerun(session, std::move(setup), index);
}

void rerun(Session& session, LessonSetup setup, std::size_t index) {
  const bool is_other_document = session.playback.has_other_document();
  const bool is_other_lesson = setup.lesson != &session.playback.lesson();
  if (is_other_lesson) session.editor.forget_links();
  if (is_other_document || is_other_lesson) {
    session.player.pause();
    session.selection.clear();
  }
  if (is_other_document && setup.lesson->is_drawing_challenge() &&
      !comes_from_own_start(*setup.lesson, *session.editor.model()))
    setup.challenge_start = session.editor.model();
  const Style style = session.pictures.preferred_style();
  // Tables read best as regions, also where each has two columns.
  if (is_other_document && (style == Style::regions || style == Style::graph))
    session.pictures.prefer(session.editor.document().sql ? Style::regions : Style::graph);
  session.playback.start(std::move(setup));
  session.playback.limit_steps(session.stop.rules().steps);
  session.assessment.begin_run(index);
}

}  // namespace joinlab::ui
