#include "joinlab/gamma/bachman.hpp"

#include <stdexcept>

namespace joinlab {
namespace {

/// The diagram so far, and what lines 13 and 19 ask about its nodes.
class GrowingDiagram {
 public:
  struct Node {
    std::uint32_t vertices = 0;  // |X|
    std::uint32_t edges = 0;     // |Φ(X)|
    bool has_incoming = false;
    bool has_outgoing = false;
  };

  GrowingDiagram(const Hypergraph& graph, std::size_t most_nodes) {
    diagram_.node_of_edge = IdMap<EdgeId, BachmanNode>(graph.edge_count(), none<BachmanNode>);
    diagram_.node_of_vertex = IdMap<VertexId, BachmanNode>(graph.vertex_count(), none<BachmanNode>);
    nodes_.reserve(most_nodes);
    diagram_.arcs.reserve(most_nodes);
  }

  const Node& operator[](BachmanNode node) const { return nodes_[node]; }
  BachmanNode node_of(VertexId vertex) const { return diagram_.node_of_vertex[vertex]; }  // ψ
  BachmanNode node_of(EdgeId edge) const { return diagram_.node_of_edge[edge]; }          // φ

  /// Puts it into the node, and takes it out of its former one.
  void put(VertexId vertex, BachmanNode node) {
    const BachmanNode former = std::exchange(diagram_.node_of_vertex[vertex], node);
    if (former != none<BachmanNode>) --nodes_[former].vertices;
    ++nodes_[node].vertices;
  }
  void put(EdgeId edge, BachmanNode node) {
    const BachmanNode former = std::exchange(diagram_.node_of_edge[edge], node);
    if (former != none<BachmanNode>) --nodes_[former].edges;
    ++nodes_[node].edges;
  }

  BachmanNode add_node(VertexId vertex, EdgeId edge) {
    const BachmanNode node = nodes_.add({});
    put(vertex, node);
    put(edge, node);
    ++diagram_.node_count;
    return node;
  }

  void add_arc(BachmanNode superset, BachmanNode subset) {
    diagram_.arcs.emplace_back(superset, subset);
    nodes_[superset].has_outgoing = true;
    nodes_[subset].has_incoming = true;
  }

  BachmanDiagram take() { return std::move(diagram_); }

 private:
  BachmanDiagram diagram_;
  IdMap<BachmanNode, Node> nodes_;
};

/// Line 1 has found `removals`, which is σ backwards.
template <class Observer>
BachmanDiagram algorithm_4(const Hypergraph& graph, const PruningTrace& removals, Observer report) {
  using namespace pruning_event;

  // Line 2.
  GrowingDiagram diagram(graph, removals.size());  // B

  // Line 4. Each component starts with a pair of its own, so line 3 stands within the loop.
  for (auto step = removals.rbegin(); step != removals.rend(); ++step) {
    const auto put = [&](auto id, BachmanNode node) {
      diagram.put(id, node);
      report(bachman_event::Placed{*step, node, none<BachmanNode>});
    };
    Overloaded cases{
        // Line 3.
        [&](LastPair first) {
          const BachmanNode node = diagram.add_node(first.vertex, first.edge);
          report(bachman_event::Placed{*step, node, none<BachmanNode>});
        },
        // Lines 5 to 7.
        [&](TwinVertex twins) { put(twins.vertex, diagram.node_of(twins.twin)); },
        // Lines 8 to 10.
        [&](TwinEdge twins) { put(twins.edge, diagram.node_of(twins.twin)); },
        // Lines 11 and 12.
        [&](PendantVertex pendant) {
          const BachmanNode old = diagram.node_of(pendant.holder);  // X
          // Lines 13 and 14.
          if (diagram[old].edges == 1 && !diagram[old].has_incoming)
            return put(pendant.vertex, old);
          // Lines 15 and 16.
          const BachmanNode fresh = diagram.add_node(pendant.vertex, pendant.holder);  // Y
          diagram.add_arc(fresh, old);
          report(bachman_event::Placed{*step, fresh, old});
        },
        // Lines 17 and 18.
        [&](PendantEdge pendant) {
          const BachmanNode old = diagram.node_of(pendant.member);  // X
          // Lines 19 and 20.
          if (diagram[old].vertices == 1 && !diagram[old].has_outgoing)
            return put(pendant.edge, old);
          // Lines 21 and 22.
          const BachmanNode fresh = diagram.add_node(pendant.member, pendant.edge);  // Y
          diagram.add_arc(old, fresh);
          report(bachman_event::Placed{*step, fresh, old});
        }};
    visit_inline(cases, *step);
  }
  return diagram.take();
}

}  // namespace

BachmanDiagram bachman_diagram(const Hypergraph& graph, const Pruning& pruning,
                               BachmanTrace* trace) {
  if (!pruning.complete()) {
    throw std::invalid_argument("Algorithm 4 needs a complete pruning sequence");
  }
  return observed(trace, [&](auto report) { return algorithm_4(graph, pruning.removals, report); });
}

Lists<BachmanNode, BachmanNode> incoming_arcs(const BachmanDiagram& diagram) {
  return Lists<BachmanNode, BachmanNode>::grouped(diagram.node_count, [&](auto emit) {
    for (const auto& [superset, subset] : diagram.arcs) emit(subset, superset);
  });
}

Lists<BachmanNode, VertexId> full_labels(const BachmanDiagram& diagram) {
  const auto supersets = incoming_arcs(diagram);
  return Lists<BachmanNode, VertexId>::grouped(diagram.node_count, [&](auto emit) {
    std::vector<BachmanNode> open;
    for (const VertexId vertex : diagram.node_of_vertex.ids()) {
      if (diagram.node_of_vertex[vertex] == none<BachmanNode>) continue;
      // In a tree, no node is reached twice.
      for (open.assign(1, diagram.node_of_vertex[vertex]); !open.empty();) {
        const BachmanNode node = open.back();
        open.pop_back();
        emit(node, vertex);
        open.insert(open.end(), supersets[node].begin(), supersets[node].end());
      }
    }
  });
}

}  // namespace joinlab
