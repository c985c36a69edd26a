// Puts test hypergraphs into an editor or a session.
#pragma once

#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/opening.hpp"
#include "session/saved_settings.hpp"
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

inline Pairs pairs_of(const ui::Session& session, std::size_t index) {
  const Names<EdgeId>& names = session.playback.model().named().edge_names;
  Pairs pairs;
  for (const auto& [from, to] : session.playback.run().built(index).edges) {
    pairs.emplace_back(names.find(from), names.find(to));
  }
  return pairs;
}

inline ui::Document document_from(std::string_view text) {
  return ui::read_document(text).document;
}

inline void open(ui::Session& session, std::string_view text) {
  open_document(session, document_from(text));
}

}  // namespace joinlab::test
