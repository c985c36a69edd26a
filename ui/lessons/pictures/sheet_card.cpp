#include "lessons/pictures/sheet_card.hpp"

namespace joinlab::ui {
namespace {

constexpr Font value_font{15};
constexpr float line_height = 22;
constexpr float heading_height = 34;
constexpr float side = 11;
constexpr float column_gap = 13;
constexpr std::size_t longest_value = 16;

enum Piece : std::uint32_t { frame, title, count, rule, more_columns, more_rows, first_header };

ItemKey key_of(const CardLook& look, std::uint32_t piece) { return {Role::band, look.id, piece}; }

std::string more_columns_mark(const database::Rows& table, const CardPlan& plan) {
  const std::size_t hidden = table.columns.size() - plan.columns.size();
  return hidden == 0 ? "" : "+" + std::to_string(hidden);
}

std::string more_rows_line(double count) { return "… " + readable_count(count) + " more"; }

/// A value from beyond those that were measured may be wider than its column.
std::string fitted(const std::string& text, float width) {
  std::size_t characters = longest_value;
  while (characters > 2 && text_width(shortened(text, characters), value_font) > width + 4)
    --characters;
  return shortened(text, characters);
}

void add_row(Scene& scene, const database::Row& values, const CardPlan& plan, const CardLook& look,
             const CardRow& row, const Rect& line) {
  const std::uint32_t id = row.thing.exists()
                               ? row.thing.id
                               : (1U << 27) + look.id * 64 + static_cast<std::uint32_t>(row.row);
  const Color wash = row.level == Level::alarm ? palette::alarm_wash : palette::accent_wash;
  scene.boxes.push_back({.key = {Role::row, id},
                         .centre = line.centre(),
                         .size = line.grown({5, -1}).size(),
                         .radius = 3,
                         .fill = wash.faded(is_lit(row.level) ? 1 : 0),
                         .thing = row.thing,
                         .name = row.name});
  const Color ink = row.level == Level::alarm  ? palette::alarm
                    : row.level == Level::gone ? palette::line
                                               : palette::ink;
  Vec2 pen{line.min.x, line.centre().y};
  for (std::size_t at = 0; at < plan.columns.size(); ++at) {
    const database::Value& value = values[plan.columns[at]];
    const bool is_faint = value.kind == database::Value::Kind::null && ink == palette::ink;
    scene.boxes.push_back(text_at(
        {Role::value, id, static_cast<std::uint32_t>(plan.columns[at])}, pen,
        {fitted(value.shown(), plan.widths[at]), value_font, is_faint ? palette::muted : ink}));
    pen.x += plan.widths[at] + column_gap;
  }
  // It grows from the left as the row goes.
  const float struck = row.level == Level::alarm || row.level == Level::gone ? line.width() + 2 : 0;
  scene.boxes.push_back({.key = {Role::stub, id},
                         .centre = {line.min.x - 1 + struck / 2, pen.y + 0.5F},
                         .size = {struck, 1.3F},
                         .radius = 0,
                         .fill = ink.faded(struck > 0 ? 0.8F : 0)});
}

}  // namespace

CardPlan plan_card(const database::Rows& table, std::vector<std::size_t> columns,
                   std::size_t most_rows, float heading_width) {
  constexpr std::size_t most_measured = 300;
  const bool is_long = table.rows.size() > most_rows;
  CardPlan plan{std::move(columns), {}, is_long ? most_rows - 1 : table.rows.size()};
  float width = text_width(more_columns_mark(table, plan), card_font);
  if (width == 0) width = -column_gap;
  for (const std::size_t column : plan.columns) {
    float own =
        text_width(shortened(table.columns[column], longest_value + 4), {card_font.size, true});
    const std::size_t stride = table.rows.size() / most_measured + 1;
    for (std::size_t row = 0; row < table.rows.size(); row += stride)
      own = std::max(
          own, text_width(shortened(table.rows[row][column].shown(), longest_value), value_font));
    plan.widths.push_back(own);
    width += own + column_gap;
  }
  const float least =
      std::max(heading_width, is_long ? text_width(more_rows_line(999999), card_font) : 0);
  for (float& own : plan.widths)
    own += std::max(least - width, 0.0F) / static_cast<float>(plan.widths.size());
  const auto lines =
      static_cast<float>(1 + std::clamp<std::size_t>(table.rows.size(), 1, most_rows));
  plan.size = {std::max(width, least) + 2 * side, heading_height + lines * line_height + 9};
  return plan;
}

void add_card(Scene& scene, const database::Rows& table, const CardPlan& plan, const CardLook& look,
              Vec2 centre) {
  Box outer = card(key_of(look, frame), look.border, look.level);
  outer.fill = palette::paper;
  outer.centre = centre;
  outer.size = plan.size;
  Rect inside = outer.rect().grown({-side, -3});
  add_box(scene, std::move(outer), look.level);

  Rect heading = inside.take_top(heading_height - 3);
  const float middle = heading.centre().y + 1;
  if (look.chip) {
    scene.boxes.push_back(*look.chip);
    scene.boxes.back().centre = {heading.take_left(look.chip->size.x + 3).centre().x - 5, middle};
  }
  scene.boxes.push_back(text_at(key_of(look, title), {heading.min.x, middle},
                                {look.title, {card_font.size, !look.chip}}));
  scene.boxes.push_back(text_at(key_of(look, count),
                                {heading.max.x - look.count.width(card_font), middle},
                                {look.count, card_font, palette::muted}));

  const Rect names = inside.take_top(line_height);
  Vec2 pen{names.min.x, names.centre().y};
  for (std::size_t at = 0; at < plan.columns.size(); ++at) {
    const std::size_t column = plan.columns[at];
    const bool is_compared =
        std::count(look.lit_columns.begin(), look.lit_columns.end(), column) != 0;
    Box header = text_at(key_of(look, first_header + static_cast<std::uint32_t>(column)), pen,
                         {shortened(table.columns[column], longest_value + 4),
                          {card_font.size, is_compared},
                          is_compared ? palette::accent : palette::muted});
    if (column < look.vertices.size() && look.vertices[column].exists()) {
      header.key = {Role::vertex, look.vertices[column].id,
                    look.id * 2048 + static_cast<std::uint32_t>(column) + 1};
      header.thing = look.vertices[column];
      header.name = table.columns[column];
    }
    scene.boxes.push_back(std::move(header));
    pen.x += plan.widths[at] + column_gap;
  }
  scene.boxes.push_back(text_at(key_of(look, more_columns), pen,
                                {more_columns_mark(table, plan), card_font, palette::muted}));
  if (scene.boxes.back().lines[0].text.plain().empty()) scene.boxes.pop_back();
  scene.boxes.push_back({.key = key_of(look, rule),
                         .centre = {centre.x, names.max.y},
                         .size = {names.width() + 8, 1},
                         .radius = 0,
                         .fill = palette::border});

  inside.take_top(2);
  for (const CardRow& row : look.rows)
    add_row(scene, table.rows[row.row], plan, look, row, inside.take_top(line_height));
  if (look.more > 0 || look.rows.empty()) {
    scene.boxes.push_back(text_at(
        key_of(look, more_rows), {inside.min.x, inside.min.y + line_height / 2},
        {look.more > 0 ? more_rows_line(look.more) : look.if_empty, card_font, palette::muted}));
  }
}

}  // namespace joinlab::ui
