#include "joinlab/analysis/analysis.hpp"

#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/gamma/bachman.hpp"
#include "joinlab/hypergraph/incidence_search.hpp"

namespace joinlab {

std::array<bool, all_classes.size()> classify(const Hypergraph& graph) {
  const bool berge = is_in(graph, Class::berge);
  const bool alpha = berge || is_in(graph, Class::alpha);
  const bool gamma = berge || (alpha && is_in(graph, Class::gamma));
  const bool interval = alpha && is_in(graph, Class::interval);
  const bool beta = gamma || interval || (alpha && is_in(graph, Class::beta));
  return {alpha, beta, gamma, berge, interval, beta || is_in(graph, Class::hypertree)};
}

Analysis analyze(const Hypergraph& graph) {
  const Part used = analysed_part(graph);
  Analysis analysis{
      used.vertices.size(), used.edges.size(),
      graph.size(),         component_count(graph),
      classify(graph),      std::get<std::uint64_t>(count_subsets(graph, Algorithm::automatic))};
  if (const auto cuts = cuts_of(graph)) {
    analysis.union_join_edges = union_join_edge_count(*cuts);
    analysis.join_trees = join_tree_count(*cuts);
  }
  if (analysis.is(Class::gamma))
    analysis.bachman_nodes = bachman_diagram(graph, prune(graph)).node_count;
  return analysis;
}

}  // namespace joinlab
