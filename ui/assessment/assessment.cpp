#include "assessment/assessment.hpp"

#include <stdexcept>

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

void Assessment::mark(Scene& scene, std::string_view view) const {
  if (!quiz_) return;
  std::erase_if(scene.boxes, [](const Box& box) { return box.is_spoiler; });
  drop_buttons(scene);
  if (view == "tree") Quiz::hide_unplaced(scene, playback_.run(), playback_.index());
  quiz_->mark(scene, playback_.model());
}

void Assessment::set_predicting(bool on) {
  record_.predicts = on;
  forget_attempts();
  if (on && (playback_.at_end() || quiz_ || !playback_.lesson().is_algorithm() || is_graded()))
    return begin_run(0);
  quiz_.reset();
  if (on) {
    record_.latest = {playback_.run_key(), playback_.index()};
    quiz_.emplace(playback_.index());
  }
  show(playback_.index());
}

void Assessment::begin_run(std::size_t index) {
  quiz_.reset();
  if (!record_.predicts || !playback_.lesson().is_algorithm()) return seek(index);
  if (attempt().key != playback_.run_key()) {
    // Away from its stop, homework waits as it is.
    if (is_graded()) return seek(index);
    take_up_attempt();
  }
  if (!playback_.setup().moves.empty()) playback_.follow({});
  quiz_.emplace(attempt().start);
  const std::vector<StudentAction> actions = std::exchange(record_.latest.actions, {});
  seek(attempt().start);
  try {
    for (const StudentAction& action : actions) replay(action);
  } catch (const std::invalid_argument&) {
    // What the browser has stored may be damaged.
    record_.latest = {playback_.run_key(), playback_.steps().first};
    begin_run(0);
  }
}

void Assessment::seek(std::size_t index) {
  index = std::clamp(index, playback_.steps().first, playback_.steps().last);
  show(quiz_ ? quiz_->admit(playback_.run(), index) : index);
  note_looking_ahead();
}

void Assessment::pick(Thing thing) {
  if (!quiz_ || question() == nullptr) return;
  if (quiz_->pick(thing, playback_.model()) && question()->form == Question::Form::one)
    return check();
  show(playback_.index());
}

void Assessment::pick_twins(Things twins) {
  if (!quiz_ || question() == nullptr) return;
  const Thing named = twins.front();
  std::erase_if(twins, [&](Thing twin) { return !has(question()->candidates, twin); });
  if (twins.empty()) return pick(named);
  if (question()->form == Question::Form::one) {
    const Things& right = question()->right;
    const auto found = std::find_first_of(twins.begin(), twins.end(), right.begin(), right.end());
    return pick(found == twins.end() ? twins.front() : *found);
  }
  const auto is_picked = [&](Thing twin) { return has(quiz_->picked(), twin); };
  if (!std::all_of(twins.begin(), twins.end(), is_picked)) std::erase_if(twins, is_picked);
  for (const Thing twin : twins) pick(twin);
}

void Assessment::give_up() {
  if (!quiz_ || question() == nullptr) return;
  record_.latest.actions.push_back({StudentAction::Kind::show_me});
  seek(quiz_->give_up().next);
}

void Assessment::check() {
  if (playback_.lesson().is_challenge()) return seek(1);
  if (!quiz_ || question() == nullptr) return;
  if (question()->form == Question::Form::all || !quiz_->picked().empty())
    record_.latest.actions.push_back({StudentAction::Kind::answer, quiz_->picked()});
  auto outcome = quiz_->check();
  if (!outcome) return show(playback_.index());
  if (outcome->script) playback_.follow(std::move(*outcome->script));
  seek(outcome->next);
}

void Assessment::replay(const StudentAction& action) {
  if (question() == nullptr) seek(SIZE_MAX);
  if (quiz_ && action.kind == StudentAction::Kind::look_ahead) {
    record_.latest.actions.push_back(action);
    return quiz_->look_ahead(action.seen);
  }
  if (!quiz_ || question() == nullptr)
    throw std::invalid_argument("There are more recorded answers than questions.");
  if (action.kind == StudentAction::Kind::show_me) return give_up();
  // Picking a thing again takes it out of the wrong answer before.
  for (const Thing thing : Things(quiz_->picked())) quiz_->pick(thing, playback_.model());
  for (const Thing thing : action.picked) {
    if (!quiz_->pick(thing, playback_.model()))
      throw std::invalid_argument("A recorded answer does not fit its question.");
  }
  check();
}

std::vector<Attempt> Assessment::attempts() const {
  constexpr std::size_t most = 16;
  const Record& own = before_course_ ? *before_course_ : record_;
  std::vector<Attempt> all = own.earlier;
  if (!own.latest.actions.empty() || own.latest.start > 0) all.push_back(own.latest);
  if (all.size() > most) all.erase(all.begin(), all.end() - most);
  return all;
}

void Assessment::resume(const Attempt& attempt) {
  // A saved exploration or challenge does not say that Predict is on.
  if (!playback_.lesson().is_algorithm()) record_.predicts = true;
  if (!record_.predicts) return;
  if (quiz_ && attempt.key == playback_.run_key()) {
    record_.latest = attempt;
    return begin_run(0);
  }
  record_.earlier.push_back(attempt);
}

void Assessment::forget_latest_attempt() {
  if (!is_graded()) record_.latest = {};
}

void Assessment::forget_attempts() {
  forget_latest_attempt();
  record_.earlier.clear();
}

void Assessment::enter_course() {
  leave_course();
  before_course_ = std::exchange(record_, {});
  quiz_.reset();
}

void Assessment::begin_task(bool is_graded) {
  record_ = {true, is_graded, {playback_.run_key(), playback_.steps().first}};
  begin_run(0);
}

void Assessment::look_ahead(std::size_t seen) {
  add_look_ahead(record_.latest.actions, seen);
  if (quiz_) quiz_->look_ahead(seen);
  show(playback_.index());
}

void Assessment::leave_course() {
  if (!before_course_) return;
  record_ = std::exchange(before_course_, std::nullopt).value();
  quiz_.reset();
}

void Assessment::take_up_attempt() {
  std::vector<Attempt>& earlier = record_.earlier;
  if (!before_course_) earlier = attempts();
  const auto is_at_run = [&](const Attempt& attempt) { return attempt.key == playback_.run_key(); };
  const auto found = std::find_if(earlier.begin(), earlier.end(), is_at_run);
  record_.latest =
      found == earlier.end() ? Attempt{playback_.run_key(), playback_.steps().first} : *found;
  std::erase_if(earlier, is_at_run);
}

void Assessment::show(std::size_t index) {
  playback_.seek(index, [&](Step& step) {
    if (quiz_) quiz_->annotate(step, playback_.index(), playback_.at_end());
  });
}

void Assessment::note_looking_ahead() {
  if (!is_graded() || quiz_) return;
  add_look_ahead(record_.latest.actions,
                 attempt().key == playback_.run_key() ? playback_.index() : 0);
}

}  // namespace joinlab::ui
