// The hypergraph that a command works on.
#pragma once

#include "commands.hpp"
#include "reports/requirements.hpp"
#include "sql/read.hpp"

namespace joinlab::cli {

/// Whether the command also works on the vertices that lie in no hyperedge.
enum class Use { hyperedges, every_vertex };

/// Prints the reader's notices. An error names the file.
sql::Outcome read_any_input(const Options& options, Use use = Use::hyperedges);

inline Reading read_input(const Options& options, Use use = Use::hyperedges) {
  return read_any_input(options, use).reading;
}

}  // namespace joinlab::cli
