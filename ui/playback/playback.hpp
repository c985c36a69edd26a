// The owner of the lesson, its run on the document, and the step that is shown.
#pragma once

#include "document/editor.hpp"
#include "lessons/explore/explorer.hpp"
#include "playback/lesson_setup.hpp"

namespace joinlab::ui {

class Proposal;

/// Both ends count. An index past the last step means the last step.
struct StepRange {
  std::size_t first = 0;
  std::size_t last = SIZE_MAX;

  bool operator==(const StepRange&) const = default;
};

/// A playback shows the editor's document as that was at the latest `start`.
class Playback {
 public:
  Playback(const Editor& editor, const Lesson& lesson);

  const LessonSetup& setup() const { return setup_; }
  const Lesson& lesson() const { return *setup_.lesson; }
  const Model& model() const { return *model_; }
  RunInput input() const;
  const Run& run() const { return *run_; }
  /// Runs with the same key ask the same questions.
  const std::string& run_key() const;

  /// The setup for the editor's present document, with no moves. After an edit, the given tree
  /// stays if it is still a join forest.
  LessonSetup next_setup() const;
  /// Starts a run at its first step. Throws std::invalid_argument if the run cannot follow the
  /// moves or the links, and the playback must then be started again.
  void start(LessonSetup setup);
  /// Whether the editor has opened another document since the start.
  bool has_other_document() const { return document_id_ != editor_.revisions().document; }

  std::size_t index() const { return index_; }
  const Step& step() const { return step_; }
  /// The steps of the run that lie within the limits.
  StepRange steps() const;
  bool at_end() const { return index_ == steps().last; }
  /// The limits hold from the next `seek` on.
  void limit_steps(StepRange limits) { limits_ = limits; }
  /// Goes to the nearest of the `steps`. Predict uses `annotate` to put its question into the step.
  void seek(std::size_t index, const std::function<void(Step&)>& annotate = {});
  /// This counts up whenever the step or its pictures may have changed.
  unsigned revision() const { return revision_; }
  /// This counts up with each `start`, and not with `follow`.
  unsigned starts() const { return starts_; }

  /// Runs the lesson again with these choices of the student, from its first step.
  void follow(Script moves);

  /// The result is null unless an exploration runs.
  const Explorer* explorer() const { return run_->as_explorer(); }
  /// The explorer's join tree, or null if there is no explorer or no tree.
  const JoinForest* explored_tree() const;
  /// Does nothing without an explorer.
  void explore(const std::function<void(Explorer&)>& act);

  /// The proposal takes the place of the run until the next start.
  void propose(std::unique_ptr<Proposal> proposal);
  const Proposal* proposal() const { return proposal_; }

 private:
  void run_with(LessonSetup setup);

  /// A run keeps the layouts of its pictures, so drawing them needs more than a const run.
  friend class Pictures;

  const Editor& editor_;
  LessonSetup setup_;
  /// The run refers to the model, so the model stays until the run is replaced.
  std::shared_ptr<const Model> model_;
  unsigned document_id_ = 0;
  std::string root_;
  Script links_;
  std::unique_ptr<Run> run_;
  const Proposal* proposal_ = nullptr;
  /// The key takes time on a large hypergraph, and stays empty until it is needed.
  mutable std::string run_key_;
  StepRange limits_;
  std::size_t index_ = 0;
  Step step_;
  unsigned revision_ = 0;
  unsigned starts_ = 0;
};

/// The edges of the explored tree, or else of the given one.
std::vector<EdgePair> starting_tree(const Playback& playback);

}  // namespace joinlab::ui
