#include "database/loading.hpp"

#include <algorithm>

#include "database/dialect_remarks.hpp"
#include "database/made_up.hpp"
#include "database/nesting.hpp"
#include "database/replacing.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::database {
namespace {

const sql::Select& select_of(const sql::Query& query) {
  return query.script->selects[query.block.select];
}

/// The tables and views that the statement reads, also through views.
std::set<std::string> tables_read(const sql::Query& query) {
  const sql::Script& script = *query.script;
  std::set<std::string> found;
  for (std::vector<const sql::Select*> waiting{&select_of(query)}; !waiting.empty();) {
    const sql::Select& select = *waiting.back();
    waiting.pop_back();
    for (const sql::Reference& reference : select.references) {
      const sql::Table* table = script.schema.table_named({}, {reference.table});
      if (!reference.table.empty() && found.insert(reference.table).second && table != nullptr &&
          table->select)
        waiting.push_back(&script.selects[table->select.value_or(0)]);
    }
  }
  return found;
}

}  // namespace

LoadedDatabase::LoadedDatabase(const sql::Query& own, const GivenRows& given, Gaps gaps,
                               const Limits& limits)
    : query(own), database(limits), gaps_(gaps) {
  constexpr std::size_t bytes_in_second = 250'000;
  const sql::Script& script = *query.script;
  const std::size_t end = step_of_query();
  check_nesting(script, std::max(end, select_of(query).step));
  database.restart_clock(std::chrono::seconds(script.text.size() / bytes_in_second));
  const ScriptRun run = run_script(database, script, end);
  if (script.has_rows) remarks.insert(remarks.end(), run.remarks.begin(), run.remarks.end());
  take_given_rows(given);
  if (script.has_rows || gaps == Gaps::left_empty) require_tables(run);
  database.restart_clock();
  const bool has_own_rows = script.has_rows || !origins_.empty() || gaps == Gaps::left_empty;
  statement = query.is_made_up ? sql::statement_of(query, sql::Target::any_database)
                               : std::string(script.text_at(select_of(query).place));
  if (has_own_rows && !script.dialect.is_foreign && database.objection_to(statement).empty())
    target = sql::Target::any_database;
  else
    statement = sql::statement_of(query, target);
  if (!has_own_rows) return;
  for (std::string& remark : dialect_remarks(database, query, target, tables_read(query)))
    remarks.push_back(std::move(remark));
}

/// A view is read after the whole script, and so is a query that stands above its tables.
std::size_t LoadedDatabase::step_of_query() {
  using StepKind = sql::Statement::Kind;
  const sql::Script& script = *query.script;
  const std::vector<sql::Step>& steps = script.steps;
  const sql::Select& select = select_of(query);
  std::set<std::string> undefined = tables_read(query);
  for (std::size_t at = 0; at < select.step; ++at) undefined.erase(steps[at].table);
  const auto later = [&](auto holds) {
    return std::any_of(steps.begin() + static_cast<std::ptrdiff_t>(select.step) + 1, steps.end(),
                       holds);
  };
  const bool is_above =
      later([&](const sql::Step& step) { return undefined.contains(step.table); });
  const bool is_view = select.table && !steps[select.step].stores_rows;
  if (!is_above && !is_view && !query.is_made_up) {
    if (later([](const sql::Step& step) { return step.changes_rows(); }))
      remarks.emplace_back("The statements after the query are not run.");
    return select.step;
  }
  if (is_above && !is_view && script.has_rows)
    remarks.emplace_back("The query stands above its tables, so it is run after the whole script.");
  // A script may clear up after itself.
  std::size_t end = steps.size();
  while (end > 0 &&
         (steps[end - 1].kind == StepKind::removal || steps[end - 1].kind == StepKind::query))
    --end;
  return end;
}

void LoadedDatabase::take_given_rows(const GivenRows& given) {
  const sql::Script& script = *query.script;
  const std::set<std::string> read = tables_read(query);
  for (const auto& [key, csv] : given) {
    const std::string& name = key;
    const bool is_source =
        std::any_of(query.block.sources.begin(), query.block.sources.end(),
                    [&](const sql::Source& source) { return table_key(source) == name; });
    if (!is_source && !read.contains(key)) continue;
    Rows rows = rows_from_csv(csv);
    const sql::Table* table = script.schema.table_named({}, {key});
    const bool is_computed = script.has_rows &&
                             (!read.contains(key) || (table != nullptr && table->select)) &&
                             database.columns_of(key).empty();
    const std::string lacking = lacking_column(rows, query, key);
    if (is_computed || !lacking.empty() || rows.columns.empty())
      remarks.push_back("The edited rows of " + in_quotes(key) + " are not used, as " +
                        (is_computed ? "it is computed from other tables."
                                     : "they have no column " + in_quotes(lacking) + "."));
    else
      replace(key, std::move(rows), Origin::given);
  }
}

void LoadedDatabase::require_tables(const ScriptRun& run) {
  const sql::Script& script = *query.script;
  std::set<std::string> names;
  for (const sql::Word& word : query.words()) names.insert(lower_case(word.text));
  for (const std::string& table : tables_read(query)) {
    const auto cause = run.missing_tables.find(table);
    if (cause != run.missing_tables.end() && !origins_.contains(table))
      throw DatabaseError("it has no table " + in_quotes(table) + ", as " + cause->second);
    if (run.materialized_views.contains(table))
      remarks.push_back("The materialized view " + in_quotes(table) +
                        " is computed from the rows as they are at the query.");
  }
  for (const sql::Reference& reference : select_of(query).references) {
    if (script.dialect.is_foreign && script.schema.is_hidden(reference.schema, {reference.table}))
      throw DatabaseError("it has no schemas, and has another table named " +
                          in_quotes(reference.table));
  }
  for (const auto& [column, cause] : run.missing_columns) {
    if (!names.contains(column.first)) continue;
    if (names.contains(column.second))
      throw DatabaseError(cause + ", in the computed column " + column.second);
    if (names.contains("*"))
      remarks.push_back("The computed column " + in_quotes(column.second) +
                        " is NULL here: " + cause + ".");
  }
}

bool LoadedDatabase::has_rows(const std::string& key) {
  const sql::Script& script = *query.script;
  const auto origin = origins_.find(key);
  if (origin != origins_.end()) return origin->second == Origin::given;
  const sql::Table* table = script.schema.table_named({}, {key});
  if (gaps_ == Gaps::left_empty) return true;
  if (script.has_rows) return table != nullptr || !database.columns_of(key).empty();
  if (table == nullptr || !table->select) return false;
  if (!views_with_rows_.emplace(key, false).second) return views_with_rows_[key];
  const std::vector<sql::Reference>& references =
      script.selects[table->select.value_or(0)].references;
  const bool has_all =
      std::all_of(references.begin(), references.end(), [&](const sql::Reference& reference) {
        return reference.table.empty() || has_rows(reference.table);
      });
  return views_with_rows_[key] = has_all;
}

bool LoadedDatabase::has_rows_for(sql::Range words) {
  if (query.script->has_rows) return true;
  const std::vector<sql::Reference>& references = select_of(query).references;
  const bool reads_with =
      std::any_of(references.begin(), references.end(), [&](const sql::Reference& reference) {
        return words.has(reference.word) && reference.table.empty();
      });
  return std::all_of(references.begin(), references.end(), [&](const sql::Reference& reference) {
    const bool is_read =
        words.has(reference.word) || (reads_with && query.block.with.has(reference.word));
    return !is_read || reference.table.empty() || has_rows(reference.table);
  });
}

bool LoadedDatabase::has_rows_beside_block() {
  std::size_t first = 0;
  for (const sql::Source& source : query.block.sources) {
    if (!has_rows_for({first, source.words.first}) ||
        (!source.relation && !has_rows_for(source.words)))
      return false;
    first = source.words.end;
  }
  return has_rows_for({first, query.words().size()});
}

std::vector<Origin> LoadedDatabase::fill_gaps(sql::Plan& plan) {
  std::vector<Rows> made_up;
  std::vector<Origin> result;
  for (const sql::Source& source : query.block.sources) {
    const std::string key = table_key(source);
    const bool is_replaced =
        origins_.contains(key) && (source.relation || !has_rows_for(source.words));
    if (!is_replaced && (source.relation ? has_rows(key) : has_rows_for(source.words))) {
      result.push_back(source.relation && !database.columns_of(key).empty() ? Origin::inserted
                                                                            : Origin::computed);
      continue;
    }
    sql::Relation& relation = plan.relations[result.size()];
    if (!source.relation) relation.from = sql::quoted_name(key) + " AS " + relation.alias;
    if (!is_replaced) {
      if (made_up.empty()) made_up = made_up_rows(query, plan);
      replace(key, made_up_table(query, key, made_up), Origin::made_up);
    }
    result.push_back(origins_.at(key));
  }
  if (!has_rows_for(query.block.with)) plan.with.clear();
  return result;
}

std::string LoadedDatabase::remark_on_made_up_rows() const {
  std::vector<std::string> names;
  for (const auto& [table, origin] : origins_) {
    if (origin == Origin::made_up) names.push_back(in_quotes(table));
  }
  if (names.empty()) return "";
  return names.size() == origins_.size() && !query.script->has_rows
             ? "The rows are made up."
             : "The rows of " + sql::comma_separated(names) + " are made up.";
}

void LoadedDatabase::replace(const std::string& table, Rows rows, Origin origin) {
  replace_table(database, query, table, std::move(rows), origin);
  origins_[table] = origin;
}

std::string table_key(const sql::Source& source) {
  return lower_case(source.relation ? source.relation->text : source.alias.text);
}

const sql::Name& stored_name(const sql::Source& source, std::size_t column) {
  const bool is_hidden =
      source.renames_columns && source.table != nullptr && column < source.table->columns.size();
  return (is_hidden ? source.table->columns : source.columns)[column].name;
}

std::string lacking_column(const Rows& rows, const sql::Query& query, const std::string& key) {
  for (const sql::Use& use : query.block.uses) {
    const sql::Source& source = query.block.sources[use.slot.source];
    const std::string& name = stored_name(source, use.slot.column).text;
    if (table_key(source) == key && !source.columns[use.slot.column].traits.formula &&
        rows.column_named(name) == rows.columns.size())
      return name;
  }
  return "";
}

}  // namespace joinlab::database
