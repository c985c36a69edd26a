#include "widgets/widgets.hpp"

#include "text/glossary.hpp"

namespace joinlab::ui {
namespace {

constexpr float button_padding = 11;
constexpr float icon_room = 18;

void explain_terms(Frame& frame, const Rect& place, std::string_view text, Font font) {
  for (const auto& [start, length, term] : find_terms(text)) {
    const Rect word = Rect::at(place.min + Vec2{text_width(text.substr(0, start), font), 0},
                               {text_width(text.substr(start, length), font), place.height()});
    for (int dot = 0; 4 * static_cast<float>(dot) < word.width() - 1; ++dot) {
      frame.paint.disc({word.min.x + 1 + 4 * static_cast<float>(dot), word.max.y}, 0.9F,
                       palette::line);
    }
    if (!word.contains(pointer())) continue;
    frame.tooltip =
        say("{}: {}", Rich(std::string(term->word)).in_bold(), std::string(term->meaning));
    frame.surface.cursor = "help";
  }
}

}  // namespace

float Button::width() const {
  if (label.empty()) return 32;
  return text_width(label, font) + 2 * button_padding + (icon == Icon::none ? 0 : icon_room);
}

Vec2 pointer() { return from_imgui(ImGui::GetIO().MousePos); }

Button toggle(Button look, bool is_on) {
  look.is_on = is_on;
  look.style = is_on ? Button::Style::tinted : Button::Style::plain;
  return look;
}

Rect Flow::take(float width) {
  if (width > row.width() + 0.5F) row = next_row_();
  const Rect place = row.take_left(std::min(width, row.width()));
  row.take_left(4);
  return place;
}

bool control(Frame& frame, Control what) {
  const Rect rect = what.rect;
  ImGui::SetCursorScreenPos(to_imgui(rect.min));
  const bool clicked = ImGui::InvisibleButton(what.name.c_str(), {std::max(rect.width(), 1.0F),
                                                                  std::max(rect.height(), 1.0F)}) ||
                       frame.widgets.activated == what.name;
  if (ImGui::IsItemHovered()) frame.surface.cursor = "pointer";
  if (ImGui::IsItemActive()) frame.widgets.used_control = rect;
  what.in_popup = frame.in_popup;
  frame.surface.controls.push_back(std::move(what));
  return clicked;
}

bool button(Frame& frame, const Rect& rect, const Button& look) {
  const std::string& label = look.label.size() > 2 || look.tip.empty() ? look.label : look.tip;
  const bool clicked = control(frame, {look.name, rect, label.empty() ? look.name : label,
                                       look.kind, look.enabled, look.is_on}) &&
                       look.enabled;
  if (frame.widgets.focused == look.name && frame.tooltip.empty()) {
    frame.tooltip = look.tip;
    frame.tooltip_place = rect.centre();
  }
  const bool hovered = ImGui::IsItemHovered();
  if (hovered) {
    frame.tooltip = look.tip;
    frame.tooltip_place.reset();
  }
  if (hovered && !look.enabled) frame.surface.cursor = "default";

  Color fill;
  Color ink = look.label.empty() && rect.height() < 30 ? palette::muted : palette::ink;
  if (look.style == Button::Style::tinted) {
    fill = palette::accent_wash;
    ink = palette::accent;
  } else if (look.style == Button::Style::filled) {
    fill = look.enabled ? palette::accent : palette::faint;
    ink = palette::paper;
  }
  if (!look.enabled && look.style != Button::Style::filled) ink = palette::faint;
  if (hovered && look.enabled) {
    fill = mix(fill.visible() ? fill : palette::paper, palette::ink,
               ImGui::IsItemActive() ? 0.14F : 0.07F);
  }
  const bool round = look.style == Button::Style::filled && look.label.empty();
  frame.paint.box(rect, round ? rect.height() / 2 : 8, fill);

  const float middle = rect.centre().y;
  if (look.label.empty()) {
    paint_icon(frame.paint, look.icon, rect.centre(), ink);
  } else if (look.icon == Icon::none) {
    frame.paint.centred(rect.centre(), look.label,
                        shrunk_to(look.label, look.font, rect.width() - 6), ink);
  } else {
    frame.paint.text(
        {rect.min.x + button_padding, middle}, look.label,
        shrunk_to(look.label, look.font, rect.width() - 2 * button_padding - icon_room), ink);
    paint_icon(frame.paint, look.icon, {rect.max.x - button_padding - 5, middle}, ink);
  }
  return clicked;
}

bool button_in(Frame& frame, Rect& row, const Button& look) {
  const bool clicked = button(frame, row.take_left(look.width()), look);
  row.take_left(4);
  return clicked;
}

bool button_in(Frame& frame, Flow& flow, const Button& look) {
  return button(frame, flow.take(look.width()), look);
}

Rect card_panel(Frame& frame, const Rect& rect) {
  frame.paint.box(rect, 10, palette::paper, palette::border);
  return rect.grown({-card_padding, -7});
}

bool slim_card(Frame& frame, const Rect& rect, const std::string& name, const std::string& title,
               float reserved) {
  const bool clicked = control(frame, {name, rect, "Show: " + title});
  const bool hovered = ImGui::IsItemHovered();
  if (hovered) frame.tooltip = "Click to show it";
  const bool is_bare = frame.look.on_stage() && !hovered;
  frame.paint.box(rect, 10, hovered ? palette::accent_wash : palette::paper,
                  is_bare ? Color() : palette::border);
  const Font font = shrunk_to(title, {13.5F, true}, rect.height() - reserved - 24);
  frame.paint.turned({rect.centre().x, rect.min.y + reserved + 14 + text_width(title, font) / 2},
                     title, font, palette::muted, 1);
  return clicked;
}

std::optional<float> divider(Frame& frame, const Rect& gap, const std::string& name) {
  const bool is_upright = gap.height() > gap.width();
  const bool is_keyed = frame.widgets.activated == name;
  control(frame, {name, gap, "Move the divider"});
  const bool is_active = ImGui::IsItemActive();
  if (is_active || ImGui::IsItemHovered()) {
    frame.surface.cursor = is_upright ? "col-resize" : "row-resize";
    frame.paint.box(Rect::around(gap.centre(), is_upright ? Vec2{4, 56} : Vec2{56, 4}), 2,
                    is_active ? palette::accent : palette::line);
  }
  // By key it moves on a little with each press.
  if (is_keyed) return 60;
  if (!is_active || !ImGui::IsMouseDragging(ImGuiMouseButton_Left, 2) || !ImGui::IsMousePosValid())
    return std::nullopt;
  return is_upright ? pointer().x - gap.centre().x : pointer().y - gap.centre().y;
}

Rect heading(Frame& frame, Rect& inside, std::string_view title) {
  Rect row = inside.take_top(28);
  live_text(frame, {row.min.x, row.centre().y}, std::string(title), {14.5F, true}, palette::ink);
  row.take_left(text_width(title, {14.5F, true}));
  return row;
}

void point_at(Frame& frame, Thing thing) {
  frame.pointed.push_back(thing);
  frame.named = thing;
}

void live_text(Frame& frame, Vec2 start, const Rich& text, Font font, Color color) {
  const std::vector<Thing>& lit = frame.widgets.lit;
  // Terms show themselves only on the line that the pointer is on, which keeps the page calm.
  const bool explains = ImGui::IsWindowHovered() && Rect::at(start, {text.width(font), 0})
                                                        .grown({40, font.line_height() / 2 + 2})
                                                        .contains(pointer());
  Vec2 pen = start - Vec2{0, font.line_height() / 2};
  for (const Span& span : text.spans) {
    const float width = Rich(span).width(font);
    const Rect place = Rect::at(pen, {width, font.line_height()}).grown({2, 0});
    pen.x += width;
    if (!span.thing.exists()) {
      if (explains)
        explain_terms(frame, place.grown({-2, 0}), span.text, {font.size, font.bold || span.bold});
      continue;
    }
    if (ImGui::IsWindowHovered() && place.contains(pointer())) point_at(frame, span.thing);
    if (std::count(lit.begin(), lit.end(), span.thing) != 0) {
      frame.paint.box(place, 3, palette::hover.faded(0.8F));
    }
  }
  frame.paint.text(start, text, font, color);
}

float paragraph(Frame& frame, const Rect& area, const Rich& text, Font font, Color color) {
  float height = 0;
  for (const Rich& line : wrap(text, font, area.width())) {
    live_text(frame, area.min + Vec2{0, height + font.line_height() / 2}, line, font, color);
    height += font.line_height();
  }
  return height;
}

bool heading_button(Frame& frame, Rect& row, const Button& look) {
  return button(frame, row.take_right(frame.look.by_touch ? 27 : 22).grown({0, -1.5F}), look);
}

std::string for_pointer(const Frame& frame, std::string_view text) {
  std::string words(text);
  for (const auto& [click, tap] : {std::pair("Click", "Tap"), std::pair("click", "tap")}) {
    while (frame.look.by_touch && words.find(click) != std::string::npos)
      words.replace(words.find(click), std::string_view(click).size(), tap);
  }
  return words;
}

void hint(Frame& frame, const Rect& row, std::string_view text, Color color) {
  constexpr std::string_view between = " · ";
  std::string line = for_pointer(frame, text);
  while (text_width(line, small_font) > row.width() + 8 && line.find(between) != std::string::npos)
    line.resize(line.rfind(between));
  frame.paint.text({row.min.x, row.centre().y}, line, shrunk_to(line, small_font, row.width() + 8),
                   color);
}

void placeholder(Frame& frame, const Rect& area, const Rich& text) {
  constexpr Font font{15};
  const std::vector<Rich> lines = wrap(text, font, std::min(area.width() - 40, 300.0F));
  Vec2 pen = area.centre() - Vec2{0, 11 * static_cast<float>(lines.size() - 1)};
  for (const Rich& line : lines) {
    frame.paint.centred(pen, line, font, palette::muted);
    pen.y += 22;
  }
}

}  // namespace joinlab::ui
