#include "joinlab/formats/read.hpp"

#include "joinlab/formats/compose.hpp"
#include "joinlab/formats/decode.hpp"
#include "joinlab/formats/detect.hpp"
#include "joinlab/formats/foreign.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/formats/utf8.hpp"
#include "joinlab/formats/wide_signs.hpp"

namespace joinlab {
namespace {

/// Text that is copied from a chat or a README comes in a Markdown fence.
bool has_fence(std::string_view text) {
  return trimmed(text).starts_with("```") && trimmed(text).ends_with("\n```");
}

/// Its lines become blank, so that errors keep their line numbers.
std::string without_fence(std::string text) {
  if (!has_fence(text)) return text;
  const std::string_view content = trimmed(text);
  const std::size_t first_end = content.find('\n');
  const auto start = static_cast<std::size_t>(content.data() - text.data());
  text.replace(start + content.size() - 3, 3, 3, ' ');
  return text.replace(start, first_end, first_end, ' ');
}

/// Excel reads and writes a first line such as `sep=;`.
bool has_delimiter_line(std::string_view text) {
  return text.size() > 5 && text.starts_with("sep=") && Characters(",;\t").has(text[4]) &&
         text[5] == '\n';
}

std::string without_delimiter_line(std::string text) {
  if (has_delimiter_line(text)) text.replace(0, 5, 5, ' ');
  return text;
}

bool may_be_typed(std::string_view text, std::optional<Format> format) {
  if (!format) return Sample(text).is_short() && !trimmed(text).starts_with('<');
  return format == Format::hyperbench || format == Format::sets || format == Format::letters ||
         format == Format::edges;
}

template <class Id>
void check_lengths(std::string_view text, const Names<Id>& names) {
  for (const Id id : IdRange<Id>(names.size())) {
    if (names[id].size() <= longest_name) continue;
    const std::size_t found = text.find(names[id].substr(0, 64));
    Scanner(text).fail_at(found == std::string_view::npos ? 0 : found,
                          "the name " + in_quotes(names[id]) + " is longer than " +
                              std::to_string(longest_name) + " bytes. Is a delimiter missing?");
  }
}

template <class Id>
std::string name_some(const std::vector<Id>& ids, const Names<Id>& names) {
  constexpr std::size_t most = 4;
  std::string text;
  for (std::size_t at = 0; at < std::min(ids.size(), most); ++at) {
    text += (at == 0 ? "" : ", ") + in_quotes(names[ids[at]]);
  }
  return ids.size() > most ? text + " and " + std::to_string(ids.size() - most) + " more" : text;
}

}  // namespace

std::string text_to_read(std::string_view bytes, std::optional<Format> format,
                         std::vector<std::string>& notices) {
  refuse_foreign_bytes(bytes);
  std::string text = without_delimiter_line(without_fence(decode_text(bytes, notices)));
  if (format == Format::list || format == Format::sql || is_our_own(text)) return text;
  text = composed(text);
  if (!may_be_typed(text, format)) return text;
  std::string narrow = with_narrow_signs(text);
  if (narrow != text)
    notices.emplace_back(
        "Full-width commas and brackets were read as the ordinary ones. A name that holds one "
        "needs quotes.");
  return narrow;
}

Reading read_hypergraph(std::string_view bytes, std::optional<Format> format, bool swapped) {
  if (bytes.size() > longest_input)
    throw ReadError(1, 1, "the input is larger than 4 GB, which is the limit.");
  std::vector<std::string> notices;
  refuse_foreign_bytes(bytes);
  // A large file is seldom in need of a cleaned copy.
  const bool is_ready = is_plain_text(bytes) && !has_fence(bytes) && !has_delimiter_line(bytes);
  const std::string cleaned = is_ready ? "" : text_to_read(bytes, format, notices);
  const std::string_view text = is_ready ? bytes : cleaned;
  if (!format && swapped) format = read_detected(text).format;
  if (swapped && !row_of(format.value()).may_swap)
    throw std::invalid_argument(
        "Only the formats incidence, matrix, matrix-market, dot and graphml can be swapped.");
  Reading reading = format ? row_of(*format).read(text, swapped) : read_detected(text);
  check_lengths(text, reading.hypergraph.vertex_names);
  check_lengths(text, reading.hypergraph.edge_names);
  reading.notices.insert(reading.notices.begin(), notices.begin(), notices.end());
  return reading;
}

std::string_view format_name(Format format) { return row_of(format).name; }

Format format_named(std::string_view name) {
  for (const FormatRow& row : format_table()) {
    if (row.name == name) return row.format;
  }
  throw std::invalid_argument("There is no format " + in_quotes(name) + ". The formats are " +
                              format_names() + ".");
}

std::string left_out_notice(const NamedHypergraph& hypergraph) {
  const Hypergraph& graph = hypergraph.graph;
  std::vector<EdgeId> empty;
  std::vector<VertexId> loose;
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).empty()) empty.push_back(edge);
  }
  for (const VertexId vertex : graph.vertices()) {
    if (graph.holders(vertex).empty()) loose.push_back(vertex);
  }
  std::string parts;
  if (!empty.empty()) parts = name_some(empty, hypergraph.edge_names) + " (empty)";
  if (!empty.empty() && !loose.empty()) parts += "; ";
  if (!loose.empty()) parts += name_some(loose, hypergraph.vertex_names) + " (in no hyperedge)";
  return parts.empty() ? "" : "Left out of the analysis: " + parts + ".";
}

}  // namespace joinlab
