// The views of the workbench, and their pictures.
#include "editor/workbench.hpp"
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

std::vector<View> Workbench::views() const {
  std::vector<View> all{hypergraph_view};
  for (const View& view : lesson_->views) {
    if (is_plain() && std::count(visit()->views.begin(), visit()->views.end(), view.id) == 0)
      continue;
    // Where the hypergraph is drawn as its incidence graph, a second one adds nothing.
    if (view.id != "incidence" || style() != Style::incidence) all.push_back(view);
  }
  if (step_.refused && all.size() > 2) all.erase(all.begin() + 1, all.end() - 1);
  return all;
}

std::string Workbench::title_of(const View& view, const Step& step) const {
  const std::string& own = step.titles.at(view.id == lesson_->views.front().id ? 0 : 1);
  return view.id == hypergraph_view.id || own.empty() ? std::string(view.title) : own;
}

std::optional<std::size_t> Workbench::position_of(std::string_view view) const {
  for (std::size_t at = 0; at < lesson_->views.size(); ++at) {
    if (lesson_->views[at].id == view) return at;
  }
  return std::nullopt;
}

Workbench::Cast Workbench::cast() const {
  const std::vector<View> all = views();
  const auto is_there = [&](std::string_view id) {
    return std::any_of(all.begin(), all.end(), [&](const View& view) { return view.id == id; });
  };
  Cast cast{is_there(step_.subject) ? step_.subject : lesson_->views.front().id, step_.idle};
  if (cast.idle[0].empty()) cast.idle[0] = index_ == 0 ? all.back().id : hypergraph_view.id;
  const bool is_drawing_task = lesson_->is_challenge() && !links_by_hand();
  // A tree or a graph of hyperedges has no vertices to click.
  const bool asks_for_vertices =
      question() != nullptr && !question()->candidates.empty() &&
      (question()->candidates.front().is_vertex() || !question()->unplaced.empty()) &&
      all.size() == 2 && cast.subject == "tree";
  const bool is_drawing_stop = visit_ && is_plain() && !lesson_->is_algorithm() &&
                               visit_->views.front() == hypergraph_view.id;
  if (!is_there(cast.subject) || step_.refused || is_drawing_task || is_drawing_stop ||
      asks_for_vertices)
    cast.subject = hypergraph_view.id;
  return cast;
}

Fit Workbench::fit(std::string_view view, Vec2 room) {
  room = coarse(room);
  if (step_.refused && view != hypergraph_view.id) return {room.x / 330, room.x / 330};
  // Larger ones fit no room anyway, and take long to lay out.
  if ((model_->graph().edge_count() > 30 && !model_->is_graph()) ||
      model_->graph().edge_count() > 60 || model_->graph().vertex_count() > 150)
    return {0, 0};
  const auto position = position_of(view);
  if (!position) return drawing_->fit(editor_, style(), room);
  // A picture is at its largest in the end, unless the view shows something else in this part.
  const bool is_retitled = !step_.titles[0].empty() || !step_.titles[1].empty();
  return run_->fit(*position, is_retitled ? index_ : run_->step_count() - 1, room);
}

std::shared_ptr<const Scene> Workbench::picture(std::string_view view, Vec2 room) {
  room = coarse(room);
  for (const Cached& kept : pictures_) {
    if (kept.view == view && kept.room == room) return kept.scene;
  }
  // A view may take its places from an earlier one.
  std::erase_if(pictures_, [&](const Cached& kept) {
    return kept.view == view || (position_of(view) && position_of(kept.view) > position_of(view));
  });
  Scene drawn = draw(view, room);
  if (quiz_ && view == "tree") Quiz::hide_unplaced(drawn, *run_, index_);
  if (quiz_) quiz_->mark(drawn, *model_);
  pictures_.push_back({view, room, std::make_shared<const Scene>(std::move(drawn))});
  return pictures_.back().scene;
}

Scene Workbench::draw(std::string_view view, Vec2 room) {
  const auto position = position_of(view);
  if (!position)
    return is_too_large(model_->graph())
               ? Scene()
               : drawing_->draw(editor_, style(), step_, selection_, room, true);
  Scene scene = run_->picture(*position, index_, room);
  for (Box& box : scene.boxes) {
    if (lesson_->views[*position].control == View::Control::links && has(selection_, box.thing))
      box.halo = palette::accent.faded(0.6F);
  }
  return scene;
}

Scene Workbench::picture_at(std::string_view view, std::size_t index, Vec2 room) {
  room = coarse(room);
  const auto position = position_of(view);
  if (!position)
    return is_too_large(model_->graph())
               ? Scene()
               : drawing_->draw(editor_, style(), run_->step(index), {}, room, false);
  if (auto* const explorer = dynamic_cast<Explorer*>(run_.get()))
    return explorer->whole_picture(*position, room);
  if (!whole_run_) {
    RunInput whole = run_input();
    whole.may_fold = false;
    whole_run_ = start(*lesson_, whole);
  }
  return whole_run_->picture(*position, index, room);
}

}  // namespace joinlab::ui
