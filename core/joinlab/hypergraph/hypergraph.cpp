#include "joinlab/hypergraph/hypergraph.hpp"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <string>

namespace joinlab {

namespace {

void check_vertices(std::size_t vertex_count, const Lists<EdgeId, VertexId>& members) {
  const auto count = static_cast<std::uint32_t>(vertex_count);
  std::uint32_t unknown = 0;
  for (const VertexId vertex : members.values()) unknown += raw(vertex) >= count ? 1 : 0;
  if (unknown == 0) return;
  for (const EdgeId edge : members.ids()) {
    for (const VertexId vertex : members[edge]) {
      if (raw(vertex) < vertex_count) continue;
      throw std::invalid_argument("hyperedge " + std::to_string(raw(edge)) + " holds vertex " +
                                  std::to_string(raw(vertex)) + ", but there are only " +
                                  std::to_string(vertex_count) + " vertices");
    }
  }
}

}  // namespace

BitMatrix Hypergraph::bits_of(const Lists<EdgeId, VertexId>& members, std::size_t vertex_count) {
  BitMatrix bits(members.size(), vertex_count);
  for (const EdgeId edge : members.ids()) bits.set_all(raw(edge), members[edge]);
  return bits;
}

bool Hypergraph::suits_bit_rows() const {
  return is_dense(edge_count(), vertex_count(), size()) &&
         std::uint64_t{edge_count()} * edge_count() / 32 <= size();
}

Hypergraph::Hypergraph(std::size_t vertex_count, Lists<EdgeId, VertexId> members)
    : members_(std::move(members)) {
  check_vertices(vertex_count, members_);
  if (is_dense(members_.size(), vertex_count, members_.total())) {
    // Long lists would be scattered over more cache lines than there are.
    BitMatrix bits = bits_of(members_, vertex_count);
    holders_ = bits.transposed().lists<VertexId, EdgeId>(members_.total());
    members_ = bits.lists(holders_.total(), std::move(members_));
    if (suits_bit_rows()) bits_ = std::move(bits);
    return;
  }
  holders_ = members_.transposed(vertex_count);
  if (members_.is_strictly_sorted()) return;
  members_.sort_from(holders_);
  if (members_.is_strictly_sorted()) return;
  members_ = Lists<EdgeId, VertexId>::filled(
      members_.size(), members_.total(), [&](EdgeId edge, VertexId* out) {
        return std::unique_copy(members_[edge].begin(), members_[edge].end(), out);
      });
  holders_ = members_.transposed(vertex_count);
}

Hypergraph Hypergraph::of(const std::vector<std::vector<std::uint32_t>>& hyperedges) {
  Lists<EdgeId, VertexId> members;
  std::size_t vertex_count = 0;
  for (const auto& hyperedge : hyperedges) {
    for (const std::uint32_t vertex : hyperedge) {
      members.push(VertexId{vertex});
      vertex_count = std::max(vertex_count, std::size_t{vertex} + 1);
    }
    members.close();
  }
  return {vertex_count, std::move(members)};
}

bool Hypergraph::holds(EdgeId edge, VertexId vertex) const {
  return std::binary_search(members(edge).begin(), members(edge).end(), vertex);
}

std::vector<VertexId> intersection(const Hypergraph& graph, EdgeId first, EdgeId second) {
  const auto left = graph.members(first);
  const auto right = graph.members(second);
  std::vector<VertexId> shared;
  std::set_intersection(left.begin(), left.end(), right.begin(), right.end(),
                        std::back_inserter(shared));
  return shared;
}

VertexId rarest(const Hypergraph& graph, std::span<const VertexId> vertices) {
  VertexId best = vertices.front();
  std::size_t least = graph.holders(best).size();
  for (const VertexId vertex : vertices.subspan(1)) {
    const std::size_t degree = graph.holders(vertex).size();
    best = degree < least ? vertex : best;
    least = std::min(least, degree);
  }
  return best;
}

std::vector<EdgeId> holders_of_all(const Hypergraph& graph, std::span<const VertexId> vertices) {
  std::vector<EdgeId> found;
  for (const EdgeId edge : graph.holders(rarest(graph, vertices))) {
    const auto held = [&](VertexId vertex) { return graph.holds(edge, vertex); };
    if (std::all_of(vertices.begin(), vertices.end(), held)) found.push_back(edge);
  }
  return found;
}

}  // namespace joinlab
