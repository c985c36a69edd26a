// The pictures of a lesson: which are shown and how large, their cameras and their gestures.
#pragma once

#include "stage/drawing_tools.hpp"
#include "stage/stage_parts.hpp"
#include "stage/viewport.hpp"
#include "widgets/frame.hpp"

namespace joinlab::ui {

struct StageState;

/// What the host's field for one line edits, if anything: a name, or a cell of a table in a view.
struct TextField {
  struct Cell {
    std::string_view view;
    ItemKey key;
  };

  Thing renamed;
  std::optional<Cell> cell;
};

class Stage {
 public:
  explicit Stage(const StageParts& parts);
  ~Stage();

  void show(Frame& frame, const Rect& area, float gap);

  /// See `StageLayout` for these three.
  void recall(std::string_view view);
  std::string_view single_view();
  void hold_layouts();
  /// No picture is enlarged or pinned afterwards.
  void reset_layout();

  /// The result is null for a view that has not been shown.
  const Viewport* viewport(std::string_view view) const;
  void fit_all();
  /// Moves and zooms the picture of the view, if the fingers' centre is on it.
  void pinch(std::string_view view, Vec2 centre, Vec2 shift, float factor);
  /// Moves a view's camera if the place is out of its sight, and else opens a fold that is there.
  void reveal(std::string_view view, Vec2 place);
  /// The camera of the hypergraph stays still through an edit by key, and follows one by typing.
  void hold_drawing();
  void release_drawing();
  /// The hypergraph's next picture gets a fresh camera, and does not glide out of the last one.
  void forget_drawing();

  DrawingTool tool() const;
  void choose_tool(DrawingTool tool);
  /// The selected vertices that the Hyperedge tool has made for the hyperedge under way.
  Things vertices_made_for_hyperedge() const;
  bool is_dragging() const;
  /// What was being dragged stays where it is, and no offer is left.
  void end_gestures();

  const TextField& field() const;
  void open_name_field(Thing thing);
  void close_field();

 private:
  std::unique_ptr<StageState> state_;
};

/// Whether the area has room for only one picture at a time.
bool is_for_one(const Rect& area);
/// If not, a strip is one more picture to choose.
bool has_room_for_strip(const Rect& area);

}  // namespace joinlab::ui
