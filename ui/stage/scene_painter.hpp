// Puts a scene on the screen.
#pragma once

#include "lessons/model.hpp"
#include "scene/camera.hpp"
#include "widgets/painter.hpp"

namespace joinlab::ui {

/// Whatever shows one of the `lit` things gets a highlight. Returns whether links are faded for
/// being so many.
bool paint_scene(Painter& paint, const Scene& scene, const Camera& camera, const Rect& view,
                 const Things& lit);

/// For a thumbnail: with no text, badges or highlights.
void paint_outlines(Painter& paint, const Scene& scene, const Camera& camera, const Rect& view);

/// What the pointer is on in a box: a name in its text, or else the box's own thing.
Thing thing_in(const Box& box, Vec2 point);

}  // namespace joinlab::ui
