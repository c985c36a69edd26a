// The hypergraph view: the document in one of its styles, with what a step or a selection adds.
#pragma once

#include "document/editor.hpp"
#include "lessons/pictures/graph_picture.hpp"
#include "lessons/pictures/incidence_picture.hpp"
#include "lessons/pictures/region_picture.hpp"

namespace joinlab::ui {

/// `graph` is for a hypergraph of pairs.
enum class Style { regions, matrix, incidence, graph };

class DocumentPicture {
 public:
  explicit DocumentPicture(const Model& model) : model_(model) {}

  /// With `may_fold`, the picture is for the screen, and `places` will tell where its vertices
  /// stand.
  Scene draw(const Editor& editor, Style style, const Step& step, const Things& selection,
             Vec2 room, bool may_fold);
  Fit fit(const Editor& editor, Style style, Vec2 room) const;
  /// A drawing is laid out or unfolded for its room, so these may differ from the document's.
  IdMap<VertexId, Vec2> places(const Document& document) const;

 private:
  IdMap<VertexId, Vec2> places_in(const Editor& editor, Style style, Vec2 room, bool may_fold);
  void add_chords(Scene& scene, const std::vector<Chord>& chords);
  Scene matrix(const Emphasis& emphasis, Vec2 room) const;

  const Model& model_;
  Lazy<RegionPicture> regions_;
  /// For the latest step that showed only a part.
  std::optional<RegionPicture> remainder_;
  VertexLines lines_;
  PerRoom<IdMap<VertexId, Vec2>> graph_places_;
  /// In each of these two, the first entry is for exports and the second for the screen.
  std::array<PerRoom<IncidencePicture>, 2> incidence_;
  std::array<PerRoom<IdMap<VertexId, Vec2>>, 2> fitted_;
  /// The document's places that `fitted_` was made from, and the latest places on the screen.
  IdMap<VertexId, Vec2> usual_;
  IdMap<VertexId, Vec2> shown_;
};

}  // namespace joinlab::ui
