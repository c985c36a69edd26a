// The page with a lesson on it: where its panels go, from a projector to a phone.
#pragma once

#include "panels/query_panel.hpp"
#include "panels/side_panels.hpp"
#include "panels/text_panel.hpp"
#include "panels/top_bar.hpp"
#include "panels/transport_panel.hpp"
#include "session/session.hpp"
#include "stage/stage.hpp"

namespace joinlab::ui {

class LessonScreen {
 public:
  /// The screen only reads the session, and gives each panel the parts that it needs.
  LessonScreen(const Session& session, Actions& actions, Messages& messages, Requests& requests);

  Stage stage;
  TopBar top_bar;
  ClassroomButtons classroom;
  /// A first visitor is invited to the introduction.
  bool invites = false;
  /// The text takes the place of the pseudocode.
  bool shows_text = false;
  /// The lesson in which the document's SQL takes that place, if any.
  const Lesson* shows_query_in = nullptr;

  bool is_column_folded = false;
  /// Whether Present shows the step's line of pseudocode and the variables.
  bool presents_code = false;

  void show(Frame& frame);

 private:
  void show_to_class(Frame& frame, Rect area, float gap);
  /// On a phone that is held sideways, the picture gets the whole height, and all else stands
  /// beside it.
  void show_sideways(Frame& frame, Rect area, float gap);
  void bar(Frame& frame, Rect& area);
  void transport(Frame& frame, Rect& area, bool fills);
  /// Cuts the column's place off the area. It has no width if the column is folded away, and is
  /// empty if the column needs a tab.
  Rect place_column(Frame& frame, Rect& area, float gap);
  void column(Frame& frame, Rect area, float gap, bool folds);
  bool has_no_column() const;
  void invitation(Frame& frame, Rect& area, float gap);
  /// Takes the query's share of the column, which may be all of it.
  void query_part(Frame& frame, Rect& area, float gap);
  void query_panel(Frame& frame, const Rect& area);
  std::string column_title() const;
  /// Returns whether the column is to take the place of the pictures.
  bool tabs(Frame& frame, Rect row, const Rect& below);

  const Session& session_;
  Actions& actions_;
  Messages& messages_;
  TextPanel text_;
  QueryPanel query_;
  TableScrolls scrolls_;
  /// The column takes the place of the pictures, where the window is too small for both.
  bool shows_column_ = false;
  /// The width that the user has given the column, or 0.
  float column_width_ = 0;
};

}  // namespace joinlab::ui
