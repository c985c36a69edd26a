#include "course/instance.hpp"

#include "joinlab/hypergraph/incidence_search.hpp"
#include "lessons/examples.hpp"

namespace joinlab::ui {
namespace {

Shape shape_for(const Lesson& lesson, const Model& teachers) {
  const Class of = lesson.needs.value_or(Class::alpha);
  if (of == Class::gamma) return Shape::gamma;
  if (of == Class::interval) return Shape::interval;
  if (of == Class::beta || (lesson.id == "beta-subsets" && teachers.is(Class::beta)))
    return Shape::beta;
  return lesson.needs || lesson.is_challenge() || teachers.is(Class::alpha) ? Shape::alpha
                                                                            : Shape::general;
}

bool is_worth_solving(const Hypergraph& graph) {
  std::set<std::vector<VertexId>> distinct;
  for (const EdgeId edge : graph.edges()) {
    const auto members = graph.members(edge);
    if (members.size() > 1 && members.size() < 6) distinct.emplace(members.begin(), members.end());
  }
  return 10 * distinct.size() >= 9 * graph.edge_count() && component_count(graph) == 1;
}

}  // namespace

bool takes_instances(const Lesson& lesson) { return !lesson.is_drawing_challenge(); }

NamedHypergraph own_instance(const Lesson& lesson, const Model& teachers, std::string_view seed) {
  std::uint64_t hash = 0;
  for (const char character : seed)
    hash = scramble(hash + static_cast<unsigned char>(character) + 1);
  Random random(hash);
  const std::size_t hyperedges = std::clamp<std::size_t>(teachers.graph().edge_count(), 5, 30);
  for (int tries = 0;; ++tries) {
    // Small strict ones are nearly all alike.
    NamedHypergraph named =
        random_example(shape_for(lesson, teachers), hyperedges, random.next(), false);
    if (tries == 300 || is_worth_solving(named.graph)) return named;
  }
}

}  // namespace joinlab::ui
