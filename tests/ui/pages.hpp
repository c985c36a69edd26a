// The whole interface, used by pointer and keys as a person uses it.
#pragma once

#include <catch_amalgamated.hpp>

#include "app/scene_items.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

/// Nothing glides on it.
struct Page : ui::App {
  double now = 0;

  explicit Page(ui::Vec2 size = {1366, 768}) {
    window.size = size;
    look.reduced_motion = true;
  }

  std::vector<ui::SceneItem> items(std::string_view kind, std::string_view view = "") {
    pass(now, false);
    pass(now, false);
    std::vector<ui::SceneItem> found = scene_items(*this);
    std::erase_if(found, [&](const ui::SceneItem& item) {
      return item.kind != kind || (!view.empty() && item.view != view);
    });
    return found;
  }

  std::optional<ui::Rect> place_of(std::string_view kind, std::string_view name) {
    for (const ui::SceneItem& item : items(kind)) {
      if (item.name == name) return item.rect;
    }
    return std::nullopt;
  }

  ui::Vec2 centre_of(std::string_view kind, std::string_view name) {
    CAPTURE(kind, name);
    const std::optional<ui::Rect> place = place_of(kind, name);
    REQUIRE(place);
    return place.value_or(ui::Rect()).centre();
  }

  void drag(const std::vector<ui::Vec2>& path) {
    now += 1;
    pointer({path.front()}, now);
    for (const ui::Vec2 point : path) pointer({point, 1}, now);
    pointer({path.back()}, now);
  }

  void click(ui::Vec2 point) { drag({point}); }
  void click(std::string_view kind, std::string_view name) { click(centre_of(kind, name)); }
  void use(std::string_view control) { click("control", control); }

  void double_click(ui::Vec2 point) {
    click(point);
    pointer({point, 1}, now);
    pointer({point}, now);
    pointer({.position = point, .double_clicked = true}, now);
  }
};

}  // namespace joinlab::test
