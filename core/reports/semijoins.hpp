// The semijoin program and the answer of whatever was read.
#pragma once

#include "database/answer.hpp"
#include "database/checked_program.hpp"
#include "sql/read.hpp"

namespace joinlab {

/// A hypergraph that is neither SQL nor a rule stands for the natural join of its hyperedges.
/// `root` may be empty. With `decomposes`, a cyclic query gets a table for each bag. Throws
/// sql::Unsound, OutsideClass, or std::invalid_argument for an unknown root.
database::CheckedProgram semijoin_program(const sql::Outcome& outcome, const std::string& root,
                                          bool decomposes);

/// What a file that the page has saved says as SQL or as a rule. Other files have none.
std::optional<sql::Outcome> saved_query(const sql::Outcome& outcome);

/// A file that the page has saved gives its SQL or its rule, with the edited rows. Only tables that
/// no SQL names get made-up rows. Throws database::NoAnswer, std::invalid_argument or ReadError.
database::Answer answer_of(const sql::Outcome& outcome);

/// An object with `columns`, `rows` and `notices`, and as `text` the CSV. With `has_numbers`, a
/// number is one in `rows` too, unless JSON cannot hold it exactly.
std::string answer_json(const database::Answer& answer, std::vector<std::string> notices,
                        bool has_numbers);

}  // namespace joinlab
