#include "joinlab/alpha/join_tree_codes.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

namespace joinlab {
namespace {

/// A Prüfer digit names a holder, and so a part. The lowest leaf part hangs on that holder, by the
/// hyperedge that the leaf's own digit names.
void decode(const Cuts& cuts, CutId cut, std::span<const std::uint32_t> digits,
            std::vector<EdgePair>& edges) {
  const auto sizes = cuts.part_sizes(cut);
  std::vector<EdgeId> end_of;
  std::uint32_t first_number = 0;
  for (std::size_t part = 0; part < sizes.size(); ++part) {
    end_of.push_back(cuts.holder(cut, first_number + digits[part]).edge);
    first_number += sizes[part];
  }
  std::vector<Cuts::Holder> sequence;
  std::vector<std::uint32_t> uses(sizes.size());
  for (const std::uint32_t digit : digits.subspan(sizes.size())) {
    sequence.push_back(cuts.holder(cut, digit));
    ++uses[sequence.back().part];
  }

  std::uint32_t scan = 0;
  const auto next_leaf = [&] {
    while (uses[scan] > 0) ++scan;
    return scan++;
  };
  std::uint32_t leaf = next_leaf();
  for (const auto& [edge, part] : sequence) {
    edges.emplace_back(end_of[leaf], edge);
    leaf = --uses[part] == 0 && part < scan ? part : next_leaf();
  }
  edges.emplace_back(end_of[leaf], end_of.back());
}

void encode(const Cuts& cuts, CutId cut, const JoinForest& forest, TreeCode& code) {
  const auto sizes = cuts.part_sizes(cut);
  std::map<EdgeId, std::uint32_t> number_of;
  for (std::uint32_t number = 0; number < cuts.holder_count(cut); ++number)
    number_of[cuts.holder(cut, number).edge] = number;
  // For each part, its edges as (own end, other end).
  std::vector<std::set<std::pair<std::uint32_t, std::uint32_t>>> edges(sizes.size());
  const auto part_of = [&](std::uint32_t number) { return cuts.holder(cut, number).part; };
  for (const auto& [edge, number] : number_of) {
    const auto parent = number_of.find(forest.parent[edge]);
    if (parent == number_of.end() || part_of(parent->second) == part_of(number)) continue;
    edges[part_of(number)].emplace(number, parent->second);
    edges[part_of(parent->second)].emplace(parent->second, number);
  }

  std::set<std::uint32_t> leaves;
  for (std::uint32_t part = 0; part < sizes.size(); ++part) {
    if (edges[part].size() == 1) leaves.insert(part);
  }
  TreeCode ends(sizes.size());
  TreeCode sequence;
  while (sequence.size() + 1 < sizes.size()) {
    const std::uint32_t leaf = leaves.extract(leaves.begin()).value();
    const auto [own, other] = *edges[leaf].begin();
    ends[leaf] = own;
    sequence.push_back(other);
    edges[part_of(other)].erase({other, own});
    if (edges[part_of(other)].size() == 1) leaves.insert(part_of(other));
  }
  ends.back() = sequence.back();
  std::uint32_t first_number = 0;
  for (std::size_t part = 0; part < sizes.size(); first_number += sizes[part++])
    code.push_back(ends[part] - first_number);
  code.insert(code.end(), sequence.begin(), sequence.end() - 1);
}

}  // namespace

TreeCode code_of(const Cuts& cuts, const JoinForest& forest) {
  TreeCode code;
  for (const CutId cut : cuts.ids()) encode(cuts, cut, forest, code);
  return code;
}

std::vector<std::uint32_t> code_radices(const Cuts& cuts) {
  std::vector<std::uint32_t> radices;
  for (const CutId cut : cuts.ids()) {
    const auto sizes = cuts.part_sizes(cut);
    radices.insert(radices.end(), sizes.begin(), sizes.end());
    radices.insert(radices.end(), sizes.size() - 2, cuts.holder_count(cut));
  }
  return radices;
}

std::vector<EdgePair> join_tree_edges(const Cuts& cuts, const TreeCode& code) {
  const std::vector<std::uint32_t> radices = code_radices(cuts);
  if (!std::equal(code.begin(), code.end(), radices.begin(), radices.end(), std::less())) {
    throw std::invalid_argument("the code is not that of a join tree of this hypergraph");
  }
  std::vector<EdgePair> edges;
  std::span<const std::uint32_t> digits = code;
  for (const CutId cut : cuts.ids()) {
    const std::size_t count = 2 * cuts.part_sizes(cut).size() - 2;
    decode(cuts, cut, digits.first(count), edges);
    digits = digits.subspan(count);
  }
  return edges;
}

bool next_code(TreeCode& code, const std::vector<std::uint32_t>& radices) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (++code[at] < radices[at]) return true;
    code[at] = 0;
  }
  return false;
}

bool previous_code(TreeCode& code, const std::vector<std::uint32_t>& radices) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (code[at]-- > 0) return true;
    code[at] = radices[at] - 1;
  }
  return false;
}

TreeCode random_code(const std::vector<std::uint32_t>& radices, Random& random) {
  TreeCode code;
  for (const std::uint32_t radix : radices) code.push_back(random.below(radix));
  return code;
}

}  // namespace joinlab
