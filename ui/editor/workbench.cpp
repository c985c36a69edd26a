#include "editor/workbench.hpp"

#include <cstdlib>
#include <stdexcept>

#include "lessons/refusal.hpp"
#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t beyond_all_steps = std::numeric_limits<std::size_t>::max();

/// In the order of `Style`. Saved files hold them.
constexpr std::array<std::string_view, 4> style_names{"regions", "matrix", "incidence", "graph"};

/// The same tree after an edit, if it is still a join forest. A deletion shifts ids, so names count
/// then.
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

}  // namespace

Workbench::Workbench() : lesson_(&lesson_named("rehang")) {
  open(example_named(lesson_->example));
  editor_.forget_history();
}

void Workbench::change(const std::function<void(Editor&)>& change) {
  const Editor::Revisions before = editor_.revisions();
  const std::size_t depth = editor_.depth();

  change(editor_);
  if (editor_.depth() > depth) later_roots_.clear();
  std::erase_if(earlier_roots_, [&](const Rooting& root) { return root.depth > editor_.depth(); });
  const bool opened = editor_.revisions().opened != before.opened;
  if (editor_.revisions().places != before.places) {
    std::erase_if(pictures_, [](const Cached& kept) { return kept.view == hypergraph_view.id; });
  }
  const bool is_by_hand = editor_.document().placing == Document::Placing::by_hand;
  if (opened || (editor_.revisions().places != before.places && !is_by_hand)) ++fit_revision_;
  if (model_ == editor_.model() && !opened) return;

  const bool was_at_end = run_ && at_end() && !step_.refused;
  const auto outgoing = std::exchange(model_, editor_.model());
  const bool same_ids = outgoing &&
                        outgoing->graph().edge_count() == model_->graph().edge_count() &&
                        outgoing->graph().vertex_count() == model_->graph().vertex_count();
  if (opened || !same_ids) selection_.clear();
  if (opened) {
    root_name_.clear();
    if (!is_graded()) forget_attempts();
    wanted_ = nullptr;
    insists_ = false;
    // Tables read best as regions, also where each has two columns.
    if (style_ == Style::regions || style_ == Style::graph)
      style_ = model_->sql ? Style::regions : Style::graph;
  }
  drawing_ = std::make_unique<DocumentPicture>(*model_);
  if (opened) given_.reset();
  if (given_) given_ = carried_over(*given_, *outgoing, *model_);
  const std::vector<EdgePair>& files_tree = editor_.document().tree;
  if (!given_ && !files_tree.empty() && !is_too_large(model_->graph()))
    given_ = as_join_forest(model_->graph(), files_tree);
  restart(opened || lesson_->is_challenge() ? 0 : was_at_end ? beyond_all_steps : index_);
}

void Workbench::open(const Example& example) {
  change([&](Editor& editor) { editor.open(example.text); });
}

Workbench::Settings Workbench::settings() const {
  const bool explores = explorer() != nullptr && explorer()->has_trees();
  const Style style = style_ == Style::graph && !model_->is_graph() ? Style::regions : style_;
  Settings all{{"lesson", std::string(lesson_->id)},
               {"step", std::to_string(index_)},
               {"root", explores ? model_->name(explorer()->tree().order.front()) : root_name_},
               {"switch", switched() ? "second" : "first"},
               {"view", std::string(style_names.at(static_cast<std::size_t>(style)))}};
  if (insists_ && lesson_->runs_until_stuck) all["outside"] = "run";
  if (quiz_) {
    // Whoever opens it is to answer the questions, from the first.
    all["mode"] = "predict";
    all["step"] = "0";
  } else if (!script_.empty()) {
    all["choices"] = script_text(script_);
  }
  return all;
}

void Workbench::restore(const Settings& settings) {
  if (settings.count("lesson") == 0) return;
  const auto value = [&](const char* key) {
    return settings.count(key) != 0 ? settings.at(key) : "";
  };
  if (const Lesson* lesson = find_lesson(value("lesson"))) lesson_ = lesson;
  predicts_ = value("mode") == "predict";
  for (std::size_t at = 0; at < style_names.size(); ++at) {
    if (style_names.at(at) == value("view")) style_ = static_cast<Style>(at);
  }
  if (style_ == Style::regions && !model_->is_graph()) style_ = Style::graph;
  insists_ = value("outside") == "run";
  root_name_ = value("root");
  // Explore stores its root also where the user has not chosen one.
  if (const auto& forest = model_->forest(); lesson_->id == "explore" && forest &&
                                             !forest->order.empty() &&
                                             root_name_ == model_->name(forest->order.front()))
    root_name_.clear();
  switched_.erase(offered_switch());
  if (value("switch") == "second" && offered_switch() != nullptr)
    switched_.insert(offered_switch());
  ++fit_revision_;
  const std::size_t index = std::strtoul(value("step").c_str(), nullptr, 10);
  restart(index);
  if (predicts_ || value("choices").empty()) return;
  try {
    script_ = script_from(value("choices"));
    rerun(index);
  } catch (const std::invalid_argument&) {
    // Another tool may have changed the hypergraph under them.
    restart(index);
  }
}

std::vector<EdgePair> Workbench::starting_tree() const {
  if (explorer() != nullptr && explorer()->has_trees()) return explorer()->tree().edges();
  return given_ ? given_->edges() : std::vector<EdgePair>();
}

void Workbench::choose(const Lesson& lesson) {
  if (&lesson == lesson_ && !is_graded()) attempt_ = {};
  if (&lesson == lesson_ && links_by_hand() && editor_.document().source == lesson.start_text)
    return set_links({});
  if (lesson.is_challenge()) {
    go_to(lesson);
    return open_for_lesson(lesson.start_text);
  }
  // The semijoins are to run on the tree that Explore shows.
  const bool untouched = !editor_.can_undo() && !editor_.can_redo() &&
                         (explorer() == nullptr || !lesson.answers_query());
  const Example& outgoing = example_named(lesson_->example);
  const bool was_a_task =
      lesson_->is_challenge() && editor_.document().source == lesson_->start_text;
  go_to(lesson);
  const bool is_outgrown =
      was_a_task || (step_.refused && editor_.document().source == outgoing.text);
  if (explorer() != nullptr || editor_.document().source == example_named(lesson.example).text ||
      !(untouched || is_outgrown))
    return;
  open_for_lesson(example_named(lesson.example).text);
  if (!untouched) return;
  editor_.forget_history();
  earlier_roots_.clear();
  later_roots_.clear();
}

void Workbench::keep_shown_tree() {
  const Answering* answering = run_->answering();
  std::optional<JoinForest> tree = answering != nullptr ? answering->forest : std::nullopt;
  if (explorer() != nullptr && explorer()->has_trees()) tree = explorer()->tree();
  if (!tree) return;
  given_ = as_join_forest(model_->graph(), tree->edges());
  root_name_ = model_->name(tree->order.front());
}

void Workbench::go_to(const Lesson& lesson) {
  if (lesson_->answers_query() ? lesson.id == "explore" : lesson.answers_query()) keep_shown_tree();
  if (&lesson != lesson_) {
    for (auto* history : {&earlier_roots_, &later_roots_})
      std::erase_if(*history, [](const Rooting& one) { return one.links.has_value(); });
  }
  lesson_ = &lesson;
  wanted_ = nullptr;
  insists_ = false;
  ++fit_revision_;
  selection_.clear();
  restart(0);
}

const View::Switch* Workbench::offered_switch() const {
  for (const View& view : lesson_->views) {
    if (view.choice != nullptr && (!view.choice->needs_given_tree || given_)) return view.choice;
  }
  return nullptr;
}

void Workbench::set_switch(bool second) {
  if (offered_switch() == nullptr || (is_graded() && is_on_stop())) return;
  switched_.erase(offered_switch());
  if (second) switched_.insert(offered_switch());
  ++fit_revision_;
  // No switch changes what a script means, but it may change the questions.
  quiz_ ? restart(0) : rerun(at_end() ? beyond_all_steps : index_);
}

void Workbench::explore(const std::function<void(Explorer&)>& act) {
  auto* const explorer = dynamic_cast<Explorer*>(run_.get());
  if (explorer == nullptr) return;
  act(*explorer);
  ++tree_revision_;
  seek(0);
}

void Workbench::ask_about(Class of) {
  if (explorer() == nullptr) go_to(lesson_named("explore"));
  selection_.clear();
  explore([&](Explorer& explorer) { explorer.ask_about(of); });
}

void Workbench::rehang_explored_tree() {
  if (explorer() == nullptr || !explorer()->has_trees()) return;
  keep_shown_tree();
  lesson_ = &lesson_named("rehang");
  switched_.insert(offered_switch());
  go_to(*lesson_);
}

RunInput Workbench::run_input() const {
  return {*model_,    model_->named().edge_names.find(root_name_),
          switched(), given_ ? &*given_ : nullptr,
          script_,    true,
          insists_};
}

void Workbench::rerun(std::size_t index) {
  whole_run_.reset();
  note_key();
  run_ = start(*lesson_, run_input());
  seek(index);
}

void Workbench::seek(std::size_t index) {
  index_ = std::clamp(index, first_step(), last_step());
  if (quiz_) index_ = quiz_->admit(*run_, index_);
  if (question() != nullptr) selection_.clear();
  note_looking_ahead();
  show_step();
}

void Workbench::show_step() {
  step_ = run_->step(index_);
  if (quiz_) quiz_->dress(step_, index_, at_end());
  pictures_.clear();
  ++revision_;
}

void Workbench::select(Things things) {
  selection_ = std::move(things);
  ++revision_;
  pictures_.clear();
}

Style Workbench::style() const {
  if (style_ == Style::matrix || style_ == Style::incidence) return style_;
  const bool has_regions = suits_regions(model_->graph());
  if (suits_graph_picture(*model_) && (style_ == Style::graph || !has_regions)) return Style::graph;
  return has_regions ? Style::regions : Style::incidence;
}

void Workbench::prefer(Style style) {
  style_ = style;
  ++fit_revision_;
  pictures_.clear();
}

}  // namespace joinlab::ui
