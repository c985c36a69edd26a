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

  /// Takes as many rows off the top of the area as it needs. In a narrow window, the classroom's
  /// buttons are among them.
  void draw(Frame& frame, const Document& document, const Lesson& lesson,
            ClassroomButtons& classroom, Rect& area);
  void set_recent(std::vector<RecentDocument> recent) { recent_ = std::move(recent); }

 private:
  /// The menu leaves at least `spared` of the row.
  void lesson_menu(Frame& frame, const Lesson& current, Flow& flow, float spared);
  void document_buttons(Frame& frame, const Document& document, Flow& flow);
  void recent_menu(Frame& frame, Flow& flow);

  const Achievements& achievements_;
  Actions& actions_;
  Requests& requests_;
  std::vector<RecentDocument> recent_;
  /// Whether a window that is too small for all buttons at once shows the other rows.
  bool is_unfolded_ = false;
};

/// The name of each item is the prefix and the name of the export.
std::vector<MenuItem> export_items(const std::string& prefix,
                                   std::initializer_list<ExportRow::Content> contents);

}  // namespace joinlab::ui
