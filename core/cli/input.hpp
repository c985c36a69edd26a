// The hypergraph that a command works on, and its names.
#pragma once

#include <stdexcept>

#include "commands.hpp"
#include "joinlab/formats/reading.hpp"

namespace joinlab::cli {

/// Prints the reader's notices. An error names the file.
Reading read_input(const Options& options);

/// Throws std::invalid_argument for an unknown name.
EdgeId edge_named(const NamedHypergraph& named, const std::string& name);

/// The obstruction's sentence, with all of its names.
std::string reason_text(const NamedHypergraph& named, const Obstruction& obstruction);

/// Its message gives the obstruction.
class OutsideClass : public std::runtime_error {
 public:
  OutsideClass(const NamedHypergraph& named, Class lacking);
};

/// These throw OutsideClass.
JoinForest require_forest(const NamedHypergraph& named);
Pruning require_pruning(const NamedHypergraph& named);

}  // namespace joinlab::cli
