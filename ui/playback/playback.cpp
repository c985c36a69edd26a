#include "playback/playback.hpp"

#include "joinlab/formats/files/list.hpp"
#include "lessons/refusal.hpp"
#include "lessons/semijoins/answering.hpp"
#include "playback/proposal.hpp"

namespace joinlab::ui {
namespace {

/// The same tree after an edit, if it is still a join forest. A deletion shifts the ids, so then
/// the hyperedges are matched by name.
std::optional<JoinForest> carried_over(const JoinForest& tree, const Model& from, const Model& to) {
  std::vector<EdgePair> edges = tree.edges();
  if (from.graph().edge_count() != to.graph().edge_count()) {
    const auto moved = [&](EdgeId edge) { return to.named().edge_names.find(from.name(edge)); };
    for (EdgePair& ends : edges) ends = {moved(ends.first), moved(ends.second)};
    std::erase_if(edges,
                  [](EdgePair ends) { return std::max(ends.first, ends.second) == none<EdgeId>; });
  }
  return as_join_forest(to.graph(), edges);
}

/// A tab stores its attempts under these keys, so the same run must keep its key.
std::string key_of(const Lesson& lesson, const RunInput& input, const std::string& root) {
  const Model& model = input.model;
  std::string all = write_list(model.named()) + (input.switched ? "+" : "-") +
                    (input.runs_outside_class ? "+" : "-");
  for (const auto& [table, csv] : model.rows) all += table + csv;
  if (lesson.checks_decomposition()) all += model.decomposition;
  if (lesson.is_algorithm() && lesson.keeps_script()) {
    // No question depends on the student's own weights, which go by their hyperedges.
    Script numbers = input.script;
    std::erase_if(numbers, [](const Move& move) { return move.first.is_edge(); });
    all += script_text(numbers);
  }
  const auto add_tree = [&](const JoinForest& tree) {
    for (const EdgeId parent : tree.parent) all += " " + std::to_string(raw(parent));
  };
  if (lesson.answers_query() && !is_too_large(model.graph()) && model.forest()) {
    // A look at Explore hands the same tree back as a given one.
    add_tree(tree_for(input));
  } else {
    all += root;
    if (input.pair.first != none<EdgeId>) all += script_text({input.pair});
    // Without the switches, a lesson ignores the given tree, which a reload in Explore also sets.
    if (input.given != nullptr && input.starts_from_given && input.switched) add_tree(*input.given);
  }
  return std::string(lesson.id) + " " + std::to_string(std::hash<std::string>()(all));
}

}  // namespace

Playback::Playback(const Editor& editor, const Lesson& lesson) : editor_(editor), setup_{&lesson} {
  start(next_setup());
}

RunInput Playback::input() const {
  const Names<EdgeId>& names = model_->named().edge_names;
  return {.model = *model_,
          .root = names.find(root_),
          .switched = setup_.switched(),
          .given = setup_.given_tree ? &*setup_.given_tree : nullptr,
          .starts_from_given = setup_.starts_from_given(),
          .pair = {names.find(setup_.pair.first), names.find(setup_.pair.second)},
          .script = lesson().keeps_script() ? links_ : setup_.moves,
          .runs_outside_class = setup_.runs_outside_class,
          .challenge_start = setup_.challenge_start.get(),
          .searched = setup_.searched.get()};
}

const std::string& Playback::run_key() const {
  if (run_key_.empty()) run_key_ = key_of(lesson(), input(), root_);
  return run_key_;
}

LessonSetup Playback::next_setup() const {
  LessonSetup setup = has_other_document() ? LessonSetup{setup_.lesson, setup_.flipped} : setup_;
  setup.moves.clear();
  // A new query is first shown to need its bags.
  if (has_other_document())
    std::erase_if(setup.flipped, [](const View::Switch* choice) { return choice->needs_cycle; });
  const Model& model = *editor_.model();
  setup.is_cyclic = !is_too_large(model.graph()) && !model.forest();
  if (model_ == editor_.model()) return setup;
  setup.searched.reset();
  if (setup.given_tree) setup.given_tree = carried_over(*setup.given_tree, *model_, model);
  const std::vector<EdgePair>& files_tree = editor_.document().tree;
  if (!setup.given_tree && !files_tree.empty() && !is_too_large(model.graph()))
    setup.given_tree = as_join_forest(model.graph(), files_tree);
  return setup;
}

void Playback::start(LessonSetup setup) {
  ++starts_;
  run_with(std::move(setup));
}

void Playback::follow(Script moves) {
  LessonSetup setup = setup_;
  setup.moves = std::move(moves);
  run_with(std::move(setup));
}

void Playback::run_with(LessonSetup setup) {
  // The outgoing run refers to its model and its setup, so they stay until it is replaced.
  const std::shared_ptr<const Model> outgoing = std::exchange(model_, editor_.model());
  const LessonSetup outgoing_setup = std::exchange(setup_, std::move(setup));
  document_id_ = editor_.revisions().document;
  root_ = editor_.state().root;
  links_ = editor_.state().links;
  run_key_.clear();
  proposal_ = nullptr;
  run_ = ui::start(lesson(), input());
  seek(0);
}

StepRange Playback::steps() const {
  const std::size_t last = run_->step_count() - 1;
  return {std::min(limits_.first, last), std::min(limits_.last, last)};
}

void Playback::seek(std::size_t index, const std::function<void(Step&)>& annotate) {
  index_ = std::clamp(index, steps().first, steps().last);
  step_ = run_->step(index_);
  if (annotate) annotate(step_);
  ++revision_;
}

const JoinForest* Playback::explored_tree() const {
  return explorer() != nullptr && explorer()->has_trees() ? &explorer()->tree() : nullptr;
}

void Playback::explore(const std::function<void(Explorer&)>& act) {
  if (explorer() == nullptr) return;
  act(*run_->as_explorer());
  seek(0);
}

void Playback::propose(std::unique_ptr<Proposal> proposal) {
  proposal_ = proposal.get();
  run_ = std::move(proposal);
  seek(0);
}

std::vector<EdgePair> starting_tree(const Playback& playback) {
  if (const JoinForest* explored = playback.explored_tree()) return explored->edges();
  const std::optional<JoinForest>& given = playback.setup().given_tree;
  return given ? given->edges() : std::vector<EdgePair>();
}

}  // namespace joinlab::ui
