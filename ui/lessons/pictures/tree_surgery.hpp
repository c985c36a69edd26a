// What an argument about a join tree draws on its picture: a cut edge, a new edge, and the subtree
// of a vertex. All of these take a scene of `TreePicture`.
#pragma once

#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {

/// Dashes the edge above the child, and marks it as cut.
void cut_edge_above(Scene& scene, EdgeId child, Color color, Vec2 room);

/// An edge that the drawn tree does not have, with what its ends share.
void add_new_edge(Scene& scene, const Model& model, EdgePair ends, Vec2 room);

/// Rings the holders of the vertex, and underlays the drawn edges between them, but for cut ones.
/// Subtrees on higher layers lie round those on lower ones, and must be added after them. In a
/// transparent colour, it only gives the next step's subtree a place to glide from.
void add_subtree(Scene& scene, const Hypergraph& graph, VertexId vertex, Color color,
                 std::uint32_t layer = 0);

}  // namespace joinlab::ui
