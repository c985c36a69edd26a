// What a HIF file holds beside the hypergraph.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

/// Of our own fields, which stand under the key "joinlab" in `metadata` and in `attrs`.
inline constexpr int saved_format_version = 1;

/// A `record` is an entry of another tool's file as JSON text, with its weight, direction and
/// attributes, or else empty.
struct Annotations {
  struct Vertex {
    std::string record;
    std::optional<std::array<float, 2>> place;
  };
  struct Edge {
    std::string record;
    /// "#0072B2", or empty.
    std::string color;
  };
  struct Incidence {
    VertexId vertex;
    std::string record;
    bool operator==(const Incidence&) const = default;
  };

  std::string network_type;
  std::string metadata;
  std::map<VertexId, Vertex> vertices;
  std::map<EdgeId, Edge> edges;
  /// A vertex may have several in one hyperedge, as its head and its tail.
  std::map<EdgeId, std::vector<Incidence>> incidences;
  /// The page's own, such as the lesson and the step.
  std::map<std::string, std::string> settings;
};

}  // namespace joinlab
