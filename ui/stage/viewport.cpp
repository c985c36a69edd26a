#include "stage/viewport.hpp"

#include <functional>
#include <utility>

#include "scene/folding.hpp"

namespace joinlab::ui {

namespace {

/// Nobody can follow thousands of moves at once, and blending them would slow each frame.
bool is_small(const Scene& scene) { return scene.boxes.size() + scene.links.size() <= 3000; }

/// Outlines cannot glide, and on the way they would hold the wrong vertices.
bool has_same_outlines(const Scene& first, const Scene& second) {
  return std::equal(first.regions.begin(), first.regions.end(), second.regions.begin(),
                    second.regions.end(), std::mem_fn(&Region::has_outline_of));
}

}  // namespace

void Viewport::update(std::shared_ptr<const Scene> scene, const Rect& area, Framing framing,
                      double now, float seconds) {
  const bool is_reframed = area != area_ || framing != framing_;
  const bool was_gliding = std::exchange(framing_, framing) == Framing::gliding;
  if (is_reframed) {
    if (held_ && now <= steady_until) {
      held_->centre += (area.centre() - area_.centre()) / held_->zoom;
    } else {
      release();
    }
    open_fold_.reset();
    if (framing != Framing::gliding && !was_gliding) {
      seconds = 0;
      moving_ = false;
    }
  }
  area_ = area;
  const bool is_new = scene != target_;
  if (is_new && *scene != *target_) {
    moving_ = seconds > 0 && is_small(*scene) && is_small(*target_) &&
              has_same_outlines(*scene, *target_);
    if (moving_) origin_ = between_.boxes.empty() ? *target_ : between_;
    std::erase_if(origin_.boxes, [](const Box& box) {
      return box.key.role == Role::callout || box.key.role == Role::twin;
    });
    origin_camera_ = camera_;
    start_ = now;
    seconds_ = seconds;
  }
  target_ = std::move(scene);
  if (is_new || is_reframed) followed_.reset();
  // A thumbnail has no names that would need a margin.
  if (!held_ && !followed_)
    followed_ = framing == Framing::thumbnail ? fitting(*target_, area_.grown(8))
                : framing == Framing::gliding ? fitting(*target_, area_)
                                              : following(*target_, area_);
  camera_ = held_ ? *held_ : *followed_;
  if (is_new || is_reframed) place_callout();
  moving_ = moving_ && now < start_ + seconds_;
  between_ = {};
  if (!moving_) {
    origin_ = {};
    return;
  }
  const float time = std::max(static_cast<float>(now - start_), 0.0F) / seconds_;
  const float share = time * time * (3 - 2 * time);
  between_ = blend(origin_, *target_, share);
  if (open_fold_) between_.boxes.insert(between_.boxes.end(), callout_.begin(), callout_.end());
  if (is_reframed) origin_camera_ = fitting(origin_, area_);
  if (!held_) camera_ = mix(origin_camera_, camera_, share);
}

void Viewport::place_callout() {
  with_callout_.reset();
  callout_.clear();
  if (framing_ != Framing::settled) return;
  const Rect sight{to_scene(area_.grown(-4).min), to_scene(area_.grown(-4).max)};
  for (const Box& box : target_->boxes) {
    if (box.folded.empty() || (open_fold_ ? box.key != *open_fold_ : !box.wants_to_open)) continue;
    callout_ = callout_of(box, *target_, sight, !open_fold_);
    if (callout_.empty()) continue;
    std::vector<Box>& boxes = with_callout_.emplace(*target_).boxes;
    boxes.insert(boxes.end(), callout_.begin(), callout_.end());
    return;
  }
}

void Viewport::open_fold_at(std::optional<Vec2> place) {
  std::optional<ItemKey> wanted;
  if (place) {
    const Vec2 point = to_scene(*place);
    for (const Box& box : scene().boxes) {
      if (box.key.role == Role::callout && box.rect().grown(4).contains(point)) return;
      if (!box.folded.empty() && box.rect().grown(2).contains(point)) wanted = box.key;
    }
  }
  if (std::exchange(open_fold_, wanted) == wanted) return;

  place_callout();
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
