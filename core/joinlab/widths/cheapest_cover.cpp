#include "joinlab/widths/cheapest_cover.hpp"

#include "joinlab/widths/linear_system.hpp"

namespace joinlab {
namespace {

/// Reads the simplex tableau of one basis. Each result has a numerator for every variable.
class Tableau {
 public:
  Tableau(const Hypergraph& graph, const Basis& basis, Budget& budget)
      : graph_(graph), basis_(basis), budget_(budget) {
    IdMap<VertexId, std::uint32_t> position;
    for (const VertexId vertex : graph.vertices()) {
      position.add(static_cast<std::uint32_t>(weighted_.size()));
      if (basis[raw(vertex)]) weighted_.push_back(vertex);
    }
    for (const EdgeId edge : graph.edges()) {
      if (basis[slack_of(edge)]) continue;
      tight_.push_back(edge);
      for (const VertexId vertex : graph.members(edge)) {
        if (basis[raw(vertex)]) system_.push(position[vertex]);
      }
      system_.close();
    }
    budget.spend(20 * graph.size() + 200 * basis.size());
  }

  std::size_t slack_of(EdgeId edge) const { return graph_.vertex_count() + raw(edge); }

  /// The values of the variables if the hyperedges have these costs.
  std::optional<ExactSolution> values(std::span<const std::int64_t> costs) const {
    std::vector<std::int64_t> sums;
    sums.reserve(tight_.size());
    for (const EdgeId edge : tight_) sums.push_back(costs[raw(edge)]);
    const std::optional<ExactSolution> weights = solve_exactly(system_, sums, budget_);
    if (!weights) return std::nullopt;
    std::vector<Integer> all(basis_.size());
    for (const EdgeId edge : graph_.edges())
      all[slack_of(edge)] = weights->denominator * costs[raw(edge)];
    for (std::size_t at = 0; at < weighted_.size(); ++at) {
      all[raw(weighted_[at])] = weights->numerators[at];
      for (const EdgeId edge : graph_.holders(weighted_[at]))
        all[slack_of(edge)] = all[slack_of(edge)] - weights->numerators[at];
    }
    return ExactSolution{std::move(all), weights->denominator};
  }

  /// The reduced costs: what a unit of each variable adds to an objective with these coefficients.
  std::optional<ExactSolution> gains(const std::vector<std::int64_t>& objective) const {
    std::vector<std::int64_t> sums;
    for (const VertexId vertex : weighted_) {
      sums.push_back(objective[raw(vertex)]);
      for (const EdgeId edge : graph_.holders(vertex))
        sums.back() -= basis_[slack_of(edge)] ? objective[slack_of(edge)] : 0;
    }
    const std::optional<ExactSolution> prices =
        solve_exactly(system_.transposed(weighted_.size()), sums, budget_);
    if (!prices) return std::nullopt;
    std::vector<Integer> all;
    all.reserve(objective.size());
    for (const std::int64_t coefficient : objective)
      all.push_back(prices->denominator * coefficient);
    auto next_price = prices->numerators.begin();
    for (const EdgeId edge : graph_.edges()) {
      const Integer price = basis_[slack_of(edge)] ? all[slack_of(edge)] : *next_price++;
      if (price == 0) continue;
      all[slack_of(edge)] = all[slack_of(edge)] - price;
      for (const VertexId vertex : graph_.members(edge))
        all[raw(vertex)] = all[raw(vertex)] - price;
    }
    return ExactSolution{std::move(all), prices->denominator};
  }

  /// A variable that can trade places with this one, the first by Terlaky's rule.
  std::optional<std::size_t> partner_of(std::size_t variable) const {
    const bool is_basic = basis_[variable];
    std::vector<std::int64_t> unit(is_basic ? basis_.size() : graph_.edge_count());
    if (is_basic) {
      unit[variable] = 1;
    } else if (variable >= graph_.vertex_count()) {
      unit[variable - graph_.vertex_count()] = 1;
    } else {
      for (const EdgeId edge : graph_.holders(id_at<VertexId>(variable))) unit[raw(edge)] = 1;
    }
    const std::optional<ExactSolution> effects = is_basic ? gains(unit) : values(unit);
    for (std::size_t other = 0; effects && other < basis_.size(); ++other) {
      if (effects->numerators[other] > 0) return other;
    }
    return std::nullopt;
  }

 private:
  const Hypergraph& graph_;
  const Basis& basis_;
  Budget& budget_;
  /// The basic vertices, and as many hyperedges whose slack is not basic.
  std::vector<VertexId> weighted_;
  std::vector<EdgeId> tight_;
  Lists<std::uint32_t, std::uint32_t> system_;
};

Cover optimum_at(const Hypergraph& graph, const ExactSolution& values, const ExactSolution& gains) {
  Cover cover;
  Integer total;
  for (const VertexId vertex : graph.vertices()) {
    const Integer& weight = values.numerators[raw(vertex)];
    if (weight > 0) cover.packing.emplace_back(vertex, Fraction(weight, values.denominator));
    total = total + weight;
  }
  for (const EdgeId edge : graph.edges()) {
    const Integer weight = 0 - gains.numerators[graph.vertex_count() + raw(edge)];
    if (weight > 0) cover.weights.emplace_back(edge, Fraction(weight, gains.denominator));
  }
  cover.bounds.lower = cover.bounds.upper = {total, values.denominator};
  return cover;
}

}  // namespace

std::optional<Cover> cheapest_cover_from(Basis basis, const Hypergraph& graph,
                                         std::span<const std::int64_t> costs, Budget& budget) {
  std::vector<std::int64_t> objective(basis.size());
  for (const VertexId vertex : graph.vertices())
    objective[raw(vertex)] = graph.holders(vertex).empty() ? 0 : 1;
  while (true) {
    const Tableau tableau(graph, basis, budget);
    const std::optional<ExactSolution> values = tableau.values(costs);
    const std::optional<ExactSolution> gains = tableau.gains(objective);
    if (!values || !gains) return std::nullopt;
    std::size_t wrong = 0;
    while (wrong < basis.size() && values->numerators[wrong] >= 0 && gains->numerators[wrong] <= 0)
      ++wrong;
    if (wrong == basis.size()) return optimum_at(graph, *values, *gains);
    const std::optional<std::size_t> partner = tableau.partner_of(wrong);
    if (!partner) return std::nullopt;
    basis[wrong].flip();
    basis[*partner].flip();
  }
}

std::optional<Cover> cheapest_cover(const Hypergraph& graph, std::span<const std::int64_t> costs,
                                    Budget& budget) {
  if (graph.edge_count() > most_program_edges || budget.is_spent()) return std::nullopt;
  std::optional<Cover> cover =
      cheapest_cover_from(likely_best_basis(graph, costs, budget), graph, costs, budget);
  // Rounding can make a singular basis look sound.
  return cover ? cover : cheapest_cover_from(slack_basis(graph), graph, costs, budget);
}

}  // namespace joinlab
