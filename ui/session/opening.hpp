// Opening documents. A challenge, a course and a replay are visits: they show a document of theirs,
// and end in the user's own.
#pragma once

#include "document/reading.hpp"
#include "lessons/examples.hpp"
#include "session/session.hpp"

namespace joinlab::ui {

/// Opening ends any visit, so undo leads to the user's own document. It opens in `lesson`, or
/// without one in the current lesson.
void open_document(Session& session, Document document, const Lesson* lesson = nullptr);
void open_example(Session& session, const Example& example);
/// In a challenge, the empty drawing is a part of the visit.
void open_empty_drawing(Session& session);
/// Does the same, but stays at the stop of a course, which opening a document would end.
void clear_drawing(Session& session);

/// After a reload, the autosave brings back the user's own document with nothing to undo, and then
/// that of any visit.
/// What the user has pasted or picked as a file is `brought`, and the page says what it read.
enum class Arrival { opened, brought, reloaded, reloaded_visit };
/// Opens the document in the lesson and at the step that its settings name, if they do.
void open_with_settings(Session& session, Document document, const SavedSettings& settings,
                        Arrival arrival = Arrival::opened);

/// These two begin a visit, or replace one. The caller must restart the playback afterwards.
void begin_visit(Session& session, Document document);
/// The challenge is at its start, and undo brings back what the user drew there last.
void visit_challenge(Session& session, const Lesson& challenge);
/// Returns to the user's own document, lesson and step. Outside a visit, it does nothing.
void end_visit(Session& session);

}  // namespace joinlab::ui
