// A text to be read, with the three ways to take it apart. Each of them is done at most once,
// however many formats try their grammar on it.
#pragma once

#include <concepts>
#include <variant>

#include "joinlab/formats/reading.hpp"
#include "joinlab/formats/tables/table_rows.hpp"
#include "joinlab/formats/typed/notation.hpp"
#include "joinlab/text/json_text.hpp"

namespace joinlab {

class Source {
 public:
  /// The bytes must outlive it. Without a format, it is to be detected. Throws ReadError if they
  /// are no text.
  Source(std::string_view bytes, std::optional<Format> format);
  /// So that a reader can be called on a text.
  template <std::convertible_to<std::string_view> Text>
  Source(const Text& text) : Source(text, Format::list) {}
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  /// Decoded, and without a Markdown fence.
  std::string_view verbatim() const { return verbatim_; }
  /// The same with its accents composed, unless it was asked for as `list` or `sql`.
  std::string_view text() const { return text_; }
  /// Its first lines that are neither empty nor start with #, trimmed. They may be of any length.
  const std::vector<std::string_view>& first_lines() const { return first_lines_; }
  /// Whether a grammar must account for all of it. A format that was asked for takes what it can.
  bool is_strict() const { return is_strict_; }
  /// What decoding had to decide.
  const std::vector<std::string>& notices() const { return notices_; }

  const TableRows& table() const { return value_of(made(table_, text_)); }
  /// These two throw ReadError.
  const typed::Notation& notation() const { return value_of(made(notation_, text_)); }
  const JsonText& json() const { return value_of(made(json_, verbatim_)); }
  /// Whether they do not.
  bool has_notation() const { return made(notation_, text_).index() == 1; }
  bool has_json() const { return made(json_, verbatim_).index() == 1; }

 private:
  template <class Parsed>
  using Lazy = std::variant<std::monostate, Parsed, ReadError>;

  template <class Parsed>
  static const Lazy<Parsed>& made(Lazy<Parsed>& lazy, std::string_view text) {
    try {
      if (lazy.index() == 0) lazy.template emplace<Parsed>(text);
    } catch (const ReadError& error) {
      lazy = error;
    }
    return lazy;
  }
  template <class Parsed>
  static const Parsed& value_of(const Lazy<Parsed>& lazy) {
    if (const ReadError* error = std::get_if<ReadError>(&lazy)) throw *error;
    return std::get<Parsed>(lazy);
  }

  bool is_strict_;
  std::vector<std::string> notices_;
  std::string decoded_;
  std::string composed_;
  std::string_view verbatim_;
  std::string_view text_;
  std::vector<std::string_view> first_lines_;
  mutable Lazy<TableRows> table_;
  mutable Lazy<typed::Notation> notation_;
  mutable Lazy<JsonText> json_;
};

/// What a format says to the way that a text starts. The surest is tried first. Where a `certain`
/// one fails, the text is refused with its message, and any other gives way to the next.
enum class Sureness { no, possible, likely, certain };

struct Guess {
  Sureness sureness = Sureness::no;
  /// Where two grammars fit: which was taken, and the other reading.
  std::string notice;
  std::optional<Interpretation> other;
};

/// For a reader that sees nothing of its format in a strict source, and so has nothing to say.
[[noreturn]] inline void give_way() { throw ReadError(0, 0, ""); }

inline Guess sure_if(bool holds) { return {holds ? Sureness::certain : Sureness::no}; }
inline Guess likely_if(bool holds) { return {holds ? Sureness::likely : Sureness::no}; }

}  // namespace joinlab
