// What the user has selected: some vertices, or one hyperedge.
#pragma once

#include "lessons/question.hpp"

namespace joinlab::ui {

class Selection {
 public:
  const Things& things() const { return things_; }
  std::vector<VertexId> vertices() const;
  /// The result is `none` unless a hyperedge is selected.
  EdgeId hyperedge() const;
  /// This counts up with each change.
  unsigned revision() const { return revision_; }

  void set(Things things);
  void clear() { set({}); }
  /// A click selects things, or lets them go if one of them is selected. Only vertices add up.
  void toggle(const Things& clicked);

 private:
  Things things_;
  unsigned revision_ = 0;
};

std::vector<VertexId> vertices_among(const Things& things);

}  // namespace joinlab::ui
