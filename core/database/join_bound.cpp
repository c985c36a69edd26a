#include "database/join_bound.hpp"

#include "sql/program.hpp"

namespace joinlab::database {
namespace {

double distinct_rows(Database& database, const sql::Plan& plan,
                     const std::vector<std::string>& columns, const std::string& from,
                     double share = 1) {
  const std::string list = columns.empty() ? "1" : sql::comma_separated(columns);
  const Rows count = database.run(
      plan.with + "SELECT count(*) FROM (SELECT DISTINCT " + list + " " + from + ")", share);
  return std::stod(count.rows.at(0).at(0).text);
}

Hypergraph with_starred_columns(const sql::Query& query) {
  const Hypergraph& graph = query.named.graph;
  const std::set<std::size_t> starred = sql::sources_with_unnamed_columns(query);
  Lists<EdgeId, VertexId> members;
  for (const EdgeId edge : graph.edges()) {
    if (starred.contains(sql::source_of(query, edge)))
      members.push(id_at<VertexId>(graph.vertex_count() + raw(edge)));
    members.add(graph.members(edge));
  }
  return {graph.vertex_count() + graph.edge_count(), std::move(members)};
}

}  // namespace

JoinBound join_bound(Database& database, const sql::Query& query, const sql::Plan& plan) {
  std::vector<std::vector<std::string>> columns(query.edges.size());
  std::vector<std::string> all_columns;
  for (const auto& [slot, vertex] : query.vertices) {
    columns[slot.source].push_back(query.block.qualified_name(slot));
    all_columns.push_back(columns[slot.source].back());
  }
  for (const sql::Selection::Entry& entry : query.block.selection.entries) {
    for (std::size_t source = entry.starred.first; source < entry.starred.end; ++source) {
      columns[source] = {plan.relations[source].alias + ".*"};
      all_columns.push_back(columns[source].back());
    }
  }
  JoinBound result{IdMap<EdgeId, double>(query.named.graph.edge_count(), 1)};
  std::vector<std::size_t> sources;
  for (const EdgeId edge : query.edges) {
    result.sizes[edge] = distinct_rows(database, plan, columns[sources.size()],
                                       "FROM " + plan.relations[sources.size()].reduced_as_alias());
    sources.push_back(sources.size());
  }
  Budget budget;
  result.bound = agm_bound(with_starred_columns(query), result.sizes, budget);
  try {
    result.rows = distinct_rows(database, plan, all_columns, sql::join_sql(plan, sources), 1.0 / 8);
  } catch (const Runaway&) {
    result.rows = std::nullopt;
  }
  return result;
}

double bag_bound(Database& database, const sql::Plan& plan, std::size_t bag) {
  const std::map<VertexId, std::string>& own = plan.relations[bag].keys;
  Lists<EdgeId, VertexId> members;
  IdMap<EdgeId, double> sizes;
  for (const sql::Relation& relation : plan.relations) {
    std::vector<std::string> columns;
    for (const auto& [vertex, column] : relation.keys) {
      if (relation.is_bag() || !own.contains(vertex)) continue;
      members.push(vertex);
      columns.push_back(column);
    }
    if (columns.empty()) continue;
    members.close();
    sizes.add(distinct_rows(database, plan, columns, "FROM " + relation.reduced_as_alias()));
  }
  Budget budget;
  return agm_bound({raw(own.rbegin()->first) + std::size_t{1}, std::move(members)}, sizes, budget)
      .rows;
}

}  // namespace joinlab::database
