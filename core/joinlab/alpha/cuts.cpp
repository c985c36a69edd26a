#include "joinlab/alpha/cuts.hpp"

#include <algorithm>
#include <tuple>

namespace joinlab {

Cuts::Cuts(const OrderedForest& tree) {
  const auto& copies = tree.copies;
  const Ancestry ancestry(tree.forest);
  const std::size_t parts = copies.total() + copies.size();
  edges_.reserve(parts);
  pieces_.reserve(copies.size(), parts + tree.larger.total());
  part_sizes_.reserve(copies.size(), parts);

  const auto start_of = [&](EdgeId group) { return copies.starts()[raw(group)] + raw(group) + 1; };
  for (const EdgeId group : copies.ids()) {
    edges_.push_back(tree.forest.parent[copies[group].front()]);
    edges_.insert(edges_.end(), copies[group].begin(), copies[group].end());
  }

  // Part 0 is that of the common parent, and part i that of the i-th hyperedge below the separator.
  // Every other holder hangs on a larger separator, and all that hang on the same one are siblings.
  struct Run {
    std::uint32_t part;
    std::uint32_t start;
    std::uint32_t size;
  };
  std::vector<Run> runs;
  std::vector<std::uint32_t> sizes;
  for (const EdgeId group : copies.ids()) {
    const auto own = copies[group];
    runs.clear();
    for (std::uint32_t part = 0; part <= own.size(); ++part) {
      runs.push_back({part, start_of(group) - 1 + part, 1});
    }
    for (const EdgeId larger : tree.larger[group]) {
      const EdgeId edge = copies[larger].front();
      const auto after = std::partition_point(own.begin(), own.end(), [&](EdgeId copy) {
        return ancestry.number(copy) <= ancestry.number(edge);
      });
      const bool is_below = after != own.begin() && ancestry.is_under(edge, *(after - 1));
      runs.push_back({is_below ? static_cast<std::uint32_t>(after - own.begin()) : 0,
                      start_of(larger), static_cast<std::uint32_t>(copies[larger].size())});
    }
    // The full order keeps the numbering free of the subset algorithm and of the platform.
    std::sort(runs.begin(), runs.end(), [&](const Run& a, const Run& b) {
      return std::tuple(a.part, ancestry.number(edges_[a.start])) <
             std::tuple(b.part, ancestry.number(edges_[b.start]));
    });
    sizes.assign(own.size() + 1, 0);
    std::uint32_t holders = 0;
    for (const Run& run : runs) {
      holders += run.size;
      pieces_.push({run.part, run.start + run.size, holders});
      sizes[run.part] += run.size;
    }
    pieces_.close();
    part_sizes_.add(sizes);
  }
}

Cuts::Holder Cuts::holder(CutId cut, std::uint32_t number) const {
  const auto pieces = pieces_[cut];
  const Piece& piece = *std::partition_point(
      pieces.begin(), pieces.end(), [&](const Piece& at) { return at.end_number <= number; });
  return {edges_[piece.end - (piece.end_number - number)], piece.part};
}

std::uint64_t union_join_edge_count(const PartSizes& part_sizes) {
  std::uint64_t edges = 0;
  for (const CutId cut : part_sizes.ids()) {
    std::uint64_t earlier = 0;
    for (const std::uint32_t size : part_sizes[cut]) {
      edges += earlier * size;
      earlier += size;
    }
  }
  return edges;
}

std::optional<EdgePair> edge_of_another_tree(const Cuts& cuts) {
  // The given forest joins the first holder of part 0 to the first holder of each other part.
  for (const CutId cut : cuts.ids()) {
    if (cuts.holder_count(cut) == 2) continue;
    const std::uint32_t last = cuts.holder_count(cut) - 1;
    const bool second_is_beyond = cuts.holder(cut, 1).part != cuts.holder(cut, last).part;
    return EdgePair{cuts.holder(cut, second_is_beyond ? 1 : 0).edge, cuts.holder(cut, last).edge};
  }
  return std::nullopt;
}

}  // namespace joinlab
