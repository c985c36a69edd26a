#include "panels/viewport.hpp"

namespace joinlab::ui {

void Viewport::update(std::shared_ptr<const Scene> scene, const Rect& area, double now,
                      float seconds) {
  if (area != area_) {
    release();
    followed_.reset();
    seconds = 0;
    moving_ = false;
  }
  area_ = area;
  if (scene != target_ && *scene != *target_) {
    // Nobody can follow thousands of moves at once, and blending them would slow each frame.
    const auto is_small = [](const Scene& one) {
      return one.boxes.size() + one.links.size() <= 3000;
    };
    moving_ = seconds > 0 && is_small(*scene) && is_small(*target_);
    if (moving_) origin_ = between_.boxes.empty() ? *target_ : between_;
    origin_camera_ = camera_;
    start_ = now;
    seconds_ = seconds;
  }
  if (scene != target_) followed_.reset();
  target_ = std::move(scene);
  if (!held_ && !followed_) followed_ = following(*target_, area_);
  camera_ = held_ ? *held_ : *followed_;
  moving_ = moving_ && now < start_ + seconds_;
  between_ = {};
  if (!moving_) return;
  const float time = std::max(static_cast<float>(now - start_), 0.0F) / seconds_;
  const float share = time * time * (3 - 2 * time);
  between_ = blend(origin_, *target_, share);
  if (!held_) camera_ = mix(origin_camera_, camera_, share);
}

void Viewport::hold() {
  const Rect bounds = target_->bounds();
  held_whole_ = bounds.empty() ||
                (area_.contains(to_screen(bounds.min)) && area_.contains(to_screen(bounds.max)));
  held_ = camera_;
}

void Viewport::keep_in_sight() {
  if (!held_ || !held_whole_) return;
  Rect wanted = target_->bounds();
  const Rect safe = area_.grown(-6);
  if (wanted.empty() ||
      (safe.contains(to_screen(wanted.min)) && safe.contains(to_screen(wanted.max))))
    return;
  wanted = wanted.grown(14 / camera_.zoom);
  wanted.add(Rect{to_scene(area_.min), to_scene(area_.max)});
  held_ = camera_ = {wanted.centre(), fit_zoom(wanted.size(), area_.size())};
}

void Viewport::pan(Vec2 on_screen) {
  camera_.centre -= on_screen / camera_.zoom;
  held_ = camera_;
  held_whole_ = false;
}

void Viewport::zoom(float factor, Vec2 anchor) {
  camera_ = camera_.zoomed(factor, anchor, area_);
  held_ = camera_;
  held_whole_ = false;
}

void Viewport::fit() {
  const Camera whole = fitting(*target_, area_);
  release();
  if (camera_ != whole && following(*target_, area_) != whole) held_ = whole;
}

}  // namespace joinlab::ui
