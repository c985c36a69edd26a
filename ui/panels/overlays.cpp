// What lies above the panels for a while: the help, a message, a tooltip.
#include "joinlab/formats/read.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"
#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

using HelpRows = std::vector<std::pair<std::string_view, std::string_view>>;

void help_column(Frame& frame, Rect area, std::string_view title, const HelpRows& rows) {
  heading(frame, area, title);
  float gutter = 0;
  for (const auto& row : rows) gutter = std::max(gutter, text_width(row.first, {13.5F, true}) + 18);
  for (const auto& [action, meaning] : rows) {
    const Vec2 start{area.min.x, area.take_top(25).centre().y};
    frame.paint.text(start, std::string(action), {13.5F, true}, palette::accent);
    frame.paint.text(start + Vec2{gutter, 0}, std::string(meaning), {13.5F}, palette::ink);
  }
}

}  // namespace

void help_dialog(Frame& frame) {
  Desk& desk = frame.desk;
  if (!desk.shows_help) return;
  const Rect whole = Rect::around(frame.screen.centre(), {860, 535});
  frame.paint.box(frame.screen, 0, palette::shadow.faded(0.45F));
  if (!ImGui::IsPopupOpen("help dialog")) ImGui::OpenPopup("help dialog");
  if (!begin_popup(frame, "help dialog", whole)) return;
  Rect inside = whole.grown({-26, -16});
  Rect corner = Rect(inside).take_top(28);
  const bool clicked_outside =
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !whole.contains(pointer());
  if (heading_button(frame, corner, {"close help", "", Icon::cross}) || clicked_outside) {
    desk.shows_help = false;
    ImGui::CloseCurrentPopup();
  }
  paragraph(
      frame, inside.take_bottom(34),
      "The algorithms and their line numbers are those of Arne Leitert, “Computing the Union Join "
      "and Subset Graph of Acyclic Hypergraphs in Subquadratic Time”, WADS 2021.",
      small_font, palette::muted);
  help_column(frame, inside.take_left(450), "Drawing",
              {{"Double-click", "Add a vertex, or rename what is there"},
               {"Circle vertices", "Make a hyperedge"},
               {"Drag a diagonal", "Select the vertices in its box"},
               {"Click a vertex", "Select it"},
               {"Click a hyperedge", "Select it, then click vertices in or out"},
               {"Drag a vertex", "Move it, or the whole selection"},
               {"Drag a label", "Move its hyperedge"},
               {"Right- or Alt-drag", "Pan"},
               {"Wheel", "Zoom, or scroll a table"},
               {"Point at a name", "Light it in every view"},
               {"Point at a term", "Read what it means"},
               {"Click a badge", "See why it is in that class, or is not"},
               {"Drop a file", "Open it"}});
  HelpRows keys;
  for (const Shortcut& shortcut : shortcuts()) {
    if (!shortcut.shown.empty()) keys.emplace_back(shortcut.shown, shortcut.meaning);
  }
  help_column(frame, inside, "Keys", keys);
  ImGui::EndPopup();
}

void message_bar(Frame& frame) {
  Message& message = frame.desk.message;
  if (message.text.empty()) return;
  const float width = std::min(text_width(message.text, body_font) + 2, 680.0F);
  const auto lines = static_cast<float>(wrap(message.text, body_font, width).size());
  const Button other{"other reading",
                     !message.other ? ""
                     : message.other->swapped
                         ? "Swap them"
                         : "Read as " + std::string(format_name(message.other->format)),
                     Icon::none,
                     "",
                     Button::Style::filled,
                     true,
                     {13, true}};
  const Vec2 size{width + 62 + (message.other ? other.width() + 10 : 0),
                  lines * body_font.line_height() + 22};
  const Rect whole = Rect::at({frame.screen.centre().x - size.x / 2, 58}, size);
  ImGui::SetNextWindowPos(to_imgui(whole.min));
  ImGui::SetNextWindowSize(to_imgui(size));
  ImGui::Begin(
      "message", nullptr,
      ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove);
  const Color ink = message.is_error ? palette::alarm : palette::second;
  frame.paint.box(whole.grown(-2), 9, message.is_error ? palette::alarm_wash : palette::second_wash,
                  ink);
  paragraph(frame, Rect::at(whole.min + Vec2{16, 11}, {width, 0}), message.text, body_font, ink);
  Rect corner = Rect::at({whole.max.x - 34, whole.min.y + 6}, {25, 28});
  if (message.other &&
      button(frame, Rect::at(corner.min - Vec2{other.width() + 4, 0}, {other.width(), 28}),
             other)) {
    frame.desk.wants_other_reading = true;
  }
  if (heading_button(frame, corner, {"dismiss", "", Icon::cross})) message = {};
  ImGui::End();
}

void tooltip(Frame& frame) {
  Rect& used = frame.desk.used_control;
  if (!used.contains(pointer())) used = {};
  if (frame.tooltip.empty() || !used.empty()) return;
  const std::vector<Rich> lines = wrap(frame.tooltip, small_font, 380);
  Vec2 size{0, static_cast<float>(lines.size()) * small_font.line_height() + 10};
  for (const Rich& line : lines) size.x = std::max(size.x, line.width(small_font) + 18);
  Vec2 corner = pointer() + Vec2{-size.x / 2, 22};
  if (corner.y + size.y > frame.screen.max.y - 130) corner.y = pointer().y - 26 - size.y;
  corner.x = std::max(std::min(corner.x, frame.screen.max.x - size.x - 6), 6.0F);
  frame.paint.lift();
  frame.paint.box(Rect::at(corner, size), 6, palette::ink);
  for (const Rich& line : lines) {
    frame.paint.text(corner + Vec2{9, 5 + small_font.line_height() / 2}, line, small_font,
                     palette::paper);
    corner.y += small_font.line_height();
  }
}

}  // namespace joinlab::ui
