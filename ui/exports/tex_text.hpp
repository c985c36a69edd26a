// Any text for pdflatex, with no package but TikZ. A character that LaTeX's basic fonts lack is
// drawn as a shape.
#pragma once

#include <map>

#include "text/rich.hpp"

namespace joinlab::ui {

class TexText {
 public:
  /// Without a source, what the embedded fonts lack too is written as its code, such as [U+8868].
  explicit TexText(GlyphSource source) : source_(std::move(source)) {}

  std::string operator()(const Rich& text, bool bold = false);
  /// The name of a colour of the light theme.
  std::string color(Color color);

  /// The commands, colours and shapes that the results so far need before them.
  std::string definitions() const;

 private:
  std::string plain(std::string_view text, bool bold);
  std::string shape(char32_t character, bool bold);

  GlyphSource source_;
  /// By name.
  std::map<std::string, std::string> definitions_;
};

}  // namespace joinlab::ui
