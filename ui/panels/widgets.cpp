#include "panels/widgets.hpp"

#include "text/glossary.hpp"

namespace joinlab::ui {
namespace {

constexpr float button_padding = 11;
constexpr float icon_room = 18;
constexpr Font badge_font{12.5F, true};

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
                       frame.desk.activated == what.name;
  if (ImGui::IsItemHovered()) frame.surface.cursor = "pointer";
  if (ImGui::IsItemActive()) frame.desk.used_control = rect;
  what.in_popup = frame.in_popup;
  frame.surface.controls.push_back(std::move(what));
  return clicked;
}

bool button(Frame& frame, const Rect& rect, const Button& look) {
  const std::string& label = look.label.size() > 2 || look.tip.empty() ? look.label : look.tip;
  const bool clicked = control(frame, {look.name, rect, label.empty() ? look.name : label,
                                       look.kind, look.enabled, look.is_on}) &&
                       look.enabled;
  if (frame.desk.focused == look.name && frame.tooltip.empty()) {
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

const char* class_label(Class of) {
  constexpr std::array labels{"α", "β", "γ", "Berge", "interval", "hypertree"};
  return labels.at(static_cast<std::size_t>(of));
}

float badge_width(std::string_view label) { return text_width(label, badge_font) + 29; }

bool class_badge(Frame& frame, const Rect& pill, const std::string& name, const char* label,
                 bool holds) {
  const bool clicked = control(frame, {name + (holds ? " yes" : " no"), pill,
                                       label + std::string(holds ? ": yes. Why?" : ": no. Why?")});
  paint_badge(frame, pill, label, holds, ImGui::IsItemHovered());
  return clicked;
}

void paint_badge(Frame& frame, const Rect& pill, const char* label, bool holds, bool ringed) {
  const Color ink = holds ? palette::good : palette::alarm;
  const Vec2 start{pill.centre().x - badge_width(label) / 2, pill.centre().y};
  frame.paint.box(pill, pill.height() / 2, holds ? palette::good_wash : palette::alarm_wash,
                  ringed ? ink : Color());
  paint_icon(frame.paint, holds ? Icon::check : Icon::cross, start + Vec2{12, 0}, ink);
  frame.paint.text(start + Vec2{21, 0}, label, badge_font, ink);
}

Rect card_panel(Frame& frame, const Rect& rect) {
  frame.paint.box(rect, 10, palette::paper, palette::border);
  return rect.grown({-card_padding, -7});
}

Rect heading(Frame& frame, Rect& inside, std::string_view title) {
  Rect row = inside.take_top(28);
  live_text(frame, {row.min.x, row.centre().y}, std::string(title), {14.5F, true}, palette::ink);
  row.take_left(text_width(title, {14.5F, true}));
  return row;
}

void point_at(Frame& frame, Thing thing) {
  frame.pointed.push_back(thing);
  const Model& model = frame.desk.bench.model();
  const std::size_t count =
      thing.is_vertex() ? model.graph().vertex_count() : model.graph().edge_count();
  // A picture that is still fading may show a thing that an edit has removed.
  if ((!thing.is_vertex() && !thing.is_edge()) || thing.id >= count) return;
  if (model.label(thing) != model.name(thing)) frame.tooltip = model.name(thing);
}

void live_text(Frame& frame, Vec2 start, const Rich& text, Font font, Color color) {
  const Things& lit = frame.desk.lit;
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

}  // namespace joinlab::ui
