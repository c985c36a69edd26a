// The signed distance whose zero contour is a hyperedge's outline.
#pragma once

#include "scene/contour.hpp"
#include "scene/skeleton.hpp"

namespace joinlab::ui {

/// All that an outline depends on. Members and outsiders are spines.
struct RegionRecipe {
  Skeleton body;
  std::vector<Segment> members;
  std::vector<Segment> outsiders;
  /// The outline stays inside it.
  Rect limit;
  float padding = 0;
  float clearance = 0;
  /// Where it passes midway between two vertices, it keeps this far to one side.
  float stagger = 0;

  bool operator==(const RegionRecipe&) const = default;
};

class RegionField final : public Field {
 public:
  explicit RegionField(const RegionRecipe& recipe) : whole_(recipe), local_(recipe) {}

  float at(Vec2 point) const override;
  void focus(Vec2 centre, float radius) override;
  float near(Vec2 point) const override;

 private:
  const RegionRecipe& whole_;
  RegionRecipe local_;
  /// Whether all of the disc lies within the plates, which `local_` then leaves out.
  bool is_on_plate_ = false;
  std::vector<float> gaps_;
};

}  // namespace joinlab::ui
