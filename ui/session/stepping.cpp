#include "session/stepping.hpp"

namespace joinlab::ui {

void seek(Session& session, std::size_t index) {
  session.player.pause();
  session.selection.clear();
  // In homework, a move is recorded as looking ahead, and staying at a step is no move.
  const bool moves = std::min(index, session.playback.steps().last) != session.playback.index();
  if (moves || session.assessment.question() != nullptr) session.assessment.seek(index);
}

void step_by(Session& session, int steps) {
  session.playback.explore([&](Explorer& explorer) { explorer.browse(steps > 0); });
  // A step back from a question shows the step that it came after.
  if (session.assessment.question() != nullptr && steps < 0) ++steps;
  const int index = static_cast<int>(session.playback.index()) + steps;
  seek(session, static_cast<std::size_t>(std::max(index, 0)));
}

void seek_key_step(Session& session, int direction) {
  const Playback& playback = session.playback;
  std::vector<std::size_t> keys = playback.run().key_steps();
  keys.insert(keys.begin(), 0);
  keys.push_back(playback.run().step_count() - 1);
  seek(session, direction > 0
                    ? *std::upper_bound(keys.begin(), keys.end() - 1, playback.index())
                    : *(std::lower_bound(keys.begin() + 1, keys.end(), playback.index()) - 1));
}

void step_to_random_tree(Session& session) {
  session.selection.clear();
  session.playback.explore([&](Explorer& explorer) { explorer.draw_at_random(session.random); });
}

void toggle_play(Session& session, double now) {
  const Playback& playback = session.playback;
  const bool browses = playback.explored_tree() != nullptr;
  if (session.player.playing() || session.assessment.question() != nullptr ||
      (playback.run().step_count() == 1 && !browses))
    return session.player.pause();
  session.selection.clear();
  session.player.play(now);
  if (!playback.at_end() || browses) return;
  session.player.take_step(now);
  session.assessment.seek(0);
}

void advance(Session& session, double now) {
  if (!session.player.take_step(now)) return;
  Playback& playback = session.playback;
  session.selection.clear();
  session.assessment.seek(playback.index() + 1);
  playback.explore([](Explorer& explorer) { explorer.browse(true); });
  if ((playback.at_end() && playback.explorer() == nullptr) ||
      session.assessment.question() != nullptr)
    session.player.pause();
}

void set_predicting(Session& session, bool on) {
  session.player.pause();
  session.selection.clear();
  session.assessment.set_predicting(on);
}

void check(Session& session) {
  if (session.playback.lesson().is_challenge()) session.selection.clear();
  session.assessment.check();
}

}  // namespace joinlab::ui
