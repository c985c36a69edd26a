// Puts test hypergraphs on a workbench.
#pragma once

#include "editor/workbench.hpp"
#include "support/naive.hpp"

namespace joinlab::test {

inline constexpr ui::Vec2 room{440, 400};

/// Hyperedge i is named Ei, and vertex j is named vj.
inline std::string text_of(const Hypergraph& graph) {
  std::string text;
  for (const EdgeId edge : graph.edges()) {
    text += "E" + std::to_string(raw(edge)) + ":";
    for (const VertexId vertex : graph.members(edge)) text += " v" + std::to_string(raw(vertex));
    text += "\n";
  }
  return text;
}

inline Pairs pairs_of(const ui::Workbench& bench, std::size_t index) {
  const Names<EdgeId>& names = bench.model().named().edge_names;
  Pairs pairs;
  for (const auto& [from, to] : bench.run().built(index).edges) {
    pairs.emplace_back(names.find(from), names.find(to));
  }
  return pairs;
}

inline void open(ui::Workbench& bench, std::string_view text) {
  bench.change([&](ui::Editor& editor) { editor.open(text); });
}

}  // namespace joinlab::test
