#include "sql/program.hpp"

#include <algorithm>

namespace joinlab::sql {
namespace {

std::string where_clause(const std::vector<std::string>& conditions) {
  std::string clause;
  for (const std::string& condition : conditions)
    clause += (clause.empty() ? "\nWHERE " : "\n  AND ") + condition;
  return clause;
}

}  // namespace

SourceTree source_tree(const Query& query, const JoinForest& forest) {
  std::map<EdgeId, std::size_t> source_of;
  for (const EdgeId edge : query.edges) source_of.emplace(edge, source_of.size());
  SourceTree tree{std::vector<std::size_t>(query.edges.size())};
  for (const EdgeId edge : in_pre_order(forest).order) {
    tree.order.push_back(source_of.at(edge));
    tree.parent[tree.order.back()] =
        forest.is_root(edge) ? tree.order.front() : source_of.at(forest.parent[edge]);
  }
  return tree;
}

std::vector<std::string> join_conditions(const Plan& plan,
                                         const std::vector<std::size_t>& sources) {
  std::map<VertexId, std::string> latest;
  std::vector<std::string> conditions;
  for (const std::size_t source : sources) {
    for (const auto& [vertex, column] : plan.relations[source].keys) {
      if (latest.count(vertex) != 0) conditions.push_back(latest[vertex] + " = " + column);
      latest[vertex] = column;
    }
  }
  return conditions;
}

std::string copy_sql(const Plan& plan, std::size_t source) {
  const Relation& relation = plan.relations[source];
  std::vector<std::string> filters;
  filters.reserve(relation.filters.size());
  for (const Filter& filter : relation.filters) filters.push_back(filter.sql);
  return "CREATE TEMPORARY TABLE " + relation.reduced + " AS\n" + plan.with + "SELECT * FROM " +
         relation.from + where_clause(filters);
}

std::string agreement(const Plan& plan, std::size_t source, std::size_t other) {
  const Relation& partner = plan.relations[other];
  std::string left;
  std::string right;
  std::size_t count = 0;
  for (const auto& [vertex, column] : plan.relations[source].keys) {
    if (partner.keys.count(vertex) == 0) continue;
    left += (count == 0 ? "" : ", ") + column;
    right += (count++ == 0 ? "" : ", ") + partner.keys.at(vertex);
  }
  if (count == 0) return "EXISTS (SELECT 1 FROM " + partner.reduced + ")";
  return (count == 1 ? left : "(" + left + ")") + " IN (SELECT " + right + " FROM " +
         partner.reduced_as_alias() + ")";
}

std::string semijoin_sql(const Plan& plan, std::size_t source, std::size_t other) {
  // NOT IN would keep a row beside a NULL. NOT EXISTS takes quadratic time in SQLite.
  return "DELETE FROM " + plan.relations[source].reduced_as_alias() + "\nWHERE (" +
         agreement(plan, source, other) + ") IS NOT TRUE";
}

std::string join_sql(const Plan& plan, const std::vector<std::size_t>& sources, std::size_t outer) {
  std::string tables;
  for (const std::size_t source : sources) {
    if (source != outer)
      tables += (tables.empty() ? "FROM " : ", ") + plan.relations[source].reduced_as_alias();
  }
  std::vector<std::string> conditions = join_conditions(plan, sources);
  const std::set<std::size_t> present(sources.begin(), sources.end());
  for (const Filter& leftover : plan.leftovers) {
    if (std::includes(present.begin(), present.end(), leftover.sources.begin(),
                      leftover.sources.end()))
      conditions.push_back(leftover.sql);
  }
  return tables + where_clause(conditions);
}

std::string leftover_sql(const Plan& plan, const std::vector<std::size_t>& sources,
                         std::size_t source) {
  return plan.with + "DELETE FROM " + plan.relations[source].reduced_as_alias() +
         " WHERE NOT EXISTS (\nSELECT 1 " + join_sql(plan, sources, source) + ")";
}

std::vector<Command> program_of(const Plan& plan, const SourceTree& tree) {
  using Kind = Command::Kind;
  std::vector<Command> program;
  program.reserve(3 * plan.relations.size());
  for (std::size_t source = 0; source < plan.relations.size(); ++source)
    program.push_back({Kind::copy, source, source, copy_sql(plan, source)});
  // A post-order, so that siblings take their turns from left to right.
  std::vector<std::size_t> path;
  for (std::size_t at = 0; at <= tree.order.size(); ++at) {
    for (;
         path.size() > 1 && (at == tree.order.size() || path.back() != tree.parent[tree.order[at]]);
         path.pop_back()) {
      const std::size_t parent = tree.parent[path.back()];
      program.push_back({Kind::up, parent, path.back(), semijoin_sql(plan, parent, path.back())});
    }
    if (at < tree.order.size()) path.push_back(tree.order[at]);
  }
  for (const std::size_t child : tree.order) {
    if (tree.parent[child] != child)
      program.push_back(
          {Kind::down, child, tree.parent[child], semijoin_sql(plan, child, tree.parent[child])});
  }
  for (const std::size_t source : tree.order) {
    if (!plan.leftovers.empty())
      program.push_back({Kind::leftover, source, source, leftover_sql(plan, tree.order, source)});
  }
  program.push_back({Kind::answer, 0, 0, plan.answer});
  return program;
}

std::string program_text(const Query& query, const JoinForest& forest) {
  std::string text;
  for (const Command& command :
       program_of(plan_of(query, Target::any_database), source_tree(query, forest)))
    text += command.sql + ";\n";
  return text;
}

}  // namespace joinlab::sql
