// β-acyclicity: a doubly lexical order with no Γ (Section 4.1).
#pragma once

#include <optional>

#include "joinlab/hypergraph/part.hpp"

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

bool is_beta_acyclic(const Hypergraph& graph);

/// Three or more hyperedges and as many vertices, or nothing if the hypergraph is β-acyclic.
/// vertices[i] lies in edges[i] and in the next one round the cycle, and in no other of them.
/// O(kN log² N) for a cycle of length k.
std::optional<Part> beta_cycle(const Hypergraph& graph);

}  // namespace joinlab
