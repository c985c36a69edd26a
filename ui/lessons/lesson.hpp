// A lesson turns the recorded events of one algorithm into steps and pictures.
#pragma once

#include <memory>

#include "lessons/question.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {

class Answering;
class Explorer;

/// A lesson on one hypergraph. Every answer depends on the arguments alone, so any order of calls
/// gives the same steps.
class Run {
 public:
  virtual ~Run() = default;

  /// At least 1.
  virtual std::size_t step_count() const = 0;
  /// Ascending. The scrubber marks them.
  virtual std::vector<std::size_t> key_steps() const = 0;
  virtual Step step(std::size_t index) const = 0;
  virtual Structure built(std::size_t index) const = 0;
  /// What to ask before the step is shown, if it decides something.
  virtual std::optional<Question> question(std::size_t /*index*/) const { return std::nullopt; }
  /// `view` counts the lesson's own views. Not const, as it keeps layouts for the latest rooms.
  virtual Scene picture(std::size_t view, std::size_t index, Vec2 room) = 0;
  /// The stage asks this of many rooms. A view whose layout takes time answers with a guess.
  virtual Fit fit(std::size_t view, std::size_t index, Vec2 room) {
    return fit_of(picture(view, index, room), room);
  }
  /// The query and the rows that it works on, if it has any.
  virtual const Answering* answering() const { return nullptr; }
  /// The sets of vertices that it ends with, if Algorithm 2 can go on from those.
  virtual const NamedHypergraph* parts() const { return nullptr; }
  /// Whether it shows bounds that a longer search may close.
  virtual bool has_open_bounds() const { return false; }
  /// The run of an exploration returns itself.
  virtual Explorer* as_explorer() { return nullptr; }
};

/// All that a run depends on. The model outlives the run.
struct RunInput {
  const Model& model;
  EdgeId root = none<EdgeId>;
  /// Whether the lesson's switch is at its second choice.
  bool switched = false;
  /// A join forest from the file or from the user, or null. It need not outlive the call.
  const JoinForest* given = nullptr;
  /// Whether Algorithm 1's switch has it start from that forest.
  bool starts_from_given = false;
  /// The two hyperedges that the user asks about, or `none`.
  EdgePair pair{none<EdgeId>, none<EdgeId>};
  /// A run throws std::invalid_argument if it cannot follow the script.
  Script script;
  /// Whether twins may share a label where room is short. In an export they may not.
  bool may_fold = true;
  /// With this, a lesson that `runs_until_stuck` does not refuse a hypergraph outside its class.
  bool runs_outside_class = false;
  /// The hypergraph with which a stop or the user has begun a challenge on the drawing, or null for
  /// the challenge's own. It need not outlive the call.
  const Model* challenge_start = nullptr;
  /// What a longer search than that of `Model::widths` has found, or null. It outlives the run, and
  /// must change neither its steps nor its questions.
  const Widths* searched = nullptr;

  const Widths& best_widths() const { return searched != nullptr ? *searched : model.widths(); }
};

struct CodeLine {
  /// The lines of the paper that it stands for.
  int first;
  int last;
  int indent;
  std::string_view text;
  /// Above 0 for a row of ours within one line of the paper.
  int part = 0;
  /// What it says instead with the lesson's switch at its second choice, or "".
  std::string_view switched_text;

  std::string text_for(bool switched) const {
    return std::string(switched && !switched_text.empty() ? switched_text : text);
  }
  bool is_at(const Step& step) const {
    return first <= step.line && step.line <= last && part == step.part;
  }
};

struct View {
  /// What the pointer does: pick a root; also move nodes; ask Explore about a pair; link two nodes;
  /// open the lesson `neighbours` on a pair; go to the step of an item; or set numbers.
  enum class Control { none, root, tree, pairs, links, neighbours, steps, numbers };

  /// A choice of two. A lesson has at most one.
  struct Switch {
    std::string_view title;
    std::array<std::string_view, 2> labels;
    std::array<std::string_view, 2> tips;
    bool needs_given_tree = false;
    /// A fresh page has it at its second choice. What users have stored always says which it is.
    bool starts_at_second = false;
    bool needs_cycle = false;
  };

  std::string_view id;
  std::string_view title;
  std::string_view hint;
  Control control = Control::none;
  const Switch* choice = nullptr;
  /// It shows the nodes of the view before it at the same places, and so gets the same room.
  bool mirrors = false;
  /// It has use for any room, so idle views always shrink beside it.
  bool fills_stage = false;
  /// It is a low row under the other pictures, and belongs with the lesson's last view.
  bool is_strip = false;
};

inline constexpr View::Switch start_switch{
    "Start",
    {"Deep", "Given"},
    {"A join tree that leaves much to move",
     "The tree of the file, or the one that you built in Explore"},
    true};

inline constexpr View hypergraph_view{"hypergraph", "Hypergraph", ""};
inline constexpr View subset_graph_view{"graph", "Subset graph", "Arcs point to supersets"};
inline constexpr View union_join_graph_view{"graph", "Union join graph",
                                            "Point at an edge to light its ends"};

struct Lesson {
  /// An algorithm has steps, pseudocode and questions. An exploration has one step, which changes
  /// as the user asks about it. A challenge has two steps: the task and the verdict.
  enum class Kind { algorithm, exploration, challenge };
  /// A lesson sees in the document its hyperedges; or its 2-section, with the vertices that lie in
  /// no hyperedge; or the tables of a query, on the tree that Explore shows.
  enum class WorksOn { hypergraph, graph, tables };
  /// Which part of `Model::widths` it shows, and so which part a longer search works on.
  enum class Searches { nothing, covers, widths };
  /// The ids of the lessons that show why a hypergraph is outside the class, by getting stuck on
  /// it.
  struct StuckIn {
    std::string_view if_cyclic = "gyo";
    std::string_view if_acyclic;
  };

  std::string_view id;
  Kind kind = Kind::algorithm;
  std::string_view title;
  /// One line for the menu.
  std::string_view introduction;
  std::string_view bound;
  std::optional<Class> needs;
  /// The id of an example that shows all of the lesson's cases.
  std::string_view example;
  std::vector<CodeLine> code;
  /// The views beside the hypergraph.
  std::vector<View> views;
  /// Requires a hypergraph of the class, with a hyperedge that is not empty.
  std::unique_ptr<Run> (*run)(const RunInput&);
  /// A challenge starts from this hypergraph, in place of an example.
  std::string_view start_text;
  /// Whether `run` also takes a hypergraph outside the class.
  bool runs_until_stuck = false;
  StuckIn stuck_in;
  WorksOn works_on = WorksOn::hypergraph;
  /// Whether the edges of `Run::built` have a direction.
  bool builds_arcs = true;
  Searches searches = Searches::nothing;

  bool is_algorithm() const { return kind == Kind::algorithm; }
  bool is_exploration() const { return kind == Kind::exploration; }
  bool is_challenge() const { return kind == Kind::challenge; }
  bool answers_query() const { return works_on == WorksOn::tables; }
  /// Whether it checks the document's own decomposition, if there is one.
  bool checks_decomposition() const { return searches == Searches::widths; }
  /// Whether it is a challenge that is solved by linking nodes, and not on the drawing.
  bool takes_links() const { return views.front().control == View::Control::links; }
  /// Whether its script is kept with the document, where it can be undone.
  bool keeps_script() const {
    return takes_links() || views.front().control == View::Control::numbers;
  }
  bool is_drawing_challenge() const { return is_challenge() && !takes_links(); }
};

template <class AnyRun>
std::unique_ptr<Run> run_of(const RunInput& input) {
  return std::make_unique<AnyRun>(input);
}

/// In teaching order, and Explore last.
const std::vector<Lesson>& lessons();

/// The page opens with this lesson.
const Lesson& first_lesson();
const Lesson& exploration();

/// Requires one of `lessons()`, in which those of a topic stand together.
std::string_view topic_of(const Lesson& lesson);
/// Whether it is on the short list that the menu opens on.
bool is_main(const Lesson& lesson);
const std::vector<Lesson>& challenges();

/// The next or the previous lesson, or challenge. The first follows the last.
const Lesson& neighbour_of(const Lesson& lesson, bool forward);

/// A lesson or a challenge, or null.
const Lesson* find_lesson(std::string_view id);
/// Throws std::invalid_argument with the known ids.
const Lesson& lesson_named(std::string_view id);

/// The lesson's run, or a run of one step that says why there is none.
std::unique_ptr<Run> start(const Lesson& lesson, const RunInput& input);

}  // namespace joinlab::ui
