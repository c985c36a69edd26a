// Algorithm 2, with the story of Algorithm 3 on the separators told before its line 2.
#include "joinlab/beta/beta_graphs.hpp"
#include "lessons/alpha/union_join_lesson.hpp"
#include "lessons/beta/matrix_story.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

/// Each different separator once, under the id of the first hyperedge below it.
Hypergraph distinct_separators(const Rehung& tree) {
  const EqualEdges groups = equal_edges(tree.separators, tree.forest.order);
  return {tree.separators.vertex_count(),
          Lists<EdgeId, VertexId>::grouped(tree.separators.edge_count(), [&](auto emit) {
            for (const EdgeId group : groups.copies.ids()) {
              for (const VertexId vertex : groups.distinct.members(group))
                emit(groups.copies[group].front(), vertex);
            }
          })};
}

class BetaUnionJoinRun final : public Run {
 public:
  explicit BetaUnionJoinRun(const RunInput& input)
      : model_(input.model),
        may_fold_(input.may_fold),
        tree_(rehang(model_.graph(), starting_forest(input))),
        outer_(union_join_run(model_, tree_, sort_and_read_subsets)),
        story_(model_, distinct_separators(tree_), true) {}

  std::size_t step_count() const override { return outer_->step_count() + length(); }

  std::vector<std::size_t> key_steps() const override {
    std::vector<std::size_t> keys{opening};
    for (const std::size_t key : outer_->key_steps()) keys.push_back(key + length());
    return keys;
  }

  Step step(std::size_t index) const override {
    Step step = is_in_story(index) && index > opening ? story_.tell(index - opening - 1)
                                                      : outer_->step(outer_index(index));
    if (index == 0) {
      step.tell("Run Algorithm 2, with Algorithm 3 for its one slow line.",
                "The separators of a β-acyclic hypergraph are β-acyclic too, so their subset graph "
                "comes almost in linear time.");
    }
    if (index >= opening) step.idle = {hypergraph_view.id, ""};
    if (!is_in_story(index)) return step;
    step.idle[1] = "tree";
    step.subject = union_join_graph_view.id;
    step.line = 2;
    step.titles[1] = "Separators";
    step.part = index > opening &&
                        story_.moments()[index - opening - 1].phase >= MatrixStory::Phase::picking
                    ? 2
                    : 1;
    if (index == opening) {
      step.work = story_.work(0);
      step.tell("Write the separators as a matrix.",
                "Each different one gets a column, named by the first hyperedge below it.");
    }
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    if (!is_in_story(index)) return outer_->question(outer_index(index));
    return index == opening ? std::nullopt : story_.question(index - opening - 1);
  }

  Structure built(std::size_t index) const override { return outer_->built(outer_index(index)); }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0 || !is_in_story(index)) return outer_->picture(view, outer_index(index), room);
    return index == opening ? story_.draw_plain(false, room, may_fold_)
                            : story_.draw(index - opening - 1, room, may_fold_);
  }

  Fit fit(std::size_t view, std::size_t index, Vec2 room) override {
    return view == 1 && is_in_story(index) ? Run::fit(view, index, room)
                                           : outer_->fit(view, outer_index(index), room);
  }

 private:
  static constexpr std::size_t opening = 2;

  std::size_t length() const { return story_.moments().size() + 1; }
  bool is_in_story(std::size_t index) const {
    return index >= opening && index < opening + length();
  }
  std::size_t outer_index(std::size_t index) const {
    return index < opening ? index : is_in_story(index) ? opening - 1 : index - length();
  }

  const Model& model_;
  bool may_fold_;
  Rehung tree_;
  std::unique_ptr<Run> outer_;
  MatrixStory story_;
};

}  // namespace

Lesson beta_union_join_lesson() {
  std::vector<CodeLine> code = union_join_lesson().code;
  code.front().text = "given: a β-acyclic hypergraph";
  code.insert(code.begin() + 3,
              {{2, 2, 1, "sort their matrix", 1}, {2, 2, 1, "read the arcs off its rows", 2}});
  std::vector<View> views = union_join_lesson().views;
  views.front().choice = nullptr;
  return {.id = "beta-union-join",
          .title = "β union join graph",
          .introduction = "Algorithm 3 on the separators feeds Algorithm 2",
          .bound = "O(N log(n + m) + |G|)",
          .needs = Class::beta,
          .example = "deep",
          .code = code,
          .views = views,
          .run = run_of<BetaUnionJoinRun>,
          .stuck_in = {.if_acyclic = "beta-subsets"},
          .builds_arcs = false};
}

}  // namespace joinlab::ui
