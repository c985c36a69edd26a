// What a request needs of a hypergraph, and errors that say in its own names what is lacking.
#pragma once

#include <stdexcept>

#include "joinlab/analysis/classes.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

/// Throws std::invalid_argument for an unknown name.
EdgeId edge_named(const NamedHypergraph& named, const std::string& name);

/// The obstruction's sentence, with all of its names.
std::string reason_text(const NamedHypergraph& named, const Obstruction& obstruction);

/// Its message gives the obstruction.
class OutsideClass : public std::runtime_error {
 public:
  OutsideClass(const NamedHypergraph& named, Class of);

  Class lacking;
};

class NotChordal : public std::runtime_error {
 public:
  NotChordal(const NamedHypergraph& named, const std::vector<VertexId>& chordless_cycle);

  std::vector<std::string> cycle;
};

/// These throw OutsideClass.
JoinForest require_forest(const NamedHypergraph& named);
Pruning require_pruning(const NamedHypergraph& named);

}  // namespace joinlab
