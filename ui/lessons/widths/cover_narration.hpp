// What the lesson on covers says, marks on the drawing and asks at each step.
#pragma once

#include "lessons/widths/cover_study.hpp"

namespace joinlab::ui {

Step cover_step(const CoverStudy& study, CoverStage stage);

/// No question depends on a search that may still be running.
std::optional<Question> cover_question(const CoverStudy& study, CoverStage stage);

}  // namespace joinlab::ui
