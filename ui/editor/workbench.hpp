// All that the page shows, with no screen: a document, a lesson on it, a step and a selection.
#pragma once

#include "editor/document_picture.hpp"
#include "editor/editor.hpp"
#include "editor/quiz.hpp"
#include "lessons/examples.hpp"
#include "lessons/explore/explorer.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

class Workbench {
 public:
  /// Opens Algorithm 1 on its example.
  Workbench();

  const Editor& editor() const { return editor_; }
  const Model& model() const { return *model_; }
  /// Runs `change(Editor&)`, and then the lesson again if it has to. A run that stood at its end
  /// stays there.
  void change(const std::function<void(Editor&)>& change);
  void open(const Example& example);

  /// The lesson, its root, switch and step, and the style of the hypergraph view, as they are
  /// saved.
  using Settings = std::map<std::string, std::string>;
  Settings settings() const;
  /// What it does not know, it leaves as it is.
  void restore(const Settings& settings);
  /// Counts up whenever Explore may have changed its tree.
  unsigned tree_revision() const { return tree_revision_; }
  /// The explored tree, or else the given one, or nothing.
  std::vector<EdgePair> starting_tree() const;

  const Lesson& lesson() const { return *lesson_; }
  /// An example that came with the last lesson, untouched, gives way to that of the new one.
  void choose(const Lesson& lesson);
  void choose_root(EdgeId root);
  /// The lesson's switch, or null if it has none to offer.
  const View::Switch* offered_switch() const;
  bool switched() const { return switched_.count(offered_switch()) != 0; }
  void set_switch(bool second);

  /// Null while a lesson runs, or if there is nothing to explore.
  const Explorer* explorer() const { return dynamic_cast<const Explorer*>(run_.get()); }
  /// Does nothing without an explorer.
  void explore(const std::function<void(Explorer&)>& act);
  /// Leaves the lesson to show a class's witness.
  void ask_about(Class of);
  void rehang_explored_tree();

  const Run& run() const { return *run_; }
  std::size_t index() const { return index_; }
  bool at_end() const { return index_ + 1 == run_->step_count(); }
  const Step& step() const { return step_; }
  /// Past the end is the last step. In Predict, it stops before an open question.
  void seek(std::size_t index);
  /// Counts up whenever the step or its pictures may have changed.
  unsigned revision() const { return revision_; }

  /// It asks from the current step on, or after the last from the first. It stays on from lesson to
  /// lesson.
  void set_predicting(bool on);
  /// Null unless Predict is on and the lesson has steps.
  const Quiz* quiz() const { return quiz_ ? &*quiz_ : nullptr; }
  const Question* question() const { return quiz_ ? quiz_->question() : nullptr; }
  /// These do nothing without a question. One with a single answer is checked at once.
  void pick(Thing thing);
  void give_up();
  /// Checks the answer to a question, or the solution of a challenge.
  void check();

  /// In a challenge, the second of two nodes adds or removes the link between them.
  void link(EdgeId node);

  /// Vertices, or one hyperedge.
  const Things& selection() const { return selection_; }
  void select(Things things);

  /// Regions give way to the incidence graph where they cannot be read.
  Style style() const;
  bool shows_regions() const { return style() == Style::regions; }
  void prefer(Style style);
  /// The hypergraph first, then those of the lesson.
  std::vector<View> views() const;
  /// A step may give a view another title.
  std::string title_of(const View& view, const Step& step) const;
  /// The same object for as long as nothing in it can have changed.
  std::shared_ptr<const Scene> picture(std::string_view view, Vec2 room);

  /// Of any step, as it is without a selection or a question. `view` must be one of `views()`.
  Scene picture_at(std::string_view view, std::size_t index, Vec2 room);

 private:
  struct Cached {
    std::string_view view;
    Vec2 room;
    std::shared_ptr<const Scene> scene;
  };

  void restart(std::size_t index);
  /// Keeps the script and the score.
  void rerun(std::size_t index);
  void show_step();
  Scene draw(std::string_view view, std::size_t index, const Step& step, const Things& selection,
             Vec2 room);
  /// Keeps the document.
  void go_to(const Lesson& lesson);

  Editor editor_;
  /// The parts below refer to it, so it stays until they are replaced.
  std::shared_ptr<const Model> model_;
  const Lesson* lesson_;
  std::unique_ptr<Run> run_;
  std::unique_ptr<DocumentPicture> drawing_;
  std::size_t index_ = 0;
  unsigned tree_revision_ = 0;
  unsigned revision_ = 0;
  Script script_;
  bool predicts_ = false;
  std::optional<Quiz> quiz_;
  Step step_;
  std::string root_name_;
  std::set<const View::Switch*> switched_;
  /// The file's join forest, or the one that the user last took from Explore.
  std::optional<JoinForest> given_;
  Style style_ = Style::regions;
  Things selection_;
  std::vector<Cached> pictures_;
};

}  // namespace joinlab::ui
