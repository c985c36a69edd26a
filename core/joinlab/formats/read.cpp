#include "joinlab/formats/read.hpp"

#include <array>

#include "joinlab/formats/decode.hpp"
#include "joinlab/formats/hyperbench.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/td.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

struct Reader {
  std::string_view name;
  Reading (*read)(std::string_view);
};

/// In the order of `Format`.
constexpr std::array<Reader, 3> readers{
    {{"list", read_list}, {"hyperbench", read_hyperbench}, {"td", read_td}}};

std::string known_formats() {
  std::string names;
  for (const Reader& reader : readers)
    names += (names.empty() ? "" : ", ") + std::string(reader.name);
  return names;
}

/// Nearly any text is a valid list, so other well-known formats would be misread in silence.
void refuse_foreign(std::string_view text) {
  Scanner in(text);
  for (in.skip(white_space); in.accept("c ") || in.accept("c\n"); in.skip(white_space)) {
    if (!in.since(0).ends_with('\n')) in.take_line();
  }
  const std::size_t start = in.offset();
  std::string kind;
  if (in.accept("p htd ") || in.accept("p hs ")) {
    kind = "a PACE instance";
  } else if (in.accept("[")) {
    in.skip(white_space);
    if (in.peek() == '[' || in.peek() == '{' || in.peek() == ']') kind = "JSON";
  } else if (in.accept("{")) {
    in.skip(white_space);
    if (in.peek() != '"') return;
    in.take_quoted();
    in.skip(white_space);
    if (in.peek() == ':') kind = "JSON";
  }
  if (kind.empty()) return;
  in.fail_at(start,
             "this looks like " + kind + ". JoinLab reads these formats: " + known_formats() + ".");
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

Format detect(std::string_view text) {
  if (looks_like_td(text)) return Format::td;
  refuse_foreign(text);
  return looks_like_hyperbench(text) ? Format::hyperbench : Format::list;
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

Reading read_hypergraph(std::string_view bytes, std::optional<Format> format) {
  std::vector<std::string> notices;
  const std::string text = without_fence(decode_text(bytes, notices));
  Reading reading =
      readers.at(static_cast<std::size_t>(format ? *format : detect(text))).read(text);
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
