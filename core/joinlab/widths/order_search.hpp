// Looks for an elimination order of a small hypergraph in which every bag has a cover that is
// lighter than a limit. The last vertex to go in a connected set has the border of that set as its
// neighbours, so a dynamic program over those sets takes O*(2ⁿ).
#pragma once

#include <unordered_map>

#include "joinlab/widths/components.hpp"
#include "joinlab/widths/cover.hpp"
#include "joinlab/widths/vertex_set.hpp"

namespace joinlab {

struct CoveredBag {
  std::vector<VertexId> vertices;
  Weights<EdgeId> cover;
};

class OrderSearch {
 public:
  using Set = VertexSet<1>;

  /// Requires a hypergraph whose vertices fit a `Set`. It must outlive the search.
  OrderSearch(const Hypergraph& graph, CoverFinder cover_of, Budget& budget);

  /// Requires a limit above 1, and below that of the call before. There is no result if there is no
  /// such order, or if the budget is spent.
  std::optional<std::vector<CoveredBag>> bags_below(const Fraction& limit);

  /// Whether a missing result proves that there is no such order.
  bool is_conclusive() const { return are_covers_exact_ && !budget_.is_spent(); }

 private:
  struct KnownCover {
    Set covered;
    Fraction weight;
    Weights<EdgeId> weights;
  };

  bool can_eliminate_all(const Component<Set>& whole, const Set& last);
  bool can_eliminate(const Component<Set>& component);
  /// A cover of the bag that is lighter than the limit, or null.
  const KnownCover* light_cover(const Set& bag);

  const Hypergraph& graph_;
  SetHypergraph<Set> sets_;
  CoverFinder cover_of_;
  Budget& budget_;
  Fraction limit_;
  /// For each component, the vertices that go last in an order. There are none if it has no order.
  std::unordered_map<Set, Set, Set::Hash> last_of_;
  /// One cover or one packing settles many bags: all that it covers, or all that have its vertices.
  std::vector<KnownCover> light_;
  std::vector<Set> heavy_;
  bool are_covers_exact_ = true;
};

}  // namespace joinlab
