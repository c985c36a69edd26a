#include "joinlab/widths/widths.hpp"

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/widths/generalized_width.hpp"
#include "joinlab/widths/hypertree_width.hpp"

namespace joinlab {
namespace {

void raise_lower(Bounds& bounds, const Fraction& lower) {
  bounds.lower = std::max(bounds.lower, lower);
}

void take_if_narrower(Width& width, const Hypertree& tree) {
  if (const Fraction other = tree.width(); other < width.bounds.upper)
    width = {{width.bounds.lower, other}, tree};
}

void share_bounds(Widths& widths, const Hypergraph& graph) {
  const auto one_bag = [&](const Cover& cover) {
    return Hypertree{{{Hypertree::no_parent, analysed_part(graph).vertices, cover.weights}}};
  };
  take_if_narrower(widths.hypertree, one_bag(widths.cover));
  take_if_narrower(widths.generalized, widths.hypertree.tree);
  take_if_narrower(widths.fractional, one_bag(widths.fractional_cover));
  take_if_narrower(widths.fractional, widths.generalized.tree);
  raise_lower(widths.generalized.bounds, widths.fractional.bounds.lower.rounded_up());
  raise_lower(widths.hypertree.bounds, widths.generalized.bounds.lower);
}

}  // namespace

Widths widths_of(const Hypergraph& graph, Budget for_covers, Budget for_widths) {
  const auto run = [&](auto search, Budget own) { return search(graph, own); };
  Widths widths{run(least_cover, for_covers), run(least_fractional_cover, for_covers),
                run(hypertree_width, for_widths)};
  // Only an α-acyclic hypergraph has the width 1, so a small one settles others.
  const Fraction& known = widths.hypertree.bounds.upper;
  widths.generalized = known <= 2 ? widths.hypertree : run(generalized_hypertree_width, for_widths);
  widths.fractional = known <= 1 ? widths.hypertree : run(fractional_hypertree_width, for_widths);
  share_bounds(widths, graph);
  return widths;
}

}  // namespace joinlab
