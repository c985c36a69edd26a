#include "database/made_up.hpp"

#include <algorithm>

#include "database/loading.hpp"
#include "database/passing_values.hpp"
#include "joinlab/alpha/obstruction.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::database {
namespace {

/// A row as the number of each vertex's value. A vertex that is not there takes the row's number.
using Pattern = std::map<VertexId, std::size_t>;

bool has_any(const std::string& text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return text.find(part) != std::string::npos; });
}

/// Values 0 and 1 are in every table, and make two answers. Higher ones are in some tables only.
std::vector<Pattern> acyclic_patterns(const sql::Relation& relation, bool is_last, Random& random) {
  std::vector<Pattern> patterns(2);
  for (const auto& key : relation.keys) {
    patterns[0][key.first] = 0;
    patterns[1][key.first] = 1;
  }
  for (int tries = 0; tries < 20 && patterns.size() < 4 && !relation.keys.empty(); ++tries) {
    Pattern pattern;
    // The last table lacks what the others share, so that the written order finds out late.
    for (const auto& key : relation.keys)
      pattern[key.first] = is_last                ? (random.one_in(2) ? 4 : 1)
                           : patterns.size() == 2 ? 2
                                                  : random.below(4);
    if (std::count(patterns.begin(), patterns.end(), pattern) == 0) patterns.push_back(pattern);
  }
  return patterns;
}

/// On a cycle, neighbours differ, but for one pair if its length is even. In a clique, exactly one
/// of any all but one is 1. Neither can hold everywhere at once.
std::vector<Pattern> cyclic_patterns(const sql::Relation& relation,
                                     const AlphaObstruction& obstruction) {
  const std::vector<VertexId>& ring = obstruction.part.vertices;
  Pattern zeros;
  std::vector<VertexId> own;
  for (const auto& key : relation.keys) {
    zeros[key.first] = 0;
    if (std::count(ring.begin(), ring.end(), key.first) != 0) own.push_back(key.first);
  }
  const bool is_clique = obstruction.kind == AlphaObstruction::Kind::uncovered_clique;
  std::vector<Pattern> patterns;
  if (!is_clique && ring.size() % 2 == 0 && zeros.count(ring[0]) != 0 &&
      zeros.count(ring[1]) != 0) {
    patterns = {zeros, zeros};
    patterns[1][ring[0]] = patterns[1][ring[1]] = 1;
    return patterns;
  }
  if (own.size() < (is_clique ? ring.size() - 1 : 2)) patterns.push_back(zeros);
  for (auto vertex = own.rbegin(); vertex != own.rend(); ++vertex)
    patterns.emplace_back(zeros)[*vertex] = 1;
  return patterns;
}

bool repeats_key(const sql::Source& source, const Rows& rows, const Row& row) {
  std::vector<sql::Name> key{{"id"}};
  if (source.table != nullptr && !source.table->key.empty()) key = source.table->key;
  return std::any_of(rows.rows.begin(), rows.rows.end(), [&](const Row& other) {
    return std::all_of(key.begin(), key.end(), [&](const sql::Name& name) {
      const std::size_t column = rows.column_named(name.text);
      return column < row.size() && row[column] == other[column];
    });
  });
}

}  // namespace

std::map<sql::Slot, VertexId> vertices_with_constants(const sql::Query& query) {
  std::map<sql::Slot, VertexId> vertices = query.vertices;
  auto next = static_cast<std::uint32_t>(query.named.graph.vertex_count());
  for (const sql::Use& use : query.block.uses) vertices.emplace(use.slot, VertexId{next++});
  return vertices;
}

sql::Columns columns_of_table(const sql::Query& query, const std::string& key) {
  const sql::Table* table = query.script->schema.table_named({}, {key});
  sql::Columns all;
  bool is_source = false;
  for (const sql::Source& source : query.block.sources) {
    is_source = is_source || table_key(source) == key;
    for (std::size_t at = 0; table_key(source) == key && at < source.columns.size(); ++at) {
      if (all.find(stored_name(source, at)) == sql::Columns::none)
        all.add({stored_name(source, at), {}, source.columns[at].traits});
    }
  }
  return is_source || table == nullptr ? all : table->columns;
}

Rows made_up_table(const sql::Query& query, const std::string& key,
                   const std::vector<Rows>& made_up) {
  const sql::Columns columns = columns_of_table(query, key);
  Rows all;
  for (const sql::Column& column : columns) all.columns.push_back(column.name.text);
  for (std::size_t number = 0; number < made_up.size(); ++number) {
    const sql::Source& source = query.block.sources[number];
    if (table_key(source) != key) continue;
    std::vector<std::size_t> places;
    for (const std::string& name : made_up[number].columns)
      places.push_back(columns.find(stored_name(source, source.columns.find({name, true}))));
    const auto earlier = static_cast<std::ptrdiff_t>(all.rows.size());
    for (const Row& part : made_up[number].rows) {
      const auto has_it = [&](const Row& row) {
        return std::equal(part.begin(), part.end(), places.begin(),
                          [&](const Value& value, std::size_t at) { return row[at] == value; });
      };
      if (std::any_of(all.rows.begin(), all.rows.begin() + earlier, has_it)) continue;
      Row row;
      for (const sql::Column& column : columns) row.push_back(filler(column, all.rows.size()));
      for (std::size_t at = 0; at < part.size(); ++at) row[places[at]] = part[at];
      all.rows.push_back(std::move(row));
    }
  }
  if (all.columns.empty()) all = {{"row"}, {{Value::typed("1")}, {Value::typed("2")}}};
  return all;
}

Value filler(const sql::Column& column, std::size_t row) {
  std::string name = lower_case(column.name.text);
  if (name.size() > 3 && name[1] == '_') name.erase(0, 2);
  const std::string number = std::to_string(row + 1);
  if (has_any(column.traits.type, {"date", "time"}) || name.ends_with("date"))
    return Value::typed("2020-01-" + std::to_string(11 + row % 20));
  const bool is_number =
      column.traits.sqlite_type().empty()
          ? name.ends_with("id") || name.ends_with("key") ||
                has_any(name, {"price", "amount", "qty", "quantity", "total", "year"})
          : column.traits.sqlite_type() != "TEXT";
  return Value::typed(is_number ? number : std::string(first_characters(name, 1)) + number);
}

std::vector<Rows> made_up_rows(const sql::Query& query, const sql::Plan& plan) {
  const std::vector<sql::Source>& sources = query.block.sources;
  const std::optional<AlphaObstruction> obstruction = alpha_obstruction(query.named.graph);
  const std::map<VertexId, std::vector<Value>> passing = passing_values(query, plan);
  // All columns of a vertex take their values after one of them, a number if there is one.
  std::map<VertexId, sql::Column> models;
  const std::map<sql::Slot, VertexId> vertices = vertices_with_constants(query);
  for (const auto& [slot, vertex] : vertices) {
    const sql::Column& column = sources[slot.source].columns[slot.column];
    if (models.count(vertex) == 0 || filler(column, 0).kind == Value::Kind::number)
      models[vertex] = column;
    if (obstruction && query.vertices.contains(slot) &&
        query.named.graph.holders(vertex).size() > 1)
      models[vertex].traits.type = "int";
  }
  Random random(query.named.graph.size());
  std::vector<Rows> all(sources.size());
  for (std::size_t source = 0; source < sources.size(); ++source) {
    const sql::Relation& relation = plan.relations[source];
    std::vector<Pattern> patterns =
        obstruction ? cyclic_patterns(relation, *obstruction)
                    : acyclic_patterns(relation, source + 1 == sources.size(), random);
    const std::size_t failing = obstruction || relation.filters.empty()
                                    ? patterns.size()
                                    : std::min<std::size_t>(3, patterns.size());
    if (failing == patterns.size() && !obstruction && !relation.filters.empty())
      patterns.emplace_back();
    const auto first = vertices.lower_bound({source, 0});
    const auto end = vertices.lower_bound({source + 1, 0});
    for (auto at = first; at != end; ++at)
      all[source].columns.push_back(sources[source].columns[at->first.column].name.text);
    for (std::size_t number = 0; number < patterns.size(); ++number) {
      Row row;
      for (auto at = first; at != end; ++at) {
        const VertexId vertex = at->second;
        const bool is_key = patterns[number].count(vertex) != 0;
        const std::size_t index = is_key ? patterns[number][vertex] : number;
        const auto good = passing.find(vertex);
        const bool passes =
            good != passing.end() && (is_key ? index < good->second.size() : number != failing);
        row.push_back(passes ? good->second[index % good->second.size()]
                             : filler(models[vertex], index));
      }
      if (obstruction || number < 2 || !repeats_key(sources[source], all[source], row))
        all[source].rows.push_back(std::move(row));
    }
  }
  return all;
}

}  // namespace joinlab::database
