// Going from one lesson to another.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

/// This is what the menu does. A challenge begins a visit, and any other lesson ends it. An example
/// that came with the last lesson, untouched, gives way to the example of the new one.
void choose_lesson(Session& session, const Lesson& lesson);
/// Keeps the document, and between Explore and the semijoins also the tree and its root.
void go_to_lesson(Session& session, const Lesson& lesson);
/// Leaves the lesson for Explore, which shows the witness of a class.
void ask_about(Session& session, Class of);
/// The lesson's switch chooses the tree that Explore shows. Without a tree, nothing happens.
void run_on_explored_tree(Session& session, const Lesson& lesson);

/// Opens the lesson `neighbours` on the two.
void ask_about_pair(Session& session, EdgePair pair);
/// Goes to the end of Algorithm 2 without Algorithm 1. An example on which that makes no difference
/// gives way to one on which it does.
void compare_finds(Session& session);

void set_switch(Session& session, bool second);

}  // namespace joinlab::ui
