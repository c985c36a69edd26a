// Algorithm 1. After three opening steps, each hyperedge but the roots takes two: one finds its
// up-separator, and one hangs it.
#include <map>

#include "joinlab/alpha/rehang.hpp"
#include "lessons/alpha/union_join_lesson.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/notes.hpp"
#include "lessons/pictures/set_picture.hpp"
#include "lessons/pictures/tree_surgery.hpp"

namespace joinlab::ui {
namespace {

using rehang_event::Hung;

constexpr std::array subtree_colors{palette::second, palette::good, palette::accent};

class RehangRun final : public Run {
 public:
  explicit RehangRun(const RunInput& input)
      : model_(input.model),
        given_(starting_forest(input, input.starts_from_given)),
        position_(model_.graph().edge_count()),
        first_holder_(model_.graph().vertex_count(), none<EdgeId>) {
    RehangTrace trace;
    result_ = rehang(model_.graph(), given_, &trace);
    given_.order = result_.forest.order;
    for (const auto& event : trace) {
      match(
          event, [&](rehang_event::Numbered step) { position_[step.edge] = step.position + 1; },
          [&](rehang_event::FirstHeld step) {
            first_holder_[step.vertex] = step.holder;
            ++vertices_read_.back();
          },
          [&](rehang_event::Separates /*step*/) {
            if (vertices_read_.size() == hangs_.size() + 1)
              vertices_read_.push_back(vertices_read_.back());
            ++vertices_read_.back();
          },
          [&](Hung step) { hangs_.push_back(step); });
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
    step.work = work_at(index);
    step.tables = {lambda_table(index, step.emphasis), order_table(index)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const Hung* hang = current(index);
    if (hang == nullptr) return std::nullopt;
    if (is_hanging(index)) return parent_question(*hang);
    Question asked = separator_question(hang->edge);
    asked.values = {say("i = {}", position_[hang->edge]),
                    say("Eᵢ = {}", model_.mention(hang->edge)), "S↑ = ?"};
    return asked;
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
      if (hang->new_parent != hang->old_parent) marks[hang->edge].former_parent = hang->old_parent;
    }
    const auto make = [&] { return TreePicture(model_, result_.separators, stages()); };
    Scene scene = tree_.get(make).draw(forest_at(index), marks, room);
    if (hang != nullptr) show_subtrees(scene, *hang, is_hanging(index), room);
    return scene;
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

  /// The vertices whose subtrees are drawn. More than three would hide each other, so those with
  /// a top of their own go first.
  std::vector<VertexId> drawn_subtrees(const Hung& hang) const {
    std::vector<VertexId> drawn{hang.decider};
    for (const bool needs_own_top : {true, false}) {
      for (const VertexId vertex : result_.separators.members(hang.edge)) {
        const auto stands_for_it = [&](VertexId other) {
          return needs_own_top ? first_holder_[other] == first_holder_[vertex] : other == vertex;
        };
        if (drawn.size() < subtree_colors.size() &&
            std::none_of(drawn.begin(), drawn.end(), stands_for_it))
          drawn.push_back(vertex);
      }
    }
    return drawn;
  }

  /// Each top names its vertices in the colours of their subtrees.
  void show_subtrees(Scene& scene, const Hung& hang, bool is_visible, Vec2 room) const {
    const std::vector<VertexId> drawn = drawn_subtrees(hang);
    std::map<EdgeId, std::vector<Rich>> names_at;
    std::array<bool, subtree_colors.size()> is_taken{};
    for (std::uint32_t layer = 0; layer < drawn.size(); ++layer) {
      // A vertex keeps its colour from step to step, unless another has it.
      std::size_t color = raw(drawn[layer]) % is_taken.size();
      while (std::exchange(is_taken.at(color), true)) color = (color + 1) % is_taken.size();
      add_subtree(scene, model_.graph(), drawn[layer],
                  subtree_colors.at(color).faded(is_visible ? 1 : 0), layer);
      if (!is_visible) continue;
      names_at[first_holder_[drawn[layer]]].push_back(
          model_.mention(drawn[layer]).in_color(subtree_colors.at(color)));
    }
    for (const auto& [top, names] : names_at) {
      Rich all;
      for (const Rich& name : names) all += say(all.empty() ? "top of {}" : ", {}", name);
      for (const Rich& text : {all, say("top of {}", names.front()), Rich("top")}) {
        if (add_note_beside(scene, top, text, palette::ink, room)) break;
      }
    }
  }

  Work work_at(std::size_t index) const {
    const std::size_t separators =
        index < opening ? 0 : std::min((index - opening) / 2 + 1, hangs_.size());
    return {{work_of("Vertices handled", index < 2 ? 0 : vertices_read_[separators], "N",
                     model_.graph().size())},
            "N adds up the hyperedges’ sizes. A vertex in one is new (line 2) or shared (line 4).",
            index + 1 < step_count() ? "why rehang" : ""};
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
      step.tell(trees == 1
                    ? say("Hang each hyperedge as high as it can go under the root {}.", root)
                    : say("Hang each hyperedge as high as it can go, in each of the {} join trees.",
                          trees),
                "It must stay a join tree: the hyperedges that hold a vertex stay connected. Why? "
                "Algorithm 2 cuts each tree edge and finds the pairs that could replace it. After "
                "this, it finds no pair more than twice.");
    } else if (index == 1) {
      step.line = 1;
      step.tell("Number the hyperedges in pre-order.",
                say("In this order σ, the root {} is first, and every hyperedge comes after those "
                    "above it.",
                    root));
    } else if (index == 2) {
      step.line = 2;
      step.tell(
          "Note where each vertex first appears.",
          "The hyperedges that hold a vertex v form a connected piece of the tree: the subtree of "
          "v. Its highest hyperedge is the top of v, and λ(v) is the number of that hyperedge.");
    } else {
      tell_done(step);
    }
  }

  void tell_done(Step& step) const {
    step.line = 6;
    const std::size_t moves = key_steps().size();
    const Rich done = moves == 0 ? "Done: nothing had to move."
                                 : "Done: " + counted(moves, "hyperedge") + " moved up.";
    if (hangs_.empty())
      return step.tell(done, "No two hyperedges share a vertex, so there is no separator.");
    if (!counts_) counts_ = find_counts(model_.graph(), given_);
    const std::string after = readable(std::to_string(counts_->after));
    const Rich gain =
        counts_->before == counts_->after
            ? say("Here it finds {} {} with or without Algorithm 1. Other inputs gain.", after,
                  counts_->after == 1 ? "pair" : "pairs")
            : say("Here it finds {} pairs instead of {}, counting repeats.", after,
                  readable(std::to_string(counts_->before)));
    step.tell(done,
              say("Algorithm 2 finds a pair again only if a separator repeats on the path between "
                  "them. Now none repeats on the way up from either end, so it finds a pair at "
                  "most twice. {} The usual join tree search gives such a tree directly.",
                  gain));
  }

  /// λ on the picture, since the table is not shown in Present.
  void show_first_positions(Step& step, EdgeId edge) const {
    for (const VertexId vertex : model_.graph().members(edge))
      step.numbers.emplace_back(vertex, position_[first_holder_[vertex]]);
  }

  void tell_separator(Step& step, const Hung& hang) const {
    const Things separator = separator_of(hang.edge);
    step.line = 4;
    show_first_positions(step, hang.edge);
    step.tell(say("The up-separator of {} is {}.", model_(hang.edge), model_.set(separator)),
              say("This is what {} shares with earlier hyperedges (λ < {}). The parent of {} must "
                  "hold all of it, or a vertex’s subtree would break in two.",
                  model_(hang.edge), position_[hang.edge], model_(hang.edge)));
  }

  void tell_hanging(Step& step, const Hung& hang) const {
    show_first_positions(step, hang.edge);
    const Rich edge = model_(hang.edge);
    const Rich parent = model_(hang.new_parent);
    step.line = 5;
    step.emphasis[hang.new_parent] = Level::second;
    step.values.push_back(say("j = {}", position_[hang.new_parent]));
    step.tell(hang.new_parent == hang.old_parent
                  ? say("{} stays under {}.", edge, parent)
                  : say("{} moves from {} up to {}.", edge, model_(hang.old_parent), parent),
              why_under(hang));
  }

  Rich why_under(const Hung& hang) const {
    const Things separator = separator_of(hang.edge);
    const Rich edge = model_(hang.edge);
    const Rich parent = model_(hang.new_parent);
    const Rich decider = model_(hang.decider);
    const Rich set = model_.set(separator);
    const auto starts_higher = [&](Thing vertex) {
      return first_holder_[vertex.vertex()] != hang.new_parent;
    };
    const auto higher = std::find_if(separator.begin(), separator.end(), starts_higher);
    if (higher != separator.end())
      return say(
          "{} is the top of {}, so nothing higher holds all of {}. And {} holds {} too, as it lies "
          "between {} and the top of {}, {}. So the lowest top is a safe parent.",
          parent, decider, set, parent, model_(*higher), edge, model_(*higher),
          model_(first_holder_[higher->vertex()]));
    const bool is_one = separator.size() == 1;
    return say(
        "The link of {} to its parent has to keep only {} connected. {} is the top of {}, so it is "
        "the highest safe parent.",
        edge,
        is_one ? say("the subtree of {}", decider)
               : say("the subtrees of {}", model_.prose(separator)),
        parent, is_one ? "that subtree" : "each of those subtrees");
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
  /// The vertices that lines 2 and 4 have reported, before the first up-separator and after each.
  std::vector<std::size_t> vertices_read_{0};
  /// Only the last step needs them.
  mutable std::optional<FindCounts> counts_;
  Lazy<TreePicture> tree_;
};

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
