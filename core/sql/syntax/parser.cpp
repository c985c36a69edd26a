#include "sql/syntax/parser.hpp"

#include <pg_query.h>

#include <algorithm>
#include <charconv>

#include "joinlab/text/utf8.hpp"

namespace joinlab::sql {
namespace {

/// The parser's output is recursive, so a tree that is too deep would overflow the stack.
void check_depth(const Words& words) {
  struct Level {
    std::size_t run = 0;
    std::size_t longest_run = 0;
    std::size_t joins = 0;
    std::size_t inner = 0;
    bool is_in_between = false;

    std::size_t depth() const { return longest_run + joins + inner; }
  };
  constexpr std::size_t bracket = 10;
  std::vector<Level> levels(1);
  for (const Word& word : words) {
    if (word.is("( [ case")) {
      levels.emplace_back();
    } else if (word.is(") ] end") && levels.size() > 1) {
      const std::size_t depth = levels.back().depth() + bracket;
      levels.pop_back();
      levels.back().inner = std::max(levels.back().inner, depth);
    } else if (Level& level = levels.back(); word.is("and") && level.is_in_between) {
      level.is_in_between = false;
    } else if (word.is(", and or when join union intersect except")) {
      level.run = 0;
      if (!word.is(", and or when")) ++level.joins;
    } else if (word.kind == Word::Kind::symbol
                   ? !word.is(".")
                   : word.is("not is isnull notnull in like ilike similar between collate at "
                             "operator overlaps") ||
                         word.stand_in != nullptr) {
      level.is_in_between = level.is_in_between || word.is("between");
      level.longest_run = std::max(level.longest_run, ++level.run);
    }
    if (levels.back().depth() + bracket * (levels.size() - 1) > deepest_statement)
      throw Fault{word.place.start,
                  "the statement is nested too deeply. The limit is 100 parentheses inside each "
                  "other, or 1,000 operators or joins in a row."};
  }
}

/// The parser folds case and cuts names at 63 bytes. It gets a name that either would harm as the
/// number of its word. It does not need what strings hold, so its text is ASCII.
std::string for_parser(const Word& word, std::size_t index) {
  if (word.stand_in != nullptr) return word.stand_in;
  if (word.kind == Word::Kind::string) return "''";
  const bool is_odd = word.text.size() > 60 || character_count(word.text) != word.text.size();
  if (word.kind == Word::Kind::quoted || (word.kind == Word::Kind::bare && is_odd))
    return "\"#" + std::to_string(index) + "\"";
  return word.text;
}

std::size_t word_at(const std::vector<std::size_t>& offsets, std::size_t offset) {
  return static_cast<std::size_t>(std::upper_bound(offsets.begin(), offsets.end(), offset) -
                                  offsets.begin()) -
         1;
}

Fault fault_of(const PgQueryError& error, const Words& words,
               const std::vector<std::size_t>& offsets) {
  const std::string_view message = error.message;
  if (message.ends_with("at end of input"))
    return {words(words.size() - 1).place.end, "the statement ends too early."};
  const Word& word =
      words(word_at(offsets, static_cast<std::size_t>(std::max(error.cursorpos, 1)) - 1));
  const std::string cause(message.substr(0, message.find(" at or near")));
  return {word.place.start, cause + " at " + in_quotes(word.text) + "."};
}

/// The tree as JSON text.
std::string parsed(const Words& words, std::vector<std::size_t>& offsets) {
  std::string text;
  for (std::size_t at = 0; at < words.size(); ++at) {
    offsets.push_back(text.size());
    text += for_parser(words[at], at) + " ";
  }
  struct Owned {
    PgQueryParseResult result;
    ~Owned() { pg_query_free_parse_result(result); }
  };
  const Owned owned{pg_query_parse(text.c_str())};
  if (owned.result.error != nullptr) throw fault_of(*owned.result.error, words, offsets);
  return owned.result.parse_tree;
}

}  // namespace

const Node& field(const Node& node, const char* key) {
  static const Node null;
  const auto found = node.find(key);
  return found == node.end() ? null : *found;
}

std::string_view text_of(const Node& node, const char* key) {
  const Node& value = field(node, key);
  return value.is_string() ? value.get_ref<const std::string&>() : std::string_view();
}

void check_limits(const Words& words) {
  if (words.size() > most_words)
    throw Fault{words[0].place.start,
                "the statement has more than 100,000 words, which is the limit."};
  check_depth(words);
}

Tree::Tree(const Words& words) : words_(words) {
  check_limits(words);
  Node all = Node::parse(parsed(words, offsets_));
  if (!field(all, "stmts").empty()) root_ = std::move(all["stmts"][0]["stmt"]);
}

std::size_t Tree::word_of(const Node& node) const {
  const Node& location = field(node, "location");
  return location.is_number_unsigned() ? word_at(offsets_, location.get<std::size_t>()) : none;
}

Range Tree::words_under(const Node& node) const {
  Range range{words_.size(), 0};
  for (std::vector<const Node*> waiting{&node}; !waiting.empty();) {
    const Node& next = *waiting.back();
    waiting.pop_back();
    if (const std::size_t word = word_of(next); word != none)
      range = {std::min(range.first, word), std::max(range.end, word + 1)};
    for (const Node& child : next) {
      if (child.is_structured()) waiting.push_back(&child);
    }
  }
  return range;
}

std::size_t Tree::word_named(std::string_view parsed, std::size_t near) const {
  std::size_t index = none;
  if (parsed.empty()) return index;
  if (parsed.starts_with('#'))
    std::from_chars(parsed.data() + 1, parsed.data() + parsed.size(), index);
  for (std::size_t step = 0; index == none && step < words_.size(); ++step) {
    const std::size_t at = (near + step) % words_.size();
    if (words_[at].is(parsed)) index = at;
  }
  return index;
}

Name Tree::name(std::string_view parsed, std::size_t near) const {
  const Word& word = words_(word_named(parsed, near));
  return word.is_name() ? Name{word.text, word.kind == Word::Kind::quoted && !word.was_bare}
                        : Name{std::string(parsed)};
}

std::vector<Name> Tree::names(const Node& list, std::size_t near) const {
  std::vector<Name> all;
  for (const Node& item : list) {
    if (item.contains("String")) all.push_back(name(text_of(item["String"], "sval"), near));
  }
  return all;
}

void check_syntax(const Words& words) {
  check_depth(words);
  std::vector<std::size_t> offsets;
  parsed(words, offsets);
}

}  // namespace joinlab::sql
