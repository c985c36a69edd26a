#include "panels/menus.hpp"

namespace joinlab::ui {
namespace {

constexpr Font item_font{14, true};
constexpr float margin = 6;

struct MenuShape {
  std::size_t rows;
  Vec2 cell;
  Vec2 size;
};

/// The roomiest that fits, or else the one that has to shrink least.
MenuShape shape_of(const std::vector<MenuItem>& items, float least_width, Vec2 room) {
  MenuShape best{};
  float best_fit = 0;
  for (const float height : {50.0F, 38.0F, 30.0F}) {
    if (height == 50 && items.front().note.empty()) continue;
    float width = least_width;
    for (const MenuItem& item : items)
      width = std::max({width, text_width(item.label, item_font) + 22,
                        height == 50 ? text_width(item.note, small_font) + 22 : 0});
    for (std::size_t columns = items.size() > 10 && height == 50 ? 2 : 1; columns <= 3; ++columns) {
      const std::size_t rows = (items.size() + columns - 1) / columns;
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

}  // namespace

Rect place_beside(const Frame& frame, const Rect& button, Vec2 size) {
  const Rect room = frame.screen.grown(-margin);
  size = {std::min(size.x, room.width()), std::min(size.y, room.height())};
  const bool fits_below = button.max.y + margin + size.y <= room.max.y;
  const float above = button.min.y - margin - size.y;
  return Rect::at(
      {std::min(button.min.x, room.max.x - size.x), fits_below            ? button.max.y + margin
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
  if (frame.desk.closes_menus) ImGui::CloseCurrentPopup();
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

void popup_button(Frame& frame, const Rect& rect, Button look, Vec2 size,
                  const std::function<void(Rect)>& content) {
  const std::string title = look.name + " menu";
  look.kind = Control::Kind::menu;
  if (button(frame, rect, look)) ImGui::OpenPopup(title.c_str());
  const Rect whole = place_beside(frame, rect, size);
  popup(frame, title, whole, [&] { content(whole.grown(-margin)); });
}

bool menu_item(Frame& frame, const Rect& row, const MenuItem& item) {
  const std::string note(item.note);
  const bool clicked = control(frame, {.name = item.name,
                                       .rect = row,
                                       .label = item.label + (note.empty() ? "" : ". " + note),
                                       .is_on = item.current ? std::optional(true) : std::nullopt});
  if (item.current || ImGui::IsItemHovered())
    frame.paint.box(row, 7, item.current ? palette::accent_wash : palette::page);
  const bool shows_note = !note.empty() && row.height() > 42;
  const Vec2 start{row.min.x + 10, row.centre().y - (shows_note ? 9.0F : 0.0F)};
  frame.paint.text(start, item.label, shrunk_to(item.label, item_font, row.width() - 20),
                   item.current ? palette::accent : palette::ink);
  if (shows_note)
    frame.paint.text(start + Vec2{0, 19}, note, shrunk_to(note, small_font, row.width() - 20),
                     palette::muted);
  return clicked;
}

std::optional<std::size_t> menu(Frame& frame, const Rect& rect, const Button& look,
                                const std::vector<MenuItem>& items) {
  const Vec2 room = frame.screen.size() - Vec2{4 * margin, 4 * margin};
  const MenuShape shape = shape_of(items, std::min(rect.width(), 250.0F), room);
  std::optional<std::size_t> picked;
  popup_button(frame, rect, look, shape.size, [&](Rect columns) {
    Rect column;
    for (std::size_t at = 0; at < items.size(); ++at) {
      if (at % shape.rows == 0) column = columns.take_left(shape.cell.x);
      if (menu_item(frame, column.take_top(shape.cell.y), items[at])) picked = at;
    }
    if (picked) ImGui::CloseCurrentPopup();
  });
  return picked;
}

std::vector<MenuItem> format_items(const std::string& prefix) {
  return {
      {prefix + "list", "List", "The hypergraph, a hyperedge on each line"},
      {prefix + "hyperbench", "HyperBench", "The hypergraph as atoms"},
      {prefix + "incidence", "Incidence table (CSV)", "A row for each vertex of each hyperedge"},
      {prefix + "td", "Tree decomposition (.td)", "Numbered, with a join tree"},
      {prefix + "pace", "PACE", "Numbered"},
      {prefix + "hmetis", "hMETIS", "Numbered"}};
}

}  // namespace joinlab::ui
