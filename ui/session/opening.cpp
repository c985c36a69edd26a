#include "session/opening.hpp"

#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

void leave_stop(Session& session) {
  session.stop.leave();
  session.assessment.leave_course();
}

bool is_start_of_challenge(const Document& document, const SavedSettings& settings) {
  const Lesson* lesson = find_lesson(value_of(settings, "lesson"));
  return lesson != nullptr && lesson->is_challenge() && document.source == lesson->start_text;
}

}  // namespace

void open_document(Session& session, Document document, const Lesson* lesson) {
  keep_visit(session);
  session.editor.open(std::move(document));
  session.assessment.forget_attempts();
  LessonSetup setup = session.playback.next_setup();
  if (lesson != nullptr) setup.set_lesson(*lesson);
  restart(session, std::move(setup));
}

void open_example(Session& session, const Example& example) {
  open_document(session, read_document(example.text).document);
}

void open_empty_drawing(Session& session) {
  Document empty = read_document("").document;
  if (!session.playback.lesson().is_challenge() || session.stop.is_in_course())
    return open_document(session, std::move(empty));
  session.editor.open(std::move(empty));
  restart(session, session.playback.next_setup());
}

void open_with_settings(Session& session, Document document, const SavedSettings& settings,
                        Arrival arrival) {
  if (arrival == Arrival::reloaded_visit || is_start_of_challenge(document, settings)) {
    begin_visit(session, std::move(document), false);
  } else {
    keep_visit(session);
    arrival == Arrival::reloaded ? session.editor.start_with(std::move(document), false)
                                 : session.editor.open(std::move(document));
  }
  session.assessment.forget_attempts();
  restore_settings(session, settings);
}

void begin_visit(Session& session, Document document, bool is_pristine) {
  leave_stop(session);
  if (!session.bookmark)
    session.bookmark = {session.playback.setup(), session.playback.index(),
                        session.pictures.preferred_style()};
  session.editor.begin_visit(std::move(document), is_pristine);
}

void end_visit(Session& session) {
  const std::optional<Bookmark> bookmark = std::exchange(session.bookmark, std::nullopt);
  if (!bookmark) return;
  leave_stop(session);
  session.editor.end_visit();
  restart(session, bookmark->setup);
  session.assessment.seek(bookmark->step);
  session.pictures.prefer(bookmark->style);
}

void keep_visit(Session& session) {
  leave_stop(session);
  session.bookmark.reset();
  session.editor.keep_visit();
}

}  // namespace joinlab::ui
