// The signed distance whose zero contour is a hyperedge's outline.
#pragma once

#include <deque>
#include <span>
#include "joinlab/hypergraph/lists.hpp"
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
  explicit RegionField(const RegionRecipe& recipe);

  void enter(Vec2 centre, float radius) override;
  void leave() override { --depth_; }
  Samples sample(const Samples& xs, const Samples& ys) const override;

 private:
  /// A segment, made ready for many points.
  struct Stick {
    Vec2 from;
    Vec2 along;
    /// `along` over its squared length, or zero.
    Vec2 inverse;

    explicit Stick(const Segment& segment);
    float squared_gap(float x, float y) const;
  };

  /// A side of a plate. The plate lies where `height` is not negative for any of them.
  struct Side {
    Vec2 inward;
    float offset;

    float height(float x, float y) const { return inward.x * x + inward.y * y + offset; }
  };

  using Sticks = std::span<const Stick>;

  /// What plays a part within a disc.
  struct Parts {
    Sticks bones;
    Sticks members;
    Sticks outsiders;
    /// For each plate, the sides that pass through the disc.
    Lists<std::uint32_t, Side> plates;
    /// Holds all three kinds of sticks.
    std::vector<Stick> store;
  };

  Sticks keep_nearest(Sticks all, Stick* kept, Vec2 centre, float radius, float range);
  static Samples distances(Sticks sticks, const Samples& xs, const Samples& ys);

  const RegionRecipe& recipe_;
  /// Of the whole plane, and then of each disc that has been entered.
  std::deque<Parts> parts_{1};
  std::size_t depth_ = 0;
  std::vector<float> gaps_;
};

}  // namespace joinlab::ui
