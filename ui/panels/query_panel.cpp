#include "panels/query_panel.hpp"

#include "joinlab/text/utf8.hpp"
#include "lessons/semijoins/answering.hpp"
#include "widgets/commands.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

constexpr Font query_font{13.5F};
constexpr float query_line = 19;
constexpr float query_margins = 48;

sql::Place overlap(sql::Place a, sql::Place b) {
  return {std::max(a.start, b.start), std::min(a.end, b.end)};
}

std::optional<Interpretation> block_menu(Frame& frame, Rect& row, const sql::Outcome& sql) {
  constexpr std::size_t most = 24;
  const std::size_t first = std::min(sql.chosen - std::min(sql.chosen, most / 2),
                                     sql.choices.size() - std::min(sql.choices.size(), most));
  std::vector<MenuItem> items;
  for (std::size_t at = first; at < std::min(first + most, sql.choices.size()); ++at)
    items.push_back({"query " + sql.choices[at].query, shortened(sql.choices[at].title, 48), "",
                     at == sql.chosen});
  const std::string& chosen = sql.choices[sql.chosen].query;
  const Button look{"queries",
                    sql.query->is_schema ? "by " + chosen : "No. " + chosen,
                    Icon::caret,
                    "Another query, subquery or reading of this SQL",
                    Button::Style::tinted,
                    true,
                    {12.5F, true}};
  const auto picked = menu(frame, row.take_right(look.width()).grown({0, -2}), look, items);
  if (!picked) return {};
  return Interpretation{Format::sql, false, sql.choices[first + *picked].query};
}

}  // namespace

const sql::Query* QueryPanel::query_of(const Playback& playback) {
  if (const Answering* answering = playback.run().answering()) return &answering->query;
  return playback.model().sql ? playback.model().sql->query.get() : nullptr;
}

std::string QueryPanel::text_at(sql::Place place) const {
  std::string text = shortened(std::string(script_->text_at(place)), SIZE_MAX);
  if (hides_quotes_) std::erase(text, '"');
  return text;
}

float QueryPanel::width_of(sql::Place place) const {
  return text_width(text_at(place), query_font);
}

void QueryPanel::wrap_text(const sql::Query& query, float width) {
  constexpr std::size_t most_lines = 4000;
  if (script_ == query.script && place_ == query.place && width_ == width) return;
  if (script_ != query.script || place_ != query.place) followed_ = {{}};
  script_ = query.script;
  hides_quotes_ = query.is_rule;
  place_ = query.place;
  width_ = width;
  lines_.clear();
  const std::string_view text = std::string_view(script_->text).substr(0, place_.end);
  float indent = 0;
  bool starts_line = true;
  for (std::uint32_t at = place_.start; at < text.size() && lines_.size() < most_lines;) {
    float spaces = 0;
    for (; at < text.size() && (text[at] == ' ' || text[at] == '\t'); ++at)
      spaces += text[at] == ' ' ? 1.0F : 3.0F;
    if (starts_line) indent = std::min(spaces * 5, width / 4);
    Line line{{at, at}, starts_line ? indent : indent + 14};
    // It breaks after the last space that fits, or else within the word.
    std::uint32_t last_space = at;
    std::string_view rest = text.substr(at);
    for (float used = line.indent; !rest.empty() && rest.front() != '\n';) {
      const char32_t character = take_character(rest);
      if (!hides_quotes_ || character != '"')
        used += advance(std::max(character, U' '), query_font);
      if (used > width && line.place.end > at) break;
      line.place.end = static_cast<std::uint32_t>(text.size() - rest.size());
      if (character == ' ') last_space = line.place.end;
    }
    starts_line = line.place.end == text.size() || text[line.place.end] == '\n';
    if (!starts_line && last_space > at) line.place.end = last_space;
    if (line.place.end > at) lines_.push_back(line);
    at = line.place.end + (starts_line ? 1 : 0);
  }
}

float QueryPanel::height(const Playback& playback, float width) {
  wrap_text(*query_of(playback), width - 2 * card_padding);
  return query_margins + query_line * static_cast<float>(lines_.size());
}

void QueryPanel::scroll(Frame& frame, const Rect& area, const std::vector<sql::Place>& lit,
                        std::size_t shown) {
  const std::size_t last = lines_.size() - shown;
  const bool is_hovered = ImGui::IsWindowHovered() && area.grown(card_padding).contains(pointer());
  const auto line_at = [&](sql::Place place) {
    const auto is_before = [&](const Line& line) { return line.place.end <= place.start; };
    return static_cast<std::size_t>(std::partition_point(lines_.begin(), lines_.end(), is_before) -
                                    lines_.begin());
  };
  const auto is_in_sight = [&](sql::Place place) {
    return line_at(place) >= first_line_ && line_at(place) < first_line_ + shown;
  };
  if (followed_ == std::vector<sql::Place>{{}}) first_line_ = 0;
  if (std::exchange(followed_, lit) != lit && !lit.empty() && !is_hovered &&
      std::none_of(lit.begin(), lit.end(), is_in_sight))
    first_line_ = line_at(lit.front()) - std::min(line_at(lit.front()), shown / 3);
  if (const float wheel = ImGui::GetIO().MouseWheel; is_hovered && wheel != 0)
    first_line_ = wheel < 0 ? first_line_ + 2 : first_line_ - std::min<std::size_t>(first_line_, 2);
  first_line_ = std::min(first_line_, last);
  if (last == 0) return;
  const Rect track{{area.max.x + 5, area.min.y}, {area.max.x + 8, area.max.y}};
  if (control(frame, {"scroll query", track.grown({5, 0}), "More of the query"}))
    first_line_ = first_line_ == last ? 0 : std::min(first_line_ + shown, last);
  const float thumb = std::max(
      track.height() * static_cast<float>(shown) / static_cast<float>(lines_.size()), 10.0F);
  const float offset =
      (track.height() - thumb) * static_cast<float>(first_line_) / static_cast<float>(last);
  frame.paint.box(track, 1.5F, palette::border);
  frame.paint.box(Rect::at(track.min + Vec2{0, offset}, {3, thumb}), 1.5F, palette::line);
}

std::optional<Interpretation> QueryPanel::draw(Frame& frame, const Playback& playback,
                                               const Selection& selection, const Rect& area) {
  const sql::Query& query = *query_of(playback);
  const Model& model = playback.model();
  Rect inside = card_panel(frame, area);
  Rect title_row = heading(frame, inside,
                           query.is_schema    ? "Schema"
                           : query.is_rule    ? "As SQL"
                           : query.is_made_up ? "Its join"
                                              : "Query");
  std::optional<Interpretation> picked;
  if (model.sql &&
      (model.sql->query->is_schema ? model.sql->choices.size() : model.sql->block_count) > 1)
    picked = block_menu(frame, title_row, *model.sql);

  wrap_text(query, area.width() - 2 * card_padding);
  const auto thing_of = [](const sql::Mention& mention) {
    return mention.vertex == none<VertexId> ? Thing(mention.edge) : Thing(mention.vertex);
  };
  const Answering* answering = playback.run().answering();
  const std::vector<sql::Place> of_step =
      answering != nullptr ? answering->places_at(playback.index()) : std::vector<sql::Place>();
  std::vector<sql::Place> pointed;
  for (const sql::Mention& mention : query.mentions) {
    if (has(frame.widgets.lit, thing_of(mention)) || has(selection.things(), thing_of(mention)))
      pointed.push_back(mention.place);
  }
  const std::size_t shown =
      std::min(lines_.size(), static_cast<std::size_t>(std::max(
                                  (area.height() - query_margins) / query_line + 0.3F, 0.0F)));
  scroll(frame, inside, pointed.empty() ? of_step : pointed, shown);

  for (std::size_t at = first_line_; at < first_line_ + shown; ++at) {
    const Line& line = lines_[at];
    const Rect row = inside.take_top(query_line);
    const auto rect_of = [&](sql::Place place) {
      const sql::Place part = overlap(place, line.place);
      if (part.start >= part.end) return Rect();
      return Rect::at(
          {row.min.x + line.indent + width_of({line.place.start, part.start}), row.min.y + 1},
          {width_of(part), query_line - 2});
    };
    const auto mark = [&](const std::vector<sql::Place>& places, Color color) {
      for (const sql::Place place : places) {
        if (const Rect rect = rect_of(place); !rect.empty())
          frame.paint.box(rect.grown({2, 0}), 3, color);
      }
    };
    mark(of_step, palette::accent.faded(0.2F));
    mark(pointed, palette::hover.faded(0.8F));
    for (const sql::Mention& mention : query.mentions) {
      const Rect rect = rect_of(mention.place);
      if (rect.empty()) continue;
      const Thing thing = thing_of(mention);
      if (thing.is_edge()) frame.paint.box(Rect(rect).take_bottom(2), 1, model.color(mention.edge));
      if (ImGui::IsWindowHovered() && rect.contains(pointer())) point_at(frame, thing);
      frame.surface.mentions.emplace_back(thing, rect);
    }
    frame.paint.text({row.min.x + line.indent, row.centre().y}, text_at(line.place), query_font,
                     palette::ink);
  }
  const bool is_answered = playback.lesson().answers_query();
  for (const char* id : {is_answered ? "reset rows" : "answer query", "show answer"}) {
    Button action = frame.commands.button(id);
    if (std::string_view(id) == "reset rows" && title_row.width() < 2 * action.width())
      action.label = "Reset";
    if (!action.enabled || action.width() + 4 >= title_row.width()) continue;
    title_row.take_right(4);
    command_button(frame, title_row.take_right(action.width()).grown({0, -2}), action);
  }
  return picked;
}

}  // namespace joinlab::ui
