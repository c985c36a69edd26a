#include "joinlab/generate/generate.hpp"

#include <stdexcept>
#include <string>

#include "joinlab/generate/draft.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {
namespace {

using detail::Draft;
using Set = Draft::Set;

void grow_general(Draft& draft, bool strict) {
  // No later hyperedge holds the triangle's vertices 0 and 1, so none covers it.
  if (strict) draft.add_all({{0, 1}, {1, 2}, {0, 2}});
  const std::uint32_t reserved = strict ? 2 : 0;
  while (!draft.is_full()) {
    draft.new_vertex();
    Set set;
    for (auto size = 2 + draft.random.below(4); size > 0; --size) {
      const std::uint32_t vertex =
          reserved + draft.random.below(draft.vertex_count() + 3 - reserved);
      if (std::count(set.begin(), set.end(), vertex) == 0) set.push_back(vertex);
    }
    draft.add(set);
  }
}

/// Each hyperedge is an ear: part of an earlier one, and new vertices.
void grow_alpha(Draft& draft, bool strict) {
  draft.add({0, 1, 2});
  if (strict) draft.add_all({{0, 1}, {1, 2}, {0, 2}});
  while (!draft.is_full()) {
    Set set = draft.any_edge();
    draft.random.shuffle(set);
    set.resize(1 + draft.random.below(set.size()));
    for (auto more = draft.random.one_in(8) ? 0 : 1 + draft.random.below(4); more > 0; --more) {
      set.push_back(draft.new_vertex());
    }
    draft.add(set);
  }
}

/// The vertices form a rooted tree, and each hyperedge is a path towards its root.
void grow_beta(Draft& draft, bool strict) {
  std::vector<std::uint32_t> parent{0, 0, 1};
  draft.add({0, 1, 2});
  if (strict) draft.add_all({{0, 1}, {1, 2}, {0}, {1}, {2}});
  while (!draft.is_full()) {
    Set set{draft.random.below(parent.size())};
    std::uint32_t lowest = set.front();
    for (auto more = draft.random.below(5); more > 0 && set.back() != 0; --more) {
      set.push_back(parent[set.back()]);
    }
    for (auto more = draft.random.below(4); more > 0; --more) {
      parent.push_back(lowest);
      set.push_back(lowest = draft.new_vertex());
    }
    draft.add(set);
  }
}

/// A pruning sequence, forwards. Only small nodes get twins, which keeps the growth even.
void grow_gamma(Draft& draft, bool strict) {
  constexpr std::size_t small = 6;
  if (strict) draft.add_all({{0, 1, 2, 3}, {0, 1}, {2}, {3}});
  if (!strict) draft.add({0, 1});
  while (!draft.is_full()) {
    const std::uint32_t choice = draft.random.below(8);
    if (choice < 3) {
      draft.add({draft.random.below(draft.vertex_count())});
      if (choice > 0) draft.put(draft.new_vertex(), draft.edge_count() - 1);
    } else if (choice < 5) {
      const std::uint32_t edge = draft.random.below(draft.edge_count());
      draft.put(draft.new_vertex(), edge);
    } else if (choice < 7) {
      const Set holders = draft.holders(draft.random.below(draft.vertex_count()), small);
      if (holders.empty()) continue;
      const std::uint32_t twin = draft.new_vertex();
      for (const std::uint32_t edge : holders) draft.put(twin, edge);
    } else if (const Set& original = draft.any_edge(); original.size() <= small) {
      draft.add(Set(original));
    }
  }
}

/// A sweep along the path: some vertices end, at least one goes on, and some start.
void grow_interval(Draft& draft, bool strict) {
  Set open{1, 2};
  if (strict) draft.add_all({{0, 1}, {0, 1, 2}});
  if (!strict) open.push_back(0);
  for (draft.add(open); !draft.is_full(); draft.add(open)) {
    draft.random.shuffle(open);
    const std::uint32_t ending = draft.random.below(1 + 2 * open.size() / 3);
    open.resize(open.size() - ending);
    for (auto more = draft.random.below(4); more > 0; --more) open.push_back(draft.new_vertex());
  }
}

void grow_hard_shape(Draft& draft, Shape shape) {
  Set chain;
  for (std::uint32_t at = 0; !draft.is_full(); ++at) {
    if (shape == Shape::chain) chain.push_back(at);
    draft.add(shape == Shape::chain ? chain : Set{shape == Shape::star ? 0 : at, at + 1});
  }
}

/// Sets of six from few vertices: many meet, and hardly any holds another.
void grow_family(Draft& draft, std::size_t sets) {
  std::uint32_t vertices = 12;
  while (std::uint64_t{vertices} * vertices * vertices < 8 * std::uint64_t{sets}) ++vertices;
  while (draft.edge_count() < sets) {
    Set set;
    for (const std::size_t size = draft.random.one_in(8) ? 4 : 6; set.size() < size;) {
      const std::uint32_t vertex = draft.random.below(vertices);
      if (std::count(set.begin(), set.end(), vertex) == 0) set.push_back(vertex);
    }
    draft.add(set);
  }
}

}  // namespace

Hypergraph generate(const Recipe& recipe) {
  const bool by_edges = recipe.measure == Recipe::Measure::hyperedges;
  const std::size_t most = !by_edges                      ? 1'000'000'000
                           : recipe.shape == Shape::chain ? 44'000
                                                          : 100'000'000;
  if (recipe.size > most) {
    throw std::invalid_argument("the size of this shape is at most " + std::to_string(most));
  }
  if (recipe.size == 0) return {};
  Draft draft(recipe);
  switch (recipe.shape) {
    case Shape::general:
      grow_general(draft, recipe.strict);
      break;
    case Shape::alpha:
      grow_alpha(draft, recipe.strict);
      break;
    case Shape::beta:
      grow_beta(draft, recipe.strict);
      break;
    case Shape::gamma:
      grow_gamma(draft, recipe.strict);
      break;
    case Shape::interval:
      grow_interval(draft, recipe.strict);
      break;
    case Shape::reduction:
      grow_family(draft, by_edges ? recipe.size - 1 : recipe.size * 4 / 27);
      break;
    default:
      grow_hard_shape(draft, recipe.shape);
  }
  const Hypergraph graph =
      recipe.shape == Shape::reduction ? hardness_reduction(draft.finish()) : draft.finish();
  Part order = analysed_part(graph);
  if (recipe.shuffled) draft.random.shuffle(order.vertices);
  if (recipe.shuffled) draft.random.shuffle(order.edges);
  return induced(graph, order);
}

}  // namespace joinlab
