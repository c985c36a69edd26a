// The changes that can be undone, each followed by a new run where that is needed.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

/// `change` may edit, type or move, but opens no document. A run that stood at its end stays there.
void change_document(Session& session, const std::function<void(Editor&)>& change);
/// Does the same for a single `Editor::edit`.
void edit_document(Session& session, const std::function<void(Document&)>& change);

/// An algorithm starts again from the new root, and Explore turns its tree.
void choose_root(Session& session, EdgeId root);
/// In a challenge, the second of two nodes adds or removes the link between them.
void pick_link_end(Session& session, EdgeId node);
void set_links(Session& session, Script links);
/// See `Box::setting`. The step stays.
void set_number(Session& session, Move setting);

void undo(Session& session);
void redo(Session& session);

}  // namespace joinlab::ui
