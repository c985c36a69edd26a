// The Sperner test: one step for each tree edge, until a separator is as large as one of its ends.
#include "joinlab/alpha/sperner.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

using sperner_event::Compared;

class SpernerRun final : public Run {
 public:
  explicit SpernerRun(const RunInput& input)
      : model_(input.model), tree_(rehang(model_.graph(), starting_forest(input))) {
    SpernerTrace trace;
    found_ = find_subset_pair(model_.graph(), tree_, &trace);
    for (const auto& event : trace) compared_.push_back(std::get<Compared>(event));
  }

  std::size_t step_count() const override { return opening + compared_.size() + 1; }
  std::vector<std::size_t> key_steps() const override { return {step_count() - 1}; }

  Step step(std::size_t index) const override {
    Step step;
    const Compared* now = current(index);
    step.emphasis = Emphasis(model_.graph(), now != nullptr ? Level::quiet : Level::normal);
    if (index == 0) {
      step.tell("Does any hyperedge lie in another?",
                "For a family of sets no truly subquadratic test is known, but a join tree gives a "
                "linear one.");
    } else if (index == 1) {
      step.line = 1;
      step.tell("Find a join tree and its separators.",
                "A hyperedge that lies in another lies in all on the tree path there, so also in a "
                "neighbour.");
    } else if (now != nullptr) {
      tell_comparison(step, *now);
    } else if (found_) {
      step.line = 4;
      step.emphasis[found_->first] = Level::strong;
      step.emphasis[found_->second] = Level::second;
      step.tell(say("{} lies in {}: this is no Sperner family.", model_(found_->first),
                    model_(found_->second)),
                "One pair settles it. Under the SETH, no truly subquadratic algorithm finds all "
                "such pairs, even with a join tree.");
    } else {
      step.line = 5;
      step.tell("No hyperedge lies in another: this is a Sperner family.",
                "Every separator is smaller than both of its ends.");
    }
    Table table{{"child", "its size", "separator", "parent’s"}, {}};
    for (std::size_t at = 0; at < compared_.size() && opening + at <= index; ++at) {
      const Compared& pair = compared_[at];
      table.columns.push_back({{model_.mention(pair.child), size_of(pair.child),
                                std::size_t{pair.separator_size}, size_of(pair.parent)},
                               &pair == now});
    }
    step.work = {{work_at_most("Tree edges compared", table.columns.size(), "m − 1",
                               tree_.forest.order.size() - 1)},
                 "Each comparison looks at three sizes, and at no vertex."};
    step.value_rows = 0;
    step.tables = {std::move(table)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const Compared* now = current(index);
    if (now == nullptr) return std::nullopt;
    const Step answer = step(index);
    return verdict_question(
        say("Does one of {} and {} lie in the other?", model_(now->child), model_(now->parent)),
        {"Yes", "No"}, found_ && now == &compared_.back() ? 0 : 1,
        say("{} {}", answer.headline, answer.reason), {now->child, now->parent});
  }

  Structure built(std::size_t index) const override {
    std::vector<EdgePair> pairs;
    if (found_ && index + 1 == step_count()) pairs.push_back(*found_);
    return structure_of(model_, tree_.forest.order, pairs);
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const Emphasis emphasis = step(index).emphasis;
    IdMap<EdgeId, TreeMark> marks(emphasis.edges.size());
    for (const EdgeId edge : tree_.forest.order) {
      const bool is_between = is_lit(emphasis.edges[edge]) && !tree_.forest.is_root(edge) &&
                              is_lit(emphasis.edges[tree_.forest.parent[edge]]);
      marks[edge] = {emphasis.edges[edge], is_between ? Level::strong : Level::normal, index > 0,
                     std::to_string(size_of(edge))};
    }
    const auto make = [&] { return TreePicture(model_, tree_.separators, {tree_.forest}); };
    return picture_.get(make).draw(tree_.forest, marks, room);
  }

 private:
  static constexpr std::size_t opening = 2;

  const Compared* current(std::size_t index) const {
    return index >= opening && index + 1 < step_count() ? &compared_[index - opening] : nullptr;
  }
  std::size_t size_of(EdgeId edge) const { return model_.graph().members(edge).size(); }

  void tell_comparison(Step& step, const Compared& pair) const {
    const Things separator = things_of(tree_.separators.members(pair.child));
    step.line = 3;
    step.emphasis.set(separator, Level::strong);
    step.emphasis[pair.child] = Level::strong;
    step.emphasis[pair.parent] = Level::second;
    const bool is_hit = found_ && &pair == &compared_.back();
    step.tell(say("{} and {} share {}.", model_(pair.child), model_(pair.parent),
                  counted(separator.size(), "vertex", "vertices")),
              is_hit ? say("That is as many as {} has, so it has none outside the other.",
                           model_(found_->first))
                     : say("Their sizes are {} and {}, so each has a vertex that the other lacks.",
                           size_of(pair.child), size_of(pair.parent)));
  }

  const Model& model_;
  Rehung tree_;
  std::optional<EdgePair> found_;
  std::vector<Compared> compared_;
  Lazy<TreePicture> picture_;
};

}  // namespace

Lesson sperner_lesson() {
  return {
      .id = "sperner",
      .title = "Sperner test",
      .introduction = "Does any hyperedge lie in another? Compare sizes",
      .bound = "O(N)",
      .needs = Class::alpha,
      .example = "sperner",
      .code = {{0, 0, 0, "given: an α-acyclic hypergraph"},
               {1, 1, 0, "find a join tree and its separators"},
               {2, 2, 0, "for each tree edge, with separator S"},
               {3, 3, 1, "compare |S| with the sizes of its ends"},
               {4, 4, 1, "if one is equal: a subset pair"},
               {5, 5, 0, "otherwise: a Sperner family"}},
      .views = {{"tree", "Join tree", "The numbers are sizes · Click a node to make it the root",
                 View::Control::root}},
      .run = run_of<SpernerRun>};
}

}  // namespace joinlab::ui
