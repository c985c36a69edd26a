// How vertices, hyperedges and links look at each level of emphasis, in every picture.
#pragma once

#include "lessons/step.hpp"
#include "scene/scene.hpp"

namespace joinlab::ui {

inline constexpr Font card_font{14};

/// Transparent for a level that is not lit.
Color signal_of(Level level);

Vec2 vertex_size(std::string_view label);

Box vertex_box(const Model& model, VertexId vertex, Level level);

/// A hyperedge's label on its own colour.
Box edge_chip(const Model& model, EdgeId edge, Level level);

/// A white card with a border, for a node that has lines of text.
Box card(ItemKey key, Color border, Level level);

/// A small mark on the top left corner of a box.
Box badge_on(const Box& box, const std::string& text, Color color);

/// Bare text.
Box note(std::uint32_t id, Rich text, Color color = palette::muted);

/// Bare text, by the middle of its left end.
Box text_at(ItemKey key, Vec2 start, TextLine line);

/// Stands a box with one line on end if it is wider than that.
Box turned_to_fit(Box box, float width);

/// For a view that has nothing to show.
Scene waiting_scene(const char* text);

/// Sets the link's colour and width.
Link styled(Link link, Level level);

/// Adds the box, and to the scene's focus as well if it is lit.
void add_box(Scene& scene, Box box, Level level);

/// Takes out the boxes that are only buttons. A badge that is one stays, and takes no more clicks.
void drop_buttons(Scene& scene);

/// Keeps the layouts for the last few rooms, since the parts of a lesson give a picture different
/// ones.
template <class Layout>
class PerRoom {
 public:
  template <class Make>
  const Layout& get(Vec2 room, Make make) {
    const auto found =
        std::find_if(kept_.begin(), kept_.end(), [&](auto& one) { return one.first == room; });
    if (found != kept_.end()) return *found->second;
    if (kept_.size() == 3) kept_.erase(kept_.begin());
    return *kept_.emplace_back(room, std::make_unique<Layout>(make())).second;
  }

 private:
  std::vector<std::pair<Vec2, std::unique_ptr<Layout>>> kept_;
};

/// Made when it is first needed.
template <class Value>
class Lazy {
 public:
  template <class Make>
  Value& get(Make make) {
    if (!value_) value_ = std::make_unique<Value>(make());
    return *value_;
  }

 private:
  std::unique_ptr<Value> value_;
};

}  // namespace joinlab::ui
