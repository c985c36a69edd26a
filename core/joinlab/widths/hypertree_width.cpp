#include "joinlab/widths/hypertree_width.hpp"

#include <unordered_map>

#include "joinlab/alpha/cyclic_core.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/widths/cover_search.hpp"
#include "joinlab/widths/kernel.hpp"
#include "joinlab/widths/separators.hpp"
#include "joinlab/widths/vertex_set.hpp"

namespace joinlab {
namespace {

/// Decides whether the width is at most k.
template <class Set>
class DetKDecomp {
 public:
  DetKDecomp(const Hypergraph& graph, std::size_t width, Budget& budget)
      : graph_(graph), sets_(graph), width_(width), budget_(budget) {
    budget.spend(graph.size() * SetHypergraph<Set>::steps_for_set);
  }

  /// There is none if the width is larger, or if the budget is spent.
  std::optional<Hypertree> decomposition() {
    const std::vector<Component<Set>> components = sets_.components(budget_);
    for (const Component<Set>& component : components) {
      if (!decompose(component)) return std::nullopt;
    }
    return tree_of(components);
  }

 private:
  /// The cover of each component's top bag. It is empty for a hopeless component.
  using Covers = std::unordered_map<Set, std::vector<EdgeId>, typename Set::Hash>;

  struct Attempt {
    Separators<Set> separators;
    /// Those of the present cover that are still to be decomposed. Without a cover, it is null.
    std::optional<std::vector<Component<Set>>> open;
  };

  bool decompose(const Component<Set>& top) {
    std::vector<Attempt> stack{{{graph_, sets_, top, width_, budget_}, {}}};
    while (!stack.empty()) {
      auto& [separators, open] = stack.back();
      if (!open && separators.next())
        open = sets_.without(separators.component(), separators.reached(), budget_);
      if (budget_.is_spent()) return false;
      if (!open) {
        remember(separators.component(), {});
        stack.pop_back();
      } else if (!drop_decomposed(*open, separators)) {
        open.reset();
      } else if (open->empty()) {
        remember(separators.component(), separators.cover());
        stack.pop_back();
      } else {
        stack.push_back({{graph_, sets_, open->back(), width_, budget_}, {}});
      }
    }
    return !covers_.at(top.inside).empty();
  }

  /// Returns false if one of the components is known to be hopeless.
  bool drop_decomposed(std::vector<Component<Set>>& open, Separators<Set>& separators) {
    for (std::size_t at = open.size(); at-- > 0;) {
      budget_.spend(40 + Set::capacity / 32);
      const auto known = covers_.find(open[at].inside);
      if (known == covers_.end()) continue;
      if (known->second.empty()) {
        separators.rule_out(open[at]);
        return false;
      }
      open.erase(open.begin() + static_cast<std::ptrdiff_t>(at));
    }
    return true;
  }

  void remember(const Component<Set>& component, std::vector<EdgeId> cover) {
    constexpr std::size_t most_bytes = 500'000'000;
    if (cover.empty() && ++hopeless_count_ > most_bytes / (sizeof(Set) + 64)) {
      std::erase_if(covers_, [](const auto& entry) { return entry.second.empty(); });
      hopeless_count_ = 0;
    }
    covers_.emplace(component.inside, std::move(cover));
  }

  Hypertree tree_of(const std::vector<Component<Set>>& components) const {
    Budget unlimited(UINT64_MAX);
    Hypertree tree;
    std::vector<std::pair<Component<Set>, std::size_t>> waiting;
    waiting.reserve(components.size());
    for (const Component<Set>& component : components) waiting.emplace_back(component, 0);
    for (std::size_t node = 0; node < waiting.size(); ++node) {
      const auto [component, parent] = waiting[node];
      Set held;
      Weights<EdgeId> cover;
      for (const EdgeId edge : covers_.at(component.inside)) {
        held = held | sets_.members(edge);
        cover.emplace_back(edge, 1);
      }
      const Set reached = held & component.inside;
      drop_needless_edges(cover, component.border | reached);
      tree.nodes.push_back({node == 0 ? Hypertree::no_parent : parent,
                            (component.border | reached).list(), std::move(cover)});
      for (const Component<Set>& part : sets_.without(component, reached, unlimited))
        waiting.emplace_back(part, node);
    }
    return tree;
  }

  void drop_needless_edges(Weights<EdgeId>& cover, const Set& bag) const {
    std::sort(cover.begin(), cover.end());
    for (std::size_t at = cover.size(); at-- > 0;) {
      Set others;
      for (const auto& [edge, weight] : cover) {
        if (edge != cover[at].first) others = others | sets_.members(edge);
      }
      if (bag.lies_in(others)) cover.erase(cover.begin() + static_cast<std::ptrdiff_t>(at));
    }
  }

  const Hypergraph& graph_;
  SetHypergraph<Set> sets_;
  std::size_t width_;
  Budget& budget_;
  Covers covers_;
  std::size_t hopeless_count_ = 0;
};

std::optional<Hypertree> det_k_decomp(const Hypergraph& graph, std::size_t width, Budget& budget) {
  const auto with = [&]<std::size_t words>(VertexSet<words> /*kind*/) {
    return DetKDecomp<VertexSet<words>>(graph, width, budget).decomposition();
  };
  const std::size_t count = graph.vertex_count();
  return count <= 64     ? with(VertexSet<1>())
         : count <= 256  ? with(VertexSet<4>())
         : count <= 1024 ? with(VertexSet<16>())
                         : with(VertexSet<most_searched_vertices / 64>());
}

/// Requires a cyclic hypergraph.
Width search_width(const Hypergraph& graph, Budget& budget) {
  const Cover cover = greedy_cover(graph);
  Hypertree best{{{Hypertree::no_parent, whole_part(graph).vertices, cover.weights}}};
  std::size_t lower = 2;
  std::size_t upper = cover.weights.size();
  const auto decide = [&](std::size_t width, Budget& share) {
    if (std::optional<Hypertree> tree = det_k_decomp(graph, width, share)) {
      best = std::move(*tree);
      upper = static_cast<std::size_t>(best.width().numerator().as_int64());
    } else if (!share.is_spent()) {
      lower = width + 1;
    }
  };
  if (graph.vertex_count() <= most_searched_vertices) {
    // Where the way up from 2 gets stuck, the way down still gives a good upper bound.
    Budget way_down = budget.split_off(4);
    while (lower < upper && !budget.is_spent()) decide(lower, budget);
    while (lower < upper && !way_down.is_spent()) decide(upper - 1, way_down);
  }
  return {{Fraction::of_count(lower), Fraction::of_count(upper)}, std::move(best)};
}

}  // namespace

Width hypertree_width(const Hypergraph& graph, Budget& budget) {
  const auto result = [](const Kernel& kernel, const Width& found) {
    Hypertree tree = without_needless_bags(kernel.extended(found.tree), true);
    return Width{{found.bounds.lower, tree.width()}, std::move(tree)};
  };
  if (std::optional<JoinForest> forest = join_tree(graph))
    return result({graph, {{}, std::move(*forest)}}, {{graph.size() == 0 ? 0 : 1}});
  // A hyperedge that lies in another must stay, as it can lower the width.
  const Kernel kernel(graph, lone_vertices_aside(graph));
  if (kernel.graph().vertex_count() <= most_searched_vertices)
    return result(kernel, search_width(kernel.graph(), budget));
  // Without its ears a hypergraph may be wider, so this gives only an upper bound.
  const Kernel core(graph, ears_and_core(graph));
  return result(core, {{2}, search_width(core.graph(), budget).tree});
}

}  // namespace joinlab
