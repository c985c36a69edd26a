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
    removed_.reserve(nodes_.size());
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
    // The result takes their room.
    for (auto* spent : {&neighbours_, &buckets_, &waiting_}) std::vector<NodeId>().swap(*spent);
    Pruning result;
    result.removals.reserve(removed_.size());
    for (const NodeId node : removed_) result.removals.push_back(removal_of(node));
    for (const NodeId node : nodes_.ids()) {
      if (states_[node] == State::removed) continue;
      if (is_vertex(node)) {
        result.stuck.vertices.push_back(vertex(node));
      } else {
        result.stuck.edges.push_back(edge(node));
      }
    }
    return result;
  }

 private:
  /// A filed node is in the hash table, and no other filed node has the same neighbours.
  enum class State : std::uint8_t { removed, waiting, filed };

  struct Node {
    std::uint32_t hash = 0;      // The sum of the keys of its remaining neighbours.
    std::uint32_t begin = 0;     // Its list in `neighbours_`, which may still name removed nodes.
    std::uint32_t degree = 0;    // 0 if it went with its last neighbour.
    NodeId link = none<NodeId>;  // The next in its bucket; once removed, its twin or neighbour.
  };

  std::uint32_t key(NodeId node) const {
    return static_cast<std::uint32_t>(scramble(seed_ + raw(node)));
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
    node.degree = static_cast<std::uint32_t>(neighbours.size());
    states_[id] = State::waiting;
    for (const Id neighbour : neighbours) {
      neighbours_.push_back(NodeId{raw(neighbour) + offset});
      node.hash += key(neighbours_.back());
    }
    waiting_.push_back(id);
  }

  /// Ascending. Each removed neighbour is skipped only once.
  std::span<const NodeId> remaining(NodeId id) {
    const std::span list(neighbours_.data() + nodes_[id].begin, nodes_[id].degree);
    const NodeId* next = list.data();
    for (NodeId& kept : list) {
      while (states_[*next] == State::removed) ++next;
      kept = *next++;
    }
    return list;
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
      remove(node, partner);
    } else {
      if (nodes_[node].degree != 1 || remaining(node).front() != partner) return false;
      remove_pendant(node, partner);
    }
    return true;
  }

  void examine(NodeId node) {
    if (nodes_[node].degree == 1) return remove_pendant(node, remaining(node).front());
    for (NodeId other = bucket(node); other != none<NodeId>; other = nodes_[other].link) {
      if (are_twins(node, other)) return remove(node, other);
    }
    nodes_[node].link = std::exchange(bucket(node), node);
    states_[node] = State::filed;
  }

  bool are_twins(NodeId first, NodeId second) {
    if (nodes_[first].hash != nodes_[second].hash) return false;
    const auto left = remaining(first);
    const auto right = remaining(second);
    return std::equal(left.begin(), left.end(), right.begin(), right.end());
  }

  void remove_pendant(NodeId node, NodeId neighbour) {
    const bool is_last_pair = nodes_[neighbour].degree == 1;
    remove(node, neighbour);
    if (!is_last_pair) return;
    states_[neighbour] = State::removed;
    nodes_[node].degree = 0;
  }

  PruningStep removal_of(NodeId node) const {
    using namespace pruning_event;
    const NodeId partner = nodes_[node].link;
    if (nodes_[node].degree == 0)
      return LastPair{vertex(std::min(node, partner)), edge(std::max(node, partner))};
    if (is_vertex(node) && is_vertex(partner)) return TwinVertex{vertex(node), vertex(partner)};
    if (is_vertex(node)) return PendantVertex{vertex(node), edge(partner)};
    if (is_vertex(partner)) return PendantEdge{edge(node), vertex(partner)};
    return TwinEdge{edge(node), edge(partner)};
  }

  void remove(NodeId node, NodeId partner) {
    removed_.push_back(node);
    nodes_[node].link = partner;
    states_[node] = State::removed;
    for (const NodeId neighbour : remaining(node)) {
      if (states_[neighbour] == State::filed) unfile(neighbour);
      nodes_[neighbour].hash -= key(node);
      --nodes_[neighbour].degree;
    }
  }

  void unfile(NodeId node) {
    NodeId* link = &bucket(node);
    while (*link != node) link = &nodes_[*link].link;
    *link = nodes_[node].link;
    states_[node] = State::waiting;
    waiting_.push_back(node);
  }

  /// A node has at most one twin among the filed ones, so the result does not depend on the seed.
  std::uint64_t seed_ = fresh_seed();
  std::uint32_t first_edge_;
  IdMap<NodeId, Node> nodes_;
  IdMap<NodeId, State> states_;
  std::vector<NodeId> neighbours_;
  std::vector<NodeId> buckets_;
  std::vector<NodeId> waiting_;
  std::vector<NodeId> removed_;
};

}  // namespace

Pruning prune(const Hypergraph& graph) { return prune_from(graph, {}); }

Pruning prune_from(const Hypergraph& graph, const PruningTrace& start) {
  return Pruner(graph).run(start);
}

bool is_gamma_acyclic(const Hypergraph& graph) { return prune(graph).complete(); }

}  // namespace joinlab
