// The lines above sets or atoms, which are left out unless they seem to be more than a title.
#pragma once

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/notation/tokens.hpp"

namespace joinlab {

/// The first of these lines that may have been meant as a hyperedge, or null. One does if at least
/// `least_known` of its words are vertices, or all of them; if it has brackets; or if the lines
/// outnumber the hyperedges, or there is only one of those.
const Notation::Run* doubtful_title(const Notation& notation,
                                    const std::vector<Notation::Run>& titles, Collector& collected,
                                    std::size_t least_known);

/// What to say of it.
std::string left_out_as_title(const Notation& notation, const Notation::Run& title);

}  // namespace joinlab
