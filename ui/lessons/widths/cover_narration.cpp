#include "lessons/widths/cover_narration.hpp"

#include "lessons/widths/figures.hpp"

namespace joinlab::ui {
namespace {

/// A bound from the drawing says nothing of the tables' other columns.
const char* join_phrase(const CoverStudy& study) {
  return study.starred.empty() && !study.has_unused_columns ? "the join"
                                                            : "the join on the drawn columns";
}

/// The bound on real rows also covers the columns that a star selects.
const char* real_join_phrase(const CoverStudy& study) {
  return !study.has_unused_columns ? "the join"
         : study.starred.empty()   ? "the join on the drawn columns"
                                   : "the join on the drawn and the selected columns";
}

class CoverNarrator {
 public:
  CoverNarrator(const CoverStudy& study, Step& step)
      : study_(study),
        model_(study.model),
        graph_(model_.graph()),
        whole_(study.best.cover),
        fractional_(study.best.fractional_cover),
        step_(step) {}

  void tell(CoverStage stage) {
    switch (stage) {
      case CoverStage::own_weights:
        return tell_own_weights();
      case CoverStage::whole:
        return tell_whole();
      case CoverStage::fractional:
        return tell_fractional();
      case CoverStage::packing:
        return tell_packing();
      case CoverStage::equal_sizes:
        return tell_equal_sizes();
      case CoverStage::real_sizes:
        return tell_real_sizes();
      case CoverStage::product:
      case CoverStage::product_join:
        return tell_product(stage == CoverStage::product_join);
      case CoverStage::skew:
      case CoverStage::skew_join:
        return tell_skew(stage == CoverStage::skew_join);
    }
  }

 private:
  /// Each hyperedge shows its weight, and each vertex what it gets. Returns those that get too
  /// little.
  Things show_cover(const Weights<EdgeId>& weights, bool takes_clicks = false) {
    const IdMap<EdgeId, Fraction> by_edge = weight_by_edge(graph_, weights);
    const Part used = analysed_part(graph_);
    for (const EdgeId edge : used.edges) {
      if (by_edge[edge] == 0) step_.emphasis[edge] = Level::quiet;
      step_.badges.push_back({edge, figure(by_edge[edge]),
                              takes_clicks ? palette::accent : palette::ink,
                              takes_clicks ? study_.next_weight(edge) : Thing()});
    }
    const IdMap<VertexId, Fraction> gets = coverage(graph_, weights);
    Things short_ones;
    for (const VertexId vertex : used.vertices) {
      step_.badges.push_back(
          {vertex, figure(gets[vertex]), gets[vertex] < 1 ? palette::alarm : palette::good});
      if (gets[vertex] < 1) short_ones.emplace_back(vertex);
    }
    return short_ones;
  }

  void show_packing() {
    for (Level& level : step_.emphasis.vertices) level = Level::quiet;
    for (const auto& [vertex, weight] : fractional_.packing) {
      step_.emphasis[vertex] = Level::second;
      step_.badges.push_back({vertex, figure(weight), palette::ink});
    }
  }

  void tell_own_weights() {
    const Weights<EdgeId> weights = study_.own_weights();
    const Things short_ones = show_cover(weights, true);
    const Fraction total = total_of(weights);
    step_.values = {say("your total = {}", figure(total))};
    if (!short_ones.empty()) {
      step_.emphasis.set(short_ones, Level::alarm);
      const VertexId vertex = short_ones.front().vertex();
      return step_.tell(say("That is no cover: {} gets only {}.", model_(vertex),
                            figure(coverage(graph_, weights)[vertex])),
                        say("In a cover, {} gets 1 or more in all from {}.", model_(vertex),
                            model_.prose(things_of(graph_.holders(vertex)))));
    }
    if (!study_.has_own_weights())
      return step_.tell(
          "A cover gives weights to the hyperedges, so that each vertex gets 1 or more.",
          say("These weigh {} in all. How light can a cover be?", figure(total)));
    step_.solved = total == fractional_.bounds.lower;
    step_.tell(say("This cover weighs {}.", figure(total)),
               step_.solved ? "No cover is lighter. The next steps show why."
               : total > fractional_.bounds.upper
                   ? "Each vertex gets 1 or more, but there is a lighter cover."
                   : "Each vertex gets 1 or more. Whether a lighter one exists is still open.");
  }

  void tell_whole() {
    show_cover(whole_.weights);
    const Fraction& count = whole_.bounds.upper;
    const Rich meaning =
        say(count == 1 ? "So with N rows in each table, {} has at most {} distinct rows."
                       : "One row of each gives every vertex its value. So with N rows in each "
                         "table, {} has at most {} distinct rows.",
            join_phrase(study_), power("N", count));
    const Rich cover = say(count == 1 ? "{} covers all vertices" : "{} cover all vertices",
                           cover_phrase(model_, whole_.weights));
    step_.tell(!whole_.bounds.is_exact()
                   ? say("{}. A least cover has {} hyperedges; the search has not settled that.",
                         cover, figure(whole_.bounds))
               : count == 1 ? say("{} by itself.", cover)
                            : say("{}, and no fewer than {} hyperedges do.", cover, figure(count)),
               meaning);
  }

  void tell_fractional() {
    show_cover(fractional_.weights);
    const Bounds& bounds = fractional_.bounds;
    if (!bounds.is_exact())
      return step_.tell(
          say("With fractions, the least weight ρ* is at least {} and at most {}.",
              figure(bounds.lower), figure(bounds.upper)),
          "The search has not settled the value. This is the lightest cover found so far.");
    if (bounds.upper == whole_.bounds.upper)
      return step_.tell(
          say("Fractions do not help here: the least weight ρ* is {} too.", figure(bounds)),
          model_.forest() ? "That holds for every α-acyclic hypergraph."
                          : "The next step shows why.");
    step_.tell(say("With fractions, the least weight is ρ* = {}.", figure(bounds)),
               say("The cover is {}. A vertex can collect its 1 from several hyperedges.",
                   cover_phrase(model_, fractional_.weights)));
  }

  void tell_packing() {
    show_packing();
    const std::string total = figure(total_of(fractional_.packing));
    step_.tell(say("No cover weighs less than {}, and this packing proves it.", total),
               say("Its weights on the vertices add up to {}, and no hyperedge holds more than 1 "
                   "of them. Each of these vertices must be covered in full, and a hyperedge of "
                   "weight 1 covers at most 1 of that total.",
                   total));
  }

  void tell_equal_sizes() {
    show_cover(fractional_.weights);
    const Fraction& weight = fractional_.bounds.upper;
    const auto rows_at = [](const Fraction& exponent) {
      return readable_count(std::round(std::pow(100.0, exponent.approximately())));
    };
    step_.tell(say("With N rows in each table, {} has at most {} distinct rows.",
                   join_phrase(study_), power("N", weight)),
               say("This is the AGM bound: each table’s size to the power of its weight, all "
                   "multiplied. For N = 100 it is {}{}.",
                   rows_at(weight),
                   weight < whole_.bounds.upper
                       ? say(", where whole hyperedges give {}", rows_at(whole_.bounds.upper))
                       : ""));
  }

  void tell_real_sizes() {
    const auto& [join, are_real, obstacle] = study_.sizes();
    show_cover(join.bound.weights);
    const Rich limit =
        say("{} has at most {}", are_real ? real_join_phrase(study_) : join_phrase(study_),
            rows_phrase(join.bound.rows));
    const char* const method =
        "A hyperedge now costs the logarithm of its size, and these weights cost least.";
    const auto empty = std::find(join.sizes.begin(), join.sizes.end(), 0.0);
    if (empty != join.sizes.end())
      return step_.tell(
          "On your rows, the join is empty.",
          say("No row of {} can take part, so the bound is 0.",
              model_(id_at<EdgeId>(static_cast<std::size_t>(empty - join.sizes.begin())))));
    if (!are_real)
      return step_.tell(say("With these sizes, {}.", limit),
                        say("{} The bound counts distinct rows. {}, so these sizes are examples.",
                            method, obstacle.empty() ? "There are no rows to count" : obstacle));
    step_.tell(join.rows
                   ? say("On your rows, {}, and it has {}.", limit, readable_count(*join.rows))
                   : say("On your rows, {}.", limit),
               study_.starred.empty()
                   ? say("{} The bound counts distinct rows, in the columns of the drawing and "
                         "after the filters.",
                         method)
                   : say("The star selects columns that the drawing lacks, and only the weight 1 "
                         "on {} covers those. The bound counts distinct rows, after the filters.",
                         model_.prose(study_.starred)));
  }

  void tell_product(bool shows_join) {
    show_packing();
    const std::optional<HardDatabase> database = study_.product();
    if (!database)
      return step_.tell(
          shows_join
              ? "All combinations of those values are in the join, which reaches the bound."
              : "The packing tells how to reach the bound: a vertex of weight w gets N^w values.",
          fractional_.bounds.is_exact()
              ? "Here the fractions are so fine that N would be too large to show."
              : "That takes the best packing, which the search has not found.");
    const std::string size = readable_count(study_.product_size());
    if (!shows_join)
      return step_.tell(
          say("The packing gives a database that reaches the bound. Take N = {}.", size),
          "A vertex of weight w gets N^w values, and each table has all combinations of its "
          "columns’ values. No hyperedge holds more than 1, so no table has more than N rows.");
    step_.tell(say("Their join has {}, which is exactly {} for N = {}.",
                   rows_phrase(database->join.size), power("N", fractional_.bounds.upper), size),
               "Every combination of values is in it. So no smaller bound holds for all tables of "
               "this size.");
  }

  void tell_skew(bool shows_join) {
    step_.emphasis.set(things_of(study_.corners.value()), Level::strong);
    const std::size_t n = study_.skew();
    if (!shows_join)
      return step_.tell(
          "On a triangle, every join of two tables can be far larger than the answer.",
          say("Here each table pairs 0 with each number up to n = {}, both ways: {} rows. No "
              "semijoin removes any of them.",
              readable_count(static_cast<double>(n)),
              readable_count(static_cast<double>(2 * n + 1))));
    const HardDatabase database = study_.skewed();
    step_.tell(
        say("Any two of the tables join to {}, but the answer has only {}.",
            rows_phrase(database.pair_join.value().size), readable_count(database.join.size)),
        "Where the shared column is 0, each row meets each: about n² rows, in any order of "
        "joins. The third table keeps 3n + 1. The gap grows with n.");
  }

  const CoverStudy& study_;
  const Model& model_;
  const Hypergraph& graph_;
  const Cover& whole_;
  const Cover& fractional_;
  Step& step_;
};

Question sizes_question(const CoverStudy& study) {
  const database::JoinBound& join = study.sizes().join;
  Rich sizes;
  for (const Thing edge : other_edges(study.model.graph()))
    sizes += say(sizes.empty() ? "{} {}" : ", {} {}", study.model.mention(edge).in_bold(),
                 readable_count(join.sizes[edge.edge()]));
  const double before = rows_allowed_by(study.model.widths().fractional_cover.weights, join.sizes);
  return verdict_question(
      say("Now the tables have these sizes: {}. Do other weights give a smaller bound?", sizes),
      {"Yes", "No"}, join.bound.rows < before ? 0 : 1,
      say("These weights give {}, and the best ones {}.", rows_phrase(before),
          readable_count(join.bound.rows)));
}

}  // namespace

Step cover_step(const CoverStudy& study, CoverStage stage) {
  constexpr std::array lines{1, 2, 3, 4, 5, 6, 7, 7, 0, 0};
  Step step{.line = lines.at(static_cast<std::size_t>(stage))};
  step.emphasis = Emphasis(study.model.graph(), Level::normal);
  if (stage >= CoverStage::whole)
    step.values.push_back(say("ρ = {}", figure(study.best.cover.bounds)));
  if (stage >= CoverStage::fractional)
    step.values.push_back(say("ρ* = {}", figure(study.best.fractional_cover.bounds)));
  CoverNarrator(study, step).tell(stage);
  return step;
}

std::optional<Question> cover_question(const CoverStudy& study, CoverStage stage) {
  constexpr std::size_t most_listed_sizes = 8;
  const Model& model = study.model;
  const Widths& known = model.widths();
  if (!known.are_covers_exact()) return std::nullopt;
  const Fraction& whole = known.cover.bounds.upper;
  const Fraction& least = known.fractional_cover.bounds.upper;
  const std::size_t edge_count = other_edges(model.graph()).size();
  // The right answer is not always to stand in the middle.
  const std::int64_t side = model.graph().size() % 2 == 0 ? 1 : -1;
  if (stage == CoverStage::whole)
    return value_question("How few whole hyperedges cover all vertices?", whole,
                          {plus(whole, side), plus(whole, edge_count % 2 == 0 ? 2 * side : -side),
                           plus(whole, 1), plus(whole, 2)},
                          say("A least cover is {}.", cover_phrase(model, known.cover.weights)));
  if (stage == CoverStage::fractional)
    return value_question(
        "Now a hyperedge may have any weight from 0 to 1. What does the lightest cover weigh?",
        least, {whole, plus(least, {-1, 2}), plus(least, {side, 3}), plus(least, 1)},
        say("The cover {} is the lightest.", cover_phrase(model, known.fractional_cover.weights)));
  if (stage == CoverStage::equal_sizes)
    return value_question(
        say("Each table has N rows. How many distinct rows can {} have at the most?",
            join_phrase(study)),
        least, {whole, Fraction::of_count(edge_count), 1, plus(least, 1), plus(least, 2)},
        "The exponent is the weight of the lightest cover.",
        [](const Fraction& exponent) { return power("N", exponent); });
  if (stage == CoverStage::real_sizes && edge_count <= most_listed_sizes && study.starred.empty())
    return sizes_question(study);
  if (stage != CoverStage::skew_join) return std::nullopt;
  const auto n = static_cast<std::int64_t>(study.skew());
  return value_question("How many rows does the join of just two of these tables have?",
                        static_cast<std::int64_t>(study.skewed().pair_join.value().size),
                        {2 * n + 1, 3 * n + 1},
                        say("Each table has {} rows with 0 in the shared column, and all of those "
                            "meet. The other {} meet one row each.",
                            study.skew() + 1, study.skew()));
}

}  // namespace joinlab::ui
