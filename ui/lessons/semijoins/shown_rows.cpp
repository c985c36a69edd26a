#include "lessons/semijoins/shown_rows.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t no_partner = SIZE_MAX;

bool is_listed(const std::vector<std::size_t>& rows, std::size_t row) {
  return std::binary_search(rows.begin(), rows.end(), row);
}

std::size_t room_for_rows(const Answering& answering, std::size_t source) {
  const std::size_t count = answering.rows(source).rows.size();
  return count > most_card_rows ? most_card_rows - 1 : count;
}

/// Adds to `rows` until the card is full. First come those that stay, so that both kinds are seen.
std::vector<std::size_t> filled_up(const Answering& answering, std::size_t source, std::size_t step,
                                   std::set<std::size_t> rows,
                                   const std::vector<std::size_t>& wanted) {
  const std::size_t most = room_for_rows(answering, source);
  for (std::size_t at = 0; at < wanted.size() && rows.size() < most / 2; ++at)
    rows.insert(wanted[at]);
  for (int round = 0; round < 3; ++round) {
    for (std::size_t row = 0; row < answering.rows(source).rows.size() && rows.size() < most;
         ++row) {
      const bool is_wanted = is_listed(wanted, row);
      if (round == 2 ||
          (round == 1 ? is_wanted : answering.going_of(source, row) >= step && !is_wanted))
        rows.insert(row);
    }
  }
  return {rows.begin(), rows.end()};
}

/// A partner for each shown row that stays. It is `no_partner` where SQLite takes values for equal
/// that are spelled differently.
std::set<std::size_t> partners_to_show(const Answering& answering, const database::Effect& effect,
                                       std::size_t step) {
  const std::size_t source = effect.command.source;
  const std::size_t other = effect.command.other;
  const std::vector<VertexId> shared = answering.shared(source, other);
  const auto key_of = [&](std::size_t table, std::size_t row) {
    const std::vector<VertexId>& vertices = answering.vertices_of(table);
    std::vector<std::string_view> key;
    for (const VertexId vertex : shared) {
      const auto column = std::find(vertices.begin(), vertices.end(), vertex);
      if (column != vertices.end())
        key.emplace_back(answering.rows(table)
                             .rows[row][static_cast<std::size_t>(column - vertices.begin())]
                             .text);
    }
    return key;
  };
  std::set<std::size_t> partners;
  for (const std::size_t row : filled_up(answering, source, step, {}, effect.gone)) {
    if (answering.going_of(source, row) < step || is_listed(effect.gone, row)) continue;
    const std::vector<std::string_view> key = key_of(source, row);
    const auto partner = std::find_if(effect.partners.begin(), effect.partners.end(),
                                      [&](std::size_t one) { return key_of(other, one) == key; });
    partners.insert(partner == effect.partners.end() ? no_partner : *partner);
  }
  return partners;
}

}  // namespace

std::vector<std::size_t> shown_rows(const Answering& answering, std::size_t source,
                                    std::size_t step) {
  const database::Effect* effect = answering.effect_at(step);
  if (effect != nullptr && source == effect->command.source)
    return filled_up(answering, source, step, {}, effect->gone);
  if (effect == nullptr || source != effect->command.other)
    return filled_up(answering, source, step, {}, {});
  std::set<std::size_t> partners = partners_to_show(answering, *effect, step);
  partners.erase(no_partner);
  while (partners.size() > room_for_rows(answering, source)) partners.erase(*partners.rbegin());
  return filled_up(answering, source, step, std::move(partners), effect->partners);
}

bool shows_all_partners(const Answering& answering, std::size_t step) {
  const database::Effect& effect = *answering.effect_at(step);
  const std::size_t other = effect.command.other;
  const std::size_t room = room_for_rows(answering, other);
  if (other == effect.command.source || answering.rows_left(other, step) <= room) return true;
  const std::set<std::size_t> partners = partners_to_show(answering, effect, step);
  return partners.size() <= room && !partners.contains(no_partner);
}

}  // namespace joinlab::ui
