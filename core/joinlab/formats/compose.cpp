#include "joinlab/formats/compose.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "joinlab/formats/unicode_data.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

// Hangul syllables compose by arithmetic.
constexpr char32_t first_syllable = 0xAC00;
constexpr char32_t first_lead = 0x1100;
constexpr char32_t first_vowel = 0x1161;
constexpr char32_t before_trails = 0x11A7;
constexpr char32_t lead_count = 19;
constexpr char32_t vowel_count = 21;
constexpr char32_t trail_count = 28;

struct UnicodeTables {
  std::map<char32_t, std::pair<char32_t, char32_t>> parts;
  std::map<std::pair<char32_t, char32_t>, char32_t> wholes;
  /// Marks of a lower rank come first.
  std::map<char32_t, int> ranks;
};

const UnicodeTables& unicode_tables() {
  static const UnicodeTables tables = [] {
    UnicodeTables made;
    for (std::size_t at = 0; at < unicode_compositions.size(); at += 3) {
      const std::u32string_view three = unicode_compositions.substr(at, 3);
      made.parts[three[0]] = {three[1], three[2]};
      made.wholes[{three[1], three[2]}] = three[0];
    }
    for (std::size_t at = 0; at < unicode_replacements.size(); at += 3) {
      const std::u32string_view three = unicode_replacements.substr(at, 3);
      made.parts[three[0]] = {three[1], three[2] == U' ' ? 0 : three[2]};
    }
    int rank = 1;
    for (const char32_t mark : unicode_marks) {
      if (mark == U' ') {
        ++rank;
      } else {
        made.ranks[mark] = rank;
      }
    }
    return made;
  }();
  return tables;
}

int rank_of(char32_t character) {
  const auto found = unicode_tables().ranks.find(character);
  return found == unicode_tables().ranks.end() ? 0 : found->second;
}

void add_decomposed(std::u32string& text, char32_t character) {
  const auto found = unicode_tables().parts.find(character);
  if (found == unicode_tables().parts.end()) return text.push_back(character);
  add_decomposed(text, found->second.first);
  if (found->second.second != 0) add_decomposed(text, found->second.second);
}

/// 0 if the two make none.
char32_t whole_of(char32_t first, char32_t second) {
  if (first - first_lead < lead_count && second - first_vowel < vowel_count)
    return first_syllable +
           ((first - first_lead) * vowel_count + second - first_vowel) * trail_count;
  const char32_t syllable = first - first_syllable;
  if (syllable < lead_count * vowel_count * trail_count && syllable % trail_count == 0 &&
      second - before_trails - 1 < trail_count - 1)
    return first + second - before_trails;
  const auto found = unicode_tables().wholes.find({first, second});
  return found == unicode_tables().wholes.end() ? 0 : found->second;
}

void append_composed(std::string& result, std::string_view run) {
  std::u32string parts;
  while (!run.empty()) add_decomposed(parts, take_character(run));
  const auto is_mark = [](char32_t character) { return rank_of(character) > 0; };
  for (auto first = parts.begin(); first != parts.end();) {
    first = std::find_if(first, parts.end(), is_mark);
    const auto end = std::find_if_not(first, parts.end(), is_mark);
    std::stable_sort(first, end, [](char32_t a, char32_t b) { return rank_of(a) < rank_of(b); });
    first = end;
  }
  std::u32string wholes;
  std::size_t base = std::u32string::npos;
  for (const char32_t character : parts) {
    const bool reaches_base =
        base != std::u32string::npos &&
        (base + 1 == wholes.size() || rank_of(wholes.back()) < rank_of(character));
    if (const char32_t whole = reaches_base ? whole_of(wholes[base], character) : 0) {
      wholes[base] = whole;
      continue;
    }
    if (!is_mark(character)) base = wholes.size();
    wholes.push_back(character);
  }
  for (const char32_t character : wholes) append_character(result, character);
}

}  // namespace

std::string composed(std::string_view text) {
  // Nothing below U+0300, which starts with this byte, changes by itself.
  const auto may_change = [](char byte) { return static_cast<unsigned char>(byte) >= 0xCC; };
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  std::string result;
  for (auto done = text.begin(); done != text.end();) {
    auto first = std::find_if(done, text.end(), may_change);
    const auto end = std::find_if(first, text.end(), is_ascii);
    // The run starts with the ASCII letter that a mark may belong to.
    while (first != end && first != done && !is_ascii(*first)) --first;
    result.append(done, first);
    if (first != end) append_composed(result, {&*first, static_cast<std::size_t>(end - first)});
    done = end;
  }
  return result;
}

}  // namespace joinlab
