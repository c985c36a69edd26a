#include "lessons/widths/cover_study.hpp"

#include <cmath>

#include "lessons/semijoins/answering.hpp"
#include "lessons/widths/database_picture.hpp"

namespace joinlab::ui {
namespace {

// A move of the script is a number and its value. Saved files hold both, so the ids must stay: a
// weight goes by its hyperedge, and the other numbers are options.
Thing base_number() { return option(0); }
Thing skew_number() { return option(1); }
Thing size_number(EdgeId edge) { return option(2 + raw(edge)); }

/// The value of a weight is 1000 times its numerator, plus its denominator.
constexpr std::uint32_t code_base = 1000;
constexpr std::uint32_t code_of_one = code_base + 1;
Fraction weight_of_code(std::uint32_t code) { return {code / code_base, code % code_base}; }
bool is_weight_code(std::uint32_t code) {
  return code % code_base > 0 && code / code_base <= code % code_base;
}

CoverStudy::Sizes measured_sizes(const Model& model) {
  if (!model.has_query() && model.rows.empty()) return {};
  try {
    const sql::Query query = query_for(model);
    if (!query.script->has_rows && model.rows.empty()) return {};
    std::optional<database::JoinBound> bound = database::bound_on_rows(query, model.rows);
    if (!bound) return {.obstacle = "Some tables have no rows"};
    return {std::move(*bound), true};
  } catch (const sql::Unsound&) {
    return {.obstacle = "This query is no plain join"};
  } catch (const database::Runaway&) {
    return {.obstacle = "The rows are too many to count here"};
  } catch (const std::runtime_error&) {
    return {.obstacle = "SQLite cannot count the rows"};
  } catch (const std::invalid_argument&) {
    return {.obstacle = "This query cannot be run"};
  }
}

Things starred_edges(const Model& model) {
  Things edges;
  if (!model.sql) return edges;
  for (const std::size_t source : sql::sources_with_unnamed_columns(*model.sql->query))
    edges.emplace_back(model.sql->query->edges[source]);
  return edges;
}

bool leaves_columns_unused(const Model& model) {
  if (!model.sql) return false;
  const sql::Query& query = *model.sql->query;
  const std::set<std::size_t> starred = sql::sources_with_unnamed_columns(query);
  for (std::size_t source = 0; source < query.block.sources.size(); ++source) {
    if (sql::has_unnamed_columns(query, source) && !starred.contains(source)) return true;
  }
  return false;
}

}  // namespace

CoverStudy::CoverStudy(const RunInput& input)
    : model(input.model),
      best(input.best_widths()),
      corners(triangle_corners(model)),
      starred(starred_edges(model)),
      has_unused_columns(leaves_columns_unused(model)),
      script_(input.script) {
  // Beside the usual fractions, the student must be able to reach the optimum.
  std::map<Fraction, std::uint32_t> codes;
  for (const std::uint32_t code : {1U, 1004U, 1003U, 1002U, 2003U, 3004U, code_of_one})
    codes.emplace(weight_of_code(code), code);
  for (const auto& [edge, weight] : best.fractional_cover.weights) {
    if (weight.denominator() < code_base)
      codes.emplace(weight, (weight.numerator() * code_base + weight.denominator()).as_int64());
  }
  for (const auto& [number, value] : script_) {
    if (number.is_edge() && is_weight_code(value.id))
      codes.emplace(weight_of_code(value.id), value.id);
  }
  for (const auto& [weight, code] : codes) weight_codes_.push_back(code);
}

CoverStudy::Scale CoverStudy::scale_of(Thing thing, std::vector<std::uint32_t> values,
                                       std::uint32_t usual) const {
  auto found = std::find(values.begin(), values.end(), usual);
  for (const auto& [number, value] : script_) {
    const auto set =
        number == thing ? std::find(values.begin(), values.end(), value.id) : values.end();
    if (set != values.end()) found = set;
  }
  const auto position = static_cast<std::size_t>(found - values.begin());
  return {std::move(values), position};
}

CoverStudy::Scale CoverStudy::weight_scale(EdgeId edge) const {
  return scale_of(edge, weight_codes_, code_of_one);
}

CoverStudy::Scale CoverStudy::size_scale(EdgeId edge) const {
  constexpr std::array<std::uint32_t, 3> usual{100, 100, 100'000};
  return scale_of(size_number(edge), {1, 10, 100, 1000, 10'000, 100'000, 1'000'000},
                  usual.at(raw(edge) % 3));
}

CoverStudy::Scale CoverStudy::base_scale() const {
  return scale_of(base_number(), {2, 3, 4, 5, 10, 100}, 2);
}

CoverStudy::Scale CoverStudy::skew_scale() const {
  return scale_of(skew_number(), {2, 3, 4, 10, 100, 1000, 10'000}, 4);
}

Stepper CoverStudy::stepper_of(Thing thing, std::string name, const Scale& scale) {
  return {thing, std::move(name),
          scale.position > 0 ? option(scale.values[scale.position - 1]) : Thing(),
          scale.position + 1 < scale.values.size() ? option(scale.values[scale.position + 1])
                                                   : Thing()};
}

Stepper CoverStudy::weight_stepper(EdgeId edge) const {
  return stepper_of(edge, "the weight of " + model.name(edge), weight_scale(edge));
}
Stepper CoverStudy::size_stepper(EdgeId edge) const {
  return stepper_of(size_number(edge), "the size of " + model.name(edge), size_scale(edge));
}
Stepper CoverStudy::base_stepper() const { return stepper_of(base_number(), "N", base_scale()); }
Stepper CoverStudy::skew_stepper() const { return stepper_of(skew_number(), "n", skew_scale()); }

Thing CoverStudy::next_weight(EdgeId edge) const {
  const Thing lower = weight_stepper(edge).lower;
  return lower.exists() ? lower : option(code_of_one);
}

Weights<EdgeId> CoverStudy::own_weights() const {
  Weights<EdgeId> weights;
  for (const EdgeId edge : analysed_part(model.graph()).edges) {
    if (const Fraction weight = weight_of_code(weight_scale(edge).value()); weight > 0)
      weights.emplace_back(edge, weight);
  }
  return weights;
}

const CoverStudy::Sizes& CoverStudy::sizes() const {
  if (sizes_) return *sizes_;
  Sizes& sizes = sizes_.emplace(measured_sizes(model));
  if (sizes.are_real) return sizes;
  for (const EdgeId edge : model.graph().edges()) sizes.join.sizes.add(size_scale(edge).value());
  Budget budget = Budget::of_millions(300);
  sizes.join.bound = agm_bound(model.graph(), sizes.join.sizes, budget);
  return sizes;
}

std::optional<HardDatabase> CoverStudy::product() const {
  const Cover& cover = best.fractional_cover;
  if (!cover.bounds.is_exact() || !common_denominator(cover.packing)) return std::nullopt;
  return product_database(model, cover.packing, base_scale().value(), sampled_rows);
}

double CoverStudy::product_size() const {
  return std::pow(base_scale().value(), common_denominator(best.fractional_cover.packing).value());
}

HardDatabase CoverStudy::skewed() const {
  return skewed_database(model, corners.value(), skew(), sampled_rows);
}

std::size_t CoverStudy::skew() const { return skew_scale().value(); }

}  // namespace joinlab::ui
