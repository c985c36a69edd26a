// The treewidth and the three hypertree widths, side by side.
#pragma once

#include "lessons/pictures/ledger.hpp"

namespace joinlab::ui {

/// In the order of the table.
enum class WidthKind : std::uint8_t { treewidth, hypertree, generalized, fractional };

/// From the bags of `least_fill` and their lower bound. A large hypergraph gets only the bounds
/// that its largest hyperedge and its number of vertices give.
Bounds treewidth_bounds(const Hypergraph& graph);

/// The rows up to `last_shown` have their values, and those in `lit` stand out.
Ledger width_table(const Bounds& treewidth, const Widths& widths, WidthKind last_shown,
                   const std::set<WidthKind>& lit);

}  // namespace joinlab::ui
