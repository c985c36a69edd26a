// Standard output and standard error. Control characters in names are written as escapes, so a name
// can neither add a column nor steer the terminal.
#pragma once

#include <string>

#include "joinlab/formats/writers/graph_writer.hpp"

namespace joinlab::cli {

/// Buffered. These throw std::runtime_error if the output cannot be written.
void write(std::string_view text);
void write_name(std::string_view name);
void flush_output();

/// One line on standard error.
void tell(std::string_view message);

/// For the value of --to; any other than json, dot and graphml gives tsv.
GraphWriter graph_writer(const NamedHypergraph& named, std::string_view format, bool directed);

}  // namespace joinlab::cli
