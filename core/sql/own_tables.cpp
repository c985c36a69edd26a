#include "sql/own_tables.hpp"

#include <algorithm>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/widths/cover_search.hpp"
#include "joinlab/widths/free_connex.hpp"
#include "joinlab/widths/generalized_width.hpp"
#include "joinlab/widths/restriction.hpp"

namespace joinlab::sql {
namespace {

using ColumnsByVertex = std::map<VertexId, std::string>;

/// A hyperedge for each relation. A hub is one more vertex that they all hold, and makes a single
/// join tree of any forest.
Hypergraph hypergraph_of(const Plan& plan, bool has_outputs, bool has_hub) {
  const std::size_t hub =
      plan.column_names.empty() ? 0 : raw(plan.column_names.rbegin()->first) + 1;
  Lists<EdgeId, VertexId> members;
  for (const Relation& relation : plan.relations) {
    for (const auto& [vertex, column] : relation.keys) members.push(vertex);
    for (const auto& [vertex, column] : has_outputs ? relation.outputs : ColumnsByVertex())
      members.push(vertex);
    if (has_hub) members.push(id_at<VertexId>(hub));
    members.close();
  }
  return {hub + 1, std::move(members)};
}

ColumnsByVertex only(ColumnsByVertex columns, const std::vector<VertexId>& vertices) {
  std::erase_if(columns, [&](const auto& entry) {
    return !std::binary_search(vertices.begin(), vertices.end(), entry.first);
  });
  return columns;
}

std::vector<VertexId> vertices_of(const ColumnsByVertex& columns) {
  std::vector<VertexId> vertices;
  vertices.reserve(columns.size());
  for (const auto& [vertex, column] : columns) vertices.push_back(vertex);
  return vertices;
}

/// The relations that are joined for a bag, in their order.
struct Filling {
  std::vector<std::size_t> order;
  bool has_product = false;
};

/// Each next relation shares a vertex of the bag with those before it, as far as any does.
Filling in_linked_order(const Plan& plan, const std::vector<VertexId>& bag,
                        std::vector<std::size_t> cover) {
  Filling filling;
  ColumnsByVertex joined;
  for (auto next = cover.begin(); next != cover.end(); ++next) {
    const auto linked = std::find_if(next, cover.end(), [&](std::size_t relation) {
      return !only(plan.relations[relation].keys, vertices_of(joined)).empty();
    });
    if (linked != cover.end()) std::rotate(next, linked, linked + 1);
    filling.has_product = filling.has_product || (linked == cover.end() && next != cover.begin());
    joined.merge(only(plan.relations[*next].keys, bag));
  }
  filling.order = std::move(cover);
  return filling;
}

/// From a least cover. Where that would be a product, an earlier bag takes the place of a source
/// whose part it has, as its rows have passed that source, and link the part to more of this bag.
Filling filling_of(const Plan& plan, const Hypergraph& graph, const Hypertree::Node& node) {
  // Among covers of one size, the greedy one is the likeliest to need no product.
  const Restriction part = restricted(graph, node.bag);
  const Weights<EdgeId> greedy = part.lifted(greedy_cover(part.graph)).weights;
  std::vector<std::size_t> cover;
  for (const auto& [edge, weight] : greedy.size() <= node.cover.size() ? greedy : node.cover)
    cover.push_back(raw(edge));
  const auto part_of = [&](std::size_t relation) {
    return vertices_of(only(plan.relations[relation].keys, node.bag));
  };
  for (std::size_t bag = graph.edge_count(); bag < plan.relations.size(); ++bag) {
    const std::vector<VertexId> shared = part_of(bag);
    const auto replaced = std::find_if(cover.begin(), cover.end(), [&](std::size_t relation) {
      const std::vector<VertexId> own = part_of(relation);
      return own != shared && std::includes(shared.begin(), shared.end(), own.begin(), own.end());
    });
    if (replaced != cover.end() && in_linked_order(plan, node.bag, cover).has_product)
      *replaced = bag;
  }
  return in_linked_order(plan, node.bag, std::move(cover));
}

/// A join that is written table by table, each cut down to some of its columns.
class JoinWriter {
 public:
  explicit JoinWriter(const Plan& plan) : plan_(plan) {}

  void add(const std::string& entry, const ColumnsByVertex& columns) {
    // CROSS JOIN makes SQLite keep the order.
    from_ += (from_.empty() ? "\nFROM " : "\nCROSS JOIN ") + entry;
    for (const auto& [vertex, column] : columns) {
      if (!bound_.emplace(vertex, column).second)
        conditions_.push_back(bound_[vertex] + " = " + column);
    }
  }

  void add_distinct(const Relation& relation, const ColumnsByVertex& columns) {
    std::vector<std::string> list;
    ColumnsByVertex renamed;
    for (const auto& [vertex, column] : columns) {
      list.push_back(column + " AS " + plan_.column_names.at(vertex));
      renamed[vertex] = relation.alias + "." + plan_.column_names.at(vertex);
    }
    add("(" + select_distinct(list) + " FROM " + relation.reduced_as_alias() + ") AS " +
            relation.alias,
        renamed);
  }

  void require_partner_in(const Relation& relation) {
    if (!only(relation.keys, vertices_of(bound_)).empty())
      conditions_.push_back(agreement(bound_, relation));
  }

  std::string table(const std::string& name, const std::vector<VertexId>& vertices) const {
    std::vector<std::string> list;
    list.reserve(vertices.size());
    for (const VertexId vertex : vertices)
      list.push_back(bound_.at(vertex) + " AS " + plan_.column_names.at(vertex));
    return "CREATE TEMPORARY TABLE " + name + " AS\n" + select_distinct(list) + from_ +
           where_clause(conditions_);
  }

 private:
  /// With no column, all that is left of a table is whether it has a row.
  static std::string select_distinct(const std::vector<std::string>& list) {
    return "SELECT DISTINCT " + (list.empty() ? "'yes' AS \"any row\"" : comma_separated(list));
  }

  const Plan& plan_;
  std::string from_;
  std::vector<std::string> conditions_;
  /// The first column of each vertex.
  ColumnsByVertex bound_;
};

}  // namespace

SourceTree add_bags(Plan& plan, std::size_t root) {
  // Any decomposition gives the right rows, so the search is short.
  Budget budget = Budget::of_millions(100);
  const std::size_t source_count = plan.relations.size();
  const Hypergraph graph = hypergraph_of(plan, false, false);
  std::vector<Hypertree::Node> waiting = generalized_hypertree_width(graph, budget).tree.nodes;
  std::erase_if(waiting, [](const Hypertree::Node& node) { return node.cover.size() == 1; });
  while (!waiting.empty()) {
    auto next = std::find_if(waiting.begin(), waiting.end(), [&](const Hypertree::Node& node) {
      return !filling_of(plan, graph, node).has_product;
    });
    if (next == waiting.end()) next = waiting.begin();
    const Hypertree::Node node = std::move(*next);
    waiting.erase(next);
    const std::string name =
        plan.bag_stem + std::to_string(plan.relations.size() - source_count + 1);
    Relation bag{.alias = quoted_name(name),
                 .reduced = quoted_name(name + "_reduced"),
                 .cover = filling_of(plan, graph, node).order};
    for (const VertexId vertex : node.bag)
      bag.keys[vertex] = bag.alias + "." + plan.column_names.at(vertex) +
                         (plan.collations.contains(vertex) ? plan.collations.at(vertex) : "");
    plan.relations.push_back(std::move(bag));
  }
  if (root >= source_count) root = source_count % plan.relations.size();
  const std::array start{id_at<EdgeId>(root)};
  const JoinForest forest = join_tree_from(hypergraph_of(plan, false, true), start).value();
  SourceTree result{std::vector<std::size_t>(plan.relations.size(), root)};
  for (const EdgeId edge : in_pre_order(forest).order) {
    result.order.push_back(raw(edge));
    if (!forest.is_root(edge)) result.parent[raw(edge)] = raw(forest.parent[edge]);
  }
  return result;
}

std::string bag_sql(const Plan& plan, std::size_t bag) {
  const Relation& own = plan.relations[bag];
  const std::vector<VertexId> vertices = vertices_of(own.keys);
  JoinWriter join(plan);
  for (const std::size_t source : own.cover)
    join.add_distinct(plan.relations[source], only(plan.relations[source].keys, vertices));
  for (std::size_t source = 0; !plan.relations[source].is_bag(); ++source) {
    if (std::count(own.cover.begin(), own.cover.end(), source) == 0)
      join.require_partner_in(plan.relations[source]);
  }
  return join.table(own.reduced, vertices);
}

std::vector<ProjectedJoin> projected_joins(const Plan& plan, const SourceTree& tree) {
  const Projection& projection = plan.projection.value();
  ColumnsByVertex outputs;
  for (const Relation& relation : plan.relations)
    outputs.insert(relation.outputs.begin(), relation.outputs.end());
  const std::vector<VertexId> needed =
      vertices_to_join(hypergraph_of(plan, true, false), vertices_of(outputs));
  std::map<VertexId, std::size_t> last_holder;
  for (const std::size_t source : tree.order) {
    for (const auto& [vertex, column] : plan.relations[source].keys) last_holder[vertex] = source;
  }
  std::vector<ProjectedJoin> joins;
  ColumnsByVertex kept;
  for (const std::size_t source : tree.order) {
    const Relation& relation = plan.relations[source];
    ColumnsByVertex columns = only(relation.keys, needed);
    columns.insert(relation.outputs.begin(), relation.outputs.end());
    JoinWriter join(plan);
    if (!joins.empty()) join.add(projection.table(joins.size()) + " AS " + projection.alias, kept);
    join.add_distinct(relation, columns);
    for (const auto& [vertex, column] : columns) {
      kept[vertex] = projection.alias + "." + plan.column_names.at(vertex);
      if (!outputs.contains(vertex) && last_holder.at(vertex) == source) kept.erase(vertex);
    }
    joins.push_back(
        {join.table(projection.table(joins.size() + 1), vertices_of(kept)), vertices_of(kept)});
  }
  return joins;
}

}  // namespace joinlab::sql
