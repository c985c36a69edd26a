// A picture on paper: shapes and text at fixed places, ready for any vector format.
#pragma once

#include <variant>

#include "scene/camera.hpp"

namespace joinlab::ui {

struct Figure {
  /// Closed ones are filled even-odd.
  struct Path {
    std::vector<Polygon> polygons;
    bool closed;
    Color fill;
    Color stroke;
    float width = 0;
    float dash = 0;
  };
  struct Plate {
    Rect rect;
    float radius;
    Color fill;
    Color stroke;
    float width = 0;
  };
  struct Label {
    enum class Anchor { left, centre, turned };
    /// At half the height of the line.
    Vec2 place;
    Anchor anchor;
    TextLine line;
    float opacity = 1;
  };
  using Item = std::variant<Path, Plate, Label>;
  struct Layer {
    /// Empty for none.
    Rect clip;
    std::vector<Item> items;
  };

  Vec2 size;
  /// For those who cannot see it.
  std::string description;
  std::vector<Layer> layers;

  void add(const Scene& scene, const Camera& camera, const Rect& view);
  void add(Item item);
};

/// All of a scene at its own size.
Figure whole_figure(const Scene& scene, std::string description);

/// With at most `places` decimals, and no zeros at the end.
std::string decimal(float number, int places = 1);

}  // namespace joinlab::ui
