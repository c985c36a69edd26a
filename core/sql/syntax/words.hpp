// SQL as a list of words, which is the form in which dialects are evened out and queries rewritten.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace joinlab::sql {

/// Bytes of the text.
struct Place {
  std::uint32_t start = 0;
  std::uint32_t end = 0;

  bool operator==(const Place&) const = default;
};

/// Words of a statement.
struct Range {
  std::size_t first = 0;
  std::size_t end = 0;

  bool has(std::size_t word) const { return first <= word && word < end; }
};

/// Bad input, before its offset has become a line and a column.
struct Fault {
  std::size_t offset;
  std::string cause;
};

struct Word {
  /// `end` is a semicolon, `delimiter` what DELIMITER has set, and `batch_end` GO or a lone slash.
  enum class Kind : std::uint8_t {
    bare,
    quoted,
    string,
    number,
    parameter,
    symbol,
    end,
    delimiter,
    batch_end
  };

  Kind kind = Kind::end;
  /// Without quotes and escapes.
  std::string text;
  Place place;
  /// What the parser gets instead, for a word that only another dialect has.
  const char* stand_in = nullptr;
  /// The column at which it starts a line, or -1.
  std::int8_t indent = -1;
  bool follows_gap = true;
  bool has_double_quotes = false;
  /// It got its quotes from us, since PostgreSQL reserves it.
  bool was_bare = false;

  /// Whether it is one of these keywords or symbols, given in lower case with spaces between.
  bool is(std::string_view any) const;
  bool is_name() const { return kind == Kind::bare || kind == Kind::quoted; }
  /// Makes a name of a bare word, whatever it means as a keyword.
  void quote();
  /// As both SQLite and PostgreSQL write it.
  std::string written() const;
};

class Words : public std::vector<Word> {
 public:
  using vector::vector;

  /// An `end` beyond either end, so that a pattern needs no test of bounds.
  const Word& operator()(std::size_t at) const;
  /// Whether these keywords or symbols follow one another from `at` on.
  bool spell(std::size_t at, std::string_view phrase) const;
  /// The word after this one, or after its partner if it is an opening parenthesis.
  std::size_t after(std::size_t at) const;
  /// The word after a name such as `dbo.Album`.
  std::size_t after_name(std::size_t at) const;
  /// The first of these keywords from `at` on, outside parentheses. It stops at a closing one.
  std::size_t find(std::size_t at, std::string_view any) const;
  Place place(Range range) const {
    return {(*this)(range.first).place.start, (*this)(range.end - 1).place.end};
  }

  /// Whether any word, also in parentheses, is one of these keywords or symbols.
  bool has(std::string_view any) const;
  Words part(Range range) const;
  /// The entries of the list in the parentheses at `open`, or none if there is no parenthesis.
  std::vector<Range> entries_at(std::size_t open) const;

  /// Adds keywords and symbols that stand for the word `origin`.
  void add(std::string_view phrase, const Word& origin);
  void add(const Words& from, Range range);
};

std::string quoted_name(std::string_view name);
std::string quoted_string(std::string_view text);
/// Such as X'00FF'.
std::string blob_literal(std::string_view bytes);

/// The name of a table or a column.
struct Name {
  std::string text;
  bool is_quoted = false;

  /// What PostgreSQL makes of it. SQLite ignores case in any name.
  std::string folded() const;
  std::string written() const { return quoted_name(folded()); }
};

Name name_of(const Word& word);

/// A word that is written as this text, whatever it holds, in the place of `origin`.
Word verbatim(std::string text, const Word& origin = {});

std::string comma_separated(const std::vector<std::string>& parts);

}  // namespace joinlab::sql
