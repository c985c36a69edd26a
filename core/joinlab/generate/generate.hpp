// Seeded hypergraphs of each class and of the hard shapes. The same recipe gives the same
// hypergraph on every platform.
#pragma once

#include <array>
#include <string_view>

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

enum class Shape { general, alpha, beta, gamma, interval, star, path, chain, reduction };

/// In the order of `Shape`.
inline constexpr std::array<std::string_view, 9> shape_names{
    "general", "alpha", "beta", "gamma", "interval", "star", "path", "chain", "reduction"};

struct Recipe {
  enum class Measure { incidences, hyperedges };

  Shape shape = Shape::alpha;
  /// It grows until it has this many. The last hyperedge may take the incidences a little beyond.
  std::size_t size = 100;
  Measure measure = Measure::incidences;
  std::uint64_t seed = 1;
  /// Starts from a few hyperedges, whatever the size, that keep it out of the next smaller classes:
  /// general out of α; α out of β; β out of γ and interval; γ out of Berge and interval; interval
  /// out of γ. It does nothing for the hard shapes.
  bool strict = false;
  /// Hides the order in which it was built.
  bool shuffled = true;
};

/// All but `general` are connected. O(N). Throws std::invalid_argument beyond 10⁹ incidences.
Hypergraph generate(const Recipe& recipe);

}  // namespace joinlab
