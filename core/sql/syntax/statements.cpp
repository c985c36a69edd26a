#include "sql/syntax/statements.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view routines = "trigger procedure proc function package event rule";
constexpr std::string_view other_starts =
    "abort alter analyze attach begin call checkpoint close comment commit conn connect create "
    "dbcc deallocate declare desc describe detach do drop else end exec execute exit flush grant "
    "if lock pragma print prompt quit raiserror refresh reindex release rem reset revoke rollback "
    "save savepoint set show source spool start unlock use vacuum while";

/// The word that says what a CREATE makes, after such words as OR REPLACE and DEFINER = ….
std::size_t created_thing(const Words& words, std::size_t start) {
  std::size_t at = start + 1;
  while (at < start + 20 && words(at).kind < Word::Kind::end && !words(at).is(routines) &&
         !words(at).is("table view index type database schema sequence domain user role ("))
    ++at;
  return at;
}

/// In SQL Server and Oracle, a routine goes on to the end of its batch.
std::size_t routine_end(const Words& words, std::size_t start, bool has_batches) {
  int depth = 0;
  std::size_t at = start;
  for (; words(at).kind <= Word::Kind::end && at < words.size(); ++at) {
    const Word& word = words[at];
    if (words(at - 1).is(".")) continue;
    if (words.spell(at - 2, "each row") && word.is("set insert update delete execute"))
      has_batches = false;
    if (word.is("begin case") && !words(at - 1).is("end") && !words(at + 1).is("tran transaction"))
      ++depth;
    if (word.is("end") && !words(at + 1).is("if loop while repeat")) --depth;
    if (word.kind == Word::Kind::end && depth <= 0 && (!has_batches || words(at + 1).is("create")))
      break;
  }
  if (depth > 0 && at == words.size())
    throw Fault{words[start].place.start, "this " +
                                              lower_case(words(created_thing(words, start)).text) +
                                              " has a BEGIN with no END."};
  return at;
}

/// Whether the word, which starts a line, can only be the start of another statement.
bool surely_starts_statement(const Words& words, std::size_t at) {
  const Word& word = words[at];
  const Word& next = words(at + 1);
  if (word.is("exec execute declare"))
    return (next.kind == Word::Kind::parameter || next.is("(") ||
            lower_case(next.text).starts_with("sp_")) &&
           !words(at - 1).is("select grant revoke");
  if (word.is("update"))
    return !next.is("set") && words(words.after_name(at + 1)).is("set") &&
           !words(at - 1).is("do on key");
  return word.is("create") || words.spell(at, "delete from") ||
         (word.is("alter drop truncate") && next.is("table view"));
}

std::size_t statement_end(const Words& words, std::size_t start) {
  // Whether a SELECT at the start of a line still belongs to it.
  bool awaits_query = words[start].is("with insert replace explain grant revoke");
  bool has_rows = false;
  int depth = 0;
  std::size_t at = start;
  for (; words(at).kind < Word::Kind::end; ++at) {
    const Word& word = words[at];
    if (word.is("( )")) depth += word.is("(") ? 1 : -1;
    if (depth > 0 || word.kind != Word::Kind::bare) continue;
    // A full stop ends a title, or else comes before a name such as `o.insert`.
    const bool goes_on = words(at - 1).is(", as for union all except intersect minus distinct") ||
                         (words(at - 1).is(".") && !word.is("select create with"));
    if (at > start && word.indent >= 0 && !goes_on) {
      const bool starts_with =
          word.is("with") && (words(at + 1).is("recursive") || words.spell(at + 2, "as ("));
      if (!awaits_query && (word.is("select insert") || starts_with)) break;
      if (!(awaits_query && word.is("update delete")) && surely_starts_statement(words, at)) break;
      if (has_rows && words(at - 1).is(")") && !word.is("on returning as union except intersect"))
        break;
    }
    has_rows = (has_rows || (awaits_query && word.is("values value"))) &&
               !word.is("on returning union except intersect");
    awaits_query = awaits_query || words.spell(at - 1, "as with");
    if (word.is("select values value")) awaits_query = false;
  }
  return at;
}

using StatementKind = Statement::Kind;

/// The verb of a statement that changes rows, which may follow WITH. Else the statement's end.
std::size_t changing_verb(const Words& words) {
  constexpr std::string_view verbs = "insert replace copy update delete merge truncate load bulk";
  if (!words(0).is("with")) return words(0).is(verbs) ? 0 : words.size();
  std::size_t at = 1;
  while (at < words.size() && (!words(at - 1).is(")") || words[at].is(", as")))
    at = words.after(at);
  return words(at).is(verbs) ? at : words.size();
}

/// SQL Server's `SELECT @x = …` gives no rows.
bool assigns_variable(const Words& words) {
  const std::size_t first = words(1).is("top") ? words.after(2) : 1;
  return words(0).is("select") && words(first).kind == Word::Kind::parameter &&
         words(first).text.starts_with('@') && words(first + 1).is("=");
}

std::pair<StatementKind, std::size_t> definition_kind(const Words& words) {
  const std::size_t thing = created_thing(words, 0);
  std::size_t name = thing + 1;
  while (words(name).is("if not exists only")) ++name;
  const bool creates = words(0).is("create");
  const std::size_t as = words.find(name, "as");
  if (words(0).is("drop") && words(thing).is("table view")) return {StatementKind::removal, name};
  if (creates && words(thing).is("trigger rule")) return {StatementKind::trigger, 0};
  if (creates && words(thing).is("table view") && words(as).is("as") &&
      words(as + 1).is("select with values ("))
    return {StatementKind::view, name};
  if (!words(thing).is("table")) return {StatementKind::other, 0};
  if (words(thing - 1).is("virtual")) return {StatementKind::virtual_table, name};
  return {creates ? StatementKind::table : StatementKind::alteration, name};
}

/// `words` are the statement's first ones, or all of them.
std::pair<StatementKind, std::size_t> kind_of(const Words& words) {
  if (words(0).is("create alter drop")) return definition_kind(words);
  if (const std::size_t verb = changing_verb(words); verb < words.size()) {
    std::size_t name = verb + 1;
    while (
        words(name).is("or ignore replace abort fail rollback low_priority delayed into from "
                       "table only"))
      ++name;
    return {
        words[verb].is("insert replace copy") ? StatementKind::insertion : StatementKind::change,
        name};
  }
  const bool is_other = words(0).is(other_starts) || assigns_variable(words);
  return {is_other ? StatementKind::other : StatementKind::query, 0};
}

Statement classified(const Words& words, Range range) {
  const bool is_explained = words[range.first].is("explain");
  while (is_explained && range.first < range.end && !words[range.first].is("select with"))
    range.first = words.after(range.first);
  if (range.first >= range.end) return {StatementKind::title, {range.end, range.end}};
  // The rows of a dump are too many to copy.
  constexpr std::size_t enough = 20;
  const auto [kind, name] = kind_of(words.part(
      {range.first,
       words[range.first].is("insert") ? std::min(range.end, range.first + enough) : range.end}));
  return {is_explained && kind != StatementKind::query ? StatementKind::other : kind, range, name};
}

}  // namespace

std::vector<Statement> statements_of(const Words& words) {
  const bool has_batches = std::any_of(words.begin(), words.end(), [](const Word& word) {
    return word.kind == Word::Kind::batch_end;
  });
  std::vector<Statement> statements;
  for (std::size_t start = 0; start < words.size();) {
    if (words[start].kind >= Word::Kind::end) {
      ++start;
      continue;
    }
    const bool is_routine =
        words[start].is("create") && words(created_thing(words, start)).is(routines);
    const std::size_t end =
        is_routine ? routine_end(words, start, has_batches) : statement_end(words, start);
    Statement statement = classified(words, {start, end});
    if (statement.kind == StatementKind::query && words(end).kind == Word::Kind::bare &&
        !words[start].is("select with values table explain ("))
      statement.kind = StatementKind::title;
    if (statement.words.first < statement.words.end) statements.push_back(statement);
    start = end;
  }
  return statements;
}

}  // namespace joinlab::sql
