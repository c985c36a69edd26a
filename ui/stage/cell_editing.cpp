#include "stage/cell_editing.hpp"

#include "document/row_edits.hpp"

namespace joinlab::ui {
namespace {

/// The last one that starts left of the point in that row, since a cell is only as wide as its
/// text.
const Box* cell_at(const Scene& scene, Vec2 point) {
  const Box* row = scene.box_at(point);
  const Box* found = nullptr;
  if (row == nullptr || row->thing.kind != Thing::Kind::row) return found;
  for (const Box& box : scene.boxes) {
    if (box.key.role == Role::value && box.key.first == row->thing.id &&
        (found == nullptr || box.rect().min.x - 4 <= point.x))
      found = &box;
  }
  return found;
}

}  // namespace

Rect field_over(const Box& box, std::string_view text, const Viewport& viewport) {
  const Vec2 size{std::min(std::max(text_width(text, {15}) + 40, 130.0F), viewport.area().width()),
                  32};
  const Rect room = viewport.area().grown(size / -2);
  const Vec2 centre = viewport.to_screen(box.centre);
  return Rect::around({std::max(std::min(centre.x, room.max.x), room.min.x),
                       std::max(std::min(centre.y, room.max.y), room.min.y)},
                      size);
}

void handle_cell_editing(Frame& frame, StageState& stage, std::string_view view,
                         const Viewport& viewport) {
  const Answering* answering = stage.playback.run().answering();
  if (answering == nullptr || stage.assessment.quiz() != nullptr || frame.look.on_stage())
    return stage.field.cell.reset();
  if (ImGui::IsItemHovered() && frame.widgets.double_clicked) {
    if (const Box* cell = cell_at(viewport.scene(), viewport.to_scene(pointer()));
        cell != nullptr && is_editable(*answering, cell->key)) {
      stage.post(action::Pause{});
      stage.field.cell = {view, cell->key};
    }
  }
  if (!stage.field.cell || stage.field.cell->view != view) return;
  const ItemKey key = stage.field.cell->key;
  const std::vector<Box>& boxes = viewport.scene().boxes;
  const auto box =
      std::find_if(boxes.begin(), boxes.end(), [&](const Box& one) { return one.key == key; });
  if (box == boxes.end() || !is_editable(*answering, key)) return stage.field.cell.reset();
  frame.surface.name_field = field_over(*box, cell_text(*answering, key), viewport);
}

}  // namespace joinlab::ui
