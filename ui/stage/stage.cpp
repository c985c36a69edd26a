#include "stage/stage.hpp"

#include "stage/picture_area.hpp"

namespace joinlab::ui {

bool is_for_one(const Rect& area) { return area.width() < 560 || area.height() < 220; }

void show_stage(Frame& frame, Stage& stage, const Rect& area, float gap) {
  Workbench& bench = stage.bench;
  if ((!bench.selection().empty() && !bench.links_by_hand()) || stage.renaming.exists())
    stage.layout.recall(bench, hypergraph_view.id);
  const std::vector<Slot> slots = stage.layout.slots(frame, bench, area, gap, is_for_one(area));
  const Lesson& lesson = bench.lesson();
  for (const Slot& slot : slots) {
    // A click on an earlier card may have brought another lesson, whose views these are not.
    if (&bench.lesson() != &lesson) {
      frame.surface.animating = true;
      return;
    }
    ImGui::PushClipRect(to_imgui(slot.card.grown(1).min), to_imgui(slot.card.grown(1).max), true);
    if (slot.is_thumbnail) {
      thumbnail(frame, stage, slot);
    } else {
      (slot.view.id == hypergraph_view.id ? hypergraph_panel : lesson_panel)(frame, stage, slot);
    }
    ImGui::PopClipRect();
  }
  stage.layout.dividers(frame, slots, gap);
  if (stage.shown_at != bench.revision() || !frame.look.presents) stage.shown_to_class.clear();
  if (frame.pointed.empty()) frame.pointed = stage.shown_to_class;
}

}  // namespace joinlab::ui
