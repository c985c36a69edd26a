// Algorithm 3: the input, the story of its matrix, and the result unless a Γ stops it.
#include "lessons/beta/matrix_story.hpp"

namespace joinlab::ui {
namespace {

using Phase = MatrixStory::Phase;

class BetaSubsetsRun final : public Run {
 public:
  explicit BetaSubsetsRun(const RunInput& input)
      : model_(input.model), may_fold_(input.may_fold), story_(model_, model_.graph(), false) {}

  std::size_t step_count() const override {
    return story_.moments().size() + (story_.has_gamma() ? 1 : 2);
  }

  std::vector<std::size_t> key_steps() const override {
    auto keys = indices_where(story_.moments(), [](const MatrixStory::Moment& moment) {
      return moment.phase == Phase::checking || moment.fresh < moment.arcs;
    });
    for (std::size_t& index : keys) ++index;
    return keys;
  }

  Step step(std::size_t index) const override {
    if (const auto* now = current(index)) {
      Step step = story_.tell(index - 1);
      step.line = now->phase == Phase::reading ? 6 : now->phase == Phase::picking ? 4 : 1;
      step.part = now->phase == Phase::checking ? 1 : 0;
      if (story_.has_gamma() && index + 1 == step_count()) step.lacks = Class::beta;
      return step;
    }
    Step step;
    step.emphasis = Emphasis(model_.graph(), Level::normal);
    step.tell("Sort the matrix, and the supersets can be read off.",
              "In a doubly lexical order the ones gather towards the bottom right, and the "
              "supersets of a hyperedge then form the end of one row.");
    step.work = story_.work(index == 0 ? 0 : story_.moments().size());
    if (index > 0) story_.graph().tell_done(step);
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    return current(index) != nullptr ? story_.question(index - 1) : std::nullopt;
  }

  Structure built(std::size_t index) const override { return story_.graph().built(arcs_at(index)); }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    const auto* now = current(index);
    if (view == 0)
      return now != nullptr ? story_.draw(index - 1, room, may_fold_)
                            : story_.draw_plain(index > 0, room, may_fold_);
    return story_.graph().draw(step(index).emphasis, now != nullptr ? now->fresh : arcs_at(index),
                               arcs_at(index), room);
  }

 private:
  const MatrixStory::Moment* current(std::size_t index) const {
    return index > 0 && index <= story_.moments().size() ? &story_.moments()[index - 1] : nullptr;
  }
  std::size_t arcs_at(std::size_t index) const {
    return index == 0 ? 0 : story_.moments()[std::min(index, story_.moments().size()) - 1].arcs;
  }

  const Model& model_;
  bool may_fold_;
  MatrixStory story_;
};

}  // namespace

Lesson beta_subsets_lesson() {
  return {.id = "beta-subsets",
          .title = "Algorithm 3 · β subset graph",
          .introduction = "Sort the matrix, then read arcs off its rows",
          .bound = "O(N log(n + m) + |G|)",
          .example = "nested",
          .code = {{0, 0, 0, "given: a hypergraph"},
                   {1, 1, 0, "sort into a doubly lexical order"},
                   {1, 1, 1, "stop if it has a Γ", 1},
                   {2, 3, 0, "for each hyperedge E"},
                   {4, 4, 1, "v ← its highest vertex"},
                   {5, 6, 1, "arcs to the later columns that hold v"}},
          .views = {{"matrix", "Incidence matrix", "Dark lines mark the ties that are broken"},
                    subset_graph_view},
          .run = run_of<BetaSubsetsRun>};
}

}  // namespace joinlab::ui
