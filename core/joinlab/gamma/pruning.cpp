#include "joinlab/gamma/pruning.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "joinlab/hypergraph/random.hpp"

namespace joinlab {
namespace {

/// A node of the incidence graph: vertices come first, then hyperedges.
enum class NodeId : std::uint32_t {};

class Pruner {
 public:
  explicit Pruner(const Hypergraph& graph)
      : first_edge_(static_cast<std::uint32_t>(graph.vertex_count())),
        nodes_(graph.vertex_count() + graph.edge_count()),
        states_(nodes_.size(), State::removed),
        buckets_(std::bit_ceil(nodes_.size() / 2 + 1), none<NodeId>) {
    waiting_.reserve(nodes_.size());
    result_.removals.reserve(nodes_.size());
    neighbours_.reserve(2 * graph.size());
    for (const VertexId vertex : graph.vertices())
      add(NodeId{raw(vertex)}, graph.holders(vertex), first_edge_);
    for (const EdgeId edge : graph.edges())
      add(NodeId{first_edge_ + raw(edge)}, graph.members(edge), 0);
    std::reverse(waiting_.begin(), waiting_.end());
  }

  Pruning run(const PruningTrace& start) {
    for (const PruningStep& step : start) {
      if (!replay(step)) throw std::invalid_argument("this is no pendant and no twin at its turn");
    }
    // Last in, first out: the pruning works its way along, which is easy to watch and to cache.
    while (!waiting_.empty()) {
      const NodeId node = waiting_.back();
      waiting_.pop_back();
      if (states_[node] != State::removed) examine(node);
    }
    for (const NodeId node : nodes_.ids()) {
      if (states_[node] == State::removed) continue;
      if (is_vertex(node)) {
        result_.stuck.vertices.push_back(vertex(node));
      } else {
        result_.stuck.edges.push_back(edge(node));
      }
    }
    return std::move(result_);
  }

 private:
  /// A filed node is in the hash table, and no other filed node has the same neighbours.
  enum class State : std::uint8_t { removed, waiting, filed };

  struct Node {
    std::uint32_t hash = 0;   // The sum of the keys of its remaining neighbours.
    std::uint32_t begin = 0;  // Its list in `neighbours_`, which may still name removed nodes.
    std::uint32_t listed = 0;
    std::uint32_t degree = 0;
    NodeId next_in_bucket = none<NodeId>;
  };

  static std::uint32_t key(NodeId node) {
    return static_cast<std::uint32_t>(scramble(std::uint64_t{raw(node)} + 1));
  }
  bool is_vertex(NodeId node) const { return raw(node) < first_edge_; }
  static VertexId vertex(NodeId node) { return VertexId{raw(node)}; }
  EdgeId edge(NodeId node) const { return EdgeId{raw(node) - first_edge_}; }
  NodeId& bucket(NodeId node) { return buckets_[nodes_[node].hash & (buckets_.size() - 1)]; }

  template <class Id>
  void add(NodeId id, std::span<const Id> neighbours, std::uint32_t offset) {
    if (neighbours.empty()) return;
    Node& node = nodes_[id];
    node.begin = static_cast<std::uint32_t>(neighbours_.size());
    node.listed = node.degree = static_cast<std::uint32_t>(neighbours.size());
    states_[id] = State::waiting;
    for (const Id neighbour : neighbours) {
      neighbours_.push_back(NodeId{raw(neighbour) + offset});
      node.hash += key(neighbours_.back());
    }
    waiting_.push_back(id);
  }

  /// Ascending. Each removed neighbour is skipped only once.
  std::span<const NodeId> remaining(NodeId id) {
    Node& node = nodes_[id];
    NodeId* const list = neighbours_.data() + node.begin;
    if (node.listed != node.degree) {
      const NodeId* end = std::remove_if(list, list + node.listed, [&](NodeId neighbour) {
        return states_[neighbour] == State::removed;
      });
      node.listed = static_cast<std::uint32_t>(end - list);
    }
    return {list, node.listed};
  }

  /// `none` unless it remains.
  NodeId node_of(VertexId id) const {
    return raw(id) < first_edge_ && states_[NodeId{raw(id)}] != State::removed ? NodeId{raw(id)}
                                                                               : none<NodeId>;
  }
  NodeId node_of(EdgeId id) const {
    const NodeId node{first_edge_ + raw(id)};
    return raw(id) < nodes_.size() - first_edge_ && states_[node] != State::removed ? node
                                                                                    : none<NodeId>;
  }

  bool replay(const PruningStep& step) {
    const auto [node, partner] = std::visit(
        [&](auto move) {
          const auto [first, second] = move;
          return std::pair(node_of(first), node_of(second));
        },
        step);
    if (node == none<NodeId> || partner == none<NodeId> || node == partner) return false;
    if (is_vertex(node) == is_vertex(partner)) {
      if (!are_twins(node, partner)) return false;
      remove_twin(node, partner);
    } else {
      if (nodes_[node].degree != 1 || remaining(node).front() != partner) return false;
      remove_pendant(node, partner);
    }
    return true;
  }

  void examine(NodeId node) {
    if (nodes_[node].degree == 1) return remove_pendant(node, remaining(node).front());
    for (NodeId other = bucket(node); other != none<NodeId>; other = nodes_[other].next_in_bucket) {
      if (are_twins(node, other)) return remove_twin(node, other);
    }
    nodes_[node].next_in_bucket = std::exchange(bucket(node), node);
    states_[node] = State::filed;
  }

  bool are_twins(NodeId first, NodeId second) {
    if (nodes_[first].hash != nodes_[second].hash) return false;
    const auto left = remaining(first);
    const auto right = remaining(second);
    return std::equal(left.begin(), left.end(), right.begin(), right.end());
  }

  void remove_pendant(NodeId node, NodeId neighbour) {
    const NodeId as_vertex = std::min(node, neighbour);
    const NodeId as_edge = std::max(node, neighbour);
    if (nodes_[neighbour].degree == 1) {
      // With one neighbour left, it is waiting and not filed.
      states_[node] = states_[neighbour] = State::removed;
      result_.removals.emplace_back(pruning_event::LastPair{vertex(as_vertex), edge(as_edge)});
    } else if (is_vertex(node)) {
      remove(node, pruning_event::PendantVertex{vertex(as_vertex), edge(as_edge)});
    } else {
      remove(node, pruning_event::PendantEdge{edge(as_edge), vertex(as_vertex)});
    }
  }

  void remove_twin(NodeId node, NodeId twin) {
    if (is_vertex(node)) {
      remove(node, pruning_event::TwinVertex{vertex(node), vertex(twin)});
    } else {
      remove(node, pruning_event::TwinEdge{edge(node), edge(twin)});
    }
  }

  void remove(NodeId node, const PruningStep& step) {
    result_.removals.push_back(step);
    states_[node] = State::removed;
    for (const NodeId neighbour : remaining(node)) {
      if (states_[neighbour] == State::filed) unfile(neighbour);
      nodes_[neighbour].hash -= key(node);
      --nodes_[neighbour].degree;
    }
  }

  void unfile(NodeId node) {
    NodeId* link = &bucket(node);
    while (*link != node) link = &nodes_[*link].next_in_bucket;
    *link = nodes_[node].next_in_bucket;
    states_[node] = State::waiting;
    waiting_.push_back(node);
  }

  std::uint32_t first_edge_;
  IdMap<NodeId, Node> nodes_;
  IdMap<NodeId, State> states_;
  std::vector<NodeId> neighbours_;
  std::vector<NodeId> buckets_;
  std::vector<NodeId> waiting_;
  Pruning result_;
};

}  // namespace

Pruning prune(const Hypergraph& graph) { return prune_from(graph, {}); }

Pruning prune_from(const Hypergraph& graph, const PruningTrace& start) {
  return Pruner(graph).run(start);
}

bool is_gamma_acyclic(const Hypergraph& graph) { return prune(graph).complete(); }

}  // namespace joinlab
