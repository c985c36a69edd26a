#include "playback/pictures.hpp"

#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

/// Layouts take time, so a window that is being resized gets few different rooms.
Vec2 coarse(Vec2 room) {
  constexpr float grain = 10;
  return {std::max(std::floor(room.x / grain), 8.0F) * grain,
          std::max(std::floor(room.y / grain), 8.0F) * grain};
}

}  // namespace

Pictures::Pictures(const Editor& editor, const Playback& playback, const CurrentStop& stop,
                   const Selection& selection, Overlay overlay)
    : editor_(editor),
      playback_(playback),
      stop_(stop),
      selection_(selection),
      overlay_(std::move(overlay)) {}

Style Pictures::style() const {
  if (preferred_style_ == Style::matrix || preferred_style_ == Style::incidence)
    return preferred_style_;
  const bool has_regions = suits_regions(playback_.model().graph());
  if (suits_graph_picture(playback_.model()) && (preferred_style_ == Style::graph || !has_regions))
    return Style::graph;
  return has_regions ? Style::regions : Style::incidence;
}

IdMap<VertexId, Vec2> Pictures::shown_places() const {
  return drawing().places(editor_.document());
}

std::vector<View> Pictures::views() const {
  const std::vector<std::string>& allowed = stop_.rules().views;
  std::vector<View> all{hypergraph_view};
  const auto is_allowed = [&](const View& view) {
    return allowed.empty() || std::count(allowed.begin(), allowed.end(), view.id) != 0;
  };
  for (const View& view : playback_.lesson().views) {
    if (!is_allowed(view) && !(view.is_strip && is_allowed(playback_.lesson().views.back())))
      continue;
    // Where the hypergraph is drawn as its incidence graph, a second one adds nothing.
    if (view.id != "incidence" || style() != Style::incidence) all.push_back(view);
  }
  if (playback_.step().refused && all.size() > 2) all.erase(all.begin() + 1, all.end() - 1);
  return all;
}

bool Pictures::shows_only_hypergraph() const {
  return stop_.is_plain() && playback_.lesson().is_exploration() && views().size() == 1;
}

Fit Pictures::fit(std::string_view view, Vec2 room) const {
  room = coarse(room);
  const Step& step = playback_.step();
  if (step.refused && view != hypergraph_view.id) return {room.x / 330, room.x / 330};
  // Larger hypergraphs fit no room anyway, and take long to lay out.
  const Model& model = playback_.model();
  if (model.graph().edge_count() > (model.is_graph() ? 60 : 30) ||
      model.graph().vertex_count() > 150)
    return {0, 0};
  const auto position = position_of(view);
  if (!position) return drawing().fit(editor_, style(), room);
  // A picture is at its largest in the end, unless the view shows something else in this part.
  const bool is_retitled = step.titles != Step::Titles();
  Run& run = *playback_.run_;
  return run.fit(*position, is_retitled ? playback_.index() : run.step_count() - 1, room);
}

std::shared_ptr<const Scene> Pictures::picture(std::string_view view, Vec2 room) const {
  room = coarse(room);
  const auto position = position_of(view);
  const Inputs inputs{playback_.revision(), selection_.revision(), style(),
                      position ? 0 : editor_.revisions().places};
  for (const Cached& kept : cache_) {
    if (kept.view == view && kept.room == room && kept.inputs == inputs) return kept.scene;
  }
  // A later view may take its places from this one.
  std::erase_if(cache_, [&](const Cached& kept) {
    return kept.view == view || kept.inputs.step != inputs.step ||
           (position && position_of(kept.view) > position);
  });
  Scene scene = draw(view, room);
  if (overlay_) overlay_(scene, view);
  cache_.push_back({view, room, inputs, std::make_shared<const Scene>(std::move(scene))});
  return cache_.back().scene;
}

Scene Pictures::exported_picture(std::string_view view, std::size_t index, Vec2 room) const {
  Scene scene = unfolded_picture(view, index, room);
  drop_buttons(scene);
  return scene;
}

Scene Pictures::unfolded_picture(std::string_view view, std::size_t index, Vec2 room) const {
  room = coarse(room);
  const auto position = position_of(view);
  if (is_too_large(playback_.model().graph())) return {};
  DocumentPicture& document = drawing();
  if (!position)
    return document.draw(editor_, style(), playback_.run().step(index), {}, room, false);
  if (Explorer* explorer = playback_.run_->as_explorer())
    return explorer->whole_picture(*position, room);
  if (!unfolded_run_ || unfolded_start_ != playback_.starts_) {
    RunInput input = playback_.input();
    input.may_fold = false;
    unfolded_run_ = start(playback_.lesson(), input);
    unfolded_start_ = playback_.starts_;
  }
  return unfolded_run_->picture(*position, index, room);
}

std::optional<std::size_t> Pictures::position_of(std::string_view view) const {
  const std::vector<View>& own = playback_.lesson().views;
  for (std::size_t at = 0; at < own.size(); ++at) {
    if (own[at].id == view) return at;
  }
  return std::nullopt;
}

DocumentPicture& Pictures::drawing() const {
  if (model_ != playback_.model_) {
    unfolded_run_.reset();
    drawing_ = std::make_unique<DocumentPicture>(playback_.model());
    model_ = playback_.model_;
  }
  return *drawing_;
}

Scene Pictures::draw(std::string_view view, Vec2 room) const {
  if (is_too_large(playback_.model().graph())) return {};
  const auto position = position_of(view);
  if (!position)
    return drawing().draw(editor_, style(), playback_.step(), selection_.things(), room, true);
  Scene scene = playback_.run_->picture(*position, playback_.index(), room);
  if (playback_.lesson().views[*position].control != View::Control::links) return scene;
  for (Box& box : scene.boxes) {
    if (has(selection_.things(), box.thing)) box.halo = palette::accent.faded(0.6F);
  }
  return scene;
}

std::string own_title(const Lesson& lesson, const View& view, const Step& step) {
  for (std::size_t at = 0; at < lesson.views.size(); ++at) {
    if (lesson.views[at].id == view.id) return step.titles.at(at);
  }
  return "";
}

std::string title_of(const Lesson& lesson, const View& view, const Step& step) {
  const std::string own = own_title(lesson, view, step);
  return own.empty() ? std::string(view.title) : own;
}

}  // namespace joinlab::ui
