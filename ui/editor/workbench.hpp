// All that the page shows, with no screen: a document, a lesson on it, a step and a selection.
#pragma once

#include "editor/attempt.hpp"
#include "editor/document_picture.hpp"
#include "editor/editor.hpp"
#include "editor/proposal.hpp"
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
  /// Where the vertices stand on the screen. An edit of the drawing starts from these.
  IdMap<VertexId, Vec2> shown_places() const { return drawing_->places(editor_.document()); }

  /// These walk through the edits, the changes of root and the links, in the order in which they
  /// were made.
  bool can_undo() const {
    return editor_.depth() > (visit_ ? anchor_.depth : 0) || !earlier_roots_.empty();
  }
  bool can_redo() const { return editor_.can_redo() || !later_roots_.empty(); }
  bool can_undo_root() const {
    return !earlier_roots_.empty() && earlier_roots_.back().depth == editor_.depth();
  }
  void undo();
  void redo();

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
  /// A lesson starts again, and Explore turns its tree.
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

  /// Keeps the document, and between Explore and the semijoins also the tree and its root.
  void go_to(const Lesson& lesson);

  /// Where the hypergraph is outside the lesson's class: the lesson whose test shows why, or null.
  const Lesson* lesson_to_get_stuck_in() const;
  /// Runs that one up to where it stops.
  void get_stuck();
  /// Goes back to the lesson that could not run. For α it adds bags, and for the other classes it
  /// proposes a change. These two return what there is to tell the user, or "".
  std::string make_fit();
  std::string accept_proposal();
  void drop_proposal();
  const Proposal* proposal() const { return dynamic_cast<const Proposal*>(run_.get()); }
  /// Opens the bags or the atoms of the run as a new hypergraph, in Algorithm 2.
  void join_parts();

  RunInput run_input() const;
  const Run& run() const { return *run_; }
  std::size_t index() const { return index_; }
  /// Of the lesson, or of the stop.
  std::size_t first_step() const;
  std::size_t last_step() const;
  bool at_end() const { return index_ == last_step(); }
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
  bool links_by_hand() const { return lesson_->views.front().control == View::Control::links; }
  /// It outlasts a visit to another lesson, and comes back with its own.
  const Attempt& attempt() const { return attempt_; }
  /// The latest few that have answers, the oldest first.
  std::vector<Attempt> attempts() const;
  /// One at other questions than the current ones waits for those.
  void resume(const Attempt& attempt);
  /// Goes on to the next question first. Throws std::invalid_argument if it does not fit there.
  void redo_deed(const Deed& deed);

  /// What a stop of a course makes of the current document and lesson.
  struct Visit {
    std::size_t first = 0;
    std::size_t last = SIZE_MAX;
    /// Unless it is empty, only the hypergraph and these are shown, and no classes or pseudocode.
    std::vector<std::string> views;
    bool asks = false;
    /// Then there is one attempt, and looking ahead is recorded.
    bool is_graded = false;
  };
  /// Undo stops here until it ends.
  void begin_visit(Visit visit);
  void end_visit();
  const Visit* visit() const { return visit_ ? &*visit_ : nullptr; }
  /// False once the user has gone to another lesson or document, or has changed that of a task.
  bool is_on_stop() const;
  bool has_edits_at_stop() const { return visit_ && editor_.depth() > anchor_.depth; }
  bool is_plain() const { return visit_ && is_on_stop() && !visit_->views.empty(); }
  /// Then there is no sentence either.
  bool shows_only_hypergraph() const {
    return is_plain() && views().size() == 1 && !lesson_->is_challenge() &&
           !lesson_->is_algorithm();
  }
  bool is_graded() const { return visit_ && visit_->asks && visit_->is_graded; }

  /// Vertices, or one hyperedge.
  const Things& selection() const { return selection_; }
  void select(Things things);

  /// A graph gives way to regions unless the hypergraph is one, and those give way to the incidence
  /// graph where they cannot be read.
  Style style() const;
  bool shows_regions() const { return style() == Style::regions; }
  /// Whether the vertices stand at the document's places.
  bool shows_drawing() const { return shows_regions() || style() == Style::graph; }
  void prefer(Style style);
  /// The regions that are shown stay, even if the hypergraph becomes a graph.
  void keep_regions() { style_ = Style::regions; }
  /// The hypergraph first, then those of the lesson.
  std::vector<View> views() const;
  /// A step may give a view another title.
  std::string title_of(const View& view, const Step& step) const;
  /// The step's subject and the idle views, with the defaults filled in.
  struct Cast {
    std::string_view subject;
    std::array<std::string_view, 2> idle;
  };
  Cast cast() const;
  /// How well the view would do in the room, throughout this part of the lesson.
  Fit fit(std::string_view view, Vec2 room);
  /// Counts up whenever that may change. Edits by hand do not count, so nothing moves under the
  /// pen.
  unsigned fit_revision() const { return fit_revision_; }
  /// The same object for as long as nothing in it can have changed.
  std::shared_ptr<const Scene> picture(std::string_view view, Vec2 room);

  /// Of any step, with no selection, question or folded twins. `view` must be one of `views()`.
  Scene picture_at(std::string_view view, std::size_t index, Vec2 room);

 private:
  struct Cached {
    std::string_view view;
    Vec2 room;
    std::shared_ptr<const Scene> scene;
  };

  /// A root that was left, with the step and the editor's depth at the time.
  struct Rooting {
    std::string name;
    std::size_t index;
    std::size_t depth;
    /// Or instead, the links of a challenge.
    std::optional<Script> links;
  };

  /// Where a visit began.
  struct Anchor {
    const Lesson* lesson = nullptr;
    unsigned opened = 0;
    std::size_t depth = 0;
    std::string key;
  };

  void restart(std::size_t index);
  /// Keeps the script and the score.
  void rerun(std::size_t index);
  void show_step();
  /// Its position among the lesson's own, or nothing for the hypergraph.
  std::optional<std::size_t> position_of(std::string_view view) const;
  Scene draw(std::string_view view, Vec2 room);
  Rooting rooting() const;
  /// Returns false, and does nothing, if an edit is next.
  bool travel(std::vector<Rooting>& from, std::vector<Rooting>& to);
  void set_root(const std::string& name, std::size_t index);
  void set_links(Script links);
  /// Opens the text that comes with the lesson, and keeps the attempts at other lessons.
  void open_for_lesson(std::string_view text);
  void forget_attempts();
  void take_up_attempt();
  void note_key();
  void note_looking_ahead();
  void keep_shown_tree();
  void apply(const Repair& repair);

  Editor editor_;
  /// The parts below refer to it, so it stays until they are replaced.
  std::shared_ptr<const Model> model_;
  const Lesson* lesson_;
  /// The lesson that could not run, while another shows why.
  const Lesson* wanted_ = nullptr;
  bool insists_ = false;
  std::unique_ptr<Run> run_;
  /// The same with no twins folded, once an export has needed it.
  std::unique_ptr<Run> whole_run_;
  std::unique_ptr<DocumentPicture> drawing_;
  std::size_t index_ = 0;
  unsigned tree_revision_ = 0;
  unsigned revision_ = 0;
  unsigned fit_revision_ = 0;
  Script script_;
  bool predicts_ = false;
  std::optional<Quiz> quiz_;
  Attempt attempt_;
  /// At other questions, outside a course.
  std::vector<Attempt> waiting_;
  /// That of an attempt at the current run. It is kept up only in Predict and in a visit.
  std::string key_;
  std::optional<Visit> visit_;
  Anchor anchor_;
  Step step_;
  std::string root_name_;
  std::vector<Rooting> earlier_roots_;
  std::vector<Rooting> later_roots_;
  std::set<const View::Switch*> switched_;
  /// The file's join forest, or the one that the user last took from Explore.
  std::optional<JoinForest> given_;
  Style style_ = Style::graph;
  Things selection_;
  std::vector<Cached> pictures_;
};

}  // namespace joinlab::ui
