#include "reports/semijoins.hpp"

#include "database/given_rows.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/text/ascii.hpp"
#include "reports/json.hpp"
#include "reports/requirements.hpp"

namespace joinlab {
namespace {

std::optional<sql::Outcome> rule_in(std::string_view text) {
  try {
    sql::Outcome outcome = sql::read(text);
    return outcome.reading.rule ? std::optional(std::move(outcome)) : std::nullopt;
  } catch (const ReadError&) {
    return std::nullopt;
  }
}

Json json_of(const database::Value& value, bool has_numbers) {
  constexpr std::size_t exact_digits = 15;
  if (value.kind == database::Value::Kind::null) return nullptr;
  const bool is_exact = value.kind == database::Value::Kind::number &&
                        !value.text.ends_with("Inf") &&
                        (contains(value.text, ".") || value.text.size() <= exact_digits);
  return has_numbers && is_exact ? Json(std::strtod(value.text.c_str(), nullptr))
                                 : Json(value.text);
}

}  // namespace

database::CheckedProgram semijoin_program(const sql::Outcome& outcome, const std::string& root,
                                          bool decomposes) {
  // The hypergraph of such a query says nothing about it, cyclic or not.
  if (outcome.query && !outcome.query->block.obstacle.empty())
    throw sql::Unsound(outcome.query->block.obstacle);
  const NamedHypergraph& named = outcome.reading.hypergraph;
  if (decomposes && !is_alpha_acyclic(named.graph)) {
    const sql::Query query = sql::query_in(outcome);
    const EdgeId edge = root.empty() ? none<EdgeId> : edge_named(named, root);
    return database::checked_program(query, sql::decomposed_program_text(query, edge));
  }
  JoinForest forest = require_forest(named);
  if (!root.empty()) forest = rooted_forest(named.graph, forest.edges(), edge_named(named, root));
  const sql::Query query = sql::query_in(outcome);
  return database::checked_program(query, sql::program_text(query, forest));
}

std::optional<sql::Outcome> saved_query(const sql::Outcome& outcome) {
  const auto& settings = outcome.reading.annotations.settings;
  if (settings.contains("sql"))
    return sql::read(settings.at("sql"),
                     {Format::sql, false, settings.contains("query") ? settings.at("query") : ""});
  return settings.contains("text") ? rule_in(settings.at("text")) : std::nullopt;
}

database::Answer answer_of(const sql::Outcome& outcome) {
  const std::optional<sql::Outcome> saved = saved_query(outcome);
  const sql::Outcome& own = saved ? *saved : outcome;
  const sql::Query query = sql::query_in(own);
  const database::GivenRows rows = database::rows_in_settings(outcome.reading.annotations.settings);
  return database::answer_to(query, rows,
                             own.query ? database::Gaps::left_empty : database::Gaps::made_up,
                             database::batch_limits);
}

std::string answer_json(const database::Answer& answer, std::vector<std::string> notices,
                        bool has_numbers) {
  notices.insert(notices.end(), answer.remarks.begin(), answer.remarks.end());
  if (const auto warning = database::formula_warning(answer.rows)) notices.push_back(*warning);
  Json rows = Json::array();
  for (const database::Row& row : answer.rows.rows) {
    Json& values = rows.emplace_back(Json::array());
    for (const database::Value& value : row) values.push_back(json_of(value, has_numbers));
  }
  Json all;
  all["columns"] = answer.rows.columns;
  all["rows"] = std::move(rows);
  all["text"] = database::plain_csv_of(answer.rows);
  all["notices"] = notices;
  // SQLite's texts may hold any bytes.
  return all.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace joinlab
