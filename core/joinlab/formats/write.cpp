#include "joinlab/formats/write.hpp"

#include <algorithm>
#include <charconv>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/hif_writer.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/rows.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {
namespace {

using Write = std::function<void(std::string_view)>;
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
    notices.push_back("This format cannot hold a vertex in no hyperedge. Left out: " +
                      std::to_string(loose) + ".");
}

void write_hyperbench(const NamedHypergraph& named, const Write& write) {
  const auto spelled = [](std::string_view name) {
    return quoted_if(name.find_first_of(" \t(),;%#{}[]=/:.<←∧⋈`\"") != std::string_view::npos,
                     name);
  };
  for (const EdgeId edge : named.graph.edges()) {
    std::string line = spelled(named.edge_names[edge]) + "(";
    const auto members = named.graph.members(edge);
    for (const VertexId& vertex : members) {
      if (&vertex != members.data()) line += ", ";
      line += spelled(named.vertex_names[vertex]);
    }
    write(line + (raw(edge) + 1 < named.graph.edge_count() ? "),\n" : ").\n"));
  }
}

void write_incidence(const NamedHypergraph& named, const Write& write) {
  const auto cell = [](std::string_view name) {
    const std::string text = guarded_cell(name);
    return quoted_if(text.find_first_of(",;\t#\"{}") != std::string::npos, text);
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
}

/// Names that are all whole numbers up to `largest` stay; otherwise all count up from 1.
template <class Id>
struct Numbering {
  IdMap<Id, std::uint32_t> number;
  std::uint32_t count = 0;
  bool keeps_names = true;

  Numbering(const Names<Id>& names, std::size_t largest) {
    for (const Id id : IdRange<Id>(names.size())) {
      std::uint32_t value = 0;
      std::from_chars(names[id].data(), names[id].data() + names[id].size(), value);
      keeps_names =
          keeps_names && value > 0 && value <= largest && std::to_string(value) == names[id];
      number.add(value);
    }
    for (const Id id : number.ids()) {
      if (!keeps_names) number[id] = raw(id) + 1;
      count = std::max(count, number[id]);
    }
  }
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

void write_numbered(const NamedHypergraph& named, Format format, const Write& write,
                    Notices& notices) {
  const Hypergraph& graph = named.graph;
  const std::vector<EdgePair> tree =
      format == Format::td ? decomposition_tree(graph) : std::vector<EdgePair>();
  const Numbering vertices(named.vertex_names, none<std::uint32_t>);
  const Numbering edges(named.edge_names, graph.edge_count());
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
  if (format == Format::hmetis && filled < graph.edge_count()) {
    notices.push_back("This format cannot hold an empty hyperedge. Left out: " +
                      std::to_string(graph.edge_count() - filled) + ".");
  }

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
}

}  // namespace

std::vector<std::string> write_hypergraph(const NamedHypergraph& named, Format format,
                                          const Write& write) {
  if (std::count(writable_formats.begin(), writable_formats.end(), format) == 0) {
    throw std::invalid_argument("JoinLab does not write the format " +
                                std::string(format_name(format)) + ".");
  }
  Notices notices;
  if (format != Format::incidence && format != Format::hif)
    note_loose_vertices(named.graph, notices);
  if (format == Format::list) {
    write_list(named, write);
  } else if (format == Format::hyperbench) {
    write_hyperbench(named, write);
  } else if (format == Format::hif) {
    write_hif(named, {}, {}, write);
  } else if (format == Format::incidence) {
    write_incidence(named, write);
  } else {
    write_numbered(named, format, write, notices);
  }
  return notices;
}

}  // namespace joinlab
