#include "joinlab/graphs/ears.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/cyclic_core.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/bags.hpp"
#include "support/graphs.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("The core's atoms and bags, with the ears put back, are those of the whole") {
  const auto sets_of = [](const Decomposition& found) {
    const std::vector<Mask> masks = masks_of(found.parts);
    return std::multiset<Mask>(masks.begin(), masks.end());
  };
  for_samples(8, [&](const Hypergraph& graph) {
    if (graph.vertex_count() > 31) return;
    const SmallGraph section = SmallGraph::of(graph);
    for (const Part& core : {ears_and_core(graph).stuck, lone_vertices_aside(graph).stuck}) {
      const Adjacency inner = adjacency_of(induced(graph, core));
      const Decomposition all_atoms = with_ears(graph, core, atoms(inner).parts);
      REQUIRE(is_decomposition(section, all_atoms));
      REQUIRE(sets_of(all_atoms) == sets_of(atoms(adjacency_of(graph))));

      const Bags found = bags(inner);
      const Decomposition all_bags = with_ears(graph, core, found.decomposition.parts);
      const WidthBound bound = with_ears(graph, core, found.lower_bound);
      REQUIRE(is_decomposition(section, all_bags));
      REQUIRE((bound.width == all_bags.width() || !found.is_known_optimal()));
      for (const std::uint32_t set : bound.minor.ids()) {
        const Mask own = mask_of(bound.minor[set]);
        std::size_t adjacent = 0;
        for (const std::uint32_t other : bound.minor.ids())
          adjacent +=
              other != set && (section.neighbours_of(own) & mask_of(bound.minor[other])) != 0 ? 1
                                                                                              : 0;
        REQUIRE((section.is_connected(own) && adjacent >= bound.width));
      }
    }
  });
}

}  // namespace joinlab::test
