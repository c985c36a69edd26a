#include "lessons/widths/database_picture.hpp"

#include "lessons/pictures/sheet_card.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

constexpr float card_gap = 14;
constexpr float size_line = 40;

struct TableCard {
  const SampledTable* table;
  CardLook look;
  CardPlan plan;
};

/// It has the columns in which the rows differ, then those that tables share, and then others.
TableCard card_for(const Model& model, const SampledTable& table, CardLook look,
                   std::size_t most_columns, std::size_t most_rows) {
  const std::vector<database::Row>& rows = table.sample.rows;
  std::set<std::size_t> columns;
  const Hypergraph& graph = model.graph();
  for (int round = 0; round < 3; ++round) {
    for (std::size_t at = table.columns.size(); at-- > 0 && columns.size() < most_columns;) {
      const bool differs = std::any_of(rows.begin(), rows.end(), [&](const database::Row& row) {
        return row[at] != rows[0][at];
      });
      if (differs || round == 2 ||
          (round == 1 && graph.holders(table.columns[at].vertex()).size() > 1))
        columns.insert(at);
    }
  }
  look.count = rows_phrase(table.size);
  look.vertices = table.columns;
  const float name = look.chip ? look.chip->size.x : look.title.width({card_font.size, true});
  CardPlan plan = plan_card(table.sample, {columns.begin(), columns.end()}, most_rows,
                            name + look.count.width(card_font) + 14);
  for (std::size_t row = 0; row < plan.most_rows; ++row) look.rows.push_back({Level::normal, row});
  look.more = table.size - static_cast<double>(plan.most_rows);
  return {&table, std::move(look), std::move(plan)};
}

/// The top left corners, in lines of at most that width, and then the size of the whole.
std::vector<Vec2> flowed(const std::vector<TableCard>& cards, float width) {
  std::vector<Vec2> corners;
  Vec2 pen;
  Vec2 whole;
  for (const TableCard& card : cards) {
    if (pen.x > 0 && pen.x + card.plan.size.x > width) pen = {0, whole.y + card_gap};
    corners.push_back(pen);
    whole = {std::max(whole.x, pen.x + card.plan.size.x),
             std::max(whole.y, pen.y + card.plan.size.y)};
    pen.x += card.plan.size.x + card_gap;
  }
  corners.push_back(whole);
  return corners;
}

}  // namespace

Scene draw_database(const Model& model, const HardDatabase& database, bool shows_join,
                    const LedgerCell& size, Vec2 room) {
  constexpr std::size_t most_cards = 12;
  std::vector<EdgeId> edges = analysed_part(model.graph()).edges;
  const std::size_t hidden = edges.size() - std::min(edges.size(), most_cards);
  edges.resize(edges.size() - hidden);
  std::vector<TableCard> cards;
  std::vector<Vec2> corners;
  float zoom = 0;
  for (const auto& [columns, rows] : {std::pair(5U, 9U), {3U, 7U}, {2U, 4U}, {1U, 3U}}) {
    if (zoom >= 0.9F) break;
    std::vector<TableCard> tried;
    tried.reserve(edges.size() + 2);
    for (const EdgeId edge : edges)
      tried.push_back(card_for(model, database.tables[edge],
                               {static_cast<std::uint32_t>(tried.size()),
                                edge_chip(model, edge, Level::normal),
                                {},
                                {},
                                model.color(edge)},
                               columns, rows));
    if (database.pair_join)
      tried.push_back(card_for(model, *database.pair_join,
                               {most_cards + 1,
                                {},
                                say("{} ⋈ {}", model.mention(edges[0]), model.mention(edges[1])),
                                {},
                                palette::second,
                                Level::second},
                               columns + 1, rows));
    tried.push_back(card_for(model, database.join,
                             {most_cards, {}, "Join", {}, palette::accent, Level::strong},
                             columns + 1, rows));
    for (const float stretch : {1.0F, 1.15F, 1.3F, 1.6F, 2.0F}) {
      std::vector<Vec2> places = flowed(tried, room.x * stretch);
      if (const float own = fit_zoom(places.back() + Vec2{0, size_line}, room); own > zoom)
        std::tie(zoom, cards, corners) = std::tuple(own, tried, std::move(places));
    }
  }
  Scene scene{.reserved = Rect::at({0, -size_line}, corners.back() + Vec2{0, size_line})};
  for (std::size_t at = 0; at < (shows_join ? cards.size() : edges.size()); ++at)
    add_card(scene, cards[at].table->sample, cards[at].plan, cards[at].look,
             corners[at] + cards[at].plan.size / 2);
  add_stepped(scene, 1U << 20, size,
              Rect::at({0, -size_line}, {width_of(size) + 10, size_line - 10}));
  if (hidden > 0)
    scene.boxes.push_back(
        text_at({Role::note, 0}, {width_of(size) + 30, -size_line / 2 - 5},
                {counted(hidden, "more table") + " not shown", card_font, palette::muted}));
  return scene;
}

}  // namespace joinlab::ui
