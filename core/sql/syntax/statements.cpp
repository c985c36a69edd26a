#include "sql/syntax/statements.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view routines = "trigger procedure proc function package event rule";
constexpr std::string_view other_starts =
    "alter analyze attach begin call checkpoint comment commit conn connect create dbcc declare "
    "desc describe detach do drop else end exec execute exit flush grant if lock pragma print "
    "prompt "
    "quit refresh reindex release rem reset revoke rollback savepoint set show source spool start "
    "unlock use vacuum";

/// The word that says what a CREATE makes, after such words as OR REPLACE and DEFINER = ….
std::size_t created_thing(const Words& words, std::size_t start) {
  std::size_t at = start + 1;
  while (at < start + 20 && words(at).kind < Word::Kind::end && !words(at).is(routines) &&
         !words(at).is("table view index type database schema sequence domain user role ("))
    ++at;
  return at;
}

std::size_t routine_end(const Words& words, std::size_t at, bool has_batches) {
  for (int depth = 0; words(at).kind != Word::Kind::batch_end && at < words.size(); ++at) {
    const Word& word = words[at];
    if (word.is("begin case") && !words(at - 1).is("end") && !words(at + 1).is("tran transaction"))
      ++depth;
    if (word.is("end") && !words(at + 1).is("if loop while repeat")) --depth;
    if (word.kind == Word::Kind::end && depth <= 0 && (!has_batches || words(at + 1).is("create")))
      break;
  }
  return at;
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
      if (word.is("create") || (word.is("alter drop truncate") && words(at + 1).is("table view")))
        break;
      if (has_rows && words(at - 1).is(")") && !word.is("on returning as")) break;
      if (words[start].is("select") && words.spell(at, "delete from")) break;
    }
    has_rows = has_rows || (awaits_query && word.is("values value"));
    if (word.is("select values value")) awaits_query = false;
  }
  return at;
}

Statement classified(Words words) {
  using Kind = Statement::Kind;
  if (words(0).is("explain")) {
    std::size_t start = 1;
    while (start < words.size() && !words[start].is("select with")) start = words.after(start);
    words.erase(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(start));
    if (words.empty()) return {Kind::other};
  }
  Kind kind = words(0).is(other_starts) ? Kind::other : Kind::query;
  if (words(0).is("insert replace")) kind = Kind::insertion;
  if (words(0).is("update delete merge truncate copy load bulk")) kind = Kind::change;
  std::size_t name = 0;
  if (words(0).is("create alter")) {
    const std::size_t thing = created_thing(words, 0);
    name = thing + 1;
    while (words(name).is("if not exists only")) ++name;
    const std::size_t as = words.find(name, "as");
    const bool has_query = words(as + 1).is("select with (") && words(as).is("as");
    if (words(thing).is("table") && !words(thing - 1).is("virtual"))
      kind = words(0).is("alter") ? Kind::alteration : Kind::table;
    if (words(0).is("create") && words(thing).is("table view") && has_query) kind = Kind::view;
  }
  // SQLite's dump lists the tables in which it keeps its own counts.
  const std::size_t table = kind == Kind::insertion || kind == Kind::change ? 2 : name;
  if (kind != Kind::query && lower_case(words(table).text).starts_with("sqlite_"))
    kind = Kind::other;
  return {kind, std::move(words), name};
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
    Words own;
    own.add(words, {start, end});
    statements.push_back(classified(std::move(own)));
    Statement::Kind& kind = statements.back().kind;
    if (kind == Statement::Kind::query && words(end).kind == Word::Kind::bare &&
        !words[start].is("select with values table explain ("))
      kind = Statement::Kind::title;
    start = end;
  }
  return statements;
}

}  // namespace joinlab::sql
