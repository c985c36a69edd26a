#include "joinlab/gamma/gamma_graphs.hpp"

#include <stdexcept>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/hypergraph/derived.hpp"

namespace joinlab {
namespace {

/// Line 1 has made `diagram`.
template <class Observer>
void algorithm_5(const BachmanDiagram& diagram, PairSink& sink, Observer report) {
  const auto& node_of = diagram.node_of_edge;  // φ
  const auto edges_at =
      Lists<BachmanNode, EdgeId>::grouped(diagram.node_count, [&](auto emit) {  // Φ
        for (const EdgeId edge : node_of.ids()) {
          if (node_of[edge] != none<BachmanNode>) emit(node_of[edge], edge);
        }
      });
  const auto above = incoming_arcs(diagram);
  std::vector<std::pair<BachmanNode, BachmanNode>> open;

  // Lines 2 and 3. G is the sink.
  for (const EdgeId edge : node_of.ids()) {  // E
    if (node_of[edge] == none<BachmanNode>) continue;

    // Line 4, as a walk against the arcs. A node with no hyperedge has two arcs coming in, so the
    // hyperedges that the walk finds pay for it.
    report(walk_event::Started{edge, node_of[edge]});
    for (open.assign(1, {node_of[edge], none<BachmanNode>}); !open.empty();) {
      const auto [node, from] = open.back();  // Y
      open.pop_back();
      if (from != none<BachmanNode>) report(walk_event::Climbed{node, from});
      for (const BachmanNode next : above[node]) open.emplace_back(next, node);

      // Line 5.
      for (const EdgeId superset : edges_at[node]) {  // E′
        if (superset == edge) continue;
        sink.add(edge, superset);
        report(walk_event::Arc{edge, superset});
      }
    }
  }
}

/// The flagged holders of a vertex all hold its parent too, so they are joined already.
template <class Observer>
void flag_along(const Hypergraph& graph, const JoinForest& dual_tree, PairSink& sink,
                Observer report) {
  IdMap<EdgeId, bool> is_flagged(graph.edge_count());
  std::vector<EdgeId> flagged;
  for (const EdgeId node : dual_tree.order) {
    const VertexId vertex{raw(node)};
    report(flag_event::Entered{vertex, VertexId{raw(dual_tree.parent[node])}});
    flagged.clear();
    for (const EdgeId edge : graph.holders(vertex)) {
      if (is_flagged[edge]) flagged.push_back(edge);
    }
    for (const EdgeId edge : graph.holders(vertex)) {
      if (is_flagged[edge]) continue;
      for (const EdgeId other : flagged) {
        sink.add(edge, other);
        report(flag_event::Joined{edge, other});
      }
      is_flagged[edge] = true;
      flagged.push_back(edge);
      report(flag_event::Flagged{edge});
    }
  }
}

}  // namespace

void gamma_subsets(const BachmanDiagram& diagram, PairSink& sink, WalkTrace* trace) {
  observed(trace, [&](auto report) { algorithm_5(diagram, sink, report); });
}

void gamma_union_join(const Hypergraph& graph, const Pruning& pruning, PairSink& sink,
                      FlagTrace* trace) {
  const auto dual_tree = pruning.complete() ? join_tree(dual(graph)) : std::nullopt;
  if (!dual_tree) throw std::invalid_argument("flagging needs a γ-acyclic hypergraph");
  const JoinForest ordered = in_pre_order(*dual_tree);
  observed(trace, [&](auto report) { flag_along(graph, ordered, sink, report); });
}

}  // namespace joinlab
