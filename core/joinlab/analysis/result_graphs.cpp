#include "joinlab/analysis/result_graphs.hpp"

#include <algorithm>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/fast/dense_subsets.hpp"
#include "joinlab/fast/dense_union_join.hpp"
#include "joinlab/fast/sifted_subsets.hpp"
#include "joinlab/fast/sparse_cuts.hpp"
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

bool join_by(const Hypergraph& graph, const SubsetAlgorithm& subsets, PairSink& sink) {
  const auto tree = ordered_forest(graph, subsets);
  if (tree) alpha_union_join(*tree, sink);
  return tree.has_value();
}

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
       return is_beta_acyclic(graph) && join_by(graph, sort_and_read_subsets, sink);
     },
     [](const Hypergraph& graph, PairSink& sink) {
       const auto order = gamma_free_order(graph);
       if (order) beta_subsets(graph, *order, sink);
       return order.has_value();
     }},
    {Algorithm::general, Class::alpha,
     [](const Hypergraph& graph, PairSink& sink) { return join_by(graph, any_subsets, sink); },
     [](const Hypergraph& graph, PairSink& sink) {
       general_subsets(graph, sink);
       return true;
     }},
}};

const Method& method_of(Algorithm algorithm) {
  return *std::find_if(methods.begin(), methods.end(),
                       [&](const Method& at) { return at.algorithm == algorithm; });
}

/// Returns the hyperedges whose arcs are still missing.
std::vector<EdgeId> subsets_by_shortcut(const Hypergraph& family, PairSink& sink) {
  if (family.bit_rows() != nullptr) return dense_subsets(family, sink);
  std::vector<EdgeId> missing;
  for (std::size_t at = sifted_subsets(family, sink); at < family.edge_count(); ++at)
    missing.push_back(id_at<EdgeId>(at));
  return missing;
}

/// By the first class that fits, and so within its bound.
void subsets_by_class(const Hypergraph& family, PairSink& sink) {
  // One test rules out all the special classes.
  const bool is_acyclic = is_alpha_acyclic(family);
  for (const Method& method : methods) {
    if ((is_acyclic || method.algorithm == Algorithm::general) && method.subsets(family, sink))
      return;
  }
}

/// The same, but equal hyperedges go through the algorithm only once if that saves much.
void subsets_of_merged(const Hypergraph& family, PairSink& sink) {
  EqualEdges groups = equal_edges(family, analysed_part(family).edges);
  if (groups.distinct.size() > family.size() / 2) {
    groups = {};
    return subsets_by_class(family, sink);
  }
  const auto add_arcs = [&](EdgeId inner, EdgeId outer) {
    for (const EdgeId subset : groups.copies[inner]) {
      for (const EdgeId superset : groups.copies[outer]) {
        if (superset != subset) sink.add(subset, superset);
      }
    }
  };
  for (const EdgeId group : groups.copies.ids()) add_arcs(group, group);
  PairSink between([&](std::span<const EdgePair> batch) {
    for (const auto& [inner, outer] : batch) add_arcs(inner, outer);
  });
  subsets_by_class(groups.distinct, between);
  between.flush();
}

void subsets_by_shortcut_or(const SubsetAlgorithm& fallback, const Hypergraph& family,
                            PairSink& sink) {
  const std::vector<EdgeId> missing = subsets_by_shortcut(family, sink);
  if (missing.empty()) return;
  IdMap<EdgeId, bool> is_missing(family.edge_count());
  for (const EdgeId edge : missing) is_missing[edge] = true;
  PairSink rest([&](std::span<const EdgePair> batch) {
    for (const auto& [subset, superset] : batch) {
      if (is_missing[subset]) sink.add(subset, superset);
    }
  });
  fallback(family, rest);
  rest.flush();
}

/// For a family in which no two hyperedges are equal.
void subsets_of_distinct(const Hypergraph& family, PairSink& sink) {
  subsets_by_shortcut_or(subsets_by_class, family, sink);
}

}  // namespace

Lack union_join_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  if (algorithm != Algorithm::automatic) {
    const Method& method = method_of(algorithm);
    return method.union_join(graph, sink) ? Lack() : method.needs;
  }
  if (dense_union_join(graph, sink)) return std::nullopt;
  if (const auto cuts = SparseCuts::of(graph)) {
    cuts->union_join(sink);
    return std::nullopt;
  }
  // The separators lie in each of the paper's classes that the hypergraph lies in.
  return join_by(graph, subsets_of_distinct, sink) ? Lack() : Class::alpha;
}

Lack subset_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink) {
  if (algorithm != Algorithm::automatic) {
    const Method& method = method_of(algorithm);
    return method.subsets(graph, sink) ? Lack() : method.needs;
  }
  subsets_by_shortcut_or(subsets_of_merged, graph, sink);
  return std::nullopt;
}

std::optional<Cuts> cuts_of(const Hypergraph& graph) {
  const auto tree = ordered_forest(graph, subsets_of_distinct);
  if (!tree) return std::nullopt;
  return Cuts(*tree);
}

std::optional<PartSizes> part_sizes_of(const Hypergraph& graph) {
  // The separators of a dense hypergraph are compared faster as rows of bits.
  if (const auto cuts = graph.bit_rows() == nullptr ? SparseCuts::of(graph) : std::nullopt) {
    if (auto sizes = cuts->part_sizes()) return sizes;
  }
  const auto cuts = cuts_of(graph);
  if (!cuts) return std::nullopt;
  return cuts->all_part_sizes();
}

std::variant<std::uint64_t, Class> count_union_join(const Hypergraph& graph, Algorithm algorithm) {
  if (algorithm != Algorithm::automatic && !is_in(graph, method_of(algorithm).needs))
    return method_of(algorithm).needs;
  const auto part_sizes = part_sizes_of(graph);
  if (!part_sizes) return Class::alpha;
  return union_join_edge_count(*part_sizes);
}

std::variant<std::uint64_t, Class> count_subsets(const Hypergraph& graph, Algorithm algorithm) {
  if (algorithm == Algorithm::automatic && graph.bit_rows() == nullptr) {
    if (const auto arcs = sifted_subset_count(graph)) return *arcs;
  }
  const EqualEdges groups = equal_edges(graph, analysed_part(graph).edges);
  const auto copies = [&](EdgeId group) { return std::uint64_t{groups.copies[group].size()}; };
  std::uint64_t arcs = 0;
  for (const EdgeId group : groups.copies.ids()) arcs += copies(group) * (copies(group) - 1);
  PairSink sink([&](std::span<const EdgePair> batch) {
    for (const auto& [subset, superset] : batch) arcs += copies(subset) * copies(superset);
  });
  // Copies of a hyperedge neither enter nor leave any of the algorithms' classes.
  if (algorithm == Algorithm::automatic) {
    subsets_of_distinct(groups.distinct, sink);
  } else if (const Lack lack = subset_graph(groups.distinct, algorithm, sink)) {
    return *lack;
  }
  sink.flush();
  return arcs;
}

}  // namespace joinlab
