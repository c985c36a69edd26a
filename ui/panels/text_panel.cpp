// The frame round the host's text field, which brings its own clipboard, keys and input methods.
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"

namespace joinlab::ui {

void text_panel(Frame& frame, const Rect& area) {
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, "Text");
  if (heading_button(frame, row, {"close text", "", Icon::cross, "Back to the pseudocode"})) {
    frame.desk.shows_text = false;
  }
  const Message& message = frame.desk.text_message;
  Rich note = message.text;
  if (message.is_error) note += " The drawing stays as it was.";
  if (note.empty()) {
    note =
        "One hyperedge a line, such as “A: a b c”. Use commas if names hold spaces. Any format "
        "that Open reads works too.";
  }
  const auto lines = static_cast<float>(wrap(note, small_font, inside.width()).size());
  paragraph(frame, inside.take_bottom(std::max(lines, 4.0F) * small_font.line_height() + 3), note,
            small_font, message.is_error ? palette::alarm : palette::muted);
  inside.take_bottom(8);
  // The host's field would lie on top of a menu or the help.
  if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) frame.surface.text_field = inside;
}

}  // namespace joinlab::ui
