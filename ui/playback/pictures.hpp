// The views of the lesson, and the cache of their pictures. A picture follows from the document,
// the step, the selection and the style, so asking for one changes nothing else.
#pragma once

#include "playback/current_stop.hpp"
#include "playback/document_picture.hpp"
#include "playback/selection.hpp"

namespace joinlab::ui {

class Pictures {
 public:
  /// Adds marks to the picture of a view. They may change only with the playback's revision.
  using Overlay = std::function<void(Scene&, std::string_view view)>;

  Pictures(const Editor& editor, const Playback& playback, const CurrentStop& stop,
           const Selection& selection, Overlay overlay = {});

  /// The style of the hypergraph view. A graph gives way to regions unless the hypergraph is a
  /// graph, and regions give way to the incidence graph where they cannot be read.
  Style style() const;
  Style preferred_style() const { return preferred_style_; }
  void prefer(Style style) { preferred_style_ = style; }
  /// Whether the style shows the vertices at the document's places.
  bool shows_drawing() const { return style() == Style::regions || style() == Style::graph; }
  /// Where the vertices stand on the screen. An edit of the drawing starts from these places.
  IdMap<VertexId, Vec2> shown_places() const;

  /// The hypergraph comes first, and then the views of the lesson.
  std::vector<View> views() const;
  /// A plain stop in Explore may show nothing but the hypergraph, and not even a sentence.
  bool shows_only_hypergraph() const;

  /// How well the view would do in the room, throughout this part of the lesson.
  Fit fit(std::string_view view, Vec2 room) const;
  /// The stage shares out its room again whenever this counts up. Edits by hand do not call
  /// `refit`, so nothing moves under the pen.
  unsigned fit_revision() const { return fit_revision_; }
  void refit() { ++fit_revision_; }

  /// The result is the same object for as long as nothing in the picture can have changed.
  std::shared_ptr<const Scene> picture(std::string_view view, Vec2 room) const;
  /// An export shows any step, with no selection, overlay or folded twins.
  Scene exported_picture(std::string_view view, std::size_t index, Vec2 room) const;

 private:
  /// All that a picture depends on, beside its view and its room.
  struct Inputs {
    unsigned step;
    unsigned selection;
    Style style;
    /// Only the hypergraph view depends on the places.
    unsigned places;
    bool operator==(const Inputs&) const = default;
  };
  struct Cached {
    std::string_view view;
    Vec2 room;
    Inputs inputs;
    std::shared_ptr<const Scene> scene;
  };

  /// The view's position among the lesson's own, or nothing for the hypergraph.
  std::optional<std::size_t> position_of(std::string_view view) const;
  DocumentPicture& drawing() const;
  Scene unfolded_picture(std::string_view view, std::size_t index, Vec2 room) const;
  Scene draw(std::string_view view, Vec2 room) const;

  const Editor& editor_;
  const Playback& playback_;
  const CurrentStop& stop_;
  const Selection& selection_;
  Overlay overlay_;
  Style preferred_style_ = Style::graph;
  unsigned fit_revision_ = 0;

  mutable std::vector<Cached> cache_;
  /// The drawing and the unfolded run refer to this model, and are dropped with it.
  mutable std::shared_ptr<const Model> model_;
  mutable std::unique_ptr<DocumentPicture> drawing_;
  /// The playback's run once more, with no twins folded, and the number of the start that it is
  /// for.
  mutable std::unique_ptr<Run> unfolded_run_;
  mutable unsigned unfolded_start_ = 0;
};

/// The title that the step gives the view in place of its usual one, or "".
std::string own_title(const Lesson& lesson, const View& view, const Step& step);
/// That title, or else the usual one.
std::string title_of(const Lesson& lesson, const View& view, const Step& step);

}  // namespace joinlab::ui
