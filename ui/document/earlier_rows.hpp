// The rows on which release 0.1 ran the lesson on semijoins. It took a rule for the natural join of
// its hyperedges, and of a script it ran only CREATE and INSERT.
#pragma once

#include "document/reading.hpp"
#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// Whether the lesson may have had other rows or other steps.
bool had_other_rows(const ReadDocument& read);

/// It kept edited rows for each atom of a rule, by variable. They become the rows of its relation.
void gather_rows_of_atoms(Document& document);

/// The step that shows what that step of a rule's natural join showed. `rows` are as it saved them.
std::size_t step_for_rule(const RunInput& input, const Answering& answering, std::size_t step,
                          database::GivenRows rows);

}  // namespace joinlab::ui
