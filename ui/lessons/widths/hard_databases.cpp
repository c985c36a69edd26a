#include "lessons/widths/hard_databases.hpp"

#include <cmath>
#include <numeric>

#include "lessons/question.hpp"

namespace joinlab::ui {
namespace {

/// `table_on(vertices)` gives the table that has these as its columns, but without their names.
template <class TableOn>
HardDatabase database_from(const Model& model, TableOn table_on) {
  const auto named = [&](std::span<const VertexId> vertices) {
    SampledTable table = table_on(vertices);
    table.columns = things_of(vertices);
    for (const VertexId vertex : vertices) table.sample.columns.push_back(model.label(vertex));
    return table;
  };
  HardDatabase database{{}, named(analysed_part(model.graph()).vertices)};
  for (const EdgeId edge : model.graph().edges())
    database.tables.add(named(model.graph().members(edge)));
  return database;
}

database::Value number_value(std::size_t number) {
  return {database::Value::Kind::number, std::to_string(number)};
}

}  // namespace

std::optional<int> common_denominator(const Weights<VertexId>& packing) {
  constexpr std::int64_t most = 20;
  std::int64_t common = 1;
  for (const auto& [vertex, weight] : packing) {
    if (weight.denominator() > most) return std::nullopt;
    common = std::lcm(common, weight.denominator().as_int64());
    if (common > most) return std::nullopt;
  }
  return static_cast<int>(common);
}

HardDatabase product_database(const Model& model, const Weights<VertexId>& packing,
                              std::size_t base, std::size_t most_rows) {
  const int denominator = common_denominator(packing).value();
  IdMap<VertexId, double> values(model.graph().vertex_count(), 1);
  for (const auto& [vertex, weight] : packing)
    values[vertex] =
        std::pow(static_cast<double>(base), std::round(weight.approximately() * denominator));
  return database_from(model, [&](std::span<const VertexId> vertices) {
    SampledTable table{.size = 1};
    for (const VertexId vertex : vertices) table.size *= values[vertex];
    for (std::size_t number = 0; number < most_rows && static_cast<double>(number) < table.size;
         ++number) {
      database::Row& row = table.sample.rows.emplace_back(vertices.size());
      for (std::size_t at = vertices.size(), rest = number; at-- > 0;) {
        const auto count = static_cast<std::size_t>(std::min(values[vertices[at]], 1e9));
        row[at] = number_value(rest % count + 1);
        rest /= count;
      }
    }
    return table;
  });
}

std::optional<std::array<VertexId, 3>> triangle_corners(const Model& model) {
  if (other_edges(model.graph()).size() != 3 || model.forest()) return std::nullopt;
  const std::vector<VertexId> clique =
      std::get<Obstruction>(witness_for(model.graph(), Class::alpha)).part.vertices;
  return std::array{clique.at(0), clique.at(1), clique.at(2)};
}

HardDatabase skewed_database(const Model& model, const std::array<VertexId, 3>& corners,
                             std::size_t n, std::size_t most_rows) {
  // In the join as in each table, at most one corner is not 0.
  HardDatabase database = database_from(model, [&](std::span<const VertexId> vertices) {
    std::vector<std::size_t> columns;
    for (std::size_t at = vertices.size(); at-- > 0;) {
      if (std::count(corners.begin(), corners.end(), vertices[at]) != 0) columns.push_back(at);
    }
    const std::size_t size = 1 + columns.size() * n;
    SampledTable table{.size = static_cast<double>(size)};
    for (std::size_t number = 0; number < std::min(size, most_rows); ++number) {
      database::Row& row = table.sample.rows.emplace_back(vertices.size(), number_value(0));
      if (number > 0)
        row[columns[(number - 1) % columns.size()]] =
            number_value((number - 1) / columns.size() + 1);
    }
    return table;
  });
  // Where their common corner is 0, the other two take all values. Else those are 0.
  const Things edges = other_edges(model.graph());
  SampledTable& pair = database.pair_join.emplace();
  for (const Thing vertex : database.join.columns) {
    if (!model.graph().holds(edges[0].edge(), vertex.vertex()) &&
        !model.graph().holds(edges[1].edge(), vertex.vertex()))
      continue;
    pair.columns.push_back(vertex);
    pair.sample.columns.push_back(model.label(vertex));
  }
  std::vector<std::size_t> free_columns;
  std::size_t common_column = 0;
  for (std::size_t at = 0; at < pair.columns.size(); ++at) {
    const VertexId vertex = pair.columns[at].vertex();
    if (std::count(corners.begin(), corners.end(), vertex) == 0) continue;
    if (model.graph().holds(edges[0].edge(), vertex) &&
        model.graph().holds(edges[1].edge(), vertex))
      common_column = at;
    else
      free_columns.push_back(at);
  }
  const std::size_t square = (n + 1) * (n + 1);
  pair.size = static_cast<double>(square + n);
  for (std::size_t number = 0; number < std::min(square + n, most_rows); ++number) {
    database::Row& row = pair.sample.rows.emplace_back(pair.columns.size(), number_value(0));
    row[common_column] = number_value(number < square ? 0 : number + 1 - square);
    if (number >= square) continue;
    row[free_columns.at(0)] = number_value(number / (n + 1));
    row[free_columns.at(1)] = number_value(number % (n + 1));
  }
  return database;
}

}  // namespace joinlab::ui
