// The hypergraphs of the Examples menu.
#pragma once

#include <string_view>
#include <vector>

#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab::ui {

struct Example {
  std::string_view id;
  std::string_view title;
  /// What it shows.
  std::string_view point;
  /// A list, or SQL.
  std::string_view text;
};

const std::vector<Example>& examples();

/// Throws std::invalid_argument for an unknown id.
const Example& example_named(std::string_view id);

/// A strict one lies outside the next smaller classes, so it may have a few hyperedges more than
/// asked for.
NamedHypergraph random_example(Shape shape, std::size_t hyperedges, std::uint64_t seed,
                               bool is_strict = true);

/// The pseudocode uses E for any hyperedge, N for the size and S for a separator.
inline constexpr std::string_view vertex_letters = "abcdefghijklmnopqrstuvwxyz";
inline constexpr std::string_view edge_letters = "ABCDFGHJKLMPQRTUVWYZ";

/// a, b, …, z, a2, b2, …
std::string nth_name(std::string_view letters, std::size_t position);

}  // namespace joinlab::ui
