#include "joinlab/hypergraph/equal_edges.hpp"

#include <algorithm>
#include <bit>
#include <string_view>

namespace joinlab {
namespace {

std::string_view bytes_of(std::span<const VertexId> members) {
  return {reinterpret_cast<const char*>(members.data()), members.size_bytes()};
}

}  // namespace

EqualEdges equal_edges(const Hypergraph& graph, std::span<const EdgeId> order) {
  struct Slot {
    std::uint32_t hash = 0;
    EdgeId group = none<EdgeId>;
  };
  // Hashing in the order of the ids reads the members straight through.
  IdMap<EdgeId, std::uint32_t> hashes(graph.edge_count());
  for (const EdgeId edge : graph.edges())
    hashes[edge] =
        static_cast<std::uint32_t>(std::hash<std::string_view>{}(bytes_of(graph.members(edge))));

  std::vector<Slot> slots(std::bit_ceil(order.size() + order.size() / 2 + 1));
  IdMap<EdgeId, EdgeId> first_of;
  IdMap<EdgeId, EdgeId> group_of(graph.edge_count(), none<EdgeId>);
  std::size_t total = 0;
  for (const EdgeId edge : order) {
    const std::string_view own = bytes_of(graph.members(edge));
    if (own.empty()) continue;
    const auto is_other = [&](Slot slot) {
      return slot.group != none<EdgeId> &&
             (slot.hash != hashes[edge] || bytes_of(graph.members(first_of[slot.group])) != own);
    };
    std::size_t at = hashes[edge] & (slots.size() - 1);
    while (is_other(slots[at])) at = (at + 1) & (slots.size() - 1);
    if (slots[at].group == none<EdgeId>) {
      slots[at] = {hashes[edge], first_of.add(edge)};
      total += graph.members(edge).size();
    }
    group_of[edge] = slots[at].group;
  }
  slots = std::vector<Slot>();

  auto members =
      Lists<EdgeId, VertexId>::filled(first_of.size(), total, [&](EdgeId group, VertexId* out) {
        const auto own = graph.members(first_of[group]);
        return std::copy(own.begin(), own.end(), out);
      });
  auto copies = Lists<EdgeId, EdgeId>::grouped(first_of.size(), [&](auto emit) {
    for (const EdgeId edge : order) {
      if (group_of[edge] != none<EdgeId>) emit(group_of[edge], edge);
    }
  });
  return {Hypergraph(graph.vertex_count(), std::move(members)), std::move(copies)};
}

}  // namespace joinlab
