// Remarks that a step adds to a finished picture, wherever that has room for them.
#pragma once

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

/// The part of the plane that the camera shows of the scene, in that room.
Rect sight_of(const Scene& scene, Vec2 room);

/// A label goes where it covers no box and stays in sight, and if it can, crosses no other link.
/// The camera stays as it is. These return whether there was such a place.
bool add_label_on(Scene& scene, Box label, const Link& link, Vec2 room);
bool add_label_beside(Scene& scene, Box label, const Link& link, Vec2 room);
/// The label is a bold remark beside the box of the thing.
bool add_note_beside(Scene& scene, Thing thing, const Rich& text, Color color, Vec2 room);

/// The first box of the thing, or null.
const Box* box_of(const Scene& scene, Thing thing);

}  // namespace joinlab::ui
