// The subset graph of any family: for each hyperedge, its candidates shrink vertex by vertex.
#include "joinlab/subsets/general_subsets.hpp"
#include "lessons/growing_run.hpp"
#include "lessons/pictures/matrix_picture.hpp"

namespace joinlab::ui {
namespace {

struct SubsetsMoment {
  int line;
  EdgeId edge = none<EdgeId>;
  VertexId vertex = none<VertexId>;
  std::vector<EdgeId> dropped;
};

class SubsetsRun final : public GrowingRun<SubsetsMoment> {
 public:
  explicit SubsetsRun(const RunInput& input)
      : GrowingRun(input.model, GrowingGraph::Kind::subsets, 0), may_fold_(input.may_fold) {
    std::vector<VertexId> start;
    for (const Move& move : input.script) start.push_back(move.first.vertex());
    const auto trace = record<SubsetsTrace>([&](PairSink& sink, SubsetsTrace* events) {
      general_subsets_from(model_.graph(), start, sink, events);
    });
    const auto end_hyperedge = [&] {
      if (moments_.back().line > 0) add_step_with_edges({5, moments_.back().edge});
    };
    for (const auto& event : trace) {
      match(
          event,
          [&](subsets_event::Started step) {
            end_hyperedge();
            add_step({2, step.edge, step.vertex});
          },
          [&](subsets_event::Narrowed step) {
            add_step({4, moments_.back().edge, step.vertex});
          },
          [&](subsets_event::Dropped step) { moments_.back().dropped.push_back(step.candidate); },
          [&](subsets_event::Arc /*step*/) { count_edge(); });
    }
    end_hyperedge();
    add_step({0});
  }

  Step step(std::size_t index) const override {
    const SubsetsMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.emphasis = Emphasis(model_.graph(), now.line == 0 ? Level::normal : Level::quiet);
    step.work = {{work_at_most("Rows read", steps_on_line(2, index) + steps_on_line(4, index), "N",
                               model_.graph().size()),
                  edge_work(index)},
                 "A row has m bits, and a machine reads about log N of them at once."};
    if (index == 0) {
      step.tell(
          "Find out which hyperedge lies in which.",
          "A superset of E must hold each vertex of E, so it lies in all of their rows at once.");
    } else if (now.line == 0) {
      graph_.tell_done(step);
    } else {
      tell_loop(step, index);
    }
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const SubsetsMoment& now = moments_[index];
    if (now.line == 4) return dropping_question(index);
    if (now.line != 2 || model_.graph().members(now.edge).size() < 2) return std::nullopt;
    const auto holders = [this](Thing vertex) {
      return model_.graph().holders(vertex.vertex()).size();
    };
    Question question{Question::Form::one,
                      say("From the row of which vertex does {} start?", model_(now.edge)),
                      {now.edge},
                      things_of(model_.graph().members(now.edge))};
    const std::size_t fewest = holders(rarest(model_.graph(), model_.graph().members(now.edge)));
    for (const Thing vertex : question.candidates) {
      if (holders(vertex) == fewest) question.right.push_back(vertex);
    }
    question.explain = [this, holders, fewest](Thing vertex) {
      return say(
          "{} lies in {} hyperedges and another in only {}, so it would leave more to check.",
          model_(vertex), holders(vertex), fewest);
    };
    question.follow = [this, index](Thing vertex) {
      Script script;
      for (std::size_t at = 0; at <= index; ++at) {
        if (moments_[at].line == 2)
          script.emplace_back(at == index ? vertex : moments_[at].vertex, Thing());
      }
      return script;
    };
    return question;
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 1) return draw_graph(index, room);
    const SubsetsMoment& now = moments_[index];
    MatrixMarks marks{analysed_part(model_.graph()), step(index).emphasis};

    if (now.line > 0)
      std::replace(marks.emphasis.edges.begin(), marks.emphasis.edges.end(), Level::quiet,
                   Level::gone);
    for (const EdgeId edge : now.dropped) {
      marks.emphasis[edge] = Level::quiet;
      marks.cells.push_back({now.vertex, edge, Level::alarm});
    }
    return draw_matrix(model_, model_.graph(), marks,
                       matrix_shape(model_, model_.graph(), room, may_fold_));
  }

 private:
  /// Without the hyperedge itself.
  Things candidates_at(std::size_t index) const {
    IdMap<EdgeId, bool> is_out(model_.graph().edge_count());
    is_out[moments_[index].edge] = true;
    for (; moments_[index].line != 2; --index) {
      for (const EdgeId edge : moments_[index].dropped) is_out[edge] = true;
    }
    Things candidates = things_of(model_.graph().holders(moments_[index].vertex));
    std::erase_if(candidates, [&](Thing thing) { return static_cast<bool>(is_out[thing.edge()]); });
    return candidates;
  }

  Question dropping_question(std::size_t index) const {
    const SubsetsMoment& now = moments_[index];
    return {Question::Form::all,
            say("Which candidates for {} stay after the row of {}?", model_(now.edge),
                model_(now.vertex)),
            {now.vertex},
            candidates_at(index - 1),
            candidates_at(index),
            [this, &now](Thing edge) {
              return say(model_.graph().holds(edge.edge(), now.vertex)
                             ? "{} holds {}, so dropping it could lose an arc from {}."
                             : "{} lacks {}, so it cannot hold all of {}.",
                         model_(edge), model_(now.vertex), model_(now.edge));
            }};
  }

  void tell_loop(Step& step, std::size_t index) const {
    const SubsetsMoment& now = moments_[index];
    const Things candidates = candidates_at(index);
    const Rich edge = model_(now.edge);
    step.emphasis.set(things_of(model_.graph().members(now.edge)), Level::normal);
    step.emphasis.set(candidates, Level::second);
    step.emphasis[now.edge] = Level::strong;
    step.values.push_back(say("E = {}", model_.mention(now.edge)));
    step.values.push_back(say("candidates = {}", model_.set(candidates)));
    if (now.line == 5) {
      return graph_.tell_arcs(step, now.edge, edges_before(index), edges_after(index),
                              "What is left has come through the row of every vertex.",
                              "No candidate is left, so no more rows are read.");
    }
    const Rich vertex = model_(now.vertex);
    step.emphasis[now.vertex] = Level::strong;
    if (now.line == 2) {
      step.tell(say("For {}, start from the row of {}.", edge, vertex),
                candidates.empty()
                    ? "That is its rarest vertex, and no other hyperedge holds it."
                    : say("That is its rarest vertex, which leaves the fewest candidates: {}.",
                          model_.prose(candidates)));
    } else if (now.dropped.empty()) {
      step.tell(say("The row of {} drops no candidate.", vertex),
                "Each of them holds that vertex too.");
    } else {
      step.tell(say("The row of {} drops {}.", vertex, model_.prose(things_of(now.dropped))),
                say("Without that vertex, a hyperedge cannot hold all of {}.", edge));
    }
  }
  bool may_fold_;
};

}  // namespace

Lesson subsets_lesson() {
  return {.id = "subsets",
          .title = "Subset graph of any family",
          .introduction = "Intersect rows of the matrix, a word at a time",
          .bound = "O(N² / log N)",
          .example = "nested",
          .code = {{0, 0, 0, "given: any family of sets"},
                   {1, 1, 0, "for each hyperedge E"},
                   {2, 2, 1, "candidates ← holders of its rarest vertex"},
                   {3, 3, 1, "for each other vertex v of E"},
                   {4, 4, 2, "keep the candidates that hold v"},
                   {5, 5, 1, "add an arc from E to each candidate"}},
          .views = {{"matrix", "Incidence matrix", "Faded columns are out of the running"},
                    subset_graph_view},
          .run = run_of<SubsetsRun>};
}

}  // namespace joinlab::ui
