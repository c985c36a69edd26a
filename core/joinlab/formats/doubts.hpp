// Checks on a detected reading. Each adds a notice that names the likely cause.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

void add_doubts(const Sample& sample, Reading& reading);

/// For a list of numbers that hMETIS has refused with that error.
void doubt_header(std::string_view text, const ReadError& error, Reading& reading);

}  // namespace joinlab
