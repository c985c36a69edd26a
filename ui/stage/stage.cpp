#include "stage/stage.hpp"

#include "stage/picture_area.hpp"

namespace joinlab::ui {

bool is_for_one(const Rect& area) { return area.width() < 560 || area.height() < 220; }

bool has_room_for_strip(const Rect& area) { return area.height() >= 220; }

void hold_drawing(StageState& stage) {
  if (const auto view = stage.viewports.find(hypergraph_view.id);
      view != stage.viewports.end() && stage.pictures.shows_drawing())
    view->second.hold();
  stage.layout.recall(hypergraph_view.id);
}

Stage::Stage(const StageParts& parts) : state_(std::make_unique<StageState>(parts)) {}

Stage::~Stage() = default;

void Stage::show(Frame& frame, const Rect& area, float gap) {
  StageState& stage = *state_;
  const Editor::Revisions now = stage.editor.revisions();
  const Editor::Revisions before = std::exchange(stage.seen, now);
  // No click is to edit another document by surprise, but whoever clears one wants to draw on.
  const bool draws_on = stage.editor.document().vertices.empty() && tool() != DrawingTool::erase;
  if (!is_editable(frame, stage) || (now.document != before.document && !draws_on))
    stage.gestures.tool = DrawingTool::move;
  // A new model may have other ids than those that a gesture holds.
  if (now.structure != before.structure) {
    stage.gestures.let_go(stage);
    stage.held.first = none<EdgeId>;
  }
  if (stage.pair_begun_at != stage.playback.revision()) stage.first_of_pair = none<EdgeId>;
  stage.gestures.begin_frame(stage);
  if ((!stage.selection.things().empty() && !stage.playback.lesson().takes_links()) ||
      stage.field.renamed.exists())
    stage.layout.recall(hypergraph_view.id);
  // The picture of a view that the lesson does not have would only hold memory.
  const std::vector<View> views = stage.pictures.views();
  std::erase_if(stage.viewports, [&](const auto& kept) {
    return std::none_of(views.begin(), views.end(),
                        [&](const View& view) { return view.id == kept.first; });
  });
  const std::vector<Slot> slots = stage.layout.slots(frame, area, gap);
  for (const Slot& slot : slots) {
    ImGui::PushClipRect(to_imgui(slot.card.grown(1).min), to_imgui(slot.card.grown(1).max), true);
    if (slot.is_thumbnail) {
      thumbnail(frame, stage, slot);
    } else {
      (slot.view.id == hypergraph_view.id ? hypergraph_panel : lesson_panel)(frame, stage, slot);
    }
    ImGui::PopClipRect();
  }
  stage.layout.dividers(frame, slots, gap);
  if (stage.shown_at != stage.playback.revision() || !frame.look.presents)
    stage.shown_to_class.clear();
  if (frame.pointed.empty()) frame.pointed = stage.shown_to_class;
}

void Stage::recall(std::string_view view) { state_->layout.recall(view); }

std::string_view Stage::single_view() { return state_->layout.single(); }

void Stage::hold_layouts() { state_->layout.hold_layouts(); }

void Stage::reset_layout() { state_->layout.enlarged = state_->layout.pinned = ""; }

const Viewport* Stage::viewport(std::string_view view) const {
  const auto found = state_->viewports.find(view);
  return found == state_->viewports.end() ? nullptr : &found->second;
}

void Stage::fit_all() {
  for (auto& [view, viewport] : state_->viewports) viewport.fit();
}

void Stage::pinch(std::string_view view, Vec2 centre, Vec2 shift, float factor) {
  Viewport& viewport = state_->viewports.at(view);
  if (!viewport.area().contains(centre)) return;
  viewport.pan(shift);
  viewport.zoom(factor, centre);
}

void Stage::reveal(std::string_view view, Vec2 place) {
  const auto found = state_->viewports.find(view);
  if (found == state_->viewports.end()) return;
  Viewport& viewport = found->second;
  if (viewport.area().grown(-12).contains(place)) return viewport.open_fold_at(place);
  viewport.pan(viewport.area().centre() - place);
}

void Stage::hold_drawing() { ui::hold_drawing(*state_); }

void Stage::release_drawing() { state_->viewports[hypergraph_view.id].release(); }

void Stage::forget_drawing() { state_->viewports[hypergraph_view.id] = {}; }

DrawingTool Stage::tool() const { return state_->gestures.tool; }

void Stage::choose_tool(DrawingTool tool) {
  end_gestures();
  state_->gestures.tool = tool;
}

Things Stage::vertices_made_for_hyperedge() const {
  if (tool() != DrawingTool::hyperedge) return {};
  std::vector<VertexId> made = state_->selection.vertices();
  std::erase_if(made, [&](VertexId vertex) { return vertex < state_->gestures.first_made(); });
  return things_of(made);
}

bool Stage::is_dragging() const { return state_->gestures.is_busy(); }

void Stage::end_gestures() {
  state_->gestures.let_go(*state_);
  state_->gestures.drop_offer();
  state_->held.first = state_->first_of_pair = none<EdgeId>;
}

const TextField& Stage::field() const { return state_->field; }

void Stage::open_name_field(Thing thing) { state_->field = {thing}; }

void Stage::close_field() { state_->field = {}; }

}  // namespace joinlab::ui
