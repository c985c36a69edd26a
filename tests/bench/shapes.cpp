#include "bench/shapes.hpp"

#include <algorithm>
#include <stdexcept>

#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab::bench {
namespace {

using Set = std::vector<std::uint32_t>;

/// The vertices below `count`, and some more.
Set all_and(std::uint32_t count, Set more = {}) {
  for (std::uint32_t vertex = 0; vertex < count; ++vertex) more.push_back(vertex);
  return more;
}

/// Empty for a shape that is not one of these.
std::vector<Set> family_of(std::string_view shape, std::uint32_t n) {
  std::vector<Set> family;
  const auto for_each_vertex = [&](auto hyperedge) {
    for (std::uint32_t vertex = 0; vertex < n; ++vertex) family.push_back(hyperedge(vertex));
  };
  if (shape == "hub") {
    // One hyperedge with a leaf on each of its vertices.
    for_each_vertex([&](std::uint32_t v) { return Set{v, n + v}; });
    family.push_back(all_and(n));
  } else if (shape == "wheel") {
    for_each_vertex([&](std::uint32_t v) { return Set{n, v, (v + 1) % n}; });
  } else if (shape == "thick-triangle") {
    family = {all_and(n, {n, n + 1}), all_and(n, {n + 1, n + 2}), all_and(n, {n, n + 2})};
  } else if (shape == "leafy-triangle") {
    for_each_vertex([&](std::uint32_t v) { return Set{n + v % 3, v}; });
    family.insert(family.end(), {{n, n + 1}, {n + 1, n + 2}, {n, n + 2}});
  } else if (shape == "covered-ring") {
    for_each_vertex([&](std::uint32_t v) { return Set{v, (v + 1) % n}; });
    family.push_back(all_and(n));
  } else if (shape == "tucker") {
    // It is β-acyclic, and all of it is needed to rule out a join path.
    for_each_vertex([&](std::uint32_t v) { return Set{n + 1, v, v + 1}; });
    family.insert(family.end(), {{0}, {n}, {n + 1}});
  } else if (shape == "big-ear") {
    family = {all_and(3 * n), {0, 3 * n}};
  } else if (shape == "two-hubs") {
    // K₂,ₙ. The search for atoms is quadratic if it starts at a hub, so the ids stay in this order.
    for_each_vertex([&](std::uint32_t v) { return Set{0, 2 + v}; });
    for_each_vertex([&](std::uint32_t v) { return Set{1, 2 + v}; });
  }
  return family;
}

}  // namespace

Hypergraph made(std::string_view shape, std::size_t size) {
  const auto found = std::find(shape_names.begin(), shape_names.end(), shape);
  if (found != shape_names.end()) {
    return generate(
        {.shape = static_cast<Shape>(found - shape_names.begin()), .size = size, .strict = true});
  }
  const Hypergraph graph = Hypergraph::of(family_of(shape, static_cast<std::uint32_t>(size / 3)));
  if (graph.size() == 0) throw std::invalid_argument("there is no such shape");
  Part order = analysed_part(graph);
  Random random(1);
  if (shape != "two-hubs") random.shuffle(order.vertices);
  random.shuffle(order.edges);
  return induced(graph, order);
}

}  // namespace joinlab::bench
