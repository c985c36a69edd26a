#include "lessons/semijoins/projection_narration.hpp"

#include "joinlab/widths/free_connex.hpp"
#include "sql/own_tables.hpp"

namespace joinlab::ui {

std::optional<bool> is_free_connex(const Answering& answering) {
  const auto head = sql::head_of(answering.query);
  if (!head || !answering.query.block.selection.ignores_duplicates) return std::nullopt;
  return free_connex(answering.model.graph(), *head).holds();
}

Rich free_connex_verdict(const Answering& answering) {
  const std::optional<bool> holds = is_free_connex(answering);
  if (!holds || !answering.forest) return {};
  return *holds ? " The query is free-connex." : " The query is not free-connex.";
}

std::pair<Rich, Rich> projection_sentences(const Answering& answering, std::size_t join) {
  const Model& model = answering.model;
  const sql::Plan& plan = answering.evaluation.plan;
  const std::vector<sql::ProjectedJoin> joins = sql::projected_joins(plan, answering.tree.value());
  const std::vector<VertexId>& outputs = joins.back().kept;
  std::set<VertexId> links;
  for (const sql::ProjectedJoin& one : joins)
    std::set_difference(one.kept.begin(), one.kept.end(), outputs.begin(), outputs.end(),
                        std::inserter(links, links.end()));
  std::vector<VertexId> kept = joins[join].kept;
  const std::size_t unnamed = std::erase_if(
      kept, [&](VertexId vertex) { return raw(vertex) >= model.graph().vertex_count(); });
  const Rich columns = unnamed > 0    ? Rich(counted(joins[join].kept.size(), "column"))
                       : kept.empty() ? Rich("no column")
                                      : say("only {}", model.prose(things_of(kept)));

  const Rich verdict =
      is_free_connex(answering).value_or(false)
          ? "The query is free-connex: with its head as one more hyperedge, it is still acyclic."
      : answering.forest ? "The query is not free-connex: its head would close a cycle."
                         : "A cyclic query is not free-connex.";
  if (outputs.empty())
    return {columns,
            say("{} With an empty head, it matters only whether any row is left.", verdict)};
  if (!plan.leftovers.empty())
    return {columns, say("{} But the conditions that are no equalities need their columns too, and "
                         "some rows may fail them.",
                         verdict)};
  std::vector<VertexId> carried = kept;
  std::erase_if(carried, [&](VertexId vertex) { return !links.contains(vertex); });
  if (!carried.empty())
    return {columns,
            say("{} So {} must stay for a later join.", verdict, model.prose(things_of(carried)))};
  if (!links.empty())
    return {columns,
            say("{} It takes {} to join the tables, and rows that differ only there end as one.",
                verdict, model.prose(things_of(links)))};
  return {
      columns,
      say("{} The semijoins have checked all other columns, so no join is larger than the last.",
          verdict)};
}

}  // namespace joinlab::ui
