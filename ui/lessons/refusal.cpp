#include "lessons/refusal.hpp"

#include "lessons/growing_graph.hpp"

namespace joinlab::ui {
namespace {

class Refusal final : public Run {
 public:
  explicit Refusal(Step step) : step_(std::move(step)) {}

  std::size_t step_count() const override { return 1; }
  std::vector<std::size_t> key_steps() const override { return {}; }
  Step step(std::size_t /*index*/) const override { return step_; }
  Structure built(std::size_t /*index*/) const override { return {}; }
  Scene picture(std::size_t /*view*/, std::size_t /*index*/, Vec2 /*room*/) override { return {}; }

 private:
  Step step_;
};

Step refusing(const Model& model, Rich headline, Rich reason, const Part& offending) {
  Step step;
  step.refused = true;
  step.tell(std::move(headline), std::move(reason));
  step.emphasis = Emphasis(model.graph(), offending.size() > 0 ? Level::quiet : Level::normal);
  step.emphasis.set(offending, Level::alarm);
  return step;
}

const char* consequence_of(const Model& model, Class lacking) {
  if (!model.is(Class::alpha))
    return lacking == Class::alpha ? "so no join tree exists" : "and no join tree exists at all";
  if (lacking == Class::beta) return "so its matrix cannot be sorted as this lesson needs";
  return lacking == Class::gamma ? "so the intersections of its hyperedges form no tree"
                                 : "so none of its join trees is a path";
}

/// It needs no term that the lesson has yet to teach.
Rich in_plain_words(const Model& model, const Obstruction& obstruction) {
  const auto& [vertices, edges] = obstruction.part;
  if (obstruction.kind != Obstruction::Kind::gamma_cycle &&
      obstruction.kind != Obstruction::Kind::beta_cycle)
    return model.reason(obstruction);
  if (edges.size() == 3 && model.graph().holds(edges[1], vertices[2]))
    return say(
        "{} and {} both share {} with {}, but only the first shares {} with it, and only the "
        "second {}.",
        model(edges[0]), model(edges[2]), model(vertices[2]), model(edges[1]), model(vertices[0]),
        model(vertices[1]));
  return say("{} form a ring: each shares one of {} with the next, and with no other of them.",
             model.prose(things_of(edges)), model.prose(things_of(vertices)));
}

std::unique_ptr<Run> refusal_outside(const Model& model, Class of) {
  const auto obstruction = std::get<Obstruction>(witness_for(model.graph(), of));
  Step step = refusing(model,
                       say("This hypergraph is not {}, {}.", std::string(class_phrase(of)),
                           consequence_of(model, of)),
                       in_plain_words(model, obstruction), obstruction.part);
  step.lacks = of;
  return std::make_unique<Refusal>(std::move(step));
}

}  // namespace

bool is_too_large(std::size_t vertices, std::size_t edges, std::size_t incidences) {
  return edges > most_lesson_edges || vertices > most_lesson_vertices ||
         incidences > most_lesson_incidences;
}

bool is_too_large(const Hypergraph& graph) {
  return is_too_large(graph.vertex_count(), graph.edge_count(), graph.size());
}

std::unique_ptr<Run> refusal(const Model& model, Rich headline, Rich reason,
                             const Part& offending) {
  return std::make_unique<Refusal>(
      refusing(model, std::move(headline), std::move(reason), offending));
}

std::unique_ptr<Run> refusal_for_switch(const Model& model, Rich headline, Rich reason) {
  Step step = refusing(model, std::move(headline), std::move(reason), {});
  step.blames_switch = true;
  return std::make_unique<Refusal>(std::move(step));
}

std::unique_ptr<Run> start(const Lesson& lesson, const RunInput& input) {
  const Model& model = input.model;
  const Hypergraph& graph = model.graph();
  if (graph.size() == 0) {
    return refusal(model, "There is no hyperedge to work on yet.",
                   "Draw some with the Hyperedge tool, or open an example.");
  }
  if (is_too_large(graph)) {
    return refusal(model, "This hypergraph is too large to step through.",
                   say("It has {} hyperedges (a lesson takes up to {}), {} vertices ({}) and {} "
                       "incidences ({}).",
                       graph.edge_count(), most_lesson_edges, graph.vertex_count(),
                       most_lesson_vertices, graph.size(), most_lesson_incidences));
  }
  if (const auto needs = lesson.needs;
      needs && !model.is(*needs) && !(input.runs_outside_class && lesson.runs_until_stuck))
    return refusal_outside(model, *needs);
  try {
    return lesson.run(input);
  } catch (const TooManyEdges& edges) {
    return refusal(model, "The result is too large to step through.",
                   say("It has {} edges, and a lesson takes up to {}.", std::to_string(edges.count),
                       TooManyEdges::most));
  }
}

}  // namespace joinlab::ui
