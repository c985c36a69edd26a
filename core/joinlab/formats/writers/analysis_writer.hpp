// The classes and counts as JSON, the same for the command and the page.
#pragma once

#include <string>

#include "joinlab/analysis/analysis.hpp"

namespace joinlab {

/// One object on one line, as docs/command.md describes it.
std::string analysis_json(const Analysis& analysis);

}  // namespace joinlab
