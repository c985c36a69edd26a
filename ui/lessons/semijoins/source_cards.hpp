// The card of each table of a query, at each step.
#pragma once

#include "lessons/pictures/sheet_card.hpp"
#include "lessons/semijoins/shown_rows.hpp"

namespace joinlab::ui {

/// The columns that the semijoins and the filters use, and then others up to `most_columns`.
CardPlan plan_source_card(const Answering& answering, std::size_t source, std::size_t most_columns);

void add_source_card(Scene& scene, const Answering& answering, std::size_t source,
                     const CardPlan& plan, std::size_t step, Vec2 centre);

Level level_of(const Answering& answering, std::size_t source, std::size_t step);

/// "(3, c3, Tue)". Of a wide row, it has the first value on the card and those that the step tests.
std::string row_text(const Answering& answering, Thing row, std::size_t step);
/// "orders row 3: 3, c3, Tue", for those who cannot see it.
std::string row_name(const Answering& answering, Thing row);

/// The names that two sources share, as a label on the line between them.
Box separator_tag(const Answering& answering, std::size_t source, std::size_t other, bool is_lit);

}  // namespace joinlab::ui
