// The γ union join graph: flagging hyperedges along a join tree of the dual.
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/gamma/gamma_graphs.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

struct FlagMoment {
  int line;
  VertexId vertex = none<VertexId>;
  /// The hyperedge that gets its flag.
  EdgeId edge = none<EdgeId>;
  /// The edges before this step, and after it.
  std::size_t fresh = 0;
  std::size_t edges = 0;
};

/// From a thing of the dual to the same thing of the hypergraph.
void turn(Thing& thing) {
  if (thing.is_vertex()) {
    thing = EdgeId{thing.id};
  } else if (thing.is_edge()) {
    thing = VertexId{thing.id};
  }
}

class FlaggingRun final : public Run {
 public:
  explicit FlaggingRun(const Setting& setting)
      : model_(setting.model),
        dual_(named_dual(model_.named()),
              IdMap<EdgeId, Color>(model_.graph().vertex_count(), palette::muted)),
        tree_{IdMap<EdgeId, EdgeId>(model_.graph().vertex_count(), none<EdgeId>), {}},
        flagged_at_(model_.graph().edge_count(), none<std::uint32_t>),
        graph_(model_, GrowingGraph::Kind::undirected, [&](PairSink& sink, bool traced) {
          gamma_union_join(model_.graph(), model_.pruning(), sink, traced ? &trace_ : nullptr);
        }) {
    std::size_t edges = 0;
    for (const auto& event : std::exchange(trace_, {})) {
      match(
          event,
          [&](flag_event::Entered step) {
            tree_.order.push_back(EdgeId{raw(step.vertex)});
            tree_.parent[tree_.order.back()] = EdgeId{raw(step.parent)};
            moments_.push_back({2, step.vertex, none<EdgeId>, edges, edges});
          },
          [&](flag_event::Joined /*step*/) { ++edges; },
          [&](flag_event::Flagged step) {
            flagged_at_[step.edge] = moments_.size();
            moments_.push_back(
                {4, moments_.back().vertex, step.edge, moments_.back().edges, edges});
          });
    }
    moments_.push_back({.line = 0, .fresh = edges, .edges = edges});
    separators_ = separators_of(dual_.graph(), tree_);
  }

  std::size_t step_count() const override { return moments_.size(); }
  std::vector<std::size_t> key_steps() const override { return steps_that_add(moments_); }

  Step step(std::size_t index) const override {
    const FlagMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = Emphasis(model_.graph(), now.line >= 2 ? Level::quiet : Level::normal);
    step.values = {say("edges = {}", now.edges)};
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
        graph_.targets(now.fresh, now.edges),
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

  Structure built(std::size_t index) const override { return graph_.built(moments_[index].edges); }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0) return draw_dual(moments_[index], room);
    Scene scene =
        graph_.draw(step(index).emphasis, moments_[index].fresh, moments_[index].edges, room);
    for (std::size_t at = 0, count = scene.boxes.size(); at < count; ++at) {
      if (flagged_at_[scene.boxes[at].thing.edge()] <= index)
        scene.boxes.push_back(badge_on(scene.boxes[at], "⚑", palette::ink));
    }
    return scene;
  }

 private:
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
      step.tell(
          say("Join {} to {}, and flag it.", model_(now.edge), model_.prose(flagged)),
          say("They meet in {}, and the flag keeps these edges from being added again.", vertex));
    }
  }

  Scene draw_dual(const FlagMoment& now, Vec2 room) {
    IdMap<EdgeId, TreeMark> marks(tree_.parent.size());
    Level level = Level::normal;
    for (const EdgeId node : tree_.order) {
      const bool is_current = raw(node) == raw(now.vertex);
      marks[node] = {.node = is_current ? Level::strong : level, .shows_separator = true};
      if (is_current) level = Level::quiet;
    }
    Scene scene = picture_.get(room, [&] { return TreePicture(dual_, separators_, {tree_}, room); })
                      .draw(tree_, marks);
    for (Link& link : scene.links) std::for_each(link.related.begin(), link.related.end(), turn);
    for (Box& box : scene.boxes) {
      turn(box.thing);
      std::for_each(box.related.begin(), box.related.end(), turn);
      for (TextLine& line : box.lines) {
        for (Span& span : line.text.spans) {
          turn(span.thing);
          if (span.thing.is_edge()) span.underline = model_.color(span.thing.edge());
        }
      }
    }
    return scene;
  }

  const Model& model_;
  Model dual_;
  JoinForest tree_;
  Hypergraph separators_;
  /// The index of the step that flags it.
  IdMap<EdgeId, std::size_t> flagged_at_;
  FlagTrace trace_;
  GrowingGraph graph_;
  std::vector<FlagMoment> moments_{{0}, {1}};
  PerRoom<TreePicture> picture_;
};

}  // namespace

Lesson gamma_union_join_lesson() {
  return {"gamma-union-join",
          "γ union join graph",
          "Flag along the dual’s join tree to get the line graph",
          "O(N + |G|)",
          Class::gamma,
          "figure",
          {{0, 0, 0, "given: a γ-acyclic hypergraph"},
           {1, 1, 0, "find a join tree of its dual"},
           {2, 2, 0, "for each vertex v, in pre-order"},
           {3, 3, 1, "for each holder E of v with no flag"},
           {4, 4, 2, "join E to the flagged ones; flag E"}},
          {{"tree", "Join tree of the dual", "Each vertex, with the hyperedges that hold it"},
           union_join_graph_view},
          run_of<FlaggingRun>};
}

}  // namespace joinlab::ui
