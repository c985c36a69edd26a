#include "course/clicker.hpp"

#include "session/navigation.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

/// Of more trees than this, a class sees only some that add an edge to the union join graph.
constexpr std::size_t most_trees_shown = 12;

/// `shown` counts the trees after the first.
bool show_next_tree(Explorer& explorer, std::size_t shown) {
  if (!explorer.has_more_trees_than(shown + 1) || shown + 1 == most_trees_shown) return false;
  if (explorer.has_more_trees_than(most_trees_shown)) return explorer.show_unseen_edge();
  explorer.browse(true);
  return true;
}

}  // namespace

void Clicker::forward(Reveals reveals) {
  const Playing* playing = player_.playing();
  const Playback& playback = session_.playback;
  if (playing != nullptr && playing->replay)
    return player_.go_to_answer(playing->replay->position + 1);
  if (playing != nullptr && playing->course().is_homework() &&
      (playing->is_named_homework() || reveals != Reveals::solutions))
    reveals = Reveals::nothing;
  if (session_.assessment.question() != nullptr && reveals != Reveals::nothing)
    return session_.assessment.give_up();
  if (playing == nullptr || !session_.stop.is_shown() ||
      (playback.lesson().is_algorithm() && !playback.at_end()))
    return step_by(session_, 1);
  if (playback.lesson().is_challenge() && reveals == Reveals::solutions && !playback.at_end())
    return player_.show_solution();
  if (!show_extra() && playing->at + 1 < playing->course().stops.size())
    player_.go(playing->at + 1);
}

void Clicker::back() {
  const Playing* playing = player_.playing();
  const Playback& playback = session_.playback;
  if (playing == nullptr) return step_by(session_, -1);
  if (playing->replay)
    return player_.go_to_answer(std::max<std::size_t>(playing->replay->position, 1) - 1);
  if (const std::size_t shown = extras(); shown > 0 && session_.stop.is_shown()) {
    player_.go(playing->at, true);
    while (extras() + 1 < shown && show_extra()) continue;
    return;
  }
  const bool has_earlier_step =
      playback.lesson().is_algorithm() &&
      (playback.index() > playback.steps().first || session_.assessment.question() != nullptr);
  if (has_earlier_step || !session_.stop.is_shown()) return step_by(session_, -1);
  if (playing->at > 0) player_.go(playing->at - 1, true);
}

std::size_t& Clicker::extras() {
  if (std::exchange(opening_, player_.openings()) != player_.openings()) extras_ = 0;
  return extras_;
}

bool Clicker::show_extra() {
  const Stop& stop = player_.playing()->stop();
  Playback& playback = session_.playback;
  const std::size_t shown = extras();
  bool has_extra = false;
  if (playback.explored_tree() != nullptr && !session_.pictures.shows_only_hypergraph()) {
    session_.player.pause();
    session_.selection.clear();
    playback.explore([&](Explorer& explorer) {
      const std::vector<EdgePair>& pairs = stop.presenting.pairs;
      has_extra = pairs.empty() ? show_next_tree(explorer, shown) : shown < pairs.size();
      if (shown >= pairs.size()) return;
      // An edit may have removed one of the two.
      const auto [first, second] = pairs[shown];
      const Things nodes = other_edges(playback.model().graph());
      if (first != second && has(nodes, first) && has(nodes, second))
        explorer.ask_about(first, second);
    });
  } else if (stop.presenting.flips_switch && !stop.is_task() && shown == 0) {
    has_extra = playback.setup().offered_switch() != nullptr;
    set_switch(session_, !playback.setup().switched());
  }
  extras_ += has_extra ? 1 : 0;
  return has_extra;
}

}  // namespace joinlab::ui
