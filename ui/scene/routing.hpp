// Curves between boxes that keep clear of the other boxes.
#pragma once

#include "scene/graph_layout.hpp"
#include "scene/scene.hpp"

namespace joinlab::ui {

/// From rim to rim, and round any of the `others` that a straight line would run through. Of
/// several ways round, it takes one within `frame`, unless that is empty.
Curve route(const Box& from, const Box& to, const std::vector<Rect>& others,
            const Rect& frame = {});

/// The same round the boxes of a scene, but between close neighbours it bows out where the frame
/// has room, so that it is long enough to be seen.
Curve route_visibly(const Box& from, const Box& to, const Scene& scene, const Rect& frame);

/// From the right end of one box to that of the other, round all that stand between them.
Curve route_on_right(const Box& from, const Box& to, const std::vector<Rect>& others);

/// A curve for each edge of a graph of boxes. In a large graph they do not look for a way round the
/// boxes.
std::vector<Curve> route_all(const std::vector<Box>& boxes, const BoxGraph& graph,
                             const Rect& frame = {});

}  // namespace joinlab::ui
