#include "joinlab/alpha/dense_union_join.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/bit_matrix.hpp"

namespace joinlab {
namespace {

/// Narrow, so that one instruction compares many.
using Tally = std::int16_t;

struct BitForest {
  JoinForest forest;
  /// A row for each hyperedge.
  BitMatrix separators;
  std::vector<Tally> separator_sizes;
};

bool bits_lie_in(std::span<const BitMatrix::Word> inner, std::span<const BitMatrix::Word> outer) {
  BitMatrix::Word outside = 0;
  for (std::size_t at = 0; at < inner.size(); ++at) outside |= inner[at] & ~outer[at];
  return outside == 0;
}

/// The search of `join_tree`, which finds the fullest hyperedge by looking at all.
std::optional<BitForest> search_bits(const Hypergraph& graph) {
  const std::size_t count = graph.edge_count();
  BitMatrix rows(count, graph.vertex_count());
  BitForest tree{{IdMap<EdgeId, EdgeId>(count, none<EdgeId>), {}}, rows, std::vector<Tally>(count)};
  std::vector<BitMatrix::Word> reached(rows[0].size());
  std::vector<Tally> tallies(count);
  for (std::size_t taken = 0; taken < count; ++taken) {
    Tally most = 0;
    for (const Tally tally : tallies) most = std::max(most, tally);
    const auto edge = id_at<EdgeId>(static_cast<std::size_t>(
        std::find(tallies.begin(), tallies.end(), most) - tallies.begin()));
    const EdgeId parent = tree.forest.parent[edge];
    const auto separator = tree.separators[raw(edge)];
    rows.set_all(raw(edge), graph.members(edge));
    for (std::size_t at = 0; at < reached.size(); ++at) {
      const BitMatrix::Word own = rows[raw(edge)][at];
      separator[at] = own & reached[at];
      for (auto fresh = own & ~reached[at]; fresh != 0; fresh &= fresh - 1) {
        for (const EdgeId holder : graph.holders(
                 id_at<VertexId>(64 * at + static_cast<std::size_t>(std::countr_zero(fresh))))) {
          ++tallies[raw(holder)];
          tree.forest.parent[holder] = edge;
        }
      }
      reached[at] |= own;
    }
    if (parent != none<EdgeId> && !bits_lie_in(separator, rows[raw(parent)])) return std::nullopt;
    tree.forest.parent[edge] = parent;
    tree.forest.order.push_back(edge);
    tree.separator_sizes[raw(edge)] = most;
    tallies[raw(edge)] = -1;
  }
  return tree;
}

/// The holders of each distinct separator, part by part.
struct CutParts {
  std::vector<EdgeId> holders;
  /// For each part: where its cut starts, and where the part starts and ends.
  std::vector<std::array<std::size_t, 3>> parts;
};

/// The holders of a separator form a subtree whose root is the parent, as Algorithm 1 leaves it.
std::optional<CutParts> cut_parts(const BitForest& tree, std::uint64_t steps) {
  const auto children = tree.forest.children();
  IdMap<EdgeId, bool> is_cut(children.size());
  CutParts cuts;
  for (const auto& [edge, parent] : tree.forest.edges()) {
    if (is_cut[edge]) continue;
    const auto separator = tree.separators[raw(edge)];
    const std::size_t cut_start = cuts.holders.size();
    std::vector<EdgeId> tops{parent};
    for (std::size_t part = 0; part < tops.size(); ++part) {
      const std::size_t start = cuts.holders.size();
      cuts.holders.push_back(tops[part]);
      for (std::size_t at = start; at < cuts.holders.size(); ++at) {
        for (const EdgeId child : children[cuts.holders[at]]) {
          if (steps < separator.size()) return std::nullopt;
          steps -= separator.size();
          if (!bits_lie_in(separator, tree.separators[raw(child)])) continue;
          const bool is_equal = tree.separator_sizes[raw(child)] == tree.separator_sizes[raw(edge)];
          (is_equal ? tops : cuts.holders).push_back(child);
          if (is_equal) is_cut[child] = true;
        }
      }
      cuts.parts.push_back({cut_start, start, cuts.holders.size()});
    }
  }
  return cuts;
}

}  // namespace

bool dense_union_join(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  const std::uint64_t count = graph.edge_count();
  if (!is_dense(graph.edge_count(), graph.vertex_count(), graph.size()) ||
      count * count / 32 > graph.size() || graph.vertex_count() > std::numeric_limits<Tally>::max())
    return false;
  const auto tree = search_bits(graph);
  const auto cuts = tree ? cut_parts(*tree, std::uint64_t{patience} * graph.size()) : std::nullopt;
  if (!cuts) return false;
  for (const auto& [cut_start, start, end] : cuts->parts) {
    for (std::size_t at = start; at < end; ++at) {
      for (std::size_t earlier = cut_start; earlier < start; ++earlier)
        sink.add(cuts->holders[at], cuts->holders[earlier]);
    }
  }
  return true;
}

}  // namespace joinlab
