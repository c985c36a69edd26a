// A hypergraph of pairs as an ordinary graph, with its vertices at given places.
#pragma once

#include <map>

#include "lessons/pictures/look.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {

/// Whether it is a graph, and small enough to be drawn as one.
bool suits_graph_picture(const Model& model);

/// Such as a-b. That name says nothing that the picture does not, so the edge gets no label.
bool is_named_by_ends(const Model& model, EdgeId edge);

/// They depend on the arguments alone.
IdMap<VertexId, Vec2> graph_places(const Model& model, Vec2 room);
/// What `graph_places` can be expected to reach.
Fit graph_fit(const Model& model, Vec2 room);

/// Lines between vertices, round the others. It keeps them for as long as no vertex moves.
class VertexLines {
 public:
  /// The scene must have a box for each vertex.
  void take_vertices(const Scene& scene, std::size_t count);
  /// Nothing if the two share a label.
  std::optional<Curve> between(VertexId first, VertexId second);

 private:
  IdMap<VertexId, Rect> rects_;
  std::map<std::pair<VertexId, VertexId>, Curve> curves_;
};

Scene draw_graph(const Model& model, const IdMap<VertexId, Vec2>& places, const Emphasis& emphasis,
                 VertexLines& lines);

}  // namespace joinlab::ui
