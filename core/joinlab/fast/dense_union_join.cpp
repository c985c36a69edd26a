#include "joinlab/fast/dense_union_join.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/fast/row_tests.hpp"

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
  const BitMatrix& rows = *graph.bit_rows();
  BitForest tree{{IdMap<EdgeId, EdgeId>(count, none<EdgeId>), {}}, rows, std::vector<Tally>(count)};
  std::vector<BitMatrix::Word> reached(rows[0].size());
  std::vector<Tally> tallies(count);
  std::vector<std::pair<std::size_t, EdgeId>> first_holders;
  for (std::size_t taken = 0; taken < count; ++taken) {
    Tally most = 0;
    for (const Tally tally : tallies) most = std::max(most, tally);
    const auto edge = id_at<EdgeId>(static_cast<std::size_t>(
        std::find(tallies.begin(), tallies.end(), most) - tallies.begin()));
    const auto own = rows[raw(edge)];
    // The parent is the first holder of the separator's latest vertex.
    const auto is_held = [&](std::pair<std::size_t, EdgeId> first) {
      return (own[first.first / 64] >> first.first % 64 & 1) != 0;
    };
    const EdgeId parent =
        most == 0 ? none<EdgeId>
                  : std::find_if(first_holders.rbegin(), first_holders.rend(), is_held)->second;
    const auto separator = tree.separators[raw(edge)];
    for (std::size_t at = 0; at < reached.size(); ++at) {
      separator[at] = own[at] & reached[at];
      for (auto fresh = own[at] & ~reached[at]; fresh != 0; fresh &= fresh - 1) {
        const std::size_t vertex = 64 * at + static_cast<std::size_t>(std::countr_zero(fresh));
        first_holders.emplace_back(vertex, edge);
#pragma GCC unroll 8
        for (const EdgeId holder : graph.holders(id_at<VertexId>(vertex))) ++tallies[raw(holder)];
      }
      reached[at] |= own[at];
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
  JoinForest sorted = tree.forest;
  sort_largest_first(sorted.order, [&](EdgeId edge) { return tree.separator_sizes[raw(edge)]; });
  const auto children = sorted.children();
  IdMap<EdgeId, bool> is_cut(children.size());
  CutParts cuts;
  RowTests tests(tree.separators);
  for (const EdgeId edge : sorted.order) {
    if (is_cut[edge] || tree.forest.is_root(edge)) continue;
    if (tests.steps > steps) return std::nullopt;
    tests.take(edge);
    const Tally size = tree.separator_sizes[raw(edge)];
    const std::size_t cut_start = cuts.holders.size();
    std::vector<EdgeId> tops{tree.forest.parent[edge]};
    for (std::size_t part = 0; part < tops.size(); ++part) {
      const std::size_t start = cuts.holders.size();
      cuts.holders.push_back(tops[part]);
      for (std::size_t at = start; at < cuts.holders.size(); ++at) {
        for (const EdgeId child : children[cuts.holders[at]]) {
          // The children come from large to small.
          if (tree.separator_sizes[raw(child)] < size) break;
          if (tests.lacking_in(child) != none<VertexId>) continue;
          const bool is_equal = tree.separator_sizes[raw(child)] == size;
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
  if (graph.bit_rows() == nullptr || graph.vertex_count() > std::numeric_limits<Tally>::max())
    return false;
  const auto tree = search_bits(graph);
  const auto cuts = tree ? cut_parts(*tree, std::uint64_t{patience} * graph.size()) : std::nullopt;
  if (!cuts) return false;
  for (const auto& [cut_start, start, end] : cuts->parts) {
    const std::span<const EdgeId> earlier(cuts->holders.data() + cut_start, start - cut_start);
    for (std::size_t at = start; at < end; ++at) sink.add_all(cuts->holders[at], earlier);
  }
  return true;
}

}  // namespace joinlab
