#include "joinlab/analysis/classes.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/obstruction.hpp"
#include "joinlab/beta/cycles.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/gamma/berge.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "joinlab/interval/tucker.hpp"

namespace joinlab {
namespace {

using Kind = Obstruction::Kind;

bool is_hypertree(const Hypergraph& graph) { return is_alpha_acyclic(dual(graph)); }

Obstruction against_alpha(const Hypergraph& graph) {
  return as_obstruction(obstruction_of_cyclic(graph));
}

Obstruction against_hypertree(const Hypergraph& of_dual) {
  const auto [kind, part] = against_alpha(of_dual);
  Obstruction turned{
      kind == Kind::chordless_cycle ? Kind::dual_chordless_cycle : Kind::dual_uncovered_clique, {}};
  for (const EdgeId edge : part.edges) turned.part.vertices.push_back(VertexId{raw(edge)});
  for (const VertexId vertex : part.vertices) turned.part.edges.push_back(EdgeId{raw(vertex)});
  return turned;
}

// Each search for an obstruction runs only where the test has failed, and then it finds one.
Witness alpha_witness(const Hypergraph& graph) {
  if (auto forest = join_tree(graph)) return std::move(*forest);
  return against_alpha(graph);
}

Witness beta_witness(const Hypergraph& graph) {
  if (auto order = gamma_free_order(graph)) return GammaFreeOrder{std::move(*order)};
  return Obstruction{Kind::beta_cycle, beta_cycle(graph).value()};
}

Witness gamma_witness(const Hypergraph& graph) {
  if (Pruning pruning = prune(graph); pruning.complete()) return pruning;
  return Obstruction{Kind::gamma_cycle, gamma_cycle(graph).value()};
}

Witness interval_witness(const Hypergraph& graph) {
  if (auto path = join_path(graph)) return std::move(*path);
  return Obstruction{Kind::no_join_path, interval_obstruction(graph).value()};
}

Witness berge_witness(const Hypergraph& graph) {
  return match(
      berge_test(graph), [](const Pruning& pendants) -> Witness { return pendants; },
      [](const Part& cycle) -> Witness {
        return Obstruction{Kind::berge_cycle, cycle};
      });
}

Witness hypertree_witness(const Hypergraph& graph) {
  const Hypergraph turned = dual(graph);
  const std::optional<JoinForest> forest = join_tree(turned);
  if (!forest) return against_hypertree(turned);
  HostForest host;
  for (const auto& [child, parent] : forest->edges()) {
    host.edges.emplace_back(VertexId{raw(child)}, VertexId{raw(parent)});
  }
  return host;
}

struct ClassEntry {
  std::string_view id;
  std::string_view phrase;
  bool (*test)(const Hypergraph&);
  Witness (*witness)(const Hypergraph&);
};

const ClassEntry& entry(Class of) {
  static constexpr std::array<ClassEntry, all_classes.size()> entries{{
      {"alpha", "α-acyclic", is_alpha_acyclic, alpha_witness},
      {"beta", "β-acyclic", is_beta_acyclic, beta_witness},
      {"gamma", "γ-acyclic", is_gamma_acyclic, gamma_witness},
      {"berge", "Berge-acyclic", is_berge_acyclic, berge_witness},
      {"interval", "an interval hypergraph", is_interval, interval_witness},
      {"hypertree", "a hypertree", is_hypertree, hypertree_witness},
  }};
  return entries.at(static_cast<std::size_t>(of));
}

const std::pair<std::string_view, std::string_view>& entry(Kind kind) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> entries{{
      {"chordless_cycle",
       "The hyperedges {} form a chordless cycle through the vertices {}: no hyperedge cuts across "
       "it."},
      {"uncovered_clique",
       "Every two of the vertices {} lie together in one of {}, but no hyperedge holds them all."},
      {"beta_cycle",
       "The hyperedges {} form a β-cycle: each of the vertices {} lies in two neighbours on it, "
       "and in no other of them."},
      {"gamma_cycle",
       "The hyperedges {} form a ring, a γ-cycle: each of the vertices {} links two neighbours on "
       "it, and at most one also lies in a third."},
      {"berge_cycle", "The hyperedges {} and the vertices {} form a cycle in the incidence graph."},
      {"no_join_path",
       "No order of the hyperedges {} keeps the holders of each of the vertices {} together."},
      {"dual_chordless_cycle",
       "The hyperedges {} meet in a ring at the vertices {}, and those that are not neighbours are "
       "disjoint."},
      {"dual_uncovered_clique",
       "Every two of the hyperedges {} meet in one of the vertices {}, but no vertex lies in them "
       "all."},
  }};
  return entries.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::string_view class_id(Class of) { return entry(of).id; }
std::string_view class_phrase(Class of) { return entry(of).phrase; }
bool is_in(const Hypergraph& graph, Class of) { return entry(of).test(graph); }
Witness witness_for(const Hypergraph& graph, Class of) { return entry(of).witness(graph); }

Witness witness_given(const Hypergraph& graph, Class of,
                      const std::array<bool, all_classes.size()>& classes) {
  const auto is = [&](Class asked) { return classes.at(static_cast<std::size_t>(asked)); };
  if (is(of)) return witness_for(graph, of);
  switch (of) {
    case Class::alpha:
      return against_alpha(graph);
    case Class::hypertree:
      return against_hypertree(dual(graph));
    case Class::beta:
      return Obstruction{Kind::beta_cycle, minimal_cycle(graph, is_beta_acyclic)};
    case Class::gamma:
      return Obstruction{Kind::gamma_cycle, minimal_cycle(graph, is_gamma_acyclic)};
    case Class::interval:
      return Obstruction{Kind::no_join_path, is(Class::beta)
                                                 ? tucker_part(graph)
                                                 : minimal_cycle(graph, is_beta_acyclic)};
    default:
      return witness_for(graph, of);
  }
}

Obstruction as_obstruction(AlphaObstruction found) {
  const bool is_cycle = found.kind == AlphaObstruction::Kind::chordless_cycle;
  return {is_cycle ? Kind::chordless_cycle : Kind::uncovered_clique, std::move(found.part)};
}

std::string_view kind_id(Kind kind) { return entry(kind).first; }
Reason reason_for(Kind kind) { return {entry(kind).second, kind == Kind::uncovered_clique}; }

}  // namespace joinlab
