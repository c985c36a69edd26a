#include "joinlab/analysis/repair.hpp"

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/graphs/bags.hpp"

namespace joinlab {
namespace {

/// The moves that led to the stuck part stay possible, and then the bags take in all that is left.
Repair covering_bags(const Hypergraph& graph) {
  const Part stuck = gyo_reduction(graph).stuck;
  const Hypergraph cover = bags(adjacency_of(induced(graph, stuck))).decomposition.parts;
  Repair repair;
  for (const EdgeId bag : cover.edges()) {
    std::vector<VertexId> members;
    for (const VertexId vertex : cover.members(bag)) members.push_back(stuck.vertices[raw(vertex)]);
    if (holders_of_all(graph, members).empty()) repair.new_edges.add(members);
  }
  return repair;
}

/// Each is the repair with one more change within the obstruction. The first one takes something
/// away, so that following first ones always comes to an end.
std::vector<Repair> next_steps(const Hypergraph& now, const Part& obstruction, const Repair& so_far,
                               bool of_graph) {
  constexpr std::size_t most = 48;
  std::vector<Repair> steps;
  std::vector<Repair> additions;
  for (const EdgeId edge : obstruction.edges) {
    if (steps.size() >= most / 2) break;
    if (of_graph) {
      steps.emplace_back(so_far).dropped.push_back(edge);
      continue;
    }
    for (const VertexId vertex : obstruction.vertices) {
      if (!now.holds(edge, vertex)) {
        if (additions.size() < most / 2)
          additions.emplace_back(so_far).put_in.emplace_back(edge, vertex);
      } else if (now.members(edge).size() > 1 && now.holders(vertex).size() > 1) {
        steps.emplace_back(so_far).taken_out.emplace_back(edge, vertex);
      }
    }
  }
  steps.insert(steps.end(), additions.begin(), additions.end());
  return steps;
}

/// Takes back each change that the others make needless, until there is none.
void trim(Repair& repair, const std::function<bool(const Repair&)>& fits) {
  const auto trim_one = [&](auto& changes) {
    for (std::size_t at = 0; at < changes.size(); ++at) {
      std::swap(changes[at], changes.back());
      const auto change = changes.back();
      changes.pop_back();
      if (fits(repair)) return true;
      changes.push_back(change);
      std::swap(changes[at], changes.back());
    }
    return false;
  };
  while (trim_one(repair.taken_out) || trim_one(repair.dropped) || trim_one(repair.put_in)) {
  }
  std::sort(repair.taken_out.begin(), repair.taken_out.end());
  std::sort(repair.dropped.begin(), repair.dropped.end());
}

}  // namespace

std::optional<Repair> repair_for(const Hypergraph& graph, Class of, std::size_t most) {
  if (is_in(graph, of)) return Repair();
  if (of == Class::alpha) return covering_bags(graph);
  const auto fits = [&](const Repair& repair) { return is_in(repaired(graph, repair), of); };
  const bool of_graph = is_graph(graph);
  Repair repair;
  for (std::size_t changes = 0; changes < most; ++changes) {
    const Hypergraph now = repaired(graph, repair);
    const std::vector<Repair> steps =
        next_steps(now, std::get<Obstruction>(witness_for(now, of)).part, repair, of_graph);
    // From the back, since an addition loses nothing of what the user has drawn.
    const auto last = std::find_if(steps.rbegin(), steps.rend(), fits);
    if (last == steps.rend()) {
      repair = steps.at(0);
      continue;
    }
    repair = *last;
    trim(repair, fits);
    return repair;
  }
  return std::nullopt;
}

Hypergraph repaired(const Hypergraph& graph, const Repair& repair) {
  IdMap<EdgeId, std::vector<VertexId>> lists;
  for (const EdgeId edge : graph.edges())
    lists.add({graph.members(edge).begin(), graph.members(edge).end()});
  for (const auto& [edge, vertex] : repair.taken_out) std::erase(lists[edge], vertex);
  for (const auto& [edge, vertex] : repair.put_in) lists[edge].push_back(vertex);
  for (const EdgeId edge : repair.dropped) lists[edge].clear();
  Lists<EdgeId, VertexId> members;
  for (const std::vector<VertexId>& list : lists) members.add(list);
  for (const EdgeId edge : repair.new_edges.ids()) members.add(repair.new_edges[edge]);
  return {graph.vertex_count(), std::move(members)};
}

}  // namespace joinlab
