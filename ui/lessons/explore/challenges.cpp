// Tasks on the drawing. The core judges each, and its witness is the feedback.
#include "lessons/explore/challenges.hpp"

#include <set>
#include <stdexcept>

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/files/list.hpp"
#include "lessons/explore/answers.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/edge_graph_picture.hpp"
#include "lessons/pictures/incidence_picture.hpp"

namespace joinlab::ui {
namespace {

constexpr std::string_view chain = "A: a b\nB: b c\nC: c d\n";
constexpr std::string_view ring = "A: a b p\nB: b c\nC: c d q\nD: d a\nF: d r\nG: p s\n";
constexpr std::string_view covered = "A: a b c\nB: a b p\nC: b c d\nD: a c q\nF: c d r\nG: b d\n";
constexpr std::string_view scattered = "A: c e f\nB: a b\nC: e g\nD: b c d\nF: a b c\nG: c d e\n";

struct Submission {
  const Model& model;
  const NamedHypergraph& start;
  const Script& links;
};

struct Task {
  std::string_view id;
  std::string_view title;
  const char* demand;
  const char* hint;
  std::string_view start;
  /// Its step is `solved` or says why not.
  Answer (*judge)(const Submission&);
  /// A solution, unless that depends on the start.
  std::string_view solution;
};

Answer judged(Answer answer, bool solved) {
  Step& step = answer.step;
  step.solved = solved;
  step.headline = say("{}{}", solved ? std::string(solved_prefix) : "Not yet. ", step.headline);
  return answer;
}

Answer about_class(const Model& model, Class of) {
  return class_answer(model, of, model.forest().value_or(JoinForest()));
}

Answer plain(const Model& model, Rich headline, Rich reason) {
  Answer answer(model);
  answer.step.tell(std::move(headline), std::move(reason));
  return answer;
}

template <Class inside, Class outside>
Answer judge_gap(const Submission& work) {
  const Model& model = work.model;
  if (!model.is(inside)) return judged(about_class(model, inside), false);
  Answer answer = about_class(model, outside);
  if (!model.is(outside))
    answer.step.headline = say("It is {}, but not {}.", std::string(class_phrase(inside)),
                               std::string(class_phrase(outside)));
  return judged(std::move(answer), !model.is(outside));
}

using Family = std::multiset<std::set<std::string_view>>;

Family family_of(const NamedHypergraph& named) {
  Family family;
  for (const EdgeId edge : analysed_part(named.graph).edges) {
    std::set<std::string_view> members;
    for (const VertexId vertex : named.graph.members(edge))
      members.insert(named.vertex_names[vertex]);
    family.insert(std::move(members));
  }
  return family;
}

/// The size of the one set that `larger` has beyond all of `smaller`, or 0.
std::size_t one_more(const NamedHypergraph& larger, const NamedHypergraph& smaller) {
  const Family all = family_of(larger);
  const Family some = family_of(smaller);
  std::vector<Family::value_type> extra;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(), std::back_inserter(extra));
  return all.size() == some.size() + 1 && extra.size() == 1 ? extra.front().size() : 0;
}

/// A hyperedge makes a hypergraph α-acyclic exactly if it holds all the vertices on which GYO gets
/// stuck.
std::vector<VertexId> smallest_cover(const Hypergraph& graph) {
  return gyo_reduction(graph).stuck.vertices;
}

Rich cover_rule(const NamedHypergraph& start) {
  const std::size_t least = smallest_cover(start.graph).size();
  return least == 0 ? Rich() : say(" It may have at most {} vertices.", least);
}

Answer judge_cover(const Submission& work) {
  const Model& model = work.model;
  const std::size_t size = one_more(model.named(), work.start);
  if (size == 0)
    return judged(
        plain(model, "Add exactly one hyperedge.", "The given ones must stay as they are."), false);
  const std::size_t least = smallest_cover(work.start.graph).size();
  if (model.is(Class::alpha) && least > 0 && size > least)
    return judged(plain(model, say("It is α-acyclic, but your hyperedge has {} vertices.", size),
                        say("{} are enough.", least)),
                  false);
  return judged(about_class(model, Class::alpha), model.is(Class::alpha));
}

Answer judge_removal(const Submission& work) {
  const Model& model = work.model;
  if (one_more(work.start, model.named()) == 0)
    return judged(plain(model, "Delete exactly one hyperedge.",
                        "The others must stay as they are; Undo brings one back."),
                  false);
  return judged(about_class(model, Class::alpha), !model.is(Class::alpha));
}

/// The list of these hyperedges of the model, and of a new one unless that is empty.
std::string with_hyperedges(const Model& model, const std::vector<EdgeId>& edges,
                            std::span<const VertexId> added) {
  NamedHypergraph named;
  std::vector<std::vector<std::uint32_t>> sets;
  const auto add = [&](const std::string& name, std::span<const VertexId> members) {
    named.edge_names.intern(name);
    sets.emplace_back();
    for (const VertexId vertex : members)
      sets.back().push_back(raw(named.vertex_names.intern(model.name(vertex))));
  };
  for (const EdgeId edge : edges) add(model.name(edge), model.graph().members(edge));
  std::string name = "New";
  while (named.edge_names.find(name) != none<EdgeId>) name += "′";
  if (!added.empty()) add(name, added);
  named.graph = Hypergraph::of(sets);
  return write_list(named);
}

Answer judge_count(const Submission& work) {
  const Model& model = work.model;
  Answer answer = about_class(model, Class::alpha);
  const std::optional<std::string>& count = model.analysis().join_trees;
  if (count) {
    answer.step.tell(
        say(*count == "1" ? "It has {} join tree." : "It has {} join trees.", readable(*count)),
        "The lines are one. A hyperedge can move to any other that holds its separator and does "
        "not hang below it.");
  }
  return judged(std::move(answer), count == "4");
}

std::vector<EdgePair> links_of(const Model& model, const Script& script) {
  const Things nodes = other_edges(model.graph());
  std::vector<EdgePair> links;
  for (const auto& [first, second] : script) {
    if (!has(nodes, first) || !has(nodes, second) || first == second)
      throw std::invalid_argument("a link needs two hyperedges");
    links.emplace_back(first.edge(), second.edge());
  }
  return links;
}

Answer judge_tree(const Submission& work) {
  const Model& model = work.model;
  const Hypergraph& graph = model.graph();
  if (!model.is(Class::alpha)) {
    Answer answer = about_class(model, Class::alpha);
    answer.step.headline = "No links will do: this hypergraph has no join tree.";
    return answer;
  }
  JoinForest forest;
  try {
    forest = rooted_forest(graph, links_of(model, work.links));
  } catch (const std::invalid_argument&) {
    return judged(plain(model, "The links hold a cycle.",
                        "A tree has none. Pick the two ends of a link to remove it."),
                  false);
  }
  for (const VertexId vertex : graph.vertices()) {
    // Each connected piece of its holders has one highest hyperedge.
    Things tops;
    for (const EdgeId edge : graph.holders(vertex)) {
      if (forest.is_root(edge) || !graph.holds(forest.parent[edge], vertex))
        tops.emplace_back(edge);
    }
    if (tops.size() < 2) continue;
    Answer answer(model, Level::quiet);
    answer.step.emphasis.set(things_of(graph.holders(vertex)), Level::normal);
    answer.step.emphasis.set({vertex, tops[0], tops[1]}, Level::alarm);
    answer.step.tell(
        say("The hyperedges with {} are not connected.", model(vertex)),
        say("No path of links leads from {} to {} through hyperedges that all hold it.",
            model(tops[0]), model(tops[1])));
    return judged(std::move(answer), false);
  }
  return judged(plain(model, "This is a join tree.",
                      "The hyperedges that hold any one vertex are connected in it."),
                true);
}

constexpr std::array<Task, 8> tasks{{
    {"challenge-join-tree", "Build a join tree", "Build a join tree by hand.",
     "Pick two hyperedges in “Your tree” to link them, and again to unlink them.", scattered,
     judge_tree},
    {"challenge-cover", "Make it acyclic", "Add one hyperedge to make this α-acyclic.",
     "Draw a loop round its vertices.", ring, judge_cover},
    {"challenge-removal", "Make it cyclic", "Delete one hyperedge to make this cyclic.",
     "Unlike a graph, a hypergraph can get a cycle by losing an edge.", covered, judge_removal},
    {"challenge-count", "Four join trees", "Draw a hypergraph with exactly four join trees.",
     "Choices arise where a separator lies in more than two hyperedges.", chain, judge_count,
     "A: a b\nB: a b c\nC: b d\nD: a e\n"},
    {"challenge-alpha", "α but not β", "Draw one that is α- but not β-acyclic.",
     "Some of its hyperedges, taken alone, must be cyclic.", chain,
     judge_gap<Class::alpha, Class::beta>, "A: a b\nB: b c\nC: a c\nD: a b c\n"},
    {"challenge-beta", "β but not γ", "Draw one that is β- but not γ-acyclic.",
     "Three vertices and three hyperedges are enough.", chain, judge_gap<Class::beta, Class::gamma>,
     "A: a b\nB: a b c\nC: b c\n"},
    {"challenge-gamma", "γ but not interval",
     "Draw one that is γ-acyclic, but not an interval hypergraph.",
     "None of its join trees may be a path.", chain, judge_gap<Class::gamma, Class::interval>,
     "A: a b c\nB: a d\nC: b e\nD: c f\n"},
    {"challenge-hypertree", "A cyclic hypertree", "Draw a hypertree that is not α-acyclic.",
     "One vertex in every hyperedge makes any hypergraph a hypertree.", chain,
     judge_gap<Class::hypertree, Class::alpha>, "A: x a b\nB: x b c\nC: x a c\n"},
}};

const Task& task_of(const Lesson& challenge) {
  return tasks.at(static_cast<std::size_t>(&challenge - challenges().data()));
}

class ChallengeRun final : public Run {
 public:
  ChallengeRun(const RunInput& input, const Task& task, const NamedHypergraph& start)
      : model_(input.model),
        may_fold_(input.may_fold),
        task_(task),
        links_(links_of(model_, input.script)),
        rule_(task.judge == judge_cover ? cover_rule(start) : Rich()),
        verdict_(task.judge({model_, start, input.script})) {}

  std::size_t step_count() const override { return 2; }
  std::vector<std::size_t> key_steps() const override { return {}; }
  Step step(std::size_t index) const override {
    if (index == 1) return verdict_.step;
    return plain(model_, say("{}{}", task_.demand, rule_), task_.hint).step;
  }
  Structure built(std::size_t /*index*/) const override {
    return structure_of(model_, analysed_part(model_.graph()).edges, links_);
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const Emphasis emphasis = step(index).emphasis;
    if (task_.judge == judge_tree) {
      return EdgeGraphPicture(model_, analysed_part(model_.graph()).edges, links_, room)
          .draw(emphasis.edges, std::vector(links_.size(), Level::strong));
    }
    if (index == 0) return waiting_scene("Check shows the witness");
    if (verdict_.picture) return verdict_.picture(room, may_fold_);
    return incidence_.get(room, [&] { return IncidencePicture(model_, room, may_fold_); })
        .draw(emphasis);
  }

  /// The two pictures share the stage evenly, so that nothing moves under a student's hands.
  Fit fit(std::size_t /*view*/, std::size_t /*index*/, Vec2 /*room*/) override { return {1, 1}; }

 private:
  const Model& model_;
  bool may_fold_;
  const Task& task_;
  std::vector<EdgePair> links_;
  Rich rule_;
  Answer verdict_;
  PerRoom<IncidencePicture> incidence_;
};

template <std::size_t at>
Lesson challenge() {
  const Task& task = tasks[at];
  const View view =
      task.judge == judge_tree
          ? View{"graph", "Your tree", "Click two nodes: link or unlink", View::Control::links}
          : View{"witness", "Witness", ""};
  return {.id = task.id,
          .kind = Lesson::Kind::challenge,
          .title = task.title,
          .introduction = task.demand,
          .example = "deep",
          .views = {view},
          .run = [](const RunInput& input) -> std::unique_ptr<Run> {
            const NamedHypergraph start = input.challenge_start != nullptr
                                              ? input.challenge_start->named()
                                              : read_list(tasks[at].start).hypergraph;
            return std::make_unique<ChallengeRun>(input, tasks[at], start);
          },
          .start_text = task.start};
}

template <std::size_t... at>
std::vector<Lesson> all_challenges(std::index_sequence<at...> /*positions*/) {
  return {challenge<at>()...};
}

}  // namespace

bool comes_from_own_start(const Lesson& challenge, const Model& model) {
  const NamedHypergraph start = read_list(challenge.start_text).hypergraph;
  if (model.graph().edge_count() > 2 * start.graph.edge_count()) return false;
  const Family own = family_of(start);
  const Family other = family_of(model.named());
  return std::includes(own.begin(), own.end(), other.begin(), other.end()) ||
         std::includes(other.begin(), other.end(), own.begin(), own.end());
}

bool depends_on_start(const Lesson& challenge) { return task_of(challenge).solution.empty(); }

std::optional<std::string> solved_drawing(const Lesson& challenge, const Model& start) {
  const Task& task = task_of(challenge);
  if (!task.solution.empty()) return std::string(task.solution);
  const Hypergraph& graph = start.graph();
  if (task.judge == judge_cover) {
    std::vector<VertexId> cover = smallest_cover(graph);
    if (cover.empty()) cover = {analysed_part(graph).vertices.front()};
    return with_hyperedges(start, analysed_part(graph).edges, cover);
  }
  for (const EdgeId edge : analysed_part(graph).edges) {
    Part rest = analysed_part(graph);
    std::erase(rest.edges, edge);
    if (!is_alpha_acyclic(induced(graph, rest))) return with_hyperedges(start, rest.edges, {});
  }
  return std::nullopt;
}

const std::vector<Lesson>& challenges() {
  static const std::vector<Lesson> all = all_challenges(std::make_index_sequence<tasks.size()>());
  return all;
}

}  // namespace joinlab::ui
