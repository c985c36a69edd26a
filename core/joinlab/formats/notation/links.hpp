// Edges that are written out: `a-b, b-c`, `a -> b -> c`, `x*y*z`, or run together as `12, 23`.
#pragma once

#include <vector>

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

/// Names with links between them, or one name alone.
struct Chain {
  std::string_view source;
  std::vector<std::string> names;
  /// Whether a line ends between the chain before and this one.
  bool follows_line_end = false;
  bool is_directed = false;
  /// Its names make one hyperedge, and no path.
  bool is_product = false;
  /// Whether it could as well be a single name, as `order-id` and `12` are.
  bool is_like_name = true;
};

/// They may stand in braces after a label, or under Mermaid's first line. Requires decoded text.
/// Throws ReadError.
std::vector<Chain> chains_in(std::string_view text);

}  // namespace joinlab
