// Labels for names that are too long to draw.
#pragma once

#include <string>
#include <vector>

namespace joinlab::ui {

/// For distinct names, distinct labels. A name of up to 22 characters stays as it is; of a longer
/// one, the words that tell it from the others remain, with "…" for the rest.
std::vector<std::string> short_names(const std::vector<std::string>& names);

}  // namespace joinlab::ui
