#include "sql/query.hpp"

#include "sql/column_classes.hpp"

namespace joinlab::sql {
namespace {

void add_mentions(Query& query) {
  const Words& words = query.words();
  const Block& block = query.block;
  for (std::size_t source = 0; source < block.sources.size(); ++source) {
    // Of a subquery, only the alias.
    const Source& own = block.sources[source];
    const bool is_long = words(own.body.end - 1).is(")") && own.words.end > own.body.end;
    query.mentions.push_back(
        {words.place({is_long ? own.body.end : own.words.first, own.words.end}),
         query.edges[source]});
  }
  for (const Use& use : block.uses) {
    if (const auto vertex = query.vertices.find(use.slot); vertex != query.vertices.end())
      query.mentions.push_back(
          {words.place(use.words), query.edges[use.slot.source], vertex->second});
  }
  query.place = {words(0).place.start, 0};
  for (const Word& word : words) query.place.end = std::max(query.place.end, word.place.end);
}

/// `SELECT * FROM … WHERE …` for sources whose columns have these vertices.
std::string join_text(const std::vector<Source>& sources,
                      const std::map<Slot, VertexId>& vertices) {
  std::string text = "SELECT *\nFROM ";
  for (const Source& source : sources) {
    text += &source == sources.data() ? "" : ",\n     ";
    if (source.table != nullptr && !source.table->schema.text.empty())
      text += source.table->schema.written() + ".";
    text += source.relation.value().written();
    if (source.alias.text != source.relation.value().text) text += " AS " + source.alias.written();
  }
  const auto written = [&](Slot slot) {
    return sources[slot.source].alias.written() + "." +
           sources[slot.source].columns[slot.column].name.written();
  };
  std::map<VertexId, Slot> firsts;
  const char* keyword = "\nWHERE ";
  for (const auto& [slot, vertex] : vertices) {
    if (firsts.emplace(vertex, slot).second) continue;
    text += keyword + written(firsts.at(vertex)) + " = " + written(slot);
    keyword = "\n  AND ";
  }
  return text + ";\n";
}

void read_join(Query& query, std::string_view schema, const std::vector<Source>& sources) {
  if (sources.empty()) throw std::invalid_argument("There is no table to join.");
  take_written_query(query, schema, join_text(sources, query.vertices));
}

}  // namespace

void take_written_query(Query& query, std::string_view schema, std::string_view text) {
  auto script = std::make_shared<Script>(schema, text);
  try {
    query.block = std::move(blocks_of(*script).at(0));
  } catch (const Fault& fault) {
    script->fail(fault);
  }
  query.script = std::move(script);
  query.is_made_up = true;
  query.is_schema = false;
  query.mentions.clear();
  add_mentions(query);
}

Query query_of(std::shared_ptr<const Script> script, Block block) {
  Query query{std::move(script), std::move(block)};
  ColumnClasses classes;
  for (const Use& use : query.block.uses) classes.add(use.slot);
  for (const Equality& equality : query.block.equalities)
    classes.unite(equality.left, equality.right);
  classes.give_to(query, query.block.sources);
  add_mentions(query);
  return query;
}

Query query_over(const NamedHypergraph& named) {
  Query query{.named = named};
  std::set<std::string> taken;
  IdMap<VertexId, std::string> columns;
  for (const VertexId vertex : named.graph.vertices())
    columns.add(distinct_name(
        named.vertex_names[vertex].empty() ? "column" : std::string(named.vertex_names[vertex]),
        taken));
  taken.clear();
  std::vector<Source> sources;
  std::string schema;
  for (const EdgeId edge : named.graph.edges()) {
    if (named.graph.members(edge).empty()) continue;
    if (sources.size() == most_sources || named.graph.members(edge).size() > most_columns)
      throw std::invalid_argument(
          "A query may join at most 500 tables, of at most 2,000 columns each.");
    Source source;
    source.alias.text = distinct_name(
        named.edge_names[edge].empty() ? "table" : std::string(named.edge_names[edge]), taken);
    source.alias.is_quoted = true;
    source.relation = source.alias;
    schema += "CREATE TABLE " + source.alias.written();
    for (const VertexId vertex : named.graph.members(edge)) {
      schema += (source.columns.size() == 0 ? " (" : ", ") + quoted_name(columns[vertex]);
      query.vertices[{sources.size(), source.columns.add({{columns[vertex], true}})}] = vertex;
    }
    schema += ");\n";
    sources.push_back(std::move(source));
    query.edges.push_back(edge);
  }
  read_join(query, schema, sources);
  return query;
}

std::optional<std::vector<VertexId>> head_of(const Query& query) {
  const Selection& selection = query.block.selection;
  if (query.is_schema || (query.is_made_up && !query.is_rule) || !selection.is_head_complete)
    return std::nullopt;
  std::set<VertexId> head;
  for (const Slot slot : selection.head) head.insert(query.vertices.at(slot));
  for (const Selection::Entry& entry : selection.entries) {
    for (std::size_t source = entry.starred.first; source < entry.starred.end; ++source) {
      const auto members = query.named.graph.members(query.edges[source]);
      head.insert(members.begin(), members.end());
    }
  }
  return std::vector(head.begin(), head.end());
}

bool has_unnamed_columns(const Query& query, std::size_t source) {
  const Columns& columns = query.block.sources[source].columns;
  const auto named = std::distance(query.vertices.lower_bound({source, 0}),
                                   query.vertices.lower_bound({source + 1, 0}));
  // A source with no named column has a vertex for all of them.
  return named > 0 && (!columns.are_complete || static_cast<std::size_t>(named) < columns.size());
}

std::set<std::size_t> sources_with_unnamed_columns(const Query& query) {
  std::set<std::size_t> sources;
  for (const Selection::Entry& entry : query.block.selection.entries) {
    for (std::size_t source = entry.starred.first; source < entry.starred.end; ++source) {
      if (has_unnamed_columns(query, source)) sources.insert(source);
    }
  }
  return sources;
}

Query joined(Query query) {
  if (!query.is_schema) return query;
  const Query schema = query;
  read_join(query, schema.script->text, schema.block.sources);
  return query;
}

}  // namespace joinlab::sql
