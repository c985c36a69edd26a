// Ways to make one change in a text of any notation. They are guesses from its brackets and words,
// and only reading the result tells which is right.
#pragma once

#include <string>
#include <vector>

#include "joinlab/formats/reading.hpp"

namespace joinlab::ui {

struct TextSpan {
  std::size_t start;
  std::size_t stop;
};

/// A comment reaches from its sign to the end of its line.
std::vector<TextSpan> comments_in(std::string_view text, Format format);

class TextEdits {
 public:
  /// The likeliest text comes first.
  using Texts = std::vector<std::string>;
  using Words = std::vector<std::string>;

  TextEdits(std::string text, Format format);

  Texts renaming(const std::string& from, const std::string& to) const;
  Texts adding_member(const std::string& neighbour, const std::string& vertex) const;
  Texts removing_member(const std::string& vertex) const;
  /// `last` is the name of the hyperedge that is the last so far.
  Texts adding_edge(const std::string& last, const std::string& name, const Words& members) const;
  /// `word` is one of its vertices, or its name if it has none.
  Texts removing_edge(const std::string& word) const;

 private:
  std::vector<TextSpan> places_of(const std::string& name) const;
  /// The pairs of brackets that hold no others.
  std::vector<TextSpan> inner_groups() const;
  /// The name gets the quotes that stand at `like`, or else those that it needs.
  std::string spelled(const std::string& name, TextSpan like) const;
  Words separators() const;
  std::string replaced(TextSpan span, const std::string& by) const;
  void remove_item(TextSpan span, Texts& texts) const;

  std::string text_;
  /// The text with spaces in place of its comments.
  std::string bare_;
  Format format_;
};

}  // namespace joinlab::ui
