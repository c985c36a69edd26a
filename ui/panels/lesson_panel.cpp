#include "panels/panels.hpp"
#include "panels/picture_area.hpp"

namespace joinlab::ui {
namespace {

void label_switch(Frame& frame, Rect row) {
  Workbench& bench = frame.desk.bench;
  row.take_left(
      8 + frame.paint.text({row.min.x, row.centre().y}, "Labels", small_font, palette::muted));
  for (const bool full : {false, true}) {
    const auto style = full == bench.full_labels() ? Button::Style::tinted : Button::Style::plain;
    const char* tip = full ? "Each node shows the whole set that it stands for"
                           : "Each vertex stands only in the smallest node that holds it";
    if (button_in(frame, row,
                  {full ? "full labels" : "simplified labels",
                   full ? "Full" : "Simplified",
                   Icon::none,
                   tip,
                   style,
                   true,
                   {12.5F, true}})) {
      bench.show_full_labels(full);
    }
  }
}

void offer_example(Frame& frame, const Rect& area) {
  Workbench& bench = frame.desk.bench;
  const std::string needs(class_phrase(bench.lesson().needs));
  placeholder(frame, Rect::around(area.centre() - Vec2{0, 40}, area.size()),
              bench.step().has_alarm() ? say("The hypergraph must be {} for this lesson. Change "
                                             "the part that is lit, or try another.",
                                             needs)
                                       : "There is nothing to step through here.");
  const Button look{.name = "fitting example",
                    .label = "Open an example that fits",
                    .style = Button::Style::filled,
                    .font = {14, true}};
  if (button(frame, Rect::around(area.centre() + Vec2{0, 26}, {look.width() + 12, 38}), look)) {
    bench.open(example_named(bench.lesson().example));
  }
}

void pick_root(Frame& frame, const Viewport& viewport) {
  const Box* box = viewport.scene().box_at(viewport.to_scene(pointer()));
  if (!ImGui::IsItemHovered() || box == nullptr || !box->thing.is_edge()) return;
  if (box->thing.id >= frame.desk.bench.model().graph().edge_count()) return;
  frame.surface.cursor = "pointer";
  const bool clicked = ImGui::IsItemDeactivated() &&
                       ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
                       ImGui::GetIO().MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] < 16;
  if (!clicked) return;
  frame.desk.player.pause();
  frame.desk.bench.choose_root(box->thing.edge());
}

}  // namespace

void lesson_panel(Frame& frame, const Rect& area, const View& view) {
  const Workbench& bench = frame.desk.bench;
  const bool retitled = !bench.step().title.empty() && view.id == bench.lesson().views.back().id;
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, retitled ? bench.step().title : view.title);
  if (bench.step().refused) return offer_example(frame, inside);
  camera_buttons(frame, row, view);
  if (view.control == View::Control::labels)
    label_switch(frame, inside.take_top(27).grown({0, -1.5F}));
  const Rect footer = inside.take_bottom(24);
  if (!retitled) hint(frame, footer, view.hint);

  const Viewport& viewport = picture_input(frame, inside.grown({card_padding - 2, 0}), view, true);
  if (view.control == View::Control::root) pick_root(frame, viewport);
  paint_picture(frame, viewport);
}

}  // namespace joinlab::ui
