// Standard output and standard error. Control characters in names are written as escapes, so a name
// can neither add a column nor steer the terminal.
#pragma once

#include <string>

#include "joinlab/hypergraph/names.hpp"

namespace joinlab::cli {

/// Buffered. These throw std::runtime_error if the output cannot be written.
void write(std::string_view text);
void write_name(std::string_view name);
void flush_output();

/// One line on standard error.
void tell(std::string_view message);

/// Writes pairs as they come: lines of two tab-separated names, or for "json" an array of arrays.
class PairWriter {
 public:
  PairWriter(const Names<EdgeId>& names, std::string_view format);

  void add(std::span<const EdgePair> pairs);
  void finish() const;

 private:
  const Names<EdgeId>& names_;
  bool json_;
  bool started_ = false;
};

}  // namespace joinlab::cli
