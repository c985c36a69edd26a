#include <algorithm>

#include "joinlab/text/utf8.hpp"
#include "sql/select_reader.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view volatile_functions =
    "random rand randomblob nextval setval newid uuid gen_random_uuid clock_timestamp changes "
    "total_changes last_insert_rowid";
constexpr std::string_view row_numbers = "rowid _rowid_ oid ctid rownum";

/// The scopes whose tables a name can mean, from the inside out.
std::vector<Scope*> visible_from(Scope& scope) {
  std::vector<Scope*> all;
  for (Scope* at = &scope; at != nullptr; at = at->outer) {
    if (at->block != nullptr && !at->is_sealed) all.push_back(at);
  }
  return all;
}

}  // namespace

void SelectReader::learn_columns(const Node& select, Scope& scope) {
  walk(select, [&](const std::string& type, const Node& fields) {
    if (type != "ColumnRef") return type != "SelectStmt";
    const Node& parts = field(fields, "fields");
    const std::vector<Name> names = tree_.names(parts, tree_.word_of(fields));
    if (names.size() < 2 || names.size() != parts.size()) return false;
    const Range sources = scope.named(names[names.size() - 2]);
    const Scope::Search search = scope.search(names.back(), sources);
    if (sources.end - sources.first == 1 && !search.open.empty())
      add_column(scope, sources.first, names.back(), tree_.word_of(fields));
    return false;
  });
}

void SelectReader::read_expression(const Node& node, Scope& scope, Range sources,
                                   const Columns* outputs) {
  walk(node, [&](const std::string& type, const Node& fields) {
    const std::size_t at = tree_.word_of(fields);
    if (type == "SelectStmt") read_select(fields, &scope, "subquery");
    if (type == "FuncCall" && words_(at).is(volatile_functions) &&
        (scope.condition != nullptr || scope.outer != nullptr))
      obstacle_ = "it calls " + cited({at, at + 1}) + ", which gives another value each time";
    if (type != "ColumnRef") return type != "SelectStmt";
    const Node& parts = field(fields, "fields");
    if (parts.back().contains("A_Star")) return false;
    const Name name = tree_.names(parts, at).back();
    const bool is_output = outputs != nullptr && parts.size() == 1 &&
                           outputs->find(name) != Columns::none &&
                           scope.search(name, scope.all()).found.size() != 1;
    if (!is_output) resolve(fields, scope, sources);
    return false;
  });
}

void SelectReader::resolve(const Node& reference, Scope& scope, Range sources) {
  const std::size_t at = tree_.word_of(reference);
  const Range words{at, words_.after_name(at)};
  const std::vector<Name> names = tree_.names(field(reference, "fields"), at);
  if (names.size() > 1) return resolve_qualified(names, words, scope);
  const Name& name = names.back();
  const std::vector<Scope*> visible = visible_from(scope);
  for (Scope* owner : visible) {
    Scope::Search search = owner->search(name, owner == &scope ? sources : owner->all());
    if (search.found.empty() && search.open.empty()) search = owner->search(name, owner->all());
    if (search.found.size() > 1) {
      const auto alias = [&](std::size_t which) {
        return owner->block->sources[search.found[which].source].alias.text;
      };
      scope.reject({words_[at].place.start, "both " + alias(0) + " and " + alias(1) +
                                                " have a column " + in_quotes(name.text) +
                                                ". Say which is meant, as in " + alias(0) + "." +
                                                name.text + "."});
    }
    if (!search.found.empty()) {
      check_spelling(name, search.found.front(), *owner, words);
      return use(search.found.front(), words, scope, *owner);
    }
    if (search.open.empty()) continue;
    if (takes_as_string(at, scope, false)) return;
    for (Scope* outer : visible) {
      if (outer == &scope || owner == visible.back()) continue;
      if (outer->condition != nullptr) outer->condition->is_uncertain = true;
      scope.note(
          "Without the schema, a column with no table’s name before it may also be the outer "
          "query’s (a correlation).");
      scope.obstruct("it needs the schema to tell whether " + cited(words) +
                     " belongs to the outer query");
    }
    if (search.open.size() > 1) return leave_unplaced(name, at, scope, true);
    return use(add_column(*owner, search.open.front(), name, at), words, scope, *owner);
  }
  // PostgreSQL takes a table's name for its whole row, as in json_agg(b).
  if (const Range row = scope.named(name); row.end - row.first == 1 && scope.condition == nullptr) {
    ++untraced_names_;
    return;
  }
  if (!takes_as_string(at, scope, true)) leave_unplaced(name, at, scope, false);
}

void SelectReader::check_spelling(const Name& name, Slot found, Scope& owner, Range words) {
  if (owner.block->sources[found.source].columns[found.column].name.folded() == name.folded())
    return;
  for (Scope* outer : visible_from(owner)) {
    if (outer != &owner && !outer->search(name, outer->all()).found.empty())
      doubt_ = "SQLite and PostgreSQL take " + cited(words) +
               " for different columns, as only one of them tells capitals in quotes apart";
  }
}

void SelectReader::resolve_qualified(const std::vector<Name>& names, Range words, Scope& scope) {
  const Name& alias = names[names.size() - 2];
  const Place place = words_.place(words);
  for (Scope* owner : visible_from(scope)) {
    const Range sources = owner->named(alias);
    if (sources.first == sources.end) continue;
    const Scope::Search search = owner->search(names.back(), sources);
    if (!search.found.empty()) return use(search.found.front(), words, scope, *owner);
    if (sources.end - sources.first > 1)
      return leave_unplaced(names.back(), words.end - 1, scope, !search.open.empty());
    if (search.open.empty() && !words_(words.end - 1).is(row_numbers)) {
      owner->note("The schema has no column " + cited(words) +
                  ". The hypergraph has it all the same.");
      owner->obstruct("the schema has no column " + cited(words));
    }
    return use(add_column(*owner, sources.first, names.back(), words.first), words, scope, *owner);
  }
  scope.reject({place.start, "FROM has no table or alias " + in_quotes(alias.text) + "."});
}

void SelectReader::use(Slot slot, Range words, Scope& scope, Scope& owner) {
  const Source& source = owner.block->sources[slot.source];
  owner.block->uses.push_back({slot, words, &owner != &scope});
  if (owner.condition != nullptr) owner.condition->sources.insert(slot.source);
  if (words_(words.end - 1).is(row_numbers) &&
      (source.table == nullptr ||
       source.table->columns.find(source.columns[slot.column].name) == Columns::none))
    owner.obstruct("it uses " + cited(words) + ", which a copy of the table does not keep");
  if (&owner == &scope) return;
  for (Scope* inner = &scope; inner != &owner; inner = inner->outer) {
    if (inner->block == nullptr) continue;
    inner->note("The hypergraph does not show the correlation with the outer query through " +
                cited(words) + ".");
    inner->obstruct("it depends on the outer query through " + cited(words) + " (a correlation)");
  }
  if (owner.condition != nullptr || owner.block->sources.size() > 1)
    owner.note("The hypergraph does not show the correlation of a subquery with " + cited(words) +
               ".");
}

/// SQLite and MySQL take "Oslo" for a string if it is no column.
bool SelectReader::takes_as_string(std::size_t word, Scope& scope, bool is_no_column) {
  if (!words_[word].has_double_quotes || (quotes_names_ && !is_no_column)) return false;
  std::size_t first = word;
  if (last_list_.end + 2 == word && words_(word - 1).is(",")) first = last_list_.first;
  while (words_(first - 1).is(", and") && words_(first - 2).kind == Word::Kind::string &&
         (words_(first - 1).is(",") || words_(first - 3).is("between")))
    first -= 2;
  const bool is_compared =
      words_(first - 1).is("= <> != < > <= >= like between") || words_.spell(first - 2, "in (");
  if (!is_no_column && (!is_compared || words_(first - 2).has_double_quotes)) return false;
  last_list_ = {first, word};
  if ((!is_no_column || quotes_names_) && !scope.has_enough_notices())
    scope.note(cited({word, word + 1}) + " is taken for a string, and not for a column.");
  words_[word].kind = Word::Kind::string;
  return true;
}

void SelectReader::leave_unplaced(const Name& name, std::size_t word, Scope& scope,
                                  bool lacks_schema) {
  ++untraced_names_;
  if (!lacks_schema) {
    scope.note("No table of the query has a column " + cited({word, word + 1}) +
               ", so the hypergraph lacks it.");
    obstacle_ = "none of its tables has a column " + cited({word, word + 1});
    return;
  }
  std::vector<std::string>& names = unplaced_[scope.block];
  if (names.size() < most_columns && std::count(names.begin(), names.end(), name.text) == 0)
    names.push_back(name.text);
  if (scope.condition != nullptr)
    scope.obstruct("it needs the schema to place " + cited({word, word + 1}));
  if (scope.reads_equality &&
      (words_(word - 1).is("=") || words_(word + 1).is("=") || words_(word + 1).is(", )")))
    scope.lack_schema(
        {words_(word).place.start, "which table has the column " + in_quotes(name.text)});
}

}  // namespace joinlab::sql
