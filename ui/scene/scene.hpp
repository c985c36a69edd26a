// A picture as plain data. It is drawn, animated and hit-tested from this alone.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "joinlab/hypergraph/lists.hpp"
#include "scene/geometry.hpp"
#include "text/rich.hpp"

namespace joinlab::ui {

/// Items with the same key in two scenes are the same item, and move from one place to the other.
struct ItemKey {
  enum class Role : std::uint8_t {
    vertex,
    hyperedge,
    node,
    separator,
    badge,
    note,
    edge,
    stub,
    ghost,
    cell,
    band,
    /// The list of an open fold, and a name in it.
    callout,
    twin,
    /// Of a table.
    row,
    value,
    /// A ring round another box. It lies in the picture's margin, and not within its bounds.
    ring
  };

  Role role = Role::node;
  std::uint32_t first = 0;
  std::uint32_t second = 0;

  std::uint64_t packed() const {
    return static_cast<std::uint64_t>(role) << 56 | std::uint64_t{first} << 28 | second;
  }
  bool operator==(const ItemKey&) const = default;
};
using Role = ItemKey::Role;

struct TextLine {
  Rich text;
  Font font;
  Color color = palette::ink;

  bool operator==(const TextLine&) const = default;
};

/// A rounded rectangle with centred lines of text: a vertex, a node, a label or a badge.
struct Box {
  ItemKey key;
  Vec2 centre;
  Vec2 size;
  float radius = 8;
  Color fill = palette::paper;
  Color stroke;
  float stroke_width = 1.5F;
  Color halo;
  float opacity = 1;
  std::vector<TextLine> lines;
  Thing thing;
  /// What else lights up while the pointer is on it.
  std::vector<Thing> related;
  /// Its full name, for the tooltip and for `joinlab.scene()`.
  std::string name;

  /// Its one line of text runs upwards.
  bool turned = false;
  /// If it is one label for several twins, the box of each, its own thing's among them.
  std::vector<Box> folded;
  /// The step is on more of them than the label can name.
  bool wants_to_open = false;
  /// A click on it goes to this step.
  std::optional<std::size_t> step;
  /// It is a button, with `name` as its label. A press gives the first thing the second as its
  /// value. With no second, it is disabled.
  std::optional<std::pair<Thing, Thing>> setting;
  /// It tells what a later question asks, so Predict hides it.
  bool is_spoiler = false;

  Rect rect() const { return Rect::around(centre, size); }
  bool stands_for(Thing other) const;
  /// Its thing, or all that are folded into it.
  std::vector<Thing> things() const;
  /// Sets `size` to that of the lines and a margin.
  void fit_text(Vec2 margin, Vec2 smallest);
  /// Where a line from the centre towards `target` leaves the box.
  Vec2 rim_towards(Vec2 target) const;
  bool operator==(const Box&) const = default;
};

struct Link {
  ItemKey key;
  Curve curve;
  Color color = palette::line;
  float width = 1.6F;
  bool dashed = false;
  bool arrow = false;
  /// How much of it has grown from its start.
  float drawn = 1;
  /// It keeps its colour where a crowd of links fades.
  bool stands_out = false;
  Thing thing;
  /// What lights up while the pointer is on it: the two things that it joins, or else others.
  std::array<Thing, 2> ends;
  std::vector<Thing> related;

  bool operator==(const Link&) const = default;
};

/// Closed polygons, filled even-odd.
class Outline {
 public:
  explicit Outline(std::vector<Polygon> all = {});

  std::vector<Polygon> polygons;
  Rect bounds;

  bool contains(Vec2 point) const;
  /// Also true in a hole.
  bool surrounds(Vec2 point) const;
  /// Whether that polygon goes round an outsider within the region.
  bool is_hole(std::size_t polygon) const { return holes_[polygon]; }

 private:
  std::uint32_t band_at(float y) const;

  /// For each horizontal band, the sides that reach into it.
  Lists<std::uint32_t, Segment> sides_;
  std::vector<bool> holes_;
};

struct Region {
  Thing thing;
  std::shared_ptr<const Outline> outline;
  Color fill;
  Color stroke;
  float width = 2;

  bool has_outline_of(const Region& other) const {
    return outline == other.outline || outline->polygons == other.outline->polygons;
  }
  bool operator==(const Region& other) const {
    return thing == other.thing && fill == other.fill && stroke == other.stroke &&
           width == other.width && has_outline_of(other);
  }
};

/// The cells of a matrix, from the origin.
struct Grid {
  std::vector<Thing> rows;
  std::vector<Thing> columns;
  Vec2 pitch{1, 1};

  /// The row and the column at the point, or two things that do not exist.
  std::pair<Thing, Thing> cell_at(Vec2 point) const;
  bool operator==(const Grid&) const = default;
};

/// Regions lie under links, and links under boxes. Later items lie on earlier ones.
struct Scene {
  std::vector<Region> regions;
  std::vector<Link> links;
  std::vector<Box> boxes;
  /// Room that other steps need, so that the camera can stay still.
  Rect reserved;
  /// What the step is about: the camera goes there when the whole is too large to read.
  Rect focus;
  Grid grid;
  /// For lack of room, it leaves out something that the lesson speaks of.
  bool is_terse = false;
  /// It has only a note that says what will come here.
  bool is_waiting = false;

  Rect bounds() const;
  /// The topmost item at the point, or null. `reach` widens links.
  const Box* box_at(Vec2 point) const;
  const Link* link_at(Vec2 point, float reach) const;
  /// The smallest region that holds the point, or null.
  const Region* region_at(Vec2 point) const;
  bool operator==(const Scene&) const = default;
};

/// The picture part of the way from one scene to the next: shared items glide, others fade or grow.
Scene blend(const Scene& from, const Scene& to, float share);

}  // namespace joinlab::ui
