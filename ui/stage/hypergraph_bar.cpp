#include "stage/hypergraph_bar.hpp"

#include "widgets/badges.hpp"

namespace joinlab::ui {
namespace {

constexpr Font bar_font{12.5F, true};
constexpr std::array main_classes{Class::alpha, Class::beta, Class::gamma};
constexpr float badge_gap = 3;
constexpr float more_classes_width = 22;
constexpr float tool_icon_width = 16;

/// Returns whether it was clicked.
bool class_badge(Frame& frame, StageState& stage, const Rect& pill, Class of) {
  const bool holds = stage.playback.model().is(of);
  const bool clicked =
      badge_button(frame, pill, "class " + std::string(class_id(of)), class_label(of), holds);
  if (clicked) stage.post(action::AskAbout{of});
  if (ImGui::IsItemHovered())
    frame.tooltip = say(holds ? "It is {}. Click to see why." : "It is not {}. Click to see why.",
                        std::string(class_phrase(of)));
  return clicked;
}

void more_classes(Frame& frame, StageState& stage, const Rect& place) {
  constexpr std::array<std::pair<Class, const char*>, 3> others{
      {{Class::berge, "Its incidence graph has no cycle"},
       {Class::interval, "It has a join path"},
       {Class::hypertree, "A “hypertree”. This is not hypertree width"}}};
  const Button look{"more classes", "", Icon::caret, "More classes"};
  popup_button(frame, place, look);
  popup_at(frame, place, look.name, {400, 12 + 34 * others.size()}, [&](Rect inside) {
    for (const auto& [of, meaning] : others) {
      Rect row = inside.take_top(34).grown({-4, -4});
      Rect pill = row.take_left(badge_width(class_label(Class::hypertree)) + 10);
      if (class_badge(frame, stage, pill.take_left(badge_width(class_label(of))), of))
        ImGui::CloseCurrentPopup();
      hint(frame, row.grown({-4, 0}), meaning);
    }
  });
}

void tool_button(Frame& frame, const Rect& place, const Button& look, bool has_icon) {
  const bool is_on = look.is_on.value_or(false);
  if (control(frame, {.name = look.name, .rect = place, .label = look.label, .is_on = is_on}))
    frame.pressed_commands.push_back(look.name);
  const Color ink = is_on ? palette::accent : palette::ink;
  frame.paint.box(place, 8,
                  is_on                    ? palette::accent_wash
                  : ImGui::IsItemHovered() ? palette::page
                                           : palette::paper,
                  is_on ? palette::accent : palette::border);
  Rect inside = place.grown({-3, 0});
  if (has_icon)
    paint_icon(frame.paint, look.icon, inside.take_left(tool_icon_width).centre() + Vec2{3, 0},
               ink);
  frame.paint.centred(inside.centre(), look.label, shrunk_to(look.label, bar_font, inside.width()),
                      ink);
}

/// The vertices so far, and the button that makes a hyperedge of them.
void collecting_bar(Frame& frame, const StageState& stage, Rect row) {
  const Button done = frame.commands.button("done");
  command_button(frame, row.take_left(done.width() + 8), done);
  command_button(frame, row.take_left(34).take_right(30), "cancel hyperedge");
  const Rich members = stage.playback.model().set(stage.selection.things(),
                                                  static_cast<std::size_t>(row.width() / 8));
  row.take_left(8);
  frame.paint.text({row.min.x, row.centre().y}, members, shrunk_to(members, body_font, row.width()),
                   palette::ink);
}

void offer_bar(Frame& frame, StageState& stage, Rect row, const DrawingGestures::Offer& offer) {
  const Model& model = stage.playback.model();
  const bool is_declined =
      button(frame, row.take_right(24), {"leave outside", "", Icon::cross, "Leave it outside"});
  const Rich question = say("Add {} to", model.list(things_of(offer.vertices), 1).in_bold());
  const Font font = shrunk_to(question, {13}, row.width() * 0.55F);
  row.take_left(8 + frame.paint.text({row.min.x, row.centre().y}, question, font, palette::ink));
  std::optional<EdgeId> taker;
  for (const EdgeId edge : offer.edges) {
    const Button look{"add to " + model.name(edge),
                      model.label(edge),
                      Icon::none,
                      "Put it into " + model.name(edge),
                      Button::Style::filled,
                      true,
                      bar_font};
    if (row.width() < (edge == offer.edges.front() ? 20 : look.width())) break;
    if (button(frame, row.take_left(std::min(look.width(), row.width())), look)) taker = edge;
    if (ImGui::IsItemHovered()) frame.pointed = {edge};
    row.take_left(4);
  }
  if (taker) stage.gestures.accept_offer(stage, *taker);
  if (is_declined) stage.gestures.drop_offer();
}

}  // namespace

float class_badges_width() {
  float width = more_classes_width;
  for (const Class of : main_classes) width += badge_width(class_label(of)) + badge_gap;
  return width;
}

void class_badges(Frame& frame, StageState& stage, Rect row) {
  row = Rect::around(row.centre(), {row.width(), 22});
  for (const Class of : main_classes) {
    class_badge(frame, stage, row.take_left(badge_width(class_label(of))), of);
    row.take_left(badge_gap);
  }
  more_classes(frame, stage, row);
}

void tool_bar(Frame& frame, Rect row) {
  constexpr float gap = 4;
  constexpr auto count = static_cast<float>(drawing_tools.size());
  float spare = row.width() - gap * count;
  for (const DrawingToolRow& tool : drawing_tools) spare -= text_width(tool.label, bar_font);
  // A narrow card gives up the icons first, and the padding next.
  const bool has_icons = spare >= count * (tool_icon_width + 16);
  const float padding = std::min(spare / count, has_icons ? tool_icon_width + 20 : 26);
  for (const DrawingToolRow& tool : drawing_tools) {
    tool_button(frame, row.take_left(text_width(tool.label, bar_font) + padding).grown({0, -1}),
                frame.commands.button(tool.name), has_icons);
    row.take_left(gap);
  }
}

void card_button(Frame& frame, const Rect& place, std::string_view command) {
  Button look = frame.commands.button(command);
  look.font = {13};
  if (!place.empty()) command_button(frame, place.grown({0, -1}), look);
}

bool has_editing_bar(const StageState& stage) {
  return !stage.selection.things().empty() || stage.gestures.offer(stage.editor) != nullptr;
}

void editing_bar(Frame& frame, StageState& stage, Rect row) {
  row = row.grown({0, -2});
  const Things& selection = stage.selection.things();
  if (selection.empty()) {
    const DrawingGestures::Offer* offer = stage.gestures.offer(stage.editor);
    if (offer != nullptr) offer_bar(frame, stage, row, *offer);
    return;
  }
  if (stage.gestures.tool == DrawingTool::hyperedge) return collecting_bar(frame, stage, row);
  const auto offer = [&](const char* name) {
    Button look = frame.commands.button(name);
    look.style = Button::Style::tinted;
    look.font = bar_font;
    if (look.width() <= row.width()) command_button(frame, row.take_left(look.width()), look);
    row.take_left(4);
  };
  if (!selection.front().is_edge()) offer("make hyperedge");
  if (selection.size() == 1) offer("rename");
  offer("delete");
}

}  // namespace joinlab::ui
