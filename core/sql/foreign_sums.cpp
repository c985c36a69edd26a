#include "sql/foreign_sums.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view type_keepers = "min max coalesce ifnull upper lower trim ltrim rtrim";
constexpr std::string_view clock_functions = "now getdate curdate";

/// The first word of the operand that ends in `last`, or the size for one that is too long.
std::size_t start_of_operand(const Words& words, std::size_t last) {
  constexpr std::size_t reach = 60;
  if (!words(last).is(")")) return last;
  int depth = 0;
  for (std::size_t at = last + 1; at-- > last - std::min(last, reach);) {
    if (words[at].is("( )")) depth += words[at].is(")") ? 1 : -1;
    if (depth > 0) continue;
    const bool is_call = words(at - 1).is_name() &&
                         !words(at - 1).is("select where and or not on when then else by having");
    return is_call ? at - 1 : at;
  }
  return words.size();
}

/// The word that gives the operand its type, or the size.
std::size_t typed_word(const Words& words, std::size_t first) {
  constexpr std::size_t reach = 20;
  std::size_t at = first;
  while (at < first + reach &&
         (words(at).is("( select") || (words(at).is(type_keepers) && words(at + 1).is("("))))
    ++at;
  if (!words(at).is_name()) return words.size();
  const std::size_t end = words.after_name(at);
  const bool is_whole = at == first || words(end).is(") , ( from");
  return is_whole ? end - 1 : words.size();
}

}  // namespace

bool is_foreign_sum(const Words& words, std::size_t sign, const ColumnTest& is_column) {
  if (!words[sign].is("+ -")) return false;
  const std::size_t left = typed_word(words, start_of_operand(words, sign - 1));
  const std::size_t right = typed_word(words, sign + 1);
  const auto is_moment = [&](std::size_t at) {
    return words(at).is("current_date current_timestamp") ||
           (words(at).is(clock_functions) && words(at + 1).is("(")) ||
           is_column(at, &ColumnTraits::is_date_or_time);
  };
  return is_moment(left) || is_moment(right) ||
         (is_column(left, &ColumnTraits::is_string) && is_column(right, &ColumnTraits::is_string));
}

}  // namespace joinlab::sql
