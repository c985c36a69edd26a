#include "joinlab/widths/agm_bound.hpp"

#include <cmath>

#include "joinlab/widths/cheapest_cover.hpp"
#include "joinlab/widths/cover_search.hpp"

namespace joinlab {

double rows_allowed_by(const Weights<EdgeId>& weights, const IdMap<EdgeId, double>& sizes) {
  if (std::count(sizes.begin(), sizes.end(), 0.0) != 0) return 0;
  double product = 1;
  bool has_root = false;
  for (const auto& [edge, weight] : weights) {
    product *= std::pow(sizes[edge], weight.approximately());
    has_root = has_root || !weight.is_whole();
  }
  // A product of roots may fall just short of the whole number that it is.
  return std::floor(has_root ? product * (1 + 1e-10) : product);
}

AgmBound agm_bound(const Hypergraph& graph, const IdMap<EdgeId, double>& sizes, Budget& budget) {
  std::vector<std::int64_t> costs;
  for (const double size : sizes)
    costs.push_back(std::llround(std::ldexp(std::log2(std::max(size, 1.0)), 40)));
  const std::optional<Cover> cheapest = cheapest_cover(graph, costs, budget);
  AgmBound bound{cheapest ? cheapest->weights : greedy_cover(graph).weights};
  bound.rows = rows_allowed_by(bound.weights, sizes);
  return bound;
}

}  // namespace joinlab
