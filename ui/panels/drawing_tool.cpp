#include "panels/drawing_tool.hpp"

#include "lessons/refusal.hpp"
#include "panels/widgets.hpp"

namespace joinlab::ui {
namespace {

constexpr float drag_threshold = 4;

void edit(Desk& desk, const std::function<void(Document&)>& change) {
  if (const auto view = desk.viewports.find("hypergraph");
      view != desk.viewports.end() && desk.bench.shows_regions()) {
    view->second.hold();
  }
  desk.player.pause();
  desk.bench.change([&](Editor& editor) { editor.edit(change); });
}

std::vector<VertexId> vertices_among(const Things& things) {
  std::vector<VertexId> vertices;
  for (const Thing thing : things) {
    if (thing.is_vertex()) vertices.push_back(thing.vertex());
  }
  return vertices;
}

void click(Desk& desk, Thing thing) {
  Things selection = desk.bench.selection();
  const bool has_edge = !selection.empty() && selection.front().is_edge();
  if (has_edge && thing.is_vertex()) {
    edit(desk, [&](Document& document) {
      toggle_member(document, selection.front().edge(), thing.vertex());
    });
    return;
  }
  const bool was_selected = std::erase(selection, thing) != 0;
  if (!thing.is_vertex() || has_edge) selection.clear();
  if (thing.exists() && !was_selected) selection.push_back(thing);
  desk.bench.select(std::move(selection));
}

}  // namespace

void DrawingTool::handle(Frame& frame, Viewport& viewport) {
  Desk& desk = frame.desk;
  const Vec2 point = viewport.to_scene(pointer());
  const Box* box = viewport.scene().box_at(point);
  const Thing under = box != nullptr ? box->thing : Thing();
  const unsigned structure = desk.bench.editor().revisions().structure;
  if (std::exchange(structure_, structure) != structure) cancel();

  const std::pair<Thing, Thing> cell = viewport.scene().grid.cell_at(point);
  if (ImGui::IsItemHovered() && desk.double_clicked && !cell.first.exists()) {
    desk.bench.select({});
    desk.renaming = under;
    if (!under.exists()) edit(desk, [&](Document& document) { add_vertex(document, point); });
    return;
  }
  if (ImGui::IsItemClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().KeyAlt) {
    gesture_ = Gesture::pressed;
    grabbed_ = under;
    path_ = {pointer()};
  }
  if (ImGui::IsItemHovered())
    frame.surface.cursor = under.exists() || cell.first.exists() ? "pointer" : "crosshair";
  if (gesture_ == Gesture::none) return;

  if (gesture_ == Gesture::pressed && length(pointer() - path_.front()) > drag_threshold) {
    start_drag(desk, viewport);
  }
  if (gesture_ != Gesture::pressed && pointer() != path_.back() && ImGui::IsMousePosValid()) {
    path_.push_back(pointer());
    if (gesture_ == Gesture::moving) {
      const Vec2 offset = point - viewport.to_scene(path_.front());
      desk.bench.change([&](Editor& editor) { editor.move(moved_, offset); });
    }
  }
  if (gesture_ == Gesture::moving) frame.surface.cursor = "grabbing";
  if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;

  if (gesture_ == Gesture::circling) finish_loop(desk, viewport);
  if (gesture_ == Gesture::pressed && cell.first.exists()) {
    edit(desk, [&](Document& document) {
      toggle_member(document, cell.second.edge(), cell.first.vertex());
    });
  } else if (gesture_ == Gesture::pressed) {
    const Region* region = viewport.scene().region_at(point);
    click(desk, grabbed_.exists() || region == nullptr ? grabbed_ : region->thing);
  } else {
    desk.bench.change([](Editor& editor) { editor.end_move(); });
  }
  cancel();
}

void DrawingTool::start_drag(Desk& desk, Viewport& viewport) {
  viewport.hold();
  const Things& selection = desk.bench.selection();
  moved_.clear();
  if (grabbed_.is_edge()) {
    const auto members = desk.bench.model().graph().members(grabbed_.edge());
    moved_.assign(members.begin(), members.end());
  } else if (grabbed_.is_vertex()) {
    const bool in_selection = std::count(selection.begin(), selection.end(), grabbed_) != 0;
    moved_ = vertices_among(in_selection ? selection : Things{grabbed_});
  }
  gesture_ = moved_.empty() || !desk.bench.shows_regions() ? Gesture::circling : Gesture::moving;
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
    if (box.thing.is_vertex() && contains(around, viewport.to_screen(box.centre))) {
      inside.push_back(box.thing.vertex());
    }
  }
  return inside;
}

void DrawingTool::finish_loop(Desk& desk, const Viewport& viewport) const {
  const std::vector<VertexId> inside = circled(viewport);
  const bool only_selects = ImGui::GetIO().KeyShift || !is_loop();
  desk.bench.select(only_selects ? things_of(inside) : Things{});
  if (!only_selects && !inside.empty()) {
    edit(desk, [&](Document& document) { add_edge(document, inside); });
  }
}

void DrawingTool::paint(Frame& frame, const Viewport& viewport) const {
  if (gesture_ != Gesture::circling) return;
  ShapeMesh& mesh = frame.paint.mesh();
  mesh.add_fill({fence()}, palette::accent.faded(0.07F));
  mesh.add_line(path_, false, palette::accent, 2);
  mesh.add_line({path_.back(), path_.front()}, false, palette::accent.faded(0.5F), 1.5F, 8);

  frame.pointed = things_of(circled(viewport));
}

void join_selection(Desk& desk) {
  const std::vector<VertexId> members = vertices_among(desk.bench.selection());
  if (!members.empty()) edit(desk, [&](Document& document) { add_edge(document, members); });
}

void nudge_selection(Desk& desk, Vec2 direction) {
  const std::vector<VertexId> moved = vertices_among(desk.bench.selection());
  if (moved.empty() || !desk.bench.shows_regions()) return;
  desk.tool.cancel();
  desk.bench.change([&](Editor& editor) {
    editor.end_move();
    editor.move(moved, direction * 24);
    editor.end_move();
  });
}

void add_free_vertex(Desk& desk) {
  if (is_too_large(desk.bench.model().graph())) return;
  Things selection = things_of(vertices_among(desk.bench.selection()));
  edit(desk, [&](Document& document) {
    // Along a spiral, so that a drawing made by keys alone stays compact.
    const auto count = static_cast<float>(document.vertices.size());
    Vec2 middle;
    for (const Document::Vertex& vertex : document.vertices) middle += vertex.place / count;
    selection.emplace_back(
        add_vertex(document, middle + at_angle(2.4F * count) * (70 * std::sqrt(count))));
  });
  desk.bench.select(std::move(selection));
}

void rename_selection(Desk& desk) {
  if (desk.bench.selection().size() != 1) return;
  desk.renaming = desk.bench.selection().front();
  desk.bench.select({});
}

void delete_selection(Desk& desk) {
  if (desk.bench.selection().empty()) return;
  edit(desk, [&](Document& document) { erase(document, desk.bench.selection()); });
}

}  // namespace joinlab::ui
