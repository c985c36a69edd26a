#include "lessons/semijoins/rows_picture.hpp"

#include <numeric>

#include "lessons/pictures/ledger.hpp"

namespace joinlab::ui {
namespace {

constexpr float gap_for_tag = 64;
constexpr float least_zoom = 0.85F;

std::string size_text(std::optional<double> rows) {
  return rows ? readable_count(*rows) : "too many";
}

/// The plan for as many of the first columns as fit the width.
CardPlan plan_within(const database::Rows& rows, float heading, float width) {
  constexpr std::size_t most_rows = 12;
  std::vector<std::size_t> columns(std::min<std::size_t>(rows.columns.size(), 9));
  std::iota(columns.begin(), columns.end(), 0);
  CardPlan plan = plan_card(rows, columns, most_rows, heading);
  for (; columns.size() > 1 && plan.size.x * least_zoom > width;
       plan = plan_card(rows, columns, most_rows, heading))
    columns.pop_back();
  return plan;
}

database::Rows columns_between(const database::Rows& rows, std::size_t first, std::size_t end) {
  const auto cut = [&](const auto& cells) {
    return std::vector(cells.begin() + static_cast<std::ptrdiff_t>(first),
                       cells.begin() + static_cast<std::ptrdiff_t>(end));
  };
  database::Rows part{cut(rows.columns), {}};
  for (const database::Row& row : rows.rows) part.rows.push_back(cut(row));
  return part;
}

}  // namespace

RowsPicture::RowsPicture(const Answering& answering) : answering_(answering) {
  constexpr float widest = 400;
  for (std::size_t source = 0; source < answering.source_count(); ++source) {
    std::size_t columns = 5;
    while (columns > 1 && plan_source_card(answering, source, columns).size.x > widest) --columns;
    cards_.push_back(plan_source_card(answering, source, columns));
    largest_ = {std::max(largest_.x, cards_.back().size.x),
                std::max(largest_.y, cards_.back().size.y)};
  }
}

Scene RowsPicture::draw(std::size_t step, Vec2 room) const {
  const Beat& beat = answering_.beats[step];
  const database::Evaluation& evaluation = answering_.evaluation;
  if (beat.kind == Beat::Kind::sizes) return answering_.has_bags() ? bounds(room) : sizes();
  if (beat.kind == Beat::Kind::bag) {
    const database::Rows& rows = answering_.rows(beat.item);
    return result(rows, answering_.name_of(beat.item), static_cast<double>(rows.rows.size()), room);
  }
  if (beat.kind == Beat::Kind::answer)
    return result(evaluation.answer_sample, "Answer", evaluation.answer_size, room);
  if (beat.kind != Beat::Kind::join) return statement(step, room);
  const database::JoinSize& join = answering_.joins()[beat.item];
  return result(evaluation.samples[beat.item], counted(beat.item + 1, "table") + " joined",
                join.rows, room);
}

Scene RowsPicture::statement(std::size_t step, Vec2 room) const {
  // All steps get the same zoom, unless that would keep a card small in an empty room.
  Scene scene{.reserved = Rect::around({}, {std::min(largest_.x, room.x),
                                            std::min(2 * largest_.y + gap_for_tag, room.y)})};
  const database::Effect* effect = answering_.effect_at(step);
  if (effect == nullptr) {
    scene.boxes.push_back(note(0, "Each step’s rows appear here"));
    return scene;
  }
  const auto add = [&](std::size_t source, float side) {
    add_source_card(scene, answering_, source, cards_[source], step,
                    {0, side * (cards_[source].size.y + gap_for_tag) / 2});
  };
  const sql::Command& command = effect->command;
  if (command.source == command.other) {
    add(command.source, 0);
    return scene;
  }
  // The parent stays above, as on the tree.
  const float side = command.kind == sql::Command::Kind::down ? 1 : -1;
  add(command.source, side);
  add(command.other, -side);
  scene.links.push_back(
      styled({.key = {Role::stub, side > 0 ? 1U : 0U},
              .curve = Curve::straight({0, -side * gap_for_tag / 2}, {0, side * gap_for_tag / 2}),
              .arrow = true},
             Level::strong));
  scene.boxes.push_back(separator_tag(answering_, command.source, command.other, true));
  scene.boxes.back().centre.y = -4 * side;
  return scene;
}

Scene RowsPicture::result(const database::Rows& rows, Rich title, std::optional<double> count,
                          Vec2 room) const {
  constexpr float gap = 12;
  CardLook look{database::most_tables,
                {},
                std::move(title),
                size_text(count) + (count == 1 ? " row" : " rows"),
                palette::accent};
  const float heading = look.title.width({card_font.size, true}) + look.count.width(card_font) + 20;
  CardPlan plan = plan_within(rows, heading, room.x);
  for (std::size_t row = 0; row < plan.most_rows; ++row) look.rows.push_back({Level::normal, row});
  if (plan.most_rows < rows.rows.size())
    look.more = count.value_or(0) - static_cast<double>(plan.most_rows);
  // The columns that do not fit go on in further cards, as long as there is room below.
  const float pitch = plan.size.y + gap;
  Scene scene;
  database::Rows rest = rows;
  for (float y = 0;; y += pitch) {
    const std::size_t shown = plan.columns.size();
    const bool is_last = shown == rest.columns.size() || (y + 2 * pitch) * least_zoom > room.y;
    const database::Rows own = is_last ? rest : columns_between(rest, 0, shown);
    add_card(scene, own, is_last ? plan : plan_within(own, heading, room.x), look, {0, y});
    scene.reserved = Rect::around({0, y / 2}, {300, 300});
    if (is_last) return scene;
    rest = columns_between(rest, shown, rest.columns.size());
    plan = plan_within(rest, heading, room.x);
    ++look.id;
    look.title = "More columns";
    look.count = {};
  }
}

Scene RowsPicture::bounds(Vec2 room) const {
  const database::Evaluation& evaluation = answering_.evaluation;
  Ledger table{{"", "rows", "AGM bound"}};
  const auto add = [&](Rich name, std::optional<double> rows, std::optional<double> bound) {
    table.rows.push_back({{},
                          {{std::move(name)},
                           {Rich(size_text(rows)).in_bold()},
                           {bound ? readable_count(*bound) : ""}}});
  };
  for (std::size_t bag = answering_.query.edges.size(); bag < answering_.source_count(); ++bag)
    add(answering_.mention(bag), static_cast<double>(answering_.rows(bag).rows.size()),
        evaluation.sheets[bag].bound);
  add("The join", evaluation.bound.value().rows, evaluation.bound.value().bound.rows);
  table.sum = Rich("All of these count distinct rows.").in_color(palette::muted);
  return draw_ledger(table, room);
}

Scene RowsPicture::sizes() const {
  constexpr float line = 23;
  constexpr float longest_bar = 70;
  const database::Evaluation& evaluation = answering_.evaluation;
  double most = 1;
  for (const auto* sizes : {&evaluation.along_tree, &evaluation.as_written}) {
    for (const database::JoinSize& size : *sizes) most = std::max(most, size.rows.value_or(0));
  }
  // Beside a product of many tables, every other bar would vanish.
  const bool is_logarithmic = most > 300;
  const auto share_of = [&](double rows) {
    return static_cast<float>(is_logarithmic ? std::log1p(rows) / std::log1p(most) : rows / most);
  };
  Scene scene;
  std::uint32_t id = 0;
  const auto key = [&] { return ItemKey{Role::note, ++id}; };
  const auto add_chart = [&](const std::vector<database::JoinSize>& sizes, const char* title,
                             Color color, Vec2 pen) {
    scene.boxes.push_back(text_at(key(), pen, {title, {14, true}, color}));
    const auto label = [&](const database::JoinSize& size) {
      return say(&size == sizes.data() ? "{}" : "⋈ {}", answering_.mention(size.source));
    };
    float names = 0;
    for (const database::JoinSize& size : sizes)
      names = std::max(names, label(size).width(card_font) + 9);
    for (const database::JoinSize& size : sizes) {
      pen.y += line;
      const float bar = 2 + longest_bar * share_of(size.rows.value_or(most));
      scene.boxes.push_back(text_at(key(), pen, {label(size), card_font}));
      scene.boxes.push_back({.key = key(),
                             .centre = pen + Vec2{names + bar / 2, 0},
                             .size = {bar, 13},
                             .radius = 2,
                             .fill = color});
      scene.boxes.push_back(
          text_at(key(), pen + Vec2{names + bar + 6, 0}, {size_text(size.rows), card_font}));
    }
  };
  if (answering_.tree) add_chart(evaluation.along_tree, "After the semijoins", palette::accent, {});
  const bool is_stacked = answering_.source_count() <= 7;
  const Rect first = answering_.tree ? scene.bounds() : Rect::at({-24, -34}, {});
  add_chart(evaluation.as_written, "In the written order", palette::second,
            is_stacked ? Vec2{0, first.max.y + 34} : Vec2{first.max.x + 24, 0});
  scene.boxes.push_back(
      text_at(key(), {0, scene.bounds().max.y + 18},
              {is_logarithmic ? "Rows, on a logarithmic scale" : "Rows after each join", card_font,
               palette::muted}));
  scene.reserved = Rect::around(scene.bounds().centre(), {300, 300});
  return scene;
}

}  // namespace joinlab::ui
