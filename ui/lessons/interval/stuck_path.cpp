#include "lessons/interval/stuck_path.hpp"

#include "lessons/growing_graph.hpp"

namespace joinlab::ui {
namespace {

class StuckPathRun final : public Run {
 public:
  /// The obstruction is minimal, so it has a join path up to its last hyperedge. Stored links count
  /// its hyperedges as steps, so it is found in the same way whatever the size of the hypergraph.
  explicit StuckPathRun(const Model& model)
      : model_(model), part_(interval_obstruction(model.graph(), SIZE_MAX).value_or(Part())) {}

  std::size_t step_count() const override { return part_.edges.size(); }
  std::vector<std::size_t> key_steps() const override { return {step_count() - 1}; }

  Step step(std::size_t index) const override {
    Step step{.line = 1, .titles = {"A row of hyperedges"}};
    step.emphasis = Emphasis(model_.graph(), Level::quiet);
    step.emphasis.set({part_.vertices, order_at(index)}, Level::normal);
    const EdgeId edge = part_.edges[index];
    step.emphasis[edge] = Level::strong;
    const Rich vertices = model_.prose(things_of(part_.vertices));
    if (index + 1 < step_count()) {
      step.tell(
          say(index == 0 ? "Start a row with {}." : "{} finds a place in the row.", model_(edge)),
          say("For each of {}, the hyperedges that hold it must stand together.", vertices));
      return step;
    }
    step.lacks = Class::interval;
    step.emphasis[edge] = Level::alarm;
    step.tell(say("Stuck: {} finds no place, so no join path exists.", model_(edge)),
              say("In any order of these, the holders of one of {} are torn apart.", vertices));
    return step;
  }

  Structure built(std::size_t index) const override {
    const std::vector<EdgeId> order = order_at(index);
    std::vector<EdgePair> edges;
    for (std::size_t at = 1; at < order.size(); ++at) edges.emplace_back(order[at - 1], order[at]);
    return structure_of(model_, order, edges);
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 /*room*/) override {
    constexpr float pitch = 76;
    Scene scene{
        .reserved = {{-110, -pitch / 2}, {110, pitch * (static_cast<float>(step_count()) - 0.5F)}}};
    const Emphasis emphasis = step(index).emphasis;
    std::vector<EdgeId> order = order_at(index);
    if (index + 1 == step_count()) order.push_back(part_.edges.back());
    for (const EdgeId edge : order) {
      Box box = node(edge, emphasis[edge]);
      box.centre.y = pitch * static_cast<float>(scene.boxes.size());
      if (!scene.boxes.empty() && emphasis[edge] != Level::alarm) {
        const Box& above = scene.boxes.back();
        scene.links.push_back({.key = {Role::edge, raw(edge)},
                               .curve = Curve::straight(above.rim_towards(box.centre),
                                                        box.rim_towards(above.centre))});
      }
      add_box(scene, std::move(box), emphasis[edge]);
    }
    return scene;
  }

 private:
  std::vector<EdgeId> order_at(std::size_t index) const {
    Part first = part_;
    first.edges.resize(std::min(index + 1, step_count() - 1));
    return lift({{}, join_path(induced(model_.graph(), first)).value_or(JoinPath()).order}, first)
        .edges;
  }

  Box node(EdgeId edge, Level level) const {
    Things members = things_of(part_.vertices);
    std::erase_if(members, [&](Thing one) { return !model_.graph().holds(edge, one.vertex()); });
    Box box = card({Role::node, raw(edge)}, model_.color(edge), level);
    box.thing = edge;
    box.name = model_.name(edge);
    box.lines = {{model_.label(edge), {15, true}},
                 {model_.list(members, 30), {14}, palette::muted}};
    box.fit_text({12, 6}, {66, 0});
    return box;
  }

  const Model& model_;
  Part part_;
};

}  // namespace

std::unique_ptr<Run> stuck_path_run(const Model& model) {
  return std::make_unique<StuckPathRun>(model);
}

}  // namespace joinlab::ui
