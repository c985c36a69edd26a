// Turns the pointer's gestures in the hypergraph view into actions.
#pragma once

#include "stage/drawing_tools.hpp"
#include "stage/stage_parts.hpp"
#include "stage/viewport.hpp"

namespace joinlab::ui {

struct StageState;
struct Frame;

class DrawingGestures {
 public:
  DrawingTool tool = DrawingTool::move;

  /// Call this in each frame, also while the hypergraph is not shown.
  void begin_frame(const StageState& stage);
  /// Requires the view's area to be ImGui's latest item.
  void handle(Frame& frame, StageState& stage, Viewport& viewport);
  /// The loop or the edge that is being drawn.
  void paint(Frame& frame, const Viewport& viewport) const;
  /// Ends any gesture. What was being dragged stays where it is.
  void let_go(const StageState& stage);
  bool is_busy() const { return gesture_ != Gesture::none && gesture_ != Gesture::pressed; }
  /// The first vertex that was made for the hyperedge under way, or `none`. Later ones follow it.
  VertexId first_made() const { return first_made_; }

  /// Vertices that were made or dropped inside regions are offered to those that do not hold them.
  struct Offer {
    std::vector<VertexId> vertices;
    /// The smallest hyperedge comes first.
    std::vector<EdgeId> edges;
  };
  /// The result is null if there is no offer. Any other edit ends an offer.
  const Offer* offer(const Editor& editor) const;
  void accept_offer(StageState& stage, EdgeId edge);
  void drop_offer() { offer_ = {}; }

 private:
  enum class Gesture { none, pressed, moving, circling, linking };
  struct Press {
    /// The label in this view that was pressed, if any.
    Thing label;
    /// Whether the click has changed the drawing.
    bool has_edited = false;
  };

  void start_drag(StageState& stage, Viewport& viewport);
  void follow_pointer(StageState& stage, const Viewport& viewport);
  void double_click(StageState& stage, const Viewport& viewport, Vec2 point);
  void click(StageState& stage, const Viewport& viewport, Vec2 point);
  /// These take what was clicked. A folded label stands for several vertices.
  void click_to_select(StageState& stage, const Things& things);
  void click_to_collect(StageState& stage, const Things& things, Vec2 point);
  void click_to_erase(StageState& stage, const Things& things);
  void add_vertex_at(StageState& stage, const Viewport& viewport, Vec2 point);
  /// Whether this is the second click of a double click whose first has changed the drawing.
  bool repeats_edit(const StageState& stage) const;
  void begin_offer(std::vector<VertexId> vertices, std::optional<Vec2> place);
  void offer_to_regions(const Editor& editor);
  void finish_loop(StageState& stage, const Viewport& viewport) const;
  /// A stroke that goes round nothing is the diagonal of a box, which selects.
  bool is_loop() const;
  Polygon fence() const;
  std::vector<VertexId> circled(const Viewport& viewport) const;

  Gesture gesture_ = Gesture::none;
  /// The label under the press: what it stands for, and its centre.
  Things grabbed_;
  Vec2 grip_;
  /// The regions as they were before the gesture, and so before they bent round its vertices.
  std::vector<Region> regions_;
  /// A release would end an edge from the dragged vertex at this one.
  VertexId target_ = none<VertexId>;
  std::vector<VertexId> moved_;
  VertexId first_made_ = none<VertexId>;
  /// The pointer's way on the screen, from the press on.
  Polygon path_;
  /// The last two presses anywhere on the page, the later one last.
  std::array<Press, 2> presses_;

  Offer offer_;
  /// An offer comes with an edit, so the next frame completes it and notes the editor's revision.
  std::optional<unsigned> offer_revision_;
  /// A new vertex gives way to its neighbours, but is offered to the regions at the click.
  std::optional<Vec2> offer_place_;
};

}  // namespace joinlab::ui
