// β-acyclicity: a doubly lexical order with no Γ (Section 4.1).
#pragma once

#include <optional>

// `beta_cycle` is part of this header's interface.
#include "joinlab/beta/cycles.hpp"

namespace joinlab {

/// Two rows and two columns with ones in all corners but the bottom right.
struct GammaPattern {
  VertexId top;
  VertexId bottom;
  EdgeId left;
  EdgeId right;
};

/// A Γ in the matrix with these rows and columns, or nothing. O(N).
std::optional<GammaPattern> find_gamma_pattern(const Hypergraph& graph, const Part& order);

/// A doubly lexical order with no Γ, or nothing if the hypergraph is not β-acyclic.
/// O(N log(n + m)).
std::optional<Part> gamma_free_order(const Hypergraph& graph);

/// If not, `beta_cycle` says why.
bool is_beta_acyclic(const Hypergraph& graph);

}  // namespace joinlab
