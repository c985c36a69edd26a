// All that the page shows, with no screen: a document, a lesson on it, a step and a selection.
#pragma once

#include "editor/drawing.hpp"
#include "editor/editor.hpp"
#include "lessons/examples.hpp"
#include "lessons/lesson.hpp"
#include "lessons/pictures/incidence_picture.hpp"

namespace joinlab::ui {

class Workbench {
 public:
  /// Opens the first lesson on its example.
  Workbench();

  const Editor& editor() const { return editor_; }
  const Model& model() const { return *model_; }
  /// Runs `change(Editor&)`, and then the lesson again if it has to. A run that stood at its end
  /// stays there.
  void change(const std::function<void(Editor&)>& change);
  void open(const Example& example);

  const Lesson& lesson() const { return *lesson_; }
  /// An example that came with the last lesson, untouched, gives way to that of the new one.
  void choose(const Lesson& lesson);
  void choose_root(EdgeId root);
  bool full_labels() const { return full_labels_; }
  void show_full_labels(bool full);

  const Run& run() const { return *run_; }
  std::size_t index() const { return index_; }
  bool at_end() const { return index_ + 1 == run_->step_count(); }
  const Step& step() const { return step_; }
  /// Past the end is the last step.
  void seek(std::size_t index);

  /// Vertices, or one hyperedge.
  const Things& selection() const { return selection_; }
  void select(Things things);

  bool shows_regions() const;
  void prefer_regions(bool regions);
  /// The hypergraph first, then those of the lesson.
  std::vector<View> views() const;
  /// The same object for as long as nothing in it can have changed.
  std::shared_ptr<const Scene> picture(std::string_view view, Vec2 room);

 private:
  struct Cached {
    std::string_view view;
    Vec2 room;
    std::shared_ptr<const Scene> scene;
  };

  void restart(std::size_t index);
  Scene draw_hypergraph(Vec2 room);

  Editor editor_;
  /// The parts below refer to it, so it stays until they are replaced.
  std::shared_ptr<const Model> model_;
  const Lesson* lesson_;
  std::unique_ptr<Run> run_;
  std::unique_ptr<Drawing> drawing_;
  PerRoom<IncidencePicture> incidence_;
  std::size_t index_ = 0;
  Step step_;
  std::string root_name_;
  bool full_labels_ = false;
  bool prefers_regions_ = true;
  Things selection_;
  std::vector<Cached> pictures_;
};

}  // namespace joinlab::ui
