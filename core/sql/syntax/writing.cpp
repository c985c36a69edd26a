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

bool is_blank(const Word& word) { return word.kind == Word::Kind::number && word.text.empty(); }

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

Piece for_sqlite(const Words& words, std::size_t at) {
  const Word& word = words[at];
  if (word.is("date timestamp") && is_string(words(at + 1))) return date_for_sqlite(words, at);
  if (word.is("ilike")) return {"LIKE", at + 1};
  if (word.is("_binary _utf8 _utf8mb4") && is_string(words(at + 1))) return {"", at + 1};
  if (is_string(word) && word.text.find('\0') != std::string::npos)
    return {"CAST(" + blob_literal(word.text) + " AS TEXT)", at + 1};
  // SQLite takes only as many digits for a number as an integer has.
  if (word.kind == Word::Kind::number && word.text.starts_with("0x") && word.text.size() > 18)
    return {(word.text.size() % 2 == 0 ? "X'" : "X'0") + word.text.substr(2) + "'", at + 1};
  if (word.kind == Word::Kind::number && lower_case(word.text).starts_with("b'"))
    return {std::to_string(std::strtoull(word.text.c_str() + 2, nullptr, 2)), at + 1};
  const bool extracts = words.spell(at, "extract (") && words(at + 3).is("from");
  if ((extracts || words(at + 1).is("(")) && words(extracts ? at + 2 : at).is("year month day")) {
    const char unit = lower_case(words[extracts ? at + 2 : at].text)[0];
    return {std::string("(0 + strftime('%") + (unit == 'y' ? 'Y' : unit) + "', ",
            at + (extracts ? 4 : 2)};
  }
  return {word.written(), at + 1};
}

std::string spelled_out(const Words& words, Target target) {
  std::string text;
  // Where a call that has become two needs a second parenthesis.
  std::vector<std::size_t> call_ends;
  for (std::size_t at = 0; at < words.size();) {
    const Word& word = words[at];
    const Piece piece =
        target == Target::sqlite ? for_sqlite(words, at) : Piece{word.written(), at + 1};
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
  if (std::any_of(words.begin(), words.end(), is_blank)) {
    Words kept;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (is_blank(words[at])) continue;
      kept.push_back(words[at]);
      if (at > 0 && is_blank(words[at - 1])) kept.back().follows_gap = true;
    }
    return written(kept, target);
  }
  return target == Target::sqlite && words.has(":: cast try_cast")
             ? spelled_out(with_sqlite_casts(words), target)
             : spelled_out(words, target);
}

}  // namespace joinlab::sql
