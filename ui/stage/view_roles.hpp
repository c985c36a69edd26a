// Which view a step is about, and which views have nothing to do.
#pragma once

#include "stage/stage_parts.hpp"

namespace joinlab::ui {

/// These are `Step::subject` and `Step::idle`, with the defaults filled in.
struct ViewRoles {
  std::string_view subject;
  std::array<std::string_view, 2> idle;
};

ViewRoles view_roles(const StageParts& parts);

}  // namespace joinlab::ui
