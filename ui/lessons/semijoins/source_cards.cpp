#include "lessons/semijoins/source_cards.hpp"

#include <numeric>

#include "joinlab/text/ascii.hpp"

namespace joinlab::ui {
namespace {

/// The table's own name, if the alias is another.
std::string title_of(const Answering& answering, std::size_t source) {
  if (answering.is_bag(source)) return "";
  const sql::Source& own = answering.query.block.sources[source];
  return !own.relation || lower_case(own.relation->text) == lower_case(own.alias.text)
             ? ""
             : shortened(own.relation->text, 16);
}

std::string count_text(std::size_t left, std::size_t all) {
  const std::string whole = readable(std::to_string(all));
  return left == all ? whole + (all == 1 ? " row" : " rows")
                     : readable(std::to_string(left)) + " of " + whole;
}

Level row_level(const Answering& answering, std::size_t source, std::size_t row, std::size_t step) {
  const std::size_t going = answering.going_of(source, row);
  if (going <= step) return going == step ? Level::alarm : Level::gone;
  const database::Effect* effect = answering.effect_at(step);
  if (answering.beats[step].kind != Beat::Kind::removal ||
      effect->command.source == effect->command.other)
    return Level::normal;
  const auto is_in = [&](const std::vector<std::size_t>& rows) {
    return std::binary_search(rows.begin(), rows.end(), row);
  };
  const bool has_partner = source == effect->command.source
                               ? !is_in(effect->gone)
                               : source == effect->command.other && is_in(effect->partners);
  return has_partner ? Level::strong : Level::normal;
}

std::set<std::size_t> tested_columns(const Answering& answering, std::size_t source) {
  constexpr std::size_t most_needed = 8;
  std::set<std::size_t> columns;
  for (std::size_t step = 0; step < answering.beats.size(); ++step) {
    if (answering.beats[step].kind != Beat::Kind::look) continue;
    for (const std::size_t column : answering.columns_at(source, step)) {
      if (columns.size() < most_needed) columns.insert(column);
    }
  }
  return columns;
}

Box chip_of(const Answering& answering, std::size_t source) {
  if (!answering.is_bag(source))
    return edge_chip(answering.model, answering.query.edges[source], Level::normal);
  Box chip{.key = {Role::node, static_cast<std::uint32_t>(source)},
           .radius = 7,
           .fill = answering.color_of(source),
           .lines = {{answering.name_of(source), {14, true}, palette::paper}},
           .thing = answering.thing_of(source),
           .related = things_of(answering.vertices_of(source)),
           .name = answering.name_of(source)};
  chip.fit_text({7, 2}, {25, 25});
  return chip;
}

}  // namespace

CardPlan plan_source_card(const Answering& answering, std::size_t source,
                          std::size_t most_columns) {
  const database::Rows& table = answering.rows(source);
  std::set<std::size_t> columns = tested_columns(answering, source);
  for (const bool is_named : {true, false}) {
    for (std::size_t column = 0; column < table.columns.size() && columns.size() < most_columns;
         ++column) {
      if ((answering.vertices_of(source)[column] != none<VertexId>) == is_named)
        columns.insert(column);
    }
  }
  const std::size_t all = table.rows.size();
  const float heading = chip_of(answering, source).size.x +
                        text_width(title_of(answering, source), card_font) + 12 +
                        std::max(text_width(count_text(all, all), card_font),
                                 text_width(count_text(all == 0 ? 0 : all - 1, all), card_font));
  return plan_card(table, {columns.begin(), columns.end()}, most_card_rows, heading);
}

Level level_of(const Answering& answering, std::size_t source, std::size_t step) {
  const Beat& beat = answering.beats[step];
  if (const database::Effect* effect = answering.effect_at(step))
    return source == effect->command.source  ? Level::strong
           : source == effect->command.other ? Level::second
                                             : Level::normal;
  if (beat.kind == Beat::Kind::bag) {
    const std::vector<std::size_t>& cover = answering.evaluation.plan.relations[beat.item].cover;
    return source == beat.item                                   ? Level::strong
           : std::count(cover.begin(), cover.end(), source) != 0 ? Level::second
                                                                 : Level::normal;
  }
  if (beat.kind != Beat::Kind::join) return Level::normal;
  std::size_t place = 0;
  while (answering.joins()[place].source != source) ++place;
  return place == beat.item ? Level::strong : place < beat.item ? Level::second : Level::quiet;
}

void add_source_card(Scene& scene, const Answering& answering, std::size_t source,
                     const CardPlan& plan, std::size_t step, Vec2 centre) {
  const database::Rows& table = answering.rows(source);
  CardLook look{static_cast<std::uint32_t>(source),
                chip_of(answering, source),
                title_of(answering, source),
                count_text(answering.rows_left(source, step), table.rows.size()),
                answering.color_of(source),
                level_of(answering, source, step),
                {},
                answering.columns_at(source, step)};
  for (const VertexId vertex : answering.vertices_of(source))
    look.vertices.push_back(vertex == none<VertexId> ? Thing() : vertex);
  if (!answering.is_filled(source, step)) {
    look.count = {};
    look.if_empty = "not yet filled";
    return add_card(scene, table, plan, look, centre);
  }
  for (const std::size_t row : shown_rows(answering, source, step))
    look.rows.push_back({row_level(answering, source, row, step), row, row_thing(source, row),
                         row_name(answering, row_thing(source, row))});
  look.more = static_cast<double>(table.rows.size() - look.rows.size());
  add_card(scene, table, plan, look, centre);
}

std::string row_text(const Answering& answering, Thing row, std::size_t step) {
  constexpr std::size_t most = 3;
  const database::Row& values = answering.rows(source_of(row)).rows[row_of(row)];
  const std::set<std::size_t> on_card = tested_columns(answering, source_of(row));
  const std::vector<std::size_t> tested = answering.columns_at(source_of(row), step);
  std::string text;
  std::size_t count = 0;
  for (std::size_t at = 0; at < values.size(); ++at) {
    const bool is_wanted = values.size() <= most ||
                           at == (on_card.empty() ? 0 : *on_card.begin()) ||
                           std::count(tested.begin(), tested.end(), at) != 0;
    if (is_wanted && ++count <= most) {
      text += (at == 0 ? "" : ", ") + shortened(values[at].shown(), 14);
    } else if (text != "…" && !text.ends_with(", …")) {
      text += at == 0 ? "…" : ", …";
    }
  }
  return "(" + text + ")";
}

std::string row_name(const Answering& answering, Thing row) {
  constexpr std::size_t most = 12;
  const database::Row& values = answering.rows(source_of(row)).rows[row_of(row)];
  std::string text = answering.name_of(source_of(row)) + " row " + std::to_string(row_of(row) + 1);
  for (std::size_t at = 0; at < std::min(values.size(), most); ++at)
    text += (at == 0 ? ": " : ", ") + shortened(values[at].shown(), 60);
  return text;
}

Box separator_tag(const Answering& answering, std::size_t source, std::size_t other, bool is_lit) {
  const Things shared = things_of(answering.shared(source, other));
  Box tag{.key = {Role::separator, static_cast<std::uint32_t>(std::min(source, other)),
                  static_cast<std::uint32_t>(std::max(source, other))},
          .radius = 12,
          .fill = is_lit ? palette::accent : palette::paper,
          .stroke = is_lit ? palette::accent : palette::faint,
          .stroke_width = 1,
          .lines = {{shared.empty() ? "∅" : answering.model.list(shared, 22),
                     {14, true},
                     is_lit ? palette::paper : palette::ink}},
          .thing = {Thing::Kind::separator,
                    answering.is_bag(source) ? none<std::uint32_t> - answering.thing_of(source).id
                                             : answering.thing_of(source).id},
          .related = shared,
          .name = answering.model.set(shared, 200).plain()};
  tag.fit_text({9, 2}, {24, 24});
  return tag;
}

}  // namespace joinlab::ui
