#include "joinlab/formats/rows.hpp"

#include <algorithm>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

namespace {

/// A name that looks guarded already counts too, so that guarding can be undone.
bool is_formula(std::string_view name) {
  const std::size_t first = name.find_first_not_of('\'');
  return first != std::string_view::npos &&
         std::string_view("=+-@\t").find(name[first]) != std::string_view::npos;
}

}  // namespace

RowReader::RowReader(std::string_view text) : in_(text) {
  std::array<std::size_t, 3> counts{};
  constexpr std::string_view delimiters = "\t;,";
  bool quoted = false;
  for (const char character : text.substr(0, 1 << 16)) {
    quoted = character != '\n' && quoted != (character == '"');
    const std::size_t kind = delimiters.find(character);
    if (!quoted && kind != std::string_view::npos) ++counts.at(kind);
  }
  const auto most = std::max_element(counts.begin(), counts.end());
  if (*most > 0) delimiter_ = delimiters[static_cast<std::size_t>(most - counts.begin())];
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
  if (in_.at_quote() && !is_guarded) {
    cell.text = in_.take_quoted();
    skip_padding();
    if (delimiter_ != ' ' && !in_.at_line_end() && in_.peek() != delimiter_)
      in_.expected("the end of the cell");
  } else {
    while (!in_.at_line_end() && in_.peek() != delimiter_) in_.advance();
    cell.text = trimmed(in_.since(cell.offset));
  }
  if (!in_.at_line_end() && in_.peek() == delimiter_) in_.advance();
  return cell;
}

bool RowReader::next(Row& row) {
  for (row.clear(); row.empty() && !in_.at_end(); in_.accept("\n")) {
    if (in_.peek() == '#') in_.take_line();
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

bool is_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t end = text.find_first_not_of("0123456789.,");
  const bool has_exponent =
      end != std::string_view::npos && (text[end] | 0x20) == 'e' && end + 1 < text.size() &&
      text.find_first_not_of("0123456789+-", end + 1) == std::string_view::npos;
  return text.find_first_of("0123456789") < end && (end == std::string_view::npos || has_exponent);
}

std::string guarded_cell(std::string_view name) {
  return std::string(is_formula(name) ? "'" : "").append(name);
}

std::string_view unguarded_cell(std::string_view cell) {
  return cell.starts_with('\'') && is_formula(cell) ? cell.substr(1) : cell;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter + ('a' - 'A'));
  }
  return lower;
}

}  // namespace joinlab
