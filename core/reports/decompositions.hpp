// The cliques, the atoms or the bags of a hypergraph's 2-section, in its own names.
#pragma once

#include "joinlab/graphs/bags.hpp"
#include "reports/json.hpp"

namespace joinlab {

inline constexpr std::array<std::string_view, 3> decomposition_kinds{"cliques", "atoms", "bags"};

struct NamedDecomposition {
  /// With `numbered`, the parts have bare numbers, as in a .td file. Throws NotChordal for the
  /// cliques of a graph that is not chordal.
  NamedDecomposition(const NamedHypergraph& named, std::string_view kind, bool numbered = false,
                     const Progress& progress = {});

  NamedHypergraph parts;
  JoinForest forest;
  std::size_t width = 0;
  /// Of bags.
  std::optional<WidthBound> lower_bound;

  /// All but the parts: the tree, and for bags the width, the bound and its minor.
  Json witness() const;
  /// Of bags, and else "".
  std::string width_sentence() const;
};

}  // namespace joinlab
