// A table of numbers as a picture, with a row for each hyperedge or each width. A number can have
// buttons to lower and to raise it.
#pragma once

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

/// A number that the student sets. Its values are `option`s of the lesson's own.
struct Stepper {
  Thing thing;
  /// Such as "the weight of R".
  std::string name;
  /// At the end of its range, there is none.
  Thing lower;
  Thing higher;
};

struct LedgerCell {
  Rich text;
  std::optional<Stepper> stepper;
};

struct Ledger {
  struct Row {
    /// It starts with this box, or else with the first of its cells.
    std::optional<Box> chip;
    std::vector<LedgerCell> cells;
    bool is_lit = false;
  };

  /// One for each cell of a row.
  std::vector<std::string> headings;
  std::vector<Row> rows;
  /// A line below the rows.
  Rich sum;
};

/// A long table goes on in further columns, as far as that suits the room.
Scene draw_ledger(const Ledger& ledger, Vec2 room);

/// The text between its buttons. `id` tells its items from others.
void add_stepped(Scene& scene, std::uint32_t id, const LedgerCell& cell, const Rect& place);
float width_of(const LedgerCell& cell);

}  // namespace joinlab::ui
