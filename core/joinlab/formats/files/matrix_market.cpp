#include "joinlab/formats/files/files.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/files/numbers.hpp"
#include "joinlab/formats/tables/tables.hpp"

namespace joinlab {
namespace {

constexpr std::string_view market_banner = "%%matrixmarket";

/// Whether any of the numbers on the rest of the line is not 0, or there is none.
bool take_entry(Scanner& in) {
  bool is_set = in.at_line_end();
  for (; !in.at_line_end(); in.skip(blanks)) {
    const Scanner before = in;
    const std::string_view number = in.take_until(white_space);
    if (!is_number(number)) before.expected("a number");
    is_set = is_set || !is_zero(number);
  }
  return is_set;
}

}  // namespace

bool looks_like_matrix_market(std::string_view text) {
  return lower_case(trimmed(text).substr(0, market_banner.size())) == market_banner;
}

Reading read_matrix_market(std::string_view text, bool swapped) {
  if (!looks_like_matrix_market(text))
    Scanner(text).expected("the line “%%MatrixMarket matrix coordinate …”");
  const std::string banner = lower_case(Scanner(trimmed(text)).take_line());
  NumberLines in(text, true);
  const bool is_dense = contains(banner, " array");
  const bool is_mirrored = contains(banner, "symmetric") || contains(banner, "hermitian");
  const std::uint32_t below_diagonal = contains(banner, "skew") ? 1 : 0;
  const std::uint32_t rows = in.take_number("the number of rows");
  const std::uint32_t columns = in.take_number("the number of columns");
  const std::uint64_t side = rows - std::min(below_diagonal, rows);
  const std::uint64_t count = !is_dense     ? in.take_number("the number of entries")
                              : is_mirrored ? side * (side + 1) / 2
                                            : std::uint64_t{rows} * columns;

  // As (hyperedge, vertex).
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ones;
  std::uint32_t row = is_mirrored ? below_diagonal : 0;
  std::uint32_t column = 1;
  for (std::uint64_t done = 0; done < count; ++done) {
    in.next_of(done, count, "entries");
    if (!is_dense) {
      row = in.take_id("row", rows);
      column = in.take_id("column", columns);
    } else if (++row > rows) {
      ++column;
      row = is_mirrored ? column + below_diagonal : 1;
    }
    if (!take_entry(in)) continue;
    if (!swapped || is_mirrored) ones.emplace_back(column, row);
    if (swapped || is_mirrored) ones.emplace_back(row, column);
  }
  in.require_end();

  std::sort(ones.begin(), ones.end());
  Collector collector(text);
  for (std::size_t at = 0; at < ones.size(); ++at) {
    collector.add_member(std::to_string(ones[at].second));
    if (at + 1 == ones.size() || ones[at + 1].first != ones[at].first)
      collector.end_hyperedge("R" + std::to_string(ones[at].first));
  }
  Reading reading = collector.finish(Format::matrix_market);
  if (!contains(banner, "pattern"))
    reading.unkept.emplace_back("The values of the entries were left out.");
  if (!swapped) tell_orientation(reading, is_mirrored);
  return reading;
}

}  // namespace joinlab
