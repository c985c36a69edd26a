// The document's SQL, in which tables and columns light up with the pictures.
#pragma once

#include "playback/playback.hpp"
#include "playback/selection.hpp"
#include "widgets/widgets.hpp"

namespace joinlab::ui {

class QueryPanel {
 public:
  /// The lesson's query, or else the document's, or null.
  static const sql::Query* query_of(const Playback& playback);

  /// What it takes to show all of the text. These require a query.
  float height(const Playback& playback, float width);
  /// Returns another block of the SQL, if the user has picked one.
  std::optional<Interpretation> draw(Frame& frame, const Playback& playback,
                                     const Selection& selection, const Rect& area);

 private:
  struct Line {
    sql::Place place;
    float indent;
  };

  void wrap_text(const sql::Query& query, float width);
  std::string text_at(sql::Place place) const;
  float width_of(sql::Place place) const;
  void scroll(Frame& frame, const Rect& area, const std::vector<sql::Place>& lit,
              std::size_t shown);

  /// The panel shares the script, so its text stays alive.
  std::shared_ptr<const sql::Script> script_;
  /// The names of a rule are all in quotes, which nobody has typed.
  bool hides_quotes_ = false;
  sql::Place place_;
  float width_ = 0;
  std::vector<Line> lines_;
  std::size_t first_line_ = 0;
  std::vector<sql::Place> followed_;
};

}  // namespace joinlab::ui
