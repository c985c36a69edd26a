// A join path, with each vertex as a bar over its holders, and a graph's edges as arcs below.
#pragma once

#include "joinlab/interval/interval_graphs.hpp"
#include "lessons/pictures/folds.hpp"

namespace joinlab::ui {

struct PathMarks {
  struct Arc {
    EdgePair ends;
    Level level;
    bool dashed = false;
  };

  Emphasis emphasis;
  bool shows_bars = true;
  /// The positions to shade, if `first` is one.
  Stretch shaded;
  /// A dashed line runs before this position, unless it is 0.
  std::uint32_t cut = 0;
  std::vector<Arc> arcs;
  bool directed = false;
};

class PathPicture {
 public:
  /// Keeps room for the arcs of `all_edges`. Twins share a bar if they may, and the room is short.
  static PathPicture for_room(const Model& model, const JoinPath& path,
                              const std::vector<EdgePair>& all_edges, Vec2 room, bool may_fold);

  Scene draw(const PathMarks& marks) const;

 private:
  PathPicture(const Model& model, JoinPath path, const std::vector<EdgePair>& all_edges,
              Folds folds);
  Box chip(EdgeId edge, Level level) const;
  Curve arc_between(EdgePair ends) const;

  const Model& model_;
  JoinPath path_;
  Folds folds_;
  IdMap<VertexId, Stretch> stretch_;
  IdMap<VertexId, std::size_t> lane_;
  IdMap<EdgeId, std::size_t> position_;
  /// The left side of each position, and then the right end.
  std::vector<float> borders_{0};
  /// Of the chip at each position, and of the highest.
  std::vector<float> heights_;
  float chip_height_ = 0;
  Rect bounds_;
};

}  // namespace joinlab::ui
