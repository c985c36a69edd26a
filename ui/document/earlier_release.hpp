// What release 0.1 made of a text. Courses, links and hand-ins that it stored depend on that.
#pragma once

#include "document/reading.hpp"

namespace joinlab::ui {

/// For the text of a course or a hand-in. If no grammar accounts for all of it, it is read as far
/// as one goes, as it was then. Throws ReadError.
ReadDocument read_stored_text(std::string_view text, const std::optional<Interpretation>& as);

/// Whether the text has one of the spellings that release 0.1 read as another hypergraph.
bool was_misread(std::string_view text, const std::optional<Interpretation>& as);

}  // namespace joinlab::ui
