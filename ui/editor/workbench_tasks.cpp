// Predict and the challenges, and the stops of a course that set them as tasks.
#include <stdexcept>

#include "editor/workbench.hpp"
#include "joinlab/formats/list.hpp"
#include "lessons/refusal.hpp"
#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

void Workbench::note_key() {
  if (!predicts_ && !visit_) return;
  std::string all = write_list(model_->named()) + (switched() ? "+" : "-") + (insists_ ? "+" : "-");
  for (const auto& [table, csv] : model_->rows) all += table + csv;
  const auto add_tree = [&](const JoinForest& tree) {
    for (const EdgeId parent : tree.parent) all += " " + std::to_string(raw(parent));
  };
  if (lesson_->answers_query() && !is_too_large(model_->graph()) && model_->forest()) {
    // A look at Explore hands the same tree back as a given one.
    add_tree(tree_for(run_input()));
  } else {
    all += root_name_;
    // Without the switch, a lesson ignores that tree, which a reload in Explore also gives.
    if (given_ && switched()) add_tree(*given_);
  }
  key_ = std::string(lesson_->id) + " " + std::to_string(std::hash<std::string>()(all));
}

void Workbench::restart(std::size_t index) {
  script_.clear();
  quiz_.reset();
  note_key();
  // Away from its stop, homework waits as it is.
  if (!predicts_ || !lesson_->is_algorithm() || (is_graded() && attempt_.key != key_))
    return rerun(index);
  if (attempt_.key != key_) take_up_attempt();
  quiz_.emplace(attempt_.start);
  const std::vector<Deed> deeds = std::exchange(attempt_.deeds, {});
  rerun(attempt_.start);
  try {
    for (const Deed& deed : deeds) redo_deed(deed);
  } catch (const std::invalid_argument&) {
    // What the browser has stored may be damaged.
    attempt_ = {key_, first_step()};
    restart(0);
  }
}

std::vector<Attempt> Workbench::attempts() const {
  constexpr std::size_t most = 16;
  std::vector<Attempt> all = waiting_;
  if (!attempt_.deeds.empty()) all.push_back(attempt_);
  if (all.size() > most) all.erase(all.begin(), all.end() - most);
  return all;
}

void Workbench::take_up_attempt() {
  if (!visit_) waiting_ = attempts();
  const auto is_at_hand = [&](const Attempt& attempt) { return attempt.key == key_; };
  const auto found = std::find_if(waiting_.begin(), waiting_.end(), is_at_hand);
  attempt_ = found == waiting_.end() ? Attempt{key_, first_step()} : *found;
  std::erase_if(waiting_, is_at_hand);
}

void Workbench::forget_attempts() {
  attempt_ = {};
  waiting_.clear();
}

void Workbench::open_for_lesson(std::string_view text) {
  std::vector<Attempt> kept = visit_ ? std::vector<Attempt>() : attempts();
  change([&](Editor& editor) { editor.open(text); });
  if (kept.empty()) return;
  waiting_ = std::move(kept);
  attempt_ = {};
  restart(0);
}

void Workbench::resume(const Attempt& attempt) {
  // Explore and the challenges do not store that Predict is on.
  if (!lesson_->is_algorithm()) predicts_ = true;
  if (!predicts_ || visit_) return;
  if (quiz_ && attempt.key == key_) {
    attempt_ = attempt;
    return restart(0);
  }
  waiting_.push_back(attempt);
}

void Workbench::redo_deed(const Deed& deed) {
  if (question() == nullptr) seek(last_step());
  if (quiz_ && deed.kind == Deed::Kind::look_ahead) {
    attempt_.deeds.push_back(deed);
    return quiz_->look_ahead(deed.seen);
  }
  if (!quiz_ || question() == nullptr)
    throw std::invalid_argument("There are more recorded answers than questions.");
  if (deed.kind == Deed::Kind::show_me) return give_up();
  for (const Thing thing : Things(quiz_->picked())) quiz_->pick(thing, *model_);
  for (const Thing thing : deed.picked) {
    if (!quiz_->pick(thing, *model_))
      throw std::invalid_argument("A recorded answer does not fit its question.");
  }
  check();
}

void Workbench::note_looking_ahead() {
  if (!is_graded() || quiz_ || attempt_.key.empty()) return;
  std::vector<Deed>& deeds = attempt_.deeds;
  if (deeds.empty() || deeds.back().kind != Deed::Kind::look_ahead)
    deeds.push_back({Deed::Kind::look_ahead});
  if (attempt_.key == key_) deeds.back().seen = std::max(deeds.back().seen, index_);
}

void Workbench::set_predicting(bool on) {
  predicts_ = on;
  if (!is_graded()) forget_attempts();
  if (on && (at_end() || quiz_ || !lesson_->is_algorithm() || is_graded())) return restart(0);
  quiz_.reset();
  if (on) {
    note_key();
    attempt_ = {key_, index_};
    quiz_.emplace(index_);
  }
  show_step();
}

void Workbench::pick(Thing thing) {
  if (!quiz_ || question() == nullptr) return;
  if (quiz_->pick(thing, *model_) && question()->form == Question::Form::one) return check();
  show_step();
}

void Workbench::give_up() {
  if (!quiz_ || question() == nullptr) return;
  attempt_.deeds.push_back({Deed::Kind::show_me});
  seek(quiz_->give_up().next);
}

void Workbench::check() {
  if (lesson_->is_challenge()) {
    selection_.clear();
    return seek(1);
  }
  if (!quiz_ || question() == nullptr) return show_step();
  if (question()->form == Question::Form::all || !quiz_->picked().empty())
    attempt_.deeds.push_back({Deed::Kind::answer, quiz_->picked()});
  auto outcome = quiz_->check();
  if (!outcome) return show_step();
  if (!outcome->script) return seek(outcome->next);
  script_ = std::move(*outcome->script);
  rerun(outcome->next);
}

void Workbench::link(EdgeId node) {
  const Thing first = selection_.empty() ? Thing() : selection_.front();
  if (!first.is_edge() || model_->graph().members(first.edge()).empty()) return select({node});
  const Move ends{std::min(first.edge(), node), std::max(first.edge(), node)};
  Script links = script_;
  if (first.edge() != node && std::erase(links, ends) == 0) links.push_back(ends);
  set_links(std::move(links));
}

void Workbench::begin_visit(Visit visit) {
  visit_ = std::move(visit);
  note_key();
  anchor_ = {lesson_, editor_.revisions().opened, editor_.depth(), key_};
  earlier_roots_.clear();
  later_roots_.clear();
  forget_attempts();
  ++fit_revision_;
  predicts_ = visit_.value().asks && lesson_->is_algorithm();
  if (!predicts_) return seek(0);
  attempt_ = {key_, first_step()};
  restart(0);
}

void Workbench::end_visit() {
  if (!std::exchange(visit_, std::nullopt)) return;
  ++fit_revision_;
  set_predicting(false);
}

bool Workbench::is_on_stop() const {
  return visit_ && lesson_ == anchor_.lesson && editor_.revisions().opened == anchor_.opened &&
         (key_ == anchor_.key || (!visit_->asks && !links_by_hand()));
}

std::size_t Workbench::last_step() const {
  const std::size_t last = run_->step_count() - 1;
  return visit_ && is_on_stop() ? std::min(visit_->last, last) : last;
}

std::size_t Workbench::first_step() const {
  return visit_ && is_on_stop() ? std::min(visit_->first, run_->step_count() - 1) : 0;
}

}  // namespace joinlab::ui
