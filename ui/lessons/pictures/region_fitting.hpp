// Places for the vertices of a drawing with regions, so that it fills a given room.
#pragma once

#include "lessons/pictures/folds.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {

/// The zoom at which a drawing with these places fits the room, guessed without tracing it.
float zoom_with(const Model& model, const IdMap<VertexId, Vec2>& places, Vec2 room);

/// What `places_for_room` can be expected to reach.
Fit region_fit(const Model& model, const IdMap<VertexId, Vec2>& usual, Vec2 room);

/// The `usual` places if they read well there, or if there are too many to do better. Where the
/// room is short and they may, twins get the same place.
IdMap<VertexId, Vec2> places_for_room(const Model& model, const IdMap<VertexId, Vec2>& usual,
                                      Vec2 room, bool may_fold);

/// Gives each of the twins that share a place one of its own, close by. See `free_place` for
/// `within`.
IdMap<VertexId, Vec2> unfolded(const Model& model, IdMap<VertexId, Vec2> places,
                               const Rect& within = {});

/// For places that were chosen by hand. If they leave much of the room empty, they are spread over
/// it and unfolded, provided that the names can still be read.
IdMap<VertexId, Vec2> unfolded_if_roomy(const Model& model, const IdMap<VertexId, Vec2>& places,
                                        Vec2 room);

}  // namespace joinlab::ui
