// Writes the Hypergraph Interchange Format, which is also JoinLab's save format.
#pragma once

#include <functional>

#include "joinlab/formats/annotations.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

/// The result is valid against HIF's schema: fields of the annotations that it forbids are left
/// out.
void write_hif(const NamedHypergraph& named, const Annotations& annotations,
               std::span<const EdgePair> tree, const std::function<void(std::string_view)>& write);

}  // namespace joinlab
