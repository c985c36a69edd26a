// Writes a graph on the hyperedges as its edges come, so that it need not fit into memory.
#pragma once

#include <functional>

#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

enum class GraphFormat { tsv, json, dot, graphml };

/// The key under which GraphML gets the names.
inline constexpr std::string_view own_name_key = "joinlab-name";

/// In `tsv`, a control character in a name is written as \x09, so it cannot add a column or steer a
/// terminal. `dot` and `graphml` list all non-empty hyperedges as nodes.
class GraphWriter {
 public:
  /// It writes nothing before the first `add` or `finish`.
  GraphWriter(const NamedHypergraph& named, GraphFormat format, bool directed,
              std::function<void(std::string_view)> write);

  void add(std::span<const EdgePair> pairs);
  void finish();

 private:
  void start();
  void append_name(EdgeId edge);
  void write_node(EdgeId edge);

  const NamedHypergraph& named_;
  GraphFormat format_;
  bool directed_;
  std::function<void(std::string_view)> write_;
  std::string text_;
  /// Whether all names can serve as ids of GraphML. If not, the ids are n0, n1, ….
  bool has_token_names_ = true;
  bool started_ = false;
  bool has_edges_ = false;
};

/// Appends the name with its control characters as escapes.
void append_printable(std::string& text, std::string_view name);

}  // namespace joinlab
