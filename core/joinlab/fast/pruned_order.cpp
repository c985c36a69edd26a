#include "joinlab/fast/pruned_order.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// A doubly lexical order as a forest. Each row is a child of its last column, and each column of
/// its last row. With the larger children first, a breadth-first walk gives the order backwards.
/// The last row and the last column of a component are each other's first child.
class LexicalForest {
 public:
  /// A row or a column: vertices come first, then hyperedges.
  using Node = std::uint32_t;

  explicit LexicalForest(std::size_t node_count)
      : places_(node_count), place_of_(node_count), holds_pendants_(node_count) {
    for (const Node node : IdRange<Node>(node_count)) places_[node].node = place_of_[node] = node;
  }

  void add_root(Node node) { roots_.push_back(node); }

  /// Makes it the smallest child.
  void add_child(Node node, Node parent) {
    const Place last = last_child_of(parent);
    (last == nil ? places_[place_of_[parent]].first_child : places_[last].next) = node;
    places_[place_of_[parent]].late_child = node;
  }

  /// Its single 1 is less than what any other child has, and equals that of the other pendants.
  void add_pendant(Node node, Node neighbour) {
    const Place last = last_child_of(neighbour);
    const Run run = last == nil ? nil : places_[last].run;
    add_child(node, neighbour);
    if (run != nil && holds_pendants_[run]) {
      places_[node].run = run;
    } else {
      start_run(node, node);
      holds_pendants_[node] = true;
    }
  }

  /// A node that is about to gain a 1 must first become the largest of those that equal it.
  void leave_run(Node node) {
    const Run run = places_[place_of_[node]].run;
    if (run == nil) return;
    const Place first = places_[run].first_of_run;
    const Node displaced = places_[first].node;
    std::swap(places_[first].node, places_[place_of_[node]].node);
    std::swap(place_of_[node], place_of_[displaced]);
    places_[first].run = nil;
    places_[run].first_of_run = places_[first].next;
  }

  void add_twin(Node node, Node twin) {
    const Place place = place_of_[twin];
    if (places_[place].run == nil) start_run(node, place);
    places_[node].run = places_[place].run;
    places_[node].next = std::exchange(places_[place].next, node);
    // The twin's pendants now have two ones.
    const Place last = last_child_of(twin);
    if (last != nil && places_[last].run != nil) holds_pendants_[places_[last].run] = false;
  }

  /// From the smallest to the largest. It leaves the forest empty.
  std::vector<Node> take_order() {
    place_of_ = std::vector<Place>();
    std::vector<Place> walk;
    walk.reserve(places_.size());
    for (const Place root : roots_) {
      walk.push_back(root);
      for (std::size_t at = walk.size() - 1; at < walk.size(); ++at) {
        for (Place child = places_[walk[at]].first_child; child != nil;
             child = places_[child].next) {
          if (child != root) walk.push_back(child);
        }
      }
    }
    for (Place& place : walk) place = places_[place].node;
    places_ = std::vector<Entry>();
    std::reverse(walk.begin(), walk.end());
    return walk;
  }

 private:
  /// A node brings a place with its own number, and may then swap places with an equal node.
  using Place = std::uint32_t;
  /// Equal nodes stand together. Their run has the number of the node that began it.
  using Run = std::uint32_t;
  static constexpr std::uint32_t nil = none<std::uint32_t>;

  struct Entry {
    Node node = nil;
    Place first_child = nil;
    /// The last child, but for twins that were put after it.
    Place late_child = nil;
    Place next = nil;
    Run run = nil;
    /// Of the run with this number.
    Place first_of_run = nil;
  };

  Place last_child_of(Node parent) {
    Place& late = places_[place_of_[parent]].late_child;
    while (late != nil && places_[late].next != nil) late = places_[late].next;
    return late;
  }

  void start_run(Run run, Place first) {
    places_[first].run = run;
    places_[run].first_of_run = first;
  }

  std::vector<Entry> places_;
  std::vector<Place> place_of_;
  /// For each run, whether its nodes have a single 1.
  std::vector<bool> holds_pendants_;
  std::vector<Place> roots_;
};

}  // namespace

Part doubly_lexical_order_around(const Hypergraph& graph, const PruningTrace& removals,
                                 const Part& stuck_order) {
  using namespace pruning_event;
  using Node = LexicalForest::Node;
  const auto first_edge = static_cast<Node>(graph.vertex_count());
  const Overloaded node_of{[](VertexId vertex) { return raw(vertex); },
                           [&](EdgeId edge) { return first_edge + raw(edge); }};
  LexicalForest forest(graph.vertex_count() + graph.edge_count());
  {
    const auto& [rows, columns] = stuck_order;
    const Hypergraph matrix = induced(graph, stuck_order);
    for (std::size_t row = rows.size(); row-- > 0;) {
      const EdgeId column = matrix.holders(id_at<VertexId>(row)).back();
      forest.add_child(raw(rows[row]), node_of(columns[raw(column)]));
      if (raw(matrix.members(column).back()) == row) forest.add_root(raw(rows[row]));
    }
    for (std::size_t column = columns.size(); column-- > 0;) {
      const VertexId row = matrix.members(id_at<EdgeId>(column)).back();
      forest.add_child(node_of(columns[column]), raw(rows[raw(row)]));
    }
  }

  const auto add_pendant = [&](Node node, Node neighbour) {
    forest.leave_run(neighbour);
    forest.add_pendant(node, neighbour);
  };
  Overloaded put_back{
      [&](TwinVertex step) { forest.add_twin(node_of(step.vertex), node_of(step.twin)); },
      [&](TwinEdge step) { forest.add_twin(node_of(step.edge), node_of(step.twin)); },
      [&](PendantVertex step) { add_pendant(node_of(step.vertex), node_of(step.holder)); },
      [&](PendantEdge step) { add_pendant(node_of(step.edge), node_of(step.member)); },
      [&](LastPair step) {
        forest.add_root(node_of(step.vertex));
        forest.add_pendant(node_of(step.vertex), node_of(step.edge));
        forest.add_pendant(node_of(step.edge), node_of(step.vertex));
      }};
  for (auto step = removals.rbegin(); step != removals.rend(); ++step)
    visit_inline(put_back, *step);

  const std::vector<Node> nodes = forest.take_order();
  Part order;
  order.vertices.reserve(graph.vertex_count());
  order.edges.reserve(graph.edge_count());
  for (const Node node : nodes) {
    if (node < first_edge) {
      order.vertices.push_back(VertexId{node});
    } else {
      order.edges.push_back(EdgeId{node - first_edge});
    }
  }
  return order;
}

}  // namespace joinlab
