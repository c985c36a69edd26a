#include "stage/hypergraph_bar.hpp"

#include "widgets/badges.hpp"

namespace joinlab::ui {
namespace {

constexpr Font bar_font{12.5F, true};

void offer_bar(Frame& frame, StageState& stage, Rect row, const DrawingTool::Offer& offer) {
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
  if (taker) stage.tool.accept_offer(stage, *taker);
  if (is_declined) stage.tool.drop_offer();
}

}  // namespace

void class_badges(Frame& frame, StageState& stage, Rect row) {
  constexpr float gap = 3;
  constexpr std::array brief{"α", "β", "γ", "B", "int", "hyp"};
  row = row.grown({6, -2});
  float width = -gap;
  for (const Class of : all_classes) width += badge_width(class_label(of)) + gap;
  const bool is_brief = width * least_badge_share > row.width();
  const float scale = is_brief ? 1 : std::min(row.width() / width, 1.0F);
  for (const Class of : all_classes) {
    const char* label = is_brief ? brief.at(static_cast<std::size_t>(of)) : class_label(of);
    const bool holds = stage.playback.model().is(of);
    if (scale * badge_width(label) > row.width() + 0.5F) break;
    const Rect pill = row.take_left(scale * badge_width(label));
    row.take_left(scale * gap);
    if (badge_button(frame, pill, "class " + std::string(class_id(of)), label, holds))
      stage.post(action::AskAbout{of});
    frame.surface.controls.back().label =
        class_label(of) + std::string(holds ? ": yes. Why?" : ": no. Why?");
    if (!ImGui::IsItemHovered()) continue;
    frame.tooltip = say(holds ? "It is {}. Click to see why." : "It is not {}. Click to see why.",
                        std::string(class_phrase(of)));
  }
}

bool has_editing_bar(const StageState& stage) {
  return !stage.selection.things().empty() || stage.tool.offer(stage.editor) != nullptr;
}

void editing_bar(Frame& frame, StageState& stage, Rect row) {
  row = row.grown({0, -2});
  const Things& selection = stage.selection.things();
  if (selection.empty()) {
    const DrawingTool::Offer* offer = stage.tool.offer(stage.editor);
    if (offer != nullptr) offer_bar(frame, stage, row, *offer);
    return;
  }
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
