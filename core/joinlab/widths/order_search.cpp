#include "joinlab/widths/order_search.hpp"

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

OrderSearch::OrderSearch(const Hypergraph& graph, CoverFinder cover_of, Budget& budget)
    : graph_(graph), sets_(graph), cover_of_(cover_of), budget_(budget) {}

std::optional<std::vector<CoveredBag>> OrderSearch::bags_below(const Fraction& limit) {
  limit_ = limit;
  std::erase_if(last_of_, [](const auto& entry) { return !entry.second.empty(); });
  std::erase_if(light_, [&](const KnownCover& cover) { return cover.weight >= limit; });
  // A best order may end in any hyperedge, and a large one leaves the least to try.
  Set largest;
  for (const EdgeId edge : graph_.edges()) {
    if (sets_.members(edge).size() > largest.size()) largest = sets_.members(edge);
  }
  std::vector<Component<Set>> waiting{{Set(whole_part(graph_).vertices), {}}};
  if (light_cover(largest) == nullptr || !can_eliminate_all(waiting.front(), largest))
    return std::nullopt;
  std::vector<CoveredBag> bags;
  for (std::size_t at = 0; at < waiting.size(); ++at) {
    const Component<Set> component = waiting[at];
    const Set last = at == 0 ? largest : last_of_.at(component.inside);
    bags.push_back(
        {(component.border | last).list(), light_cover(component.border | last)->weights});
    for (const Component<Set>& part : sets_.without(component, last, budget_))
      waiting.push_back(part);
  }
  return bags;
}

bool OrderSearch::can_eliminate_all(const Component<Set>& whole, const Set& last) {
  const std::vector<Component<Set>> parts = sets_.without(whole, last, budget_);
  return std::all_of(parts.begin(), parts.end(),
                     [&](const Component<Set>& part) { return can_eliminate(part); });
}

/// Its depth is at most the number of vertices.
bool OrderSearch::can_eliminate(const Component<Set>& component) {
  budget_.spend(80);
  if (const auto known = last_of_.find(component.inside); known != last_of_.end())
    return !known->second.empty();
  for (const VertexId vertex : component.inside.list()) {
    if (budget_.is_spent()) return false;
    const Set last(std::array{vertex});
    if (light_cover(component.border | last) == nullptr || !can_eliminate_all(component, last))
      continue;
    last_of_[component.inside] = last;
    return true;
  }
  last_of_[component.inside] = {};
  return false;
}

const OrderSearch::KnownCover* OrderSearch::light_cover(const Set& bag) {
  const auto light = std::find_if(light_.rbegin(), light_.rend(), [&](const KnownCover& cover) {
    return bag.lies_in(cover.covered);
  });
  budget_.spend(10 + static_cast<std::uint64_t>(light - light_.rbegin()));
  if (light != light_.rend()) return &*light;
  const auto heavy = std::find_if(heavy_.rbegin(), heavy_.rend(),
                                  [&](const Set& vertices) { return vertices.lies_in(bag); });
  budget_.spend(static_cast<std::uint64_t>(heavy - heavy_.rbegin()) / 2);
  if (heavy != heavy_.rend()) return nullptr;

  Cover cover = cover_of_bag(graph_, bag.list(), cover_of_, budget_);
  if (cover.bounds.upper < limit_) {
    const IdMap<VertexId, Fraction> weights = coverage(graph_, cover.weights);
    Set covered;
    for (const VertexId vertex : graph_.vertices()) {
      if (weights[vertex] >= 1) covered.add(vertex);
    }
    light_.push_back({covered, cover.bounds.upper, std::move(cover.weights)});
    return &light_.back();
  }
  are_covers_exact_ = are_covers_exact_ && cover.bounds.lower >= limit_;
  Set packed;
  for (const auto& [vertex, weight] : cover.packing) packed.add(vertex);
  const Fraction proved = total_of(cover.packing);
  heavy_.push_back((cover_of_ == least_cover ? proved.rounded_up() : proved) >= limit_ ? packed
                                                                                       : bag);
  return nullptr;
}

}  // namespace joinlab
