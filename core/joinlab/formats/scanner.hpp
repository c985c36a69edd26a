// A cursor over decoded text that can say where it is.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace joinlab {

/// A set of ASCII characters.
class Characters {
 public:
  constexpr explicit Characters(std::string_view members) {
    for (const char member : members) has_[static_cast<unsigned char>(member)] = true;
  }
  constexpr bool has(char character) const { return has_[static_cast<unsigned char>(character)]; }

 private:
  std::array<bool, 256> has_{};
};

inline constexpr Characters blanks(" \t");
inline constexpr Characters white_space(" \t\n");

std::string_view trimmed(std::string_view text);
/// With a space for each line break, as no name holds one.
std::string as_one_line(std::string_view text);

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

  void advance() { ++offset_; }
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
  /// Stops before the line end.
  std::string_view take_line();

  /// Straight or typographic quotes.
  bool at_quote() const;
  /// The text between the quotes, in which a doubled quote stands for one.
  std::string take_quoted();

  std::size_t line_at(std::size_t offset) const;
  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const;
  /// Fails here with "expected …, but found …".
  [[noreturn]] void expected(const std::string& what) const;

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
};

}  // namespace joinlab
