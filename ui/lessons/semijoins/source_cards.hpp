// The card of each table of a query, at each step.
#pragma once

#include "lessons/semijoins/answering.hpp"
#include "lessons/semijoins/sheet_card.hpp"

namespace joinlab::ui {

inline constexpr std::size_t most_card_rows = 7;

/// The columns that the semijoins and the filters use, and then others up to `most_columns`.
CardPlan plan_source_card(const Answering& answering, std::size_t source, std::size_t most_columns);

/// A long table shows the rows that go or have partners in this step, and then those that are left.
void add_source_card(Scene& scene, const Answering& answering, std::size_t source,
                     const CardPlan& plan, std::size_t step, Vec2 centre);

Level level_of(const Answering& answering, std::size_t source, std::size_t step);

/// "(3, c3, Tue)".
std::string row_text(const Answering& answering, Thing row);
/// "orders row 3: 3, c3, Tue", for those who cannot see it.
std::string row_name(const Answering& answering, Thing row);

/// The names that two sources share, as a label on the line between them.
Box separator_tag(const Answering& answering, std::size_t source, std::size_t other, bool is_lit);

}  // namespace joinlab::ui
