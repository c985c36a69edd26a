// The numbers that stand for names in the formats of PACE and hMETIS.
#pragma once

#include <charconv>

#include "joinlab/hypergraph/names.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// Names that are all whole numbers up to `largest` stay; otherwise those of `ids` count up from 1.
template <class Id>
struct Numbering {
  IdMap<Id, std::uint32_t> number;
  std::uint32_t count = 0;
  bool keeps_names = true;

  template <class Ids>
  Numbering(const Names<Id>& names, const Ids& ids, std::size_t largest) : number(names.size()) {
    for (const Id id : ids) {
      std::from_chars(names[id].data(), names[id].data() + names[id].size(), number[id]);
      keeps_names = keeps_names && number[id] > 0 && number[id] <= largest &&
                    std::to_string(number[id]) == names[id];
    }
    for (const Id id : ids) {
      if (!keeps_names) number[id] = count + 1;
      count = std::max(count, number[id]);
    }
  }
};

/// PACE's validators refuse a number up to n that stands in no bag or hyperedge.
inline Numbering<VertexId> pace_vertex_numbers(const NamedHypergraph& named) {
  const std::vector<VertexId> used = analysed_part(named.graph).vertices;
  return {named.vertex_names, used, used.size()};
}

inline Numbering<EdgeId> pace_edge_numbers(const NamedHypergraph& named) {
  return {named.edge_names, named.graph.edges(), named.graph.edge_count()};
}

}  // namespace joinlab
