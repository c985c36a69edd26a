// Algorithm 4. With k removals: the input, k steps that prune, the turn, k that build, the result.
// Outside the class, it ends at the turn.
#include "lessons/gamma/bachman_sentences.hpp"
#include "lessons/gamma/sequence_picture.hpp"
#include "lessons/pictures/incidence_picture.hpp"
#include "lessons/pictures/notes.hpp"
#include "lessons/removal_questions.hpp"

namespace joinlab::ui {
namespace {

constexpr View incidence_view{"incidence", "Incidence graph",
                              "A line joins each hyperedge (square) to its vertices (round)"};

bool is_last_pair(const PruningStep& step) {
  return std::holds_alternative<pruning_event::LastPair>(step);
}

class BachmanRun final : public Run {
 public:
  explicit BachmanRun(const RunInput& input)
      : model_(input.model),
        may_fold_(input.may_fold),
        pruning_(prune_from(model_.graph(), pruning_moves(input.script))),
        stages_(model_, pruning_, input.switched),
        sequence_(sequence_of(removals_)),
        length_(sequence_.size() + pruning_.stuck.size()),
        sequence_picture_(model_, sequence_, length_) {}

  std::size_t step_count() const override { return (pruning_.complete() ? 2 : 1) * turn() + 1; }

  std::vector<std::size_t> key_steps() const override {
    std::vector<std::size_t> keys{turn()};
    for (std::size_t at = 0; at < events_.size(); ++at) {
      if (events_[at].grown_from != none<BachmanNode>) keys.push_back(turn() + 1 + at);
    }
    return keys;
  }

  Step step(std::size_t index) const override {
    Step step;
    step.emphasis = emphasis_at(index);
    step.shows_remainder = index > 0 && index + 1 < step_count();
    const bool is_pruning = index <= turn() && (index > 0 || !pruning_.complete());
    step.subject = is_pruning ? incidence_view.id : diagram_view.id;
    step.idle = {is_pruning ? diagram_view.id : incidence_view.id, hypergraph_view.id};
    if (index <= turn() && pruning_.complete()) step.titles[2] = goal_title;
    const BachmanStage stage = stage_at(index);
    if (const PruningStep* removal = removal_at(index)) {
      step.line = 1;
      tell_pruning(step, model_, *removal, length_ + 1 - pruned_at(index));
    } else if (const Placed* event = event_at(index)) {
      tell_placing(step, model_, stages_, stage, *event);
    } else {
      tell_frame(step, index, stage.diagram);
    }
    step.work = {
        {work_of("Elements pruned", pruned_at(index), "n + m", length_),
         work_of("Elements placed", placed_at(index), "n + m", length_)},
        "There are n vertices and m hyperedges. Each adds at most one node and one arrow."};
    step.value_rows = 0;
    step.folded_tables = "φ and ψ";
    IdMap<BachmanNode, std::string> names;
    for (const BachmanNode node : stage.nodes.ids())
      names.add(model_.set(stages_.set_of(stage, node), 24).plain());
    step.tables.push_back(
        map_table("v", "ψ(v)", stage.diagram.node_of_vertex, names, step.emphasis));
    step.tables.push_back(map_table("E", "φ(E)", stage.diagram.node_of_edge, names, step.emphasis));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    if (removal_at(index) != nullptr && index < removals_.size())
      return pruning_question(model_, {removals_.data(), index - 1});
    const Placed* event = event_at(index);
    if (event == nullptr || is_last_pair(event->step)) return std::nullopt;
    return case_question(model_, removals_, 2 * turn() - index - 1,
                         event->grown_from != none<BachmanNode>);
  }

  Structure built(std::size_t index) const override {
    const BachmanDiagram diagram = stage_at(index).diagram;
    Structure graph = diagram_structure(model_, full_labels(diagram), diagram.arcs);
    if (pruning_.complete()) graph.sequence = sequence_;
    graph.placed = placed_at(index);
    return graph;
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    // A pruning that gets stuck never turns.
    if (view == 1)
      return sequence_picture_.draw({index, pruning_.complete() ? turn() : step_count()}, room);
    if (view == 2) return draw_diagram(index, room);
    return incidence_.get(room, [&] { return IncidencePicture(model_, room, may_fold_); })
        .draw(emphasis_at(index));
  }

  Fit fit(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0) return IncidencePicture::fit(model_, room);
    return view == 2 && pruning_.complete() ? stages_.fit(room) : Run::fit(view, index, room);
  }

 private:
  std::size_t turn() const { return removals_.size() + 1; }

  const PruningStep* removal_at(std::size_t index) const {
    return index > 0 && index < turn() ? &removals_[index - 1] : nullptr;
  }
  const Placed* event_at(std::size_t index) const {
    return index > turn() && index < 2 * turn() ? &events_[index - turn() - 1] : nullptr;
  }
  std::size_t events_at(std::size_t index) const {
    return index <= turn() ? 0 : std::min(index - turn(), events_.size());
  }
  BachmanStage stage_at(std::size_t index) const { return stages_.stage(events_at(index)); }

  /// The elements of the first `count` removals.
  std::size_t pruned_at(std::size_t count) const {
    return pruning_order({removals_.data(), std::min(count, removals_.size())}).size();
  }
  std::size_t placed_at(std::size_t index) const {
    return sequence_.size() - pruned_at(removals_.size() - events_at(index));
  }

  Emphasis emphasis_at(std::size_t index) const {
    Emphasis emphasis(model_.graph(), Level::normal);
    // Steps at the same distance from the turn show the same graph.
    const std::size_t mirrored = index <= turn() ? index : 2 * turn() - index;
    for (std::size_t at = 0; at < std::min(mirrored, removals_.size()); ++at) {
      const auto [element, partner] = parties_of(removals_[at]);
      const bool is_current = at + 1 == mirrored;
      const Level level = is_current ? Level::strong : Level::gone;
      emphasis[element] = level;
      if (is_current) emphasis[partner] = Level::second;
      if (is_last_pair(removals_[at])) emphasis[partner] = level;
    }
    if (index == turn()) emphasis.set(pruning_.stuck, Level::alarm);
    return emphasis;
  }

  void tell_frame(Step& step, std::size_t index, const BachmanDiagram& diagram) const {
    if (index == 0) {
      step.tell(nodes_definition, say("{} To build it fast, first take the incidence graph apart, "
                                      "which links each hyperedge to its vertices.",
                                      arrows_definition));
    } else if (!pruning_.complete()) {
      step.line = 1;
      step.lacks = Class::gamma;
      step.tell("Stuck: the hypergraph is not γ-acyclic.",
                say("Of {} and their vertices, each has two or more neighbours left, and no two "
                    "have the same ones. So nothing more can go.",
                    model_.prose(things_of(pruning_.stuck.edges))));
    } else if (index == turn()) {
      step.line = 2;
      step.tell(say("All is pruned, which works exactly for γ-acyclic hypergraphs. Now put it "
                    "back, from x₁ to {}.",
                    element_name(length_)),
                "After the first two, each element comes back as a pendant or a twin, which adds "
                "at most one node to the diagram.");
    } else {
      step.tell("Done: the Bachman diagram has " + counted(diagram.node_count, "node") + " and " +
                    counted(diagram.arcs.size(), "arrow") + ".",
                "Its nodes are all the hyperedges and their non-empty intersections, though no "
                "intersection was ever computed.");
    }
  }

  template <class Id>
  Table map_table(const char* argument, const char* map, const IdMap<Id, BachmanNode>& nodes,
                  const IdMap<BachmanNode, std::string>& names, const Emphasis& emphasis) const {
    Table table{{argument, map}, {}};
    for (const Id id : nodes.ids()) {
      table.columns.push_back(
          {{model_.mention(id), nodes[id] == none<BachmanNode> ? "·" : names[nodes[id]]},
           is_lit(emphasis[id])});
    }
    return table;
  }

  /// Until the building starts, the finished diagram stands there faintly.
  Scene draw_diagram(std::size_t index, Vec2 room) {
    if (!pruning_.complete()) return waiting_scene("It needs a whole pruning sequence");
    if (index <= turn()) {
      return preview_.get(room, [&] {
        const BachmanStage finished = stages_.stage(events_.size());
        return stages_.draw(finished, IdMap<BachmanNode, Level>(finished.nodes.size(), Level::gone),
                            room);
      });
    }
    const BachmanStage stage = stage_at(index);
    IdMap<BachmanNode, Level> levels(stage.nodes.size(), Level::normal);
    const Placed* event = event_at(index);
    const bool adds_node = event != nullptr && event->grown_from != none<BachmanNode>;
    if (event != nullptr && std::holds_alternative<pruning_event::TwinVertex>(event->step)) {
      const Thing twin = parties_of(event->step).first;
      for (const BachmanNode node : levels.ids()) {
        if (has(stages_.set_of(stage, node), twin)) levels[node] = Level::second;
      }
    }
    if (event != nullptr) levels[event->node] = Level::strong;
    if (adds_node) levels[event->grown_from] = Level::second;
    Scene scene = stages_.draw(stage, levels, room);
    if (adds_node) add_note_beside(scene, set_node(raw(event->node)), "new", palette::accent, room);
    return scene;
  }

  const Model& model_;
  bool may_fold_;
  Pruning pruning_;
  const PruningTrace& removals_ = pruning_.removals;
  BachmanStages stages_;
  const std::vector<Placed>& events_ = stages_.events();
  std::vector<SequenceElement> sequence_;
  /// n + m, without empty hyperedges and vertices in none.
  std::size_t length_;
  SequencePicture sequence_picture_;
  PerRoom<IncidencePicture> incidence_;
  PerRoom<Scene> preview_;
};

}  // namespace

Lesson bachman_lesson() {
  return {.id = "bachman",
          .title = "Algorithm 4 · Bachman diagram",
          .introduction = "Prune pendants and twins, then build it back up",
          .bound = "O(N)",
          .needs = Class::gamma,
          .example = "cases",
          .code = {{0, 0, 0, "given: a γ-acyclic hypergraph"},
                   {1, 1, 0, "find a pruning sequence x₁, x₂, …"},
                   {2, 3, 0, "start with one node for x₁ and x₂"},
                   {4, 4, 0, "for x₃, x₄, … in turn"},
                   {5, 7, 1, "(i) twin vertex: store it with its twin"},
                   {8, 10, 1, "(ii) twin hyperedge: share its node"},
                   {11, 12, 1, "(iii) vertex, pendant of E"},
                   {13, 14, 2, "E lies in no other: its node grows"},
                   {15, 16, 2, "else: a new, larger node for E"},
                   {17, 18, 1, "(iv) hyperedge, pendant of v"},
                   {19, 20, 2, "{v} is a node: share that node"},
                   {21, 22, 2, "else: a new, smaller node {v}"}},
          .views = {incidence_view, sequence_view, diagram_view},
          .run = run_of<BachmanRun>,
          .runs_until_stuck = true,
          .stuck_in = {.if_cyclic = "bachman", .if_acyclic = "bachman"}};
}

}  // namespace joinlab::ui
