#include "joinlab/formats/writers/writers.hpp"
#include "joinlab/formats/numbering.hpp"

#include <algorithm>
#include <map>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/formats/write.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"
#include "joinlab/hypergraph/part.hpp"
#include "joinlab/text/csv.hpp"
#include "joinlab/text/json_string.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

using Write = WriteText;
using Notices = std::vector<std::string>;

std::string quoted_if(bool needs_quotes, std::string_view name) {
  if (!needs_quotes && !Scanner(name).at_quote() && trimmed(name) == name) return std::string(name);
  std::string text = "\"";
  for (const char character : name) text.append(character == '"' ? 2 : 1, character);
  return text + '"';
}

void note_loose_vertices(const Hypergraph& graph, Notices& notices) {
  const std::size_t loose = graph.vertex_count() - analysed_part(graph).vertices.size();
  if (loose > 0)
    notices.push_back("This format cannot hold a vertex in no hyperedge. Number left out: " +
                      std::to_string(loose) + ".");
}

void note_empty_edges(std::size_t count, Notices& notices) {
  if (count > 0)
    notices.push_back("This format cannot hold an empty hyperedge. Number left out: " +
                      std::to_string(count) + ".");
}

/// BalancedGo and NewDetKDecomp both take these, and no quotes.
std::string legal_name(std::string_view name) {
  static constexpr Characters legal(
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_:");
  std::string spelled;
  while (!name.empty()) {
    const char32_t character = take_character(name);
    // A colon at either end would be taken for punctuation.
    const bool is_edge_colon = character == ':' && (spelled.empty() || name.empty());
    spelled += character < 0x80 && legal.has(static_cast<char>(character)) && !is_edge_colon
                   ? static_cast<char>(character)
                   : '_';
  }
  return spelled;
}

/// Gives legal names that differ from each other and from those in `avoided`. One that is so
/// already stays.
class Renamer {
 public:
  template <class Id>
  Names<Id> rename(const Names<Id>& names, const Names<VertexId>& avoided) {
    Names<Id> result;
    const auto is_free = [&](const std::string& name) {
      return names.find(name) == none<Id> && result.find(name) == none<Id> &&
             avoided.find(name) == none<VertexId>;
    };
    std::map<std::string, std::size_t> uses;
    for (const Id id : IdRange<Id>(names.size())) {
      std::string stem = legal_name(names[id]);
      const bool clashes = avoided.find(stem) != none<VertexId>;
      if (stem == names[id] && !clashes) {
        result.intern(stem);
        continue;
      }
      if (clashes) stem.insert(0, "E");
      std::string name = stem;
      while (!is_free(name)) name = stem + "_" + std::to_string(++uses[stem] + 1);
      if (++count_ <= most_named)
        examples_.append(examples_.empty() ? "" : ", ")
            .append(in_quotes(names[id]))
            .append(" to ")
            .append(in_quotes(name));
      result.intern(name);
    }
    return result;
  }

  void tell(Notices& notices) const {
    if (count_ == 0) return;
    notices.push_back(
        "The tools that read this format take only letters, digits, _ and :, and no hyperedge "
        "named like a vertex. Renamed: " +
        examples_ +
        (count_ > most_named ? " and " + std::to_string(count_ - most_named) + " more." : "."));
  }

 private:
  static constexpr std::size_t most_named = 8;
  std::size_t count_ = 0;
  std::string examples_;
};

/// The tree of a decomposition is connected, so roots and empty bags hang under one bag.
std::vector<EdgePair> decomposition_tree(const Hypergraph& graph) {
  const auto forest = join_tree(graph);
  if (!forest)
    throw std::invalid_argument("The td format needs a join tree, and this hypergraph has none.");
  std::vector<EdgePair> edges = forest->edges();
  EdgeId first = none<EdgeId>;
  for (const EdgeId edge : graph.edges()) {
    if (!forest->is_root(edge)) continue;
    if (first != none<EdgeId>) edges.emplace_back(edge, first);
    first = std::min(first, edge);
  }
  return edges;
}

Notices write_with_numbers(const NamedHypergraph& named, Format format, const Write& write) {
  Notices notices;
  note_loose_vertices(named.graph, notices);
  const Hypergraph& graph = named.graph;
  const std::vector<EdgePair> tree =
      format == Format::td ? decomposition_tree(graph) : std::vector<EdgePair>();
  const Numbering<VertexId> vertices =
      format == Format::hmetis
          ? Numbering(named.vertex_names, analysed_part(graph).vertices, none<std::uint32_t>)
          : pace_vertex_numbers(named);
  const Numbering<EdgeId> edges = pace_edge_numbers(named);
  std::size_t width = 0;
  std::size_t filled = 0;
  bool has_default_names = true;
  for (const EdgeId edge : graph.edges()) {
    width = std::max(width, graph.members(edge).size());
    filled += graph.members(edge).empty() ? 0 : 1;
    has_default_names =
        has_default_names && named.edge_names[edge] == "R" + std::to_string(raw(edge) + 1);
  }
  if (!vertices.keeps_names)
    notices.emplace_back("This format has no vertex names, so the vertices were numbered from 1.");
  if (format == Format::hmetis ? !has_default_names : !edges.keeps_names) {
    notices.emplace_back(
        "This format has no hyperedge names, so the hyperedges were numbered from 1.");
  }
  if (format == Format::hmetis) note_empty_edges(graph.edge_count() - filled, notices);

  const auto write_line = [&](std::string line, const std::vector<std::size_t>& numbers) {
    for (const std::size_t number : numbers)
      line.append(line.empty() ? "" : " ").append(std::to_string(number));
    write(line += '\n');
  };
  if (format == Format::td) write_line("s td", {graph.edge_count(), width, vertices.count});
  if (format == Format::pace) write_line("p htd", {vertices.count, graph.edge_count()});
  if (format == Format::hmetis) write("% hMETIS\n");
  if (format == Format::hmetis) write_line("", {filled, vertices.count});
  for (const EdgeId edge : graph.edges()) {
    std::vector<std::size_t> numbers;
    if (format != Format::hmetis) numbers.push_back(edges.number[edge]);
    for (const VertexId vertex : graph.members(edge)) numbers.push_back(vertices.number[vertex]);
    if (!numbers.empty()) write_line(format == Format::td ? "b" : "", numbers);
  }
  for (const auto& [child, parent] : tree)
    write_line("", {edges.number[parent], edges.number[child]});
  return notices;
}

std::string json_string(std::string_view name) {
  std::string text;
  append_json_string(text, name);
  return text;
}

}  // namespace

Notices write_hypergraph(const NamedHypergraph& named, Format format, const Write& write) {
  const FormatRow& row = row_of(format);
  if (row.write == nullptr)
    throw std::invalid_argument("JoinLab does not write the format " + std::string(row.name) + ".");
  return row.write(named, write);
}

Notices write_td(const NamedHypergraph& named, const Write& write) {
  return write_with_numbers(named, Format::td, write);
}
Notices write_pace(const NamedHypergraph& named, const Write& write) {
  return write_with_numbers(named, Format::pace, write);
}
Notices write_hmetis(const NamedHypergraph& named, const Write& write) {
  return write_with_numbers(named, Format::hmetis, write);
}

Notices write_as_list(const NamedHypergraph& named, const Write& write) {
  Notices notices;
  note_loose_vertices(named.graph, notices);
  write_list(named, write);
  return notices;
}

Notices write_bare_hif(const NamedHypergraph& named, const Write& write) {
  write_hif(named, {}, {}, write);
  return {};
}

Notices write_json(const NamedHypergraph& named, const Write& write) {
  const Hypergraph& graph = named.graph;
  // The plain form has no place for a loose vertex, and one name in it would make it HIF.
  const bool lists_nodes =
      graph.edge_count() > 0 && (analysed_part(graph).vertices.size() < graph.vertex_count() ||
                                 named.edge_names.find("incidences") != none<EdgeId>);
  const auto list_of = [&](const auto& vertices) {
    std::string text;
    for (const VertexId vertex : vertices)
      text.append(text.empty() ? "" : ", ").append(json_string(named.vertex_names[vertex]));
    return "[" + text + "]";
  };
  Notices notices;
  if (graph.edge_count() == 0) {
    note_loose_vertices(graph, notices);
    write("[]\n");
    return notices;
  }
  write(lists_nodes ? "{\"nodes\": " + list_of(graph.vertices()) + ", \"edges\": {\n" : "{\n");
  for (const EdgeId edge : graph.edges())
    write("  " + json_string(named.edge_names[edge]) + ": " + list_of(graph.members(edge)) +
          (raw(edge) + 1 < graph.edge_count() ? ",\n" : "\n"));
  write(lists_nodes ? "}}\n" : "}\n");
  return notices;
}

Notices write_hyperbench(const NamedHypergraph& named, const Write& write) {
  const Hypergraph& graph = named.graph;
  Notices notices;
  note_loose_vertices(graph, notices);
  Renamer renamer;
  const Names<VertexId> vertices = renamer.rename(named.vertex_names, {});
  const Names<EdgeId> edges = renamer.rename(named.edge_names, vertices);
  renamer.tell(notices);
  const std::vector<EdgeId> filled = analysed_part(graph).edges;
  note_empty_edges(graph.edge_count() - filled.size(), notices);
  // A schema marks a key as `_id_`, and gives a type after a colon.
  bool has_marks = false;
  for (const VertexId vertex : graph.vertices())
    has_marks = has_marks || vertices[vertex].starts_with('_') || contains(vertices[vertex], ":");
  if (has_marks || would_be_letters(named)) write(std::string(hyperbench_mark) + "\n");
  for (const EdgeId edge : filled) {
    std::string line = std::string(edges[edge]) + "(";
    for (const VertexId vertex : graph.members(edge))
      line.append(line.ends_with('(') ? "" : ", ").append(vertices[vertex]);
    write(line + (edge != filled.back() ? "),\n" : ").\n"));
  }
  return notices;
}

Notices write_incidence(const NamedHypergraph& named, const Write& write) {
  const auto cell = [](std::string_view name) {
    const std::string text = guarded_cell(name);
    return quoted_if(text.find_first_of(",;\t#\"{}|") != std::string::npos, text);
  };
  write("edge,node\n");
  for (const EdgeId edge : named.graph.edges()) {
    const std::string start = cell(named.edge_names[edge]) + ",";
    if (named.graph.members(edge).empty()) write(start + "\n");
    for (const VertexId vertex : named.graph.members(edge))
      write(start + cell(named.vertex_names[vertex]) + "\n");
  }
  for (const VertexId vertex : named.graph.vertices()) {
    if (named.graph.holders(vertex).empty()) write("," + cell(named.vertex_names[vertex]) + "\n");
  }
  return {};
}

}  // namespace joinlab
