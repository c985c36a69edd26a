// The two JSON formats: `hif`, the Hypergraph Interchange Format, and plain `json` lists. See
// docs/formats.md. All of these require decoded text, and the readers throw ReadError.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

bool looks_like_json(std::string_view text);

/// For either format.
Guess guess_json(const Sample& sample);

/// Takes either format.
Reading read_any_json(std::string_view text);
Reading read_hif(std::string_view text);
Reading read_json(std::string_view text);

}  // namespace joinlab
