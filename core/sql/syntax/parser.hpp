// PostgreSQL's parser, from libpg_query, on a list of words.
#pragma once

#include <nlohmann/json.hpp>

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

using Node = nlohmann::json;

/// The field, or null if there is none. A null has no elements to loop over.
const Node& field(const Node& node, const char* key);
/// Empty if the field is no string.
std::string_view text_of(const Node& node, const char* key);

inline constexpr std::size_t most_words = 100'000;
/// Operators in a row count one each, as do joins and set operations, and a parenthesis ten.
inline constexpr std::size_t deepest_statement = 1000;

class Tree {
 public:
  /// `words` must outlive it. Throws Fault for a syntax error and beyond the limits.
  explicit Tree(const Words& words);

  /// Such as {"SelectStmt": …}.
  const Node& root() const { return root_; }
  /// The word at the node's `location`, or `none` if it has none.
  std::size_t word_of(const Node& node) const;
  /// From the first to the last word that the node or any node under it names.
  Range words_under(const Node& node) const;
  /// The parser's name as it was typed, looked for from the word `near` on.
  std::size_t word_named(std::string_view parsed, std::size_t near) const;
  Name name(std::string_view parsed, std::size_t near) const;
  /// The same for a list of {"String": …}.
  std::vector<Name> names(const Node& list, std::size_t near) const;

  static constexpr std::size_t none = SIZE_MAX;

 private:
  const Words& words_;
  std::vector<std::size_t> offsets_;
  Node root_;
};

/// Throws Fault for a statement that is too long or too deep.
void check_limits(const Words& words);
/// Throws Fault as Tree does, but builds no tree and takes any number of words.
void check_syntax(const Words& words);

/// Calls `visit(type, fields)` for each node under this one, and goes on into it if that is true.
template <class Visit>
void walk(const Node& top, Visit visit) {
  std::vector<const Node*> waiting{&top};
  while (!waiting.empty()) {
    const Node& node = *waiting.back();
    waiting.pop_back();
    if (node.is_object() && node.size() == 1 && !visit(node.begin().key(), node.front())) continue;
    for (auto child = node.rbegin(); node.is_structured() && child != node.rend(); ++child) {
      if (child->is_structured()) waiting.push_back(&*child);
    }
  }
}

}  // namespace joinlab::sql
