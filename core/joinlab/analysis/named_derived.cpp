#include "joinlab/analysis/named_derived.hpp"

#include "joinlab/alpha/rehang.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {
namespace {

template <class To, class From>
Names<To> retyped(const Names<From>& names) {
  Names<To> copy;
  for (const From id : IdRange<From>(names.size())) copy.intern(names[id]);
  return copy;
}

}  // namespace

NamedHypergraph numbered(Hypergraph graph) {
  NamedHypergraph named{std::move(graph), {}, {}};
  for (const VertexId vertex : named.graph.vertices())
    named.vertex_names.intern("v" + std::to_string(raw(vertex) + 1));
  for (const EdgeId edge : named.graph.edges())
    named.edge_names.intern("R" + std::to_string(raw(edge) + 1));
  return named;
}

NamedHypergraph named_dual(const NamedHypergraph& named) {
  return {dual(named.graph), retyped<VertexId>(named.edge_names),
          retyped<EdgeId>(named.vertex_names)};
}

NamedHypergraph named_two_section(const NamedHypergraph& named) {
  NamedHypergraph result{two_section(named.graph), named.vertex_names, {}};
  for (const EdgeId edge : result.graph.edges()) {
    const auto ends = result.graph.members(edge);
    result.edge_names.add_fresh(hyphenated(named.vertex_names, ends[0], ends[1]));
  }
  return result;
}

NamedHypergraph named_line_graph(const NamedHypergraph& named) {
  return named_two_section(named_dual(named));
}

NamedHypergraph named_separators(const NamedHypergraph& named, const JoinForest& forest) {
  const Rehung tree = rehang(named.graph, forest);
  const Part used = analysed_part(tree.separators);
  NamedHypergraph result{induced(tree.separators, used), {}, {}};
  for (const VertexId vertex : used.vertices)
    result.vertex_names.intern(named.vertex_names[vertex]);
  for (const EdgeId edge : used.edges) {
    result.edge_names.add_fresh(hyphenated(named.edge_names, edge, tree.forest.parent[edge]));
  }
  return result;
}

NamedHypergraph named_parts(const NamedHypergraph& named, Hypergraph parts, std::string_view stem) {
  NamedHypergraph result{std::move(parts), named.vertex_names,
                         Names<EdgeId>(named.graph.vertex_count() + 1)};
  for (const EdgeId part : result.graph.edges())
    result.edge_names.intern(std::string(stem) + std::to_string(raw(part) + 1));
  return result;
}

NamedHypergraph named_reduction(const NamedHypergraph& named) {
  NamedHypergraph result{hardness_reduction(named.graph), named.vertex_names, named.edge_names};
  result.vertex_names.add_fresh("u");
  result.edge_names.add_fresh("All");
  return result;
}

}  // namespace joinlab
