#include "reports/requirements.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

template <class Id>
std::string listed(const std::vector<Id>& ids, const Names<Id>& names) {
  std::string text;
  for (std::size_t at = 0; at < ids.size(); ++at) {
    text += before_item(at, ids.size());
    text += names[ids[at]];
  }
  return text;
}

}  // namespace

EdgeId edge_named(const NamedHypergraph& named, const std::string& name) {
  const EdgeId edge = named.edge_names.find(name);
  if (edge == none<EdgeId>)
    throw std::invalid_argument("There is no hyperedge " + in_quotes(name) + ".");
  return edge;
}

std::string reason_text(const NamedHypergraph& named, const Obstruction& obstruction) {
  const Reason reason = reason_for(obstruction.kind);
  std::string first = listed(obstruction.part.edges, named.edge_names);
  std::string second = listed(obstruction.part.vertices, named.vertex_names);
  if (reason.vertices_first) first.swap(second);
  // From the back, so that a name that holds {} stays text.
  std::string text(reason.pattern);
  return text.replace(reason.pattern.rfind("{}"), 2, second)
      .replace(reason.pattern.find("{}"), 2, first);
}

OutsideClass::OutsideClass(const NamedHypergraph& named, Class of)
    : std::runtime_error("The hypergraph is not " + std::string(class_phrase(of)) + ". " +
                         reason_text(named, std::get<Obstruction>(witness_for(named.graph, of)))),
      lacking(of) {}

NotChordal::NotChordal(const NamedHypergraph& named, const std::vector<VertexId>& chordless_cycle)
    : std::runtime_error("The graph is not chordal. The vertices " +
                         listed(chordless_cycle, named.vertex_names) +
                         " form a chordless cycle, in this order.") {
  for (const VertexId vertex : chordless_cycle) cycle.emplace_back(named.vertex_names[vertex]);
}

JoinForest require_forest(const NamedHypergraph& named) {
  auto forest = join_tree(named.graph);
  if (!forest) throw OutsideClass(named, Class::alpha);
  return std::move(*forest);
}

Pruning require_pruning(const NamedHypergraph& named) {
  Pruning pruning = prune(named.graph);
  if (!pruning.complete()) throw OutsideClass(named, Class::gamma);
  return pruning;
}

}  // namespace joinlab
