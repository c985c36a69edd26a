// A decomposition of a given hypergraph as text: PACE's .htd, its .td, or just the bags.
#pragma once

#include <functional>

#include "joinlab/hypergraph/names.hpp"
#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

/// Writes a line at a time, with the numbers that the format `pace` gives the hypergraph. Returns
/// whether those are the names. Requires whole weights.
bool write_htd(const NamedHypergraph& named, const Hypertree& tree,
               const std::function<void(std::string_view)>& write);

struct GivenHypertree {
  /// Nothing says that it meets any condition.
  Hypertree tree;
  /// By node.
  std::vector<std::string> bag_names;
  /// Only the files of PACE have a tree, and only an .htd file has covers.
  bool has_tree = false;
  bool has_covers = false;
};

/// Whether the bytes are a .td or an .htd file.
bool is_decomposition_file(std::string_view bytes);

/// The text may also have the bags as hyperedges in any format, with the names of the vertices.
/// They then hang on a join tree, or else on a tree in which neighbours share as much as they can.
/// Throws ReadError, or std::invalid_argument for an unknown vertex and for edges that are no tree.
GivenHypertree read_hypertree(const NamedHypergraph& named, std::string_view bytes);

}  // namespace joinlab
