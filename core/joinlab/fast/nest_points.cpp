#include "joinlab/fast/nest_points.hpp"

#include <algorithm>
#include <array>

#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/gamma/pruning.hpp"

namespace joinlab {
namespace {

class NestPointSearch {
 public:
  explicit NestPointSearch(const Hypergraph& graph)
      : graph_(graph), sizes_(graph.edge_count()), states_(graph.vertex_count()) {
    for (const EdgeId edge : graph.edges())
      sizes_[edge] = static_cast<std::uint32_t>(graph.members(edge).size());
  }

  /// Late ids come first, since in the order of a search those are the outer vertices.
  std::vector<VertexId> remaining_after(std::uint64_t most_steps) {
    for (std::size_t at = graph_.vertex_count(); at-- > 0 && steps_ <= most_steps;) {
      for (waiting_.push_back(id_at<VertexId>(at)); !waiting_.empty() && steps_ <= most_steps;) {
        const VertexId vertex = waiting_.back();
        waiting_.pop_back();
        if (!graph_.holders(vertex).empty() && is_nest_point(vertex)) drop(vertex);
      }
    }
    std::vector<VertexId> vertices;
    for (const VertexId vertex : graph_.vertices()) {
      if (states_[vertex].stamp != dropped) vertices.push_back(vertex);
    }
    return vertices;
  }

 private:
  static constexpr std::uint64_t dropped = ~std::uint64_t{0};

  struct State {
    /// Of the latest hyperedge that held it in a test.
    std::uint64_t stamp = 0;
    /// If it failed its test, a vertex from each of two holders that the other lacks.
    std::array<VertexId, 2> blockers{none<VertexId>, none<VertexId>};
  };

  bool is_nest_point(VertexId vertex) {
    const auto holders = graph_.holders(vertex);
    chain_.clear();
    // What has no other vertex lies in all the rest.
    for (const EdgeId edge : holders) {
      if (sizes_[edge] > 1) chain_.push_back(edge);
    }
    steps_ += holders.size();
    if (chain_.size() < 2) return true;
    std::sort(chain_.begin(), chain_.end(),
              [&](EdgeId a, EdgeId b) { return sizes_[a] < sizes_[b]; });
    for (std::size_t at = 0; at < chain_.size(); ++at) {
      const std::uint64_t previous = stamp_++;
      std::uint32_t shared = 0;
      for (const VertexId member : graph_.members(chain_[at])) {
        shared += states_[member].stamp == previous ? 1 : 0;
        states_[member].stamp = std::max(states_[member].stamp, stamp_);
      }
      steps_ += graph_.members(chain_[at]).size();
      if (at == 0 || shared == sizes_[chain_[at - 1]]) continue;
      states_[vertex].blockers = {lacking(chain_[at - 1], chain_[at]),
                                  lacking(chain_[at], chain_[at - 1])};
      return false;
    }
    return true;
  }

  /// A remaining vertex of `edge` that `other` lacks.
  VertexId lacking(EdgeId edge, EdgeId other) const {
    const auto members = graph_.members(edge);
    return *std::find_if(members.rbegin(), members.rend(), [&](VertexId member) {
      return states_[member].stamp != dropped && !graph_.holds(other, member);
    });
  }

  void drop(VertexId vertex) {
    states_[vertex].stamp = dropped;
    for (const EdgeId edge : graph_.holders(vertex)) --sizes_[edge];
    if (chain_.empty()) return;
    // The largest holder has all vertices that this one can have blocked.
    for (const VertexId member : graph_.members(chain_.back())) {
      auto& blockers = states_[member].blockers;
      if (blockers[0] != vertex && blockers[1] != vertex) continue;
      blockers.fill(none<VertexId>);
      waiting_.push_back(member);
    }
    steps_ += graph_.members(chain_.back()).size();
  }

  const Hypergraph& graph_;
  /// How many vertices remain in each hyperedge.
  IdMap<EdgeId, std::uint32_t> sizes_;
  IdMap<VertexId, State> states_;
  std::vector<VertexId> waiting_;
  std::vector<EdgeId> chain_;
  std::uint64_t stamp_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace

bool empties_by_nest_points(const Hypergraph& graph, std::uint32_t patience) {
  const Part rest = with_holders(
      graph, NestPointSearch(graph).remaining_after(std::uint64_t{patience} * graph.size()));
  // No β-cycle needs a pendant or both of two twins, and pruning is far cheaper than the order.
  const Part stuck = prune(induced(graph, rest)).stuck;
  return is_beta_acyclic(induced(graph, lift(stuck, rest)));
}

}  // namespace joinlab
