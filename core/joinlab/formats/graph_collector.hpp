// Gathers the vertices and edges that the reader of a graph finds, as a hypergraph of pairs.
#pragma once

#include <map>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

class GraphCollector {
 public:
  /// With `by_label`, a vertex that has a label goes by it, and not by its id.
  explicit GraphCollector(std::string_view text, bool by_label = false)
      : names_(text.size()),
        by_label_(by_label),
        notes_places_(text.size() <= longest_placed_text) {}

  VertexId vertex(std::string_view name, TextSpan at = {});
  void label(VertexId vertex, std::string_view text);
  void go_by_labels() { by_label_ = true; }
  void add_edge(VertexId from, VertexId to, bool is_directed);
  /// GraphML has these too.
  void add_hyperedge(std::string_view name, const std::vector<VertexId>& members);
  std::size_t edge_count() const { return edges_.size(); }

  /// The edge between a and b is named a-b. Directions, loops and repeats are dropped with a
  /// notice.
  Reading finish(Format format);

 private:
  std::vector<bool> repeats() const;
  void name_by_labels();
  void offer_labels(Reading& reading) const;

  Names<VertexId> names_;
  bool by_label_;
  bool notes_places_;
  std::vector<NamePlace> places_;
  /// Those that differ from the id.
  std::map<VertexId, std::string> labels_;
  /// Without the loops.
  std::vector<std::pair<VertexId, VertexId>> edges_;
  std::vector<std::pair<std::string, std::vector<VertexId>>> hyperedges_;
  std::size_t loops_ = 0;
  bool has_directions_ = false;
};

}  // namespace joinlab
