#include "screens/lesson_screen.hpp"

namespace joinlab::ui {

LessonScreen::LessonScreen(const Session& session, Actions& actions, Messages& messages,
                           Requests& requests)
    : stage({session.editor, session.playback, session.assessment, session.stop, session.selection,
             session.pictures, session.player, actions}),
      top_bar(session.achievements, actions, requests),
      classroom(session.playback, session.pictures, session.stop, requests),
      session_(session),
      actions_(actions),
      messages_(messages) {}

void LessonScreen::query_panel(Frame& frame, const Rect& area) {
  if (const auto picked = query_.draw(frame, session_.playback, session_.selection, area))
    actions_.emplace_back(action::Reread{*picked});
}

void LessonScreen::query_part(Frame& frame, Rect& area, float gap) {
  const Playback& playback = session_.playback;
  if (playback.lesson().answers_query()) {
    const bool is_low = area.width() > 560 && area.width() > area.height();
    const float most = std::max(area.height() - 310, area.height() * 0.35F);
    query_panel(frame, is_low
                           ? area.take_left(area.width() * 0.4F)
                           : area.take_top(std::min(query_.height(playback, area.width()), most)));
    is_low ? area.take_left(gap) : area.take_top(gap);
    return;
  }
  Rect row = area.take_top(28);
  area.take_top(gap / 2);
  const bool shows_query = shows_query_in == &playback.lesson();
  if (button(frame, row.take_left(row.width() / 2),
             toggle({.name = "show query", .label = "Query", .font = {13, true}}, shows_query)))
    shows_query_in = &playback.lesson();
  if (button(frame, row,
             toggle({.name = "hide query", .label = column_title(), .font = {13, true}},
                    !shows_query)))
    shows_query_in = nullptr;
  if (shows_query) query_panel(frame, std::exchange(area, {}));
}

void LessonScreen::invitation(Frame& frame, Rect& area, float gap) {
  Rect row = area.take_top(40);
  area.take_top(gap);
  frame.paint.box(row, 10, palette::accent_wash);
  row = row.grown({-6, -5});
  if (button(frame, row.take_right(26),
             {"no introduction", "", Icon::cross, "Hide this invitation"}))
    invites = false;
  row.take_right(2);
  const Button start = frame.commands.button("start here");
  command_button(frame, row.take_right(start.width()), start);
  const Rich words = "New to hypergraphs?";
  frame.paint.text({row.min.x + 6, row.centre().y}, words,
                   shrunk_to(words, {14, true}, row.width() - 12), palette::ink);
}

void LessonScreen::column(Frame& frame, Rect area, float gap, bool folds) {
  const Lesson& lesson = session_.playback.lesson();
  if (shows_text) {
    const bool is_locked = !session_.assessment.allows_editing();
    if (const auto picked = text_.draw(frame, session_.editor, is_locked, messages_.typing, area))
      actions_.emplace_back(action::Reread{*picked});
    return;
  }
  if (lesson.is_challenge())
    return challenge_list(frame, lesson, session_.achievements, actions_, area);
  if (QueryPanel::query_of(session_.playback) != nullptr) query_part(frame, area, gap);
  if (area.empty()) return;
  if (lesson.is_exploration()) return explore_column(frame, session_.playback, actions_, area);
  if (area.width() > 560 && area.width() > area.height()) {
    code_panel(frame, session_.playback, area.take_left((area.width() - gap) / 2), folds);
    area.take_left(gap);
  } else {
    const float rows = static_cast<float>(lesson.code.size());
    // The code gives way where the work shares its card with tables that do not fold.
    const Step& step = session_.playback.step();
    const float share = step.work.counts.empty() || !step.folded_tables.empty() ? 0.56F : 0.38F;
    code_panel(frame, session_.playback,
               area.take_top(44 + std::clamp(area.height() * share - 44,
                                             std::min(20 * rows, area.height() - 44), 27 * rows)),
               folds);
    area.take_top(gap);
  }
  if (area.height() > 60) variables_panel(frame, session_.playback, scrolls_, area);
}

bool LessonScreen::has_no_column() const {
  // The other challenges would lead out of the course.
  return session_.stop.is_plain() ||
         (session_.stop.is_in_course() && session_.playback.lesson().is_challenge());
}

std::string LessonScreen::column_title() const {
  const Lesson& lesson = session_.playback.lesson();
  return shows_text                ? "Text"
         : lesson.is_challenge()   ? "Challenges"
         : lesson.is_exploration() ? "Classes"
                                   : "Pseudocode";
}

bool LessonScreen::tabs(Frame& frame, Rect row, const Rect& below) {
  const bool is_single = frame.has_tabs = is_for_one(below);
  const Playback& playback = session_.playback;
  if (has_no_column()) shows_column_ = shows_text = false;
  const bool shows_column = shows_column_ || shows_text;
  std::vector<std::pair<std::string_view, std::string>> entries;
  for (const View& view : session_.pictures.views()) {
    if (!view.is_strip || !has_room_for_strip(below))
      entries.emplace_back(view.id, title_of(playback.lesson(), view, playback.step()));
  }
  if (!is_single) entries = {{"pictures", "Pictures"}};
  if (!has_no_column())
    entries.emplace_back("column",
                         entries.size() > 2 && row.width() < 500 && column_title() == "Pseudocode"
                             ? "Code"
                             : column_title());
  const std::string_view current = shows_column ? "column"
                                   : is_single  ? stage.single_view()
                                                : "pictures";
  constexpr Font font{13, true};
  const auto total = [&] {
    float sum = 0;
    for (const auto& [id, label] : entries) sum += text_width(label, font) + 10;
    return sum;
  };
  // The card below has the whole title, so "Tables on the join tree" can do as "Tables".
  if (total() > 0.9F * row.width()) {
    for (auto& [id, label] : entries)
      label = label.substr(0, std::min({label.find(" on "), label.find(" of "), label.find(" and "),
                                        label.find(" (")}));
  }
  const float scale = row.width() / total();
  for (const auto& [id, label] : entries) {
    const Rect place = row.take_left((text_width(label, font) + 10) * scale);
    if (!button(frame, place,
                toggle({.name = std::string(id) + " tab", .label = label, .font = font},
                       id == current)))
      continue;
    shows_column_ = id == "column";
    shows_text = shows_text && shows_column_;
    if (!is_single || shows_column_) continue;
    actions_.emplace_back(action::ShowView{id});
  }
  return shows_column_ || shows_text;
}

Rect LessonScreen::place_column(Frame& frame, Rect& area, float gap) {
  const bool is_beside =
      area.width() > area.height() && area.height() >= 330 && area.width() >= 890;
  if (!is_beside) {
    if (area.width() < 620 || area.height() < 640) return {};
    const Rect below = area.take_bottom(std::max(area.height() * 0.3F, 290.0F));
    area.take_bottom(gap);
    return below;
  }
  if (is_column_folded && !shows_text) {
    if (slim_card(frame, area.take_right(30), "unfold column", column_title()))
      is_column_folded = false;
    area.take_right(gap);
    return Rect::at(area.max, {});
  }
  const float most = std::min(area.width() - 580, 520.0F);
  const float width = std::min(
      column_width_ > 0 ? column_width_ : std::clamp(area.width() * 0.225F, 300.0F, 360.0F), most);
  const Rect beside = area.take_right(width);
  if (const auto offset = divider(frame, area.take_right(gap), "divider column")) {
    column_width_ = !ImGui::IsItemActive() && width - *offset < 260
                        ? most
                        : std::clamp(width - *offset, 260.0F, most);
    stage.hold_layouts();
  }
  return beside;
}

void LessonScreen::show_to_class(Frame& frame, Rect area, float gap) {
  const Playback& playback = session_.playback;
  if (frame.look.presents && area.height() > 200 && !session_.stop.is_in_course()) {
    const Rect row = area.take_top(24).grown({-12, 0});
    const std::string title(playback.lesson().title);
    frame.paint.text({row.min.x, row.min.y + 9}, title, shrunk_to(title, {18, true}, row.width()),
                     palette::accent);
  }
  message_bar(frame, messages_.shown, area, gap);
  Rect side;
  if (frame.look.presents && presents_code && playback.lesson().is_algorithm() &&
      area.width() > 420) {
    side = area.take_right(std::min(area.width() * 0.4F, 250.0F));
    area.take_right(gap);
  }
  stage.show(frame, area, gap);
  if (side.empty()) return;
  code_line_panel(frame, playback, side);
  side.take_top(gap);
  if (side.height() > 60) variables_panel(frame, playback, scrolls_, side);
}

void LessonScreen::transport(Frame& frame, Rect& area, bool fills) {
  transport_panel(frame,
                  {session_.editor.history(), session_.playback, session_.assessment, session_.stop,
                   session_.player, actions_},
                  classroom, area, fills);
}

void LessonScreen::bar(Frame& frame, Rect& area) {
  // In a course, the host's strip takes the place of the top bar.
  if (!frame.look.on_stage() && !session_.stop.is_in_course())
    top_bar.draw(frame, session_.editor.document(), session_.playback.lesson(), classroom, area);
}

void LessonScreen::show_sideways(Frame& frame, Rect area, float gap) {
  Rect side = area.take_right(346);
  bar(frame, side);
  side = side.grown({0, -gap});
  side.take_right(gap);
  area = area.grown(-gap);
  if (invites && !session_.stop.is_in_course()) invitation(frame, side, gap);
  message_bar(frame, messages_.shown, area, gap);
  const bool shows_column = tabs(frame, side.take_top(30), area);
  side.take_top(gap);
  transport(frame, side, true);
  shows_column ? column(frame, area, gap, false) : stage.show(frame, area, gap);
}

void LessonScreen::show(Frame& frame) {
  Rect area = frame.screen;
  const float gap = area.width() < 600 || area.height() < 500 ? 6 : 10;
  frame.paint.box(area, 0, frame.look.on_stage() ? palette::paper : palette::page);
  const bool has_transport = !session_.pictures.shows_only_hypergraph();
  if (has_transport && !frame.look.on_stage() && frame.is_compact() && area.height() < 440 &&
      area.width() >= 640)
    return show_sideways(frame, area, gap);
  bar(frame, area);
  area = area.grown(-gap);
  if (has_transport) transport(frame, area, false);
  if (frame.look.on_stage()) return show_to_class(frame, area, gap);
  area.take_bottom(gap);

  Rect side = has_no_column() ? Rect() : place_column(frame, area, gap);
  const bool is_beside = !side.empty() && side.min.x > area.min.x;
  if (invites && !session_.stop.is_in_course())
    invitation(frame, is_beside && side.width() > 0 ? side : area, gap);
  // In the column, a message leaves the pictures as they are.
  const bool has_room = !side.empty() && side.width() > 0 &&
                        message_height(messages_.shown, side.width()) < side.height() * 0.45F;
  message_bar(frame, messages_.shown, has_room && is_beside ? side : area, gap);
  if (side.empty() &&
      (!has_no_column() || (is_for_one(area) && session_.pictures.views().size() > 1))) {
    const Rect row = area.take_top(30);
    area.take_top(gap);
    if (tabs(frame, row, area)) return column(frame, area, gap, false);
  }
  if (shows_text) stage.recall(hypergraph_view.id);
  stage.show(frame, area, gap);
  if (!side.empty() && side.width() > 0) column(frame, side, gap, is_beside);
}

}  // namespace joinlab::ui
