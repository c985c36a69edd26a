// Edge covers and the AGM bound, from the student's own weights to a database that reaches the
// bound.
#include "lessons/refusal.hpp"
#include "lessons/widths/cover_narration.hpp"
#include "lessons/widths/database_picture.hpp"
#include "lessons/widths/figures.hpp"

namespace joinlab::ui {
namespace {

class CoverRun final : public Run {
 public:
  explicit CoverRun(const RunInput& input) : study_(input), model_(input.model) {}

  std::size_t step_count() const override {
    return static_cast<std::size_t>(study_.corners ? CoverStage::skew_join
                                                   : CoverStage::product_join) +
           1;
  }

  std::vector<std::size_t> key_steps() const override {
    return {static_cast<std::size_t>(CoverStage::fractional),
            static_cast<std::size_t>(CoverStage::real_sizes),
            static_cast<std::size_t>(CoverStage::product_join)};
  }

  Step step(std::size_t index) const override {
    const auto stage = static_cast<CoverStage>(index);
    Step step = cover_step(study_, stage);
    const bool shows_rows = stage >= CoverStage::product;
    step.titles[0] = shows_rows ? "Tables" : "Weights";
    const bool is_on_table = stage >= CoverStage::real_sizes;
    step.subject = is_on_table ? "weights" : hypergraph_view.id;
    step.idle[0] = is_on_table ? hypergraph_view.id : "weights";
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    return cover_question(study_, static_cast<CoverStage>(index));
  }

  /// The hyperedges that have a weight.
  Structure built(std::size_t index) const override {
    Structure cover;
    for (const auto& [edge, weight] : weights_at(static_cast<CoverStage>(index)))
      cover.nodes.push_back(model_.name(edge));
    return cover;
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const auto stage = static_cast<CoverStage>(index);
    if (stage < CoverStage::product) return draw_ledger(ledger_at(stage), room);
    if (stage >= CoverStage::skew)
      return draw_database(
          model_, study_.skewed(), stage == CoverStage::skew_join,
          {"n = " + readable_count(static_cast<double>(study_.skew())), study_.skew_stepper()},
          room);
    const std::optional<HardDatabase> database = study_.product();
    if (!database) return draw_ledger(ledger_at(CoverStage::packing), room);
    return draw_database(model_, *database, stage == CoverStage::product_join,
                         {"N = " + readable_count(study_.product_size()), study_.base_stepper()},
                         room);
  }

  bool has_open_bounds() const override { return !study_.best.are_covers_exact(); }

 private:
  Weights<EdgeId> weights_at(CoverStage stage) const {
    return stage == CoverStage::own_weights  ? study_.own_weights()
           : stage == CoverStage::whole      ? study_.best.cover.weights
           : stage == CoverStage::real_sizes ? study_.sizes().join.bound.weights
                                             : study_.best.fractional_cover.weights;
  }

  /// "100^(1/2) · 400^(1/2) = 200".
  Rich bound_formula(const database::JoinBound& join) const {
    constexpr std::size_t most_factors = 6;
    std::string factors;
    for (const auto& [edge, weight] : join.bound.weights)
      factors += (factors.empty() ? "" : " · ") + power(readable_count(join.sizes[edge]), weight);
    const Rich rows = Rich(readable_count(join.bound.rows)).in_bold();
    if (join.bound.rows == 0 || join.bound.weights.size() > most_factors || factors == rows.plain())
      return say("Bound: {}", rows);
    const bool has_root = std::any_of(join.bound.weights.begin(), join.bound.weights.end(),
                                      [](const auto& entry) { return !entry.second.is_whole(); });
    return say(has_root ? "Bound: {}, rounded down: {}" : "Bound: {} = {}", factors, rows);
  }

  Ledger ledger_at(CoverStage stage) const {
    const Hypergraph& graph = model_.graph();
    const Weights<EdgeId> weights = weights_at(stage);
    const IdMap<EdgeId, Fraction> by_edge = weight_by_edge(graph, weights);
    IdMap<EdgeId, Fraction> loads(graph.edge_count());
    for (const auto& [vertex, weight] : study_.best.fractional_cover.packing) {
      for (const EdgeId edge : graph.holders(vertex)) loads[edge] += weight;
    }
    Ledger ledger{
        {"weight"}, {}, say("Total weight: {}", Rich(figure(total_of(weights))).in_bold())};
    for (const EdgeId edge : analysed_part(graph).edges) {
      Ledger::Row row{edge_chip(model_, edge, by_edge[edge] == 0 ? Level::quiet : Level::normal),
                      {{figure(by_edge[edge])}}};
      if (stage == CoverStage::own_weights) row.cells[0].stepper = study_.weight_stepper(edge);
      if (stage == CoverStage::packing) row.cells.push_back({figure(loads[edge])});
      if (stage == CoverStage::real_sizes) {
        const CoverStudy::Sizes& sizes = study_.sizes();
        row.cells.push_back({readable_count(sizes.join.sizes[edge])});
        if (!sizes.are_real) row.cells.back().stepper = study_.size_stepper(edge);
      }
      ledger.rows.push_back(std::move(row));
    }
    if (stage == CoverStage::packing) {
      ledger.headings.emplace_back("packing in it");
      ledger.sum = say("Cover: {} · Packing: {}", Rich(figure(total_of(weights))).in_bold(),
                       Rich(figure(total_of(study_.best.fractional_cover.packing))).in_bold());
    } else if (stage == CoverStage::real_sizes) {
      ledger.headings.emplace_back("distinct rows");
      ledger.sum = bound_formula(study_.sizes().join);
    }
    return ledger;
  }

  CoverStudy study_;
  const Model& model_;
};

std::unique_ptr<Run> run_cover(const RunInput& input) {
  constexpr std::size_t most_edges = 200;
  if (const std::size_t count = analysed_part(input.model.graph()).edges.size(); count > most_edges)
    return refusal(
        input.model, "There are too many hyperedges to weigh here.",
        say("There are {}, and this lesson takes up to {}. The command “joinlab width” takes more.",
            count, most_edges));
  return std::make_unique<CoverRun>(input);
}

}  // namespace

Lesson cover_lesson() {
  return {.id = "cover",
          .title = "Covers · The size of a join",
          .introduction = "How large can the answer be? Edge covers and the AGM bound",
          .bound = "a linear program",
          .example = "triangle",
          .code = {{1, 1, 0, "cover: each vertex gets weight ≥ 1"},
                   {2, 2, 0, "ρ ← least cover by whole hyperedges"},
                   {3, 3, 0, "ρ* ← least cover with fractions"},
                   {4, 4, 0, "packing: each hyperedge holds ≤ 1"},
                   {5, 5, 0, "join ≤ product of size^weight"},
                   {6, 6, 0, "for real sizes, cost ← log size"},
                   {7, 7, 0, "the packing reaches the bound"}},
          .views = {{"weights", "Weights", "", View::Control::numbers}},
          .run = run_cover,
          .searches = Lesson::Searches::covers};
}

}  // namespace joinlab::ui
