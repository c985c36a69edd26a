#include "joinlab/formats/headings.hpp"

#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/utf8.hpp"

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

int kind_of_word(std::string_view word) {
  return is_number(word) ? 0 : !word.empty() && word[0] >= 'A' && word[0] <= 'Z' ? 1 : 2;
}

bool is_heading_word(std::string_view word) {
  constexpr std::array<std::string_view, 5> ends{"source", "target", "from", "to", "weight"};
  return heading_of(word, edge_words) != Heading::other ||
         heading_of(word, vertex_words) != Heading::other ||
         heading_of(word, ends) != Heading::other;
}

}  // namespace joinlab
