#include "stage/drawing_gestures.hpp"

#include "stage/stage_state.hpp"

namespace joinlab::ui {
namespace {

/// The tools that work by clicks forgive a hand that slips.
float drag_threshold(DrawingTool tool) { return tool == DrawingTool::move ? 4 : 12; }

void post_edit(StageState& stage, Action edit) {
  hold_drawing(stage);
  stage.post(std::move(edit));
}

/// The hyperedge whose region or line is at the point, if any.
Things hyperedge_at(const Viewport& viewport, Vec2 point) {
  if (const Region* region = viewport.scene().region_at(point)) return {region->thing};
  const Link* link = viewport.scene().link_at(point, 6 / viewport.camera().zoom);
  return link != nullptr && link->thing.is_edge() ? Things{link->thing} : Things();
}

}  // namespace

void DrawingGestures::begin_frame(const StageState& stage) {
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) presses_ = {presses_[1], Press()};
  if (stage.selection.things().empty()) first_made_ = none<VertexId>;
  if (offer_revision_) return;
  offer_revision_ = stage.editor.revisions().places;
  offer_to_regions(stage.editor);
}

void DrawingGestures::handle(Frame& frame, StageState& stage, Viewport& viewport) {
  const Vec2 point = viewport.to_scene(pointer());
  const Box* box = viewport.scene().box_at(point);
  const Thing under = box != nullptr ? box->thing : Thing();
  const bool is_on_cell = viewport.scene().grid.cell_at(point).first.exists();
  if (ImGui::IsItemHovered() && frame.widgets.double_clicked)
    return double_click(stage, viewport, point);
  if (ImGui::IsItemClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().KeyAlt) {
    gesture_ = Gesture::pressed;
    presses_[1].label = under;
    grabbed_ = box != nullptr ? box->things() : Things();
    grip_ = box != nullptr ? box->centre : Vec2();
    path_ = {pointer()};
    target_ = none<VertexId>;
  }
  if (ImGui::IsItemHovered())
    frame.surface.cursor =
        under.exists() || is_on_cell || tool == DrawingTool::erase ? "pointer" : "crosshair";
  if (gesture_ == Gesture::none) return;

  if (gesture_ == Gesture::pressed && length(pointer() - path_.front()) > drag_threshold(tool)) {
    start_drag(stage, viewport);
    if (gesture_ == Gesture::none) return;
  }
  if (gesture_ != Gesture::pressed && pointer() != path_.back() && ImGui::IsMousePosValid()) {
    path_.push_back(pointer());
    if (gesture_ != Gesture::circling) follow_pointer(stage, viewport);
  }
  if (gesture_ == Gesture::moving) frame.surface.cursor = "grabbing";
  if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;

  if (gesture_ == Gesture::circling) finish_loop(stage, viewport);
  if (gesture_ == Gesture::pressed) {
    click(stage, viewport, viewport.to_scene(path_.front()));
  } else if (target_ != none<VertexId>) {
    post_edit(stage, action::AddEdge{moved_.front(), target_});
  } else if (gesture_ == Gesture::moving && grabbed_.front().is_vertex() &&
             moved_.size() == grabbed_.size()) {
    begin_offer(moved_, std::nullopt);
  }
  let_go(stage);
}

void DrawingGestures::click(StageState& stage, const Viewport& viewport, Vec2 point) {
  const auto [row, column] = viewport.scene().grid.cell_at(point);
  const Things things = grabbed_.empty() ? hyperedge_at(viewport, point) : grabbed_;
  switch (tool) {
    case DrawingTool::move:
      if (!row.exists()) return click_to_select(stage, things);
      presses_[1].has_edited = true;
      return post_edit(stage, action::ToggleMembers{column.edge(), {row.vertex()}});
    case DrawingTool::vertex:
      if (!grabbed_.empty() || repeats_edit(stage)) return;
      presses_[1].has_edited = true;
      return add_vertex_at(stage, viewport, point);
    case DrawingTool::hyperedge:
      return click_to_collect(stage, row.exists() ? Things{row} : grabbed_, point);
    case DrawingTool::erase:
      return click_to_erase(stage, things);
  }
}

bool DrawingGestures::repeats_edit(const StageState& stage) const {
  return presses_[0].has_edited && !stage.editor.history().can_redo() &&
         ImGui::GetIO().MouseClickedLastCount[ImGuiMouseButton_Left] > 1;
}

void DrawingGestures::add_vertex_at(StageState& stage, const Viewport& viewport, Vec2 point) {
  regions_ = viewport.scene().regions;
  begin_offer({id_at<VertexId>(stage.editor.document().vertices.size())}, point);
  post_edit(stage, action::AddVertex{point});
}

/// The selection holds the vertices of the hyperedge until that is made.
void DrawingGestures::click_to_collect(StageState& stage, const Things& things, Vec2 point) {
  Things members = things_of(stage.selection.vertices());
  if (!members.empty() && repeats_edit(stage)) return;
  if (!things.empty()) {
    if (things.front().is_vertex()) stage.post(action::ToggleSelection{things});
    return;
  }
  presses_[1].has_edited = true;
  members.emplace_back(id_at<VertexId>(stage.editor.document().vertices.size()));
  first_made_ = std::min(first_made_, members.back().vertex());
  post_edit(stage, action::AddVertex{point});
  stage.post(action::Select{std::move(members)});
}

void DrawingGestures::click_to_erase(StageState& stage, const Things& things) {
  if (things.empty() || !things.front().exists() || repeats_edit(stage)) return;
  presses_[1].has_edited = true;
  post_edit(stage, action::Erase{things});
}

void DrawingGestures::click_to_select(StageState& stage, const Things& things) {
  drop_offer();
  const EdgeId selected = stage.selection.hyperedge();
  if (selected == none<EdgeId> || things.empty() || !things.front().is_vertex())
    return stage.post(action::ToggleSelection{things});
  presses_[1].has_edited = true;
  post_edit(stage, action::ToggleMembers{selected, vertices_among(things)});
}

/// The two clicks have come already, and the first may have moved the picture under the pointer.
void DrawingGestures::double_click(StageState& stage, const Viewport& viewport, Vec2 point) {
  const auto [first, second] = std::exchange(presses_, {});
  if (tool != DrawingTool::move) {
    if (tool == DrawingTool::vertex && first.label.exists())
      stage.post(action::Rename{first.label});
    return;
  }
  const Thing label = first.label.exists() ? first.label : second.label;
  // In a cell of the matrix, each click counts by itself.
  if (!first.label.exists() &&
      (first.has_edited || viewport.scene().grid.cell_at(point).first.exists()))
    return;
  for (const Press& press : {second, first}) {
    if (press.has_edited) stage.post(action::RetractEdit{});
  }
  stage.post(action::Select{});
  if (label.exists()) return stage.post(action::Rename{label});
  add_vertex_at(stage, viewport, point);
}

void DrawingGestures::let_go(const StageState& stage) {
  if (std::exchange(gesture_, Gesture::none) == Gesture::moving) stage.post(action::EndDrag{});
}

void DrawingGestures::start_drag(StageState& stage, Viewport& viewport) {
  viewport.hold();
  if (tool == DrawingTool::erase || (tool == DrawingTool::vertex && grabbed_.empty()))
    return let_go(stage);
  // A loop may begin on a label.
  if (tool == DrawingTool::hyperedge) grabbed_.clear();
  const Things& selection = stage.selection.things();
  moved_.clear();
  if (!grabbed_.empty() && grabbed_.front().is_edge()) {
    const auto members = stage.playback.model().graph().members(grabbed_.front().edge());
    moved_.assign(members.begin(), members.end());
  } else if (!grabbed_.empty()) {
    const auto is_selected = [&](Thing thing) { return has(selection, thing); };
    moved_ = vertices_among(std::all_of(grabbed_.begin(), grabbed_.end(), is_selected) ? selection
                                                                                       : grabbed_);
  }
  gesture_ =
      moved_.empty() || !stage.pictures.shows_drawing() ? Gesture::circling : Gesture::moving;
  if (ImGui::GetIO().KeyShift && grabbed_.size() == 1 && grabbed_.front().is_vertex()) {
    gesture_ = Gesture::linking;
    moved_ = {grabbed_.front().vertex()};
  }
  if (gesture_ != Gesture::moving) return;
  regions_ = viewport.scene().regions;
  IdMap<VertexId, Vec2> places = stage.pictures.shown_places();
  // A name that is pulled out of an open fold starts from its place in the list.
  if (moved_.size() == 1 && grabbed_.front().is_vertex()) places[moved_.front()] = grip_;
  stage.post(action::StartDrag{std::move(places)});
}

void DrawingGestures::follow_pointer(StageState& stage, const Viewport& viewport) {
  const Vec2 point = viewport.to_scene(pointer());
  // Among regions, a vertex is often pushed in between others, and that must not join them.
  const bool may_link = gesture_ == Gesture::linking || stage.pictures.style() == Style::graph ||
                        stage.playback.model().graph().edge_count() == 0;
  target_ = none<VertexId>;
  for (const Box& box : viewport.scene().boxes) {
    if (may_link && moved_.size() == 1 && box.thing.is_vertex() &&
        box.thing != Thing(moved_.front()) && box.rect().contains(point))
      target_ = box.thing.vertex();
  }
  if (gesture_ != Gesture::moving) return;
  const Vec2 offset = target_ != none<VertexId> ? Vec2() : point - viewport.to_scene(path_.front());
  stage.post(action::Drag{moved_, offset});
}

void DrawingGestures::begin_offer(std::vector<VertexId> vertices, std::optional<Vec2> place) {
  offer_ = {std::move(vertices), {}};
  offer_place_ = place;
  offer_revision_.reset();
}

void DrawingGestures::offer_to_regions(const Editor& editor) {
  const std::vector<Region> regions = std::exchange(regions_, {});
  if (offer_.vertices.empty() || regions.empty()) return;
  const VertexId first = offer_.vertices.front();
  const Vec2 place = offer_place_.value_or(editor.document().vertices[first].place);
  const Hypergraph& graph = editor.model()->graph();
  for (const Region& region : regions) {
    if (region.outline->surrounds(place) && !graph.holds(region.thing.edge(), first))
      offer_.edges.push_back(region.thing.edge());
  }
  std::stable_sort(offer_.edges.begin(), offer_.edges.end(), [&](EdgeId a, EdgeId b) {
    return graph.members(a).size() < graph.members(b).size();
  });
}

const DrawingGestures::Offer* DrawingGestures::offer(const Editor& editor) const {
  return offer_.edges.empty() || offer_revision_ != editor.revisions().places ? nullptr : &offer_;
}

void DrawingGestures::accept_offer(StageState& stage, EdgeId edge) {
  post_edit(stage, action::ToggleMembers{edge, offer_.vertices});
  // The vertices may lie in further regions, and the offer to those goes on.
  std::erase(offer_.edges, edge);
  offer_revision_.reset();
}

bool DrawingGestures::is_loop() const {
  const float reach = length(bounds_of(path_).size());
  return area_of(convex_hull(path_)) > 0.05F * reach * reach ||
         length(path_.back() - path_.front()) < reach / 2;
}

Polygon DrawingGestures::fence() const {
  const Vec2 from = path_.front();
  const Vec2 to = path_.back();
  return is_loop() ? path_ : Polygon{from, {to.x, from.y}, to, {from.x, to.y}, from};
}

std::vector<VertexId> DrawingGestures::circled(const Viewport& viewport) const {
  const Polygon around = fence();
  std::vector<VertexId> inside;
  for (const Box& box : viewport.scene().boxes) {
    if (box.key.role != Role::vertex || !contains(around, viewport.to_screen(box.centre))) continue;
    for (const VertexId vertex : vertices_among(box.things())) inside.push_back(vertex);
  }
  return inside;
}

void DrawingGestures::finish_loop(StageState& stage, const Viewport& viewport) const {
  std::vector<VertexId> inside = circled(viewport);
  if (tool == DrawingTool::hyperedge) {
    if (inside.empty()) return;
    for (const VertexId member : stage.selection.vertices()) {
      if (std::count(inside.begin(), inside.end(), member) == 0) inside.push_back(member);
    }
  }
  const bool only_selects = ImGui::GetIO().KeyShift || !is_loop();
  stage.post(action::Select{only_selects ? things_of(inside) : Things{}});
  if (!only_selects && !inside.empty()) post_edit(stage, action::AddHyperedge{inside});
}

void DrawingGestures::paint(Frame& frame, const Viewport& viewport) const {
  ShapeMesh& mesh = frame.paint.mesh();
  if (gesture_ == Gesture::linking || (gesture_ == Gesture::moving && target_ != none<VertexId>)) {
    mesh.add_line({viewport.to_screen(grip_), path_.back()}, false, palette::accent, 3);
    if (target_ != none<VertexId>) frame.pointed = {moved_.front(), target_};
  }
  if (gesture_ != Gesture::circling) return;
  mesh.add_fill({fence()}, palette::accent.faded(0.07F));
  mesh.add_line(path_, false, palette::accent, 2);
  mesh.add_line({path_.back(), path_.front()}, false, palette::accent.faded(0.5F), 1.5F, 8);

  frame.pointed = things_of(circled(viewport));
}

}  // namespace joinlab::ui
