// A table that is too wide wraps into bands. If those are too many, the lit one is kept in sight,
// and the wheel scrolls through the rest.
#include "panels/side_panels.hpp"
#include "panels/work_panel.hpp"

namespace joinlab::ui {
namespace {

constexpr Font cell_font{13.5F};
constexpr float row_height = 19;
constexpr float band_gap = 9;

struct BandedTable {
  const Table* table;
  float heading_width = 0;
  std::vector<float> widths;
  /// The first column of each band, and then the number of columns.
  std::vector<std::size_t> starts{0};
  int shown = 0;

  int count() const { return static_cast<int>(starts.size()) - 1; }
  float height() const {
    return row_height * static_cast<float>(table->headings.size()) + band_gap;
  }
};

BandedTable bands_of(const Table& table, float width) {
  BandedTable bands{&table};
  for (const std::string& heading : table.headings) {
    bands.heading_width = std::max(bands.heading_width, text_width(heading, small_font) + 8);
  }
  float used = bands.heading_width;
  for (const Table::Column& column : table.columns) {
    float own = 27;
    for (const Rich& cell : column.cells) own = std::max(own, cell.width(cell_font) + 14);
    if (used + own > width && bands.widths.size() > bands.starts.back()) {
      bands.starts.push_back(bands.widths.size());
      used = bands.heading_width;
    }
    bands.widths.push_back(own);
    used += own;
  }
  bands.starts.push_back(table.columns.size());
  return bands;
}

void paint_band(Frame& frame, Rect area, const BandedTable& bands, std::size_t band) {
  const Table& table = *bands.table;
  const auto middle_of = [&](std::size_t row) {
    return area.min.y + (static_cast<float>(row) + 0.5F) * row_height;
  };
  for (std::size_t row = 0; row < table.headings.size(); ++row) {
    frame.paint.text({area.min.x, middle_of(row)}, table.headings[row], small_font, palette::muted);
  }
  area.take_left(bands.heading_width);
  area.take_bottom(band_gap);
  for (std::size_t at = bands.starts[band]; at < bands.starts[band + 1]; ++at) {
    const Table::Column& column = table.columns[at];
    const Rect place = area.take_left(bands.widths[at]);
    frame.paint.box(Rect::at(place.min + Vec2{-0.5F, 1}, {1, place.height() - 2}), 0,
                    palette::border);
    if (column.lit) frame.paint.box(place.grown({-1, 2}), 5, palette::accent_wash);
    for (std::size_t row = 0; row < column.cells.size(); ++row) {
      const Rich& cell = column.cells[row];
      live_text(frame, {place.centre().x - cell.width(cell_font) / 2, middle_of(row)}, cell,
                cell_font, column.lit ? palette::accent : palette::ink);
    }
  }
}

void paint_table(Frame& frame, Rect area, const BandedTable& bands, int& scroll) {
  const auto& columns = bands.table->columns;
  const auto lit = std::find_if(columns.begin(), columns.end(), [](auto& at) { return at.lit; });
  const auto lit_column =
      static_cast<std::size_t>(lit == columns.end() ? 0 : lit - columns.begin());
  const auto lit_band =
      static_cast<int>(std::upper_bound(bands.starts.begin(), bands.starts.end(), lit_column) -
                       bands.starts.begin() - 1);
  const int last_start = bands.count() - bands.shown;
  const int home = std::min(lit_band / bands.shown * bands.shown, last_start);
  const float wheel = ImGui::GetIO().MouseWheel;
  if (wheel != 0 && ImGui::IsWindowHovered() && area.contains(pointer()))
    scroll += wheel > 0 ? -1 : 1;
  scroll = std::clamp(scroll, -home, last_start - home);
  const int first = home + scroll;

  if (last_start > 0) {
    const Rect track{{area.max.x + 5, area.min.y}, {area.max.x + 8, area.max.y - band_gap}};
    const float thumb = std::max(
        track.height() * static_cast<float>(bands.shown) / static_cast<float>(bands.count()),
        10.0F);
    const float offset =
        (track.height() - thumb) * static_cast<float>(first) / static_cast<float>(last_start);
    const std::string name = "scroll " + bands.table->headings.back();
    if (control(frame, {name, track.grown({5, 0}),
                        "More of the table of " + bands.table->headings.back()}))
      scroll = (first == last_start ? 0 : std::min(first + bands.shown, last_start)) - home;
    frame.paint.box(track, 1.5F, palette::border);
    frame.paint.box(Rect::at(track.min + Vec2{0, offset}, {3, thumb}), 1.5F, palette::line);
  }
  for (int band = first; band < first + bands.shown; ++band) {
    paint_band(frame, area.take_top(bands.height()), bands, static_cast<std::size_t>(band));
  }
}

/// As many whole lines as the area has room for.
Rich first_lines(const Rich& text, const Rect& area) {
  const auto most =
      static_cast<std::size_t>(std::max(area.height() + 6, 0.0F) / cell_font.line_height());
  if (wrap(text, cell_font, area.width()).size() <= most) return text;
  const std::vector<Rich> lines = wrap(text, cell_font, area.width() - 20);
  Rich kept;
  for (std::size_t at = 0; at < most; ++at) kept += say(at + 1 < most ? "{} " : "{} …", lines[at]);
  return kept;
}

void paint_values(Frame& frame, Rect& area, const Step& step) {
  const float least_end = area.min.y + static_cast<float>(step.value_rows) * (row_height + 2);
  float used = 0;
  for (const Rich& value : step.values) {
    const bool is_alone = value.width(cell_font) > area.width();
    if (used > 0 && used + value.width(cell_font) > area.width()) {
      area.take_top(row_height + 2);
      used = 0;
    }
    if (area.height() < row_height - 4) break;
    if (is_alone) {
      area.take_top(paragraph(frame, area, first_lines(value, area), cell_font, palette::ink) + 3);
      continue;
    }
    live_text(frame, area.min + Vec2{used, row_height / 2}, value, cell_font, palette::ink);
    used += value.width(cell_font) + 16;
  }
  if (used > 0) area.take_top(row_height + 2);
  area.min.y = std::max(area.min.y, least_end) + 5;
}

}  // namespace

void variables_panel(Frame& frame, const Playback& playback, TableScrolls& scrolls,
                     const Rect& area) {
  const Step& step = playback.step();
  Rect inside = card_panel(frame, area);
  const bool can_fold = !step.folded_tables.empty();
  // Open tables take the place of the work.
  const bool shows_work = !step.work.counts.empty() && !(can_fold && scrolls.is_unfolded);
  Rect title_row = heading(frame, inside, shows_work ? "Work" : "Variables");
  if (can_fold) {
    const Button look = toggle({.name = "unfold tables",
                                .label = std::string(step.folded_tables),
                                .icon = Icon::caret,
                                .tip = "Where each vertex and hyperedge is stored",
                                .font = {13, true}},
                               scrolls.is_unfolded);
    title_row.max.x += 6;
    if (button(frame, title_row.take_right(look.width()).grown({0, -1.5F}), look))
      scrolls.is_unfolded = !scrolls.is_unfolded;
  }
  ImGui::PushClipRect(to_imgui(area.min), to_imgui(area.grown(-2).max), true);
  const bool shows_tables = !can_fold || scrolls.is_unfolded;
  if (shows_work) {
    work_rows(frame, step.work, inside);
    if (inside.height() > row_height + 6 &&
        (!step.values.empty() || (shows_tables && !step.tables.empty())))
      frame.paint.box(inside.take_top(7).grown({0, -3}), 0, palette::border);
  }
  paint_values(frame, inside, step);

  std::vector<BandedTable> tables;
  for (const Table& table : step.tables) {
    if (shows_tables && !table.columns.empty()) tables.push_back(bands_of(table, inside.width()));
  }
  float room = inside.height() + band_gap;
  for (bool grew = true; std::exchange(grew, false);) {
    for (BandedTable& bands : tables) {
      if (bands.shown == bands.count() || bands.height() > room) continue;
      ++bands.shown;
      room -= bands.height();
      grew = true;
    }
  }
  if (std::exchange(scrolls.step, playback.index()) != playback.index()) scrolls.bands.clear();
  scrolls.bands.resize(tables.size());
  for (std::size_t at = 0; at < tables.size(); ++at) {
    const BandedTable& bands = tables[at];
    if (bands.shown == 0) continue;
    paint_table(frame, inside.take_top(bands.height() * static_cast<float>(bands.shown)), bands,
                scrolls.bands[at]);
  }
  ImGui::PopClipRect();
}

}  // namespace joinlab::ui
