// The atoms of the 2-section: a minimal triangulation, a step for each of its separators, and then
// Algorithm 2 on the atoms, with a step for each separator that gives an edge.
#include "joinlab/alpha/union_join.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "lessons/graphs/parts.hpp"

namespace joinlab::ui {
namespace {

struct AtomMoment {
  enum Line : std::uint8_t {
    frame = 0,
    triangulating = 1,
    passing = 3,
    splitting = 4,
    joining = 5
  };

  Line line;
  /// Those that have fallen off after this step.
  std::size_t atoms = 0;
  /// Of the atom graph, after this step.
  std::size_t edges = 0;
  std::vector<VertexId> separator;
  /// On the side that is looked at.
  VertexId vertex = none<VertexId>;
  /// Two of the separator that are not adjacent.
  VertexPair apart;
};

class AtomsRun final : public Run {
 public:
  explicit AtomsRun(const RunInput& input)
      : model_(input.model),
        graph_(lesson_graph(model_)),
        atoms_(model_, atoms(graph_, &trace_), atom_stem),
        result_(atoms_.model(), GrowingGraph::Kind::undirected),
        moments_{{AtomMoment::frame}, {AtomMoment::triangulating}} {
    add_splits();
    add_joins();
    moments_.push_back({AtomMoment::frame, atoms_.count(), result_.edges().size()});
  }

  std::size_t step_count() const override { return moments_.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_,
                         [](const AtomMoment& now) { return now.line == AtomMoment::splitting; });
  }

  Step step(std::size_t index) const override {
    const AtomMoment& now = moments_[index];
    Step step{.line = now.line};
    const bool is_joining = is_past_splits(index);
    step.emphasis = is_joining ? Emphasis(model_.graph(), Level::normal) : remains_before(index);
    step.subject = is_joining ? "graph" : hypergraph_view.id;
    step.idle = {is_joining ? hypergraph_view.id : "graph"};
    for (const auto& [first, second] : fills_) {
      if (index > 0 && !is_joining && step.emphasis[first] != Level::gone &&
          step.emphasis[second] != Level::gone)
        step.chords.push_back({first, second, index == 1 ? Level::second : Level::quiet, true});
    }
    if (now.line == AtomMoment::passing) {
      tell_passing(step, now);
    } else if (now.line == AtomMoment::splitting) {
      tell_splitting(step, now);
    } else if (now.line == AtomMoment::joining) {
      tell_joining(step, index);
    } else {
      tell_frame(step, index);
    }
    step.values = {say("atoms = {}", now.atoms)};
    if (is_joining) step.values.push_back(say("edges = {}", now.edges));
    if (now.line >= AtomMoment::passing) step.values.push_back(say("S = {}", separator_of(now)));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const AtomMoment& now = moments_[index];
    const bool splits = now.line == AtomMoment::splitting;
    if ((!splits && now.line != AtomMoment::passing) || now.separator.empty()) return std::nullopt;
    Question question =
        now.separator.size() == 1
            ? side_question(index)
            : verdict_question(
                  say("{} separates the graph. Can the graph be cut there?", separator_of(now)),
                  {"Yes: it is a clique", "No: it is not"}, splits ? 0 : 1,
                  splits ? Rich("Every two of them are adjacent in the graph itself.")
                         : why_no_clique(now),
                  things_of(now.separator));
    question.values = {say("atoms = {}", moments_[index - 1].atoms),
                       say("S = {}", separator_of(now))};
    return question;
  }

  Structure built(std::size_t index) const override {
    return atoms_.structure(moments_[index].atoms, {result_.edges().data(), moments_[index].edges});
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    const AtomMoment& now = moments_[index];
    if (view == 1 && !is_past_splits(index)) return waiting_scene("It comes in line 5");
    Emphasis lit(atoms_.model().graph(), Level::normal);
    if (now.line == AtomMoment::splitting) lit[id_at<EdgeId>(now.atoms - 1)] = Level::strong;
    const std::size_t fresh = index == 0 ? 0 : moments_[index - 1].edges;
    for (std::size_t at = fresh; at < now.edges; ++at)
      lit.set({result_.edges()[at].first, result_.edges()[at].second}, Level::strong);
    if (view == 1) {
      result_.follow(atoms_.tree(), room);
      return atoms_.as_nodes(result_.draw(lit, fresh, now.edges, room));
    }
    IdMap<EdgeId, TreeMark> marks;
    for (const EdgeId atom : atoms_.model().graph().edges())
      marks.add({.node = lit[atom],
                 .shows_separator = true,
                 .hides_edge = raw(atoms_.forest().parent[atom]) >= now.atoms});
    return atoms_.draw_tree(marks, now.atoms, room);
  }

  const NamedHypergraph* parts() const override { return &atoms_.model().named(); }

 private:
  bool is_past_splits(std::size_t index) const {
    return index > 0 && moments_[index - 1].atoms == atoms_.count();
  }
  Rich separator_of(const AtomMoment& now) const {
    return model_.set(things_of(now.separator)).in_bold();
  }

  void add_splits() {
    IdMap<VertexId, std::vector<VertexId>> earlier(graph_.size());
    IdMap<VertexId, bool> is_visited(graph_.size());
    const auto add = [&](AtomMoment::Line line, std::size_t atoms, VertexId vertex,
                         VertexPair apart) {
      std::sort(earlier[vertex].begin(), earlier[vertex].end());
      moments_.push_back({line, atoms, 0, earlier[vertex], vertex, apart});
    };
    for (const auto& event : trace_) {
      match(
          event,
          [&](atom_event::Visited step) {
            is_visited[step.vertex] = true;
            for (const VertexId next : graph_[step.vertex]) {
              if (!is_visited[next]) earlier[next].push_back(step.vertex);
            }
          },
          [&](atom_event::Filled step) {
            fills_.emplace_back(step.vertex, step.other);
            earlier[step.other].push_back(step.vertex);
          },
          [&](atom_event::Passed step) {
            add(AtomMoment::passing, moments_.back().atoms, step.vertex,
                std::minmax(step.first, step.second));
          },
          [&](atom_event::Split step) {
            add(AtomMoment::splitting, raw(step.atom) + 1, step.vertex, {});
          });
    }
    if (fills_.size() > TooManyEdges::most) throw TooManyEdges{fills_.size()};
  }

  void add_joins() {
    const Rehung tree = rehang(atoms_.model().graph(), atoms_.forest());
    UnionJoinTrace trace;
    result_.take_edges([&](PairSink& sink, bool traced) {
      alpha_union_join(tree, any_subsets, sink, traced ? &trace : nullptr);
    });
    std::optional<EdgeId> untold;
    for (const auto& event : trace) {
      if (const auto* visited = std::get_if<union_join_event::Visited>(&event))
        untold = visited->separator;
      const auto* joined = std::get_if<union_join_event::Joined>(&event);
      if (joined == nullptr || joined->repeated) continue;
      if (const auto below = std::exchange(untold, {})) {
        const auto shared = tree.separators.members(*below);
        moments_.push_back({AtomMoment::joining,
                            atoms_.count(),
                            moments_.back().edges,
                            {shared.begin(), shared.end()}});
      }
      ++moments_.back().edges;
    }
  }

  /// What only this atom has of the graph that is left.
  Things side_of(EdgeId atom) const {
    const EdgeId parent = atoms_.forest().parent[atom];
    Things side = atoms_.members(atom);
    std::erase_if(side, [&](Thing vertex) {
      return parent != none<EdgeId> && atoms_.model().graph().holds(parent, vertex.vertex());
    });
    return side;
  }

  Emphasis remains_before(std::size_t index) const {
    Emphasis emphasis(model_.graph(), Level::normal);
    for (const EdgeId atom : IdRange<EdgeId>(index == 0 ? 0 : moments_[index - 1].atoms))
      emphasis.set(side_of(atom), Level::gone);
    fade_spent_edges(model_.graph(), emphasis);
    return emphasis;
  }

  Question side_question(std::size_t index) const {
    const AtomMoment& now = moments_[index];
    const VertexId cut = now.separator.front();
    const Emphasis remains = remains_before(index);
    Question question{Question::Form::all,
                      say("Cut the graph at {}. Which other vertices fall off with {}?",
                          model_(cut), model_(now.vertex)),
                      {cut, now.vertex}};
    for (const VertexId vertex : graph_.ids()) {
      if (remains[vertex] != Level::gone && !has(question.about, vertex))
        question.candidates.emplace_back(vertex);
    }
    question.right = side_of(id_at<EdgeId>(now.atoms - 1));
    std::erase(question.right, Thing(now.vertex));
    question.explain = [this, &now, cut, right = question.right](Thing vertex) {
      return say(has(right, vertex) ? "A path leads from {} to {} that avoids {}."
                                    : "No path leads from {} to {} without {}.",
                 model_(now.vertex), model_(vertex), model_(cut));
    };
    return question;
  }

  Rich why_no_clique(const AtomMoment& now) const {
    return say("{} and {} are not adjacent in the graph itself.", model_(now.apart.first),
               model_(now.apart.second));
  }

  void tell_passing(Step& step, const AtomMoment& now) const {
    step.emphasis.set(things_of(now.separator), Level::strong);
    light_pair(model_, step, now.apart, Level::alarm);
    step.tell(say("{} separates, but is no clique.", separator_of(now)),
              say("{} So the graph is not cut there.", why_no_clique(now)));
  }

  void tell_splitting(Step& step, const AtomMoment& now) const {
    constexpr std::size_t most_lit = 8;
    const auto atom = id_at<EdgeId>(now.atoms - 1);
    const Things side = side_of(atom);
    const Rich named = say("{} = {}", atoms_.name(atom), model_.set(atoms_.members(atom)));
    step.emphasis.set(side, Level::second);
    step.emphasis.set(things_of(now.separator), Level::strong);
    for (std::size_t first = 0; now.separator.size() <= most_lit && first < now.separator.size();
         ++first) {
      for (std::size_t second = 0; second < first; ++second)
        light_pair(model_, step, {now.separator[first], now.separator[second]}, Level::strong);
    }
    if (now.separator.empty())
      return step.tell(say("What is left of this component is the atom {}.", named),
                       side.size() == 1 ? "A vertex with no neighbour is an atom of its own."
                                        : "No clique separates it.");
    step.tell(say("Cut at the clique {}: the atom {} comes off.", separator_of(now), named),
              say(side.size() == 1 ? "{} leaves the graph, and the clique stays in both pieces."
                                   : "{} leave the graph, and the clique stays in both pieces.",
                  model_.prose(side)));
  }

  void tell_joining(Step& step, std::size_t index) const {
    const AtomMoment& now = moments_[index];
    const std::size_t fresh = moments_[index - 1].edges;
    step.emphasis.set(things_of(now.separator), Level::strong);
    const auto [first, second] = result_.edges()[fresh];
    step.tell(now.edges == fresh + 1
                  ? say("Across {}, join {} and {}.", separator_of(now), atoms_.name(first),
                        atoms_.name(second))
                  : say("Across {}, add {} edges.", separator_of(now), now.edges - fresh),
              "Algorithm 2 joins the atoms on its two sides that hold all of it.");
  }

  void tell_frame(Step& step, std::size_t index) const {
    if (index == 0)
      return step.tell("Cut the graph at each minimal separator that is a clique.",
                       model_.is_graph() ? "The pieces that cannot be cut further are its atoms, "
                                           "and they always have a join tree."
                                         : "Two vertices are adjacent if they share a hyperedge. "
                                           "The pieces that cannot be cut further are the atoms.");
    if (index == 1)
      return step.tell(fills_.empty() ? Rich("The graph is chordal, so nothing is filled in.")
                                      : say("Fill in {}, just enough to make it chordal.",
                                            counted(fills_.size(), "edge")),
                       "A chordal graph has few minimal separators, and the cliques that cut our "
                       "graph are among them.");
    step.tell(say("Done: the atom graph has {} and {}.", counted(atoms_.count(), "atom"),
                  counted(result_.edges().size(), "edge")),
              atoms_.count() == 1
                  ? "No clique separates this graph, so it is its own atom."
                  : "It is their union join graph: each edge lies in some join tree of the atoms.");
  }

  const Model& model_;
  Adjacency graph_;
  AtomTrace trace_;
  Parts atoms_;
  GrowingGraph result_;
  std::vector<VertexPair> fills_;
  std::vector<AtomMoment> moments_;
};

}  // namespace

Lesson atoms_lesson() {
  return {.id = "atoms",
          .title = "Atoms · Cut a graph at its cliques",
          .introduction = "The atom graph of any graph, by Algorithm 2",
          .bound = "O(nm)",
          .example = "atoms",
          .code = {{0, 0, 0, "given: any graph or hypergraph"},
                   {1, 1, 0, "fill in a minimal triangulation"},
                   {2, 2, 0, "for each of its separators S"},
                   {3, 3, 1, "no clique of the graph: skip it"},
                   {4, 4, 1, "else: cut an atom off at S"},
                   {5, 5, 0, "run Algorithm 2 on the atoms"}},
          .views = {{"tree", "Atoms", "Point at an atom to light its vertices", View::Control::none,
                     nullptr, false, true},
                    {"graph", "Atom graph", "Point at an edge to light its ends",
                     View::Control::none, nullptr, true}},
          .run = run_of<AtomsRun>,
          .works_on = Lesson::WorksOn::graph};
}

}  // namespace joinlab::ui
