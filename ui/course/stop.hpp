// A stop of a course as plain data, and what it does to the workbench. docs/courses.md has the
// fields.
#pragma once

#include "editor/workbench.hpp"

namespace joinlab::ui {

using Fields = std::map<std::string, std::string>;

struct Stop {
  std::string title;
  std::vector<std::string> paragraphs;
  Fields fields;
};

struct Student {
  /// Seeds an instance of their own. Empty for the teacher's.
  std::string seed;
  /// What they have done at the stop, as `work_at_stop` gave it.
  Fields work;
  bool is_graded = false;
};

/// "" if it is missing.
const std::string& field(const Fields& fields, const std::string& key);

/// A stop that opens the current document and lesson, from the current step on.
Fields stop_here(const Workbench& bench);

/// Throws std::invalid_argument or ReadError for a field that makes no sense.
void open_stop(Workbench& bench, const Fields& stop, const Student& student = {});

/// The answers, links or drawing at the stop that is being visited.
Fields work_at_stop(const Workbench& bench);

}  // namespace joinlab::ui
