#include "joinlab/text/scanner.hpp"

#include <algorithm>

#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

struct Quotes {
  std::string_view open;
  std::string_view close;
};
constexpr std::array<Quotes, 4> quote_pairs{{{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}};

const Quotes* quotes_at(std::string_view text) {
  for (const Quotes& quotes : quote_pairs) {
    if (text.starts_with(quotes.open)) return &quotes;
  }
  return nullptr;
}

}  // namespace

bool Scanner::accept_one_of(std::string_view spellings) {
  for (Scanner all(spellings.find(peek()) == std::string_view::npos ? "" : spellings);
       !all.at_end(); all.accept(' ')) {
    if (accept(all.take_until(blanks))) return true;
  }
  return false;
}

bool Scanner::skip_past(std::string_view end) {
  offset_ = std::min(text_.find(end, offset_), text_.size());
  return accept(end);
}

std::string_view Scanner::take_line() {
  const std::size_t start = offset_;
  offset_ = std::min(text_.find('\n', offset_), text_.size());
  return since(start);
}

bool Scanner::at_quote() const {
  static constexpr Characters first_bytes("\"'\xE2");
  return first_bytes.has(peek()) && quotes_at(rest()) != nullptr;
}

std::string Scanner::take_quoted() {
  const std::size_t start = offset_;
  const Quotes& quotes = *quotes_at(rest());
  accept(quotes.open);
  std::string text;
  while (!at_line_end()) {
    if (!accept(quotes.close)) {
      text += text_[offset_++];
    } else if (accept(quotes.close)) {
      text += quotes.close;
    } else {
      return text;
    }
  }
  fail_at(start, "this quote is not closed. Add " + std::string(quotes.close) + " after the name.");
}

std::size_t Scanner::line_at(std::size_t offset) const {
  const std::string_view before = text_.substr(0, offset);
  return 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
}

ReadError Scanner::error_at(std::size_t offset, const std::string& cause) const {
  const std::string_view before = text_.substr(0, offset);
  const std::size_t column = 1 + character_count(before.substr(before.rfind('\n') + 1));
  return {line_at(offset), column, cause};
}

void Scanner::expected(const std::string& what) const {
  const std::string_view word = Scanner(rest()).take_until(white_space);
  std::string found = in_quotes(word);
  if (word.empty()) found = at_end() ? "the end of the text" : "the end of the line";
  fail_at(offset_, "expected " + what + ", but found " + found + ".");
}

}  // namespace joinlab
