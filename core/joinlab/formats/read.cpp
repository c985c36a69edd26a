#include "joinlab/formats/read.hpp"

#include "joinlab/formats/detect.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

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

Reading read_source(const Source& source, std::optional<Format> format, bool swapped) {
  const auto check_swap = [&](Format read_as) {
    if (swapped && !row_of(read_as).may_swap)
      throw std::invalid_argument(
          "Only the formats incidence, matrix, matrix-market, dot and graphml can be swapped.");
  };
  if (format) check_swap(*format);
  Reading reading = format ? row_of(*format).read(source, swapped) : read_detected(source, swapped);
  check_swap(reading.format);
  check_lengths(source.text(), reading.hypergraph.vertex_names);
  check_lengths(source.text(), reading.hypergraph.edge_names);
  reading.notices.insert(reading.notices.begin(), source.notices().begin(), source.notices().end());
  return reading;
}

Reading read_hypergraph(std::string_view bytes, std::optional<Format> format, bool swapped) {
  Reading reading = read_source({bytes, format}, format, swapped);
  if (reading.format == Format::sql) throw IsSql();
  return reading;
}

std::string text_to_read(std::string_view bytes, std::optional<Format> format,
                         std::vector<std::string>& notices) {
  const Source source(bytes, format);
  notices.insert(notices.end(), source.notices().begin(), source.notices().end());
  return std::string(source.text());
}

std::string_view format_name(Format format) { return row_of(format).name; }

Format format_named(std::string_view name) {
  for (const FormatRow& row : format_table()) {
    if (row.name == name) return row.format;
  }
  throw std::invalid_argument("There is no format " + in_quotes(name) + ". The formats are " +
                              format_names() + ".");
}

std::string description_of(const Reading& reading) {
  const Hypergraph& graph = reading.hypergraph.graph;
  const auto counted = [](std::size_t count, const std::string& one, const char* many = nullptr) {
    return std::to_string(count) + " " + (count == 1 ? one : many != nullptr ? many : one + "s");
  };
  if (reading.rule)
    return "a rule: " + counted(graph.edge_count(), "atom") + ", " +
           counted(graph.vertex_count(), "variable");
  const std::string phrase(row_of(reading.format).phrase);
  const bool has_edges = contains(phrase, "graph") && graph.size() == 2 * graph.edge_count();
  return phrase + ": " + counted(graph.edge_count(), has_edges ? "edge" : "hyperedge") + ", " +
         counted(graph.vertex_count(), "vertex", "vertices");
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
