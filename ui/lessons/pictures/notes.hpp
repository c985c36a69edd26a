// Remarks that a step adds to a finished picture, wherever that has room for them.
#pragma once

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

/// The part of the plane that the camera shows of the scene, in that room.
Rect sight_of(const Scene& scene, Vec2 room);

/// Puts the label at the first of the centres at which it covers no box and stays in sight, and if
/// it can, crosses no link. The camera stays as it is. Returns whether there was such a place.
bool add_label_at(Scene& scene, Box label, const std::vector<Vec2>& centres, Vec2 room);

/// A bold remark beside the box of a thing. Returns whether there was room for it.
bool add_note_beside(Scene& scene, Thing thing, const Rich& text, Color color, Vec2 room);

/// The first box of the thing, or null.
const Box* box_of(const Scene& scene, Thing thing);

}  // namespace joinlab::ui
