#include "panels/text_panel.hpp"

#include "document/retyping.hpp"
#include "joinlab/formats/detect.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t most_offers = 3;

Button reading_button(const Interpretation& as) {
  const FormatRow& row = row_of(as.format);
  return {.name = "read as " + std::string(row.name) + (as.swapped ? " swapped" : ""),
          .label = "Read as " + std::string(row.phrase) + (as.swapped ? ", swapped" : ""),
          .tip = "Read the same text in this way",
          .style = Button::Style::tinted,
          .font = small_font};
}

}  // namespace

void TextPanel::look_at(const Editor& editor) {
  if (std::exchange(revision_, editor.revisions().places) == revision_ || editor.is_moving())
    return;
  const std::optional<Interpretation>& as = editor.document().read_as;
  std::string text = editor.text();
  if (text == text_ && as == as_) return;
  text_ = std::move(text);
  as_ = as;
  others_.clear();
  const Document& document = editor.document();
  summary_ = counted(document.edges.size(), "hyperedge") + (document.sql ? ", as SQL" : "");
  if (document.edges.empty() || document.sql || text_.size() > longest_kept_text) return;
  try {
    const Reading reading =
        as ? read_hypergraph(text_, as->format, as->swapped) : read_hypergraph(text_);
    summary_ = "Read " + description_of(reading);
    others_ = other_readings(text_, reading);
    if (others_.size() > most_offers) others_.resize(most_offers);
  } catch (const ReadError&) {
    // A saved text may be one that only an earlier release took.
    others_.clear();
  }
}

std::optional<Interpretation> TextPanel::draw(Frame& frame, const Editor& editor, bool is_locked,
                                              const Message& message, const Rect& area) {
  look_at(editor);
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, "Text");
  if (heading_button(frame, row, {"close text", "", Icon::cross, "Back to the pseudocode"})) {
    frame.pressed_commands.emplace_back("text");
  }

  Rich note = message.text;
  if (message.is_error) note += " The drawing stays as it was.";
  if (is_locked) note = "The text cannot be edited while Predict is on.";
  if (note.empty())
    note =
        "Type “A: a b c” on each line, or sets, a schema, a rule, a table or SQL, as you know "
        "them.";
  const float lines =
      std::max(static_cast<float>(wrap(note, small_font, inside.width()).size()), 3.0F);
  const Rect room =
      inside.take_bottom(std::min(lines * small_font.line_height() + 3, inside.height() / 2));
  paragraph(frame, room, note, largest_fit(note, small_font, room.width(), room.height()),
            message.is_error ? palette::alarm : palette::muted);

  std::optional<Interpretation> picked;
  Flow flow([&] {
    inside.take_bottom(4);
    return inside.take_bottom(26);
  });
  if (message.other && !is_locked) {
    Button anyway = reading_button(*message.other);
    anyway.label = other_reading_label(message);
    if (button_in(frame, flow, anyway)) picked = message.other;
  } else if (!message.is_error && !is_locked) {
    for (const Interpretation& other : others_) {
      if (button_in(frame, flow, reading_button(other))) picked = other;
    }
  }
  inside.take_bottom(4);
  const Font bold{small_font.size, true};
  const Rect line = inside.take_bottom(bold.line_height() + 3);
  if (!message.is_error)
    paragraph(frame, line, summary_, shrunk_to(summary_, bold, line.width()), palette::ink);
  inside.take_bottom(8);
  // The host's field would lie on top of a menu or the help.
  if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) frame.surface.text_field = inside;
  return picked;
}

}  // namespace joinlab::ui
