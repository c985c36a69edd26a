#include "joinlab/analysis/analysis.hpp"

#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/fast/nest_points.hpp"
#include "joinlab/fast/order_forests.hpp"
#include "joinlab/fast/pruned_order.hpp"
#include "joinlab/gamma/bachman.hpp"
#include "joinlab/hypergraph/derived.hpp"

namespace joinlab {
namespace {

/// The first vertices, with about a thirty-second of the incidences. Dropping vertices leaves no
/// class but that of hypertrees, so where obstructions are common, this part gives the no cheaply.
Hypergraph sample_of(const Hypergraph& graph) {
  std::vector<VertexId> vertices;
  std::size_t size = 0;
  for (const VertexId vertex : graph.vertices()) {
    size += graph.holders(vertex).size();
    if (size > graph.size() / 32) break;
    vertices.push_back(vertex);
  }
  return induced(graph, with_holders(graph, vertices));
}

constexpr std::array class_findings{Finding::berge,    Finding::alpha, Finding::gamma,
                                    Finding::interval, Finding::beta,  Finding::hypertree};
constexpr std::array all_findings{Finding::berge,       Finding::alpha, Finding::gamma,
                                  Finding::interval,    Finding::beta,  Finding::hypertree,
                                  Finding::subset_edges};
/// A witness that is kept adds to the memory of each later search, so the large ones come last.
constexpr std::array witnesses_last{Finding::subset_edges, Finding::berge, Finding::alpha,
                                    Finding::interval,     Finding::gamma, Finding::beta,
                                    Finding::hypertree};

/// Works on a renumbered hypergraph, and lets each test use what the earlier ones have found.
class Survey {
 public:
  enum class Counts { skipped, wanted };

  /// Unless `known` is null, it gets the witnesses that the tests find.
  Survey(const Renumbered& ordered, Counts counts, KnownWitnesses* known = nullptr)
      : counts_(counts == Counts::wanted),
        known_(known),
        graph_(ordered.graph),
        sample_(sample_of(graph_)),
        found_{graph_.vertex_count(), graph_.edge_count(), graph_.size(), ordered.components} {}

  /// Requires α before γ and interval, those before β, and β before hypertree.
  Analysis run(std::span<const Finding> findings, const FindingListener& tell = {}) {
    for (const Finding finding : findings) {
      find(finding);
      if (tell) tell(found_, finding);
    }
    return found_;
  }

 private:
  void find(Finding finding) {
    const auto decide = [&](Class of, bool holds) {
      found_.classes.at(static_cast<std::size_t>(of)) = holds;
    };
    const auto may_be = [&](Class of) { return found_.is(Class::alpha) && is_in(sample_, of); };
    switch (finding) {
      case Finding::berge:
        return decide(Class::berge,
                      found_.size + found_.components == found_.vertices + found_.hyperedges);
      case Finding::alpha:
        return decide(Class::alpha, is_in(sample_, Class::alpha) && has_join_tree());
      case Finding::gamma:
        return decide(Class::gamma, may_be(Class::gamma) && is_prunable());
      case Finding::interval:
        return decide(Class::interval, may_be(Class::interval) && has_join_path());
      case Finding::beta:
        return decide(Class::beta, is_beta());
      case Finding::hypertree:
        return decide(Class::hypertree, found_.is(Class::beta) || is_hypertree());
      case Finding::subset_edges:
        found_.subset_edges = std::get<std::uint64_t>(count_subsets(graph_, Algorithm::automatic));
    }
  }

  bool has_join_tree() {
    if (!counts_) return is_in(graph_, Class::alpha);
    const auto part_sizes = part_sizes_of(graph_);
    if (!part_sizes) return false;
    found_.union_join_edges = union_join_edge_count(*part_sizes);
    found_.join_trees = join_tree_count(*part_sizes);
    return true;
  }

  void keep(Class of, Witness witness) {
    if (known_ != nullptr) known_->at(static_cast<std::size_t>(of)) = std::move(witness);
  }

  bool is_prunable() {
    Pruning pruning = prune(graph_);
    const bool is_complete = pruning.complete();
    if (is_complete && counts_) found_.bachman_nodes = bachman_diagram(graph_, pruning).node_count;
    if (known_ != nullptr) pruning_ = std::move(pruning);
    return is_complete;
  }

  bool has_join_path() {
    std::optional<JoinPath> path = join_path(graph_);
    if (path) keep(Class::interval, std::move(*path));
    return path.has_value();
  }

  bool is_beta() {
    if (!found_.is(Class::alpha)) return false;
    const bool wants_witness = known_ != nullptr;
    if (found_.is(Class::gamma) || found_.is(Class::interval))
      return !wants_witness || has_gamma_free_order();
    if (!empties_by_nest_points(sample_)) return false;
    return wants_witness ? has_gamma_free_order() : empties_by_nest_points(graph_);
  }

  bool has_gamma_free_order() {
    std::optional<Part> order = pruning_ ? order_around(*pruning_) : gamma_free_order(graph_);
    if (pruning_ && pruning_->complete()) keep(Class::gamma, std::move(*pruning_));
    pruning_.reset();
    if (!order) return false;
    keep(Class::alpha, join_forest_of_order(graph_, *order));
    keep(Class::hypertree, HostForest{host_forest_of_order(graph_, *order)});
    keep(Class::beta, GammaFreeOrder{std::move(*order)});
    return true;
  }

  /// No β-cycle needs a pendant or both of two twins, so only the rest has to be sorted.
  std::optional<Part> order_around(const Pruning& pruning) const {
    const std::optional<Part> order = gamma_free_order(induced(graph_, pruning.stuck));
    if (!order) return std::nullopt;
    return doubly_lexical_order_around(graph_, pruning.removals, lift(*order, pruning.stuck));
  }

  bool is_hypertree() const {
    const Hypergraph turned = dual(graph_);
    return is_in(sample_of(turned), Class::alpha) && is_in(turned, Class::alpha);
  }

  bool counts_;
  KnownWitnesses* known_;
  const Hypergraph& graph_;
  Hypergraph sample_;
  /// That of the test for γ, until the witness for β has used it.
  std::optional<Pruning> pruning_;
  Analysis found_;
};

/// An analysis names nothing, so it need not hold the former ids.
Renumbered anonymous_copy(const Hypergraph& graph) {
  Renumbered ordered = in_search_order(graph);
  return {std::move(ordered.graph), {}, ordered.components};
}

}  // namespace

Finding finding_of(Class of) {
  constexpr std::array findings{Finding::alpha, Finding::beta,     Finding::gamma,
                                Finding::berge, Finding::interval, Finding::hypertree};
  return findings.at(static_cast<std::size_t>(of));
}

std::array<bool, all_classes.size()> classify(const Hypergraph& graph) {
  return Survey(anonymous_copy(graph), Survey::Counts::skipped).run(class_findings).classes;
}

Analysis analyze(const Hypergraph& graph) { return analyze_in_steps(graph, {}); }

Analysis analyze_in_steps(const Hypergraph& graph, const FindingListener& tell) {
  return Survey(anonymous_copy(graph), Survey::Counts::wanted).run(all_findings, tell);
}

Analysis analyze_renumbered(const Renumbered& ordered) {
  return Survey(ordered, Survey::Counts::wanted).run(all_findings);
}

Analysis analyze_renumbered(const Renumbered& ordered, KnownWitnesses& known) {
  return Survey(ordered, Survey::Counts::wanted, &known).run(witnesses_last);
}

}  // namespace joinlab
