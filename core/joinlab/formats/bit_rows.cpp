#include "joinlab/formats/bit_rows.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/notation/latex.hpp"
#include "joinlab/formats/rows.hpp"

namespace joinlab {
namespace {

/// Of `1`, `1.0`, `True` or `0110`, and "" for any other word.
std::string bits_in(std::string_view word) {
  if (lower_case(word) == "true" || word == "1." || word == "1.0") return "1";
  if (lower_case(word) == "false" || word == "0." || word == "0.0") return "0";
  // Ten and eleven are numbers.
  const bool are_bits = word.size() != 2 && word.find_first_not_of("01") == std::string_view::npos;
  return are_bits ? std::string(word) : "";
}

}  // namespace

std::optional<std::vector<std::string>> bit_rows(std::string_view text) {
  static constexpr Characters between_bits(" \t,&$([{|");
  static constexpr Characters row_ends("\n;)]}");
  static constexpr Characters bit_ends(" \t,&$([{|\n;)]}\\");
  // What stands before the first bracket or “=”, such as `A = np.array`, is no part of it.
  const std::size_t lead = text.substr(0, 80).find_first_of("=([");
  Scanner in(lead != std::string_view::npos &&
                     text.substr(0, lead).find('\n') == std::string_view::npos
                 ? text.substr(lead + 1)
                 : text);
  std::vector<std::string> rows(1);
  for (in.skip(between_bits); !in.at_end(); in.skip(between_bits)) {
    if (in.peek() == '#') {
      in.take_line();
    } else if (row_ends.has(in.peek()) || in.rest().starts_with("\\\\")) {
      if (!in.accept("\\\\")) in.advance();
      if (!rows.back().empty()) rows.emplace_back();
    } else if (in.peek() != '\\' || !skip_latex_layout(in)) {
      const std::string_view word = in.take_until(bit_ends);
      if (word.ends_with("array") && rows.front().empty()) continue;
      const std::string bits = bits_in(word);
      // Noughts and ones with no space between them are a whole row.
      if (bits.empty() || (bits.size() > 1 && (!rows.back().empty() || !in.at_line_end())))
        return std::nullopt;
      rows.back() += bits;
    }
  }
  if (rows.back().empty()) rows.pop_back();
  const auto is_alike = [&](const std::string& row) { return row.size() == rows.front().size(); };
  // `{0, 1}, {1, 0}` could be sets, but no set holds a vertex twice.
  const auto repeats = [](const std::string& row) {
    return row.size() > 2 || (row.size() == 2 && row[0] == row[1]);
  };
  if (rows.size() < 2 || !std::all_of(rows.begin(), rows.end(), is_alike) ||
      std::none_of(rows.begin(), rows.end(), repeats))
    return std::nullopt;
  return rows;
}

Reading bits_reading(const std::vector<std::string>& rows, bool swapped) {
  const std::size_t edges = swapped ? rows.size() : rows.front().size();
  const std::size_t vertices = swapped ? rows.front().size() : rows.size();
  Collector collector({});
  for (std::size_t vertex = 1; vertex <= vertices; ++vertex)
    collector.declare_vertex("v" + std::to_string(vertex));
  for (std::size_t edge = 0; edge < edges; ++edge) {
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
      if ((swapped ? rows[edge][vertex] : rows[vertex][edge]) == '1')
        collector.add_member("v" + std::to_string(vertex + 1));
    }
    collector.end_hyperedge("");
  }
  return collector.finish(Format::matrix);
}

}  // namespace joinlab
