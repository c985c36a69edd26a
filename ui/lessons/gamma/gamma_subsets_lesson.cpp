// Algorithm 5: from each hyperedge's node, a walk against the arcs of the Bachman diagram.
#include "joinlab/gamma/gamma_graphs.hpp"
#include "lessons/growing_run.hpp"
#include "lessons/pictures/bachman_picture.hpp"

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
        full_(input.switched),
        events_(placings(model_.graph(), model_.pruning())),
        stage_(model_.graph(), events_) {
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
    step.values = {say("arcs = {}", edges_after(index))};
    if (index == 0) {
      step.tell("Read the subset graph off the Bachman diagram.",
                "One hyperedge lies in another exactly if a path of arcs leads from the other’s "
                "node to its own.");
    } else if (now.line == 1) {
      step.tell("Build the diagram with Algorithm 4.",
                "It is a tree, so no walk against its arcs meets a node twice.");
    } else if (now.line == 0) {
      graph_.tell_done(step);
    } else {
      tell_walk(step, index);
    }
    Table table{{"E", "φ(E)"}, {}};
    for (const EdgeId edge : analysed_part(model_.graph()).edges) {
      table.columns.push_back(
          {{model_.mention(edge), node_name(stage_.diagram.node_of_edge[edge])}, edge == now.edge});
    }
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
    return diagram_.get(room, [&] { return BachmanPicture(model_, events_, full_, room); })
        .draw(stage_, levels);
  }

  Fit fit(std::size_t view, std::size_t index, Vec2 room) override {
    return view == 0 ? BachmanPicture::fit(model_, events_, full_, room)
                     : Run::fit(view, index, room);
  }

 private:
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
      found.insert(found.end(), stage_.edges[visit.node].begin(), stage_.edges[visit.node].end());
    }
    step.emphasis.set(found, Level::second);
    step.emphasis.set(things_of(model_.graph().members(now.edge)), Level::normal);
    step.emphasis[now.edge] = Level::strong;
    step.values.push_back(say("E = {}", model_.mention(now.edge)));
    step.values.push_back(say("𝔼 = {}", model_.set(found)));
    if (now.line == 5) {
      return graph_.tell_arcs(step, now.edge, edges_before(index), edges_after(index),
                              "The walk has met every hyperedge that holds it.",
                              "No arc comes into its node, and it has that node to itself.");
    }
    Things here = stage_.edges[now.node];
    std::erase(here, Thing(now.edge));
    if (now.from == none<BachmanNode>) {
      step.tell(say("Start at node {}, which is {}.", node_name(now.node), model_(now.edge)),
                here.empty() ? "Its supersets are the nodes from which a path leads here."
                             : say("The same node stands for {}, since equal hyperedges share one.",
                                   model_.prose(here)));
    } else {
      step.tell(say("Go against the arc from node {} to node {}.", node_name(now.from),
                    node_name(now.node)),
                here.empty()
                    ? "That is only an intersection, but at least two hyperedges lie beyond it."
                    : say("There the walk collects {}.", model_.prose(here)));
    }
  }

  bool full_;
  std::vector<Placed> events_;
  BachmanStage stage_;
  PerRoom<BachmanPicture> diagram_;
};

}  // namespace

Lesson gamma_subsets_lesson() {
  return {.id = "gamma-subsets",
          .title = "Algorithm 5 · γ subset graph",
          .introduction = "Walk the Bachman diagram against its arcs",
          .bound = "O(N + |G|)",
          .needs = Class::gamma,
          .example = "ladder",
          .code = {{0, 0, 0, "given: a γ-acyclic hypergraph"},
                   {1, 1, 0, "build its Bachman diagram"},
                   {2, 3, 0, "for each hyperedge E"},
                   {4, 4, 1, "𝔼 ← all with a path to φ(E)"},
                   {5, 5, 1, "add an arc from E to each other in 𝔼"}},
          .views = {diagram_view, subset_graph_view},
          .run = run_of<GammaSubsetsRun>,
          .stuck_in = {.if_cyclic = "bachman", .if_acyclic = "bachman"}};
}

}  // namespace joinlab::ui
