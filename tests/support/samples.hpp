// The hypergraphs that the property tests run on.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "joinlab/hypergraph/names.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab::test {

/// From words such as "abc ad -": a letter is a vertex, and "-" an empty hyperedge.
Hypergraph letters(std::string_view words);
std::string describe(const Hypergraph& graph);

/// "R1[a|b]R2[]".
std::string spelled(const NamedHypergraph& named);

/// The same hypergraph under other ids.
Hypergraph shuffled(const Hypergraph& graph, Random& random);

/// At most 32 vertices. A mix of acyclic ones of every class, near misses and arbitrary ones.
Hypergraph random_sample(Random& random, std::uint32_t most_edges);

/// Each hyperedge draws from 2 to `largest` vertices, so most of these are cyclic.
Hypergraph random_tangle(Random& random, std::uint32_t vertices, std::uint32_t edges,
                         std::uint32_t largest);

using Check = std::function<void(const Hypergraph&)>;

/// Runs `check` on each family of up to four subsets of four vertices, as listed and shuffled, and
/// on seeded random hypergraphs of up to `most_edges` hyperedges.
void for_samples(std::uint32_t most_edges, const Check& check);

}  // namespace joinlab::test
