// The hypergraph that a command works on.
#pragma once

#include "commands.hpp"
#include "joinlab/formats/reading.hpp"
#include "reports/requirements.hpp"

namespace joinlab::cli {

/// Prints the reader's notices. An error names the file.
Reading read_input(const Options& options);

}  // namespace joinlab::cli
