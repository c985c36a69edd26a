// What the user can do next in a lesson that cannot run, or that has ended.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

/// The lesson that shows why the current one refuses the hypergraph, or null.
const Lesson* lesson_to_get_stuck_in(const Playback& playback);
/// Runs that lesson up to where it stops.
void get_stuck(Session& session);

/// Whether the lesson cannot run for a cycle in the Bachman diagram.
bool has_cycle_to_show(const Playback& playback);
/// Goes to the end of the lesson `intersections`, which lights that cycle.
void show_cycle(Session& session);

/// Goes back to the lesson that could not run. For α it adds bags, and for the other classes it
/// proposes a change. These two return what there is to tell the user, or "".
std::string make_fit(Session& session);
std::string accept_proposal(Session& session);
void drop_proposal(Session& session);

/// Opens the bags or the atoms of the run as a new hypergraph, in that lesson.
void open_parts(Session& session, const Lesson& lesson);

/// At the end of the semijoins of a cyclic query, or where a lesson cannot run on one.
bool leads_to_bags(const Session& session);
/// Goes to the step of the semijoins that fills the first bag.
void compute_bags(Session& session);

/// Puts the text into the document, and goes to the verdict on it. An empty text takes the
/// decomposition out. Throws as `read_hypertree` does, and then nothing has changed.
void check_own_decomposition(Session& session, std::string_view bytes);

}  // namespace joinlab::ui
