#include "joinlab/analysis/result_graphs.hpp"

#include <algorithm>

#include "joinlab/alpha/dense_union_join.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/gamma/gamma_graphs.hpp"
#include "joinlab/hypergraph/bit_matrix.hpp"
#include "joinlab/interval/interval_graphs.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "joinlab/subsets/sifted_subsets.hpp"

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

const Method& method_of(Algorithm algorithm) {
  return *std::find_if(methods.begin(), methods.end(),
                       [&](const Method& at) { return at.algorithm == algorithm; });
}

/// Where the shortcut gives up, the first class that fits gives the rest within
/// its bound.
void automatic_subsets(const Hypergraph& family, PairSink& sink) {
  const std::size_t done = sifted_subsets(family, sink);
  if (done == family.edge_count()) return;
  PairSink rest([&](std::span<const EdgePair> batch) {
    for (const auto& [subset, superset] : batch) {
      if (raw(subset) >= done) sink.add(subset, superset);
    }
  });
  // One test rules out all the special classes.
  const bool is_acyclic = is_alpha_acyclic(family);
  for (const Method& method : methods) {
    if ((is_acyclic || method.algorithm == Algorithm::general) && method.subsets(family, rest))
      break;
  }
  rest.flush();
}

void subsets_with_copies(const Hypergraph& graph, PairSink& sink) {
  std::vector<EdgeId> all(graph.edge_count());
  for (const EdgeId edge : graph.edges()) all[raw(edge)] = edge;
  const EqualEdges groups = equal_edges(graph, all);
  for (const EdgeId group : groups.copies.ids()) {
    const auto copies = groups.copies[group];
    for (std::size_t at = 0; copies.size() > 1 && at < copies.size(); ++at) {
      sink.add_all(copies[at], copies.first(at));
      sink.add_all(copies[at], copies.subspan(at + 1));
    }
  }
  // The arcs out of one set come together, so its copies share one list of supersets.
  std::vector<EdgeId> supersets;
  PairSink between([&](std::span<const EdgePair> batch) {
    for (std::size_t at = 0; at < batch.size(); ++at) {
      const auto [inner, outer] = batch[at];
      for (const EdgeId superset : groups.copies[outer]) supersets.push_back(superset);
      if (at + 1 < batch.size() && batch[at + 1].first == inner) continue;
      for (const EdgeId subset : groups.copies[inner]) sink.add_all(subset, supersets);
      supersets.clear();
    }
  });
  automatic_subsets(groups.distinct, between);
  between.flush();
}

}  // namespace

Lack union_join_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  if (algorithm != Algorithm::automatic) {
    const Method& method = method_of(algorithm);
    return method.union_join(graph, sink) ? Lack() : method.needs;
  }
  if (dense_union_join(graph, sink)) return std::nullopt;
  const auto forest = join_tree(graph);
  if (!forest) return Class::alpha;
  // The separators lie in each of the paper's classes that the hypergraph lies in.
  alpha_union_join(rehang(graph, *forest), automatic_subsets, sink);
  return std::nullopt;
}

Lack subset_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  if (algorithm != Algorithm::automatic) {
    const Method& method = method_of(algorithm);
    return method.subsets(graph, sink) ? Lack() : method.needs;
  }
  // Two rows of bits are compared so quickly that merging equal ones does not pay.
  const bool dense = is_dense(graph.edge_count(), graph.vertex_count(), graph.size());
  (dense ? automatic_subsets : subsets_with_copies)(graph, sink);
  return std::nullopt;
}

std::optional<Cuts> cuts_of(const Hypergraph& graph) {
  const auto forest = join_tree(graph);
  if (!forest) return std::nullopt;
  return Cuts(rehang(graph, *forest), automatic_subsets);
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
  if (algorithm == Algorithm::automatic) {
    automatic_subsets(groups.distinct, sink);
  } else if (const Lack lack = subset_graph(groups.distinct, algorithm, sink)) {
    return *lack;
  }
  sink.flush();
  return arcs;
}

}  // namespace joinlab
