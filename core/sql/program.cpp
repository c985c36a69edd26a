#include "sql/program.hpp"

#include <algorithm>

#include "sql/own_tables.hpp"
#include "sql/soundness.hpp"

namespace joinlab::sql {
namespace {

/// Each database passes over the other's name for the schema of temporary tables. With no schema,
/// a table of the user's might be dropped.
std::string dropping(const std::string& table) {
  return "DROP TABLE IF EXISTS temp." + table + ";\nDROP TABLE IF EXISTS pg_temp." + table + ";\n";
}

/// No database has the facts of a rule, so its program brings them along.
std::string facts_of(const Script& script) {
  std::map<std::string, std::string> values;
  for (const Step& step : script.steps) {
    const Words words = script.words_of(step);
    if (step.kind == Statement::Kind::insertion)
      values[step.table] = written(words.part({step.name + 1, words.size()}), Target::any_database);
  }
  std::string text;
  for (const Table& table : script.schema.tables) {
    std::vector<std::string> columns;
    for (const Column& column : table.columns) columns.push_back(column.name.written());
    const auto own = values.find(lower_case(table.name.text));
    const std::string rows =
        own != values.end()
            ? own->second
            : "SELECT " + comma_separated(std::vector<std::string>(columns.size(), "NULL")) +
                  " WHERE FALSE";
    text += dropping(table.name.written()) + "CREATE TEMPORARY TABLE " + table.name.written() +
            " AS\nWITH \"facts\" (" + comma_separated(columns) + ") AS (" + rows +
            ")\nSELECT * FROM \"facts\";\n";
  }
  return text;
}

/// In the order of the tree, no join is larger than the whole. Where the query's own FROM must
/// stay, the database picks the order, and the bags have served only to remove rows.
std::string answer_sql(const Plan& plan, const SourceTree& tree) {
  constexpr std::size_t most_joined_in_sqlite = 64;
  if (const std::optional<Projection>& projection = plan.projection)
    return projection->answer.first + projection->table(tree.order.size()) +
           projection->answer.second;
  if (!plan.relations.back().is_bag() || !plan.around_joins ||
      tree.order.size() > most_joined_in_sqlite)
    return plan.answer;
  std::string tables;
  for (const std::size_t source : tree.order)
    tables +=
        (tables.empty() ? "FROM " : "\nCROSS JOIN ") + plan.relations[source].reduced_as_alias();
  std::vector<std::string> conditions = join_conditions(plan, tree.order);
  for (const Filter& leftover : plan.leftovers) conditions.push_back(leftover.sql);
  return plan.around_joins->first + tables + where_clause(conditions) + plan.around_joins->second;
}

std::string whole_program(const Query& query, const Plan& plan, const SourceTree& tree) {
  if (const std::string doubt = comparison_doubt(query); !doubt.empty()) throw Unsound(doubt);
  std::string text = query.is_rule && query.script->has_rows ? facts_of(*query.script) : "";
  for (const Relation& relation : plan.relations) text += dropping(relation.reduced);
  for (std::size_t count = 1; plan.projection && count <= plan.relations.size(); ++count)
    text += dropping(plan.projection->table(count));
  for (const Command& command : program_of(plan, tree)) text += command.sql + ";\n";
  return text;
}

}  // namespace

std::size_t source_of(const Query& query, EdgeId edge) {
  return static_cast<std::size_t>(std::find(query.edges.begin(), query.edges.end(), edge) -
                                  query.edges.begin());
}

std::string where_clause(const std::vector<std::string>& conditions) {
  std::string clause;
  for (const std::string& condition : conditions)
    clause += (clause.empty() ? "\nWHERE " : "\n  AND ") + condition;
  return clause;
}

SourceTree source_tree(const Query& query, const JoinForest& forest) {
  if (!query.block.obstacle.empty()) throw Unsound(query.block.obstacle);
  std::map<EdgeId, std::size_t> sources;
  for (const EdgeId edge : query.edges) sources.emplace(edge, sources.size());
  SourceTree tree{std::vector<std::size_t>(query.edges.size())};
  for (const EdgeId edge : in_pre_order(forest).order) {
    tree.order.push_back(sources.at(edge));
    tree.parent[tree.order.back()] =
        forest.is_root(edge) ? tree.order.front() : sources.at(forest.parent[edge]);
  }
  // An atom of constants alone has an empty hyperedge, which is in no tree.
  for (std::size_t source = 0; source < query.edges.size(); ++source) {
    if (!query.named.graph.members(query.edges[source]).empty()) continue;
    tree.order.push_back(source);
    tree.parent[source] = tree.order.front();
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
  const std::string filling =
      relation.definition.empty()
          ? " AS\n"
          : " " + relation.definition + ";\nINSERT INTO " + relation.reduced + "\n";
  return "CREATE TEMPORARY TABLE " + relation.reduced + filling + plan.with + "SELECT * FROM " +
         relation.from + where_clause(filters);
}

std::string agreement(const std::map<VertexId, std::string>& columns, const Relation& partner) {
  std::string left;
  std::string right;
  std::size_t count = 0;
  for (const auto& [vertex, column] : columns) {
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
         agreement(plan.relations[source].keys, plan.relations[other]) + ") IS NOT TRUE";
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
  for (std::size_t source = 0; source < plan.relations.size(); ++source) {
    program.push_back(plan.relations[source].is_bag()
                          ? Command{Kind::bag, source, source, bag_sql(plan, source)}
                          : Command{Kind::copy, source, source, copy_sql(plan, source)});
  }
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
  std::vector<std::size_t> sources = tree.order;
  std::erase_if(sources, [&](std::size_t source) { return plan.relations[source].is_bag(); });
  for (const std::size_t source : sources) {
    if (!plan.leftovers.empty())
      program.push_back({Kind::leftover, source, source, leftover_sql(plan, sources, source)});
  }
  auto joined = tree.order.begin();
  for (ProjectedJoin& join :
       plan.projection ? projected_joins(plan, tree) : std::vector<ProjectedJoin>()) {
    program.push_back({Kind::join, *joined, *joined, std::move(join.sql)});
    ++joined;
  }
  program.push_back({Kind::answer, 0, 0, answer_sql(plan, tree)});
  return program;
}

std::string program_text(const Query& query, const JoinForest& forest) {
  const Plan plan = plan_of(query, Target::any_database);
  return whole_program(query, plan, source_tree(query, forest));
}

std::string decomposed_program_text(const Query& query, EdgeId root) {
  Plan plan = plan_of(query, Target::any_database);
  const SourceTree tree = add_bags(plan, source_of(query, root));
  return whole_program(query, plan, tree);
}

}  // namespace joinlab::sql
