#include "joinlab/alpha/gyo.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>

namespace joinlab {
namespace {

template <class Observer>
class Reducer {
 public:
  Reducer(const Hypergraph& graph, Observer report)
      : graph_(graph), report_(report), gone_(graph.edge_count()), queued_(graph.edge_count()) {
    forest_.parent = IdMap<EdgeId, EdgeId>(graph.edge_count(), none<EdgeId>);
    for (const VertexId vertex : graph.vertices()) {
      degree_.add(graph.holders(vertex).size());
      holders_.add({graph.holders(vertex).rbegin(), graph.holders(vertex).rend()});
    }
    for (const EdgeId edge : graph.edges()) {
      members_.add({graph.members(edge).begin(), graph.members(edge).end()});
      if (!members_[edge].empty()) enqueue(edge);
    }
  }

  GyoResult run(const GyoTrace& start) {
    for (const auto& move : start) {
      if (!std::visit([&](auto given) { return replay(given); }, move))
        throw std::invalid_argument("no rule of GYO allows this move");
    }
    // Only a hyperedge that can shrink can newly lie in another, so only those are tried again.
    for (; !queue_.empty(); queue_.pop_front()) {
      const EdgeId edge = queue_.front();
      queued_[edge] = false;
      if (gone_[edge]) continue;
      drop_lone_vertices(edge);
      const EdgeId into = members_[edge].empty() ? none<EdgeId> : find_superset(edge);
      if (members_[edge].empty() || into != none<EdgeId>) absorb(edge, into);
    }
    Part stuck = analysed_part(graph_);
    std::erase_if(stuck.vertices, [&](VertexId vertex) { return degree_[vertex] == 0; });
    std::erase_if(stuck.edges, [&](EdgeId edge) { return static_cast<bool>(gone_[edge]); });
    forest_.order.insert(forest_.order.end(), stuck.edges.begin(), stuck.edges.end());
    std::reverse(forest_.order.begin(), forest_.order.end());
    return {std::move(stuck), std::move(forest_)};
  }

 private:
  bool remains(EdgeId edge) const {
    return raw(edge) < gone_.size() && !gone_[edge] && !graph_.members(edge).empty();
  }

  bool replay(gyo_event::LoneVertex move) {
    if (!remains(move.holder) || std::erase(members_[move.holder], move.vertex) == 0 ||
        degree_[move.vertex] != 1)
      return false;
    degree_[move.vertex] = 0;
    report_(move);
    return true;
  }

  bool replay(gyo_event::Absorbed move) {
    if (!remains(move.edge)) return false;
    const bool allowed = members_[move.edge].empty()
                             ? move.into == none<EdgeId>
                             : remains(move.into) && lies_in(move.edge, move.into);
    if (allowed) absorb(move.edge, move.into);
    return allowed;
  }

  bool lies_in(EdgeId edge, EdgeId other) const {
    const auto is_held = [&](VertexId vertex) { return graph_.holds(other, vertex); };
    return other != edge && std::all_of(members_[edge].begin(), members_[edge].end(), is_held);
  }

  void enqueue(EdgeId edge) {
    if (!queued_[edge]) queue_.push_back(edge);
    queued_[edge] = true;
  }

  void drop_lone_vertices(EdgeId edge) {
    for (const VertexId vertex : members_[edge]) {
      if (degree_[vertex] > 1) continue;
      degree_[vertex] = 0;
      report_(gyo_event::LoneVertex{vertex, edge});
    }
    std::erase_if(members_[edge], [&](VertexId vertex) { return degree_[vertex] == 0; });
  }

  /// The first remaining holder that passes the test. It clears away those that are gone.
  template <class Test>
  EdgeId find_holder(VertexId vertex, Test test) {
    std::vector<EdgeId>& holders = holders_[vertex];
    for (std::size_t at = holders.size(); at-- > 0;) {
      if (gone_[holders[at]]) {
        holders[at] = holders.back();
        holders.pop_back();
      } else if (test(holders[at])) {
        return holders[at];
      }
    }
    return none<EdgeId>;
  }

  EdgeId find_superset(EdgeId edge) {
    const std::vector<VertexId>& members = members_[edge];
    const auto by_degree = [&](VertexId a, VertexId b) { return degree_[a] < degree_[b]; };
    return find_holder(*std::min_element(members.begin(), members.end(), by_degree),
                       [&](EdgeId other) { return lies_in(edge, other); });
  }

  void absorb(EdgeId edge, EdgeId into) {
    report_(gyo_event::Absorbed{edge, into});
    gone_[edge] = true;
    forest_.parent[edge] = into;
    forest_.order.push_back(edge);
    for (const VertexId vertex : members_[edge]) {
      if (--degree_[vertex] == 1) enqueue(into);
    }
  }

  const Hypergraph& graph_;
  Observer report_;
  IdMap<VertexId, std::size_t> degree_;
  IdMap<VertexId, std::vector<EdgeId>> holders_;
  IdMap<EdgeId, std::vector<VertexId>> members_;
  IdMap<EdgeId, bool> gone_;
  IdMap<EdgeId, bool> queued_;
  std::deque<EdgeId> queue_;
  JoinForest forest_;
};

}  // namespace

GyoResult gyo_reduction(const Hypergraph& graph, GyoTrace* trace) {
  return gyo_reduction_from(graph, {}, trace);
}

GyoResult gyo_reduction_from(const Hypergraph& graph, const GyoTrace& start, GyoTrace* trace) {
  return observed(trace,
                  [&](auto report) { return Reducer<decltype(report)>(graph, report).run(start); });
}

}  // namespace joinlab
