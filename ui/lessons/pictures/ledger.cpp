#include "lessons/pictures/ledger.hpp"

#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

constexpr Font number_font{16};
constexpr float ledger_line = 32;
constexpr float button_side = 24;
constexpr float cell_gap = 18;
constexpr float block_gap = 26;

/// The buttons of a column stay in their places while the numbers between them change.
constexpr float least_stepped_width = 40;

}  // namespace

float width_of(const LedgerCell& cell) {
  const float text = cell.text.width(number_font);
  return cell.stepper ? std::max(text, least_stepped_width) + 2 * (button_side + 6) : text;
}

void add_stepped(Scene& scene, std::uint32_t id, const LedgerCell& cell, const Rect& place) {
  const float left =
      cell.stepper ? place.centre().x - cell.text.width(number_font) / 2 : place.min.x;
  scene.boxes.push_back(
      text_at({Role::cell, id}, {left, place.centre().y}, {cell.text, number_font}));
  if (!cell.stepper) return;
  const Stepper& stepper = *cell.stepper;
  for (const bool raises : {false, true}) {
    const Thing value = raises ? stepper.higher : stepper.lower;
    scene.boxes.push_back(
        {.key = {Role::cell, id, raises ? 2U : 1U},
         .centre = {raises ? place.max.x - button_side / 2 : place.min.x + button_side / 2,
                    place.centre().y},
         .size = {button_side, button_side},
         .radius = 6,
         .fill = value.exists() ? palette::accent_wash : palette::page,
         .lines = {{raises ? "+" : "−",
                    {16, true},
                    value.exists() ? palette::accent : palette::faint}},
         .name = (raises ? "Raise " : "Lower ") + stepper.name,
         .setting = std::pair(stepper.thing, value)});
  }
}

Scene draw_ledger(const Ledger& ledger, Vec2 room) {
  float chips = 0;
  std::vector<float> widths;
  widths.reserve(ledger.headings.size());
  for (const std::string& heading : ledger.headings)
    widths.push_back(text_width(heading, card_font));
  for (const Ledger::Row& row : ledger.rows) {
    if (row.chip) chips = std::max(chips, row.chip->size.x + cell_gap);
    for (std::size_t at = 0; at < row.cells.size(); ++at)
      widths[at] = std::max(widths[at], width_of(row.cells[at]));
  }
  float block = chips - cell_gap;
  for (const float width : widths) block += width + cell_gap;
  const auto zoom_with = [&](std::size_t blocks) {
    const std::size_t lines = (ledger.rows.size() + blocks - 1) / blocks + 2;
    return fit_zoom(
        {static_cast<float>(blocks) * (block + block_gap), static_cast<float>(lines) * ledger_line},
        room);
  };
  std::size_t blocks = 1;
  for (std::size_t more = 2; more <= ledger.rows.size() && zoom_with(blocks) < 1; ++more) {
    if (zoom_with(more) > zoom_with(blocks)) blocks = more;
  }
  const std::size_t lines = (ledger.rows.size() + blocks - 1) / blocks;

  Scene scene;
  for (std::size_t number = 0; number < ledger.rows.size(); ++number) {
    const Ledger::Row& row = ledger.rows[number];
    const auto id = static_cast<std::uint32_t>(8 * number);
    const std::size_t own_block = number / lines;
    Rect line = Rect::at({static_cast<float>(own_block) * (block + block_gap),
                          static_cast<float>(number % lines) * ledger_line},
                         {block + cell_gap, ledger_line});
    scene.boxes.push_back({.key = {Role::band, id},
                           .centre = line.centre() - Vec2{cell_gap / 2, 0},
                           .size = {block + 14, ledger_line - 2},
                           .radius = 6,
                           .fill = palette::accent_wash.faded(row.is_lit ? 1 : 0)});
    if (row.chip) {
      scene.boxes.push_back(*row.chip);
      scene.boxes.back().centre = {line.min.x + row.chip->size.x / 2, line.centre().y};
    }
    line.take_left(chips);
    for (std::uint32_t at = 0; at < row.cells.size(); ++at) {
      const Rect place = line.take_left(widths[at]);
      line.take_left(cell_gap);
      add_stepped(scene, id + at, row.cells[at], place);
      if (number % lines != 0) continue;
      const float indent =
          row.cells[at].stepper ? (widths[at] - text_width(ledger.headings[at], card_font)) / 2 : 0;
      scene.boxes.push_back(text_at({Role::note, id + at + 1}, {place.min.x + indent, -12},
                                    {ledger.headings[at], card_font, palette::muted}));
    }
  }
  Vec2 pen{0, static_cast<float>(lines) * ledger_line + 20};
  std::uint32_t id = 0;
  const float width = std::max(scene.bounds().width(), std::min(room.x - 20, 330.0F));
  for (const Rich& line :
       ledger.sum.empty() ? std::vector<Rich>() : wrap(ledger.sum, number_font, width)) {
    scene.boxes.push_back(text_at({Role::note, 0, id++}, pen, {line, number_font}));
    pen.y += number_font.line_height();
  }
  scene.reserved = Rect::around(scene.bounds().centre(), {280, 260});
  return scene;
}

}  // namespace joinlab::ui
