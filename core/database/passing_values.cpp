#include "database/passing_values.hpp"

#include <algorithm>

#include "database/database.hpp"
#include "database/made_up.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab::database {
namespace {

bool lies_in(sql::Place part, sql::Place whole) {
  return whole.start <= part.start && part.end <= whole.end;
}

std::vector<Value> constants_in(const sql::Words& words, sql::Place place) {
  constexpr std::size_t most = 40;
  std::vector<Value> constants;
  for (std::size_t at = 0; at < words.size() && constants.size() < most; ++at) {
    if (!lies_in(words[at].place, place)) continue;
    std::string text = words[at].text;
    if (words[at].kind == sql::Word::Kind::string) {
      if (words(at - 1).is("like ilike")) std::erase(text, '%');
      constants.push_back({Value::Kind::text, text});
      if (words(at - 1).is("> >= date"))
        constants.push_back({Value::Kind::text, text.size() == 10 && text[4] == '-'
                                                    ? text.substr(0, 8) + "28"
                                                    : text + "a"});
      if (words(at - 1).is("< <= date"))
        constants.push_back(
            {Value::Kind::text, text.size() == 10 && text[4] == '-' ? "1970-01-01" : "A"});
    } else if (words[at].kind == sql::Word::Kind::number &&
               Value::typed(text).kind == Value::Kind::number) {
      const long long whole = std::stoll(text) * (words(at - 1).is("-") ? -1 : 1);
      for (const std::string& near :
           {text, std::to_string(whole + 1), std::to_string(whole - 1), std::to_string(whole)})
        constants.push_back(Value::typed(near));
    } else if (words[at].is("null true false")) {
      constants.push_back(Value::typed(words[at].is("null")   ? ""
                                       : words[at].is("true") ? "1"
                                                              : "0"));
    }
  }
  return constants;
}

/// Improves one source's values, filter by filter.
class Search {
 public:
  Search(const sql::Query& query, const std::map<sql::Slot, VertexId>& vertices,
         const sql::Relation& relation, std::size_t source)
      : relation_(relation), name_(query.block.sources[source].alias.folded()) {
    for (const sql::Filter& filter : relation.filters) {
      std::set<std::size_t>& named = columns_of_.emplace_back();
      const std::vector<Value> constants = constants_in(query.words(), filter.place);
      for (const sql::Use& use : query.block.uses) {
        if (use.slot.source != source || !lies_in(query.words().place(use.words), filter.place))
          continue;
        const sql::Column& column = query.block.sources[source].columns[use.slot.column];
        const std::size_t at = best_.column_named(column.name.text);
        if (at == best_.columns.size()) {
          best_.columns.push_back(column.name.text);
          definition_ += (at == 0 ? "" : ", ") + sql::quoted_name(column.name.text) + " " +
                         column.traits.sqlite_type();
          vertices_.push_back(vertices.at(use.slot));
          pools_.emplace_back();
          fillers_.push_back(filler(column, 7));
        }
        if (named.insert(at).second)
          pools_[at].insert(pools_[at].end(), constants.begin(), constants.end());
      }
    }
    best_.rows = {fillers_};
  }

  void add_to(std::map<VertexId, std::vector<Value>>& values) {
    if (vertices_.empty()) return;
    Database database;
    database.run("CREATE TABLE " + relation_.alias + " (" + definition_ + ")");
    std::string score = "0";
    for (std::size_t filter = 0; filter < columns_of_.size(); ++filter) {
      const std::string more = score + " + ((" + relation_.filters[filter].sql + ") IS TRUE)";
      database.run("DELETE FROM " + relation_.alias);
      database.insert(name_, tries(columns_of_[filter]));
      try {
        std::string best = "SELECT DISTINCT * FROM " + relation_.alias;
        best.append(" WHERE ").append(more).append(" = (SELECT max(").append(more);
        best_.rows = database.run(best.append(") FROM " + relation_.alias + ") LIMIT 2")).rows;
        score = more;
      } catch (const DatabaseError&) {
        continue;
      }
    }
    for (std::size_t column = 0; column < vertices_.size(); ++column) {
      std::vector<Value>& own = values[vertices_[column]] = {best_.rows.at(0)[column]};
      if (best_.rows.back()[column] != own[0]) own.push_back(best_.rows.back()[column]);
    }
  }

 private:
  Rows tries(const std::set<std::size_t>& columns) {
    Rows tries{best_.columns};
    for (std::size_t round = 0; round < (columns.size() > 1 ? 300U : 60U); ++round) {
      Row& row = tries.rows.emplace_back(best_.rows.at(round % best_.rows.size()));
      for (const std::size_t column : columns) {
        const std::vector<Value>& pool = pools_[column];
        const std::size_t pick = columns.size() > 1 ? random_.below(pool.size() + 1) : round / 2;
        row[column] = pick < pool.size() ? pool[pick] : fillers_[column];
      }
    }
    return tries;
  }

  const sql::Relation& relation_;
  std::string name_;
  /// By filter.
  std::vector<std::set<std::size_t>> columns_of_;
  /// By column.
  std::vector<VertexId> vertices_;
  std::vector<std::vector<Value>> pools_;
  Row fillers_;
  std::string definition_;
  Rows best_;
  Random random_{1};
};

}  // namespace

std::map<VertexId, std::vector<Value>> passing_values(const sql::Query& query,
                                                      const sql::Plan& plan) {
  std::map<VertexId, std::vector<Value>> values;
  const std::map<sql::Slot, VertexId> vertices = vertices_with_constants(query);
  for (std::size_t source = 0; source < plan.relations.size(); ++source)
    Search(query, vertices, plan.relations[source], source).add_to(values);
  return values;
}

}  // namespace joinlab::database
