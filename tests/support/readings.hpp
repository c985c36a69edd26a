// What a text reads as, in a form that a table of cases can hold.
#pragma once

#include <set>

#include "joinlab/formats/read.hpp"

namespace joinlab::test {

using NameSets = std::vector<std::set<std::string>>;

inline NameSets sets_of(const NamedHypergraph& named) {
  NameSets sets;
  for (const EdgeId edge : named.graph.edges()) {
    sets.emplace_back();
    for (const VertexId vertex : named.graph.members(edge))
      sets.back().emplace(named.vertex_names[vertex]);
  }
  return sets;
}

/// Such as "a b|b c".
inline std::string sets_spelled(const NamedHypergraph& named) {
  std::string text;
  for (const auto& set : sets_of(named)) {
    text += text.empty() ? "" : "|";
    for (const std::string& name : set) text += (name == *set.begin() ? "" : " ") + name;
  }
  return text;
}

inline std::string sets_in(const std::string& text) {
  return sets_spelled(read_hypergraph(text).hypergraph);
}

/// The notices, or the refusal.
inline std::string said_of(const std::string& text) {
  try {
    std::string all;
    for (const std::string& notice : read_hypergraph(text).notices) all += notice + " ";
    return all;
  } catch (const ReadError& error) {
    return error.what();
  }
}

}  // namespace joinlab::test
