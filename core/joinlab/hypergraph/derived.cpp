#include "joinlab/hypergraph/derived.hpp"
#include <algorithm>

namespace joinlab {

namespace {

template <class Key, class Value>
Lists<Value, Key> with_roles_swapped(const Lists<Key, Value>& lists) {
  std::vector<Key> values(lists.total());
  std::transform(lists.values().begin(), lists.values().end(), values.begin(),
                 [](Value value) { return Key{raw(value)}; });
  return {{lists.starts().begin(), lists.starts().end()}, std::move(values)};
}

}  // namespace

Hypergraph dual(const Hypergraph& graph) {
  Hypergraph result;
  result.members_ = with_roles_swapped(graph.holders_);
  result.holders_ = with_roles_swapped(graph.members_);
  if (result.suits_bit_rows())
    result.bits_ = Hypergraph::bits_of(result.members_, result.vertex_count());
  return result;
}

void line_graph(const Hypergraph& graph, PairSink& sink) {
  IdMap<EdgeId, EdgeId> met_by(graph.edge_count(), none<EdgeId>);
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge)) {
      for (const EdgeId earlier : graph.holders(vertex)) {
        if (earlier == edge) break;
        if (std::exchange(met_by[earlier], edge) != edge) sink.add(earlier, edge);
      }
    }
  }
}

Hypergraph two_section(const Hypergraph& graph) {
  Lists<EdgeId, VertexId> members;
  for (const auto& [first, second] :
       collect_pairs([&](PairSink& sink) { line_graph(dual(graph), sink); })) {
    members.push(VertexId{raw(first)});
    members.push(VertexId{raw(second)});
    members.close();
  }
  return {graph.vertex_count(), std::move(members)};
}

Hypergraph hardness_reduction(const Hypergraph& family) {
  const auto added = id_at<VertexId>(family.vertex_count());  // u
  Lists<EdgeId, VertexId> members;
  for (const EdgeId set : family.edges()) {
    if (!family.members(set).empty()) members.push(added);
    members.add(family.members(set));
  }
  for (const VertexId vertex : family.vertices()) {
    if (!family.holders(vertex).empty()) members.push(vertex);
  }
  members.push(added);
  members.close();
  return {family.vertex_count() + 1, std::move(members)};
}

}  // namespace joinlab
