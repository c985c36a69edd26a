// Makes a sprawling layout small enough to read, and keeps its boxes apart.
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Takes the slow bends out of a strip that lies along x, so that it can be folded tightly.
void straighten(std::vector<Vec2>& centres);

/// Bends a long strip, which lies along x, into rows that fill a box of the given width to height.
void fold(const BoxGraph& graph, float aspect, std::vector<Vec2>& centres);

/// Presses the layout towards the size of `room`. Edges keep their length, so branches curl up.
void squeeze(const BoxGraph& graph, Vec2 room, std::vector<Vec2>& centres);

/// Moves boxes until there is at least `gap` between any two.
void remove_overlaps(const std::vector<Vec2>& sizes, float gap, std::vector<Vec2>& centres);

}  // namespace joinlab::ui
