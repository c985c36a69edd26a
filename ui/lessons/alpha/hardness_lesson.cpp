// The reduction of Section 3.1. The document is the family of sets; step i stands on line i.
#include <stdexcept>

#include "joinlab/alpha/cuts.hpp"
#include "joinlab/alpha/pair_witness.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/matrix_picture.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

/// It keeps the family's ids and colours.
Model reduced_model(const Model& family) {
  IdMap<EdgeId, Color> colors;
  for (const EdgeId edge : family.graph().edges()) colors.add(family.color(edge));
  colors.add(palette::muted);
  return {named_reduction(family.named()), std::move(colors)};
}

class HardnessRun final : public Run {
 public:
  explicit HardnessRun(const RunInput& input)
      : family_(input.model),
        may_fold_(input.may_fold),
        model_(reduced_model(family_)),
        added_(id_at<VertexId>(family_.graph().vertex_count())),
        all_(id_at<EdgeId>(family_.graph().edge_count())) {
    std::vector<EdgePair> spokes;
    for (const EdgeId edge : analysed_part(family_.graph()).edges) spokes.emplace_back(edge, all_);
    star_ = rehang(model_.graph(), rooted_forest(model_.graph(), spokes, all_));
    second_ = star_.forest;
    if (!input.script.empty()) {
      const EdgeId set = input.script.front().first.edge();
      if (!has(other_edges(family_.graph()), set) || superset_of(set) == none<EdgeId>)
        throw std::invalid_argument("this set lies in no other");
      second_.parent[set] = superset_of(set);
      second_ = rooted_forest(model_.graph(), second_.edges(), all_);
    } else if (const auto edge = edge_of_another_tree(Cuts(star_, any_subsets))) {
      second_ = std::get<JoinForest>(
          explain_pair(model_.graph(), star_.forest, edge->first, edge->second));
    }
    for (const auto& [child, parent] : second_.edges()) {
      if (parent != all_) moved_ = child;
    }
  }

  std::size_t step_count() const override { return 6; }
  std::vector<std::size_t> key_steps() const override { return {4}; }

  Step step(std::size_t index) const override {
    Step step;
    step.subject = index < 3 ? "matrix" : "tree";
    if (index < 3) step.idle = {"tree"};
    step.line = static_cast<int>(index);
    step.emphasis = Emphasis(family_.graph(), Level::normal);
    light_pair(step.emphasis, index);
    const Rich all = model_(all_);
    if (index == 0) {
      step.tell("Read the hypergraph as a plain family of sets.",
                "Under the SETH, no algorithm tells in truly subquadratic time whether one set "
                "lies in another.");
    } else if (index == 1) {
      step.tell(say("Add a new vertex {} to every set.", model_(added_)),
                "Now every two sets meet, and which lies in which has not changed.");
    } else if (index == 2) {
      step.tell(say("Add a hyperedge {} that holds everything.", all),
                "The size has grown only by a constant factor, and that took linear time.");
    } else if (index == 3) {
      step.tell(
          say("Hang every set under {}.", all),
          "This star is a join tree, so the new hypergraph is α-acyclic whatever the family.");
    } else {
      tell_verdict(step, index);
    }
    step.values = {say("N of the family = {}", family_.graph().size())};
    const std::size_t added = index == 0   ? 0
                              : index == 1 ? model_.graph().holders(added_).size() - 1
                                           : model_.graph().size() - family_.graph().size();
    if (index >= 2) step.values.push_back(say("N now = {}", model_.graph().size()));
    step.work = {{work_at_most("Incidences added", added, "n + m + 1",
                               family_.graph().vertex_count() + family_.graph().edge_count() + 1)},
                 "Each set gains one vertex, and the new hyperedge holds each vertex once."};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    if (index != 4) return std::nullopt;
    Question question{Question::Form::one,
                      say("Which set could leave {} and hang under another?", model_(all_)),
                      {},
                      other_edges(family_.graph())};
    question.options = {"None could"};
    for (const Thing set : question.candidates) {
      if (superset_of(set.edge()) != none<EdgeId>) question.right.push_back(set);
    }
    question.explain = [this](Thing wrong) {
      if (!wrong.is_edge()) return say("There is a second join tree: look at {}.", model_(moved_));
      return say("No other set holds all of {}, so one of its vertices would be cut off from {}.",
                 model_(wrong), model_(all_));
    };
    if (question.right.empty()) {
      question.right = {option(0)};
    } else {
      question.follow = [](Thing set) { return Script{{set, Thing()}}; };
    }
    return question;
  }

  Structure built(std::size_t index) const override {
    if (index < 3)
      return structure_of(model_, analysed_part((index < 2 ? family_ : model_).graph()).edges, {});
    return structure_of(model_, forest_at(index).order, forest_at(index).edges());
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    Emphasis emphasis(model_.graph(), Level::normal);
    if (index == 1) emphasis[added_] = Level::strong;
    if (index == 2) emphasis[all_] = Level::strong;
    light_pair(emphasis, index);
    return view == 0 ? draw_sets(index, emphasis, room) : draw_tree(index, emphasis, room);
  }

 private:
  const JoinForest& forest_at(std::size_t index) const {
    return index >= 4 ? second_ : star_.forest;
  }

  EdgeId superset_of(EdgeId set) const {
    for (const EdgeId other : holders_of_all(family_.graph(), family_.graph().members(set))) {
      if (other != set) return other;
    }
    return none<EdgeId>;
  }

  void light_pair(Emphasis& emphasis, std::size_t index) const {
    if (index < 4 || moved_ == none<EdgeId>) return;
    emphasis[moved_] = Level::strong;
    emphasis[second_.parent[moved_]] = Level::second;
  }

  void tell_verdict(Step& step, std::size_t index) const {
    const char* moral =
        "A fast test for a unique join tree, or a fast union join graph, would answer the "
        "question about sets just as fast.";
    if (moved_ == none<EdgeId> && index == 4) {
      step.tell("There is no second join tree.",
                "A set could only leave its place to hang under one that holds all of it.");
    } else if (moved_ == none<EdgeId>) {
      step.tell("So no set lies in another.", moral);
    } else if (index == 4) {
      step.tell(
          say("There is a second join tree: {} can hang under {}.", model_(moved_),
              model_(second_.parent[moved_])),
          say("All of its vertices must still reach {}, and now they pass through that parent.",
              model_(all_)));
    } else {
      step.tell(say("The second tree betrays that {} lies in {}.", model_(moved_),
                    model_(second_.parent[moved_])),
                moral);
    }
  }

  Scene draw_sets(std::size_t index, const Emphasis& emphasis, Vec2 room) const {
    const MatrixShape shape = matrix_shape(model_, model_.graph(), room, may_fold_);
    Part order = analysed_part(model_.graph());
    if (index < 1) order.vertices.pop_back();
    if (index < 2) order.edges.pop_back();
    Scene scene =
        draw_matrix(model_, (index < 1 ? family_ : model_).graph(), {order, emphasis}, shape);
    scene.reserved =
        draw_matrix(model_, model_.graph(), {analysed_part(model_.graph()), emphasis}, shape)
            .bounds();
    return scene;
  }

  Scene draw_tree(std::size_t index, const Emphasis& emphasis, Vec2 room) {
    if (index < 3) return waiting_scene("The tree comes in line 3");
    IdMap<EdgeId, TreeMark> marks(emphasis.edges.size());
    for (const EdgeId edge : marks.ids())
      marks[edge] = {.node = emphasis.edges[edge], .shows_separator = true};
    if (index >= 4 && moved_ != none<EdgeId>) {
      marks[moved_].edge = Level::strong;
      marks[moved_].former_parent = all_;
    }
    const auto make = [&] {
      return TreePicture(model_, star_.separators, {star_.forest, second_});
    };
    return tree_.get(make).draw(forest_at(index), marks, room);
  }

  const Model& family_;
  bool may_fold_;
  Model model_;
  VertexId added_;
  EdgeId all_;
  Rehung star_;
  JoinForest second_;
  EdgeId moved_ = none<EdgeId>;
  Lazy<TreePicture> tree_;
};

}  // namespace

Lesson hardness_lesson() {
  return {.id = "hardness",
          .title = "Why α is hard",
          .introduction = "Any family of sets hides in an acyclic hypergraph",
          .bound = "O(N)",
          .example = "family",
          .code = {{0, 0, 0, "given: any family of sets"},
                   {1, 1, 0, "add one new vertex to every set"},
                   {2, 2, 0, "add a hyperedge that holds everything"},
                   {3, 3, 0, "the star round it is a join tree"},
                   {4, 4, 0, "ask for a second join tree"},
                   {5, 5, 0, "there is one iff a set lies in another"}},
          .views = {{"matrix", "The reduction", "Rows: vertices · Columns: sets"},
                    {"tree", "Join tree", ""}},
          .run = run_of<HardnessRun>};
}

}  // namespace joinlab::ui
