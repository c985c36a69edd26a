// What the lesson on semijoins says of the bags of a cyclic query.
#pragma once

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// The step that fills the bag, and the last one, on the sizes and their bounds.
void tell_bag(Step& step, const Answering& answering, std::size_t bag);
void tell_bounds(Step& step, const Answering& answering);

}  // namespace joinlab::ui
