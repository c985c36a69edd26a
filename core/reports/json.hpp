// Results as JSON, with names in the place of ids.
#pragma once

#include <nlohmann/json.hpp>

#include "joinlab/analysis/classes.hpp"
#include "joinlab/gamma/bachman.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

using Json = nlohmann::ordered_json;

/// How a step is written: its event, and the keys of what it removes and of the partner.
struct StepFields {
  std::string_view kind;
  std::array<std::string_view, 2> keys;
};
const StepFields& fields_of(const PruningStep& step);

/// An id that is `none` becomes null.
struct Namer {
  const NamedHypergraph& named;

  Json operator()(VertexId id) const {
    return id == none<VertexId> ? Json() : Json(named.vertex_names[id]);
  }
  Json operator()(EdgeId id) const {
    return id == none<EdgeId> ? Json() : Json(named.edge_names[id]);
  }
  /// Nodes count from 1, as in the page.
  Json operator()(BachmanNode id) const {
    return id == none<BachmanNode> ? Json() : Json(raw(id) + 1);
  }
  Json operator()(std::uint32_t number) const { return number; }
  Json operator()(bool flag) const { return flag; }
  template <class Id>
  Json operator()(const std::pair<Id, Id>& pair) const {
    return Json::array({(*this)(pair.first), (*this)(pair.second)});
  }
  /// {"event": "twin_vertex", "vertex": …, "twin": …}
  Json operator()(const PruningStep& step) const;

  template <class Range>
  Json all(const Range& items) const {
    Json array = Json::array();
    for (const auto& item : items) array.push_back((*this)(item));
    return array;
  }

  /// An event's fields, under the given keys.
  template <class... Fields>
  Json event(std::string_view kind, const std::array<std::string_view, sizeof...(Fields)>& keys,
             const Fields&... fields) const {
    Json object{{"event", kind}};
    std::size_t at = 0;
    ((object[keys[at++]] = (*this)(fields)), ...);
    return object;
  }
};

/// {"nodes": [{"id", "vertices", "hyperedges"}, …], "arcs": …}, a node at a time. Unless `full`, a
/// vertex stands only in the smallest node that holds it.
void write_bachman_json(const NamedHypergraph& named, const BachmanDiagram& diagram, bool full,
                        const std::function<void(std::string_view)>& write);

/// For each node, the vertices or hyperedges that it is the node of.
template <class Id>
Lists<BachmanNode, Id> at_nodes(const IdMap<Id, BachmanNode>& node_of, std::size_t node_count) {
  return Lists<BachmanNode, Id>::grouped(node_count, [&](auto emit) {
    for (const Id id : node_of.ids()) {
      if (node_of[id] != none<BachmanNode>) emit(node_of[id], id);
    }
  });
}

}  // namespace joinlab
