#include "joinlab/widths/kernel.hpp"

namespace joinlab {

Kernel::Kernel(const Hypergraph& whole, GyoResult reduction)
    : whole_(whole), reduction_(std::move(reduction)) {
  const Part& stuck = reduction_.stuck;
  const Hypergraph core = induced(whole, stuck);
  const Lists<VertexId, VertexId> classes = twin_classes(core, whole_part(core).vertices);
  part_ = without_twins(core, classes);
  part_.former = lift(part_.former, stuck);
  for (const VertexId twins : classes.ids()) {
    for (const VertexId vertex : classes[twins]) twins_.push(stuck.vertices[raw(vertex)]);
    twins_.close();
  }
}

Hypertree Kernel::extended(Hypertree tree) const {
  std::vector<Hypertree::Node>& nodes = tree.nodes;
  for (Hypertree::Node& node : nodes) {
    for (const VertexId twins : std::exchange(node.bag, {}))
      node.bag.insert(node.bag.end(), twins_[twins].begin(), twins_[twins].end());
    for (auto& [edge, weight] : node.cover) edge = part_.former.edges[raw(edge)];
  }
  const IdMap<VertexId, std::size_t> tops = top_nodes(tree, whole_.vertex_count());
  const JoinForest& ears = reduction_.forest;
  IdMap<EdgeId, std::size_t> node_of(whole_.edge_count());
  for (const EdgeId edge : ears.order) {
    const auto members = whole_.members(edge);
    const Weights<EdgeId> itself{{edge, 1}};
    // The lowest of the tops of a hyperedge's vertices is the highest bag that has them all.
    std::size_t parent = ears.is_root(edge) ? 0 : node_of[ears.parent[edge]];
    for (const VertexId vertex : members) {
      if (ears.is_root(edge) && tops[vertex] != Hypertree::no_parent)
        parent = std::max(parent, tops[vertex]);
    }
    if (ears.is_root(edge) && !nodes.empty() &&
        std::binary_search(nodes[parent].cover.begin(), nodes[parent].cover.end(), itself[0])) {
      // A hyperedge of the cover may not have vertices that appear only further down.
      std::copy_if(members.begin(), members.end(), std::back_inserter(nodes[parent].bag),
                   [&](VertexId vertex) { return tops[vertex] == Hypertree::no_parent; });
      node_of[edge] = parent;
      continue;
    }
    node_of[edge] = nodes.size();
    nodes.push_back(
        {nodes.empty() ? Hypertree::no_parent : parent, {members.begin(), members.end()}, itself});
  }
  for (Hypertree::Node& node : nodes) std::sort(node.bag.begin(), node.bag.end());
  return tree;
}

}  // namespace joinlab
