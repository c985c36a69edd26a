// Errors and notices.
#pragma once

#include "joinlab/formats/reading.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

struct Message {
  std::string text;
  bool is_error = false;
  /// Another way to read what was opened, and its bytes.
  std::optional<Interpretation> other;
  std::string bytes;
  /// Whether it says what was read, and so leads to the text.
  bool leads_to_text = false;
  /// Whether it says no more than that, and so must not look like a warning.
  bool is_routine = false;
  /// The bytes are a table that fits no table of the query, and their format is still to be found.
  bool replaces_query = false;
};

struct Messages {
  /// This message stays until it is dismissed, or another document is opened.
  Message shown;
  /// This one is about the text that is being typed.
  Message typing;

  const std::string& latest() const { return typing.is_error ? typing.text : shown.text; }
};

/// For the button that takes up `Message::other`.
std::string other_reading_label(const Message& message);

/// An empty message has the height 0.
float message_height(const Message& message, float width);
/// Takes its room and a gap off the top of the area, so it covers nothing.
void message_bar(Frame& frame, Message& message, Rect& area, float gap);

}  // namespace joinlab::ui
