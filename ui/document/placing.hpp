// Where the vertices of a document stand. Each function leaves them far enough apart for outlines,
// but for twins at the very same place, which share a label.
#pragma once

#include "document/document.hpp"

namespace joinlab::ui {

IdMap<VertexId, Vec2> places_of(const Document& document);

/// The automatic layout. It depends on the hypergraph alone.
void arrange(Document& document, const Model& model);

/// Moves the `yielding` vertices, as little as it takes, out of the way of the others.
void give_way(Document& document, const Model& model, const std::vector<VertexId>& yielding);

/// From now on the vertices stay at these places, whatever the room.
void place_by_hand(Document& document, const IdMap<VertexId, Vec2>& places);

/// Carries over what text cannot say, by name: colours, other tools' fields, and places that were
/// chosen by hand.
void inherit(Document& document, const Document& earlier);

}  // namespace joinlab::ui
