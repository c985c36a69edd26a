#include "joinlab/text/ascii.hpp"
#include "sql/column_classes.hpp"

namespace joinlab::sql {
namespace {

void unite_equal_names(const std::vector<Source>& sources, ColumnClasses& classes) {
  std::map<std::string, Slot> firsts;
  for (std::size_t source = 0; source < sources.size(); ++source) {
    for (std::size_t column = 0; column < sources[source].columns.size(); ++column) {
      const Slot slot{source, column};
      classes.unite(
          firsts.emplace(lower_case(sources[source].columns[column].name.text), slot).first->second,
          slot);
    }
  }
}

/// Its pairs of columns. None if the table or a column that it refers to is not defined.
std::vector<std::pair<Slot, Slot>> pairs_of(const ForeignKey& key, std::size_t source,
                                            std::size_t target,
                                            const std::vector<Source>& sources) {
  const std::vector<Name>& targets = key.targets.empty() ? sources[target].table->key : key.targets;
  std::vector<std::pair<Slot, Slot>> pairs;
  for (std::size_t at = 0; at < key.columns.size() && targets.size() == key.columns.size(); ++at) {
    pairs.emplace_back(Slot{source, sources[source].columns.find(key.columns[at])},
                       Slot{target, sources[target].columns.find(targets[at])});
    if (pairs.back().first.column == Columns::none || pairs.back().second.column == Columns::none)
      return {};
  }
  return pairs;
}

void note_keys(const std::vector<std::string>& keys, const char* cause,
               std::vector<std::string>& notices) {
  constexpr std::size_t most = 4;
  std::string list;
  for (std::size_t at = 0; at < std::min(keys.size(), most); ++at)
    list += (at == 0 ? "" : ", ") + keys[at];
  if (keys.size() > most) list += " and " + std::to_string(keys.size() - most) + " more";
  if (!keys.empty())
    notices.push_back("Foreign keys that " + (cause + (" are left out: " + list)) + ".");
}

void unite_keys(const Script& script, const std::vector<Source>& sources, ColumnClasses& classes,
                std::vector<std::string>& notices) {
  std::map<const Table*, std::size_t> source_of;
  for (const Source& source : sources) source_of.emplace(source.table, source_of.size());
  std::vector<std::string> loose;
  std::vector<std::string> folding;
  for (std::size_t source = 0; source < sources.size(); ++source) {
    for (const ForeignKey& key : sources[source].table->foreign_keys) {
      const auto target = source_of.find(script.schema.table_named(key.schema, key.table));
      const std::string title =
          sources[source].alias.text + "." + key.columns.at(0).text + " → " + key.table.text;
      const auto pairs = target == source_of.end() ? std::vector<std::pair<Slot, Slot>>()
                                                   : pairs_of(key, source, target->second, sources);
      if (pairs.empty()) loose.push_back(title);
      for (const auto& [from, to] : pairs) {
        if (!classes.would_fold(from, to))
          classes.unite(from, to);
        else if (folding.empty() || folding.back() != title)
          folding.push_back(title);
      }
    }
  }
  note_keys(loose, "lead to no table or column of the schema", notices);
  note_keys(folding, "would make two columns of one table the same vertex", notices);
}

}  // namespace

Query schema_query(std::shared_ptr<const Script> schema, bool by_keys,
                   std::vector<std::string>& notices) {
  Query query{.script = std::move(schema), .is_schema = true};
  std::vector<Source>& sources = query.block.sources;
  std::set<std::string> taken;
  ColumnClasses classes;
  for (const Table& table : query.script->schema.tables) {
    if (!table.is_relation()) continue;
    for (std::size_t column = 0; column < table.columns.size(); ++column)
      classes.add({sources.size(), column});
    sources.push_back({{distinct_name(table.name.text, taken), table.name.is_quoted},
                       &table,
                       table.name,
                       table.columns});
  }
  if (by_keys)
    unite_keys(*query.script, sources, classes, notices);
  else
    unite_equal_names(sources, classes);
  classes.give_to(query, sources);
  for (std::size_t source = 0; source < sources.size(); ++source)
    query.mentions.push_back({sources[source].table->place, query.edges[source]});
  for (const auto& [slot, vertex] : query.vertices)
    query.mentions.push_back(
        {sources[slot.source].columns[slot.column].place, query.edges[slot.source], vertex});
  query.place = {0, static_cast<std::uint32_t>(query.script->text.size())};
  return query;
}

}  // namespace joinlab::sql
