#include "joinlab/beta/gamma_free.hpp"

#include "joinlab/beta/lexical_order.hpp"

namespace joinlab {

// If there is a Γ, there is one whose top left 1 has the other two as its nearest ones to the right
// and below (Lubiw, SIAM J. Comput. 16, 1987).
std::optional<GammaPattern> find_gamma_pattern(const Hypergraph& graph, const Part& order) {
  struct Demand {
    VertexId top;
    EdgeId right = none<EdgeId>;
  };
  const Hypergraph matrix = induced(graph, order);
  IdMap<EdgeId, Demand> demands(matrix.edge_count());
  IdMap<EdgeId, VertexId> latest_row(matrix.edge_count(), none<VertexId>);
  for (const VertexId row : matrix.vertices()) {
    const auto ones = matrix.holders(row);
    for (const EdgeId column : ones) latest_row[column] = row;
    for (std::size_t at = 0; at < ones.size(); ++at) {
      const auto [top, right] = demands[ones[at]];
      if (right != none<EdgeId> && latest_row[right] != row) {
        return GammaPattern{order.vertices[raw(top)], order.vertices[raw(row)],
                            order.edges[raw(ones[at])], order.edges[raw(right)]};
      }
      demands[ones[at]] = {row, at + 1 < ones.size() ? ones[at + 1] : none<EdgeId>};
    }
  }
  return std::nullopt;
}

std::optional<Part> gamma_free_order(const Hypergraph& graph) {
  Part order = doubly_lexical_order(graph);
  if (find_gamma_pattern(graph, order)) return std::nullopt;
  return order;
}

bool is_beta_acyclic(const Hypergraph& graph) { return gamma_free_order(graph).has_value(); }

}  // namespace joinlab
