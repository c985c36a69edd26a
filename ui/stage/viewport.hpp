// One view's picture and camera, as they move from step to step.
#pragma once

#include <optional>

#include "scene/camera.hpp"

namespace joinlab::ui {

class Viewport {
 public:
  /// Whether its card stands still, is on its way to another size, or is a thumbnail.
  enum class Framing { settled, gliding, thumbnail };

  /// Moves towards the scene, in `seconds` from when it is first given; 0 jumps there.
  void update(std::shared_ptr<const Scene> scene, const Rect& area, Framing framing, double now,
              float seconds);

  /// The scene has the list of an open fold on top.
  const Scene& scene() const {
    return moving_ ? between_ : with_callout_ ? *with_callout_ : *target_;
  }
  const Camera& camera() const { return camera_; }
  const Rect& area() const { return area_; }
  /// Whether its card has its final size.
  bool is_settled() const { return framing_ == Framing::settled; }
  bool is_moving() const { return moving_; }
  Vec2 to_scene(Vec2 point) const { return camera_.to_scene(point, area_); }
  Vec2 to_screen(Vec2 point) const { return camera_.to_screen(point, area_); }

  /// The camera follows the steps until the user takes it over, and again after `release`.
  void hold();
  /// If the camera was held with all in sight and an edit has outgrown it, backs off just enough.
  void keep_in_sight();
  void release() { held_.reset(); }
  void pan(Vec2 on_screen);
  void zoom(float factor, Vec2 anchor);
  /// Shows the whole picture, or goes back to following the steps if it did already.
  void fit();

  /// Opens the folded label at that place on the screen, keeps the one whose list is there open, or
  /// else closes it.
  void open_fold_at(std::optional<Vec2> place);
  /// Whether the list is the user's doing, and not the step's.
  bool has_open_fold() const { return open_fold_.has_value(); }

  /// What the picture is laid out for.
  Vec2 room;
  Vec2 last_pointer;
  /// Up to this time, a change of the area leaves a held picture where it is on the screen.
  double steady_until = -1;
  /// The editor's revisions that it last showed.
  unsigned seen_document = 0;
  unsigned seen_places = 0;

 private:
  void place_callout();
  std::shared_ptr<const Scene> target_ = std::make_shared<Scene>();
  Scene origin_;
  Scene between_;
  std::optional<Scene> with_callout_;
  std::optional<ItemKey> open_fold_;
  std::vector<Box> callout_;
  Framing framing_ = Framing::settled;
  Camera camera_;
  Camera origin_camera_;
  std::optional<Camera> held_;
  /// The camera that follows the step is worked out once for each target and area.
  std::optional<Camera> followed_;
  Rect area_;
  double start_ = 0;
  float seconds_ = 0;
  bool moving_ = false;
  bool held_whole_ = false;
};

}  // namespace joinlab::ui
