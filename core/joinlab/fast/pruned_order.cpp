#include "joinlab/fast/pruned_order.hpp"

#include <algorithm>
#include <deque>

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
      : places_(node_count),
        place_of_(node_count),
        is_last_(node_count),
        has_single_one_(node_count) {
    for (const Node node : IdRange<Node>(node_count)) places_[node].node = place_of_[node] = node;
  }

  void add_root(Node node) { roots_.push_back(node); }

  /// Makes it the smallest child.
  void add_child(Node node, Node parent) {
    const Place last = last_child_of(place_of_[parent]);
    if (last != nil) return insert_after(last, node);
    places_[place_of_[parent]].late_child = places_[node].next = node;
    is_last_[node] = true;
  }

  /// Its single 1 is less than what any other child has, and equals that of the other pendants.
  void add_pendant(Node node, Node neighbour) {
    const Place last = last_child_of(place_of_[neighbour]);
    if (last != nil && has_single_one_[last]) {
      add_equal(node, last);
    } else {
      add_child(node, neighbour);
      has_single_one_[node] = true;
    }
  }

  /// A node that is about to gain a 1 must first become the largest of those that equal it.
  void leave_run(Node node) {
    if (const Run run = places_[place_of_[node]].run; run != nil) {
      const Place first = first_of_run_[run];
      const Node displaced = places_[first].node;
      std::swap(places_[first].node, places_[place_of_[node]].node);
      std::swap(place_of_[node], place_of_[displaced]);
      places_[first].run = nil;
      first_of_run_[run] = places_[first].next;
    }
    has_single_one_[place_of_[node]] = false;
  }

  void add_twin(Node node, Node twin) {
    add_equal(node, place_of_[twin]);
    // The twin's pendants now have two ones.
    if (const Place last = last_child_of(place_of_[twin]); last != nil)
      has_single_one_[last] = false;
  }

  /// From the smallest to the largest. It leaves the forest empty.
  std::vector<Node> take_order() {
    place_of_ = std::vector<Place>();
    std::vector<Place> walk;
    walk.reserve(places_.size());
    for (const Place root : roots_) {
      walk.push_back(root);
      for (std::size_t at = walk.size() - 1; at < walk.size(); ++at) {
        const Place last = last_child_of(walk[at]);
        if (last == nil) continue;
        Place child = last;
        do {
          child = places_[child].next;
          if (child != root) walk.push_back(child);
        } while (child != last);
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
  /// Equal nodes stand together, in a run. A node that never had an equal is in none.
  using Run = std::uint32_t;
  static constexpr std::uint32_t nil = none<std::uint32_t>;

  struct Entry {
    Node node = nil;
    /// The last child, but for those that were put after it.
    Place late_child = nil;
    /// Siblings form a ring, so the first comes after the last.
    Place next = nil;
    Run run = nil;
  };

  Place last_child_of(Place parent) {
    Place& late = places_[parent].late_child;
    while (late != nil && !is_last_[late]) late = places_[late].next;
    return late;
  }

  void insert_after(Place sibling, Node node) {
    places_[node].next = std::exchange(places_[sibling].next, node);
    is_last_[node] = is_last_[sibling];
    is_last_[sibling] = false;
  }

  void add_equal(Node node, Place equal) {
    if (places_[equal].run == nil) {
      places_[equal].run = static_cast<Run>(first_of_run_.size());
      first_of_run_.push_back(equal);
    }
    places_[node].run = places_[equal].run;
    has_single_one_[node] = has_single_one_[equal];
    insert_after(equal, node);
  }

  std::vector<Entry> places_;
  std::vector<Place> place_of_;
  std::deque<Place> first_of_run_;
  /// Of each place: whether it ends its ring, and if so, whether its node is a pendant.
  std::vector<bool> is_last_;
  std::vector<bool> has_single_one_;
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

  return part_of_nodes(graph, forest.take_order());
}

}  // namespace joinlab
