#include "joinlab/text/csv.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// A text that looks guarded already counts too, so that guarding can be undone.
bool is_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != std::string_view::npos && Characters("=+-@\t").has(text[first]);
}

std::string take_double_quoted(Scanner& in) {
  const std::size_t start = in.offset();
  std::string text;
  for (in.advance();; text += '"') {
    text += in.take_until(Characters("\""));
    if (!in.accept('"')) in.fail_at(start, "this quote is not closed.");
    if (!in.accept('"')) return text;
  }
}

}  // namespace

char delimiter_of(std::string_view text) {
  constexpr std::string_view delimiters = "\t;,|";
  constexpr std::size_t bar = 3;
  constexpr std::size_t most_rows = 200;
  using Counts = std::array<std::size_t, delimiters.size()>;
  // The rows that have any delimiter, so not a title or a comment.
  std::vector<Counts> rows;
  Counts totals{};
  std::size_t lines = 0;
  for (Scanner in(text); !in.at_end() && lines < most_rows; in.accept('\n'), ++lines) {
    const std::string_view line = in.take_line();
    Counts counts{};
    bool is_quoted = false;
    for (const char character : line.starts_with('#') ? "" : line) {
      is_quoted = is_quoted != (character == '"');
      if (is_quoted || identifier_characters.has(character)) continue;
      if (const std::size_t which = delimiters.find(character); which < counts.size()) {
        ++counts.at(which);
        ++totals.at(which);
      }
    }
    if (counts != Counts{}) rows.push_back(counts);
  }
  const auto has_bar = [](const Counts& counts) { return counts[bar] > 0; };
  if (rows.size() > 1 && std::all_of(rows.begin(), rows.end(), has_bar) &&
      *std::max_element(rows[0].begin(), rows[0].end()) == rows[0][bar] &&
      std::count(rows[0].begin(), rows[0].end(), rows[0][bar]) == 1)
    return '|';
  const auto most = static_cast<std::size_t>(
      std::max_element(totals.begin(), totals.begin() + bar) - totals.begin());
  if (totals.at(most) == 0) return ' ';
  // The cells below a header may hold lists, with more commas than there are delimiters.
  for (std::size_t own = 0; own < bar && rows.size() > 1 && rows[0].at(most) == 0; ++own) {
    if (rows[0].at(own) > 0 && rows[1].at(own) > 0) return delimiters[own];
  }
  return delimiters[most];
}

Row take_row(Scanner& in, char delimiter, CellQuotes quotes) {
  const Characters padding(delimiter == '\t' ? " " : " \t");
  const Characters ends(std::string{delimiter, '\n'});
  Row row;
  do {
    in.skip(padding);
    const std::size_t start = in.offset();
    Scanner ahead = in;
    const std::string_view bare = trimmed(ahead.take_until(ends));
    const bool is_guarded = unguarded_cell(bare) != bare && !bare.ends_with('\'');
    if (quotes == CellQuotes::any ? !in.at_quote() || is_guarded
                                  : quotes == CellQuotes::none || in.peek() != '"') {
      row.push_back({std::string(bare), {start, start + bare.size()}});
      in = ahead;
      continue;
    }
    std::string text = in.peek() == '"' ? take_double_quoted(in) : in.take_quoted();
    row.push_back({std::move(text), {start, in.offset()}, true});
    if (delimiter != ' ') in.skip(padding);
    if (!in.at_end() && !ends.has(in.peek())) in.expected("the end of the cell");
  } while (in.accept(delimiter));
  return row;
}

std::string guarded_cell(std::string_view text) {
  return std::string(is_like_formula(text) ? "'" : "").append(text);
}

std::string_view unguarded_cell(std::string_view cell) {
  return cell.starts_with('\'') && is_like_formula(cell) ? cell.substr(1) : cell;
}

}  // namespace joinlab
