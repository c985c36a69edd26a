// A matrix of noughts and ones with no names, as people type it and programs print it.
#include "joinlab/formats/tables/tables.hpp"

namespace joinlab {
namespace {

/// Of `1`, `1.0`, `1.0e+00`, `True` or `0110`, and "" for any other word.
std::string bits_in(std::string_view word) {
  if (is_one_of(word, "true false")) return is_one_of(word, "true") ? "1" : "0";
  if (is_number(word) && contains(word, ".") &&
      (contains_any(word, "eE") || is_zero(word.substr(word.starts_with("1.") ? 1 : 0))))
    return is_zero(word) ? "0" : "1";
  // Ten and eleven are numbers.
  const bool are_bits = word.size() != 2 && word.find_first_not_of("01") == std::string_view::npos;
  return are_bits ? std::string(word) : "";
}

/// Returns false at anything that is no part of a matrix.
bool add_rows(typed::Tokens tokens, std::vector<std::string>& rows) {
  using typed::Sign;
  // What stands before it, such as `A = np.array`, is no part of it.
  const std::size_t lead = find_sign(tokens, {Sign::equals});
  if (rows[0].empty() && lead < find_sign(tokens, {Sign::group})) tokens = tokens.subspan(lead + 1);
  if (rows[0].empty() && tokens.size() > 1 && tokens[1].is(Sign::group) && tokens[0].is_name())
    tokens = tokens.subspan(1);
  for (const typed::Token& token : tokens) {
    if (token.is("dtype")) break;
    // R prints `[,1]` above a column and `[1,]` before a row.
    if (token.inside.size() == 2 && token.text[0] == '[' &&
        token.inside[rows[0].empty() && token.text[1] == ',' ? 0 : 1].is(","))
      continue;
    // Noughts and ones with no space between them are a whole row.
    const std::string bits = bits_in(token.text);
    if (bits.empty()
            ? !token.is({Sign::group, Sign::comma, Sign::line_end, Sign::bar, Sign::full_stop}) ||
                  !add_rows(token.inside, rows)
            : bits.size() > 1 && !rows.back().empty())
      return false;
    rows.back() += bits;
    if (!rows.back().empty() &&
        (bits.size() > 1 || token.is({Sign::group, Sign::line_end}) || token.is(";")))
      rows.emplace_back();
  }
  return true;
}

/// Other texts, which may be large, are spared the lexer.
bool starts_with_bits(const Source& source) {
  static constexpr Characters gaps(" \t,;&$()[]{}|\\");
  // Such as the words of `A = np.array` and of LaTeX's commands.
  constexpr std::size_t most_other_words = 12;
  std::size_t others = 0;
  for (const std::string_view line : source.first_lines()) {
    if (trimmed(line).starts_with("[,1]")) return true;
    Scanner in(line);
    for (in.skip(gaps); !in.at_end() && in.peek() != '#'; in.skip(gaps)) {
      if (bits_in(in.take_until(gaps)).empty() && ++others > most_other_words) return false;
    }
  }
  return true;
}

}  // namespace

std::vector<std::string> bare_matrix_rows(const Source& source) {
  std::vector<std::string> rows(1);
  if (!starts_with_bits(source) || !source.has_notation() ||
      !add_rows(source.notation().tokens(), rows))
    return {};
  if (rows.back().empty()) rows.pop_back();
  const auto is_alike = [&](const std::string& row) { return row.size() == rows.front().size(); };
  // `{0, 1}, {1, 0}` could be sets, but no set holds a vertex twice.
  const auto repeats = [](const std::string& row) {
    return row.size() > 2 || (row.size() == 2 && row[0] == row[1]);
  };
  const bool is_matrix = rows.size() > 1 && std::all_of(rows.begin(), rows.end(), is_alike) &&
                         std::any_of(rows.begin(), rows.end(), repeats);
  return is_matrix ? rows : std::vector<std::string>();
}

}  // namespace joinlab
