// Solutions to the challenges on the drawing, which `challenges()` lists.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// The verdict on a solution begins with these words.
inline constexpr std::string_view solved_prefix = "Solved! ";

/// Whether the hypergraph is the challenge's own start, with at most hyperedges added or deleted.
/// If such a one is opened, it is somebody's work on the challenge, and not another start.
bool comes_from_own_start(const Lesson& challenge, const Model& model);

/// Whether a solution must change the start in one given way, or can be drawn from nothing.
bool depends_on_start(const Lesson& challenge);

/// A hypergraph that solves the challenge from that start, as a list, if there is one.
std::optional<std::string> solved_drawing(const Lesson& challenge, const Model& start);

}  // namespace joinlab::ui
