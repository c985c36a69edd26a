#include "joinlab/widths/simplex.hpp"

#include <cmath>

#include "joinlab/hypergraph/random.hpp"

namespace joinlab {
namespace {

constexpr double tolerance = 1e-9;
constexpr std::size_t no_variable = SIZE_MAX;

class Simplex {
 public:
  Simplex(const Hypergraph& graph, std::span<const std::int64_t> costs, Budget& budget)
      : graph_(graph),
        budget_(budget),
        vertex_count_(graph.vertex_count()),
        inverse_(graph.edge_count()),
        prices_(graph.edge_count()) {
    double largest = 1;
    for (const std::int64_t cost : costs) largest = std::max(largest, static_cast<double>(cost));
    Random random(1);
    for (const EdgeId edge : graph.edges()) {
      // Slightly different costs keep the method from circling among bases of equal weight.
      values_.push_back(static_cast<double>(costs[raw(edge)]) / largest +
                        1e-8 * (1 + random.fraction()));
      basic_.push_back(vertex_count_ + raw(edge));
      slack_row_.add(raw(edge));
    }
  }

  Basis run() {
    for (std::size_t entering = best_to_enter(); entering != no_variable && !budget_.is_spent();
         entering = best_to_enter()) {
      const std::vector<double> column = column_of(entering);
      const std::size_t row = first_row_at_zero(column);
      if (row == no_variable) break;
      pivot(entering, column, row);
    }
    Basis basis(vertex_count_ + graph_.edge_count());
    for (const std::size_t variable : basic_) basis[variable] = true;
    return basis;
  }

 private:
  EdgeId edge_of(std::size_t slack) const { return id_at<EdgeId>(slack - vertex_count_); }

  /// What the packing gains for each unit of the variable.
  double gain_of(std::size_t variable) const {
    if (variable >= vertex_count_) return -prices_[edge_of(variable)];
    const auto holders = graph_.holders(id_at<VertexId>(variable));
    double gain = holders.empty() ? 0 : 1;
    for (const EdgeId edge : holders) gain -= prices_[edge];
    return gain;
  }

  /// Of many vertices, it looks at only as many as take about the time of a pivot.
  std::size_t best_to_enter() {
    std::size_t best = no_variable;
    double most = tolerance;
    const auto consider = [&](std::size_t variable) {
      if (const double gain = gain_of(variable); gain > most) {
        most = gain;
        best = variable;
      }
    };
    for (const EdgeId edge : tight_) consider(vertex_count_ + raw(edge));
    const std::size_t enough = values_.size() * (tight_.size() + 32);
    std::size_t steps = 0;
    for (std::size_t seen = 0; seen < vertex_count_ && (steps < enough || best == no_variable);
         ++seen, next_vertex_ = (next_vertex_ + 1) % vertex_count_) {
      consider(next_vertex_);
      steps += 4 + graph_.holders(id_at<VertexId>(next_vertex_)).size();
    }
    budget_.spend(steps);
    return best;
  }

  /// By how much each basic variable falls for each unit of this one.
  std::vector<double> column_of(std::size_t variable) {
    if (variable >= vertex_count_) return inverse_[edge_of(variable)];
    std::vector<double> column(values_.size());
    for (const EdgeId edge : graph_.holders(id_at<VertexId>(variable))) {
      const std::vector<double>& part = inverse_[edge];
      if (part.empty()) column[slack_row_[edge]] += 1;
      for (std::size_t row = 0; row < part.size(); ++row) column[row] += part[row];
      budget_.spend(part.size() / 3);
    }
    return column;
  }

  std::size_t first_row_at_zero(const std::vector<double>& column) const {
    std::size_t first = no_variable;
    for (std::size_t row = 0; row < column.size(); ++row) {
      if (column[row] > 100 * tolerance &&
          (first == no_variable || values_[row] * column[first] < values_[first] * column[row]))
        first = row;
    }
    return first;
  }

  void pivot(std::size_t entering, const std::vector<double>& column, std::size_t row) {
    const double gain = gain_of(entering);
    if (const std::size_t leaving = std::exchange(basic_[row], entering);
        leaving >= vertex_count_) {
      tight_.push_back(edge_of(leaving));
      inverse_[tight_.back()].assign(column.size(), 0);
      inverse_[tight_.back()][row] = 1;
    }
    const auto eliminate = [&](std::vector<double>& entries) {
      const double factor = entries[row] / column[row];
      if (factor == 0) return factor;
      for (std::size_t at = 0; at < entries.size(); ++at) entries[at] -= factor * column[at];
      budget_.spend(entries.size() / 3);
      return entries[row] = factor;
    };
    eliminate(values_);
    for (const EdgeId edge : tight_) prices_[edge] += gain * eliminate(inverse_[edge]);
    budget_.spend(2 * column.size() + 4 * tight_.size());
    if (entering < vertex_count_) return;
    const EdgeId edge = edge_of(entering);
    std::erase(tight_, edge);
    inverse_[edge].clear();
    prices_[edge] = 0;
    slack_row_[edge] = row;
  }

  const Hypergraph& graph_;
  Budget& budget_;
  std::size_t vertex_count_;
  /// The basic variable of each row, and its value.
  std::vector<std::size_t> basic_;
  std::vector<double> values_;
  /// The hyperedges whose slack is not basic.
  std::vector<EdgeId> tight_;
  /// The columns of the inverse of the basis. That of a basic slack is left empty, as it is 1 in
  /// the slack's row and else 0.
  IdMap<EdgeId, std::vector<double>> inverse_;
  IdMap<EdgeId, std::size_t> slack_row_;
  /// The dual values, which end as the weights of the cover.
  IdMap<EdgeId, double> prices_;
  std::size_t next_vertex_ = 0;
};

}  // namespace

Basis slack_basis(const Hypergraph& graph) {
  Basis basis(graph.vertex_count(), false);
  basis.resize(graph.vertex_count() + graph.edge_count(), true);
  return basis;
}

Basis likely_best_basis(const Hypergraph& graph, std::span<const std::int64_t> costs,
                        Budget& budget) {
  return Simplex(graph, costs, budget).run();
}

}  // namespace joinlab
