#include "joinlab/formats/plain_names.hpp"

#include <algorithm>

#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// Returns whether there were any.
bool skip_word_characters(std::string_view& rest) {
  const std::size_t size = rest.size();
  for (std::string_view ahead = rest; !ahead.empty(); rest = ahead) {
    if (identifier_characters.has(ahead.front())) {
      ahead.remove_prefix(1);
    } else if (static_cast<unsigned char>(ahead.front()) < 0x80 ||
               !is_word_character(take_character(ahead))) {
      break;
    }
  }
  return rest.size() < size;
}

bool skip_one_of(std::string_view& rest, std::u32string_view signs) {
  std::string_view ahead = rest;
  if (ahead.empty() || signs.find(take_character(ahead)) == std::u32string_view::npos) return false;
  rest = ahead;
  return true;
}

/// `no.` in `no. of items`, `Inc.` in `Acme Inc.` and `J.` in `J. Doe`, but no end of a sentence
/// and no number of an item.
bool is_abbreviation(std::string_view word, std::string_view next, bool is_first) {
  if (!word.ends_with('.') || decimal_digits.has(word.front())) return false;
  word.remove_suffix(1);
  if (!is_plain_word(word) || (is_first && next.empty() && !contains(word, "."))) return false;
  if (word.size() == 1)
    return starts_with_capital(word) && starts_with_capital(next) && next.size() > 1;
  return is_one_of(word,
                   "no nr num qty amt avg max min id ref dept tel addr desc inc ltd co corp "
                   "jr sr dr mr mrs ms prof st mt vol vs") ||
         (contains(word, ".") && starts_with_capital(word));
}

}  // namespace

bool is_plain_word(std::string_view word) {
  const std::string_view whole = word;
  if (word.starts_with('$') || word.starts_with('@')) word.remove_prefix(1);
  do {
    if (!skip_word_characters(word)) break;
    while (skip_one_of(word, U"#%'’′″")) skip_word_characters(word);
    if (word.empty() || word == "+" || word == "++") return true;
    // These only stand between two parts of a word.
  } while (skip_one_of(word, U".-–/:&@$·・"));
  return is_number(whole) && !whole.ends_with('.');
}

bool is_plain_phrase(std::string_view phrase) {
  for (const auto& [open, close] : {std::pair(" (", ")"), {" [", "]"}, {"（", "）"}}) {
    const std::size_t unit = phrase.find(open);
    if (unit == 0 || unit == std::string_view::npos || !phrase.ends_with(close)) continue;
    if (contains_any(phrase.substr(unit + 2, phrase.size() - unit - 3), "()[]{}=<>:")) return false;
    phrase = phrase.substr(0, unit);
    break;
  }
  Scanner in(phrase);
  for (bool is_first = true; !in.at_end(); is_first = false) {
    const std::string_view word = in.take_until(blanks);
    in.skip(blanks);
    const std::string_view next = Scanner(in).take_until(blanks);
    const bool is_sign =
        !is_first && (word == "#" || word == "%" || (word == "&" && !next.empty()));
    if (!is_sign && !is_plain_word(word) && !is_abbreviation(word, next, is_first)) return false;
  }
  return !phrase.empty();
}

bool is_key_word(std::string_view word) {
  if (is_one_of(word, "primärschlüssel fremdschlüssel")) return true;
  // Such as FK1, and PK/FK.
  return word.size() >= 2 && word.size() <= 5 && is_one_of(word.substr(0, 2), "pk fk") &&
         lower_case(word).find_first_not_of("pfk/+-&0123456789") == std::string::npos;
}

TypeWord type_word(std::string_view word) {
  if (is_one_of(
          word,
          "int integer bigint smallint tinyint int4 int8 varchar varchar2 nvarchar char nchar "
          "bool boolean str datetime timestamptz bigserial entier ganzzahl zeichenkette"))
    return TypeWord::surely;
  return is_one_of(word,
                   "text string character symbol number numeric decimal real float double long "
                   "money serial date time timestamp year interval uuid blob json bit enum "
                   "chaîne texte réel")
             ? TypeWord::maybe
             : TypeWord::no;
}

bool is_shouted(std::string_view type, std::string_view name) {
  return type.size() > 1 && starts_with_capital(type.substr(1)) && name.size() > 1 &&
         !starts_with_capital(name.substr(1));
}

std::string_view attribute_name(std::string_view phrase, bool has_types) {
  static constexpr Characters gaps(" :()[]{},^");
  Scanner in(phrase.substr(0, std::min({phrase.find("→"), phrase.find("->"), phrase.find("=>")})));
  const std::string_view first = in.take_until(gaps);
  if (first.empty()) return phrase;
  if (Scanner ahead = in; ((is_key_word(first) && starts_with_capital(first)) || first == "🔑") &&
                          !ahead.skip(gaps).empty()) {
    const std::string_view second = Scanner(ahead).take_until(gaps);
    if (!second.empty() && !is_key_word(second) && second != "🔑" &&
        type_word(second) == TypeWord::no)
      return attribute_name(phrase.substr(ahead.offset()), has_types);
  }
  while (!in.at_end()) {
    const std::string_view name = in.since(0);
    in.accept(" - ");
    const std::string_view gap = in.skip(gaps);
    const bool follows_colon = contains(gap, ":");
    const std::string_view word = in.take_until(gaps);
    // German and French slides have their own letters for keys.
    const bool is_key_remark = gap.ends_with('(') && is_one_of(word, "key clé ps fs cp ce");
    const std::string_view next = Scanner(trimmed(in.rest())).take_until(gaps);
    const bool starts_constraint = is_one_of(word, "primary foreign not clé") &&
                                   is_one_of(next, "key null primaire étrangère");
    if (is_key_word(word) || is_key_remark || starts_constraint ||
        is_one_of(word, "references unique 🔑") || type_word(word) == TypeWord::surely ||
        (type_word(word) == TypeWord::maybe &&
         (has_types || is_shouted(word, name) || follows_colon || in.peek() == '(')))
      return name;
  }
  return trimmed(in.since(0));
}

bool marks_key(std::string_view text, std::size_t offset) {
  const std::string_view before = trimmed(text.substr(0, offset));
  std::string_view rest = text.substr(offset + 1);
  if (before.empty() || !Characters("(,:{[").has(before.back()) || !skip_word_characters(rest))
    return false;
  Scanner in(rest);
  const bool has_more_words = !trimmed(in.take_until(Characters(",()]}\n#"))).empty();
  const bool starts_line = contains(text.substr(0, offset).substr(before.size()), "\n");
  return Characters(",)]}").has(in.peek()) || (!has_more_words && !starts_line);
}

}  // namespace joinlab
