#include "joinlab/text/ascii.hpp"

#include <algorithm>

namespace joinlab {

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && white_space.has(text.front())) text.remove_prefix(1);
  while (!text.empty() && white_space.has(text.back())) text.remove_suffix(1);
  return text;
}

std::string as_one_line(std::string_view text) {
  std::string line(text);
  std::replace(line.begin(), line.end(), '\n', ' ');
  return line;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower)
    letter = static_cast<char>(letter + (letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0));
  return lower;
}

bool is_one_of(std::string_view word, std::string_view words) {
  if (word.empty() || word.size() > words.size()) return false;
  const std::string lower = lower_case(word);
  for (std::size_t at = words.find(lower); at != std::string_view::npos;
       at = words.find(lower, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return !contains(word, " ");
  }
  return false;
}

bool starts_with_capital(std::string_view text) {
  return !text.empty() && text.front() >= 'A' && text.front() <= 'Z';
}

bool is_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t end = text.find_first_not_of("0123456789.,");
  const bool has_exponent =
      end != std::string_view::npos && (text[end] | 0x20) == 'e' && end + 1 < text.size() &&
      text.find_first_not_of("0123456789+-", end + 1) == std::string_view::npos;
  return text.find_first_of("0123456789") < end && (end == std::string_view::npos || has_exponent);
}

bool is_zero(std::string_view number) {
  return number.find_first_of("123456789") >= number.find_first_of("eE");
}

}  // namespace joinlab
