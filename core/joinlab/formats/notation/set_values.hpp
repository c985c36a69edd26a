// Typed sets between their tokens and their hypergraph.
#pragma once

#include "joinlab/formats/notation/tokens.hpp"

namespace joinlab {

/// A set of names, or a family of further ones.
struct SetValue {
  Notation::Token start = nullptr;
  std::string label;
  bool is_family = false;
  /// Whether it has brackets, or is only words after its label.
  bool is_bracketed = true;
  std::vector<std::string> members;
  std::vector<SetValue> parts;
};

/// As `V` and `nodes` do.
bool labels_vertices(std::string_view label);

/// A record such as `name: R, vertices: [a, b]` is one named set.
void join_records(std::vector<SetValue>& values);

/// `H = (V, E)` and `E = {e1, e2}` only gather what other lines define.
void drop_references(std::vector<SetValue>& values);

}  // namespace joinlab
