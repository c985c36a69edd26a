// The tables of a database as cards, with the number that sets its size above them.
#pragma once

#include "lessons/pictures/ledger.hpp"
#include "lessons/widths/hard_databases.hpp"

namespace joinlab::ui {

/// A card shows so many rows, and needs one more to know that there are others.
inline constexpr std::size_t sampled_rows = 10;

/// Without `shows_join`, the cards of the joins keep their room. Of many tables, only the first are
/// shown.
Scene draw_database(const Model& model, const HardDatabase& database, bool shows_join,
                    const LedgerCell& size, Vec2 room);

}  // namespace joinlab::ui
