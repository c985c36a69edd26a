// The frame round the host's text field, which brings its own clipboard, keys and input methods.
#pragma once

#include "document/editor.hpp"
#include "panels/message_bar.hpp"

namespace joinlab::ui {

class TextPanel {
 public:
  /// Returns another reading of the text, if the user has picked one. Predict locks the text.
  std::optional<Interpretation> draw(Frame& frame, const Editor& editor, bool is_locked,
                                     const Message& message, const Rect& area);

 private:
  void look_at(const Editor& editor);

  /// The members below were worked out at this revision of the editor's places.
  unsigned revision_ = 0;
  std::string text_;
  std::optional<Interpretation> as_;
  /// Such as “Read a rule: 3 atoms, 3 variables”.
  std::string summary_;
  std::vector<Interpretation> others_;
};

}  // namespace joinlab::ui
