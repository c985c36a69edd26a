// The semijoin program of whatever was read.
#pragma once

#include "sql/read.hpp"

namespace joinlab {

/// A hypergraph that is no SQL stands for the natural join of its hyperedges. `root` may be empty.
/// Throws sql::Unsound, OutsideClass, or std::invalid_argument for an unknown root.
std::string semijoin_program(const sql::Outcome& outcome, const std::string& root);

}  // namespace joinlab
