// Turns the pointer's gestures in the hypergraph view into edits.
#pragma once

#include "editor/workbench.hpp"
#include "stage/viewport.hpp"

namespace joinlab::ui {

struct Stage;
struct Frame;

class DrawingTool {
 public:
  /// Requires the view's area to be ImGui's latest item.
  void handle(Frame& frame, Stage& stage, Viewport& viewport);
  /// The loop or the edge that is being drawn.
  void paint(Frame& frame, const Viewport& viewport) const;
  /// Ends any gesture. What was being dragged stays where it is.
  void let_go(Workbench& bench);
  bool is_busy() const { return gesture_ != Gesture::none && gesture_ != Gesture::pressed; }

  /// Vertices that were made or dropped inside regions that do not hold them, the smallest first.
  struct Offer {
    std::vector<VertexId> vertices;
    std::vector<EdgeId> edges;
    /// Of the editor's places. Any other edit ends the offer.
    unsigned revision = 0;
  };
  /// Null if there is none.
  const Offer* offer(const Workbench& bench) const;
  void accept_offer(Stage& stage, EdgeId edge);
  void drop_offer() { offer_ = {}; }

 private:
  enum class Gesture { none, pressed, moving, circling, linking };

  void start_drag(Stage& stage, Viewport& viewport);
  void follow_pointer(Stage& stage, const Viewport& viewport);
  void finish_edge(Stage& stage) const;
  void make_offer(const Workbench& bench, const std::vector<Region>& regions,
                  std::vector<VertexId> vertices, Vec2 place);
  void finish_loop(Stage& stage, const Viewport& viewport) const;
  /// A stroke that goes round nothing is the diagonal of a box, which selects.
  bool is_loop() const;
  Polygon fence() const;
  std::vector<VertexId> circled(const Viewport& viewport) const;

  Gesture gesture_ = Gesture::none;
  /// The label under the press: what it stands for, and its centre.
  Things grabbed_;
  Vec2 grip_;
  /// As they were before the drag, and so before they bent round what is dragged.
  std::vector<Region> regions_;
  /// Where a release would end an edge from the dragged vertex.
  VertexId target_ = none<VertexId>;
  Offer offer_;
  std::vector<VertexId> moved_;
  /// On the screen, from the press on.
  Polygon path_;
  /// An edit from elsewhere ends a gesture, whose ids it may have changed.
  unsigned structure_ = 0;
};

/// These act on the selection, and do nothing where it does not fit.
void join_selection(Stage& stage);
void rename_selection(Stage& stage);
void delete_selection(Stage& stage);
void nudge_selection(Stage& stage, Vec2 direction);

/// Beside the drawing. It joins the selected vertices.
void add_free_vertex(Stage& stage);

}  // namespace joinlab::ui
