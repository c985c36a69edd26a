// The picture of the document: vertices where the user put them, and a region for each hyperedge.
#pragma once

#include "editor/document.hpp"
#include "lessons/step.hpp"
#include "scene/regions.hpp"

namespace joinlab::ui {

class Drawing {
 public:
  explicit Drawing(const Model& model) : model_(model), tracer_(model.graph()) {}

  Scene draw(const Document& document, const Emphasis& emphasis);

 private:
  const Model& model_;
  RegionTracer tracer_;
  IdMap<VertexId, Rect> vertices_;
  IdMap<EdgeId, Vec2> labels_;
};

/// Rings what is selected. With one hyperedge selected, marks what a click does to each vertex.
void show_selection(Scene& scene, const Model& model, const Things& selection);

}  // namespace joinlab::ui
