#include "support/naive_classes.hpp"

#include <algorithm>
#include <bit>
#include <string>

#include "support/naive.hpp"
#include "support/witnesses.hpp"

namespace joinlab::test {
namespace {

using Kind = Obstruction::Kind;

Hypergraph turned(const Hypergraph& graph) {
  std::vector<std::vector<std::uint32_t>> sets(graph.vertex_count());
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge)) sets[raw(vertex)].push_back(raw(edge));
  }
  return Hypergraph::of(sets);
}

bool every_choice_is_acyclic(const std::vector<Mask>& family) {
  for (std::uint32_t choice = 0; choice < 1U << family.size(); ++choice) {
    std::vector<Mask> chosen;
    for (std::size_t at = 0; at < family.size(); ++at) {
      if ((choice >> at & 1U) != 0) chosen.push_back(family[at]);
    }
    if (!naive_alpha(chosen)) return false;
  }
  return true;
}

/// Tries every order, and drops one as soon as it leaves behind a vertex that a later set needs.
bool has_join_path(const std::vector<Mask>& rest, Mask open = 0) {
  Mask needed = 0;
  for (const Mask mask : rest) needed |= mask;
  for (std::size_t at = 0; at < rest.size(); ++at) {
    if (!is_subset(open & needed, rest[at])) continue;
    if (std::find(rest.begin(), rest.end(), rest[at]) != rest.begin() + static_cast<long>(at))
      continue;
    std::vector<Mask> others = rest;
    others.erase(others.begin() + static_cast<long>(at));
    if (has_join_path(others, rest[at])) return true;
  }
  return rest.empty();
}

bool incidences_form_forest(const Hypergraph& graph) {
  std::vector<Mask> trees;
  for (const Mask mask : masks_of(graph)) {
    Mask merged = mask;
    for (Mask& tree : trees) {
      if (std::popcount(tree & mask) > 1) return false;
      if ((tree & mask) != 0) merged |= std::exchange(tree, 0);
    }
    trees.push_back(merged);
  }
  return true;
}

template <class Id, class Lists>
bool lists_each_once(std::vector<Id> ids, IdRange<Id> all, Lists lists) {
  std::vector<Id> expected;
  for (const Id id : all) {
    if (!lists(id).empty()) expected.push_back(id);
  }
  std::sort(ids.begin(), ids.end());
  return ids == expected;
}

bool lists_all_edges(const Hypergraph& graph, const std::vector<EdgeId>& edges) {
  return lists_each_once(edges, graph.edges(), [&](EdgeId edge) { return graph.members(edge); });
}

bool is_join_path(const Hypergraph& graph, const JoinPath& path) {
  Mask seen = 0;
  Mask last = 0;
  for (const EdgeId edge : path.order) {
    const Mask mask = mask_of(graph.members(edge));
    if (!is_subset(mask & seen, last)) return false;
    seen |= last = mask;
  }
  return lists_all_edges(graph, path.order);
}

bool is_minimal_without_path(const Hypergraph& graph, const Part& part) {
  const auto has_path_without = [&](Mask vertex, EdgeId dropped) {
    std::vector<Mask> family;
    for (const EdgeId edge : part.edges) {
      if (edge != dropped)
        family.push_back(mask_of(graph.members(edge)) & mask_of(part.vertices) & ~vertex);
    }
    return has_join_path(family);
  };
  return !has_path_without(0, none<EdgeId>) &&
         std::all_of(part.edges.begin(), part.edges.end(),
                     [&](EdgeId edge) { return has_path_without(0, edge); }) &&
         std::all_of(part.vertices.begin(), part.vertices.end(), [&](VertexId vertex) {
           return has_path_without(Mask{1} << raw(vertex), none<EdgeId>);
         });
}

bool is_berge_cycle(const Hypergraph& graph, const Part& cycle) {
  const std::size_t size = cycle.edges.size();
  if (size < 2 || cycle.vertices.size() != size) return false;
  for (std::size_t at = 0; at < size; ++at) {
    const VertexId vertex = cycle.vertices[at];
    if (!graph.holds(cycle.edges[at], vertex) || !graph.holds(cycle.edges[(at + 1) % size], vertex))
      return false;
  }
  return std::set(cycle.edges.begin(), cycle.edges.end()).size() == size &&
         std::set(cycle.vertices.begin(), cycle.vertices.end()).size() == size;
}

bool keeps_out(const Hypergraph& graph, Class of, const Obstruction& found) {
  const auto as_alpha = [&](const Hypergraph& where, const Part& part, Kind cycle, Kind clique) {
    const auto kind = found.kind == cycle ? AlphaObstruction::Kind::chordless_cycle
                                          : AlphaObstruction::Kind::uncovered_clique;
    return (found.kind == cycle || found.kind == clique) && is_obstruction(where, {kind, part});
  };
  const Part& part = found.part;
  switch (of) {
    case Class::alpha:
      return as_alpha(graph, part, Kind::chordless_cycle, Kind::uncovered_clique);
    case Class::beta:
      return found.kind == Kind::beta_cycle && is_cycle(graph, part, false);
    case Class::gamma:
      return found.kind == Kind::gamma_cycle && is_cycle(graph, part, true);
    case Class::berge:
      return found.kind == Kind::berge_cycle && is_berge_cycle(graph, part);
    case Class::interval:
      return found.kind == Kind::no_join_path && is_minimal_without_path(graph, part);
    case Class::hypertree:
      Part in_dual;
      for (const EdgeId edge : part.edges) in_dual.vertices.push_back(VertexId{raw(edge)});
      for (const VertexId vertex : part.vertices) in_dual.edges.push_back(EdgeId{raw(vertex)});
      return as_alpha(turned(graph), in_dual, Kind::dual_chordless_cycle,
                      Kind::dual_uncovered_clique);
  }
  return false;
}

bool has_only_pendants(const Pruning& pruning) {
  return std::none_of(pruning.removals.begin(), pruning.removals.end(),
                      [](const PruningStep& step) {
                        return std::holds_alternative<pruning_event::TwinVertex>(step) ||
                               std::holds_alternative<pruning_event::TwinEdge>(step);
                      });
}

}  // namespace

bool naive_is_in(const Hypergraph& graph, Class of) {
  switch (of) {
    case Class::alpha:
      return naive_alpha(masks_of(graph));
    case Class::beta:
      return every_choice_is_acyclic(masks_of(graph));
    case Class::gamma:
      return naive_gamma(graph);
    case Class::berge:
      return incidences_form_forest(graph);
    case Class::interval:
      return has_join_path(masks_of(graph));
    case Class::hypertree:
      return naive_alpha(masks_of(turned(graph)));
  }
  return false;
}

bool proves(const Hypergraph& graph, Class of, const Witness& witness) {
  return match(
      witness,
      [&](const JoinForest& forest) { return of == Class::alpha && is_join_forest(graph, forest); },
      [&](const GammaFreeOrder& found) {
        return of == Class::beta && is_doubly_lexical(graph, found.order) &&
               !has_gamma_pattern(graph, found.order);
      },
      [&](const Pruning& pruning) {
        return (of == Class::gamma || (of == Class::berge && has_only_pendants(pruning))) &&
               is_pruning_sequence(graph, pruning.removals);
      },
      [&](const JoinPath& path) { return of == Class::interval && is_join_path(graph, path); },
      [&](const HostForest& host) {
        Pairs edges;
        for (const auto& [a, b] : host.edges) edges.emplace_back(EdgeId{raw(a)}, EdgeId{raw(b)});
        return of == Class::hypertree && is_join_forest(turned(graph), edges);
      },
      [&](const Obstruction& found) { return keeps_out(graph, of, found); });
}

bool is_doubly_lexical(const Hypergraph& graph, const Part& order) {
  std::vector<std::string> rows(order.vertices.size());
  std::vector<std::string> columns(order.edges.size());
  for (std::size_t row = rows.size(); row-- > 0;) {
    for (std::size_t column = columns.size(); column-- > 0;) {
      const char entry = graph.holds(order.edges[column], order.vertices[row]) ? '1' : '0';
      rows[row] += entry;
      columns[column] += entry;
    }
  }
  return std::is_sorted(rows.begin(), rows.end()) &&
         std::is_sorted(columns.begin(), columns.end()) && lists_all_edges(graph, order.edges) &&
         lists_each_once(order.vertices, graph.vertices(),
                         [&](VertexId at) { return graph.holders(at); });
}

bool has_gamma_pattern(const Hypergraph& graph, const Part& order) {
  for (std::size_t right = 0; right < order.edges.size(); ++right) {
    for (std::size_t left = 0; left < right; ++left) {
      bool has_top = false;
      for (const VertexId row : order.vertices) {
        if (!graph.holds(order.edges[left], row)) continue;
        if (has_top && !graph.holds(order.edges[right], row)) return true;
        has_top = graph.holds(order.edges[right], row);
      }
    }
  }
  return false;
}

}  // namespace joinlab::test
