#include "session/opening.hpp"

#include "session/editing.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

/// Puts the stop or the challenge away, while its document is still open.
void leave_visited(Session& session) {
  session.stop.leave();
  session.assessment.leave_course();
  const Lesson* challenge = session.bookmark ? session.bookmark->challenge : nullptr;
  if (challenge != nullptr && session.editor.document().source != challenge->start_text)
    session.challenge_drawings[challenge] = session.editor.document();
}

void visit(Session& session, Document document, bool is_pristine, const Lesson* challenge) {
  leave_visited(session);
  if (!session.bookmark)
    session.bookmark = {session.playback.setup(), session.playback.index(),
                        session.pictures.preferred_style()};
  session.bookmark->challenge = challenge;
  session.editor.begin_visit(std::move(document), is_pristine);
}

/// The playback stays as it is, and must be restarted.
std::optional<Bookmark> return_to_own_document(Session& session) {
  leave_visited(session);
  session.editor.end_visit();
  return std::exchange(session.bookmark, std::nullopt);
}

const Lesson* challenge_in(const SavedSettings& settings) {
  const Lesson* lesson = find_lesson(value_of(settings, "lesson"));
  return lesson != nullptr && lesson->is_challenge() ? lesson : nullptr;
}

}  // namespace

void open_document(Session& session, Document document, const Lesson* lesson) {
  return_to_own_document(session);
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

void clear_drawing(Session& session) {
  if (!session.stop.is_in_course()) return open_empty_drawing(session);
  edit_document(session, [](Document& document) { document = {}; });
}

void open_with_settings(Session& session, Document document, const SavedSettings& settings,
                        Arrival arrival) {
  const Lesson* challenge = challenge_in(settings);
  if (arrival == Arrival::reloaded_visit ||
      (challenge != nullptr && document.source == challenge->start_text)) {
    visit(session, std::move(document), false, challenge);
  } else {
    return_to_own_document(session);
    arrival == Arrival::reloaded ? session.editor.start_with(std::move(document), false)
                                 : session.editor.open(std::move(document));
  }
  session.assessment.forget_attempts();
  restore_settings(session, settings);
}

void begin_visit(Session& session, Document document) {
  visit(session, std::move(document), false, nullptr);
}

void visit_challenge(Session& session, const Lesson& challenge) {
  Document start = read_document(challenge.start_text).document;
  if (!session.bookmark || session.bookmark->challenge != &challenge) {
    const auto drawing = session.challenge_drawings.find(&challenge);
    if (drawing == session.challenge_drawings.end())
      return visit(session, std::move(start), true, &challenge);
    visit(session, drawing->second, false, &challenge);
  }
  session.editor.open(std::move(start));
}

void end_visit(Session& session) {
  const std::optional<Bookmark> bookmark = return_to_own_document(session);
  if (!bookmark) return;
  restart(session, bookmark->setup);
  session.assessment.seek(bookmark->step);
  session.pictures.prefer(bookmark->style);
}

}  // namespace joinlab::ui
