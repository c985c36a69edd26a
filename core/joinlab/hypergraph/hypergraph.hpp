// A hypergraph as its incidence graph (Section 2 of the paper): n vertices, m hyperedges, size N.
#pragma once

#include <span>
#include <vector>

#include "joinlab/hypergraph/bit_matrix.hpp"
#include "joinlab/hypergraph/ids.hpp"
#include "joinlab/hypergraph/lists.hpp"

namespace joinlab {

/// Immutable. It may hold empty hyperedges and vertices in no hyperedge: they keep their ids, and
/// every algorithm leaves them out.
class Hypergraph {
 public:
  Hypergraph() = default;
  /// A vertex listed twice in a hyperedge counts once. O(n + m + N).
  /// Throws std::invalid_argument for a vertex that is not below `vertex_count`.
  Hypergraph(std::size_t vertex_count, Lists<EdgeId, VertexId> members);
  /// From lists of vertex numbers; the largest number sets the vertex count.
  static Hypergraph of(const std::vector<std::vector<std::uint32_t>>& hyperedges);

  std::size_t vertex_count() const { return holders_.size(); }
  std::size_t edge_count() const { return members_.size(); }
  std::size_t size() const { return members_.total(); }
  IdRange<VertexId> vertices() const { return holders_.ids(); }
  IdRange<EdgeId> edges() const { return members_.ids(); }

  /// The vertices of a hyperedge, ascending.
  std::span<const VertexId> members(EdgeId edge) const { return members_[edge]; }
  /// The hyperedges that hold a vertex, ascending.
  std::span<const EdgeId> holders(VertexId vertex) const { return holders_[vertex]; }
  const Lists<EdgeId, VertexId>& all_members() const { return members_; }
  const Lists<VertexId, EdgeId>& all_holders() const { return holders_; }

  /// A row of bits for each hyperedge, if the matrix `is_dense` and m² ≤ 32 N. Else null.
  const BitMatrix* bit_rows() const { return bits_.rows() == 0 ? nullptr : &bits_; }

  /// O(log |edge|).
  bool holds(EdgeId edge, VertexId vertex) const;

  bool operator==(const Hypergraph& other) const {
    return vertex_count() == other.vertex_count() && members_ == other.members_;
  }

 private:
  friend Hypergraph dual(const Hypergraph& graph);
  static BitMatrix bits_of(const Lists<EdgeId, VertexId>& members, std::size_t vertex_count);
  bool suits_bit_rows() const;

  Lists<EdgeId, VertexId> members_;
  Lists<VertexId, EdgeId> holders_;
  BitMatrix bits_;
};

/// The vertices that two hyperedges share, ascending.
std::vector<VertexId> intersection(const Hypergraph& graph, EdgeId first, EdgeId second);

/// The member of a non-empty list that the fewest hyperedges hold.
VertexId rarest(const Hypergraph& graph, std::span<const VertexId> vertices);

/// The hyperedges that hold all of a non-empty list of vertices, ascending.
std::vector<EdgeId> holders_of_all(const Hypergraph& graph, std::span<const VertexId> vertices);

}  // namespace joinlab
