#include "joinlab/widths/generalized_width.hpp"

#include "joinlab/alpha/cyclic_core.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/bags.hpp"
#include "joinlab/widths/hypertree_width.hpp"
#include "joinlab/widths/kernel.hpp"
#include "joinlab/widths/order_search.hpp"

namespace joinlab {
namespace {

using CoveredBags = std::vector<CoveredBag>;

Fraction heaviest_of(const CoveredBags& bags) {
  Fraction heaviest;
  for (const CoveredBag& bag : bags) heaviest = std::max(heaviest, total_of(bag.cover));
  return heaviest;
}

class AtomDecomposer {
 public:
  AtomDecomposer(CoverFinder cover_of, Budget& budget) : cover_of_(cover_of), budget_(budget) {}

  /// No decomposition is narrower. It is 2 for any atom that is no clique, since one of its bags
  /// has two vertices that share no hyperedge.
  Fraction lower = 1;

  /// A first decomposition, which is the best if the atom is a clique.
  CoveredBags first_bags(const Hypergraph& atom) {
    const Adjacency graph = adjacency_of(atom);
    const std::uint64_t count = graph.size();
    if (graph.total() == count * (count - 1)) {
      Cover cover = cover_of_(atom, budget_);
      lower = std::max(lower, cover.bounds.lower);
      return {{whole_part(atom).vertices, std::move(cover.weights)}};
    }
    lower = std::max(lower, Fraction(2));
    // The treewidth is at most two more than the excess of edges over vertices.
    const std::uint64_t widest = std::min<std::uint64_t>(count, graph.total() / 2 - count + 2);
    if (!budget_.try_to_spend(count * widest * widest))
      return {covered(atom, whole_part(atom).vertices)};
    const Bags found = bags(graph);
    std::size_t largest = 0;
    for (const EdgeId edge : atom.edges()) largest = std::max(largest, atom.members(edge).size());
    const Fraction needed(static_cast<std::int64_t>(found.lower_bound.width + 1),
                          static_cast<std::int64_t>(largest));
    lower = std::max(lower, cover_of_ == least_cover ? needed.rounded_up() : needed);
    CoveredBags all;
    const Hypergraph& parts = found.decomposition.parts;
    for (const EdgeId part : parts.edges())
      all.push_back(covered(atom, {parts.members(part).begin(), parts.members(part).end()}));
    return all;
  }

  void improve(const Hypergraph& atom, CoveredBags& best) {
    if (atom.vertex_count() > OrderSearch::Set::capacity || heaviest_of(best) <= lower) return;
    OrderSearch search(atom, cover_of_, budget_);
    while (heaviest_of(best) > lower && !budget_.is_spent()) {
      std::optional<CoveredBags> better = search.bags_below(heaviest_of(best));
      if (!better && search.is_conclusive()) lower = heaviest_of(best);
      if (!better) return;
      best = std::move(*better);
      // A bag may have got the cover of a larger one.
      for (CoveredBag& bag : best) {
        CoveredBag own = covered(atom, bag.vertices);
        if (total_of(own.cover) <= total_of(bag.cover)) bag = std::move(own);
      }
    }
  }

  CoveredBag covered(const Hypergraph& graph, const std::vector<VertexId>& bag) {
    return {bag, cover_of_bag(graph, bag, cover_of_, budget_).weights};
  }

 private:
  CoverFinder cover_of_;
  Budget& budget_;
};

/// The bags of all atoms together. Returns the lower bound.
Fraction decompose_atoms(const Hypergraph& graph, CoverFinder cover_of, Budget& budget,
                         CoveredBags& all) {
  AtomDecomposer decomposer(cover_of, budget);
  std::uint64_t pairs = 0;
  for (const EdgeId edge : graph.edges())
    pairs += std::uint64_t{graph.members(edge).size()} * graph.members(edge).size();
  const std::uint64_t count = graph.vertex_count();
  if (count > most_searched_vertices ||
      !budget.try_to_spend(pairs + count * std::min(pairs, count * count))) {
    all.push_back(decomposer.covered(graph, whole_part(graph).vertices));
    return 1;
  }
  const Hypergraph parts = atoms(adjacency_of(graph)).parts;
  std::vector<std::pair<Restriction, CoveredBags>> found;
  for (const EdgeId part : parts.edges()) {
    Restriction atom = restricted(graph, {parts.members(part).begin(), parts.members(part).end()});
    CoveredBags bags = decomposer.first_bags(atom.graph);
    found.emplace_back(std::move(atom), std::move(bags));
  }
  for (auto& [atom, bags] : found) {
    decomposer.improve(atom.graph, bags);
    for (CoveredBag& bag : bags) {
      for (VertexId& vertex : bag.vertices) vertex = atom.former.vertices[raw(vertex)];
      for (auto& [edge, weight] : bag.cover) edge = atom.former.edges[raw(edge)];
      all.push_back(std::move(bag));
    }
  }
  return decomposer.lower;
}

/// Each separator of two atoms is a clique and lies in a bag of both, so the bags have a join tree.
Hypertree hung_on_tree(CoveredBags bags, std::size_t vertex_count) {
  Lists<EdgeId, VertexId> members;
  for (const CoveredBag& bag : bags) members.add(bag.vertices);
  const JoinForest forest = join_tree(Hypergraph(vertex_count, std::move(members))).value();
  Hypertree tree;
  IdMap<EdgeId, std::size_t> node_of(bags.size());
  for (const EdgeId bag : forest.order) {
    node_of[bag] = tree.nodes.size();
    tree.nodes.push_back({tree.nodes.empty()    ? Hypertree::no_parent
                          : forest.is_root(bag) ? 0
                                                : node_of[forest.parent[bag]],
                          std::move(bags[raw(bag)].vertices), std::move(bags[raw(bag)].cover)});
  }
  return tree;
}

Width width_by(CoverFinder cover_of, const Hypergraph& graph, Budget& budget) {
  const Kernel kernel(graph, ears_and_core(graph));
  CoveredBags bags;
  Fraction lower = graph.size() == 0 ? 0 : 1;
  if (kernel.graph().size() > 0) {
    lower = decompose_atoms(kernel.graph(), cover_of, budget, bags);
    if (cover_of == least_cover) lower = std::max(lower, Fraction(2));
  }
  Hypertree tree = without_needless_bags(
      kernel.extended(hung_on_tree(std::move(bags), kernel.graph().vertex_count())), false);
  return {{lower, tree.width()}, std::move(tree)};
}

}  // namespace

Width generalized_hypertree_width(const Hypergraph& graph, Budget& budget) {
  return width_by(least_cover, graph, budget);
}

Width fractional_hypertree_width(const Hypergraph& graph, Budget& budget) {
  return width_by(least_fractional_cover, graph, budget);
}

}  // namespace joinlab
