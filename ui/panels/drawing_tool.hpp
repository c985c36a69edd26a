// Turns the pointer's gestures in the hypergraph view into edits.
#pragma once

#include "lessons/model.hpp"
#include "panels/viewport.hpp"

namespace joinlab::ui {

struct Desk;
struct Frame;

class DrawingTool {
 public:
  /// Requires the view's area to be ImGui's latest item.
  void handle(Frame& frame, Viewport& viewport);
  /// The loop that is being drawn.
  void paint(Frame& frame, const Viewport& viewport) const;
  void cancel() { gesture_ = Gesture::none; }
  bool is_busy() const { return gesture_ == Gesture::moving || gesture_ == Gesture::circling; }

 private:
  enum class Gesture { none, pressed, moving, circling };

  void start_drag(Desk& desk, Viewport& viewport);
  void finish_loop(Desk& desk, const Viewport& viewport) const;
  /// A stroke that goes round nothing is the diagonal of a box, which selects.
  bool is_loop() const;
  Polygon fence() const;
  std::vector<VertexId> circled(const Viewport& viewport) const;

  Gesture gesture_ = Gesture::none;
  /// The vertex or label under the press.
  Thing grabbed_;
  std::vector<VertexId> moved_;
  /// On the screen, from the press on.
  Polygon path_;
  /// An edit from elsewhere ends a gesture, whose ids it may have changed.
  unsigned structure_ = 0;
};

/// These act on the selection, and do nothing where it does not fit.
void join_selection(Desk& desk);
void rename_selection(Desk& desk);
void delete_selection(Desk& desk);
void nudge_selection(Desk& desk, Vec2 direction);

/// Beside the drawing. It joins the selected vertices.
void add_free_vertex(Desk& desk);

}  // namespace joinlab::ui
