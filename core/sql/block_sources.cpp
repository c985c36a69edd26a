#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/select_reader.hpp"

namespace joinlab::sql {

void SelectReader::add_sources(const Node& item, Scope& scope, std::size_t& cursor) {
  std::vector<Source>& sources = scope.block->sources;
  const Node& fields = item.front();
  if (item.contains("RangeTableSample")) {
    scope.obstruct("it takes a random sample of a table");
    return add_sources(field(fields, "relation"), scope, cursor);
  }
  if (item.contains("JoinExpr")) {
    const std::size_t first = sources.size();
    add_sources(field(fields, "larg"), scope, cursor);
    add_sources(field(fields, "rarg"), scope, cursor);
    if (fields.contains("quals")) cursor = words_of_condition(fields["quals"]).end;
    for (const char* key : {"alias", "join_using_alias"}) {
      if (!fields.contains(key)) continue;
      const Name alias = tree_.name(text_of(fields[key], "aliasname"), cursor);
      scope.joins[lower_case(alias.text)] = {first, sources.size()};
      scope.obstruct("it gives a join the alias " + in_quotes(alias.text));
    }
    return;
  }
  Source source =
      item.contains("RangeVar") ? table_source(fields, scope) : derived_source(item, scope, cursor);
  source.words = source.body;
  if (const Node& alias = field(fields, "alias"); !alias.is_null()) {
    const std::size_t at = words_(source.body.end).is("as") ? source.body.end + 1 : source.body.end;
    source.alias = tree_.name(text_of(alias, "aliasname"), at);
    source.renames_columns = words_(at + 1).is("(");
    source.words.end = source.renames_columns ? words_.after(at + 1) : at + 1;
    if (source.renames_columns) spend_columns(source.columns.size(), at);
    source.columns.rename(tree_.names(field(alias, "colnames"), at));
  }
  cursor = source.words.end;
  const Range same = scope.named(source.alias);
  if (same.end > same.first && sources[same.first].alias.folded() == source.alias.folded())
    scope.reject(
        {words_(source.words.first).place.start,
         in_quotes(source.alias.text) + " stands twice in FROM. Give each an alias of its own."});
  if (sources.size() == most_sources)
    throw Fault{words_(source.words.first).place.start,
                "the query joins more than 500 tables, which is the limit."};
  sources.push_back(std::move(source));
}

Source SelectReader::table_source(const Node& table, Scope& scope) {
  const std::size_t first = tree_.word_of(table);
  Source source;
  source.body = {first, words_.after_name(first)};
  source.alias = tree_.name(text_of(table, "relname"), source.body.end - 1);
  if (words_(first - 1).is("only")) --source.body.first;
  for (const Scope* outer = &scope; outer != nullptr && !table.contains("schemaname");
       outer = outer->outer) {
    const auto with = outer->withs.find(lower_case(source.alias.text));
    if (with == outer->withs.end()) continue;
    source.columns = with->second;
    script_.selects[select_].references.push_back({first});
    return source;
  }
  source.relation = source.alias;
  const Name schema = tree_.name(text_of(table, "schemaname"), first);
  script_.selects[select_].references.push_back({first, lower_case(source.alias.text), schema});
  source.table = script_.schema.table_named(schema, source.alias);
  if (source.table != nullptr) source.columns = source.table->columns;
  const auto is_defined = [](const Table& other) {
    return other.columns.are_complete && !other.select;
  };
  if (source.table == nullptr &&
      std::any_of(script_.schema.tables.begin(), script_.schema.tables.end(), is_defined))
    scope.note("The schema has no table " + cited(source.body) +
               ". The hypergraph has it all the same.");
  return source;
}

Source SelectReader::derived_source(const Node& item, Scope& scope, std::size_t cursor) {
  const Node& fields = item.front();
  Source source;
  source.alias = {"subquery" + std::to_string(scope.block->sources.size() + 1)};
  std::size_t first = std::min(tree_.words_under(item).first, words_.size() - 1);
  Condition lateral;
  scope.condition = &lateral;
  if (item.contains("RangeSubselect")) {
    scope.is_sealed = !fields.contains("lateral");
    source.columns =
        read_select(field(field(fields, "subquery"), "SelectStmt"), &scope, "subquery in FROM");
    scope.is_sealed = false;
    // Parentheses round a join come first too, and close after the entry's last word.
    while (first > cursor && !words_[first].is("select values with table")) --first;
    while (first > cursor && words_[first - 1].is("(") &&
           (!words_[first].is("(") ||
            words_(words_.after(first)).is(") union intersect except order limit")))
      --first;
  } else {
    if (words_[first].is_name()) source.alias = {words_[first].text};
    read_expression(item, scope, scope.all());
    first = words_.after_name(first) - 1;
    scope.obstruct("it has a function in FROM, in " + line_of(first));
  }
  scope.condition = nullptr;
  source.body = {first, words_.after(words_[first].is("(") ? first : first + 1)};
  if (words_.spell(source.body.end, "with ordinality")) source.body.end += 2;
  if (words_(first - 1).is("lateral")) --source.body.first;
  if (!lateral.sources.empty() || lateral.is_uncertain) {
    scope.note("The hypergraph does not show that " + cited(source.body) +
               " depends on the tables before it (a correlation).");
    scope.obstruct("an entry of FROM depends on the tables before it (a correlation), in " +
                   line_of(first));
  }
  return source;
}

Range SelectReader::read_joins(const Node& item, Scope& scope, std::size_t first) {
  if (!item.contains("JoinExpr")) return {first, first + 1};
  const Node& join = item.front();
  const std::vector<Source>& sources = scope.block->sources;
  const Range left = read_joins(field(join, "larg"), scope, first);
  const Range right = read_joins(field(join, "rarg"), scope, left.end);
  std::size_t word = sources[right.first].words.first;
  while (word > 0 && !words_(word).is(join.contains("isNatural") ? "natural" : "join")) --word;
  if (const std::string_view type = text_of(join, "jointype"); type != "JOIN_INNER") {
    const std::string what = "outer join (" + std::string(type.substr(5)) + " JOIN " +
                             sources[right.first].alias.text + ") in " + line_of(word);
    scope.note("The " + what +
               " is drawn as an inner join. The hypergraph does not show that it keeps rows with "
               "no partner.");
    scope.obstruct("it has an " + what + ", which keeps rows that a semijoin would remove");
  }
  for (const Node& column : field(join, "usingClause")) {
    const std::string_view name = text_of(column.front(), "sval");
    const std::size_t at = tree_.word_named(name, sources[right.end - 1].words.end);
    merge_columns(tree_.name(name, at), left, right, at, scope);
    check_comma(tree_.name(name, at), first, at, scope);
  }
  for (std::size_t source = first; join.contains("isNatural") && source < right.end; ++source) {
    if (!sources[source].columns.are_complete) {
      const std::string what = "NATURAL JOIN in " + line_of(word) +
                               " needs the schema to tell which columns the tables share";
      scope.note("The " + what + ". Put the CREATE TABLE statements first.");
      scope.obstruct("its " + what);
      scope.lack_schema({words_(word).place.start, "which columns this NATURAL JOIN compares"});
    }
    if (right.has(source)) spend_columns(sources[source].columns.size(), word);
    for (std::size_t column = 0; right.has(source) && column < sources[source].columns.size();
         ++column) {
      const Name name = sources[source].columns[column].name;
      const std::vector<Slot> found = scope.search(name, left).found;
      if (scope.merged.count({source, column}) == 0 && !found.empty()) {
        if (sources[found[0].source].columns[found[0].column].name.folded() != name.folded())
          doubt_ = "its NATURAL JOIN in " + line_of(word) + " compares " + in_quotes(name.text) +
                   " in SQLite, and not in PostgreSQL, which tells capitals in quotes apart";
        merge_columns(name, left, right, word, scope);
      }
      check_comma(name, first, word, scope);
    }
  }
  read_conditions(field(join, "quals"), scope, {first, right.end});
  return {first, right.end};
}

void SelectReader::check_comma(const Name& column, std::size_t first, std::size_t word,
                               Scope& scope) {
  const std::vector<Source>& sources = scope.block->sources;
  if (!words_(sources[first].words.first - 1).is(",")) return;
  const std::vector<Slot> earlier = scope.search(column, {0, first}).found;
  if (earlier.empty()) return;
  const std::string what =
      "join on " + in_quotes(column.text) + " in " + line_of(word) + " would reach " +
      sources[earlier.front().source].alias.text +
      " before the comma in SQLite, and does not in PostgreSQL. Write it with ON";
  scope.note("The " + what + ".");
  scope.obstruct("its " + what);
}

void SelectReader::merge_columns(const Name& name, Range left, Range right, std::size_t word,
                                 Scope& scope) {
  const Place place = words_(word).place;
  std::vector<Slot> sides;
  for (const Range side : {left, right}) {
    const Scope::Search search = scope.search(name, side);
    if (search.found.size() > 1)
      scope.reject({place.start, "the join is on " + in_quotes(name.text) +
                                     ", which two tables on one of its sides have."});
    if (!search.found.empty()) {
      sides.push_back(search.found.front());
    } else if (search.open.size() == 1) {
      sides.push_back(add_column(scope, search.open.front(), name, word));
    } else if (search.open.empty()) {
      scope.reject({place.start, "no table on the " +
                                     std::string(side.first == left.first ? "left" : "right") +
                                     " of this join has a column " + in_quotes(name.text) + "."});
    } else {
      leave_unplaced(name, word, scope, true);
      scope.lack_schema({place.start, "which table has the column " + in_quotes(name.text)});
      scope.obstruct("it needs the schema to place " + cited({word, word + 1}));
    }
  }
  for (const Slot slot : sides) scope.block->uses.push_back({slot, {word, word + 1}});
  if (sides.size() < 2) return;
  scope.block->equalities.push_back({sides[0], sides[1], {word, word + 1}});
  scope.merged.insert(sides[1]);
}

}  // namespace joinlab::sql
