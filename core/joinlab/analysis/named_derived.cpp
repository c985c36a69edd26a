#include "joinlab/analysis/named_derived.hpp"

#include <stdexcept>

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

/// Throws if the line graph of `sets` is too large. Counting ends at twenty times the limit.
void check_pair_count(const Hypergraph& sets, const std::string& result) {
  const std::uint64_t limit = std::max(most_named_pairs, sets.size());
  const auto refuse = [&](const std::string& edges) {
    throw std::length_error("The " + result + " has " + edges + " edges, and the limit is " +
                            std::to_string(limit) + ".");
  };
  std::uint64_t count = 0;
  PairSink sink([&](std::span<const EdgePair> batch) {
    count += batch.size();
    if (count > 20 * limit) refuse("more than " + std::to_string(20 * limit));
  });
  line_graph(sets, sink);
  sink.flush();
  if (count > limit) refuse(std::to_string(count));
}

NamedHypergraph named_pairs(const NamedHypergraph& named) {
  NamedHypergraph result{two_section(named.graph), named.vertex_names, {}};
  for (const EdgeId edge : result.graph.edges()) {
    const auto ends = result.graph.members(edge);
    result.edge_names.add_fresh(hyphenated(named.vertex_names, ends[0], ends[1]));
  }
  return result;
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
  check_pair_count(dual(named.graph), "2-section");
  return named_pairs(named);
}

NamedHypergraph named_line_graph(const NamedHypergraph& named) {
  check_pair_count(named.graph, "line graph");
  return named_pairs(named_dual(named));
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
