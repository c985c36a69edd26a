// Maximum cardinality search: each hyperedge is chosen, and then reaches its new vertices.
#include "joinlab/alpha/join_tree.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {
namespace {

struct SearchMoment {
  int line;
  /// How many hyperedges are chosen by now.
  std::size_t chosen;
};

class SearchRun final : public Run {
 public:
  explicit SearchRun(const RunInput& input)
      : model_(input.model),
        forest_{IdMap<EdgeId, EdgeId>(model_.graph().edge_count(), none<EdgeId>), {}},
        reached_at_(model_.graph().vertex_count(), none<std::uint32_t>) {
    SearchTrace trace;
    std::vector<EdgeId> start;
    for (const Move& move : input.script) start.push_back(move.first.edge());
    join_tree_from(model_.graph(), start, &trace);
    for (const auto& event : trace) {
      match(
          event,
          [&](search_event::Chosen step) {
            forest_.order.push_back(step.edge);
            forest_.parent[step.edge] = step.parent;
            moments_.push_back({2, forest_.order.size()});
          },
          [&](search_event::Reached step) {
            reached_at_[step.vertex] = forest_.order.size();
            if (moments_.back().line == 2) moments_.push_back({3, forest_.order.size()});
          },
          [&](search_event::Broken step) { broken_ = step; });
    }
    moments_.push_back({broken_ ? 6 : 5, forest_.order.size()});
    separators_ = separators_of(model_.graph(), forest_);
  }

  std::size_t step_count() const override { return moments_.size(); }
  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_, [](const SearchMoment& moment) { return moment.line == 2; });
  }

  Step step(std::size_t index) const override {
    const SearchMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = emphasis_at(now);
    tell(step, now);
    Table table{{"E", "reached"}, {}};
    const std::vector<EdgeId> done(forest_.order.begin(),
                                   forest_.order.begin() + static_cast<std::ptrdiff_t>(now.chosen));
    IdMap<EdgeId, bool> is_done(forest_.parent.size());
    for (const EdgeId edge : done) is_done[edge] = now.line != 2 || edge != done.back();
    for (const EdgeId edge : analysed_part(model_.graph()).edges) {
      const Rich count = is_done[edge] ? Rich("–") : Rich(reached_in(edge, now).size());
      table.columns.push_back(
          {{model_.mention(edge), count}, step.emphasis.edges[edge] == Level::strong});
    }
    std::size_t counted_up = 0;
    for (const VertexId vertex : reached_at_.ids()) {
      if (reached_at_[vertex] + (now.line == 2 ? 1 : 0) <= now.chosen)
        counted_up += model_.graph().holders(vertex).size();
    }
    step.work = {{work_of("Hyperedges chosen", now.chosen, "m", forest_.order.size()),
                  work_of("Holders visited", counted_up, "N", model_.graph().size())},
                 "Each vertex is reached once, and then raises the count of each of its holders."};
    step.value_rows = 0;
    step.tables = {std::move(table)};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const SearchMoment& now = moments_[index];
    if (now.line >= 5) {
      return verdict_question(
          "Does each parent hold all that its child shares with earlier hyperedges?",
          {"Yes: a join tree", "No: cyclic"}, broken_ ? 1 : 0, step(index).reason);
    }
    if (now.line != 2 || now.chosen == forest_.order.size()) return std::nullopt;
    Question question{Question::Form::one, "Which hyperedge may the search take next?"};
    question.candidates.assign(forest_.order.begin() + static_cast<std::ptrdiff_t>(now.chosen) - 1,
                               forest_.order.end());
    question.unplaced = question.candidates;
    const std::size_t most = vertices_of(now).size();
    for (const Thing edge : question.candidates) {
      if (reached_in(edge.edge(), now).size() == most) question.right.push_back(edge);
    }
    question.explain = [this, now, most](Thing edge) {
      return say("{} has {} and another has {}, so the search could miss a join tree that exists.",
                 model_(edge),
                 counted(reached_in(edge.edge(), now).size(), "reached vertex", "reached vertices"),
                 most);
    };
    question.follow = [this, now](Thing edge) {
      Script script;
      for (std::size_t at = 0; at + 1 < now.chosen; ++at)
        script.emplace_back(forest_.order[at], Thing());
      script.emplace_back(edge, Thing());
      return script;
    };
    return question;
  }

  Structure built(std::size_t index) const override {
    JoinForest part = forest_;
    part.order.resize(moments_[index].chosen);
    return structure_of(model_, part.order, part.edges());
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const SearchMoment& now = moments_[index];
    const Emphasis emphasis = emphasis_at(now);
    IdMap<EdgeId, TreeMark> marks(forest_.parent.size(), {.node = Level::gone, .hides_edge = true});
    for (std::size_t at = 0; at < now.chosen; ++at) {
      const EdgeId edge = forest_.order[at];
      const bool is_new = (now.line == 2 && at + 1 == now.chosen) ||
                          (now.line == 6 && broken_ && edge == broken_->edge);
      marks[edge] = {emphasis.edges[edge], is_new ? emphasis.edges[edge] : Level::normal, true,
                     std::to_string(at + 1)};
    }
    const auto make = [&] { return TreePicture(model_, separators_, {forest_}); };
    return tree_.get(make).draw(forest_, marks, room);
  }

 private:
  bool is_reached(VertexId vertex, const SearchMoment& now) const {
    return reached_at_[vertex] < now.chosen + (now.line == 2 ? 0 : 1);
  }

  Things reached_in(EdgeId edge, const SearchMoment& now) const {
    Things reached = things_of(model_.graph().members(edge));
    std::erase_if(reached, [&](Thing thing) { return !is_reached(thing.vertex(), now); });
    return reached;
  }

  /// For line 2 the vertices that were reached before, and for line 3 the new ones.
  Things vertices_of(const SearchMoment& now) const {
    Things found = reached_in(forest_.order[now.chosen - 1], now);
    if (now.line == 3)
      std::erase_if(found, [&](Thing thing) { return reached_at_[thing.vertex()] < now.chosen; });
    return found;
  }

  Emphasis emphasis_at(const SearchMoment& now) const {
    Emphasis emphasis(model_.graph(), now.line == 0 ? Level::normal : Level::quiet);
    for (const VertexId vertex : reached_at_.ids()) {
      if (is_reached(vertex, now)) emphasis[vertex] = Level::normal;
    }
    for (std::size_t at = 0; at < now.chosen; ++at) emphasis[forest_.order[at]] = Level::normal;
    if (now.line == 2 || now.line == 3) {
      const EdgeId edge = forest_.order[now.chosen - 1];
      emphasis.set(vertices_of(now), Level::strong);
      emphasis[edge] = Level::strong;
      if (now.line == 2 && !forest_.is_root(edge)) emphasis[forest_.parent[edge]] = Level::second;
    } else if (now.line == 6 && broken_) {
      emphasis.set({broken_->vertex, broken_->edge, first_holder(broken_->vertex)}, Level::alarm);
      emphasis[broken_->parent] = Level::second;
    }
    return emphasis;
  }

  EdgeId first_holder(VertexId vertex) const { return forest_.order[reached_at_[vertex] - 1]; }

  void tell(Step& step, const SearchMoment& now) const {
    if (now.line == 0) {
      return step.tell("Grow a join tree in linear time.",
                       "A vertex is reached once a hyperedge with it is taken. Always take the "
                       "waiting hyperedge with the most reached vertices.");
    }
    if (now.line == 5) {
      return step.tell("The check passes: each component has its join tree.",
                       "Each parent holds all that its child shares with earlier hyperedges, so "
                       "the hypergraph is α-acyclic.");
    }
    if (now.line == 6 && broken_) {
      step.lacks = Class::alpha;
      return step.tell("The check fails: the hypergraph is not α-acyclic, so no join tree exists.",
                       say("{} shares {} with {}, but its parent {} lacks it, and no other tree "
                           "would do better.",
                           model_(broken_->edge), model_(broken_->vertex),
                           model_(first_holder(broken_->vertex)), model_(broken_->parent)));
    }
    const EdgeId edge = forest_.order[now.chosen - 1];
    const Things vertices = vertices_of(now);
    if (now.line == 3) {
      step.tell(say("{} reaches {}.", model_(edge), model_.prose(vertices)),
                "From now on, that counts for any waiting hyperedge that holds the same.");
    } else if (forest_.is_root(edge)) {
      step.tell(say("Take {} as a root.", model_(edge)),
                "No waiting hyperedge holds a reached vertex, so any will do.");
    } else {
      step.tell(say("Take {}, and hang it under {}.", model_(edge), model_(forest_.parent[edge])),
                say("None that waits has more than its {}, and its parent is the hyperedge that "
                    "reached the latest one.",
                    counted(vertices.size(), "reached vertex", "reached vertices")));
    }
  }

  const Model& model_;
  JoinForest forest_;
  Hypergraph separators_;
  /// The number, from 1, of the hyperedge that reached it.
  IdMap<VertexId, std::size_t> reached_at_;
  std::optional<search_event::Broken> broken_;
  std::vector<SearchMoment> moments_{{0, 0}};
  Lazy<TreePicture> tree_;
};

}  // namespace

Lesson join_tree_lesson() {
  return {.id = "join-tree",
          .title = "Search · Grow a join tree",
          .introduction = "Maximum cardinality search, in linear time",
          .bound = "O(N)",
          .example = "deep",
          .code = {{0, 0, 0, "given: any hypergraph"},
                   {1, 1, 0, "while a hyperedge waits"},
                   {2, 2, 1, "take one with most reached vertices"},
                   {3, 3, 1, "reach the rest of its vertices"},
                   {4, 4, 0, "check that no parent lacks a vertex"},
                   {5, 5, 1, "none does: a join tree"},
                   {6, 6, 1, "else: cyclic"}},
          .views = {{"tree", "Join tree", "The numbers give the order of the search"}},
          .run = run_of<SearchRun>};
}

}  // namespace joinlab::ui
