#include "joinlab/hypergraph/equal_edges.hpp"

#include <algorithm>
#include <bit>

#include "joinlab/hypergraph/random.hpp"

namespace joinlab {
namespace {

/// Most lists are too short for a call of the library's hash or comparison to pay.
std::uint32_t hash_of(std::span<const VertexId> members, std::uint64_t seed) {
  constexpr std::uint64_t odd = 0x9e3779b97f4a7c15ULL;
  // Each term depends on its vertex alone, so none waits for the one before it.
  std::uint64_t sum = 0;
  for (const VertexId vertex : members) {
    const std::uint64_t spread = (seed + raw(vertex)) * odd;
    sum += (spread ^ spread >> 32) * odd;
  }
  return static_cast<std::uint32_t>(sum >> 32);
}

bool are_equal(std::span<const VertexId> first, std::span<const VertexId> second) {
  if (first.size() != second.size()) return false;
  std::uint32_t differences = 0;
  for (std::size_t at = 0; at < first.size(); ++at) differences |= raw(first[at]) ^ raw(second[at]);
  return differences == 0;
}

}  // namespace

EqualEdges equal_edges(const Hypergraph& graph, std::span<const EdgeId> order) {
  return equal_edges(graph.vertex_count(), graph.all_members(), order);
}

EqualEdges equal_edges(std::size_t vertex_count, const Lists<EdgeId, VertexId>& edges,
                       std::span<const EdgeId> order) {
  struct Slot {
    std::uint32_t hash = 0;
    EdgeId group = none<EdgeId>;
  };
  // Hashing in the order of the ids reads the members straight through.
  IdMap<EdgeId, std::uint32_t> hashes(edges.size());
  const std::uint64_t seed = fresh_seed();
  for (const EdgeId edge : edges.ids()) hashes[edge] = hash_of(edges[edge], seed);
  std::vector<Slot> slots(std::bit_ceil(order.size() + order.size() / 2 + 1));
  IdMap<EdgeId, EdgeId> first_of;
  first_of.reserve(order.size());
  IdMap<EdgeId, EdgeId> group_of(edges.size(), none<EdgeId>);
  std::size_t total = 0;
  for (const EdgeId edge : order) {
    const auto own = edges[edge];
    if (own.empty()) continue;
    const auto is_other = [&](Slot slot) {
      return slot.group != none<EdgeId> &&
             (slot.hash != hashes[edge] || !are_equal(edges[first_of[slot.group]], own));
    };
    std::size_t at = hashes[edge] & (slots.size() - 1);
    while (is_other(slots[at])) at = (at + 1) & (slots.size() - 1);
    if (slots[at].group == none<EdgeId>) {
      slots[at] = {hashes[edge], first_of.add(edge)};
      total += edges[edge].size();
    }
    group_of[edge] = slots[at].group;
  }
  slots = std::vector<Slot>();
  hashes = {};

  auto members =
      Lists<EdgeId, VertexId>::filled(first_of.size(), total, [&](EdgeId group, VertexId* out) {
        for (const VertexId vertex : edges[first_of[group]]) *out++ = vertex;
        return out;
      });
  auto copies = Lists<EdgeId, EdgeId>::grouped(first_of.size(), [&](auto emit) {
    for (const EdgeId edge : order) {
      if (group_of[edge] != none<EdgeId>) emit(group_of[edge], edge);
    }
  });
  return {Hypergraph(vertex_count, std::move(members)), std::move(copies)};
}

}  // namespace joinlab
