#include "joinlab/formats/wide_signs.hpp"

#include <vector>

#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

/// '\0' for any other character.
char narrow_sign(char32_t character) {
  constexpr std::u32string_view wide = U"，、；：＝（）［］｛｝【】。";
  const std::size_t found = wide.find(character);
  return found == std::u32string_view::npos ? '\0' : ",,;:=()[]{}[]."[found];
}

}  // namespace

bool has_wide_signs(std::string_view name) {
  while (!name.empty()) {
    if (narrow_sign(take_character(name)) != '\0') return true;
  }
  return false;
}

std::string with_narrow_signs(std::string_view text) {
  std::string narrow;
  // For each open bracket, whether it is wide.
  std::vector<bool> open;
  bool has_wide_comma = false;
  bool has_delimiter = false;
  bool parts_bracket = false;
  for (Scanner in(text); !in.at_end();) {
    const std::size_t start = in.offset();
    if (in.peek() == '#' && (narrow.empty() || white_space.has(narrow.back()))) {
      narrow += in.take_line();
      continue;
    }
    if (in.accept('"')) {
      in.take_until(Characters("\"\n"));
      in.accept('"');
      narrow += in.since(start);
      continue;
    }
    std::string_view rest = in.rest();
    const char stand_in = narrow_sign(take_character(rest));
    const bool is_wide = stand_in != '\0';
    const char sign = is_wide ? stand_in : in.peek();
    in.accept(text.substr(start, in.rest().size() - rest.size()));
    narrow += is_wide ? std::string_view(&sign, 1) : in.since(start);
    if (Characters("([{").has(sign)) open.push_back(is_wide);
    if (Characters(")]}").has(sign) && !open.empty()) open.pop_back();
    if (!Characters(",;\t").has(sign)) continue;
    (is_wide ? has_wide_comma : has_delimiter) = true;
    parts_bracket = parts_bracket || (!open.empty() && (is_wide || open.back()));
  }
  const std::size_t last = narrow.find_last_not_of(" \t\n.,;");
  const bool ends_in_bracket = last != std::string::npos && Characters(")]}").has(narrow[last]);
  const bool are_signs = (has_wide_comma && !has_delimiter) || (parts_bracket && ends_in_bracket);
  return are_signs ? narrow : std::string(text);
}

}  // namespace joinlab
