// Algorithm 1. After three opening steps, each hyperedge but the roots takes two: one finds its
// up-separator, and one hangs it.
#include "joinlab/alpha/rehang.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

using rehang_event::Hung;

class RehangRun final : public Run {
 public:
  explicit RehangRun(const RunInput& input)
      : model_(input.model),
        given_(starting_forest(input)),
        position_(model_.graph().edge_count()),
        first_holder_(model_.graph().vertex_count(), none<EdgeId>) {
    RehangTrace trace;
    result_ = rehang(model_.graph(), given_, &trace);
    given_.order = result_.forest.order;
    for (const auto& event : trace) {
      match(
          event, [&](rehang_event::Numbered step) { position_[step.edge] = step.position + 1; },
          [&](rehang_event::FirstHeld step) { first_holder_[step.vertex] = step.holder; },
          [&](rehang_event::Separates /*step*/) {}, [&](Hung step) { hangs_.push_back(step); });
    }
  }

  std::size_t step_count() const override { return opening + 2 * hangs_.size() + 1; }

  std::vector<std::size_t> key_steps() const override {
    std::vector<std::size_t> moves;
    for (std::size_t at = 0; at < hangs_.size(); ++at) {
      if (hangs_[at].new_parent != hangs_[at].old_parent) moves.push_back(opening + 2 * at + 1);
    }
    return moves;
  }

  Step step(std::size_t index) const override {
    Step step;
    step.emphasis = Emphasis(model_.graph(), current(index) ? Level::quiet : Level::normal);
    if (const Hung* hang = current(index)) {
      const Things separator = separator_of(hang->edge);
      step.values = {say("i = {}", position_[hang->edge]),
                     say("Eᵢ = {}", model_.mention(hang->edge)),
                     say("S↑ = {}", model_.set(separator))};
      step.emphasis[hang->edge] = Level::strong;
      step.emphasis.set(separator, Level::strong);
      is_hanging(index) ? tell_hanging(step, *hang) : tell_separator(step, *hang);
    } else {
      tell_frame(step, index);
    }
    if (step.line == 2 || step.line == 4) step.subject = hypergraph_view.id;
    step.tables = {lambda_table(index, step.emphasis), order_table(index)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const Hung* hang = current(index);
    if (hang == nullptr) return std::nullopt;
    return is_hanging(index) ? parent_question(*hang) : separator_question(hang->edge);
  }

  Structure built(std::size_t index) const override {
    const JoinForest forest = forest_at(index);
    return structure_of(model_, forest.order, forest.edges());
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const Hung* hang = current(index);
    IdMap<EdgeId, TreeMark> marks(position_.size(), {.node = hang ? Level::quiet : Level::normal});
    for (const EdgeId edge : given_.order) {
      if (index > 0) marks[edge].badge = std::to_string(position_[edge]);
      marks[edge].shows_separator = knows_separator(edge, index);
    }
    if (hang != nullptr) {
      marks[hang->edge].node = marks[hang->edge].edge = Level::strong;
      if (is_hanging(index)) marks[hang->new_parent].node = Level::second;
      if (is_hanging(index) && hang->new_parent != hang->old_parent) {
        marks[hang->edge].former_parent = hang->old_parent;
      }
    }
    const auto make = [&] { return TreePicture(model_, result_.separators, stages()); };
    return tree_.get(make).draw(forest_at(index), marks, room);
  }

 private:
  static constexpr std::size_t opening = 3;

  static bool is_hanging(std::size_t index) { return (index - opening) % 2 == 1; }

  const Hung* current(std::size_t index) const {
    return index < opening || index + 1 == step_count() ? nullptr : &hangs_[(index - opening) / 2];
  }

  bool knows_separator(EdgeId edge, std::size_t index) const {
    const Hung* hang = current(index);
    return index >= opening && (hang == nullptr || position_[edge] <= position_[hang->edge]);
  }

  Things separator_of(EdgeId edge) const { return things_of(result_.separators.members(edge)); }

  JoinForest forest_at(std::size_t index) const {
    JoinForest forest = given_;
    for (std::size_t at = 0; at < hangs_.size() && opening + 2 * at + 1 <= index; ++at) {
      forest.parent[hangs_[at].edge] = hangs_[at].new_parent;
    }
    return forest;
  }

  /// The first and the last forest, and those between if they are few.
  std::vector<JoinForest> stages() const {
    std::vector<JoinForest> forests{given_, result_.forest};
    if (hangs_.size() > 30) return forests;
    for (const std::size_t move : key_steps()) forests.push_back(forest_at(move));
    return forests;
  }

  Question separator_question(EdgeId edge) const {
    return {Question::Form::all,
            say("Which vertices form the up-separator of {}?", model_(edge)),
            {edge},
            things_of(analysed_part(model_.graph()).vertices),
            separator_of(edge),
            [this, edge](Thing vertex) {
              if (!model_.graph().holds(edge, vertex.vertex()))
                return say("{} does not lie in {}, so it cannot be shared with a parent.",
                           model_(vertex), model_(edge));
              const EdgeId first = first_holder_[vertex.vertex()];
              if (first == edge)
                return say("{} first appears in {} itself, so no parent could hold it.",
                           model_(vertex), model_(edge));
              return say(
                  "{} is missing. It was seen in {}, and a parent without it would part the two.",
                  model_(vertex), model_(first));
            }};
  }

  Question parent_question(const Hung& hang) const {
    return {Question::Form::one,
            say("Under which hyperedge will {} hang?", model_(hang.edge)),
            {hang.edge},
            other_edges(model_.graph(), hang.edge),
            {hang.new_parent},
            [this, edge = hang.edge](Thing parent) {
              const VertexId lacking =
                  first_lacking(model_.graph(), result_.separators.members(edge), parent.edge());
              if (lacking != none<VertexId>)
                return say(
                    "{} lacks {}, so the hyperedges that hold {} would no longer be connected.",
                    model_(parent), model_(lacking), model_(lacking));
              if (position_[parent.edge()] > position_[edge])
                return say("{} comes after {} in σ, and a parent must come before its child.",
                           model_(parent), model_(edge));
              return say(
                  "That would be a join tree, but not the highest one: a hyperedge above {} holds "
                  "{} too.",
                  model_(parent), model_.set(separator_of(edge)));
            }};
  }

  void tell_frame(Step& step, std::size_t index) const {
    const std::size_t trees = given_.order.size() - hangs_.size();
    const Rich root = model_(given_.order.front());
    if (index == 0) {
      step.tell(trees == 1 ? say("Start from a join tree with the root {}.", root)
                           : say("Start from a join tree for each of the {} components.", trees),
                "The aim is to hang each hyperedge as high as it can go, while the hyperedges that "
                "hold any one vertex stay connected.");
    } else if (index == 1) {
      step.line = 1;
      step.tell(
          "Number the hyperedges in pre-order.",
          say("In this order σ, {} is first and every hyperedge comes after its ancestors.", root));
    } else if (index == 2) {
      step.line = 2;
      step.tell("Note where each vertex first appears.",
                "λ(v) is the first position in σ that holds v, and that hyperedge is the highest "
                "one with v.");
    } else {
      step.line = 6;
      const std::size_t moves = key_steps().size();
      step.tell(moves == 0 ? "Done: nothing had to move."
                           : "Done: " + counted(moves, "hyperedge") + " moved up.",
                hangs_.empty() ? "No two hyperedges share a vertex, so there is no separator."
                               : "It is still a join tree with the same separators, and each "
                                 "hyperedge hangs under the highest one that holds its separator.");
    }
  }

  /// λ on the picture, since the table is not shown in Present.
  void show_first_positions(Step& step, EdgeId edge) const {
    for (const VertexId vertex : model_.graph().members(edge)) {
      std::size_t first = position_[edge];
      for (const EdgeId holder : model_.graph().holders(vertex))
        first = std::min<std::size_t>(first, position_[holder]);
      step.numbers.emplace_back(vertex, first);
    }
  }

  void tell_separator(Step& step, const Hung& hang) const {
    const Things separator = separator_of(hang.edge);
    step.line = 4;
    show_first_positions(step, hang.edge);
    step.tell(
        say("The up-separator of {} is {}.", model_(hang.edge), model_.set(separator)),
        say(separator.size() == 1
                ? "Only that one of its vertices has λ below {}, so only that one was seen before."
                : "These are its vertices with λ below {}, so they were seen before.",
            position_[hang.edge]));
  }

  void tell_hanging(Step& step, const Hung& hang) const {
    show_first_positions(step, hang.edge);
    const Rich edge = model_(hang.edge);
    const Rich parent = model_(hang.new_parent);
    const Rich decider = model_(hang.decider);
    step.line = 5;
    step.emphasis[hang.new_parent] = Level::second;
    step.values.push_back(say("j = {}", position_[hang.new_parent]));
    step.tell(
        hang.new_parent == hang.old_parent
            ? say("{} stays under {}.", edge, parent)
            : say("{} moves from {} up to {}.", edge, model_(hang.old_parent), parent),
        separator_of(hang.edge).size() == 1
            ? say("It shares only {} with the hyperedges before it, and that first appears "
                  "in {}.",
                  decider, parent)
            : say("The largest λ in its separator is {}, that of {}, so no higher hyperedge holds "
                  "all of {}.",
                  position_[hang.new_parent], decider, model_.set(separator_of(hang.edge), 24)));
  }

  Table lambda_table(std::size_t index, const Emphasis& emphasis) const {
    Table table{{"v", "λ(v)"}, {}};
    for (const VertexId vertex : first_holder_.ids()) {
      if (first_holder_[vertex] == none<EdgeId>) continue;
      const Rich lambda = index >= 2 ? Rich(position_[first_holder_[vertex]]) : Rich("·");
      table.columns.push_back(
          {{model_.mention(vertex), lambda}, index == 2 || is_lit(emphasis.vertices[vertex])});
    }
    return table;
  }

  Table order_table(std::size_t index) const {
    Table table{{"i", "Eᵢ", "S↑"}, {}};
    if (index == 0) return table;
    const Hung* hang = current(index);
    for (const EdgeId edge : given_.order) {
      Rich separator = given_.is_root(edge) ? "–" : "·";
      if (!given_.is_root(edge) && knows_separator(edge, index)) {
        separator = model_.list(separator_of(edge), 12);
      }
      table.columns.push_back({{position_[edge], model_.mention(edge), separator},
                               index == 1 || (hang != nullptr && hang->edge == edge)});
    }
    return table;
  }

  const Model& model_;
  JoinForest given_;
  Rehung result_;
  IdMap<EdgeId, std::size_t> position_;  // From 1, as in the paper.
  IdMap<VertexId, EdgeId> first_holder_;
  std::vector<Hung> hangs_;
  Lazy<TreePicture> tree_;
};

constexpr View::Switch start_switch{"Start",
                                    {"Deep", "Given"},
                                    {"A join tree that leaves much to move",
                                     "The tree of the file, or the one that you built in Explore"},
                                    true};

}  // namespace

Lesson rehang_lesson() {
  return {.id = "rehang",
          .title = "Algorithm 1 · Re-hang the join tree",
          .introduction = "Hang each hyperedge as high as it can go",
          .bound = "O(N)",
          .needs = Class::alpha,
          .example = "deep",
          .code = {{0, 0, 0, "given: a rooted join tree"},
                   {1, 1, 0, "number the hyperedges in pre-order: σ"},
                   {2, 2, 0, "λ(v) ← first position in σ that holds v"},
                   {3, 3, 0, "for each Eᵢ after the root"},
                   {4, 4, 1, "S↑ ← vertices of Eᵢ with λ(v) < i"},
                   {5, 5, 1, "hang Eᵢ under Eⱼ, j = largest λ in S↑"},
                   {6, 6, 0, "return the new tree and all S↑"}},
          .views = {{"tree", "Join tree", "Click a node to make it the root", View::Control::root,
                     &start_switch}},
          .run = run_of<RehangRun>};
}

}  // namespace joinlab::ui
