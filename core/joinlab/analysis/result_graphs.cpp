#include "joinlab/analysis/result_graphs.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/gamma/gamma_graphs.hpp"
#include "joinlab/interval/interval_graphs.hpp"
#include "joinlab/subsets/general_subsets.hpp"

namespace joinlab {
namespace {

/// Each runs the algorithm if the hypergraph is in its class, and returns whether it is.
struct Method {
  Algorithm algorithm;
  Class needs;
  bool (*union_join)(const Hypergraph&, PairSink&);
  bool (*subsets)(const Hypergraph&, PairSink&);
};

constexpr std::array<Method, 4> methods{{
    {Algorithm::interval, Class::interval,
     [](const Hypergraph& graph, PairSink& sink) {
       const auto path = join_path(graph);
       if (path) interval_union_join(graph, *path, sink);
       return path.has_value();
     },
     [](const Hypergraph& graph, PairSink& sink) {
       const auto path = join_path(graph);
       if (path) interval_subsets(graph, *path, sink);
       return path.has_value();
     }},
    {Algorithm::gamma, Class::gamma,
     [](const Hypergraph& graph, PairSink& sink) {
       const Pruning pruning = prune(graph);
       if (pruning.complete()) gamma_union_join(graph, pruning, sink);
       return pruning.complete();
     },
     [](const Hypergraph& graph, PairSink& sink) {
       const Pruning pruning = prune(graph);
       if (pruning.complete()) gamma_subsets(bachman_diagram(graph, pruning), sink);
       return pruning.complete();
     }},
    {Algorithm::beta, Class::beta,
     [](const Hypergraph& graph, PairSink& sink) {
       const auto forest = is_beta_acyclic(graph) ? join_tree(graph) : std::nullopt;
       if (forest) beta_union_join(rehang(graph, *forest), sink);
       return forest.has_value();
     },
     [](const Hypergraph& graph, PairSink& sink) {
       const auto order = gamma_free_order(graph);
       if (order) beta_subsets(graph, *order, sink);
       return order.has_value();
     }},
    {Algorithm::general, Class::alpha,
     [](const Hypergraph& graph, PairSink& sink) {
       const auto forest = join_tree(graph);
       if (forest) alpha_union_join(rehang(graph, *forest), any_subsets, sink);
       return forest.has_value();
     },
     [](const Hypergraph& graph, PairSink& sink) {
       general_subsets(graph, sink);
       return true;
     }},
}};

Lack run(const Hypergraph& graph, Algorithm algorithm, PairSink& sink,
         bool (*Method::*task)(const Hypergraph&, PairSink&)) {
  // One test rules out all the special classes.
  if (algorithm == Algorithm::automatic && !is_alpha_acyclic(graph)) algorithm = Algorithm::general;
  Lack lack;
  for (const Method& method : methods) {
    if (algorithm != Algorithm::automatic && algorithm != method.algorithm) continue;
    if ((method.*task)(graph, sink)) return std::nullopt;
    lack = method.needs;
  }
  return lack;
}

}  // namespace

Lack union_join_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  return run(graph, algorithm, sink, &Method::union_join);
}

Lack subset_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  return run(graph, algorithm, sink, &Method::subsets);
}

std::optional<Cuts> cuts_of(const Hypergraph& graph) {
  const auto forest = join_tree(graph);
  if (!forest) return std::nullopt;
  return Cuts(rehang(graph, *forest), [](const Hypergraph& family, PairSink& sink) {
    run(family, Algorithm::automatic, sink, &Method::subsets);
  });
}

std::variant<std::uint64_t, Class> count_union_join(const Hypergraph& graph, Algorithm algorithm) {
  for (const Method& method : methods) {
    if (method.algorithm == algorithm && !is_in(graph, method.needs)) return method.needs;
  }
  const auto cuts = cuts_of(graph);
  if (!cuts) return Class::alpha;
  return union_join_edge_count(*cuts);
}

std::variant<std::uint64_t, Class> count_subsets(const Hypergraph& graph, Algorithm algorithm) {
  const EqualEdges groups = equal_edges(graph, analysed_part(graph).edges);
  const auto copies = [&](EdgeId group) { return std::uint64_t{groups.copies[group].size()}; };
  std::uint64_t arcs = 0;
  for (const EdgeId group : groups.copies.ids()) arcs += copies(group) * (copies(group) - 1);
  PairSink sink([&](std::span<const EdgePair> batch) {
    for (const auto& [subset, superset] : batch) arcs += copies(subset) * copies(superset);
  });
  // Copies of a hyperedge neither enter nor leave any of the algorithms' classes.
  if (const Lack lack = subset_graph(groups.distinct, algorithm, sink)) return *lack;
  sink.flush();
  return arcs;
}

}  // namespace joinlab
