// Which rows of a table are on its card in a step.
#pragma once

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

inline constexpr std::size_t most_card_rows = 7;

/// Ascending. A long table shows some rows that go and some that stay, and the table that it is
/// compared with shows the partners of those.
std::vector<std::size_t> shown_rows(const Answering& answering, std::size_t source,
                                    std::size_t step);

/// Whether the cards tell the fate of each row that they show of the step's own table. Requires a
/// step with an effect.
bool shows_all_partners(const Answering& answering, std::size_t step);

}  // namespace joinlab::ui
