#include "joinlab/formats/files/files.hpp"

#include <algorithm>

#include "joinlab/formats/files/sql_surroundings.hpp"

namespace joinlab {
namespace {

struct SqlWord {
  std::string text;
  /// Of its line, or after a semicolon.
  bool is_first;
  /// On a line after what starts a comment in another format.
  bool is_remark;
};

/// In lower case and without comments. Any other character is a word of its own.
std::vector<SqlWord> leading_words(std::string_view text) {
  constexpr Characters ends(" \t\n()[]{},;:*=.'\"`");
  constexpr std::size_t most = 20000;
  std::vector<SqlWord> words;
  bool is_first = true;
  bool is_remark = false;
  for (Scanner in(text); !in.at_end() && words.size() < most;) {
    const std::size_t start = in.offset();
    if (in.accept("--") || (is_first && in.accept("#"))) {
      in.take_line();
    } else if (in.accept("/*")) {
      in.skip_past("*/");
    } else if (white_space.has(in.peek())) {
      is_first = is_first || in.peek() == '\n';
      is_remark = is_remark && in.peek() != '\n';
      in.advance();
    } else {
      if (in.take_until(ends).empty()) in.advance();
      const std::string_view word = in.since(start);
      is_remark = is_remark || Characters("%#").has(word.front()) || word.starts_with("//") ||
                  (is_first && word == "c");
      words.push_back({lower_case(word), is_first, is_remark});
      is_first = word == ";" || (is_first && word == "(");
    }
  }
  return words;
}

}  // namespace

bool looks_like_sql(std::string_view text) {
  // Most large files are no SQL, and should not wait for its words.
  const std::string start = lower_case(text.substr(0, 1 << 18));
  const auto has = [&](std::string_view part) { return start.find(part) != std::string::npos; };
  if (!has("select") && !has("from") && !has("create") && !has("insert") && !has("update"))
    return false;
  const std::vector<SqlWord> words = leading_words(bare_sql(start));
  const auto is = [&](std::size_t at, std::initializer_list<std::string_view> any) {
    return at < words.size() && std::find(any.begin(), any.end(), words[at].text) != any.end();
  };
  if (is(0, {"{", "["})) return false;
  const auto comes = [&](std::size_t from, std::initializer_list<std::string_view> any) {
    while (from < words.size() && !is(from, any)) ++from;
    return from < words.size();
  };
  bool has_select = false;
  std::size_t query = words.size();
  for (std::size_t at = 0; at < words.size(); ++at) {
    const bool is_first = words[at].is_first && !is(at + 1, {":", ",", "=", "{"});
    if (is(at, {"select"}) && (is_first || is(0, {"with", "explain"})) && !has_select) {
      has_select = true;
      if (comes(at + 2, {"from"}) || (at == 0 && comes(at, {";", "*"}))) return true;
    }
    // In quotes it is a name or a cell, unless a program assigns or passes it.
    const bool is_name = is(at - 1, {"\"", "'"}) && at > 1 && !is(at - 2, {"=", "("});
    if (is(at, {"select"}) && !words[at].is_remark && !is_name) query = std::min(query, at);
    if (!is_first) continue;
    if (is(at, {"delete"}) && is(at + 1, {"from"}) && comes(at, {"=", ";"})) return true;
    if (is(at, {"update"}) && (is(at + 2, {"set"}) || is(at + 3, {"set"})) && comes(at, {"="}))
      return true;
    const std::size_t thing =
        at + (is(at + 1, {"or"})                                              ? 3
              : is(at + 1, {"temp", "temporary", "unlogged", "materialized"}) ? 2
                                                                              : 1);
    if (is(at, {"create"}) && is(thing, {"table", "view"}) && (comes(thing, {"(", "select"})))
      return true;
    if (is(at, {"insert"}) && is(at + 1, {"into"}) && comes(at, {"("})) return true;
    // A slip in the first word.
    if (at == 0 && is(1, {"*"}) && is(2, {"from"})) return true;
  }
  // Within a sentence or a program it is SQL all the same, and the parser says what is in the way.
  const auto from = std::find_if(words.begin() + static_cast<std::ptrdiff_t>(query), words.end(),
                                 [](const SqlWord& word) { return word.text == "from"; });
  const auto at = static_cast<std::size_t>(from - words.begin());
  return at > query + 1 && !is(query + 1, {",", "\"", "'", ":", "="}) &&
         comes(at, {"where", "join"}) && comes(at, {"=", "("});
}

}  // namespace joinlab
