// Algorithm 2. Each separator takes a step for each of the lines 4 to 7, and one for each edge.
#include "lessons/alpha/union_join_lesson.hpp"

#include "joinlab/alpha/union_join.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

using union_join_event::Joined;

/// The events of one pass through the loop.
struct Visit {
  EdgeId separator;
  std::vector<EdgeId> supersets;
  std::vector<EdgeId> below;   // 𝔼₁
  std::vector<EdgeId> beyond;  // 𝔼₂
  std::vector<Joined> joins;
};

struct JoinMoment {
  int line;
  /// Null outside the loop.
  const Visit* visit = nullptr;
  const Joined* join = nullptr;
  /// How many edges the graph has after this step.
  std::size_t edges = 0;
};

class UnionJoinRun final : public Run {
 public:
  UnionJoinRun(const Model& model, Rehung tree, const SubsetAlgorithm& subsets)
      : model_(model),
        tree_(std::move(tree)),
        graph_(model, GrowingGraph::Kind::undirected, [&](PairSink& sink, bool traced) {
          alpha_union_join(tree_, subsets, sink, traced ? &trace_ : nullptr);
        }) {
    graph_.order_nodes(tree_.forest.order);
    for (const auto& event : std::exchange(trace_, {})) {
      match(
          event, [&](union_join_event::Visited step) { visits_.push_back({step.separator}); },
          [&](union_join_event::Superset step) {
            visits_.back().supersets.push_back(step.separator);
          },
          [&](union_join_event::Sided step) {
            (step.below ? visits_.back().below : visits_.back().beyond).push_back(step.edge);
          },
          [&](Joined step) { visits_.back().joins.push_back(step); });
    }
    moments_ = {{0}, {1}, {2}, {3}};
    std::size_t edges = 0;
    for (const Visit& visit : visits_) {
      for (int line = 4; line <= 7; ++line) moments_.push_back({line, &visit, nullptr, edges});
      for (const Joined& join : visit.joins) {
        edges += join.repeated ? 0 : 1;
        moments_.push_back({8, &visit, &join, edges});
      }
    }
    moments_.push_back({8, nullptr, nullptr, edges});
  }

  std::size_t step_count() const override { return moments_.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_, [](const JoinMoment& moment) { return moment.line == 4; });
  }

  Step step(std::size_t index) const override {
    const JoinMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = emphasis_at(now);
    step.value_rows = 2;
    if (now.line < 3) step.idle = {union_join_graph_view.id, hypergraph_view.id};
    if (now.line == 3 || now.line == 8) step.subject = union_join_graph_view.id;
    if (now.line >= 3) step.values = {say("edges = {}", now.edges)};
    if (now.visit == nullptr) {
      tell_frame(step, now);
    } else {
      now.join != nullptr ? tell_join(step, now) : tell_visit(step, now);
      step.values.push_back(say("S = {}", set_of(now.visit->separator)));
    }
    if (now.visit != nullptr && now.line >= 7) {
      step.values.push_back(say("𝔼₁ = {}", model_.set(things_of(now.visit->below))));
      step.values.push_back(say("𝔼₂ = {}", model_.set(things_of(now.visit->beyond))));
    }

    if (now.line >= 1) step.tables.push_back(separator_table(now));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const JoinMoment& now = moments_[index];
    if (now.visit == nullptr || now.line < 6) return std::nullopt;
    const Visit& visit = *now.visit;
    if (now.line == 6) return holders_question(visit);
    if (now.line == 7) {
      if (visit.below.size() + visit.beyond.size() == 2) return std::nullopt;
      return side_question(visit);
    }
    const JoinMoment& before = moments_[index - 1];
    if (before.join != nullptr && before.join->below == now.join->below) return std::nullopt;
    Things fresh;
    for (const Joined& join : visit.joins) {
      if (join.below == now.join->below && !join.repeated) fresh.emplace_back(join.beyond);
    }
    const auto separator = tree_.separators.members(visit.separator);
    return joins_question(model_, now.join->below, {separator.begin(), separator.end()}, fresh,
                          {graph_.edges().data(), before.edges});
  }

  Structure built(std::size_t index) const override { return graph_.built(moments_[index].edges); }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    return view == 0 ? draw_tree(moments_[index], room) : draw_graph(moments_[index], room);
  }

  Fit fit(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    // The graph stands as the tree does, and has arcs round it.
    return fit_of(draw_tree(moments_[index], room * 0.95F), room * 0.95F);
  }

 private:
  Things members_of(EdgeId separator) const {
    return things_of(tree_.separators.members(separator));
  }
  Rich set_of(EdgeId separator) const { return model_.set(members_of(separator)); }

  Emphasis emphasis_at(const JoinMoment& now) const {
    Emphasis emphasis(model_.graph(), now.visit != nullptr ? Level::quiet : Level::normal);
    if (now.visit == nullptr) return emphasis;
    const Visit& visit = *now.visit;
    emphasis.set(members_of(visit.separator), Level::strong);
    const bool whole_sides = now.line == 6 || now.line == 7;
    if (now.line >= 6) {
      emphasis.set(things_of(visit.below), whole_sides ? Level::strong : Level::normal);
      emphasis.set(things_of(visit.beyond), now.line == 6   ? Level::strong
                                            : now.line == 7 ? Level::second
                                                            : Level::normal);
    } else {
      emphasis.set({visit.separator, tree_.forest.parent[visit.separator]}, Level::normal);
    }
    if (now.join != nullptr) {
      emphasis[now.join->below] = Level::strong;
      emphasis[now.join->beyond] = Level::second;
    }
    return emphasis;
  }

  static Things both_sides(const Visit& visit) {
    Things all = things_of(visit.below);
    all.insert(all.end(), visit.beyond.begin(), visit.beyond.end());
    return all;
  }

  Question holders_question(const Visit& visit) const {
    return {
        Question::Form::all,
        say("Which hyperedges form 𝔼, the holders of S = {}?", set_of(visit.separator)),
        members_of(visit.separator),
        other_edges(model_.graph()),
        both_sides(visit),
        [this, &visit](Thing edge) {
          const VertexId lacking =
              first_lacking(model_.graph(), tree_.separators.members(visit.separator), edge.edge());
          if (lacking != none<VertexId>)
            return say("{} lacks {}, so none of its edges could replace the cut one.", model_(edge),
                       model_(lacking));
          return say(
              "{} is missing. It holds all of S, and without it its edges across the cut are lost.",
              model_(edge));
        }};
  }

  Question side_question(const Visit& visit) const {
    return {Question::Form::all,
            say("Which of them lie below the cut above {}, in 𝔼₁?", model_(visit.separator)),
            {},
            both_sides(visit),
            things_of(visit.below),
            [this, &visit](Thing edge) {
              return say(has(things_of(visit.below), edge)
                             ? "{} is missing. It lies in the subtree of {}, so an edge from there "
                               "to it would close a cycle."
                             : "{} lies outside the subtree of {}, so it belongs to 𝔼₂.",
                         model_(edge), model_(visit.separator));
            }};
  }

  void tell_frame(Step& step, const JoinMoment& now) const {
    if (now.line == 0) {
      step.tell("Find every edge that lies in some join tree.",
                "Together they form the union join graph, and one join tree is enough to find "
                "them all.");
    } else if (now.line == 1) {
      step.tell("Run Algorithm 1 on a join tree.",
                "Each tree edge now carries its separator: the vertices that its two ends share.");
    } else if (now.line == 2) {
      step.tell("Work out which separators contain which.",
                "This is their subset graph: the table lists, for each separator S, the others "
                "that contain it.");
    } else if (now.line == 3) {
      step.tell("Start the graph with no edges.", "It has one node for each hyperedge.");
    } else {
      graph_.tell_done(step);
    }
  }

  void tell_visit(Step& step, const JoinMoment& now) const {
    const Visit& visit = *now.visit;
    const Rich separator = set_of(visit.separator);
    const std::size_t others = visit.supersets.size() - 1;
    if (now.line == 4) {
      step.tell(say("Take the separator S = {}.", separator),
                say("It lies between {} and {}, and cutting there splits the tree into two sides.",
                    model_(visit.separator), model_(tree_.forest.parent[visit.separator])));
    } else if (now.line == 5) {
      step.tell(others == 0 ? say("No other separator contains {}.", separator)
                            : say(others == 1 ? "{} other separator contains {}."
                                              : "{} other separators contain {}.",
                                  others, separator),
                others == 0
                    ? "So only the two ends of its own edge hold all of S."
                    : "Every hyperedge that holds all of S is an end of one of the lit edges.");
    } else if (now.line == 6) {
      step.tell(say("Collect 𝔼 = {}.", model_.set(both_sides(visit))),
                others == 0 ? "These are the two ends of the edge of S."
                            : "The edge of S gives both of its ends, and the other lit edges give "
                              "their far ends.");
    } else {
      step.tell(
          say("Split them into 𝔼₁ = {} and 𝔼₂ = {}.", model_.set(things_of(visit.below), 26),
              model_.set(things_of(visit.beyond), 26)),
          "𝔼₁ lies below the cut and 𝔼₂ on its other side, so a pair across shares exactly S.");
    }
  }

  void tell_join(Step& step, const JoinMoment& now) const {
    const Joined& join = *now.join;
    const Rich below = model_(join.below);
    const Rich beyond = model_(join.beyond);
    const Rich separator = set_of(now.visit->separator);
    if (join.repeated) {
      step.tell(
          say("The edge between {} and {} is found a second time.", below, beyond),
          say("An equal separator {} gave it before, so the graph stays as it is.", separator));
    } else {
      step.tell(say("Join {} and {}.", below, beyond),
                say(tree_.forest.parent[join.below] == join.beyond
                        ? "They share exactly {}, and this is the tree’s own edge."
                        : "They share exactly {}, so this edge can replace the cut one in a join "
                          "tree.",
                    separator));
    }
  }

  Table separator_table(const JoinMoment& now) const {
    Table table{{"child", "S"}, {}};
    if (now.line >= 2) table.headings.emplace_back("S′ ⊇ S");
    for (const Visit& visit : visits_) {
      Table::Column column{
          {model_.mention(visit.separator), model_.list(members_of(visit.separator), 16)},
          &visit == now.visit || now.line == 2};
      Rich supersets;
      std::size_t left_out = 0;
      for (const EdgeId other : visit.supersets) {
        if (other == visit.separator) continue;
        if (supersets.plain().size() > 10) {
          ++left_out;
        } else {
          supersets += say(supersets.empty() ? "{}" : "; {}", model_.list(members_of(other), 16));
        }
      }
      if (left_out > 0) supersets += say("; +{}", left_out);
      if (now.line >= 2) column.cells.push_back(supersets.empty() ? "–" : supersets);
      table.columns.push_back(std::move(column));
    }
    return table;
  }

  TreePicture& tree_picture() {
    return tree_picture_.get([&] { return TreePicture(model_, tree_.separators, {tree_.forest}); });
  }

  Scene draw_tree(const JoinMoment& now, Vec2 room) {
    const Emphasis emphasis = emphasis_at(now);
    IdMap<EdgeId, TreeMark> marks(emphasis.edges.size());
    for (const EdgeId edge : marks.ids()) {
      marks[edge] = {.node = emphasis.edges[edge], .shows_separator = now.line >= 1};
    }
    if (const Visit* visit = now.visit) {
      if (now.line == 5 || now.line == 6) {
        for (const EdgeId superset : visit->supersets) marks[superset].edge = Level::second;
      }
      marks[visit->separator].edge = Level::strong;
      const auto mark_side = [&](const std::vector<EdgeId>& side, const char* name, Color color) {
        for (const EdgeId edge : side) {
          marks[edge].badge = name;
          marks[edge].badge_color = color;
        }
      };
      if (now.line >= 7) mark_side(visit->below, "𝔼₁", palette::accent);
      if (now.line >= 7) mark_side(visit->beyond, "𝔼₂", palette::second);
    }
    Scene scene = tree_picture().draw(tree_.forest, marks, room);
    for (const Box& box : scene.boxes) {
      if (now.visit != nullptr && box.thing == now.visit->separator) scene.focus.add(box.rect());
    }
    return scene;
  }

  Scene draw_graph(const JoinMoment& now, Vec2 room) {
    std::vector<Level> levels(now.edges, now.visit != nullptr ? Level::quiet : Level::normal);
    const bool repeated = now.join != nullptr && now.join->repeated;
    if (repeated) {
      const EdgePair earlier{now.join->beyond, now.join->below};
      levels.at(std::find(graph_.edges().begin(), graph_.edges().end(), earlier) -
                graph_.edges().begin()) = Level::second;
    } else if (now.join != nullptr) {
      levels.back() = Level::strong;
    }
    graph_.follow(tree_picture(), room);
    Scene scene = graph_.draw(emphasis_at(now).edges, levels, room);
    for (const Box& box : scene.boxes) {
      if (now.visit != nullptr && now.line < 6 && box.thing == now.visit->separator) {
        scene.focus.add(box.rect());
      }
    }
    if (repeated) {
      scene.links.back().dashed = true;
      Box label = note(0, Rich("again").in_bold(), palette::second);
      label.centre = scene.links.back().curve.at(0.5F);
      const auto covers = [&](const Box& box) { return box.rect().overlaps(label.rect()); };
      if (std::none_of(scene.boxes.begin(), scene.boxes.end(), covers))
        scene.boxes.push_back(label);
    }
    return scene;
  }

  const Model& model_;
  Rehung tree_;
  UnionJoinTrace trace_;
  GrowingGraph graph_;
  std::vector<Visit> visits_;
  std::vector<JoinMoment> moments_;
  Lazy<TreePicture> tree_picture_;
};

std::unique_ptr<Run> run(const RunInput& input) {
  return union_join_run(input.model, rehang(input.model.graph(), starting_forest(input)),
                        any_subsets);
}

}  // namespace

std::unique_ptr<Run> union_join_run(const Model& model, Rehung tree,
                                    const SubsetAlgorithm& subsets) {
  return std::make_unique<UnionJoinRun>(model, std::move(tree), subsets);
}

Lesson union_join_lesson() {
  View graph = union_join_graph_view;
  graph.mirrors = true;
  return {.id = "union-join",
          .title = "Algorithm 2 · Union join graph",
          .introduction = "Every edge that lies in some join tree",
          .bound = "line 2 + O(N + |G|)",
          .needs = Class::alpha,
          .example = "deep",
          .code = {{0, 0, 0, "given: an α-acyclic hypergraph"},
                   {1, 1, 0, "find a join tree and run Algorithm 1"},
                   {2, 2, 0, "find the subset graph of the separators"},
                   {3, 3, 0, "G ← the hyperedges, with no edges"},
                   {4, 4, 0, "for each separator S"},
                   {5, 5, 1, "look up the separators S′ ⊇ S"},
                   {6, 6, 1, "𝔼 ← ends of S, far end of each S′"},
                   {7, 7, 1, "split 𝔼 at S into 𝔼₁ and 𝔼₂"},
                   {8, 8, 1, "join all of 𝔼₁ to all of 𝔼₂ in G"}},
          .views = {{"tree", "Join tree", "Click a node to make it the root", View::Control::root},
                    graph},
          .run = run,
          .builds_arcs = false};
}

}  // namespace joinlab::ui
