#include "stage/drawing_tool.hpp"

#include "editor/placing.hpp"
#include "lessons/refusal.hpp"
#include "stage/stage.hpp"

namespace joinlab::ui {
namespace {

constexpr float drag_threshold = 4;

void edit(Stage& stage, const std::function<void(Document&)>& change) {
  if (const auto view = stage.viewports.find("hypergraph");
      view != stage.viewports.end() && stage.bench.shows_drawing()) {
    view->second.hold();
  }
  stage.player.pause();
  stage.bench.change([&](Editor& editor) {
    editor.edit([&](Document& document) {
      if (stage.bench.shows_drawing()) place_by_hand(document, stage.bench.shown_places());
      change(document);
    });
  });
  // Where only one picture is shown, it stays this one.
  stage.layout.recall(stage.bench, hypergraph_view.id);
}

std::vector<VertexId> vertices_among(const Things& things) {
  std::vector<VertexId> vertices;
  for (const Thing thing : things) {
    if (thing.is_vertex()) vertices.push_back(thing.vertex());
  }
  return vertices;
}

/// The one whose region or line is there, if any.
Things hyperedge_at(const Viewport& viewport, Vec2 point) {
  if (const Region* region = viewport.scene().region_at(point)) return {region->thing};
  const Link* link = viewport.scene().link_at(point, 6 / viewport.camera().zoom);
  return link != nullptr && link->thing.is_edge() ? Things{link->thing} : Things();
}

/// A folded label stands for several vertices.
void click(Stage& stage, const Things& things) {
  Things selection = stage.bench.selection();
  const Thing thing = things.empty() ? Thing() : things.front();
  const bool has_edge = !selection.empty() && selection.front().is_edge();
  if (has_edge && thing.is_vertex()) {
    edit(stage, [&](Document& document) {
      for (const Thing vertex : things)
        toggle_member(document, selection.front().edge(), vertex.vertex());
    });
    return;
  }
  const bool was_selected =
      std::erase_if(selection, [&](Thing one) { return has(things, one); }) != 0;
  if (!thing.is_vertex() || has_edge) selection.clear();
  if (!was_selected) selection.insert(selection.end(), things.begin(), things.end());
  stage.bench.select(std::move(selection));
}

}  // namespace

void DrawingTool::handle(Frame& frame, Stage& stage, Viewport& viewport) {
  const Vec2 point = viewport.to_scene(pointer());
  const Box* box = viewport.scene().box_at(point);
  const Thing under = box != nullptr ? box->thing : Thing();
  const unsigned structure = stage.bench.editor().revisions().structure;
  if (std::exchange(structure_, structure) != structure) let_go(stage.bench);

  const std::pair<Thing, Thing> cell = viewport.scene().grid.cell_at(point);
  if (ImGui::IsItemHovered() && frame.widgets.double_clicked && !cell.first.exists()) {
    stage.bench.select({});
    stage.renaming = under;
    if (under.exists()) return;
    const std::vector<Region> regions = viewport.scene().regions;
    VertexId vertex{};
    edit(stage, [&](Document& document) { vertex = add_vertex(document, point); });
    return make_offer(stage.bench, regions, {vertex}, point);
  }
  if (ImGui::IsItemClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().KeyAlt) {
    gesture_ = Gesture::pressed;
    grabbed_ = box != nullptr ? box->things() : Things();
    grip_ = box != nullptr ? box->centre : Vec2();
    path_ = {pointer()};
    target_ = none<VertexId>;
  }
  if (ImGui::IsItemHovered())
    frame.surface.cursor = under.exists() || cell.first.exists() ? "pointer" : "crosshair";
  if (gesture_ == Gesture::none) return;

  if (gesture_ == Gesture::pressed && length(pointer() - path_.front()) > drag_threshold) {
    start_drag(stage, viewport);
  }
  if (gesture_ != Gesture::pressed && pointer() != path_.back() && ImGui::IsMousePosValid()) {
    path_.push_back(pointer());
    if (gesture_ != Gesture::circling) follow_pointer(stage, viewport);
  }
  if (gesture_ == Gesture::moving) frame.surface.cursor = "grabbing";
  if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;

  if (gesture_ == Gesture::circling) finish_loop(stage, viewport);
  if (gesture_ == Gesture::pressed && cell.first.exists()) {
    edit(stage, [&](Document& document) {
      toggle_member(document, cell.second.edge(), cell.first.vertex());
    });
  } else if (gesture_ == Gesture::pressed) {
    drop_offer();
    click(stage, grabbed_.empty() ? hyperedge_at(viewport, point) : grabbed_);
  } else if (target_ != none<VertexId>) {
    finish_edge(stage);
  }
  const bool drops_vertices = gesture_ == Gesture::moving && target_ == none<VertexId> &&
                              grabbed_.front().is_vertex() && moved_.size() == grabbed_.size();
  let_go(stage.bench);
  if (drops_vertices)
    make_offer(stage.bench, regions_, moved_,
               stage.bench.editor().document().vertices[moved_.front()].place);
}

void DrawingTool::let_go(Workbench& bench) {
  gesture_ = Gesture::none;
  if (bench.editor().is_moving()) bench.change([](Editor& editor) { editor.end_move(); });
}

void DrawingTool::start_drag(Stage& stage, Viewport& viewport) {
  viewport.hold();
  const Things& selection = stage.bench.selection();
  moved_.clear();
  if (!grabbed_.empty() && grabbed_.front().is_edge()) {
    const auto members = stage.bench.model().graph().members(grabbed_.front().edge());
    moved_.assign(members.begin(), members.end());
  } else if (!grabbed_.empty()) {
    const auto is_selected = [&](Thing thing) { return has(selection, thing); };
    moved_ = vertices_among(std::all_of(grabbed_.begin(), grabbed_.end(), is_selected) ? selection
                                                                                       : grabbed_);
  }
  gesture_ = moved_.empty() || !stage.bench.shows_drawing() ? Gesture::circling : Gesture::moving;
  if (ImGui::GetIO().KeyShift && grabbed_.size() == 1 && grabbed_.front().is_vertex()) {
    gesture_ = Gesture::linking;
    moved_ = {grabbed_.front().vertex()};
  }
  if (gesture_ != Gesture::moving) return;
  regions_ = viewport.scene().regions;
  IdMap<VertexId, Vec2> places = stage.bench.shown_places();
  // A name that is pulled out of an open fold starts from its place in the list.
  if (moved_.size() == 1 && grabbed_.front().is_vertex()) places[moved_.front()] = grip_;
  stage.bench.change([&](Editor& editor) { editor.start_move(std::move(places)); });
}

void DrawingTool::follow_pointer(Stage& stage, const Viewport& viewport) {
  const Vec2 point = viewport.to_scene(pointer());
  // Among regions, a vertex is often pushed in between others, and that must not join them.
  const bool may_link = gesture_ == Gesture::linking || stage.bench.style() == Style::graph ||
                        stage.bench.model().graph().edge_count() == 0;
  target_ = none<VertexId>;
  for (const Box& box : viewport.scene().boxes) {
    if (may_link && moved_.size() == 1 && box.thing.is_vertex() &&
        box.thing != Thing(moved_.front()) && box.rect().contains(point))
      target_ = box.thing.vertex();
  }
  if (gesture_ != Gesture::moving) return;
  const Vec2 offset = target_ != none<VertexId> ? Vec2() : point - viewport.to_scene(path_.front());
  stage.bench.change([&](Editor& editor) { editor.move(moved_, offset); });
}

void DrawingTool::finish_edge(Stage& stage) const {
  stage.bench.change([](Editor& editor) { editor.cancel_move(); });
  if (stage.bench.shows_regions() && stage.bench.model().graph().edge_count() == 0)
    stage.bench.prefer(Style::graph);
  stage.bench.select({});
  edit(stage, [&](Document& document) { add_pair(document, moved_.front(), target_); });
}

void DrawingTool::make_offer(const Workbench& bench, const std::vector<Region>& regions,
                             std::vector<VertexId> vertices, Vec2 place) {
  offer_ = {std::move(vertices), {}, bench.editor().revisions().places};
  const Hypergraph& graph = bench.model().graph();
  for (const Region& region : regions) {
    if (region.outline->surrounds(place) &&
        !graph.holds(region.thing.edge(), offer_.vertices.front()))
      offer_.edges.push_back(region.thing.edge());
  }
  std::stable_sort(offer_.edges.begin(), offer_.edges.end(), [&](EdgeId a, EdgeId b) {
    return graph.members(a).size() < graph.members(b).size();
  });
}

const DrawingTool::Offer* DrawingTool::offer(const Workbench& bench) const {
  return offer_.edges.empty() || offer_.revision != bench.editor().revisions().places ? nullptr
                                                                                      : &offer_;
}

void DrawingTool::accept_offer(Stage& stage, EdgeId edge) {
  edit(stage, [&](Document& document) {
    for (const VertexId vertex : offer_.vertices) toggle_member(document, edge, vertex);
  });
  // It may lie in further regions, and those still ask.
  std::erase(offer_.edges, edge);
  offer_.revision = stage.bench.editor().revisions().places;
}

bool DrawingTool::is_loop() const {
  const float reach = length(bounds_of(path_).size());
  return area_of(convex_hull(path_)) > 0.05F * reach * reach ||
         length(path_.back() - path_.front()) < reach / 2;
}

Polygon DrawingTool::fence() const {
  const Vec2 from = path_.front();
  const Vec2 to = path_.back();
  return is_loop() ? path_ : Polygon{from, {to.x, from.y}, to, {from.x, to.y}, from};
}

std::vector<VertexId> DrawingTool::circled(const Viewport& viewport) const {
  const Polygon around = fence();
  std::vector<VertexId> inside;
  for (const Box& box : viewport.scene().boxes) {
    if (box.key.role != Role::vertex || !contains(around, viewport.to_screen(box.centre))) continue;
    for (const VertexId vertex : vertices_among(box.things())) inside.push_back(vertex);
  }
  return inside;
}

void DrawingTool::finish_loop(Stage& stage, const Viewport& viewport) const {
  const std::vector<VertexId> inside = circled(viewport);
  const bool only_selects = ImGui::GetIO().KeyShift || !is_loop();
  stage.bench.select(only_selects ? things_of(inside) : Things{});
  if (!only_selects && !inside.empty()) {
    // Whoever draws loops expects to see them, even round two vertices.
    if (stage.bench.shows_regions()) stage.bench.keep_regions();
    edit(stage, [&](Document& document) { add_edge(document, inside); });
  }
}

void DrawingTool::paint(Frame& frame, const Viewport& viewport) const {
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

void join_selection(Stage& stage) {
  const std::vector<VertexId> members = vertices_among(stage.bench.selection());
  if (members.size() == 2 && stage.bench.style() == Style::graph)
    return edit(stage, [&](Document& document) { add_pair(document, members[0], members[1]); });
  if (!members.empty() && stage.bench.shows_regions()) stage.bench.keep_regions();
  if (!members.empty()) edit(stage, [&](Document& document) { add_edge(document, members); });
}

void nudge_selection(Stage& stage, Vec2 direction) {
  const std::vector<VertexId> moved = vertices_among(stage.bench.selection());
  if (moved.empty() || !stage.bench.shows_drawing()) return;
  stage.tool.let_go(stage.bench);
  stage.bench.change([&](Editor& editor) {
    editor.start_move(stage.bench.shown_places());
    editor.move(moved, direction * 24);
    editor.end_move();
  });
}

void add_free_vertex(Stage& stage) {
  if (is_too_large(stage.bench.model().graph())) return;
  Things selection = things_of(vertices_among(stage.bench.selection()));
  edit(stage, [&](Document& document) {
    // Along a spiral, so that a drawing made by keys alone stays compact.
    const auto count = static_cast<float>(document.vertices.size());
    Vec2 middle;
    for (const Document::Vertex& vertex : document.vertices) middle += vertex.place / count;
    selection.emplace_back(
        add_vertex(document, middle + at_angle(2.4F * count) * (70 * std::sqrt(count))));
  });
  stage.bench.select(std::move(selection));
}

void rename_selection(Stage& stage) {
  if (stage.bench.selection().size() != 1) return;
  stage.renaming = stage.bench.selection().front();
  stage.bench.select({});
}

void delete_selection(Stage& stage) {
  if (stage.bench.selection().empty()) return;
  edit(stage, [&](Document& document) { erase(document, stage.bench.selection()); });
}

}  // namespace joinlab::ui
