// One label for several twins, and the list that it opens into.
#pragma once

#include "scene/scene.hpp"

namespace joinlab::ui {

/// "c_name +2", in the look of `twins[lead]`. It has that size if `more` is all the others.
Vec2 fold_size(const std::vector<Box>& twins);
Box fold_of(std::vector<Box> twins, std::size_t lead, std::size_t more);

/// Turns the label to that one of its twins, if it has it.
void lead_with(Box& fold, Thing thing);

/// A plate and then a box for each twin, at the side of the fold where they cover least of the
/// scene and keep within `room`. With `must_be_clear`, nothing if they would cover a name.
std::vector<Box> callout_of(const Box& fold, const Scene& scene, const Rect& room,
                            bool must_be_clear);

}  // namespace joinlab::ui
