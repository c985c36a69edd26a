// A table as a card: a heading, the names of its columns, and some of its rows.
#pragma once

#include "database/rows.hpp"
#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

/// The same at every step, so that nothing jumps.
struct CardPlan {
  std::vector<std::size_t> columns;
  std::vector<float> widths;
  std::size_t most_rows = 0;
  Vec2 size;
};

/// A line beyond `most_rows` counts the rest, and so does a mark beyond the columns.
CardPlan plan_card(const database::Rows& table, std::vector<std::size_t> columns,
                   std::size_t most_rows, float heading_width);

struct CardRow {
  /// `strong` has a partner, and `alarm` goes in this step.
  Level level;
  std::size_t row;
  Thing thing;
  std::string name;
};

struct CardLook {
  /// Tells its items from those of other cards.
  std::uint32_t id;
  /// At the left of the heading, with `title` after it and `count` at the right.
  std::optional<Box> chip;
  Rich title;
  Rich count;
  Color border = palette::line;
  Level level = Level::normal;
  /// By column, as far as they have one.
  Things vertices;
  std::vector<std::size_t> lit_columns;
  std::vector<CardRow> rows;
  /// Rows that are not shown.
  double more = 0;
  const char* if_empty = "no rows";
};

/// A cell of a row with a thing has the key {Role::value, that thing's id, its column}.
void add_card(Scene& scene, const database::Rows& table, const CardPlan& plan, const CardLook& look,
              Vec2 centre);

}  // namespace joinlab::ui
