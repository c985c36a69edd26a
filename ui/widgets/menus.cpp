#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

constexpr Font item_font{14, true};
constexpr float margin = 6;
constexpr float delete_width = 36;
constexpr float arrow_width = 26;

/// An item or its heading. With no item, it is a gap.
struct MenuCell {
  const MenuItem* item = nullptr;
  bool is_heading = false;
};

/// Column by column. No column ends with a heading.
std::vector<MenuCell> cells_of(const std::vector<MenuItem>& items, std::size_t rows) {
  std::vector<MenuCell> cells;
  for (const MenuItem& item : items) {
    if (!item.heading.empty() && rows > 1 && cells.size() % rows == rows - 1) cells.emplace_back();
    if (!item.heading.empty()) cells.push_back({&item, true});
    cells.push_back({&item});
  }
  return cells;
}

struct MenuShape {
  std::size_t rows;
  Vec2 cell;
  Vec2 size;
};

/// The roomiest that fits, or else the one that has to shrink least.
MenuShape shape_of(const std::vector<MenuItem>& items, float least_width, Vec2 room,
                   bool by_touch) {
  MenuShape best{};
  float best_fit = 0;
  for (const float height : {50.0F, 42.0F, 38.0F, 30.0F}) {
    if ((height == 50 && items.front().note.empty()) || (height == 42 && !by_touch)) continue;
    float width = least_width;
    for (const MenuItem& item : items) {
      const float words = std::max(text_width(item.label, item_font) + (item.is_done ? 20 : 0),
                                   height == 50 ? text_width(item.note, small_font) : 0);
      width = std::max(width, words + 22 + (item.on_delete ? delete_width : 0) +
                                  (item.opens_popup ? arrow_width : 0));
    }
    for (std::size_t columns = items.size() > 10 && height == 50 ? 2 : 1; columns <= 3; ++columns) {
      std::size_t rows = (items.size() + columns - 1) / columns;
      while (cells_of(items, rows).size() > rows * columns) ++rows;
      const Vec2 counts{static_cast<float>(columns), static_cast<float>(rows)};
      const Vec2 cell{std::min(width, room.x / counts.x), std::min(height, room.y / counts.y)};
      const float fit = std::min(cell.x / width, cell.y / height);
      if (fit > best_fit)
        best = {rows, cell, {cell.x * counts.x + 2 * margin, cell.y * counts.y + 2 * margin}};
      if (fit == 1) return best;
      best_fit = std::max(best_fit, fit);
    }
  }
  return best;
}

void group_heading(Frame& frame, Rect cell, const std::string& title) {
  cell.take_bottom(3);
  frame.paint.box(cell.take_bottom(1), 0, palette::border);
  frame.paint.text({cell.min.x, cell.max.y - 11}, title, shrunk_to(title, {13, true}, cell.width()),
                   palette::muted);
}

void delete_button(Frame& frame, const Rect& place, const MenuItem& item) {
  const Rect square = Rect::around(place.centre(), {28, std::min(place.height(), 28.0F)});
  // The next item takes this place, and the second click of a double click must not delete it too.
  const bool is_repeated = ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
                           ImGui::GetIO().MouseClickedLastCount[ImGuiMouseButton_Left] > 1;
  if (button(frame, square, {"delete " + item.name, "", Icon::cross, "Delete this for good"}) &&
      !is_repeated)
    item.on_delete();
  frame.surface.controls.back().label = "Delete " + item.label;
}

std::string popup_title(const std::string& name) { return name + " menu"; }

}  // namespace

Rect place_beside(const Frame& frame, const Rect& button, Vec2 size) {
  const Rect room = frame.screen.grown(-margin);
  size = {std::min(size.x, room.width()), std::min(size.y, room.height())};
  const bool fits_below = button.max.y + margin + size.y <= room.max.y;
  const float above = button.min.y - margin - size.y;
  return Rect::at({std::max(std::min(button.min.x, room.max.x - size.x), room.min.x),
                   fits_below            ? button.max.y + margin
                   : above >= room.min.y ? above
                                         : room.max.y - size.y},
                  size);
}

void popup(Frame& frame, const std::string& title, const Rect& rect,
           const std::function<void()>& content) {
  if (!ImGui::IsPopupOpen(title.c_str())) return;
  ImGui::SetNextWindowPos(to_imgui(rect.min));
  ImGui::SetNextWindowSize(to_imgui(rect.size()));
  if (!ImGui::BeginPopup(title.c_str(),
                         ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoDecoration |
                             ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse))
    return;
  if (frame.widgets.closes_menus) ImGui::CloseCurrentPopup();
  ImGui::GetWindowDrawList()->PushClipRectFullScreen();
  for (const float spread : {12.0F, 9.0F, 6.0F, 4.0F, 2.0F}) {
    const Rect shadow = Rect::around(rect.centre() + Vec2{0, 4}, rect.size()).grown(spread);
    frame.paint.box(shadow, 10 + spread, palette::shadow.faded(0.018F));
  }
  frame.paint.box(rect, 10, palette::paper, palette::border);
  ImGui::GetWindowDrawList()->PopClipRect();
  frame.surface.popup = title;
  frame.in_popup = true;
  content();
  frame.in_popup = false;
  ImGui::EndPopup();
}

bool is_popup_open(const std::string& name) {
  return ImGui::IsPopupOpen(popup_title(name).c_str());
}

void popup_button(Frame& frame, const Rect& rect, Button look) {
  look.kind = Control::Kind::menu;
  if (button(frame, rect, look)) ImGui::OpenPopup(popup_title(look.name).c_str());
}

void popup_at(Frame& frame, const Rect& anchor, const std::string& name, Vec2 size,
              const std::function<void(Rect)>& content) {
  const Rect whole = place_beside(frame, anchor, size);
  popup(frame, popup_title(name), whole, [&] { content(whole.grown(-margin)); });
}

MenuItem popup_item(std::string name, std::string label, std::string_view note) {
  return {.name = std::move(name), .label = std::move(label), .note = note, .opens_popup = true};
}

bool menu_item(Frame& frame, Rect row, const MenuItem& item) {
  if (item.on_delete) delete_button(frame, row.take_right(delete_width), item);
  const std::string note(item.note);
  const bool clicked = control(
      frame,
      {.name = item.name,
       .rect = row,
       .label = item.label + (item.is_done ? ", done" : "") + (note.empty() ? "" : ". " + note),
       .kind = item.opens_popup ? Control::Kind::menu : Control::Kind::button,
       .enabled = item.enabled,
       .is_on = item.current ? std::optional(true) : std::nullopt});
  if (item.current || (item.enabled && ImGui::IsItemHovered()))
    frame.paint.box(row, 7, item.current ? palette::accent_wash : palette::page);
  const Color ink = !item.enabled ? palette::faint : item.current ? palette::accent : palette::ink;
  if (item.opens_popup)
    paint_icon(frame.paint, Icon::onward, row.take_right(arrow_width).centre(), ink);
  const bool shows_note = !note.empty() && row.height() > 42;
  const Vec2 start{row.min.x + 10, row.centre().y - (shows_note ? 9.0F : 0.0F)};
  const Rich label = item.is_done ? say("{}  {}", item.label, Rich("✓").in_color(palette::good))
                                  : Rich(item.label);
  frame.paint.text(start, label, shrunk_to(label, item_font, row.width() - 20), ink);
  if (shows_note)
    frame.paint.text(start + Vec2{0, 19}, note, shrunk_to(note, small_font, row.width() - 20),
                     palette::muted);
  return clicked && item.enabled;
}

std::optional<std::size_t> menu_at(Frame& frame, const Rect& anchor, const std::string& name,
                                   const std::vector<MenuItem>& items, const Rich& footnote) {
  // Measuring all items of each closed menu would take a good part of a frame.
  if (!is_popup_open(name)) return std::nullopt;
  if (items.empty()) {
    // The last item has been deleted, so the menu closes unseen.
    if (ImGui::BeginPopup(popup_title(name).c_str(), ImGuiWindowFlags_NoBackground)) {
      ImGui::CloseCurrentPopup();
      ImGui::EndPopup();
    }
    return std::nullopt;
  }
  constexpr float footnote_width = 300;
  const auto lines = static_cast<float>(wrap(footnote, small_font, footnote_width - 20).size());
  const Vec2 below{0, footnote.empty() ? 0 : lines * small_font.line_height() + 12};
  Vec2 room = frame.screen.size() - Vec2{4 * margin, 4 * margin} - below;
  // Only on a small screen may a menu cover its own button.
  if (!frame.is_compact() && frame.screen.height() >= 600)
    room.y -= std::min(anchor.max.y, frame.screen.max.y - anchor.min.y);
  const MenuShape shape = shape_of(
      items, footnote.empty() ? std::clamp(anchor.width(), 170.0F, 250.0F) : footnote_width, room,
      frame.look.by_touch);
  std::optional<std::size_t> picked;
  popup_at(frame, anchor, name, shape.size + below, [&](Rect columns) {
    paragraph(frame, columns.take_bottom(below.y).grown({-10, -6}), footnote, small_font,
              palette::muted);
    Rect column;
    std::size_t at = 0;
    for (const auto& [item, is_heading] : cells_of(items, shape.rows)) {
      if (at++ % shape.rows == 0) column = columns.take_left(shape.cell.x);
      const Rect cell = column.take_top(shape.cell.y);
      if (item == nullptr) continue;
      if (is_heading) {
        group_heading(frame, cell.grown({-10, 0}), std::string(item->heading));
      } else if (menu_item(frame, cell, *item)) {
        picked = static_cast<std::size_t>(item - items.data());
      }
    }
    if (picked) ImGui::CloseCurrentPopup();
  });
  if (!picked || !items[*picked].opens_popup) return picked;
  frame.widgets.next_popup = popup_title(items[*picked].name);
  return std::nullopt;
}

std::optional<std::size_t> menu(Frame& frame, const Rect& rect, const Button& look,
                                const std::vector<MenuItem>& items, const Rich& footnote) {
  popup_button(frame, rect, look);
  return menu_at(frame, rect, look.name, items, footnote);
}

}  // namespace joinlab::ui
