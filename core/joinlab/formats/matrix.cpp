// The format `matrix`: a row for each vertex and a column for each hyperedge.
#include <algorithm>

#include "joinlab/formats/bit_rows.hpp"
#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

enum class Entry { zero, one, neither };

Entry entry_of(std::string_view cell) {
  const std::string text = lower_case(cell);
  const auto is_among = [&](std::initializer_list<std::string_view> marks) {
    return std::count(marks.begin(), marks.end(), text) != 0;
  };
  if (is_among({"", "no", "false", "-", "–", ".", "·"})) return Entry::zero;
  if (is_among({"x", "yes", "true", "*", "×", "•", "●", "✓", "✔", "✅", "\\times", "\\bullet",
                "\\checkmark"}))
    return Entry::one;
  if (!is_number(text)) return Entry::neither;
  return text.find_first_of("123456789") < text.find('e') ? Entry::one : Entry::zero;
}

bool is_bit(const Cell& cell) { return cell.text == "0" || cell.text == "1"; }

/// No list repeats its vertices like this, so it is a matrix even if some cells are faulty.
bool is_mostly_bits(const std::vector<Row>& rows) {
  std::size_t cells = 0;
  std::size_t bits = 0;
  // By their number of bits: none, one, two, or more.
  std::array<std::size_t, 4> rows_with{};
  bool has_corner = false;
  for (const Row& row : rows) {
    const auto count = static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_bit));
    has_corner = has_corner || (bits + count == 0 && row.front().text.empty());
    cells += row.size();
    bits += count;
    ++rows_with.at(std::min<std::size_t>(count, 3));
  }
  const bool all_below_header = rows_with[0] == 1 && rows_with[2] + 1 == rows.size() &&
                                rows.size() > 3 &&
                                std::none_of(rows[0].begin(), rows[0].end(), is_bit);
  return (rows_with[3] > 1 && 5 * bits >= 2 * cells) || (all_below_header && 2 * bits >= cells) ||
         (has_corner && rows_with[2] + rows_with[3] > 1);
}

/// A header of names over rows of bits, each with a name or without, and only spaces between.
bool is_printed_frame(const std::vector<Row>& rows) {
  const std::size_t top = title_rows(rows);
  if (top + 3 > rows.size() || rows[top + 1].size() < 3) return false;
  const std::size_t width = rows[top + 1].size();
  const auto is_mark = [](const Cell& cell) {
    return is_bit(cell) || (!is_number(cell.text) && entry_of(cell.text) != Entry::neither);
  };
  const auto is_bits = [&](const Row& row) {
    return row.size() == width && std::all_of(row.begin() + 1, row.end(), is_mark);
  };
  const auto repeats = [](const Row& row) { return row.size() > 3 || row[1].text == row[2].text; };
  const auto data = rows.begin() + static_cast<std::ptrdiff_t>(top) + 1;
  return rows[top].size() + 1 >= width && rows[top].size() <= width && !is_bits(rows[top]) &&
         std::all_of(data, rows.end(), is_bits) && std::any_of(data, rows.end(), repeats);
}

}  // namespace

bool looks_like_matrix(const std::vector<Row>& rows) {
  if (is_mostly_bits(rows)) return true;
  const std::size_t top = title_rows(rows);
  if (top + 2 > rows.size() || top > most_title_rows) return false;
  const Row& header = rows[top];
  bool has_zero = false;
  bool has_one = false;
  for (std::size_t at = top + 1; at < rows.size(); ++at) {
    const Row& row = rows[at];
    if (row.size() > header.size() || row.front().text.empty()) return false;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text);
      if (entry == Entry::neither) return false;
      has_zero = has_zero || (entry == Entry::zero && !row[column].text.empty());
      has_one = has_one || entry == Entry::one;
    }
  }
  const auto is_name = [](const Cell& cell) { return !is_number(cell.text); };
  return has_one && (header.front().text.empty() ||
                     (has_zero && std::all_of(header.begin(), header.end(), is_name)));
}

Reading read_matrix(std::string_view text, bool swapped) {
  if (const auto bits = bit_rows(text)) {
    Reading reading = bits_reading(*bits, swapped);
    if (!swapped) tell_orientation(reading);
    return reading;
  }
  RowReader reader(text);
  const Scanner& in = reader.scanner();
  Row header;
  while (reader.next(header) && header.size() == 1) continue;
  const std::vector<Row> rows = first_rows(text, 200);
  const std::span<const Row> data =
      std::span(rows.data(), rows.size()).subspan(std::min(title_rows(rows) + 1, rows.size()));
  const auto is_longer = [&](const Row& row) { return row.size() == header.size() + 1; };
  const auto has_no_name = [&](const Row& row) {
    return row.size() == header.size() && std::all_of(row.begin(), row.end(), is_bit);
  };
  const bool has_names = data.empty() || header.front().text.empty() ||
                         !std::all_of(data.begin(), data.end(), has_no_name);
  // A printed frame has no corner, and a matrix may have no column of names.
  if (!has_names || (!data.empty() && std::all_of(data.begin(), data.end(), is_longer)))
    header.insert(header.begin(), Cell{});
  PairCollector pairs;
  std::vector<std::string> notices;
  const auto declare = [&](const Cell& cell, bool is_vertex) {
    if (cell.text.empty())
      in.fail_at(cell.offset, "this row or column has no name. Give it one, or remove it.");
    if (const std::string name = lower_case(cell.text); name == "total" || name == "sum") {
      notices.push_back(
          in_quotes(cell.text) +
          " was read as a name like any other. Remove it if it only adds up the rest.");
    }
    const std::size_t known = pairs.name_count();
    const std::uint32_t id = is_vertex ? raw(pairs.vertex(cell.text)) : raw(pairs.edge(cell.text));
    if (pairs.name_count() == known)
      in.fail_at(cell.offset, "the name " + in_quotes(cell.text) + " is used twice. Rename one.");
    return id;
  };
  for (std::size_t column = 1; column < header.size(); ++column) declare(header[column], swapped);
  std::size_t count = 0;
  for (Row row; reader.next(row);) {
    if (!has_names)
      row.insert(row.begin(),
                 {(swapped ? "R" : "v") + std::to_string(++count), row.front().offset});
    if (row.size() > header.size())
      in.fail_at(row[header.size()].offset, "this column has no name in the header. Add one.");
    const std::uint32_t line = declare(row.front(), !swapped);
    for (std::uint32_t column = 1; column < row.size(); ++column) {
      const Entry entry = entry_of(row[column].text);
      if (entry == Entry::neither) {
        in.fail_at(row[column].offset, "expected a number or an empty cell, but found " +
                                           in_quotes(row[column].text) + ".");
      }
      if (entry == Entry::one)
        pairs.add(EdgeId{swapped ? line : column - 1}, VertexId{swapped ? column - 1 : line});
    }
  }
  Reading reading = pairs.finish(Format::matrix);
  reading.notices = std::move(notices);
  if (!swapped) tell_orientation(reading);
  return reading;
}

Guess guess_matrix(const Sample& sample) {
  if (bit_rows(sample.text)) return {Sureness::certain};
  return sure_if(sample.is_delimited ? looks_like_matrix(sample.rows)
                                     : is_printed_frame(sample.rows));
}

void tell_orientation(Reading& reading) {
  reading.notices.emplace_back(
      "It was read as a matrix with a row for each vertex and a column for each hyperedge.");
  reading.other = {reading.format, true};
}

}  // namespace joinlab
