// A cursor over decoded text that can say where it is.
#pragma once

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/read_error.hpp"

namespace joinlab {

/// The bytes from `start` up to `stop`.
struct TextSpan {
  std::size_t start = 0;
  std::size_t stop = 0;

  bool empty() const { return start == stop; }
};

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  bool at_end() const { return offset_ == text_.size(); }
  bool at_line_end() const { return at_end() || peek() == '\n'; }
  /// '\0' at the end.
  char peek() const { return at_end() ? '\0' : text_[offset_]; }
  std::size_t offset() const { return offset_; }
  std::string_view rest() const { return text_.substr(offset_); }
  std::string_view since(std::size_t start) const { return text_.substr(start, offset_ - start); }
  std::string_view text_of(TextSpan span) const {
    return {text_.data() + span.start, span.stop - span.start};
  }

  void advance(std::size_t bytes = 1) { offset_ += bytes; }
  bool accept(char character) {
    if (at_end() || text_[offset_] != character) return false;
    ++offset_;
    return true;
  }
  bool accept(std::string_view word) {
    if (!rest().starts_with(word)) return false;
    offset_ += word.size();
    return true;
  }
  /// Takes the first that fits of the spellings, which have spaces between them.
  bool accept_one_of(std::string_view spellings);
  /// Returns what it has passed.
  std::string_view skip(const Characters& set) {
    std::size_t at = offset_;
    while (at < text_.size() && set.has(text_[at])) ++at;
    const std::string_view passed(text_.data() + offset_, at - offset_);
    offset_ = at;
    return passed;
  }
  std::string_view take_until(const Characters& set) {
    const std::size_t start = offset_;
    while (!at_end() && !set.has(text_[offset_])) ++offset_;
    return since(start);
  }
  /// Passes the next `end`, or else all the rest. Returns whether there was one.
  bool skip_past(std::string_view end);
  /// Stops before the line end.
  std::string_view take_line();

  /// Straight or typographic quotes.
  bool at_quote() const;
  /// The text between the quotes, in which a doubled quote stands for one.
  std::string take_quoted();

  std::size_t line_at(std::size_t offset) const;
  ReadError error_at(std::size_t offset, const std::string& cause) const;
  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
    throw error_at(offset, cause);
  }
  /// Fails here with "expected …, but found …".
  [[noreturn]] void expected(const std::string& what) const;

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
};

}  // namespace joinlab
