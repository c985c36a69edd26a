// What the lesson on semijoins says of a query with a head or with DISTINCT.
#pragma once

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// There is no result for a query that keeps duplicates, or whose head is unknown.
std::optional<bool> is_free_connex(const Answering& answering);

/// A space and a sentence on whether it is free-connex. Any other query gets nothing.
Rich free_connex_verdict(const Answering& answering);

/// For one of the joins of a query that projects early: the columns that it keeps, and why.
std::pair<Rich, Rich> projection_sentences(const Answering& answering, std::size_t join);

}  // namespace joinlab::ui
