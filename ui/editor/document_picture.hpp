// The hypergraph view: the document in one of three styles, with what a step or a selection adds.
#pragma once

#include "editor/editor.hpp"
#include "lessons/pictures/incidence_picture.hpp"
#include "lessons/pictures/region_picture.hpp"

namespace joinlab::ui {

enum class Style { regions, matrix, incidence };

class DocumentPicture {
 public:
  explicit DocumentPicture(const Model& model) : model_(model) {}

  Scene draw(const Editor& editor, Style style, const Step& step, const Things& selection,
             Vec2 room);

 private:
  const Model& model_;
  std::unique_ptr<RegionPicture> regions_;
  PerRoom<IncidencePicture> incidence_;
};

}  // namespace joinlab::ui
