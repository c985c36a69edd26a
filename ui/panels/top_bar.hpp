// The menus and buttons that act on the whole document.
#pragma once

#include "editor/session.hpp"
#include "exports/worksheet.hpp"
#include "panels/requests.hpp"
#include "widgets/commands.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {

struct RecentDocument {
  std::string id;
  std::string title;
  std::string note;
};

struct Menus {
  Session& session;
  Requests& requests;
  /// The host lists them.
  std::vector<RecentDocument> recent;
  std::uint32_t worksheet_seed = 1;
  Topics worksheet_topics = usual_topics();
  /// Whether a window that is too small for all buttons at once shows the other rows.
  bool is_unfolded = false;
};

/// Takes as many rows off the top of the area as it needs.
void top_bar(Frame& frame, Menus& menus, Rect& area);

/// Predict, Present, Export and the look of the page.
inline constexpr float classroom_width = 266;
void classroom_buttons(Frame& frame, Menus& menus, Flow& flow);
/// The text size and the theme.
void look_button(Frame& frame, const Rect& rect);

/// The formats that hold the hypergraph alone. Each name is the prefix and the format.
std::vector<MenuItem> format_items(const std::string& prefix);

}  // namespace joinlab::ui
