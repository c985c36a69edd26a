// A hypergraph of a student's own, in place of the teacher's.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// The challenges on the drawing start from the same hypergraph for all.
bool takes_instances(const Lesson& lesson);

/// About as large as the teacher's, and of a class on which the lesson runs. Hand-ins are marked by
/// making it again, so what it gives for a seed is part of their format.
NamedHypergraph own_instance(const Lesson& lesson, const Model& teachers, std::string_view seed);

}  // namespace joinlab::ui
