#include "joinlab/formats/detect.hpp"

#include <algorithm>

#include "joinlab/formats/counted.hpp"
#include "joinlab/formats/hyperbench.hpp"
#include "joinlab/formats/json.hpp"
#include "joinlab/formats/letters.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/td.hpp"

namespace joinlab {
namespace {

Reading with_doubt(Reading reading, const char* notice, Format other) {
  reading.notices.emplace_back(notice);
  reading.other = {other, false};
  return reading;
}

/// A list of numbers is hMETIS only if its header agrees with all the rest.
std::optional<Reading> try_hmetis(std::string_view text) {
  if (!may_be_hmetis(text)) return std::nullopt;
  try {
    return with_doubt(
        read_hmetis(text),
        "The first line of numbers fits the rest, so it was read as an hMETIS header.",
        Format::list);
  } catch (const ReadError&) {
    // No list starts with such a comment.
    if (trimmed(text).starts_with('%')) throw;
    return std::nullopt;
  }
}

/// A first line with an empty row below it, that shares no word with the rest.
bool may_start_with_title(std::string_view text, const Hypergraph& graph) {
  Scanner in(trimmed(text));
  const bool is_marked = in.take_line().find_first_of(":={#") != std::string_view::npos;
  in.accept("\n");
  if (is_marked || graph.edge_count() < 3 ||
      in.take_line().find_first_not_of(" ,;\t") != std::string_view::npos)
    return false;
  const auto words = graph.members(EdgeId{0});
  return std::all_of(words.begin(), words.end(),
                     [&](VertexId word) { return graph.holders(word).size() == 1; });
}

Reading read_table_or_list(std::string_view text) {
  // A set in braces marks a list.
  const std::string_view first_line = Scanner(trimmed(text)).take_line();
  const bool is_marked = first_line.find_first_of("{}") != std::string_view::npos;
  const std::vector<Row> rows = is_marked ? std::vector<Row>() : first_rows(text, 200);
  const bool is_delimited = RowReader(text).delimiter() != ' ';
  const bool has_header = rows.size() > 1 && !is_number(rows.front().front().text);
  if ((is_delimited || has_header) && looks_like_incidence(rows))
    return read_incidence(text, false);
  if (is_delimited && looks_like_matrix(rows)) return read_matrix(text, false);
  if (looks_like_named_list(rows)) {
    return with_doubt(read_named_list(text),
                      "The lines are numbered, so the numbers were read as the hyperedges’ names.",
                      Format::list);
  }
  Reading reading = read_list(text);
  if (reading.notices.empty() && may_start_with_title(text, reading.hypergraph.graph))
    reading.notices.emplace_back(
        "The first line was read as a hyperedge. If it is a title, put # before it.");
  const auto is_pair = [](const Row& row) {
    return row.size() == 2 && row.front().text.find_first_of(":=") == std::string::npos;
  };
  if (!is_delimited || rows.size() < 3 || !std::all_of(rows.begin(), rows.end(), is_pair))
    return reading;
  return with_doubt(
      std::move(reading),
      "There are two columns and no header, so each row was read as a hyperedge of two vertices.",
      Format::incidence);
}

}  // namespace

Reading read_detected(std::string_view text) {
  if (looks_like_td(text)) return read_td(text);
  if (looks_like_pace(text)) return read_pace(text);
  if (looks_like_json(text)) return read_any_json(text);
  if (auto reading = try_hmetis(text)) return std::move(*reading);
  if (looks_like_hyperbench(text)) return read_hyperbench(text);
  switch (likelihood_of_letters(text)) {
    case Likelihood::more:
      return with_doubt(read_letters(text),
                        "Each word was read as a hyperedge, and each of its letters as a vertex.",
                        Format::list);
    case Likelihood::less:
      return with_doubt(read_list(text), "Each word was read as one vertex, not letter by letter.",
                        Format::letters);
    case Likelihood::no:
      break;
  }
  return read_table_or_list(text);
}

}  // namespace joinlab
