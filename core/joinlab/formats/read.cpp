#include "joinlab/formats/read.hpp"

#include <array>

#include "joinlab/formats/counted.hpp"
#include "joinlab/formats/decode.hpp"
#include "joinlab/formats/detect.hpp"
#include "joinlab/formats/hyperbench.hpp"
#include "joinlab/formats/json.hpp"
#include "joinlab/formats/letters.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/td.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

struct Reader {
  std::string_view name;
  Reading (*read)(std::string_view text, bool swapped);
};

template <Reading (*read)(std::string_view)>
Reading unswappable(std::string_view text, bool swapped) {
  if (swapped) throw std::invalid_argument("Only the formats incidence and matrix can be swapped.");
  return read(text);
}

/// In the order of `Format`.
constexpr std::array<Reader, 11> readers{{{"list", unswappable<read_list>},
                                          {"hyperbench", unswappable<read_hyperbench>},
                                          {"td", unswappable<read_td>},
                                          {"named-list", unswappable<read_named_list>},
                                          {"letters", unswappable<read_letters>},
                                          {"hif", unswappable<read_hif>},
                                          {"json", unswappable<read_json>},
                                          {"pace", unswappable<read_pace>},
                                          {"hmetis", unswappable<read_hmetis>},
                                          {"incidence", read_incidence},
                                          {"matrix", read_matrix}}};

std::string known_formats() {
  std::string names;
  for (const Reader& reader : readers)
    names += (names.empty() ? "" : ", ") + std::string(reader.name);
  return names;
}

/// Text that is copied from a chat or a README comes in a Markdown fence. Its lines become blank,
/// so that errors keep their line numbers.
std::string without_fence(std::string text) {
  const std::string_view content = trimmed(text);
  const std::size_t first_end = content.find('\n');
  if (!content.starts_with("```") || !content.ends_with("\n```") ||
      first_end == std::string_view::npos)
    return text;
  const auto start = static_cast<std::size_t>(content.data() - text.data());
  text.replace(start + content.size() - 3, 3, 3, ' ');
  return text.replace(start, first_end, first_end, ' ');
}

/// Excel reads and writes a first line such as `sep=;`.
std::string without_delimiter_line(std::string text) {
  if (text.size() > 5 && text.starts_with("sep=") && Characters(",;\t").has(text[4]) &&
      text[5] == '\n')
    text.replace(0, 5, 5, ' ');
  return text;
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

Reading read_hypergraph(std::string_view bytes, std::optional<Format> format, bool swapped) {
  if (bytes.size() > longest_input)
    throw ReadError(1, 1, "the input is larger than 4 GB, which is the limit.");
  std::vector<std::string> notices;
  // A large file is seldom in need of a cleaned copy.
  const bool is_ready =
      is_plain_text(bytes) && !trimmed(bytes).starts_with("```") && !bytes.starts_with("sep=");
  const std::string cleaned =
      is_ready ? "" : without_delimiter_line(without_fence(decode_text(bytes, notices)));
  const std::string_view text = is_ready ? bytes : cleaned;
  if (!format && swapped) format = read_detected(text).format;
  Reading reading = format ? readers.at(static_cast<std::size_t>(*format)).read(text, swapped)
                           : read_detected(text);
  check_lengths(text, reading.hypergraph.vertex_names);
  check_lengths(text, reading.hypergraph.edge_names);
  reading.notices.insert(reading.notices.begin(), notices.begin(), notices.end());
  return reading;
}

std::string_view format_name(Format format) {
  return readers.at(static_cast<std::size_t>(format)).name;
}

Format format_named(std::string_view name) {
  for (std::size_t at = 0; at < readers.size(); ++at) {
    if (readers[at].name == name) return static_cast<Format>(at);
  }
  throw std::invalid_argument("There is no format " + in_quotes(name) + ". The formats are " +
                              known_formats() + ".");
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
