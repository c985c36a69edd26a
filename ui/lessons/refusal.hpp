// Runs of one step that say why a lesson cannot run.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// Lessons and pictures take hypergraphs up to these sizes.
inline constexpr std::size_t most_lesson_edges = 2000;
inline constexpr std::size_t most_lesson_vertices = 6000;
inline constexpr std::size_t most_lesson_incidences = 30000;

bool is_too_large(const Hypergraph& graph);
bool is_too_large(std::size_t vertices, std::size_t edges, std::size_t incidences);

std::unique_ptr<Run> refusal(const Model& model, Rich headline, Rich reason,
                             const Part& offending = {});
/// The lesson could run with its switch at the other choice.
std::unique_ptr<Run> refusal_for_switch(const Model& model, Rich headline, Rich reason);

}  // namespace joinlab::ui
