// Algorithm 5: from each hyperedge's node, a walk against the arcs of the Bachman diagram.
#include "joinlab/gamma/gamma_graphs.hpp"
#include "lessons/gamma/bachman_stages.hpp"
#include "lessons/growing_run.hpp"

namespace joinlab::ui {
namespace {

struct WalkMoment {
  int line;
  EdgeId edge = none<EdgeId>;
  /// Where the walk has just arrived, and from where.
  BachmanNode node = none<BachmanNode>;
  BachmanNode from = none<BachmanNode>;
};

class GammaSubsetsRun final : public GrowingRun<WalkMoment> {
 public:
  explicit GammaSubsetsRun(const RunInput& input)
      : GrowingRun(input.model, GrowingGraph::Kind::subsets, 1),
        stages_(model_, model_.pruning(), input.switched),
        stage_(stages_.stage(stages_.events().size())) {
    const auto trace = record<WalkTrace>(
        [&](PairSink& sink, WalkTrace* events) { gamma_subsets(stage_.diagram, sink, events); });
    const auto end_walk = [&] {
      if (moments_.back().line == 4) add_step_with_edges({5, moments_.back().edge});
    };
    for (const auto& event : trace) {
      match(
          event,
          [&](walk_event::Started step) {
            end_walk();
            add_step({4, step.edge, step.node});
          },
          [&](walk_event::Climbed step) {
            add_step({4, moments_.back().edge, step.node, step.from});
          },
          [&](walk_event::Arc /*step*/) { count_edge(); });
    }
    end_walk();
    add_step({0});
  }

  Step step(std::size_t index) const override {
    const WalkMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = Emphasis(model_.graph(), now.line >= 4 ? Level::quiet : Level::normal);
    step.work = work_at(index);
    if (index == 0) {
      step.tell(
          "Build the subset graph G, with an arc from each hyperedge to every other that contains "
          "it.",
          "The arrows of the Bachman diagram point the other way, to subsets. So walk backwards "
          "along them to find what contains a hyperedge.");
    } else if (now.line == 1) {
      step.tell("Build the diagram with Algorithm 4.",
                "The diagram is a tree, so a walk against its arrows meets no node twice.");
    } else if (now.line == 0) {
      graph_.tell_done(step);
    } else {
      tell_walk(step, index);
    }
    Table table{{"E", "φ(E)"}, {}};
    for (const EdgeId edge : analysed_part(model_.graph()).edges) {
      const Things set = stages_.set_of(stage_, stage_.diagram.node_of_edge[edge]);
      table.columns.push_back({{model_.mention(edge), model_.set(set, 24)}, edge == now.edge});
    }
    step.folded_tables = "φ";
    step.tables = {std::move(table)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const WalkMoment& now = moments_[index];
    if (now.line != 4 || now.from != none<BachmanNode> ||
        other_edges(model_.graph(), now.edge).empty())
      return std::nullopt;
    return supersets_question(model_, model_.graph(), now.edge);
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    const WalkMoment& now = moments_[index];
    if (view == 1) return draw_graph(index, room);
    IdMap<BachmanNode, Level> levels(stage_.diagram.node_count,
                                     now.line >= 4 ? Level::quiet : Level::normal);
    for (const WalkMoment& visit : walk_to(index))
      levels[visit.node] = visit.from == none<BachmanNode> ? Level::strong : Level::second;
    return stages_.draw(stage_, levels, room);
  }

  Fit fit(std::size_t view, std::size_t index, Vec2 room) override {
    return view == 0 ? stages_.fit(room) : Run::fit(view, index, room);
  }

 private:
  Work work_at(std::size_t index) const {
    const std::size_t hyperedges = analysed_part(model_.graph()).edges.size();
    return {
        {work_at_most("Nodes visited", steps_on_line(4, index), "2|G| + m",
                      2 * graph_.edges().size() + hyperedges),
         edge_work(index)},
        "The walk branches at each mere intersection, so those are fewer than the arcs it finds."};
  }

  Rich set_at(BachmanNode node) const { return model_.set(stages_.set_of(stage_, node)); }

  /// The nodes that the current walk has visited.
  std::span<const WalkMoment> walk_to(std::size_t index) const {
    if (moments_[index].line < 4) return {};
    const std::size_t end = moments_[index].line == 5 ? index : index + 1;
    std::size_t first = end - 1;
    while (moments_[first].from != none<BachmanNode>) --first;
    return {moments_.data() + first, end - first};
  }

  void tell_walk(Step& step, std::size_t index) const {
    const WalkMoment& now = moments_[index];
    Things found;
    for (const WalkMoment& visit : walk_to(index)) {
      const Things& edges = stage_.nodes[visit.node].edges;
      found.insert(found.end(), edges.begin(), edges.end());
    }
    step.emphasis.set(found, Level::second);
    step.emphasis.set(things_of(model_.graph().members(now.edge)), Level::normal);
    step.emphasis[now.edge] = Level::strong;
    step.values.push_back(say("E = {}", model_.mention(now.edge)));
    step.values.push_back(say("𝔼 = {}", model_.set(found)));
    const Rich edge = model_(now.edge);
    if (now.line == 5) {
      return graph_.tell_arcs(
          step, now.edge, edges_before(index), edges_after(index),
          say("The walk has met every hyperedge that contains {}.", edge),
          say("No arrow comes into the node of {}, and no other hyperedge shares that node.",
              edge));
    }
    Things here = stage_.nodes[now.node].edges;
    std::erase(here, Thing(now.edge));
    if (now.from == none<BachmanNode>) {
      step.tell(say("To find what contains {}, start at its node {}.", edge, set_at(now.node)),
                here.empty()
                    ? "Every node that contains this set has a path of arrows that leads here."
                    : say("The same node stands for {}, since equal hyperedges share one.",
                          model_.prose(here)));
    } else {
      step.tell(say("Step from {} to {}, against the arrow.", set_at(now.from), set_at(now.node)),
                here.empty()
                    ? say("This node is only an intersection, {}, so there is nothing to collect "
                          "here. At least two hyperedges contain it.",
                          intersection_name(model_, stage_.nodes[now.node].sources))
                    : say("This is the node of {}, which the walk collects as containing {}.",
                          model_.prose(here), edge));
    }
  }

  BachmanStages stages_;
  BachmanStage stage_;
};

}  // namespace

Lesson gamma_subsets_lesson() {
  return {.id = "gamma-subsets",
          .title = "Algorithm 5 · γ subset graph",
          .introduction = "Walk the Bachman diagram against its arrows",
          .bound = "O(N + |G|)",
          .needs = Class::gamma,
          .example = "ladder",
          .code = {{0, 0, 0, "given: a γ-acyclic hypergraph"},
                   {1, 1, 0, "build its Bachman diagram"},
                   {2, 3, 0, "for each hyperedge E"},
                   {4, 4, 1, "𝔼 ← all with a path to E’s node"},
                   {5, 5, 1, "add an arc from E to the others in 𝔼"}},
          .views = {diagram_view, subset_graph_view},
          .run = run_of<GammaSubsetsRun>,
          .stuck_in = {.if_cyclic = "bachman", .if_acyclic = "bachman"}};
}

}  // namespace joinlab::ui
