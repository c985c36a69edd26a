// The Hypergraph Interchange Format, with what other tools and JoinLab itself keep in it.
#pragma once

#include "joinlab/formats/json_text.hpp"
#include "joinlab/formats/reading.hpp"

namespace joinlab {

bool looks_like_hif(const JsonText& json);

/// A fault that does not touch the hypergraph gets a notice. Throws ReadError for the others, and
/// for a file that a newer JoinLab saved.
Reading hif_reading(const JsonText& json);

}  // namespace joinlab
