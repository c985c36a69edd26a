#include "joinlab/gamma/bachman.hpp"

#include <stdexcept>

namespace joinlab {
namespace {

class Builder {
 public:
  struct Outcome {
    BachmanNode node;
    BachmanNode grown_from = none<BachmanNode>;
  };

  Builder(const Hypergraph& graph, std::size_t steps) {
    diagram_.node_of_edge = IdMap<EdgeId, BachmanNode>(graph.edge_count(), none<BachmanNode>);
    diagram_.node_of_vertex = IdMap<VertexId, BachmanNode>(graph.vertex_count(), none<BachmanNode>);
    // Each step adds at most one node.
    nodes_.reserve(steps);
    diagram_.arcs.reserve(steps);
  }

  // Line 3.
  Outcome operator()(const pruning_event::LastPair& pair) {
    return {new_node(pair.vertex, pair.edge)};
  }

  // Lines 5 to 7.
  Outcome operator()(const pruning_event::TwinVertex& step) {
    return {put(step.vertex, diagram_.node_of_vertex[step.twin])};
  }

  // Lines 8 to 10.
  Outcome operator()(const pruning_event::TwinEdge& step) {
    return {put(step.edge, diagram_.node_of_edge[step.twin])};
  }

  // Lines 11 to 16.
  Outcome operator()(const pruning_event::PendantVertex& step) {
    const BachmanNode old = diagram_.node_of_edge[step.holder];
    if (nodes_[old].edges == 1 && !nodes_[old].has_superset) return {put(step.vertex, old)};
    --nodes_[old].edges;
    const BachmanNode fresh = new_node(step.vertex, step.holder);
    add_arc(fresh, old);
    return {fresh, old};
  }

  // Lines 17 to 22.
  Outcome operator()(const pruning_event::PendantEdge& step) {
    const BachmanNode old = diagram_.node_of_vertex[step.member];
    if (nodes_[old].vertices == 1 && !nodes_[old].has_subset) return {put(step.edge, old)};
    --nodes_[old].vertices;
    const BachmanNode fresh = new_node(step.member, step.edge);
    add_arc(old, fresh);
    return {fresh, old};
  }

  BachmanDiagram finish() {
    diagram_.node_count = nodes_.size();
    return std::move(diagram_);
  }

 private:
  struct Node {
    std::uint32_t vertices = 0;  // |X|
    std::uint32_t edges = 0;     // |Φ(X)|
    bool has_superset = false;
    bool has_subset = false;
  };

  BachmanNode put(VertexId vertex, BachmanNode node) {
    ++nodes_[node].vertices;
    return diagram_.node_of_vertex[vertex] = node;
  }

  BachmanNode put(EdgeId edge, BachmanNode node) {
    ++nodes_[node].edges;
    return diagram_.node_of_edge[edge] = node;
  }

  BachmanNode new_node(VertexId vertex, EdgeId edge) {
    return put(edge, put(vertex, nodes_.add({})));
  }

  void add_arc(BachmanNode superset, BachmanNode subset) {
    diagram_.arcs.emplace_back(superset, subset);
    nodes_[superset].has_subset = true;
    nodes_[subset].has_superset = true;
  }

  BachmanDiagram diagram_;
  IdMap<BachmanNode, Node> nodes_;
};

}  // namespace

BachmanDiagram bachman_diagram(const Hypergraph& graph, const Pruning& pruning,
                               BachmanTrace* trace) {
  if (!pruning.complete()) {
    throw std::invalid_argument("Algorithm 4 needs a complete pruning sequence");
  }
  return observed(trace, [&](auto report) {
    Builder builder(graph, pruning.removals.size());
    for (auto step = pruning.removals.rbegin(); step != pruning.removals.rend(); ++step) {
      const Builder::Outcome outcome = visit_inline(builder, *step);
      report(bachman_event::Placed{*step, outcome.node, outcome.grown_from});
    }
    return builder.finish();
  });
}

Lists<BachmanNode, VertexId> full_labels(const BachmanDiagram& diagram) {
  const auto supersets =
      Lists<BachmanNode, BachmanNode>::grouped(diagram.node_count, [&](auto emit) {
        for (const auto& [superset, subset] : diagram.arcs) emit(subset, superset);
      });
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
