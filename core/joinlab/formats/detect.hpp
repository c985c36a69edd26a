// Tells the format of a text by its content, as the table of formats has it.
#pragma once

#include "joinlab/formats/source.hpp"

namespace joinlab {

/// Reads it in the surest format whose grammar accounts for all of it. Where another fits too, a
/// notice says so and `Reading::other` names it. Throws NoFormatFits, or the ReadError of a format
/// that the text declares.
Reading read_detected(const Source& source, bool swapped = false);

/// The other ways in which the bytes can be read, each with a different result.
std::vector<Interpretation> other_readings(std::string_view bytes, const Reading& reading);

}  // namespace joinlab
