// The γ union join graph: flagging hyperedges along a join tree of the dual.
#include "joinlab/alpha/rehang.hpp"

#include "joinlab/gamma/gamma_graphs.hpp"
#include "lessons/gamma/dual_tree_picture.hpp"
#include "lessons/growing_run.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

struct FlagMoment {
  int line;
  VertexId vertex = none<VertexId>;
  /// The hyperedge that gets its flag.
  EdgeId edge = none<EdgeId>;
};

class FlaggingRun final : public GrowingRun<FlagMoment> {
 public:
  explicit FlaggingRun(const RunInput& input)
      : GrowingRun(input.model, GrowingGraph::Kind::undirected, 1),
        may_fold_(input.may_fold),
        tree_{IdMap<EdgeId, EdgeId>(model_.graph().vertex_count(), none<EdgeId>), {}},
        flagged_at_(model_.graph().edge_count(), none<std::uint32_t>) {
    const auto trace = record<FlagTrace>([&](PairSink& sink, FlagTrace* events) {
      gamma_union_join(model_.graph(), model_.pruning(), sink, events);
    });
    for (const auto& event : trace) {
      match(
          event,
          [&](flag_event::Entered step) {
            tree_.order.push_back(EdgeId{raw(step.vertex)});
            tree_.parent[tree_.order.back()] = EdgeId{raw(step.parent)};
            add_step({2, step.vertex});
          },
          [&](flag_event::Joined /*step*/) { count_edge(); },
          [&](flag_event::Flagged step) {
            flagged_at_[step.edge] = moments_.size();
            add_step_with_edges({4, moments_.back().vertex, step.edge});
          });
    }
    add_step({0});
  }

  Step step(std::size_t index) const override {
    const FlagMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = Emphasis(model_.graph(), now.line >= 2 ? Level::quiet : Level::normal);
    step.work = work_at(index);
    if (index == 0) {
      step.tell("Join every two hyperedges that meet, each pair just once.",
                "In a γ-acyclic hypergraph, and in no other acyclic one, this line graph is the "
                "union join graph.");
    } else if (now.line == 1) {
      step.tell("Find a join tree of the dual.",
                "Its nodes are our vertices, each with the hyperedges that hold it, and the dual "
                "is γ-acyclic too.");
    } else if (now.line == 0) {
      graph_.tell_done(step);
    } else {
      tell_loop(step, index);
    }
    Table table{{"E", "flag"}, {}};
    for (const EdgeId edge : analysed_part(model_.graph()).edges) {
      table.columns.push_back(
          {{model_.mention(edge), flagged_at_[edge] <= index ? "⚑" : "·"}, edge == now.edge});
    }
    step.tables.push_back(std::move(table));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const FlagMoment& now = moments_[index];
    if (now.line != 4 || model_.graph().holders(now.vertex).size() < 2) return std::nullopt;
    return Question{
        Question::Form::all,
        say("At {}, to which hyperedges is {} joined now?", model_(now.vertex), model_(now.edge)),
        {now.vertex, now.edge},
        other_edges(model_.graph(), now.edge),
        graph_.targets(edges_before(index), edges_after(index)),
        [this, &now, index](Thing other) {
          if (!model_.graph().holds(other.edge(), now.vertex))
            return say("{} does not hold {}, so this vertex gives it no edge.", model_(other),
                       model_(now.vertex));
          if (flagged_at_[other.edge()] > index)
            return say(
                "{} has no flag yet. It gets this edge at its own turn, and would then have it "
                "twice.",
                model_(other));
          return say("{} is missing. It has its flag, so it will get no other chance at this edge.",
                     model_(other));
        }};
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0)
      return picture_.get([&] { return DualTreePicture(model_, tree_); })
          .draw(moments_[index].vertex, room, may_fold_);
    // The tree on the screen is the dual's, but the graph is still a join tree with more edges.
    if (model_.graph().edge_count() <= 40) {
      const auto make = [&] {
        const JoinForest forest = rehang(model_.graph(), model_.forest().value()).forest;
        return TreePicture(model_, separators_of(model_.graph(), forest), {forest});
      };
      TreePicture& tree = join_tree_.get(make);
      tree.choose_for(room);
      graph_.follow(tree, room);
    }
    Scene scene = draw_graph(index, room);
    for (std::size_t at = 0, count = scene.boxes.size(); at < count; ++at) {
      if (flagged_at_[scene.boxes[at].thing.edge()] <= index)
        scene.boxes.push_back(badge_on(scene.boxes[at], "⚑", palette::ink));
    }
    return scene;
  }

 private:
  Work work_at(std::size_t index) const {
    std::size_t holders = 0;
    for (std::size_t at = 0; at <= index; ++at) {
      if (moments_[at].line == 2) holders += model_.graph().holders(moments_[at].vertex).size();
    }
    return {{work_of("Flags checked", holders, "N", model_.graph().size()), edge_work(index)},
            "Each vertex checks each of its holders, and the flags let no edge come twice."};
  }

  void tell_loop(Step& step, std::size_t index) const {
    const FlagMoment& now = moments_[index];
    Things flagged;
    Things waiting;
    for (const EdgeId edge : model_.graph().holders(now.vertex))
      (flagged_at_[edge] < index ? flagged : waiting).emplace_back(edge);
    step.emphasis.set(waiting, Level::normal);
    step.emphasis.set(flagged, Level::second);
    step.emphasis[now.vertex] = Level::strong;
    step.values.push_back(say("v = {}", model_.mention(now.vertex)));
    const Rich vertex = model_(now.vertex);
    if (now.line == 2) {
      return step.tell(say("Go to {}.", vertex),
                       waiting.empty()
                           ? "All of its holders have flags, so they are joined already."
                           : say("Of its holders, {} {} no flag yet.", model_.prose(waiting),
                                 waiting.size() == 1 ? "has" : "have"));
    }
    step.emphasis[now.edge] = Level::strong;
    if (flagged.empty()) {
      step.tell(say("Flag {}.", model_(now.edge)),
                say("It is the first holder of {}, so there is nothing to join it to.", vertex));
    } else {
      step.subject = union_join_graph_view.id;
      step.tell(
          say("Join {} to {}, and flag it.", model_(now.edge), model_.prose(flagged)),
          say("They meet in {}, and the flag keeps these edges from being added again.", vertex));
    }
  }

  bool may_fold_;
  JoinForest tree_;

  /// The index of the step that flags it.
  IdMap<EdgeId, std::size_t> flagged_at_;
  Lazy<DualTreePicture> picture_;
  Lazy<TreePicture> join_tree_;
};

}  // namespace

Lesson gamma_union_join_lesson() {
  return {
      .id = "gamma-union-join",
      .title = "γ union join graph",
      .introduction = "Flag along the dual’s join tree to get the line graph",
      .bound = "O(N + |G|)",
      .needs = Class::gamma,
      .example = "figure",
      .code = {{0, 0, 0, "given: a γ-acyclic hypergraph"},
               {1, 1, 0, "find a join tree of its dual"},
               {2, 2, 0, "for each vertex v, in pre-order"},
               {3, 3, 1, "for each holder E of v with no flag"},
               {4, 4, 2, "join E to the flagged ones; flag E"}},
      .views = {{"tree", "Join tree of the dual", "Each vertex, with the hyperedges that hold it"},
                union_join_graph_view},
      .run = run_of<FlaggingRun>,
      .stuck_in = {.if_cyclic = "bachman", .if_acyclic = "bachman"},
      .builds_arcs = false};
}

}  // namespace joinlab::ui
