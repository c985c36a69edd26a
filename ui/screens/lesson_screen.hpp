// The page with a lesson on it: where its panels go, from a projector to a phone.
#pragma once

#include "panels/query_panel.hpp"
#include "panels/side_panels.hpp"
#include "panels/text_panel.hpp"
#include "panels/top_bar.hpp"
#include "stage/stage.hpp"

namespace joinlab::ui {

class LessonScreen {
 public:
  LessonScreen(Session& session, Messages& messages, Requests& requests)
      : stage(session), menus{session, requests}, session_(session), messages_(messages) {}

  Stage stage;
  Menus menus;
  /// In place of the pseudocode.
  /// On a first visit, to the introduction.
  bool invites = false;
  bool shows_text = false;
  /// The lesson in which the document's SQL takes that place, if any.
  const Lesson* shows_query_in = nullptr;

  /// The column beside the pictures, and in Present its line of pseudocode and its variables.
  bool is_column_folded = false;
  bool presents_code = false;

  void show(Frame& frame);

  /// A reading that was picked in a panel. It waits until the frame is drawn.
  std::optional<Interpretation> picked_reading;

 private:
  void show_to_class(Frame& frame, Rect area, float gap);
  /// Cuts the column's place off the area. It has no width if the column is folded away, and is
  /// empty if the column needs a tab.
  Rect place_column(Frame& frame, Rect& area, float gap);
  void column(Frame& frame, Rect area, float gap, bool folds);
  /// Takes the query's share of the column, which may be all of it.
  bool has_no_column() const;
  void invitation(Frame& frame, Rect& area, float gap);
  void query_part(Frame& frame, Rect& area, float gap);
  std::string column_title() const;
  /// Returns whether the column is to take the place of the pictures.
  bool tabs(Frame& frame, Rect row, bool is_single);

  Session& session_;
  Messages& messages_;
  TextPanel text_;
  QueryPanel query_;
  TableScrolls scrolls_;
  /// In place of the pictures, where the window is too small for both.
  bool shows_column_ = false;
  /// What the user has made it, or 0.
  float column_width_ = 0;
};

}  // namespace joinlab::ui
