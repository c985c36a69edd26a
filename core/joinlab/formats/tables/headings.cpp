#include "joinlab/formats/tables/headings.hpp"

#include <algorithm>

namespace joinlab {

Heading heading_of(std::string_view cell, HeadingWords words) {
  std::string heading = lower_case(cell);
  std::erase_if(heading,
                [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
  for (const std::string_view word : words) {
    if (!heading.starts_with(word)) continue;
    const std::string rest = heading.substr(word.size());
    if (rest == "s" || rest == "names" || rest == "list" || (rest.empty() && word == "vertices"))
      return Heading::plural;
    if (rest.empty() || rest == "id" || rest == "name") return Heading::singular;
    if (is_number(rest)) return Heading::numbered;
  }
  return Heading::other;
}

std::size_t column_headed(const Row& row, HeadingWords words) {
  for (std::size_t at = 0; at < row.size(); ++at) {
    const Heading heading = heading_of(row[at].text, words);
    if (heading == Heading::singular || heading == Heading::plural) return at;
  }
  return no_column;
}

std::size_t title_rows(const std::vector<Row>& rows) {
  return static_cast<std::size_t>(
      std::find_if(rows.begin(), rows.end(), [](const Row& row) { return row.size() > 1; }) -
      rows.begin());
}

}  // namespace joinlab
