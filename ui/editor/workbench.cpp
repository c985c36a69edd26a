#include "editor/workbench.hpp"

#include <cstdlib>
#include <stdexcept>

#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t last_step = std::numeric_limits<std::size_t>::max();

/// In the order of `Style`. Saved files hold them.
constexpr std::array<std::string_view, 3> style_names{"regions", "matrix", "incidence"};

constexpr View hypergraph_view{"hypergraph", "Hypergraph", ""};

/// Layouts take time, so a window that is being resized gets few different rooms.
Vec2 coarse(Vec2 room) {
  constexpr float grain = 20;
  return {std::max(std::floor(room.x / grain), 4.0F) * grain,
          std::max(std::floor(room.y / grain), 4.0F) * grain};
}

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
  change(editor_);
  const bool opened = editor_.revisions().opened != before.opened;
  if (editor_.revisions().places != before.places) {
    std::erase_if(pictures_, [](const Cached& kept) { return kept.view == hypergraph_view.id; });
  }
  if (model_ == editor_.model() && !opened) return;

  const bool was_at_end = run_ && at_end() && !step_.refused;
  const auto outgoing = std::exchange(model_, editor_.model());
  const bool same_ids = outgoing &&
                        outgoing->graph().edge_count() == model_->graph().edge_count() &&
                        outgoing->graph().vertex_count() == model_->graph().vertex_count();
  if (opened || !same_ids) selection_.clear();
  if (opened) root_name_.clear();
  drawing_ = std::make_unique<DocumentPicture>(*model_);
  if (opened) given_.reset();
  if (given_) given_ = carried_over(*given_, *outgoing, *model_);
  const std::vector<EdgePair>& files_tree = editor_.document().tree;
  if (!given_ && !files_tree.empty() && !is_too_large(model_->graph()))
    given_ = as_join_forest(model_->graph(), files_tree);
  restart(opened || lesson_->is_challenge() ? 0 : was_at_end ? last_step : index_);
}

void Workbench::open(const Example& example) {
  change([&](Editor& editor) { editor.open(example.text); });
}

Workbench::Settings Workbench::settings() const {
  const bool explores = explorer() != nullptr && explorer()->has_trees();
  Settings all{{"lesson", std::string(lesson_->id)},
               {"step", std::to_string(index_)},
               {"root", explores ? model_->name(explorer()->tree().order.front()) : root_name_},
               {"switch", switched() ? "second" : "first"},
               {"view", std::string(style_names.at(static_cast<std::size_t>(style_)))}};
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
  root_name_ = value("root");
  switched_.erase(offered_switch());
  if (value("switch") == "second" && offered_switch() != nullptr)
    switched_.insert(offered_switch());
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
  if (lesson.is_challenge()) {
    go_to(lesson);
    return change([&](Editor& editor) { editor.open(lesson.start_text); });
  }
  const bool untouched = !editor_.can_undo() && !editor_.can_redo();
  const Example& outgoing = example_named(lesson_->example);
  const bool was_a_task =
      lesson_->is_challenge() && editor_.document().source == lesson_->start_text;
  go_to(lesson);
  const bool is_outgrown =
      was_a_task || (step_.refused && editor_.document().source == outgoing.text);
  if (explorer() != nullptr || editor_.document().source == example_named(lesson.example).text ||
      !(untouched || is_outgrown))
    return;
  open(example_named(lesson.example));
  if (untouched) editor_.forget_history();
}

void Workbench::choose_root(EdgeId root) {
  root_name_ = model_->name(root);
  restart(0);
}

void Workbench::go_to(const Lesson& lesson) {
  lesson_ = &lesson;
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
  if (offered_switch() == nullptr) return;
  switched_.erase(offered_switch());
  if (second) switched_.insert(offered_switch());
  // No switch changes what a script means, but it may change the questions.
  quiz_ ? restart(0) : rerun(at_end() ? last_step : index_);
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
  given_ = as_join_forest(model_->graph(), explorer()->tree().edges());
  root_name_ = model_->name(explorer()->tree().order.front());

  lesson_ = &lesson_named("rehang");
  switched_.insert(offered_switch());
  go_to(*lesson_);
}

void Workbench::restart(std::size_t index) {
  script_.clear();
  quiz_.reset();
  if (predicts_ && !lesson_->code.empty()) quiz_.emplace();
  rerun(quiz_ ? 0 : index);
}

void Workbench::rerun(std::size_t index) {
  run_ = start(*lesson_, {*model_, model_->named().edge_names.find(root_name_), switched(),
                          given_ ? &*given_ : nullptr, script_});
  seek(index);
}

void Workbench::seek(std::size_t index) {
  index_ = std::min(index, run_->step_count() - 1);
  if (quiz_) index_ = quiz_->admit(*run_, index_);
  if (question() != nullptr) selection_.clear();
  show_step();
}

void Workbench::show_step() {
  step_ = run_->step(index_);
  if (quiz_) quiz_->dress(step_, index_, at_end());
  pictures_.clear();
  ++revision_;
}

void Workbench::set_predicting(bool on) {
  predicts_ = on;
  if (on && (at_end() || quiz_ || lesson_->code.empty())) return restart(0);
  quiz_.reset();
  if (on) quiz_.emplace(index_);
  show_step();
}

void Workbench::pick(Thing thing) {
  if (!quiz_ || question() == nullptr) return;
  if (quiz_->pick(thing, *model_) && question()->form == Question::Form::one) return check();
  show_step();
}

void Workbench::give_up() {
  if (quiz_ && question() != nullptr) seek(quiz_->give_up().next);
}

void Workbench::check() {
  if (lesson_->is_challenge()) {
    selection_.clear();
    return seek(1);
  }
  auto outcome = quiz_ ? quiz_->check() : std::nullopt;
  if (!outcome) return show_step();
  if (!outcome->script) return seek(outcome->next);
  script_ = std::move(*outcome->script);
  rerun(outcome->next);
}

void Workbench::link(EdgeId node) {
  const Thing first = selection_.empty() ? Thing() : selection_.front();
  if (!first.is_edge() || model_->graph().members(first.edge()).empty()) return select({node});
  selection_.clear();
  const Move ends{std::min(first.edge(), node), std::max(first.edge(), node)};
  if (first.edge() != node && std::erase(script_, ends) == 0) script_.push_back(ends);
  rerun(0);
}

void Workbench::select(Things things) {
  selection_ = std::move(things);
  ++revision_;
  pictures_.clear();
}

Style Workbench::style() const {
  return style_ == Style::regions && !suits_regions(model_->graph()) ? Style::incidence : style_;
}

void Workbench::prefer(Style style) {
  style_ = style;
  pictures_.clear();
}

std::vector<View> Workbench::views() const {
  std::vector<View> all{hypergraph_view};
  for (const View& view : lesson_->views) {
    // Where the hypergraph is drawn as its incidence graph, a second one adds nothing.
    if (view.id != "incidence" || style() != Style::incidence) all.push_back(view);
  }
  if (step_.refused) all.erase(all.begin() + 1, all.end() - 1);
  return all;
}

std::string Workbench::title_of(const View& view, const Step& step) const {
  const std::string& own = step.titles.at(view.id == lesson_->views.front().id ? 0 : 1);
  return view.id == hypergraph_view.id || own.empty() ? std::string(view.title) : own;
}

std::shared_ptr<const Scene> Workbench::picture(std::string_view view, Vec2 room) {
  room = coarse(room);
  for (const Cached& kept : pictures_) {
    if (kept.view == view && kept.room == room) return kept.scene;
  }
  std::erase_if(pictures_, [&](const Cached& kept) { return kept.view == view; });
  Scene drawn = draw(view, index_, step_, selection_, room);
  if (quiz_) quiz_->mark(drawn);
  pictures_.push_back({view, room, std::make_shared<const Scene>(std::move(drawn))});
  return pictures_.back().scene;
}

Scene Workbench::picture_at(std::string_view view, std::size_t index, Vec2 room) {
  return draw(view, index, run_->step(index), {}, room);
}

Scene Workbench::draw(std::string_view view, std::size_t index, const Step& step,
                      const Things& selection, Vec2 room) {
  room = coarse(room);
  const auto& own = lesson_->views;
  const auto found = std::find_if(own.begin(), own.end(), [&](auto& at) { return at.id == view; });
  if (found == own.end())
    return is_too_large(model_->graph()) ? Scene()
                                         : drawing_->draw(editor_, style(), step, selection, room);
  Scene scene = run_->picture(static_cast<std::size_t>(found - own.begin()), index, room);
  for (Box& box : scene.boxes) {
    if (found->control == View::Control::links && has(selection, box.thing))
      box.halo = palette::accent.faded(0.6F);
  }
  return scene;
}

}  // namespace joinlab::ui
