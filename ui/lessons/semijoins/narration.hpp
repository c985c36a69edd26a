// What the lesson on semijoins says and asks at each step.
#pragma once

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// Sets the line and the sentence.
void narrate(Step& step, const Answering& answering, std::size_t index);

/// Which rows go in the statement that this step starts to carry out. Nothing where some of the
/// rows that decide it are out of sight.
std::optional<Question> rows_question(const Answering& answering, std::size_t index);

}  // namespace joinlab::ui
