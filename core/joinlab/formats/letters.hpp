// The `letters` format of textbooks: ABC, CDE, EFA. See docs/formats.md.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

enum class Likelihood { no, less, more };

/// Whether decoded text could be this, and if so whether that is likelier than a `list`.
Likelihood likelihood_of_letters(std::string_view text);

/// The same for a hypergraph whose hyperedges are one word each, as in `R(AB), S(BC)`, or which
/// is one hyperedge of such words.
Likelihood likelihood_of_letters(const NamedHypergraph& words);
Guess guess_letters(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_letters(std::string_view text);

}  // namespace joinlab
