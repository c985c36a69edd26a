// What the page shows, in words, for a screen reader.
#pragma once

#include "app/app.hpp"

namespace joinlab::ui {

struct Section {
  std::string heading;
  /// A long list ends with the number of lines that are left out.
  std::vector<std::string> lines;
};

std::vector<Section> describe(const App& app);

struct Caption {
  std::string title;
  std::string sentence;
};

/// The caption is that of the lesson, or of the screen that has taken its place.
Caption caption_of(const App& app);

}  // namespace joinlab::ui
