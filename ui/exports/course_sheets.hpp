// A course to print: each task so that it can be done on paper, or its solution.
#pragma once

#include "course/course.hpp"
#include "course/platform.hpp"
#include "exports/sheet_page.hpp"

namespace joinlab::ui {

/// A section for each stop. Throws as `open_stop` does.
std::string course_sheet(Sheet sheet, const Course& course, const Platform& platform);

}  // namespace joinlab::ui
