// Solutions to the challenges on the drawing, which `challenges()` lists.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// The verdict on a solution begins with these words.
inline constexpr std::string_view solved_prefix = "Solved! ";

/// A hypergraph that solves the challenge from that start, as a list, if there is one.
std::optional<std::string> solved_drawing(const Lesson& challenge, const Model& start);

}  // namespace joinlab::ui
