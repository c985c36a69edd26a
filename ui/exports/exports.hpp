// All that the page exports as text, by the name of its format.
#pragma once

#include "editor/saving.hpp"
#include "exports/svg.hpp"
#include "exports/worksheet.hpp"

namespace joinlab::ui {

struct ExportOptions {
  /// For `svg` and `tikz`: the id of a view, or "" for all views and the sentence.
  std::string view;
  /// What the view has on the screen, so that it is laid out in the same way.
  Vec2 room{440, 400};
  Theme theme = Theme::light;
  Lettering lettering = Lettering::text;
  /// For `worksheet` and `solutions`.
  std::uint32_t seed = 1;
  GlyphSource glyphs;
  Topics topics = usual_topics();
};

/// `svg`, `tikz`, `beamer`, `worksheet`, `solutions`, or a format of `saved_as`. Throws
/// std::invalid_argument.
Export exported(Workbench& bench, std::string_view format, const ExportOptions& options = {});

}  // namespace joinlab::ui
