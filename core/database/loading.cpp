#include "database/loading.hpp"

#include <algorithm>

#include "database/insertion.hpp"
#include "database/made_up.hpp"
#include "joinlab/text/ascii.hpp"

namespace joinlab::database {
namespace {

class Loader {
 public:
  Loader(Database& database, const sql::Query& query)
      : database_(database), query_(query), script_(*query.script) {}

  std::vector<Origin> load(sql::Plan& plan, const GivenRows& given) {
    const std::vector<sql::Source>& sources = query_.block.sources;
    const bool has_rows = !script_.insertions.empty();
    if (has_rows) load_script();
    std::map<std::string, Origin> origins;
    std::vector<Rows> made_up;
    std::vector<Origin> result;
    for (std::size_t at = 0; at < sources.size(); ++at) {
      const sql::Source& source = sources[at];
      const std::string key = table_key(source);
      const bool is_derived = !source.relation || (source.table != nullptr && source.table->select);
      if (has_rows && is_derived) {
        result.push_back(Origin::computed);
        continue;
      }
      if (!source.relation || source.renames_columns)
        plan.relations[at].from = sql::quoted_name(key) + " AS " + plan.relations[at].alias;
      if (origins.count(key) == 0) {
        const Rows rows = given.count(key) != 0 ? rows_from_csv(given.at(key)) : Rows();
        if (!rows.columns.empty() && lacking_column(rows, query_, key).empty()) {
          origins[key] = Origin::given;
          replace(key, rows);
        } else if (has_rows && source.table != nullptr) {
          origins[key] = Origin::inserted;
          plan.relations[at].from =
              source.renames_columns ? renamed(source) : plan.relations[at].from;
        } else {
          origins[key] = Origin::made_up;
          if (made_up.empty()) made_up = made_up_rows(query_, plan);
          replace(key, gathered(key, made_up));
        }
      }
      result.push_back(origins[key]);
    }
    if (!has_rows) plan.with.clear();
    return result;
  }

 private:
  /// SQLite has no `t AS alias(a, b)`.
  static std::string renamed(const sql::Source& source) {
    std::string list;
    for (std::size_t at = 0; at < std::min(source.columns.size(), source.table->columns.size());
         ++at)
      list += (at == 0 ? "" : ", ") + source.table->columns[at].name.written() + " AS " +
              source.columns[at].name.written();
    return "(SELECT " + list + " FROM " + source.table->name.written() + ") AS " +
           source.alias.written();
  }

  /// The columns of a table: those that are defined, and those that its aliases add.
  sql::Columns columns_of(const std::string& key) const {
    sql::Columns all;
    for (const sql::Source& source : query_.block.sources) {
      for (const sql::Column& column : source.columns) {
        if (table_key(source) == key && all.find(column.name) == sql::Columns::none)
          all.add(column);
      }
    }
    return all;
  }

  void create(const sql::Name& name, const sql::Columns& columns,
              const std::vector<sql::Name>& key) {
    std::string list;
    bool has_counter = false;
    std::string first_count;
    for (const sql::Column& column : columns) {
      const bool is_key = key.size() == 1 &&
                          &columns[std::min(columns.find(key[0]), columns.size() - 1)] == &column;
      const bool counts = !has_counter && !key.empty() &&
                          (column.traits.is_counted || (is_key && column.traits.type == "integer"));
      has_counter = has_counter || counts;
      list += (list.empty() ? "" : ", ") + column.name.written() + " " +
              (counts ? "INTEGER PRIMARY KEY" : type_of(column));
      if (counts && !column.traits.first_count.empty()) {
        first_count = column.traits.first_count;
        list += " AUTOINCREMENT";
      }
      if (!column.traits.default_value.empty()) list += " DEFAULT " + column.traits.default_value;
    }
    database_.run("CREATE TABLE " + name.written() + " (" + (list.empty() ? "\"row\"" : list) +
                  ")");
    if (!first_count.empty())
      database_.run("INSERT INTO sqlite_sequence VALUES (" + sql::quoted_string(name.folded()) +
                    ", " + first_count + " - 1)");
  }

  /// The tables that the statement names, and those that they are made from.
  std::set<const sql::Table*> needed() const {
    std::multimap<const sql::Table*, const sql::Words*> makers;
    for (const sql::Insertion& insertion : script_.insertions) {
      if (insertion.words.find(0, "select with") < insertion.words.size() ||
          insertion.words.size() < 200)
        makers.emplace(&script_.tables[insertion.table], &insertion.words);
    }
    std::set<const sql::Table*> found;
    for (std::vector<const sql::Words*> waiting{&query_.words()}; !waiting.empty();) {
      const sql::Words& words = *waiting.back();
      waiting.pop_back();
      for (const sql::Word& word : words) {
        const sql::Table* table = word.is_name() ? script_.table_named({}, {word.text}) : nullptr;
        if (table == nullptr || !found.insert(table).second) continue;
        if (table->select) waiting.push_back(&script_.selects[*table->select].words);
        for (auto maker = makers.lower_bound(table); maker != makers.upper_bound(table); ++maker)
          waiting.push_back(maker->second);
      }
    }
    return found;
  }

  void load_script() {
    const std::set<const sql::Table*> wanted = needed();
    for (const sql::Table* table : wanted) {
      if (table->select) {
        const sql::Select& select = script_.selects[*table->select];
        database_.run("CREATE VIEW " + table->name.written() + listed(select.column_names) +
                      " AS " + sql::written(select.words, sql::Target::page));
        continue;
      }
      sql::Columns columns = table->columns;
      for (const sql::Column& column : columns_of(lower_case(table->name.text))) {
        if (!columns.are_complete && columns.find(column.name) == sql::Columns::none)
          columns.add(column);
      }
      const bool counts =
          std::any_of(columns.begin(), columns.end(),
                      [](const sql::Column& column) { return column.traits.is_counted; });
      create(table->name, columns,
             counts && table->key.empty() ? std::vector<sql::Name>(2) : table->key);
    }
    for (const sql::Insertion& insertion : script_.insertions) {
      const sql::Table& table = script_.tables[insertion.table];
      if (wanted.count(&table) == 0) continue;
      try {
        if (!insertion.on_conflict.empty() && !table.key.empty())
          database_.run("CREATE UNIQUE INDEX IF NOT EXISTS " +
                        sql::quoted_name(table.name.text + " key") + " ON " + table.name.written() +
                        listed(table.key));
        database_.run(insertion_sql(insertion, table));
      } catch (const DatabaseError& error) {
        throw DatabaseError(error.what() + (", at the INSERT in " +
                                            script_.line_of(insertion.words(0).place.start)));
      }
    }
    for (const sql::Table* table : wanted) {
      if (table->select) continue;
      settle_booleans(database_, table->name.written(), table->columns);
      compute_columns(database_, *table, query_.words());
    }
  }

  static std::string listed(const std::vector<sql::Name>& names) {
    std::string list;
    for (const sql::Name& name : names) list += (list.empty() ? " (" : ", ") + name.written();
    return list.empty() ? list : list + ")";
  }

  /// A table with several aliases gets the rows of all.
  Rows gathered(const std::string& key, const std::vector<Rows>& made_up) const {
    const sql::Columns columns = columns_of(key);
    Rows all;
    for (const sql::Column& column : columns) all.columns.push_back(column.name.text);
    for (std::size_t source = 0; source < made_up.size(); ++source) {
      if (table_key(query_.block.sources[source]) != key) continue;
      const Rows& own = made_up[source];
      const auto earlier = static_cast<std::ptrdiff_t>(all.rows.size());
      for (const Row& part : own.rows) {
        const auto has_it = [&](const Row& row) {
          for (std::size_t at = 0; at < part.size(); ++at) {
            if (row[all.column_named(own.columns[at])] != part[at]) return false;
          }
          return true;
        };
        if (std::any_of(all.rows.begin(), all.rows.begin() + earlier, has_it)) continue;
        Row row;
        for (const sql::Column& column : columns) {
          const std::size_t at = own.column_named(column.name.text);
          row.push_back(at < part.size() ? part[at] : filler(column, all.rows.size()));
        }
        all.rows.push_back(std::move(row));
      }
    }
    if (all.columns.empty()) all = {{"row"}, {{Value::typed("1")}, {Value::typed("2")}}};
    return all;
  }

  void replace(const std::string& key, const Rows& rows) {
    sql::Columns columns = columns_of(key);
    for (const std::string& name : rows.columns) {
      if (columns.find({name}) == sql::Columns::none) columns.add({{name, true}});
    }
    database_.run("DROP TABLE IF EXISTS " + sql::quoted_name(key));
    create({key, true}, columns, {});
    database_.insert(sql::quoted_name(key), rows);
    settle_booleans(database_, sql::quoted_name(key), columns);
  }

  Database& database_;
  const sql::Query& query_;
  const sql::Script& script_;
};

}  // namespace

std::string table_key(const sql::Source& source) {
  return lower_case(source.relation && !source.renames_columns ? source.relation->text
                                                               : source.alias.text);
}

std::vector<Origin> load(Database& database, const sql::Query& query, sql::Plan& plan,
                         const GivenRows& given) {
  return Loader(database, query).load(plan, given);
}

std::string lacking_column(const Rows& rows, const sql::Query& query, const std::string& key) {
  for (const auto& entry : query.vertices) {
    const sql::Source& source = query.block.sources[entry.first.source];
    const std::string& name = source.columns[entry.first.column].name.text;
    if (table_key(source) == key && rows.column_named(name) == rows.columns.size()) return name;
  }
  return "";
}

std::string table_with_header(const sql::Query& query, const Rows& rows) {
  std::set<std::string> fitting;
  for (const sql::Source& source : query.block.sources) {
    const auto is_own = [&](const std::string& name) {
      return source.columns.find({name}) != sql::Columns::none;
    };
    const bool fits = source.columns.are_complete
                          ? std::all_of(rows.columns.begin(), rows.columns.end(), is_own)
                          : std::any_of(rows.columns.begin(), rows.columns.end(), is_own);
    if (fits && !rows.columns.empty() && lacking_column(rows, query, table_key(source)).empty())
      fitting.insert(table_key(source));
  }
  return fitting.size() == 1 ? *fitting.begin() : "";
}

}  // namespace joinlab::database
