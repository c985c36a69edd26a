// The tables of a query on its join tree, or in a ring if it has none.
#pragma once

#include "lessons/semijoins/source_cards.hpp"
#include "scene/tree_layout.hpp"

namespace joinlab::ui {

class TablesPicture {
 public:
  /// `answering` must outlive it.
  explicit TablesPicture(const Answering& answering);

  /// Whether the tables are too many to show their rows here. They are then chips with a count.
  bool is_large() const { return is_large_; }
  Scene draw(std::size_t step, Vec2 room);

 private:
  /// In the tree, from a parent to its child.
  struct Line {
    std::size_t from;
    std::size_t to;
    std::vector<Curve> curves;
    Vec2 tag;
  };

  struct Layout {
    /// Empty for chips.
    std::vector<CardPlan> cards;
    bool has_tags = true;
    std::vector<Vec2> centres;
    std::vector<Line> lines;
    Rect bounds;
  };

  /// With no columns, for chips.
  Layout laid_out(std::size_t most_columns, bool has_tags, Vec2 room) const;
  Layout best_for(Vec2 room) const;
  void hang_on_tree(Layout& layout, const std::vector<Vec2>& sizes, Vec2 room) const;
  void set_in_ring(Layout& layout, const std::vector<Vec2>& sizes, Vec2 room) const;
  Box chip(std::size_t source, std::size_t step) const;
  void add_line(Scene& scene, const Line& line, bool has_tag, std::size_t step) const;

  const Answering& answering_;
  bool is_large_;
  PerRoom<Layout> layouts_;
};

}  // namespace joinlab::ui
