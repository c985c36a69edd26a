#include "editor/workbench.hpp"

#include <cstdlib>

#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t last_step = std::numeric_limits<std::size_t>::max();

/// In the order of `Style`. Saved files hold them.
constexpr std::array<std::string_view, 3> style_names{"regions", "matrix", "incidence"};

constexpr View hypergraph_view{"hypergraph", "Hypergraph", ""};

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
  restart(opened ? 0 : was_at_end ? last_step : index_);
}

void Workbench::open(const Example& example) {
  change([&](Editor& editor) { editor.open(example.text); });
}

Workbench::Settings Workbench::settings() const {
  const bool explores = explorer() != nullptr && explorer()->has_trees();
  return {{"lesson", std::string(lesson_->id)},
          {"step", std::to_string(index_)},
          {"root", explores ? model_->name(explorer()->tree().order.front()) : root_name_},
          {"switch", switched() ? "second" : "first"},
          {"view", std::string(style_names.at(static_cast<std::size_t>(style_)))}};
}

void Workbench::restore(const Settings& settings) {
  if (settings.count("lesson") == 0) return;
  const auto value = [&](const char* key) {
    return settings.count(key) != 0 ? settings.at(key) : "";
  };
  for (const Lesson& lesson : lessons()) {
    if (lesson.id == value("lesson")) lesson_ = &lesson;
  }
  for (std::size_t at = 0; at < style_names.size(); ++at) {
    if (style_names.at(at) == value("view")) style_ = static_cast<Style>(at);
  }
  root_name_ = value("root");
  switched_.erase(offered_switch());
  if (value("switch") == "second" && offered_switch() != nullptr)
    switched_.insert(offered_switch());
  restart(std::strtoul(value("step").c_str(), nullptr, 10));
}

std::vector<EdgePair> Workbench::starting_tree() const {
  if (explorer() != nullptr && explorer()->has_trees()) return explorer()->tree().edges();
  return given_ ? given_->edges() : std::vector<EdgePair>();
}

void Workbench::choose(const Lesson& lesson) {
  const bool untouched = !editor_.can_undo() && !editor_.can_redo();
  const Example& outgoing = example_named(lesson_->example);
  go_to(lesson);
  const bool is_outgrown = step_.refused && editor_.document().source == outgoing.text;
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
  restart(at_end() ? last_step : index_);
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
  run_ = start(*lesson_, {*model_, model_->named().edge_names.find(root_name_), switched(),
                          given_ ? &*given_ : nullptr});
  seek(index);
}

void Workbench::seek(std::size_t index) {
  index_ = std::min(index, run_->step_count() - 1);
  step_ = run_->step(index_);
  pictures_.clear();
}

void Workbench::select(Things things) {
  selection_ = std::move(things);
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

std::shared_ptr<const Scene> Workbench::picture(std::string_view view, Vec2 room) {
  // Layouts take time, so a window that is being resized gets few different rooms.
  constexpr float grain = 20;
  room = {std::max(std::floor(room.x / grain), 4.0F) * grain,
          std::max(std::floor(room.y / grain), 4.0F) * grain};
  for (const Cached& kept : pictures_) {
    if (kept.view == view && kept.room == room) return kept.scene;
  }
  std::erase_if(pictures_, [&](const Cached& kept) { return kept.view == view; });
  const auto& own = lesson_->views;
  const auto found = std::find_if(own.begin(), own.end(), [&](auto& at) { return at.id == view; });
  const auto position = static_cast<std::size_t>(found - own.begin());
  auto scene = std::make_shared<const Scene>(
      found == own.end() ? draw_hypergraph(room) : run_->picture(position, index_, room));
  pictures_.push_back({view, room, scene});
  return scene;
}

Scene Workbench::draw_hypergraph(Vec2 room) {
  return is_too_large(model_->graph())
             ? Scene()
             : drawing_->draw(editor_.document(), style(), step_, selection_, room);
}

}  // namespace joinlab::ui
