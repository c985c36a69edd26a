#include "lessons/pictures/folds.hpp"

#include <set>

#include "scene/folding.hpp"

namespace joinlab::ui {
namespace {

/// For each vertex, the first of its twins that `place_of` gives the same place.
template <class PlaceOf>
IdMap<VertexId, VertexId> first_alike(const Hypergraph& graph, PlaceOf place_of) {
  const auto comes_before = [&](VertexId a, VertexId b) {
    const Vec2 here = place_of(a);
    const Vec2 there = place_of(b);
    if (here != there) return std::pair(here.x, here.y) < std::pair(there.x, there.y);
    const auto own = graph.holders(a);
    const auto other = graph.holders(b);
    return std::lexicographical_compare(own.begin(), own.end(), other.begin(), other.end());
  };
  std::set<VertexId, decltype(comes_before)> seen(comes_before);
  IdMap<VertexId, VertexId> first;
  for (const VertexId vertex : graph.vertices())
    first.add(graph.holders(vertex).empty() ? vertex : *seen.insert(vertex).first);
  return first;
}

IdMap<VertexId, VertexId> each_itself(const Hypergraph& graph) {
  IdMap<VertexId, VertexId> first;
  for (const VertexId vertex : graph.vertices()) first.add(vertex);
  return first;
}

int stress_of(Level level) {
  constexpr std::array order{Level::gone,   Level::quiet,  Level::normal,
                             Level::second, Level::strong, Level::alarm};
  return static_cast<int>(std::find(order.begin(), order.end(), level) - order.begin());
}

}  // namespace

Folds::Folds(IdMap<VertexId, VertexId> first)
    : first_(std::move(first)),
      twins_(Lists<VertexId, VertexId>::grouped(first_.size(), [&](auto emit) {
        for (const VertexId vertex : first_.ids()) emit(first_[vertex], vertex);
      })) {
  for (const VertexId vertex : first_.ids()) {
    if (first_[vertex] == vertex) firsts_.push_back(vertex);
  }
}

Folds::Folds(const Hypergraph& graph) : Folds(each_itself(graph)) {}

Folds Folds::of_twins(const Hypergraph& graph) {
  return Folds(first_alike(graph, [](VertexId) { return Vec2(); }));
}

Folds Folds::at_places(const Hypergraph& graph, const IdMap<VertexId, Vec2>& places) {
  return Folds(first_alike(graph, [&](VertexId vertex) { return places[vertex]; }));
}

std::span<const VertexId> Folds::twins_of(VertexId vertex) const { return twins_[first_[vertex]]; }

std::size_t Folds::lead_of(VertexId vertex, const IdMap<VertexId, Level>& levels) const {
  const auto twins = twins_of(vertex);
  const auto lead = std::max_element(twins.begin(), twins.end(), [&](VertexId a, VertexId b) {
    return stress_of(levels[a]) < stress_of(levels[b]);
  });
  return static_cast<std::size_t>(lead - twins.begin());
}

Level Folds::level(VertexId vertex, const IdMap<VertexId, Level>& levels) const {
  return levels[twins_of(vertex)[lead_of(vertex, levels)]];
}

Box Folds::box(const Model& model, VertexId vertex, const IdMap<VertexId, Level>& levels) const {
  const auto twins = twins_of(vertex);
  if (twins.size() == 1) return vertex_box(model, vertex, levels[vertex]);
  std::vector<Box> boxes;
  std::size_t left = 0;
  std::size_t lit = 0;
  for (const VertexId twin : twins) {
    boxes.push_back(vertex_box(model, twin, levels[twin]));
    left += levels[twin] == Level::gone ? 0 : 1;
    lit += is_lit(levels[twin]) ? 1 : 0;
  }
  // While any twin is left, the count leaves out those that the algorithm has removed.
  Box fold =
      fold_of(std::move(boxes), lead_of(vertex, levels), (left > 0 ? left : twins.size()) - 1);
  fold.wants_to_open = lit > 1;
  return fold;
}

Vec2 Folds::size(const Model& model, VertexId vertex) const {
  if (twins_of(vertex).size() == 1) return vertex_size(model.label(vertex));
  std::vector<Box> boxes;
  for (const VertexId twin : twins_of(vertex))
    boxes.push_back(vertex_box(model, twin, Level::normal));
  return fold_size(boxes);
}

}  // namespace joinlab::ui
