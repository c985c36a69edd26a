#include "joinlab/interval/tucker.hpp"

#include <algorithm>
#include <stdexcept>

#include "joinlab/hypergraph/incidence_search.hpp"
#include "joinlab/interval/join_path.hpp"

namespace joinlab {
namespace {

/// Shrinks a part that has no join path, and so learns the roles of its nodes. A node is essential
/// if the part has a join path without it.
class TuckerSearch {
 public:
  TuckerSearch(const Hypergraph& graph, Part start) : graph_(graph), part_(std::move(start)) {}

  Part run() {
    constexpr std::size_t many_edges = 7;
    IdMap<VertexId, std::uint32_t> essential_holders(graph_.vertex_count());
    for (std::size_t found = 0; found < many_edges; ++found) {
      if (!find_essential(part_.edges, found))
        return lift(minimal_part_outside(induced(graph_, part_), is_interval), part_);
      for (const VertexId vertex : graph_.members(part_.edges[found])) ++essential_holders[vertex];
    }
    // A vertex of the path lies in only two of its hyperedges.
    const std::vector<VertexId> hubs = keep_essential(
        part_.vertices, [&](VertexId vertex) { return essential_holders[vertex] > 2; });
    // Only the two ends lack a hub.
    keep_essential(part_.edges, [&](EdgeId edge) {
      return !std::all_of(hubs.begin(), hubs.end(),
                          [&](VertexId hub) { return graph_.holds(edge, hub); });
    });
    return lift(path_between_ends(hubs.size()), part_);
  }

 private:
  /// Drops nodes from the end of the list, which is one of the part's, until the last is essential.
  /// Moves that one to the position `kept`. False if all from there on could go.
  template <class Id>
  bool find_essential(std::vector<Id>& list, std::size_t kept) {
    const std::vector<Id> all = list;
    const std::size_t open = all.size() - kept;
    const auto drop = [&](std::size_t count) {
      list.assign(all.begin(), all.end() - static_cast<std::ptrdiff_t>(count));
    };
    const std::size_t too_many = first_failing(open + 1, [&](std::size_t count) {
      drop(count);
      return is_interval(induced(graph_, part_));
    });
    drop(too_many - 1);
    if (too_many > open) return false;
    std::swap(list[kept], list.back());
    return true;
  }

  /// Of the chosen nodes, only essential ones stay. They end the list, and are returned.
  template <class Id, class Chosen>
  std::vector<Id> keep_essential(std::vector<Id>& list, Chosen is_chosen) {
    const auto others =
        std::stable_partition(list.begin(), list.end(), std::not_fn(is_chosen)) - list.begin();
    for (auto kept = static_cast<std::size_t>(others); find_essential(list, kept);) ++kept;
    return {list.begin() + others, list.end()};
  }

  /// In the ids of the part, whose last vertices are the hubs and whose last hyperedges the ends.
  Part path_between_ends(std::size_t hub_count) const {
    const Hypergraph graph = induced(graph_, part_);
    const auto first_end = id_at<EdgeId>(graph.edge_count() - 2);
    const auto last_end = id_at<EdgeId>(graph.edge_count() - 1);

    // Without a hub there is a join path, and the further hyperedge lies to one side of the ends.
    Part rest = whole_part(graph);
    rest.vertices.pop_back();
    std::vector<EdgeId> order = join_path(induced(graph, rest)).value().order;
    for (const EdgeId edge : graph.holders(id_at<VertexId>(rest.vertices.size()))) {
      if (graph.members(edge).size() == 1) order.push_back(edge);
    }
    std::erase_if(order, [&](EdgeId edge) { return edge >= first_end; });
    for (const EdgeId further : {order.front(), order.back()}) {
      const IncidenceSearch search = search_from(graph, first_end, graph.members(further));
      if (search.reached_by[last_end] == none<VertexId>) continue;
      Part found = search.path_to(last_end);
      found.edges.push_back(further);
      for (const VertexId hub : graph.members(further).last(hub_count))
        found.vertices.push_back(hub);
      return found;
    }
    throw std::logic_error("A part with no join path is none of Tucker's.");
  }

  const Hypergraph& graph_;
  Part part_;
};

}  // namespace

Part tucker_part(const Hypergraph& graph, std::size_t few) {
  const Part start = early_part_outside(graph, is_interval, few);
  if (start.size() <= few) return minimal_part_outside(graph, is_interval);
  return TuckerSearch(graph, start).run();
}

}  // namespace joinlab
