// The menus and buttons that act on the whole document.
#pragma once

#include "assessment/achievements.hpp"
#include "panels/classroom_buttons.hpp"
#include "session/actions.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {

struct RecentDocument {
  std::string id;
  std::string title;
  std::string note;
};

class TopBar {
 public:
  TopBar(const Achievements& achievements, Actions& actions, Requests& requests)
      : achievements_(achievements), actions_(actions), requests_(requests) {}

  /// Takes its row off the top of the area. On a phone, its menu has the classroom's buttons too.
  void draw(Frame& frame, const Document& document, const Lesson& lesson,
            ClassroomButtons& classroom, Rect& area);
  void set_recent(std::vector<RecentDocument> recent) { recent_ = std::move(recent); }

 private:
  void full_row(Frame& frame, const Lesson& lesson, Rect row);
  void compact_row(Frame& frame, const Lesson& lesson, ClassroomButtons& classroom, Rect row);
  void menu_button(Frame& frame, const Rect& place, const Button& look);
  std::vector<MenuItem> file_items(const Frame& frame) const;
  void recent_menu(Frame& frame);

  const Achievements& achievements_;
  Actions& actions_;
  Requests& requests_;
  std::vector<RecentDocument> recent_;
  /// The button that was opened last. Its menu, and those that it leads to, stand beside it.
  Rect anchor_;
};

/// The name of each item is the prefix and the name of the export.
std::vector<MenuItem> export_items(const std::string& prefix,
                                   std::initializer_list<ExportRow::Content> contents);

}  // namespace joinlab::ui
