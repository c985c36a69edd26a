#include "joinlab/formats/sample.hpp"

#include <algorithm>

namespace joinlab {
namespace {

std::string_view first_lines(std::string_view text) {
  constexpr std::size_t most = 1 << 15;
  if (text.size() <= most) return text;
  std::size_t end = text.rfind('\n', most);
  if (end == std::string_view::npos) end = text.find_last_of(",; ", most);
  return text.substr(0, end == std::string_view::npos ? most : end);
}

/// The commas in `R(a, b), S(b, c)` part no cells. A cell such as "Price (EUR)" closes its bracket.
bool has_atoms(const std::vector<Row>& rows) {
  const auto starts_atom = [](const Row& row) {
    const std::string& cell = row.front().text;
    const std::size_t open = cell.find('(');
    return row.size() > 1 && open != 0 && open != std::string::npos &&
           cell.find(')') == std::string::npos;
  };
  const auto first_wide =
      std::find_if(rows.begin(), rows.end(), [](const Row& row) { return row.size() > 1; });
  return first_wide != rows.end() && starts_atom(*first_wide);
}

}  // namespace

Sample::Sample(std::string_view whole)
    : text(whole), start(first_lines(whole)), is_delimited(RowReader(whole).delimiter() != ' ') {
  if (Scanner(trimmed(start)).take_line().find_first_of("{}") == std::string_view::npos ||
      RowReader(start).delimiter() == '&')
    rows = first_rows(whole, 200);
  if (has_atoms(rows)) rows.clear();
}

}  // namespace joinlab
