// The subset graph and the union join graph of an interval hypergraph. Both find a range of the
// join path (line 4), and then add edges into it (line 5).
#include <set>

#include "lessons/growing_run.hpp"
#include "lessons/interval/stuck_path.hpp"
#include "lessons/pictures/path_picture.hpp"

namespace joinlab::ui {
namespace {

using Kind = GrowingGraph::Kind;

struct PathMoment {
  int line;
  std::uint32_t position = 0;
  Stretch range;
  /// Where the edges start, for a separator.
  std::uint32_t from = 0;
};

class IntervalRun final : public GrowingRun<PathMoment> {
 public:
  IntervalRun(const RunInput& input, Kind kind)
      : GrowingRun(input.model, kind, 2),
        kind_(kind),
        as_printed_(input.switched),
        may_fold_(input.may_fold),
        path_(join_path(model_.graph()).value_or(JoinPath())) {
    const auto algorithm = kind == Kind::subsets ? interval_subsets
                           : as_printed_         ? printed_rule_edges
                                                 : interval_union_join;
    const auto trace = record<IntervalTrace>([&](PairSink& sink, IntervalTrace* events) {
      algorithm(model_.graph(), path_, sink, events);
    });
    graph_.order_nodes(path_.order);
    const auto end_range = [&] {
      PathMoment last = moments_.back();
      if (std::exchange(last.line, 5) == 4) add_step_with_edges(last);
    };
    const auto start_range = [&](std::uint32_t position, Stretch range, std::uint32_t from) {
      end_range();
      add_step({4, position, range, from});
    };
    for (const auto& event : trace) {
      match(
          event,
          [&](interval_event::Covered step) {
            start_range(step.position, {step.left, step.right}, 0);
          },
          [&](interval_event::Separated step) {
            start_range(step.position, {step.left, step.right}, step.from);
          },
          [&](auto /*edge*/) { count_edge(); });
    }
    end_range();
    add_step({0});
    missed_ = find_missed();
  }

  Step step(std::size_t index) const override {
    Step step = told(index);
    if (index == 0) step.subject = hypergraph_view.id;
    step.work = work_at(index);
    if (index > 0) step.tables = tables(step.emphasis, index > 1);
    return step;
  }

  /// Without its tables.
  Step told(std::size_t index) const {
    const PathMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = Emphasis(model_.graph(), now.line >= 4 ? Level::quiet : Level::normal);
    if (now.line < 4) {
      tell_frame(step, index);
    } else {
      kind_ == Kind::subsets ? tell_subsets(step, index) : tell_separator(step, now);
      step.values.push_back(say("range = {} to {}", std::size_t{now.range.first + 1},
                                std::size_t{now.range.last + 1}));
    }
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const PathMoment& now = moments_[index];
    if (now.line < 4 || path_.order.size() < 2) return std::nullopt;
    const EdgeId after = path_.order[now.position];
    if (kind_ == Kind::subsets) {
      if (now.line == 5) return std::nullopt;
      return supersets_question(model_, model_.graph(), after);
    }
    const EdgeId before = path_.order[now.position - 1];
    const std::vector<VertexId> separator = intersection(model_.graph(), before, after);
    if (now.line == 4) {
      return Question{
          Question::Form::all,
          say("Which vertices form the separator between {} and {}?", model_(before),
              model_(after)),
          {before, after},
          things_of(analysed_part(model_.graph()).vertices),
          things_of(separator),
          [this, before, after](Thing vertex) {
            for (const EdgeId end : {before, after}) {
              if (!model_.graph().holds(end, vertex.vertex()))
                return say("{} does not hold {}, so its bar does not cross between the two.",
                           model_(end), model_(vertex));
            }
            return say(
                "{} is missing. Both hold it, and without it the range could come out too wide.",
                model_(vertex));
          }};
    }
    if (as_printed_) return std::nullopt;
    return joins_question(model_, after, separator, between(now.from, now.position - 1),
                          {graph_.edges().data(), edges_before(index)});
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    if (index == 0) return waiting_scene("The join path comes in line 1");
    const PathMoment& now = moments_[index];
    const bool is_subsets = kind_ == Kind::subsets;
    PathMarks marks{told(index).emphasis,          index > 1, now.range,
                    is_subsets ? 0 : now.position, {},        is_subsets};
    for (std::size_t at = 0; at < edges_after(index); ++at) {
      marks.arcs.push_back({graph_.edges()[at], at >= edges_before(index) ? Level::strong
                                                : now.line == 0           ? Level::normal
                                                                          : Level::quiet});
    }
    if (now.line == 0) {
      for (const EdgePair& edge : missed_) marks.arcs.push_back({edge, Level::alarm, true});
    }
    return picture_
        .get(room,
             [&] { return PathPicture::for_room(model_, path_, with_missed(), room, may_fold_); })
        .draw(marks);
  }

 private:
  Work work_at(std::size_t index) const {
    std::size_t bars = 0;
    for (std::size_t at = 0; at <= index; ++at) {
      if (moments_[at].line == 4)
        bars += model_.graph().members(path_.order[moments_[at].position]).size();
    }
    WorkCount edges = edge_work(index);
    edges.term += missed_.size();
    return {{work_at_most("Bars read", bars, "N", model_.graph().size()), edges},
            "A range comes from the bars over one hyperedge, and each place in it gives an edge."};
  }

  std::vector<EdgePair> find_missed() const {
    if (!as_printed_) return {};
    const std::set<EdgePair> found(graph_.edges().begin(), graph_.edges().end());
    std::vector<EdgePair> all = GrowingGraph(model_, kind_, [&](PairSink& sink, bool /*traced*/) {
                                  interval_union_join(model_.graph(), path_, sink);
                                }).edges();
    std::erase_if(all, [&](const EdgePair& edge) { return found.count(edge) != 0; });
    return all;
  }

  std::vector<EdgePair> with_missed() const {
    std::vector<EdgePair> all = graph_.edges();
    all.insert(all.end(), missed_.begin(), missed_.end());
    return all;
  }

  Things between(std::uint32_t first, std::uint32_t last) const {
    return {path_.order.begin() + first, path_.order.begin() + last + 1};
  }

  void tell_frame(Step& step, std::size_t index) const {
    if (index == 0) {
      step.tell("Put the hyperedges in a row.",
                kind_ == Kind::subsets ? "Along a join path each vertex is an interval, and so are "
                                         "the supersets of each hyperedge."
                                       : "Along a join path each vertex is an interval, and so are "
                                         "the holders of each separator.");
    } else if (index == 1) {
      step.tell("Find a join path.",
                "In this order, the hyperedges that hold any one vertex stand together.");
    } else if (index == 2) {
      step.tell(
          "Draw each vertex as a bar.",
          "It runs from its first holder to its last, and those two numbers say all about it.");
    } else if (!missed_.empty()) {
      const auto [first, second] = missed_.front();
      step.emphasis.set({first, second}, Level::alarm);
      step.tell("The rule as printed has missed " + counted(missed_.size(), "edge") + ".",
                say("{} and {} share exactly {}, which is a separator between them, but not one "
                    "next to either.",
                    model_(first), model_(second),
                    model_.set(things_of(intersection(model_.graph(), first, second)))));
    } else {
      graph_.tell_done(step);
    }
  }

  void tell_subsets(Step& step, std::size_t index) const {
    const PathMoment& now = moments_[index];
    const EdgeId edge = path_.order[now.position];
    step.emphasis.set(between(now.range.first, now.range.last), Level::normal);
    step.emphasis.set(things_of(model_.graph().members(edge)), Level::strong);
    step.emphasis[edge] = Level::strong;
    if (now.line == 5) {
      return graph_.tell_arcs(step, edge, edges_before(index), edges_after(index),
                              "Every position in that range lies under all of its bars.",
                              "The range is only its own position.");
    }
    step.tell(say("Take the bars over {}.", model_(edge)),
              say("The latest of their starts is {}, and the earliest of their ends is {}.",
                  std::size_t{now.range.first + 1}, std::size_t{now.range.last + 1}));
  }

  void tell_separator(Step& step, const PathMoment& now) const {
    const EdgeId before = path_.order[now.position - 1];
    const EdgeId after = path_.order[now.position];
    const Things separator = things_of(intersection(model_.graph(), before, after));
    step.emphasis.set(separator, Level::strong);
    step.emphasis.set(between(now.range.first, now.range.last), Level::normal);
    step.values.push_back(say("S = {}", model_.set(separator)));
    if (now.line == 4) {
      return step.tell(say("Between {} and {} lies the separator {}.", model_(before),
                           model_(after), model_.set(separator)),
                       say("All of its bars cover the positions {} to {}.",
                           std::size_t{now.range.first + 1}, std::size_t{now.range.last + 1}));
    }
    const Things left = between(now.from, now.position - 1);
    const Things right = between(now.position, now.range.last);
    step.emphasis.set(left, Level::strong);
    step.emphasis.set(right, Level::second);
    if (as_printed_) {
      step.tell(say("Join {} leftwards, and {} rightwards.", model_(after), model_(before)),
                "As printed, the rule adds only edges that end right beside the separator.");
    } else {
      step.tell(say("Join {} to {}.", model_.prose(left), model_.prose(right)),
                now.from > now.range.first
                    ? "The range goes further left, but an equal separator has already joined "
                      "those hyperedges."
                    : "Each pair across the separator shares exactly its vertices.");
    }
  }

  std::vector<Table> tables(const Emphasis& emphasis, bool with_bars) const {
    Table order{{"position", "E"}, {}};
    for (std::size_t at = 0; at < path_.order.size(); ++at) {
      order.columns.push_back(
          {{at + 1, model_.mention(path_.order[at])}, is_lit(emphasis.edges[path_.order[at]])});
    }
    Table bars{{"v", "first", "last"}, {}};
    const auto stretch = stretches(model_.graph(), path_);
    for (const VertexId vertex : analysed_part(model_.graph()).vertices) {
      if (!with_bars) break;
      bars.columns.push_back({{model_.mention(vertex), std::size_t{stretch[vertex].first + 1},
                               std::size_t{stretch[vertex].last + 1}},
                              is_lit(emphasis.vertices[vertex])});
    }
    std::vector<Table> both(2);
    both[0] = std::move(order);
    both[1] = std::move(bars);
    return both;
  }

  Kind kind_;
  bool as_printed_;
  bool may_fold_;
  JoinPath path_;
  std::vector<EdgePair> missed_;
  PerRoom<PathPicture> picture_;
};

std::vector<CodeLine> code_with(std::string_view loop, std::string_view range,
                                std::string_view edges) {
  return {{0, 0, 0, "given: an interval hypergraph"},
          {1, 1, 0, "find a join path"},
          {2, 2, 0, "note each vertex’s first and last holder"},
          {3, 3, 0, loop},
          {4, 4, 1, range},
          {5, 5, 1, edges}};
}

template <Kind kind>
std::unique_ptr<Run> run(const RunInput& input) {
  if (!input.model.is(Class::interval)) return stuck_path_run(input.model);
  return std::make_unique<IntervalRun>(input, kind);
}

constexpr View::Switch rule_switch{
    "Rule",
    {"Corrected", "As printed"},
    {"Joins all pairs across each separator", "The paper’s rule (ii), which misses edges"}};

}  // namespace

Lesson interval_subsets_lesson() {
  return {
      .id = "interval-subsets",
      .title = "Interval subset graph",
      .introduction = "Supersets are a range of the join path",
      .bound = "O(N + |G|)",
      .needs = Class::interval,
      .example = "runs",
      .code = code_with("for each hyperedge E", "range ← where all its bars overlap",
                        "add an arc from E to each other there"),
      .views = {{"path", "Join path and subset graph", "Bars: vertices · Arcs point to supersets"}},
      .run = run<Kind::subsets>,
      .runs_until_stuck = true,
      .stuck_in = {.if_acyclic = "interval-subsets"}};
}

Lesson interval_union_join_lesson() {
  return {
      .id = "interval-union-join",
      .title = "Interval union join graph",
      .introduction = "Join the hyperedges on the two sides of each separator",
      .bound = "O(N + |G|)",
      .needs = Class::interval,
      .example = "middle",
      .code = code_with("for each separator S on the path", "range ← where all its bars overlap",
                        "join its left part to its right part"),
      .views = {{"path", "Join path and union join graph", "Bars: vertices · Arcs: edges",
                 View::Control::none, &rule_switch}},
      .run = run<Kind::undirected>,
      .runs_until_stuck = true,
      .stuck_in = {.if_acyclic = "interval-union-join"},
      .builds_arcs = false};
}

}  // namespace joinlab::ui
