#include "joinlab/formats/matrix_market.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/numbers.hpp"
#include "joinlab/formats/tables.hpp"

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
    is_set = is_set || number.find_first_of("123456789") < number.find_first_of("eE");
  }
  return is_set;
}

void next_entry(Scanner& in) {
  for (in.skip(white_space); in.accept("%"); in.skip(white_space)) in.take_line();
}

}  // namespace

Guess guess_matrix_market(const Sample& sample) {
  return sure_if(lower_case(trimmed(sample.start).substr(0, market_banner.size())) ==
                 market_banner);
}

Reading read_matrix_market(std::string_view text, bool swapped) {
  Scanner in(text);
  in.skip(white_space);
  const std::string banner = lower_case(Scanner(in).take_line());
  if (!banner.starts_with(market_banner))
    in.expected("the line “%%MatrixMarket matrix coordinate …”");
  const bool is_dense = banner.find(" array") != std::string::npos;
  const bool is_mirrored = banner.find("symmetric") != std::string::npos ||
                           banner.find("hermitian") != std::string::npos;
  const std::uint32_t below_diagonal = banner.find("skew") != std::string::npos ? 1 : 0;
  next_entry(in);
  const std::size_t header = in.offset();
  const std::uint32_t rows = take_number(in, "the number of rows");
  const std::uint32_t columns = take_number(in, "the number of columns");
  const std::uint64_t side = rows - std::min(below_diagonal, rows);
  const std::uint64_t count = !is_dense     ? take_number(in, "the number of entries")
                              : is_mirrored ? side * (side + 1) / 2
                                            : std::uint64_t{rows} * columns;
  if (!in.at_line_end()) in.expected("the end of the line");

  // As (hyperedge, vertex).
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ones;
  std::uint32_t row = is_mirrored ? below_diagonal : 0;
  std::uint32_t column = 1;
  for (std::uint64_t done = 0; done < count; ++done) {
    next_entry(in);
    if (in.at_end())
      in.fail_at(header, "this line announces " + std::to_string(count) +
                             " entries, but the text ends after " + std::to_string(done) +
                             ". Is the file cut off?");
    if (!is_dense) {
      row = take_id(in, "row", rows);
      column = take_id(in, "column", columns);
    } else if (++row > rows) {
      ++column;
      row = is_mirrored ? column + below_diagonal : 1;
    }
    if (!take_entry(in)) continue;
    if (!swapped || is_mirrored) ones.emplace_back(column, row);
    if (swapped || is_mirrored) ones.emplace_back(row, column);
  }
  next_entry(in);
  if (!in.at_end())
    in.fail_at(in.offset(),
               "this is more than the header announces. Mend its counts, or remove the rest.");

  std::sort(ones.begin(), ones.end());
  Collector collector(text);
  for (std::size_t at = 0; at < ones.size(); ++at) {
    collector.add_member(std::to_string(ones[at].second));
    if (at + 1 == ones.size() || ones[at + 1].first != ones[at].first)
      collector.end_hyperedge("R" + std::to_string(ones[at].first));
  }
  Reading reading = collector.finish(Format::matrix_market);
  if (banner.find("pattern") == std::string::npos)
    reading.unkept.emplace_back("The values of the entries were left out.");
  if (!swapped && !is_mirrored) tell_orientation(reading);
  return reading;
}

}  // namespace joinlab
