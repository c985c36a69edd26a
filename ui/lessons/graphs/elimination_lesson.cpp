// Elimination on the 2-section. Each vertex has a step that picks it, one that fills in edges if
// any are missing, and one for its bag.
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/graphs/bags.hpp"
#include "joinlab/graphs/changing_graph.hpp"
#include "lessons/graphs/parts.hpp"

namespace joinlab::ui {
namespace {

/// The lines of the pseudocode.
enum EliminationLine : std::uint8_t { given = 0, picking = 2, filling = 3, bagging = 4 };

struct EliminationMoment {
  EliminationLine line;
  /// How many vertices went before this step's.
  std::uint32_t turn;
  /// The filled edges before that vertex's, and after them.
  std::size_t fresh = 0;
  std::size_t fills = 0;
  /// Of the vertices that are gone after this step.
  std::size_t bags = 0;
  std::size_t width = 0;
};

std::vector<VertexId> vertices_of(const Script& script) {
  std::vector<VertexId> vertices;
  for (const Move& move : script) vertices.push_back(move.first.vertex());
  return vertices;
}

class EliminationRun final : public Run {
 public:
  explicit EliminationRun(const RunInput& input)
      : model_(input.model),
        graph_(lesson_graph(model_)),
        bound_(width_bound(graph_).width),
        chosen_(input.script.size()),
        elimination_(least_fill(graph_, bound_, vertices_of(input.script), &trace_)),
        bags_(model_, maximal_bags(elimination_, &bag_of_), bag_stem),
        usual_width_(chosen_ == 0 ? bags_.width()
                                  : maximal_bags(least_fill(graph_, bound_)).width()) {
    if (elimination_.neighbours.total() > TooManyEdges::most)
      throw TooManyEdges{elimination_.neighbours.total()};
    moments_.push_back({given, 0});
    for (const auto& event : trace_) {
      match(
          event, [&](fill_event::Chosen step) { add_turn(step); },
          [&](fill_event::Filled step) { fills_.emplace_back(step.first, step.second); });
    }
    moments_.push_back(
        {given, turns(), fills_.size(), fills_.size(), bags_.count(), bags_.width()});
  }

  std::size_t step_count() const override { return moments_.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_,
                         [](const EliminationMoment& now) { return now.line == filling; });
  }

  Step step(std::size_t index) const override {
    const EliminationMoment& now = moments_[index];
    Step step{.line = now.line};
    step.emphasis = Emphasis(model_.graph(), Level::normal);
    const bool is_last = index + 1 == step_count();
    for (std::uint32_t turn = 0; !is_last && turn < gone_at(now); ++turn)
      step.emphasis[elimination_.order[turn]] = Level::gone;
    fade_spent_edges(model_.graph(), step.emphasis);
    for (std::size_t at = 0; at < filled_at(now); ++at) {
      const auto [first, second] = fills_[at];
      if (step.emphasis[first] != Level::gone && step.emphasis[second] != Level::gone)
        step.chords.push_back(
            {first, second, now.line == filling && at >= now.fresh ? Level::second : Level::normal,
             true});
    }
    if (now.line != given) {
      tell_turn(step, index);
    } else if (is_last) {
      tell_result(step);
    } else {
      step.tell("Take the vertices away one by one, and keep a bag for each.",
                model_.is_graph() ? "The bags will have a join tree, whatever cycles the graph "
                                    "has. Small bags are the aim."
                                  : "Two vertices are neighbours if they share a hyperedge. The "
                                    "bags will cover the hyperedges, and have a join tree.");
    }
    if (now.line != bagging && !is_last) step.subject = hypergraph_view.id;
    step.values = {say("width = {}", now.width), say("filled = {}", filled_at(now)),
                   say("bags = {}", now.bags)};
    step.tables = {cost_table(now)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const EliminationMoment& now = moments_[index];
    if (now.line != picking || now.turn + 1 == turns()) return std::nullopt;
    const std::span<const VertexId> order = elimination_.order;
    Things left = things_of(order.subspan(now.turn));
    std::sort(left.begin(), left.end(), [](Thing a, Thing b) { return a.id < b.id; });
    Question question{
        Question::Form::one,
        say("Which vertex goes next? Any may, but keep the width low: so far it is {}.", now.width),
        {},
        left,
        left};
    question.is_free = true;
    question.follow = [done = order.first(now.turn)](Thing vertex) {
      Script script;
      for (const VertexId earlier : done) script.emplace_back(earlier, Thing());
      script.emplace_back(vertex, Thing());
      return script;
    };
    return question;
  }

  Structure built(std::size_t index) const override {
    return bags_.structure(moments_[index].bags, tree_edges(moments_[index]));
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const EliminationMoment& now = moments_[index];
    const EdgeId own = now.line == bagging ? bag_of_[elimination_.order[now.turn]] : none<EdgeId>;
    IdMap<EdgeId, TreeMark> marks(bags_.count(), {.hides_edge = true});
    for (const EdgePair& edge : tree_edges(now))
      marks[edge.first] = {.edge = Level::strong, .shows_separator = true};
    for (const EdgePair& edge : tree_edges(moments_[std::max<std::size_t>(index, 1) - 1]))
      marks[edge.first].edge = Level::normal;
    if (own != none<EdgeId>) marks[own].node = Level::strong;
    return bags_.draw_tree(marks, now.bags, room);
  }

  const NamedHypergraph* parts() const override { return &bags_.model().named(); }

 private:
  std::uint32_t turns() const { return static_cast<std::uint32_t>(graph_.size()); }
  static std::uint32_t gone_at(const EliminationMoment& now) {
    return now.turn + (now.line == bagging ? 1 : 0);
  }
  static std::size_t filled_at(const EliminationMoment& now) {
    return now.line == picking ? now.fresh : now.fills;
  }

  void add_turn(fill_event::Chosen chosen) {
    EliminationMoment now = moments_.back();
    now = {picking, gone_at(now), now.fills, now.fills + chosen.missing, now.bags, now.width};
    moments_.push_back(now);
    now.line = filling;
    if (chosen.missing > 0) moments_.push_back(now);
    now.line = bagging;
    now.bags = std::max<std::size_t>(now.bags, raw(bag_of_[chosen.vertex]) + 1);
    now.width = std::max<std::size_t>(now.width, chosen.neighbours);
    moments_.push_back(now);
  }

  /// A bag hangs as soon as a vertex goes that it shares with its parent.
  std::vector<EdgePair> tree_edges(const EliminationMoment& now) const {
    IdMap<VertexId, bool> is_gone(turns());
    for (std::uint32_t turn = 0; turn < gone_at(now); ++turn)
      is_gone[elimination_.order[turn]] = true;
    std::vector<EdgePair> edges = bags_.forest().edges();
    std::erase_if(edges, [&](EdgePair edge) {
      const std::vector<VertexId> shared =
          intersection(bags_.model().graph(), edge.first, edge.second);
      return std::none_of(shared.begin(), shared.end(),
                          [&](VertexId vertex) { return is_gone[vertex]; });
    });
    return edges;
  }

  void tell_turn(Step& step, std::size_t index) const {
    const EliminationMoment& now = moments_[index];
    const VertexId vertex = elimination_.order[now.turn];
    const auto near = elimination_.neighbours[now.turn];
    const std::size_t missing = now.fills - now.fresh;
    step.emphasis.set(things_of(near), Level::second);
    if (now.line == bagging) return tell_bag(step, index);
    step.emphasis[vertex] = Level::strong;
    for (const VertexId other :
         near.first(model_.is_graph() || near.size() <= 12 ? near.size() : 0))
      light_pair(model_, step, {vertex, other}, Level::strong);
    if (now.line == filling) {
      const auto [first, second] = fills_[now.fresh];
      return step.tell(
          missing == 1 ? say("Fill in the edge between {} and {}.", model_(first), model_(second))
                       : say("Fill in {} edges.", missing),
          say("Now the neighbours of {} are a clique, so some later bag will hold them all.",
              model_(vertex)));
    }
    const Rich around =
        near.empty()       ? Rich("It has no neighbour left.")
        : near.size() == 1 ? say("Its only neighbour is {}.", model_(near[0]))
        : missing == 0 ? say("Its neighbours {} are all adjacent.", model_.prose(things_of(near)))
                       : say("Its neighbours {} lack {} among them.", model_.prose(things_of(near)),
                             counted(missing, "edge"));
    step.tell(say("{} is next.", model_(vertex)),
              missing > 0 && now.turn >= chosen_
                  ? say("{} No other vertex would need fewer.", around)
                  : around);
  }

  void tell_bag(Step& step, std::size_t index) const {
    const EliminationMoment& now = moments_[index];
    const EliminationMoment& before = moments_[index - 1];
    const VertexId vertex = elimination_.order[now.turn];
    const EdgeId bag = bag_of_[vertex];
    const std::size_t hung = tree_edges(now).size() - tree_edges(before).size();
    const Rich hanging = hung == 0 ? Rich()
                                   : say(hung == 1 ? " Another bag with {} hangs under it."
                                                   : " The other bags with {} hang under it.",
                                         model_(vertex));
    if (now.bags == before.bags)
      return step.tell(
          say("{} goes, and needs no new bag.", model_(vertex)),
          say("It lies in {} already, with all its neighbours.{}", bags_.name(bag), hanging));
    step.tell(
        say("{} goes, and leaves the bag {} = {}.", model_(vertex), bags_.name(bag),
            model_.set(bags_.members(bag))),
        say(now.width > before.width ? "That raises the width to {}.{}" : "The width stays {}.{}",
            now.width, hanging));
  }

  void tell_result(Step& step) const {
    const std::size_t width = bags_.width();
    const Rich verdict =
        width == bound_ ? say("No order does better, so the treewidth is {}.", width)
        : width > usual_width_
            ? say("Least fill gets the width {}, and no order gets below {}.", usual_width_, bound_)
            : say("No order gets below {}, and a better one than this may exist.", bound_);
    const Rich result =
        say("{} {} of width {}.",
            chosen_ > 0 ? "Your order gives" : "Done:", counted(bags_.count(), "bag"), width);
    if (!model_.is_graph() && model_.forest() && fills_.empty())
      return step.tell(
          result,
          "That counts vertices. Nothing was filled in and each bag is a hyperedge, so the "
          "hypertree width is 1, as the lesson Decompose shows.");
    step.tell(result, fills_.empty()
                          ? say("Nothing was filled in, so the graph is chordal, and the bags "
                                "are its maximal cliques. Algorithm 2 gives their clique graph.")
                          : say("It filled in {}. {}", counted(fills_.size(), "edge"), verdict));
  }

  /// What each vertex that is left would cost now.
  Table cost_table(const EliminationMoment& now) const {
    constexpr std::size_t most_columns = 200;
    ChangingGraph left(graph_);
    for (std::size_t at = 0; at < filled_at(now); ++at)
      left.join(fills_[at].first, fills_[at].second);
    const std::span<const VertexId> order = elimination_.order;
    for (const VertexId gone : order.first(gone_at(now))) left.isolate(gone);
    std::vector<VertexId> waiting(order.begin() + gone_at(now), order.end());
    waiting.resize(std::min(waiting.size(), most_columns));
    std::sort(waiting.begin(), waiting.end());
    Table table{{"v", "degree", "fill"}, {}};
    for (const VertexId vertex : waiting) {
      const std::size_t degree = left.degree(vertex);
      std::size_t twice_missing = degree * degree - degree;
      for (const VertexId other : left.neighbours(vertex))
        twice_missing -= left.count_common(vertex, other);
      table.columns.push_back({{model_.mention(vertex), degree, twice_missing / 2},
                               now.line != given && vertex == order[now.turn]});
    }
    return table;
  }

  const Model& model_;
  Adjacency graph_;
  std::size_t bound_;
  /// How many vertices the student has put first.
  std::size_t chosen_;
  FillTrace trace_;
  Elimination elimination_;
  IdMap<VertexId, EdgeId> bag_of_;
  Parts bags_;
  std::size_t usual_width_;
  std::vector<VertexPair> fills_;
  std::vector<EliminationMoment> moments_;
};

}  // namespace

Lesson elimination_lesson() {
  return {.id = "elimination",
          .title = "Elimination · Bags for any graph",
          .introduction = "Tree decompositions, and the cliques of a chordal graph",
          .bound = "a heuristic",
          .example = "ring",
          .code = {{0, 0, 0, "given: any graph or hypergraph"},
                   {1, 1, 0, "while a vertex is left"},
                   {2, 2, 1, "pick v, usually one with least fill"},
                   {3, 3, 1, "make its neighbours a clique"},
                   {4, 4, 1, "bag ← v and those; take v away"}},
          .views = {{"tree", "Bags", "Point at a bag to light its vertices"}},
          .run = run_of<EliminationRun>,
          .works_on = Lesson::WorksOn::graph};
}

}  // namespace joinlab::ui
