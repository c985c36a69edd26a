#include "lessons/widths/width_table.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/graphs/bags.hpp"
#include "lessons/widths/figures.hpp"

namespace joinlab::ui {

Bounds treewidth_bounds(const Hypergraph& graph) {
  constexpr std::size_t most_vertices = 300;
  if (graph.vertex_count() <= most_vertices) {
    const Bags found = bags(adjacency_of(graph));
    return {Fraction::of_count(found.lower_bound.width),
            Fraction::of_count(found.decomposition.width())};
  }
  std::size_t largest = 1;
  for (const EdgeId edge : graph.edges()) largest = std::max(largest, graph.members(edge).size());
  return {Fraction::of_count(largest - 1),
          Fraction::of_count(is_alpha_acyclic(graph) ? largest - 1 : graph.vertex_count() - 1)};
}

Ledger width_table(const Bounds& treewidth, const Widths& widths, WidthKind last_shown,
                   const std::set<WidthKind>& lit) {
  Ledger table{{"width", "", "a bag costs"}};
  const auto add = [&](WidthKind kind, const char* name, const Bounds& bounds, const char* cost) {
    table.rows.push_back({{},
                          {{name},
                           {Rich(kind <= last_shown ? figure(bounds) : "…").in_bold()},
                           {Rich(cost).in_color(palette::muted)}},
                          lit.contains(kind)});
  };
  add(WidthKind::treewidth, "Treewidth", treewidth, "its vertices, less 1");
  add(WidthKind::hypertree, "Hypertree", widths.hypertree.bounds, "a special cover");
  add(WidthKind::generalized, "Generalized", widths.generalized.bounds, "any cover");
  add(WidthKind::fractional, "Fractional", widths.fractional.bounds, "a fractional cover");
  return table;
}

}  // namespace joinlab::ui
