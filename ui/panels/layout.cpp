// Where the panels go, from a projector to a phone.
#include "panels/panels.hpp"

namespace joinlab::ui {
namespace {

/// Cuts one of `count` equal parts off the area.
Rect take_share(Rect& area, std::size_t count, bool across, float gap) {
  const float size =
      ((across ? area.width() : area.height()) + gap) / static_cast<float>(count) - gap;
  const Rect part = across ? area.take_left(size) : area.take_top(size);
  across ? area.take_left(gap) : area.take_top(gap);
  return part;
}

std::vector<View> shown_views(Desk& desk) {
  std::vector<View> views = desk.bench.views();
  const auto is_enlarged = [&](const View& view) { return view.id == desk.enlarged; };
  if (std::any_of(views.begin(), views.end(), is_enlarged) && !desk.bench.step().refused) {
    std::erase_if(views, std::not_fn(is_enlarged));
  } else {
    desk.enlarged = "";
  }
  return views;
}

void lay_out_views(Frame& frame, Rect area, std::span<const View> views, float gap) {
  const auto count = static_cast<float>(views.size());
  const bool is_cramped =
      area.width() / count < (views.size() > 2 && area.height() > 520 ? 290 : 250);
  const bool across =
      is_cramped ? area.height() / count < 100 : area.width() > area.height() * 0.95F;
  // Three pictures in one column would each be too low, so the last two share a row.
  const bool pairs = !across && views.size() == 3 && area.width() > 560;
  for (std::size_t at = 0; at < views.size(); ++at) {
    const Rect place = take_share(area, pairs && at == 0 ? 2 : views.size() - at,
                                  across || (pairs && at > 0), gap);
    (views[at].id == "hypergraph" ? hypergraph_panel : lesson_panel)(frame, place, views[at]);
  }
}

void lay_out_column(Frame& frame, Rect column, float gap) {
  const Lesson& lesson = frame.desk.bench.lesson();
  if (frame.desk.shows_text) return text_panel(frame, column);
  if (lesson.is_challenge()) return challenge_list(frame, column);
  if (lesson.code.empty()) return explore_column(frame, column);
  if (column.width() > 560 && column.width() > column.height()) {
    code_panel(frame, take_share(column, 2, true, gap));
  } else {
    const float rows = static_cast<float>(lesson.code.size());
    code_panel(frame, column.take_top(
                          44 + std::clamp(column.height() * 0.56F - 44, 20 * rows, 27 * rows)));
    column.take_top(gap);
  }
  if (column.height() > 60) variables_panel(frame, column);
}

void tabs(Frame& frame, Rect row) {
  Desk& desk = frame.desk;
  const Lesson& lesson = desk.bench.lesson();
  const bool shows_column = desk.shows_column || desk.shows_text;
  const char* label = desk.shows_text         ? "Text"
                      : lesson.is_challenge() ? "Challenges"
                      : lesson.code.empty()   ? "Classes"
                                              : "Pseudocode";
  if (button(
          frame, row.take_left(row.width() / 2),
          toggle({.name = "pictures tab", .label = "Pictures", .font = {13, true}}, !shows_column)))
    desk.shows_column = desk.shows_text = false;
  if (button(frame, row,
             toggle({.name = "column tab", .label = label, .font = {13, true}}, shows_column)))
    desk.shows_column = true;
}

}  // namespace

void lay_out(Frame& frame) {
  Desk& desk = frame.desk;
  Rect area = frame.screen;
  if (desk.overview || desk.race) frame.paint.box(area, 0, palette::page);
  if (desk.overview) return overview_screen(frame, *desk.overview, area);
  if (desk.race) return race_screen(frame, *desk.race, area);
  const float gap = area.width() < 600 || area.height() < 500 ? 6 : 10;
  frame.paint.box(area, 0, desk.look.on_stage() ? palette::paper : palette::page);
  if (!desk.look.on_stage()) top_bar(frame, area);
  area = area.grown(-gap);
  transport_panel(frame, area);
  if (desk.look.on_stage()) return lay_out_views(frame, area, shown_views(desk), gap);
  area.take_bottom(gap);

  Rect column;
  const auto views_width = 290 * static_cast<float>(desk.bench.views().size());
  if (area.width() > area.height() && area.height() >= 330 && area.width() >= views_width + 310) {
    column = area.take_right(std::clamp(area.width() * 0.245F, 300.0F, 360.0F));
    area.take_right(gap);
  } else if (area.width() >= 620 && area.height() >= 640) {
    column = area.take_bottom(std::max(area.height() * 0.3F, 290.0F));
    area.take_bottom(gap);
  } else {
    tabs(frame, area.take_top(30));
    area.take_top(gap);
    if (desk.shows_column || desk.shows_text) return lay_out_column(frame, area, gap);
  }
  // The buttons above may have changed the lesson, so the views are asked for only now.
  lay_out_views(frame, area, shown_views(desk), gap);
  if (!column.empty()) lay_out_column(frame, column, gap);
}

}  // namespace joinlab::ui
