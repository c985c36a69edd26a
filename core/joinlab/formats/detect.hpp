// Tells the format of a text by its content.
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Reads decoded text in the format that it most likely has. Where another is possible, a notice
/// says so and `Reading::other` names it. Throws ReadError.
Reading read_detected(std::string_view text);

/// The other ways in which decoded text can be read, each with a different result.
std::vector<Interpretation> other_readings(std::string_view text, const Reading& reading);

}  // namespace joinlab
