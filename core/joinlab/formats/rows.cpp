#include "joinlab/formats/rows.hpp"

#include <algorithm>

#include "joinlab/formats/notation/latex.hpp"
#include "joinlab/formats/reading.hpp"

namespace joinlab {

namespace {

/// A name that looks guarded already counts too, so that guarding can be undone.
bool is_like_formula(std::string_view name) {
  const std::size_t first = name.find_first_not_of('\'');
  return first != std::string_view::npos &&
         std::string_view("=+-@\t").find(name[first]) != std::string_view::npos;
}

/// The line under the header of a table in Markdown, or of one that a database client prints.
bool is_rule_line(std::string_view line) {
  return line.find_first_of("|+") != std::string_view::npos &&
         line.find('-') != std::string_view::npos &&
         line.find_first_not_of("|-:+ \t") == std::string_view::npos;
}

/// As `(3 rows)` and `3 rows in set (0.01 sec)` under such a table.
bool is_row_count(std::string_view line) {
  Scanner in(line);
  in.accept('(');
  return !in.skip(Characters("0123456789")).empty() && in.accept(" row") &&
         line.find('|') == std::string_view::npos;
}

bool is_markdown_table(std::string_view text) {
  Scanner in(text.substr(0, 1 << 12));
  for (int line = 0; line < 12 && !in.at_end(); ++line, in.accept("\n")) {
    if (is_rule_line(in.take_line()) && in.since(0).find('|') != std::string_view::npos && line > 0)
      return true;
  }
  return false;
}

/// Without the end of its row, its rules and its markup.
std::string plain_latex_cell(std::string_view cell) {
  cell = trimmed(cell.substr(0, cell.find("\\\\")));
  if (cell.starts_with("\\hline")) cell = trimmed(cell.substr(6));
  std::string plain(cell);
  std::erase(plain, '$');
  if (plain.starts_with("\\{") && plain.ends_with("\\}")) plain = plain.substr(2, plain.size() - 4);
  return without_latex(trimmed(plain));
}

}  // namespace

RowReader::RowReader(std::string_view text) : in_(text) {
  if (is_markdown_table(text)) {
    delimiter_ = '|';
    return;
  }
  if (text.substr(0, 1 << 10).find("\\begin{tabular}") != std::string_view::npos) {
    delimiter_ = '&';
    return;
  }
  std::array<std::size_t, 3> counts{};
  constexpr std::string_view delimiters = "\t;,";
  static constexpr Characters any_delimiter(delimiters);
  bool quoted = false;
  for (const char character : text.substr(0, 1 << 16)) {
    quoted = character != '\n' && quoted != (character == '"');
    if (!quoted && any_delimiter.has(character)) ++counts.at(delimiters.find(character));
  }
  const auto most = std::max_element(counts.begin(), counts.end());
  if (*most > 0) delimiter_ = delimiters[static_cast<std::size_t>(most - counts.begin())];
  // The cells below a header may hold lists, with more commas than there are delimiters.
  Scanner lines(trimmed(text.substr(0, 1 << 12)));
  const std::string_view first = lines.take_line();
  lines.accept("\n");
  const std::size_t own = first.find_first_of(delimiters);
  if (own != std::string_view::npos && first.find(delimiter_) == std::string_view::npos &&
      lines.take_line().find(first[own]) != std::string_view::npos)
    delimiter_ = first[own];
}

Cell RowReader::take_cell() {
  const auto skip_padding = [&] {
    while (in_.peek() == ' ' || (in_.peek() == '\t' && delimiter_ != '\t')) in_.advance();
  };
  skip_padding();
  Cell cell{{}, in_.offset()};
  const std::string_view rest = in_.rest();
  const std::string_view bare = rest.substr(0, rest.find_first_of(std::string{delimiter_, '\n'}));
  const bool is_guarded = unguarded_cell(bare) != bare && !bare.ends_with('\'');
  if (in_.at_quote() && !is_guarded && delimiter_ != '|') {
    cell.text = in_.take_quoted();
    skip_padding();
    if (delimiter_ != ' ' && !in_.at_line_end() && in_.peek() != delimiter_)
      in_.expected("the end of the cell");
  } else {
    while (!in_.at_line_end() && in_.peek() != delimiter_) in_.advance();
    cell.text = trimmed(in_.since(cell.offset));
    if (delimiter_ == '&') cell.text = plain_latex_cell(cell.text);
    if (delimiter_ == '|') {
      std::erase(cell.text, '`');
      for (std::size_t bold = 0; (bold = cell.text.find("**", bold)) != std::string::npos;)
        cell.text.erase(bold, 2);
    }
  }
  if (!in_.at_line_end() && in_.peek() == delimiter_) in_.advance();
  return cell;
}

bool RowReader::next(Row& row) {
  for (row.clear(); row.empty() && !in_.at_end(); in_.accept("\n")) {
    const std::string_view line = delimiter_ == '|' ? Scanner(in_).take_line() : "";
    if (in_.peek() == '#' || is_rule_line(line) || is_row_count(line)) in_.take_line();
    if (delimiter_ == '&' && Scanner(in_).take_line().find('&') == std::string_view::npos)
      in_.take_line();
    if (delimiter_ == '|') {
      in_.skip(blanks);
      in_.accept("|");
    }
    while (!in_.at_line_end()) row.push_back(take_cell());
    while (!row.empty() && row.back().text.empty()) row.pop_back();
  }
  return !row.empty();
}

std::vector<Row> first_rows(std::string_view text, std::size_t most) {
  std::vector<Row> rows;
  RowReader reader(text);
  try {
    for (Row row; rows.size() < most && reader.next(row);) rows.push_back(row);
  } catch (const ReadError&) {
    return rows;
  }
  return rows;
}

std::vector<std::string> names_in_cell(std::string_view cell, bool by_spaces) {
  const bool is_bracketed =
      cell.size() > 1 && Characters("([{").has(cell.front()) && Characters(")]}").has(cell.back());
  const Characters between(by_spaces ? ",;| " : ",;|");
  std::vector<std::string> names;
  for (Scanner in(is_bracketed ? cell.substr(1, cell.size() - 2) : cell); !in.at_end();
       in.skip(between)) {
    std::string_view name = trimmed(in.take_until(between));
    if (name.size() > 2 && Characters("\"'").has(name.front()) && name.back() == name.front())
      name = name.substr(1, name.size() - 2);
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

bool is_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t end = text.find_first_not_of("0123456789.,");
  const bool has_exponent =
      end != std::string_view::npos && (text[end] | 0x20) == 'e' && end + 1 < text.size() &&
      text.find_first_not_of("0123456789+-", end + 1) == std::string_view::npos;
  return text.find_first_of("0123456789") < end && (end == std::string_view::npos || has_exponent);
}

std::string guarded_cell(std::string_view name) {
  return std::string(is_like_formula(name) ? "'" : "").append(name);
}

std::string_view unguarded_cell(std::string_view cell) {
  return cell.starts_with('\'') && is_like_formula(cell) ? cell.substr(1) : cell;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower)
    letter = static_cast<char>(letter + (letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0));
  return lower;
}

}  // namespace joinlab
