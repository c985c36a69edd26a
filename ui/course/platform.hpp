// What courses need of the host: a place to keep things, and its libraries for Markdown and
// Unicode. They hold no rule of a course.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace joinlab::ui {

/// Other tabs write to it too, so whoever changes a value must read it first.
struct Storage {
  /// A missing value is "", and writing "" removes one.
  std::function<std::string(const std::string& key)> read;
  std::function<void(const std::string& key, const std::string& json)> write;
  std::function<std::vector<std::string>()> keys;
};

/// Copies of the result share their values.
Storage memory_storage();

/// A block at the top level of a Markdown text.
struct MarkdownBlock {
  /// A title is a `#` heading, and a heading a `##` one. Smaller ones count as prose.
  enum class Kind { prose, title, heading, fence, unclosed_fence };

  Kind kind;
  std::string text;
  /// The word after a fence's opening marks. For an unclosed fence, those marks.
  std::string tag;
  std::size_t line = 0;
};

/// Quotes, lists and emphasis may lie this deep in each other.
inline constexpr std::size_t most_nesting = 100;

struct Platform {
  Storage storage = memory_storage();
  /// An embedded page keeps homework only.
  bool keeps_practice = true;

  std::function<std::vector<MarkdownBlock>(const std::string&)> read_markdown;
  /// No text of a block may be read back as a block of another kind.
  std::function<std::string(const std::vector<MarkdownBlock>&)> write_markdown;
  std::function<bool(const std::string& markdown, std::size_t depth)> nests_deeper_than;
  std::function<std::vector<std::string>(const std::string& markdown)> plain_paragraphs;

  /// The name in NFC and lower case, with no spaces. Names with the same result are one student's.
  std::function<std::string(const std::string&)> fold_name;
  std::function<bool(const std::string&, const std::string&)> sorts_before;
};

}  // namespace joinlab::ui
