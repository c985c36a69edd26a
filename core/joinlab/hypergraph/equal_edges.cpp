#include "joinlab/hypergraph/equal_edges.hpp"

namespace joinlab {
namespace {

enum class BlockId : std::uint32_t {};

struct Block {
  VertexId split_by = none<VertexId>;
  BlockId split_into = none<BlockId>;
  EdgeId group = none<EdgeId>;
};

}  // namespace

EqualEdges equal_edges(const Hypergraph& graph, std::span<const EdgeId> order) {
  IdMap<BlockId, Block> blocks(1);
  IdMap<EdgeId, BlockId> block_of(graph.edge_count());
  for (const VertexId vertex : graph.vertices()) {
    for (const EdgeId edge : graph.holders(vertex)) {
      const BlockId old = block_of[edge];
      if (blocks[old].split_by != vertex) {
        const BlockId fresh = blocks.add({});
        blocks[old] = {vertex, fresh};
      }
      block_of[edge] = blocks[old].split_into;
    }
  }

  Lists<EdgeId, VertexId> members;
  for (const EdgeId edge : order) {
    EdgeId& group = blocks[block_of[edge]].group;
    if (group == none<EdgeId> && !graph.members(edge).empty()) {
      group = members.add(graph.members(edge));
    }
  }
  auto copies = Lists<EdgeId, EdgeId>::grouped(members.size(), [&](auto emit) {
    for (const EdgeId edge : order) {
      if (!graph.members(edge).empty()) emit(blocks[block_of[edge]].group, edge);
    }
  });
  return {Hypergraph(graph.vertex_count(), members), std::move(copies)};
}

}  // namespace joinlab
