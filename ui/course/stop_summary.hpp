// What a stop has taken from the screen, in words for the teacher who builds it.
#pragma once

#include "course/course.hpp"

namespace joinlab::ui {

/// A phrase for the lesson, one for the hypergraph, and one for each choice that is not the usual.
std::vector<std::string> summary_of(const Stop& stop);

}  // namespace joinlab::ui
