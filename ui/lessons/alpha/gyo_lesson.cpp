// The GYO reduction: one step for each hyperedge's lone vertices, and one for each ear.
#include "joinlab/alpha/gyo.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"
#include "lessons/removal_questions.hpp"

namespace joinlab::ui {
namespace {

/// Lone vertices of `edge`, or with none of those its removal.
struct Removal {
  EdgeId edge;
  Things lone;
};

class GyoRun final : public Run {
 public:
  explicit GyoRun(const RunInput& input) : model_(input.model), chosen_(input.script.size()) {
    GyoTrace trace;
    result_ = gyo_reduction_from(model_.graph(), gyo_moves(input.script), &trace);
    separators_ = separators_of(model_.graph(), result_.forest);
    for (const auto& event : trace) {
      match(
          event, [&](gyo_event::Absorbed step) { removals_.push_back({step.edge}); },
          [&](gyo_event::LoneVertex step) {
            if (removals_.empty() || removals_.back().edge != step.holder)
              removals_.push_back({step.holder});
            removals_.back().lone.emplace_back(step.vertex);
          });
    }
  }

  std::size_t step_count() const override { return removals_.size() + 2; }

  std::vector<std::size_t> key_steps() const override {
    auto ears =
        indices_where(removals_, [](const Removal& removal) { return removal.lone.empty(); });
    for (std::size_t& index : ears) ++index;
    return ears;
  }

  Step step(std::size_t index) const override {
    Step step;
    step.emphasis = emphasis_at(index);
    if (index == 0) {
      step.tell("Pull the ears off, one by one.",
                "An ear is a hyperedge whose shared vertices all lie in one other, and a "
                "hypergraph is α-acyclic exactly if this leaves nothing.");
    } else if (index <= removals_.size()) {
      tell_removal(step, removals_[index - 1]);
    } else if (result_.stuck.edges.empty()) {
      step.line = 4;
      step.tell("Nothing is left, so the hypergraph is α-acyclic.",
                "Each ear hangs under the hyperedge that took it in, and that is a join tree.");
    } else {
      step.line = 5;
      step.lacks = Class::alpha;
      step.tell("Stuck: the hypergraph is not α-acyclic, so no join tree exists.",
                say("Each vertex that is left lies in two or more of {}, and none of these lies in "
                    "another.",
                    model_.prose(things_of(result_.stuck.edges))));
    }
    Table table{{"E", "left"}, {}};
    for (const EdgeId edge : analysed_part(model_.graph()).edges) {
      if (step.emphasis.edges[edge] == Level::gone) continue;
      const Things left = left_of(edge, step.emphasis);
      table.columns.push_back({{model_.mention(edge), left.empty() ? "∅" : model_.list(left, 12)},
                               is_lit(step.emphasis.edges[edge])});
    }
    step.values = {counted(table.columns.size(), "hyperedge") + " left"};
    step.tables = {std::move(table)};
    if (step.line != 3 && step.line != 4) step.subject = hypergraph_view.id;
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    if (index == 0) return std::nullopt;
    Script done;
    for (const Removal& removal : done_by(index - 1)) {
      const EdgeId into = result_.forest.parent[removal.edge];
      if (removal.lone.empty())
        done.emplace_back(removal.edge, into == none<EdgeId> ? Thing() : into);
      for (const Thing vertex : removal.lone) done.emplace_back(vertex, removal.edge);
    }
    // The student has picked this ear already, and it lost its lone vertices first.
    if (index > 1 && done.size() + 1 == chosen_ && removals_[index - 1].lone.empty() &&
        removals_[index - 2].edge == removals_[index - 1].edge)
      return std::nullopt;
    Question question = gyo_question(model_, done);
    if (question.candidates.size() < 2) return std::nullopt;
    question.options = {"Nothing can"};
    if (question.right.empty()) {
      question.right = {option(0)};
      question.follow = {};
    } else {
      question.explain = [this, explain = question.explain,
                          example = question.right.front()](Thing wrong) {
        return wrong == option(0)
                   ? say("That would call it cyclic too soon: look at {}.", model_(example))
                   : explain(wrong);
      };
    }
    return question;
  }

  Structure built(std::size_t index) const override {
    std::vector<EdgePair> edges;
    for (const Removal& removal : done_by(index)) {
      if (removal.lone.empty() && !result_.forest.is_root(removal.edge)) {
        edges.emplace_back(removal.edge, result_.forest.parent[removal.edge]);
      }
    }
    return structure_of(model_, result_.forest.order, edges);
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const Emphasis emphasis = emphasis_at(index);
    IdMap<EdgeId, TreeMark> marks(emphasis.edges.size(), {.hides_edge = true});
    for (const EdgeId edge : marks.ids())
      marks[edge].node = is_lit(emphasis.edges[edge]) ? emphasis.edges[edge] : Level::quiet;
    for (const Removal& removal : done_by(index)) {
      if (!removal.lone.empty()) continue;
      const bool is_current = emphasis.edges[removal.edge] == Level::strong;
      const Level level = is_current ? Level::strong : Level::normal;
      marks[removal.edge] = {.node = level, .edge = level, .shows_separator = true};
    }
    const auto make = [&] { return TreePicture(model_, separators_, {result_.forest}); };
    return tree_.get(make).draw(result_.forest, marks, room);
  }

 private:
  std::span<const Removal> done_by(std::size_t index) const {
    return {removals_.data(), std::min(index, removals_.size())};
  }

  Things left_of(EdgeId edge, const Emphasis& emphasis) const {
    Things left = things_of(model_.graph().members(edge));
    std::erase_if(left,
                  [&](Thing thing) { return emphasis.vertices[thing.vertex()] == Level::gone; });
    return left;
  }

  Emphasis emphasis_at(std::size_t index) const {
    Emphasis emphasis(model_.graph(), Level::normal);
    std::size_t count = 0;
    for (const Removal& removal : done_by(index)) {
      const bool is_current = ++count == index;
      emphasis.set(removal.lone.empty() ? Things{removal.edge} : removal.lone,
                   is_current ? Level::strong : Level::gone);
      const EdgeId partner =
          removal.lone.empty() ? result_.forest.parent[removal.edge] : removal.edge;
      if (is_current && partner != none<EdgeId>) emphasis[partner] = Level::second;
    }
    if (index > removals_.size()) emphasis.set(result_.stuck, Level::alarm);
    return emphasis;
  }

  void tell_removal(Step& step, const Removal& removal) const {
    const Rich edge = model_(removal.edge);
    step.line = removal.lone.empty() ? 3 : 2;
    if (!removal.lone.empty()) {
      step.tell(
          say("Drop {}.", model_.prose(removal.lone)),
          say(removal.lone.size() == 1 ? "Of the hyperedges that are left, only {} holds it."
                                       : "Of the hyperedges that are left, only {} holds them.",
              edge));
    } else if (result_.forest.is_root(removal.edge)) {
      step.tell(say("Drop {}, which is empty now.", edge),
                "It was the last of its component, and becomes the root.");
    } else {
      step.tell(say("The ear {} falls away.", edge),
                say("What is left of it, {}, lies in {}.",
                    model_.set(left_of(removal.edge, step.emphasis)),
                    model_(result_.forest.parent[removal.edge])));
    }
  }

  const Model& model_;
  /// How many moves the student has made.
  std::size_t chosen_;
  GyoResult result_;
  Hypergraph separators_;
  std::vector<Removal> removals_;
  Lazy<TreePicture> tree_;
};

}  // namespace

Lesson gyo_lesson() {
  return {.id = "gyo",
          .title = "GYO · Pull off the ears",
          .introduction = "What acyclic means, by taking a hypergraph apart",
          .bound = "polynomial",
          .example = "deep",
          .code = {{0, 0, 0, "given: any hypergraph"},
                   {1, 1, 0, "while a rule applies"},
                   {2, 2, 1, "drop vertices that lie in one hyperedge"},
                   {3, 3, 1, "drop a hyperedge that lies in another"},
                   {4, 4, 0, "nothing left: α-acyclic"},
                   {5, 5, 0, "else: cyclic"}},
          .views = {{"tree", "Join tree", "Each ear hangs under the one that took it in"}},
          .run = run_of<GyoRun>};
}

}  // namespace joinlab::ui
