#include "sql/syntax/writing.hpp"

#include <algorithm>
#include <cstdlib>

#include "joinlab/text/ascii.hpp"
#include "sql/syntax/casts.hpp"

namespace joinlab::sql {
namespace {

/// The text for some words, up to the word `end`.
struct Piece {
  std::string text;
  std::size_t end;
};

bool is_string(const Word& word) { return word.kind == Word::Kind::string; }

Piece date_for_sqlite(const Words& words, std::size_t at) {
  Piece piece{words[at + 1].written(), at + 2};
  while (words(piece.end).is("+ -") && words(piece.end + 1).is("interval") &&
         is_string(words(piece.end + 2))) {
    const bool has_unit = words(piece.end + 3).is("year month day hour minute second");
    const std::string change = words[piece.end].text + words[piece.end + 2].text +
                               (has_unit ? " " + words[piece.end + 3].text : "");
    piece = {(words[at].is("date") ? "date(" : "datetime(") + piece.text + ", " +
                 quoted_string(change) + ")",
             piece.end + (has_unit ? 4 : 3)};
  }
  return piece;
}

/// A string that is no number and no date. Beside it, + is SQL Server's way to put texts together.
bool is_wording(const Words& words, std::size_t at) {
  return is_string(words(at)) && !is_number(words[at].text) &&
         !words(at - 1).is("date timestamp interval");
}

Piece for_sqlite(const Words& words, std::size_t at) {
  const Word& word = words[at];
  if (word.is("date timestamp") && is_string(words(at + 1))) return date_for_sqlite(words, at);
  if (word.is("ilike")) return {"LIKE", at + 1};
  if (word.is("+") && (is_wording(words, at - 1) || is_wording(words, at + 1)))
    return {"||", at + 1};
  if (word.kind == Word::Kind::number && lower_case(word.text).starts_with("b'"))
    return {std::to_string(std::strtoull(word.text.c_str() + 2, nullptr, 2)), at + 1};
  if (word.is_name() && words(at + 1).is(".") &&
      (words(at - 1).is("from join") || word.is("public")))
    return {"", at + 2};
  const bool extracts = words.spell(at, "extract (") && words(at + 3).is("from");
  if ((extracts || words(at + 1).is("(")) && words(extracts ? at + 2 : at).is("year month day")) {
    const char unit = lower_case(words[extracts ? at + 2 : at].text)[0];
    return {std::string("(0 + strftime('%") + (unit == 'y' ? 'Y' : unit) + "', ",
            at + (extracts ? 4 : 2)};
  }
  return {word.written(), at + 1};
}

/// SQLite has no `DATE '…'`. Beside a comparison, PostgreSQL takes the string alone for the same.
bool is_needless_type(const Words& words, std::size_t at) {
  return words[at].is("date timestamp") && is_string(words(at + 1)) &&
         !words(at + 2).is("+ - :: = < > <= >= <> != at between") &&
         (words(at - 1).is("= < > <= >= <> != between") ||
          (words(at - 1).is("and") && words(at - 4).is("between")));
}

std::string spelled_out(const Words& words, Target target) {
  std::string text;
  // Where a call that has become two needs a second parenthesis.
  std::vector<std::size_t> call_ends;
  for (std::size_t at = 0; at < words.size();) {
    const Word& word = words[at];
    Piece piece = is_needless_type(words, at) ? Piece{words[at + 1].written(), at + 2}
                  : target == Target::page    ? for_sqlite(words, at)
                                              : Piece{word.written(), at + 1};
    if (piece.text.starts_with("(0 + ")) call_ends.push_back(words.after(at + 1));
    const bool would_merge = word.kind != Word::Kind::symbol &&
                             words(at - 1).kind != Word::Kind::symbol &&
                             !piece.text.starts_with(',');
    if (at > 0 && word.indent >= 0)
      text.append("\n").append(static_cast<std::size_t>(word.indent), ' ');
    else if (at > 0 && (word.follows_gap || would_merge))
      text += ' ';
    text += piece.text;
    at = piece.end;
    for (; !call_ends.empty() && call_ends.back() <= at; call_ends.pop_back()) text += ')';
  }
  return text;
}

}  // namespace

std::string written(const Words& words, Target target) {
  const bool has_casts = std::any_of(words.begin(), words.end(),
                                     [](const Word& word) { return word.is(":: cast try_cast"); });
  return target == Target::page && has_casts ? spelled_out(with_sqlite_casts(words), target)
                                             : spelled_out(words, target);
}

}  // namespace joinlab::sql
