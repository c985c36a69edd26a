// Algorithm 4. With k removals: the input, k steps that prune, the turn, k that build, the result.
// Outside the class, it ends at the turn.
#include "lessons/lesson.hpp"
#include "lessons/pictures/bachman_picture.hpp"
#include "lessons/pictures/incidence_picture.hpp"
#include "lessons/removal_questions.hpp"

namespace joinlab::ui {
namespace {

using namespace pruning_event;

bool is_last_pair(const PruningStep& step) { return std::holds_alternative<LastPair>(step); }

std::string case_of(const PruningStep& step) {
  return match(
      step, [](TwinVertex /*step*/) { return "twin vertex"; },
      [](TwinEdge /*step*/) { return "twin hyperedge"; },
      [](PendantVertex /*step*/) { return "pendant vertex"; },
      [](PendantEdge /*step*/) { return "pendant hyperedge"; },
      [](LastPair /*step*/) { return "last pair"; });
}

class BachmanRun final : public Run {
 public:
  explicit BachmanRun(const RunInput& input)
      : model_(input.model),
        pruning_(prune_from(model_.graph(), pruning_moves(input.script))),
        full_(input.switched),
        may_fold_(input.may_fold),
        events_(pruning_.complete() ? placings(model_.graph(), pruning_) : std::vector<Placed>()) {}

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
    const BachmanStage stage = stage_at(index);
    if (index <= turn()) step.titles[1] = "Pruning sequence";
    if (index > turn()) step.subject = diagram_view.id;
    if (index > 0) step.idle = {hypergraph_view.id, index > turn() ? "incidence" : diagram_view.id};
    if (const PruningStep* removal = removal_at(index)) {
      tell_removal(step, *removal);
      step.values = {say("removed = {} of {}", index, removals_.size()), case_of(*removal)};
    } else if (const Placed* event = event_at(index)) {
      tell_placing(step, *event);
      step.values = {say("x = {}", model_.mention(parties_of(event->step).first)),
                     case_of(event->step)};
    } else {
      tell_frame(step, index, stage.diagram);
    }
    if (index > turn()) step.values.push_back(say("nodes = {}", stage.diagram.node_count));
    step.tables = {map_table("v", "ψ(v)", stage.diagram.node_of_vertex, step.emphasis.vertices),
                   map_table("E", "φ(E)", stage.diagram.node_of_edge, step.emphasis.edges)};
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
    const auto labels = full_labels(diagram);
    Structure graph;
    for (const BachmanNode node : labels.ids()) {
      std::string name;
      for (const VertexId vertex : labels[node])
        name += (name.empty() ? "" : ", ") + model_.name(vertex);
      graph.nodes.push_back("{" + name + "}");
    }
    for (const auto& [upper, lower] : diagram.arcs) {
      graph.edges.emplace_back(graph.nodes[raw(upper)], graph.nodes[raw(lower)]);
    }
    return graph;
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0) {
      return incidence_.get(room, [&] { return IncidencePicture(model_, room, may_fold_); })
          .draw(emphasis_at(index));
    }
    const auto picture = [&]() -> const BachmanPicture& {
      return diagram_.get(room, [&] { return BachmanPicture(model_, events_, full_, room); });
    };
    // A large one is laid out with the first step, so that no later one has to wait for it.
    if (events_.size() > 200) picture();
    if (index <= turn()) return draw_sequence(index, room);
    const BachmanStage stage = stage_at(index);
    IdMap<BachmanNode, Level> levels(stage.diagram.node_count, Level::normal);
    if (const Placed* event = event_at(index)) {
      levels[event->node] = Level::strong;
      if (event->grown_from != none<BachmanNode>) levels[event->grown_from] = Level::second;
    }
    return picture().draw(stage, levels);
  }

  Fit fit(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0) return IncidencePicture::fit(model_, room);
    if (index > turn()) return BachmanPicture::fit(model_, events_, full_, room);
    const float zoom = room.x / sequence_width();
    return {zoom * legible_zoom, zoom};
  }

 private:
  /// For a number, the longest name and a word.
  float sequence_width() const {
    float widest = 0;
    for (const PruningStep& removal : removals_)
      widest = std::max(widest, vertex_size(model_.label(parties_of(removal).first)).x);
    return widest + 110;
  }

  std::size_t turn() const { return removals_.size() + 1; }

  const PruningStep* removal_at(std::size_t index) const {
    return index > 0 && index < turn() ? &removals_[index - 1] : nullptr;
  }
  const Placed* event_at(std::size_t index) const {
    return index > turn() && index < 2 * turn() ? &events_[index - turn() - 1] : nullptr;
  }
  BachmanStage stage_at(std::size_t index) const {
    const std::size_t count = index <= turn() ? 0 : std::min(index - turn(), events_.size());
    return {model_.graph(), std::span<const Placed>(events_.data(), count)};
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
      step.tell("First take the incidence graph apart.",
                "A pendant has one neighbour, and twins have the same neighbours; a γ-acyclic "
                "hypergraph has one or the other until each component is down to one pair.");
    } else if (!pruning_.complete()) {
      step.line = 1;
      step.lacks = Class::gamma;
      step.tell("Stuck: the hypergraph is not γ-acyclic.",
                say("Of {} and their vertices, each has two or more neighbours left, and no two "
                    "have the same ones. So nothing more can go.",
                    model_.prose(things_of(pruning_.stuck.edges))));
    } else if (index == turn()) {
      step.line = 2;
      step.tell("Now run the sequence the other way.",
                "The diagram grows as each one comes back: φ(E) is the node that equals E, and "
                "ψ(v) the smallest node that holds v.");
    } else {
      step.tell("Done: the Bachman diagram has " + counted(diagram.node_count, "node") + " and " +
                    counted(diagram.arcs.size(), "arc") + ".",
                "Its nodes are the non-empty intersections of hyperedges, and each arc leads from "
                "a set to a maximal one inside it.");
    }
  }

  void tell_removal(Step& step, const PruningStep& removal) const {
    const Rich element = model_(parties_of(removal).first);
    const Rich partner = model_(parties_of(removal).second);
    step.line = 1;
    if (is_last_pair(removal)) {
      step.tell(say("Only {} and {} are left.", element, partner),
                "Their component is pruned, and its diagram will start from this pair.");
      return;
    }
    step.tell(say("Prune {}, a {}.", element, case_of(removal)),
              say(match(
                      removal,
                      [](TwinVertex /*step*/) {
                        return "It lies in the same remaining hyperedges as {}.";
                      },
                      [](TwinEdge /*step*/) { return "It has the same remaining vertices as {}."; },
                      [](PendantVertex /*step*/) {
                        return "Of the remaining hyperedges, only {} holds it.";
                      },
                      [](auto /*step*/) { return "Of its vertices, only {} remains."; }),
                  partner));
  }

  void tell_placing(Step& step, const Placed& event) const {
    const Rich element = model_(parties_of(event.step).first);
    const Rich partner = model_(parties_of(event.step).second);
    const Rich node = say("node {}", node_name(event.node));
    const bool grows = event.grown_from != none<BachmanNode>;
    const Rich old = grows ? say("node {}", node_name(event.grown_from)) : Rich();
    const auto tell = [&](int line, const char* number, Rich reason) {
      step.line = line;
      step.tell(
          grows ? say("Case ({}), {}: {} gets the new {}.", number, case_of(event.step), element,
                      node)
                : say("Case ({}), {}: {} joins {}.", number, case_of(event.step), element, node),
          std::move(reason));
    };
    match(
        event.step,
        [&](LastPair /*step*/) {
          step.line = 3;
          step.tell(say("Start with {}.", node),
                    say("So far {} holds only {}, so φ and ψ both point here.", partner, element));
        },
        [&](TwinVertex /*step*/) {
          tell(7, "i", say("It lies wherever {} lies, so ψ is the same for both.", partner));
        },
        [&](TwinEdge /*step*/) {
          tell(10, "ii", say("So far it equals {}, so φ is the same for both.", partner));
        },
        [&](PendantVertex /*step*/) {
          tell(grows ? 16 : 14, "iii",
               grows ? say("Another hyperedge holds the set of {} too, but only {} grows, so it "
                           "moves to a larger node.",
                           old, partner)
                     : say("Only {} grows, and no other hyperedge holds its whole set, so its node "
                           "can grow with it.",
                           partner));
        },
        [&](PendantEdge /*step*/) {
          tell(grows ? 22 : 20, "iv",
               grows ? say("So far it holds only {}, but {} stands for more, so {} moves to a "
                           "smaller node.",
                           partner, old, partner)
                     : say("So far it holds only {}, and that node stands for just this set.",
                           partner));
        });
  }

  template <class Id>
  Table map_table(const char* argument, const char* map, const IdMap<Id, BachmanNode>& nodes,
                  const IdMap<Id, Level>& levels) const {
    Table table{{argument, map}, {}};
    for (const Id id : nodes.ids()) {
      const Rich value = nodes[id] == none<BachmanNode> ? "·" : node_name(nodes[id]);
      table.columns.push_back({{model_.mention(id), value}, is_lit(levels[id])});
    }
    return table;
  }

  /// The latest removals, one a row.
  Scene draw_sequence(std::size_t index, Vec2 room) const {
    constexpr float row_height = 34;
    const std::size_t rows =
        std::min(removals_.size(), static_cast<std::size_t>(std::max(room.y / row_height, 3.0F)));
    const std::size_t end = std::min(index, removals_.size());
    const std::size_t first = end - std::min(end, rows);
    Scene scene{.reserved = {{}, {room.x, room.y}}};
    if (end == 0) {
      scene.boxes.push_back(note(0, "Nothing is pruned yet"));
      scene.boxes.back().centre = room / 2;
    }
    for (std::size_t at = first; at < end; ++at) {
      const auto [element, partner] = parties_of(removals_[at]);
      const Level level = at + 1 == index ? Level::strong : Level::normal;
      Vec2 pen{0, (static_cast<float>(at - first) + 0.5F) * row_height};
      const auto append = [&](Box box) {
        box.centre = pen + Vec2{box.size.x / 2, 0};
        pen.x += box.size.x + 6;
        scene.boxes.push_back(std::move(box));
      };
      const auto key = static_cast<std::uint32_t>(2 * at + 1);
      append(note(key, Rich(at + 1)));
      pen.x = std::max(pen.x, 30.0F);
      append(element.is_vertex() ? vertex_box(model_, element.vertex(), level)
                                 : edge_chip(model_, element.edge(), level));
      if (is_last_pair(removals_[at]) &&
          pen.x + edge_chip(model_, partner.edge(), level).size.x + 70 <= room.x)
        append(edge_chip(model_, partner.edge(), level));
      const bool is_twin = element.kind == partner.kind;
      const Rich whole = say(is_twin ? "twin of {}" : "pendant at {}", model_.mention(partner));
      const Rich brief = is_last_pair(removals_[at]) ? "last pair" : is_twin ? "twin" : "pendant";
      const bool fits = !is_last_pair(removals_[at]) && pen.x + whole.width({14}) + 8 <= room.x;
      append(note(key + 1, fits ? whole : brief));
    }
    return scene;
  }

  const Model& model_;
  Pruning pruning_;
  const PruningTrace& removals_ = pruning_.removals;
  bool full_;
  bool may_fold_;
  std::vector<Placed> events_;
  PerRoom<IncidencePicture> incidence_;
  PerRoom<BachmanPicture> diagram_;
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
                   {1, 1, 0, "prune pendants and twins"},
                   {2, 3, 0, "start with one node for the last pair"},
                   {4, 4, 0, "for each pruned x, last to first"},
                   {5, 7, 1, "(i) twin of vertex u: ψ(x) ← ψ(u)"},
                   {8, 10, 1, "(ii) twin of hyperedge E: φ(x) ← φ(E)"},
                   {11, 12, 1, "(iii) vertex, pendant at E"},
                   {13, 14, 2, "φ(E) lies only in E: x joins it"},
                   {15, 16, 2, "else: a larger node for x and E"},
                   {17, 18, 1, "(iv) hyperedge, pendant at v"},
                   {19, 20, 2, "ψ(v) is just {v}: x joins it"},
                   {21, 22, 2, "else: a smaller node for x and v"}},
          .views = {{"incidence", "Incidence graph", "Round: vertex · Square: hyperedge"},
                    diagram_view},
          .run = run_of<BachmanRun>,
          .runs_until_stuck = true,
          .stuck_in = {.if_cyclic = "bachman", .if_acyclic = "bachman"}};
}

}  // namespace joinlab::ui
