#include "stage/view_roles.hpp"

namespace joinlab::ui {

ViewRoles view_roles(const StageParts& parts) {
  const Lesson& lesson = parts.playback.lesson();
  const Step& step = parts.playback.step();
  const std::vector<View> all = parts.pictures.views();
  const auto is_there = [&](std::string_view id) {
    return std::any_of(all.begin(), all.end(), [&](const View& view) { return view.id == id; });
  };
  ViewRoles roles{is_there(step.subject) ? step.subject : lesson.views.front().id, step.idle};
  if (roles.idle[0].empty())
    roles.idle[0] = parts.playback.index() == 0 ? all.back().id : hypergraph_view.id;
  const bool is_drawing_task = lesson.is_challenge() && !lesson.takes_links();
  // A tree or a graph of hyperedges has no vertices to click.
  const Question* question = parts.assessment.question();
  const bool asks_for_vertices =
      question != nullptr && !question->candidates.empty() &&
      (question->candidates.front().is_vertex() || !question->unplaced.empty()) &&
      all.size() == 2 && roles.subject == "tree";
  // A question about the tree may follow a step in the hypergraph.
  if (question != nullptr && !question->candidates.empty() && question->unplaced.empty() &&
      question->candidates.front().is_edge() && all.size() == 2 && all.back().id == "tree")
    roles.subject = "tree";
  const bool is_drawing_stop = parts.stop.is_plain() && !lesson.is_algorithm() &&
                               parts.stop.rules().views.front() == hypergraph_view.id;
  if (!is_there(roles.subject) || step.refused || is_drawing_task || is_drawing_stop ||
      asks_for_vertices)
    roles.subject = hypergraph_view.id;
  // The hypergraph may stand in for a view that is not there.
  if (!is_there(step.subject) && !step.subject.empty())
    std::replace(roles.idle.begin(), roles.idle.end(), roles.subject, std::string_view());
  return roles;
}

}  // namespace joinlab::ui
