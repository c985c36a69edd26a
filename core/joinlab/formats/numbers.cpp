#include "joinlab/formats/numbers.hpp"

#include <algorithm>
#include <charconv>

namespace joinlab {
namespace {

bool accept_number(Scanner& in, std::uint32_t& number) {
  Scanner ahead = in;
  const std::string_view word = ahead.take_until(white_space);
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size()) return false;
  ahead.skip(blanks);
  in = ahead;
  return true;
}

}  // namespace

bool accept_word(Scanner& in, std::string_view keyword) {
  Scanner ahead = in;
  const std::string_view word = ahead.take_until(white_space);
  const auto same = [](char typed, char wanted) { return (typed | 0x20) == wanted; };
  if (!std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(), same)) return false;
  ahead.skip(blanks);
  in = ahead;
  return true;
}

void skip_to_content(Scanner& in) {
  for (in.skip(white_space); accept_word(in, "c") || in.accept("#"); in.skip(white_space))
    in.take_line();
}

std::uint32_t take_number(Scanner& in, std::string_view what) {
  std::uint32_t number = 0;
  if (!accept_number(in, number)) in.expected(std::string(what));
  return number;
}

std::uint32_t take_id(Scanner& in, std::string_view kind, std::uint32_t count) {
  const std::size_t start = in.offset();
  std::uint32_t id = 0;
  if (!accept_number(in, id)) in.expected("a " + std::string(kind) + " number");
  if (id < 1 || id > count) {
    in.fail_at(start, "there is no " + std::string(kind) + " " + std::to_string(id) +
                          ": the header allows 1 to " + std::to_string(count) + ".");
  }
  return id;
}

}  // namespace joinlab
