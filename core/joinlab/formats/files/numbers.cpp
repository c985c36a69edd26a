#include "joinlab/formats/files/numbers.hpp"

#include <charconv>

namespace joinlab {

NumberLines::NumberLines(std::string_view text, bool has_percent_comments)
    : Scanner(text), has_percent_comments_(has_percent_comments) {
  skip_to_content();
  header_ = offset();
}

bool NumberLines::accept_word(std::string_view words) {
  const std::string_view word = Scanner(rest()).take_until(white_space);
  if (!is_one_of(word, words)) return false;
  advance(word.size());
  skip(blanks);
  return true;
}

bool NumberLines::accept_header(std::string_view first, std::string_view seconds) {
  return accept_word(first) && accept_word(seconds) && decimal_digits.has(peek());
}

std::uint32_t NumberLines::take_number(std::string_view what) {
  std::uint32_t number = 0;
  const std::string_view word = Scanner(rest()).take_until(white_space);
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size()) expected(std::string(what));
  advance(word.size());
  skip(blanks);
  return number;
}

std::uint32_t NumberLines::take_id(std::string_view kind, std::uint32_t count) {
  if (!decimal_digits.has(peek())) expected("a " + std::string(kind) + " number");
  const std::size_t start = offset();
  const std::uint32_t id = take_number("a whole number");
  if (id >= 1 && id <= count) return id;
  fail_at(start, "there is no " + std::string(kind) + " " + std::to_string(id) +
                     ": the header allows 1 to " + std::to_string(count) + ".");
}

bool NumberLines::skip_to_content() {
  while (skip(white_space), has_percent_comments_
                                ? accept('%')
                                : accept('#') || (!decimal_digits.has(peek()) && accept_word("c")))
    take_line();
  return !at_end();
}

bool NumberLines::next_line() {
  if (!at_line_end()) expected("the end of the line");
  return skip_to_content();
}

void NumberLines::next_of(std::uint64_t done, std::uint64_t count, const char* kind) {
  if (!next_line()) fail_count(done, count, kind);
}

void NumberLines::require_end() {
  if (next_line())
    fail_at(offset(),
            "this is more than the header announces. Mend its counts, or remove the rest.");
}

void NumberLines::fail_count(std::uint64_t found, std::uint64_t count, const char* kind) const {
  fail_at(header_, "this line announces " + std::to_string(count) + " " + kind +
                       ", but there are " + std::to_string(found) +
                       (found < count ? ". Is the file cut off?" : "."));
}

}  // namespace joinlab
