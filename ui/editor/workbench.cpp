#include "editor/workbench.hpp"

#include "editor/placing.hpp"
#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t last_step = std::numeric_limits<std::size_t>::max();

constexpr View hypergraph_view{"hypergraph", "Hypergraph", ""};

}  // namespace

Workbench::Workbench() : lesson_(&lessons().front()) {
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
  drawing_.reset();
  incidence_ = {};
  restart(opened ? 0 : was_at_end ? last_step : index_);
}

void Workbench::open(const Example& example) {
  change([&](Editor& editor) { editor.open(example.text); });
}

void Workbench::choose(const Lesson& lesson) {
  const bool untouched = !editor_.can_undo() && !editor_.can_redo();
  const Example& outgoing = example_named(std::exchange(lesson_, &lesson)->example);
  selection_.clear();
  restart(0);
  const bool is_outgrown = step_.refused && editor_.document().source == outgoing.text;
  if (outgoing.id == lesson.example || !(untouched || is_outgrown)) return;
  open(example_named(lesson.example));
  if (untouched) editor_.forget_history();
}

void Workbench::choose_root(EdgeId root) {
  root_name_ = model_->name(root);
  restart(0);
}

void Workbench::show_full_labels(bool full) {
  full_labels_ = full;
  restart(index_);
}

void Workbench::restart(std::size_t index) {
  run_ = start(*lesson_, {*model_, model_->named().edge_names.find(root_name_), full_labels_});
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

bool Workbench::shows_regions() const { return prefers_regions_ && suits_regions(model_->graph()); }

void Workbench::prefer_regions(bool regions) {
  prefers_regions_ = regions;
  pictures_.clear();
}

std::vector<View> Workbench::views() const {
  std::vector<View> all{hypergraph_view};
  for (const View& view : lesson_->views) {
    // Where the hypergraph is drawn as its incidence graph, a second one adds nothing.
    if (view.id != "incidence" || shows_regions()) all.push_back(view);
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
  const Hypergraph& graph = model_->graph();
  if (is_too_large(graph)) return {};
  Emphasis emphasis = step_.emphasis;
  if (selection_.size() == 1 && selection_.front().is_edge()) {
    emphasis = Emphasis(graph, Level::quiet);
    emphasis[selection_.front()] = Level::strong;
    for (Level& level : emphasis.vertices) level = Level::normal;
  }
  Scene scene;
  if (shows_regions()) {
    if (!drawing_) drawing_ = std::make_unique<Drawing>(*model_);
    scene = drawing_->draw(editor_.document(), emphasis);
  } else {
    scene = incidence_.get(room, [&] { return IncidencePicture(*model_, room); }).draw(emphasis);
  }
  show_selection(scene, *model_, selection_);
  return scene;
}

}  // namespace joinlab::ui
