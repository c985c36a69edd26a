// The Bachman diagram from its definition, for any hypergraph: a step for the hyperedges, one for
// each further intersection, one for the arrows out of each node, and the verdict.
#include "joinlab/gamma/intersections.hpp"
#include "joinlab/text/ascii.hpp"
#include "lessons/gamma/bachman_stages.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/notes.hpp"
#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t most_intersections = 300;

struct DiagramMoment {
  int line;
  /// How many nodes and arcs the diagram has after this step.
  std::size_t nodes = 0;
  std::size_t arcs = 0;
  /// The new node, or the one whose arcs are new.
  BachmanNode node = none<BachmanNode>;
};

class IntersectionsRun final : public Run {
 public:
  IntersectionsRun(const Model& model, Intersections diagram)
      : model_(model), diagram_(std::move(diagram)), cycle_(shortest_cycle(diagram_)) {
    for (const BachmanNode node : diagram_.sets.ids()) {
      const Things set = things_of(diagram_.sets[node]);
      nodes_.push_back({raw(node), set, set, {}, intersection_name(model_, sources_of(node))});
    }
    for (const EdgeId edge : analysed_part(model_.graph()).edges)
      nodes_[raw(diagram_.node_of_edge[edge])].equals.emplace_back(edge);
    for (const SetNode& node : nodes_) {
      if (!node.equals.empty()) {
        ++moments_.back().nodes;
      } else {
        moments_.push_back({2, node.id + 1, 0, BachmanNode{node.id}});
      }
    }
    for (const auto& [upper, lower] : diagram_.arcs) {
      if (moments_.back().line != 3 || moments_.back().node != upper)
        moments_.push_back({3, nodes_.size(), moments_.back().arcs, upper});
      ++moments_.back().arcs;
    }
    moments_.push_back({4, nodes_.size(), diagram_.arcs.size()});
  }

  std::size_t step_count() const override { return moments_.size(); }
  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_, [](const DiagramMoment& moment) { return moment.line == 2; });
  }

  Step step(std::size_t index) const override {
    const DiagramMoment& now = moments_[index];
    Step step;
    step.line = now.line;
    step.value_rows = 0;
    if (index == 0) step.titles[0] = goal_title;
    step.emphasis =
        Emphasis(model_.graph(), now.node != none<BachmanNode> ? Level::quiet : Level::normal);
    if (now.node != none<BachmanNode>) {
      step.emphasis.set(nodes_[raw(now.node)].set, Level::strong);
      step.emphasis.set(sources_of(now.node), Level::second);
    }
    tell(step, index);
    step.work = work_at(now);
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const DiagramMoment& now = moments_[index];
    if (now.line == 4)
      return verdict_question("If the arrows count as plain lines, do they form a cycle?",
                              {"Yes", "No"}, cycle_.empty() ? 1 : 0, step(index).reason);
    if (now.line != 2) return std::nullopt;
    const SetNode& node = nodes_[raw(now.node)];
    return Question{Question::Form::all,
                    say("Which vertices form {}?", node.caption),
                    sources_of(now.node),
                    things_of(analysed_part(model_.graph()).vertices),
                    node.set,
                    [this, sources = sources_of(now.node)](Thing vertex) {
                      for (const Thing edge : sources) {
                        if (!model_.graph().holds(edge.edge(), vertex.vertex()))
                          return say("{} does not hold {}.", model_(edge), model_(vertex));
                      }
                      return say("{} is missing: it lies in {}.", model_(vertex),
                                 model_.prose(sources));
                    }};
  }

  Structure built(std::size_t index) const override {
    Structure graph =
        diagram_structure(model_, diagram_.sets, {diagram_.arcs.data(), moments_[index].arcs});
    graph.nodes.resize(moments_[index].nodes);
    return graph;
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const DiagramMoment& now = moments_[index];
    std::vector<SetNode> nodes = nodes_;
    std::vector<Level> arcs(now.arcs, Level::normal);
    if (index == 0) {
      for (SetNode& node : nodes) node.level = Level::gone;
      return set_picture().draw(nodes, std::vector(diagram_.arcs.size(), Level::gone), room);
    }
    nodes.resize(now.nodes);
    if (now.node != none<BachmanNode>) nodes[raw(now.node)].level = Level::strong;
    if (now.line == 2) {
      for (const EdgeId source : diagram_.sources[now.node])
        nodes[raw(diagram_.node_of_edge[source])].level = Level::second;
    }
    for (std::size_t at = moments_[index - 1].arcs; at < now.arcs; ++at) {
      arcs[at] = Level::strong;
      nodes[raw(diagram_.arcs[at].second)].level = Level::second;
    }
    if (now.line == 4) light_cycle(nodes, arcs);
    Scene scene = set_picture().draw(nodes, arcs, room);
    if (now.line == 2)
      add_note_beside(scene, set_node(raw(now.node)), "new", palette::accent, room);
    return scene;
  }

  Fit fit(std::size_t /*view*/, std::size_t /*index*/, Vec2 room) override {
    return set_picture().fit(room);
  }

 private:
  Things sources_of(BachmanNode node) const { return things_of(diagram_.sources[node]); }
  Rich set_at(BachmanNode node) const { return model_.set(nodes_[raw(node)].set); }

  /// "{a}, {b} and {c}". Hyperedges go by their names where the sets would be too long.
  Rich listed(const std::vector<BachmanNode>& nodes) const {
    const std::size_t most = nodes.size() <= Model::most_named ? nodes.size() : 8;
    Rich text;
    for (std::size_t at = 0; at < most; ++at) {
      if (at > 0) text += before_item(at, nodes.size());
      const Rich set = set_at(nodes[at]);
      text += set.plain().size() > 30 ? nodes_[raw(nodes[at])].caption : set;
    }
    return nodes.size() > most ? say("{} and {} more", text, nodes.size() - most) : text;
  }

  Work work_at(const DiagramMoment& now) const {
    const std::size_t hyperedges = analysed_part(model_.graph()).edges.size();
    // Past this, the term would have more digits than the panel has room for.
    constexpr std::size_t most_in_term = 30;
    return {{hyperedges <= most_in_term
                 ? work_at_most("Nodes", now.nodes, "2ᵐ − 1", (std::uint64_t{1} << hyperedges) - 1)
                 : WorkCount{"Nodes", now.nodes, "", nodes_.size()}},
            "Each choice among the m hyperedges may give a new set, so this can take exponential "
            "time."};
  }

  void tell(Step& step, std::size_t index) const {
    const DiagramMoment& now = moments_[index];
    if (now.line == 0) {
      step.tell(nodes_definition,
                say("{} Build the diagram from this definition, and see whether it is a tree.",
                    arrows_definition));
    } else if (now.line == 1) {
      step.tell("Give each hyperedge a node.",
                "The node shows the hyperedge’s vertices. Equal hyperedges share one node.");
    } else if (now.line == 2) {
      step.tell(say("{} share {}.", model_.prose(sources_of(now.node)), set_at(now.node)),
                say("No node has this set yet, so {} becomes a new node.",
                    nodes_[raw(now.node)].caption));
    } else if (now.line == 3) {
      std::vector<BachmanNode> subsets;
      for (std::size_t at = moments_[index - 1].arcs; at < now.arcs; ++at)
        subsets.push_back(diagram_.arcs[at].second);
      step.tell(
          say(subsets.size() == 1 ? "Draw an arrow from {} to {}." : "Draw arrows from {} to {}.",
              set_at(now.node), listed(subsets)),
          subsets.size() == 1
              ? "The second set is a subset of the first, and no node lies between the two."
              : say("Each is a subset of {}, with no node in between. Smaller subsets are reached "
                    "through them.",
                    set_at(now.node)));
    } else if (cycle_.empty()) {
      step.tell("Directions aside, the arrows form no cycle. That is what γ-acyclic means.",
                "The diagram is a tree, or one tree for each component. Algorithm 4 builds such a "
                "diagram in linear time, without intersecting anything.");
    } else {
      step.lacks = Class::gamma;
      for (const BachmanNode node : cycle_) step.emphasis.set(sources_of(node), Level::alarm);
      step.tell("The diagram has a cycle, so the hypergraph is not γ-acyclic.",
                say("Directions aside, {} form a cycle. The fast Algorithm 4 attaches each new "
                    "node by one arrow, so it builds only trees, and cannot build this.",
                    listed(cycle_)));
    }
  }

  void light_cycle(std::vector<SetNode>& nodes, std::vector<Level>& arcs) const {
    for (const BachmanNode node : cycle_) nodes[raw(node)].level = Level::alarm;
    // A shortest cycle has no chord, so every arc between two of its nodes belongs to it.
    for (std::size_t at = 0; at < arcs.size() && !cycle_.empty(); ++at) {
      const auto [upper, lower] = diagram_.arcs[at];
      const bool is_on_cycle =
          nodes[raw(upper)].level == Level::alarm && nodes[raw(lower)].level == Level::alarm;
      arcs[at] = is_on_cycle ? Level::alarm : Level::quiet;
    }
  }

  SetPicture& set_picture() {
    return picture_.get([&] {
      SetPicture::Arcs arcs;
      for (const auto& [upper, lower] : diagram_.arcs) arcs.emplace_back(raw(upper), raw(lower));
      return SetPicture(model_, nodes_, arcs);
    });
  }

  const Model& model_;
  Intersections diagram_;
  std::vector<BachmanNode> cycle_;
  std::vector<SetNode> nodes_;
  std::vector<DiagramMoment> moments_{{0}, {1}};
  Lazy<SetPicture> picture_;
};

std::unique_ptr<Run> intersections_run(const RunInput& input) {
  std::optional<Intersections> diagram = intersections(input.model.graph(), most_intersections);
  if (diagram) return std::make_unique<IntersectionsRun>(input.model, std::move(*diagram));
  return refusal(input.model, "The diagram is too large to step through.",
                 say("It has more than {} nodes, which is the most that this lesson takes. Each "
                     "choice of hyperedges may have an intersection of its own.",
                     most_intersections));
}

}  // namespace

Lesson intersections_lesson() {
  View diagram = diagram_view;
  diagram.choice = nullptr;
  return {.id = "intersections",
          .title = "Why Algorithm 4 needs γ",
          .introduction = "The Bachman diagram by its definition: a tree, or not",
          .bound = "up to 2ᵐ − 1 nodes",
          .example = "overlap",
          .code = {{0, 0, 0, "given: any hypergraph"},
                   {1, 1, 0, "a node for each hyperedge"},
                   {2, 2, 0, "a node for each further intersection"},
                   {3, 3, 0, "arrows to subsets with none between"},
                   {4, 4, 0, "γ-acyclic exactly if there is no cycle"}},
          .views = {diagram},
          .run = intersections_run};
}

}  // namespace joinlab::ui
