#include "sql/syntax/words.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

std::string_view take_part(std::string_view& parts) {
  const std::string_view part = parts.substr(0, parts.find(' '));
  parts.remove_prefix(std::min(parts.size(), part.size() + 1));
  return part;
}

std::string between(char quote, std::string_view text) {
  std::string result(1, quote);
  for (const char character : text) result.append(character == quote ? 2 : 1, character);
  return result + quote;
}

}  // namespace

bool Word::is(std::string_view any) const {
  if (kind != Kind::bare && kind != Kind::symbol) return false;
  const auto same = [](char lower, char own) {
    return lower == (own >= 'A' && own <= 'Z' ? own - 'A' + 'a' : own);
  };
  while (!any.empty()) {
    const std::string_view part = take_part(any);
    if (std::equal(part.begin(), part.end(), text.begin(), text.end(), same)) return true;
  }
  return false;
}

void Word::quote() {
  if (kind != Kind::bare) return;
  kind = Kind::quoted;
  was_bare = true;
}

std::string Word::written() const {
  if (kind == Kind::quoted) return Name{text, !was_bare}.written();
  return kind == Kind::string ? quoted_string(text) : text;
}

const Word& Words::operator()(std::size_t at) const {
  static const Word beyond;
  return at < size() ? (*this)[at] : beyond;
}

bool Words::spell(std::size_t at, std::string_view phrase) const {
  while (!phrase.empty()) {
    if (!(*this)(at++).is(take_part(phrase))) return false;
  }
  return true;
}

std::size_t Words::after(std::size_t at) const {
  if (!(*this)(at).is("(")) return at + 1;
  for (std::size_t depth = 0; at < size(); ++at) {
    if ((*this)[at].is("(")) ++depth;
    if ((*this)[at].is(")") && --depth == 0) return at + 1;
  }
  return size();
}

std::size_t Words::after_name(std::size_t at) const {
  while ((*this)(at + 1).is(".")) at += 2;
  return std::min(at + 1, size());
}

std::size_t Words::find(std::size_t at, std::string_view any) const {
  for (; at < size() && !(*this)[at].is(")"); at = after(at)) {
    if ((*this)[at].is(any) && !(*this)(at - 1).is(".")) return at;
  }
  return std::min(at, size());
}

bool Words::has(std::string_view any) const {
  return std::any_of(begin(), end(), [&](const Word& word) { return word.is(any); });
}

Words Words::part(Range range) const {
  Words words;
  words.add(*this, range);
  return words;
}

std::vector<Range> Words::entries_at(std::size_t open) const {
  std::vector<Range> entries;
  for (std::size_t at = open; (*this)(at).is(at == open ? "(" : ","); at = entries.back().end)
    entries.push_back({at + 1, find(at + 1, ",")});
  return entries;
}

void Words::add(std::string_view phrase, const Word& origin) {
  const Place place = origin.place;
  for (std::int8_t indent = origin.indent; !phrase.empty(); indent = -1) {
    const std::string_view part = take_part(phrase);
    const bool is_bare = part[0] >= 'A' && part[0] <= 'z';
    push_back({is_bare ? Word::Kind::bare : Word::Kind::symbol, std::string(part), place, nullptr,
               indent});
  }
}

void Words::add(const Words& from, Range range) {
  for (std::size_t at = range.first; at < std::min(range.end, from.size()); ++at)
    push_back(from[at]);
}

std::string quoted_name(std::string_view name) { return between('"', name); }
std::string quoted_string(std::string_view text) { return between('\'', text); }

std::string blob_literal(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string literal = "X'";
  for (const char byte : bytes)
    literal += {digits[static_cast<unsigned char>(byte) / 16],
                digits[static_cast<unsigned char>(byte) % 16]};
  return literal + "'";
}

std::string Name::folded() const { return is_quoted ? text : lower_case(text); }

Name name_of(const Word& word) {
  return {word.text, word.kind != Word::Kind::bare && !word.was_bare};
}

Word verbatim(std::string text, const Word& origin) {
  return {Word::Kind::number, std::move(text),   origin.place, nullptr,
          origin.indent,      origin.follows_gap};
}

std::string comma_separated(const std::vector<std::string>& parts) {
  std::string list;
  for (const std::string& part : parts) list += (&part == parts.data() ? "" : ", ") + part;
  return list;
}

}  // namespace joinlab::sql
