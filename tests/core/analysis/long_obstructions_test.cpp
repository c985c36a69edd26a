#include <catch_amalgamated.hpp>

#include "joinlab/analysis/classes.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/interval/tucker.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"
#include "support/witnesses.hpp"

namespace joinlab::test {
namespace {

using Family = std::vector<std::vector<std::uint32_t>>;

bool is_minimal_without_join_path(const Hypergraph& graph, const Part& part) {
  const auto each_is_needed = [&](auto list) {
    for (std::size_t at = 0; at < (part.*list).size(); ++at) {
      Part less = part;
      (less.*list).erase((less.*list).begin() + static_cast<std::ptrdiff_t>(at));
      if (!is_interval(induced(graph, less))) return false;
    }
    return true;
  };
  return !is_interval(induced(graph, part)) && each_is_needed(&Part::vertices) &&
         each_is_needed(&Part::edges);
}

/// The vertices 0 and 1 are the hubs. With one hub, no hyperedge holds 1.
Family tucker_family(std::uint32_t length, bool has_two_hubs) {
  Family family =
      has_two_hubs ? Family{{0, 1}, {0, 2}, {1, length + 2}} : Family{{0}, {2}, {length + 2}};
  for (std::uint32_t vertex = 2; vertex < length + 2; ++vertex) {
    family.push_back(family.front());
    family.back().insert(family.back().end(), {vertex, vertex + 1});
  }
  return family;
}

/// Adds parts of hyperedges, and vertices that lie in some holders of another.
void add_noise(Family& family, std::uint32_t vertex_count, Random& random) {
  for (auto changes = random.below(12); changes > 0; --changes) {
    if (random.one_in(2)) {
      family.push_back(random.pick(family));
      std::erase_if(family.back(), [&](std::uint32_t /*vertex*/) { return random.one_in(4); });
      continue;
    }
    const std::uint32_t model = random.below(vertex_count);
    const std::uint32_t most = random.one_in(2) ? none<std::uint32_t> : random.below(family.size());
    for (std::uint32_t at = 0; at < family.size() && at < most; ++at) {
      if (std::count(family[at].begin(), family[at].end(), model) > 0)
        family[at].push_back(vertex_count);
    }
    ++vertex_count;
  }
}

}  // namespace

TEST_CASE("A Γ leads to a β-cycle") {
  for_samples(16, [](const Hypergraph& graph) {
    const auto nodes = cycle_from_gamma_pattern(graph);
    REQUIRE(nodes.has_value() != is_beta_acyclic(graph));
    if (!nodes) return;
    const Hypergraph ring = induced(graph, *nodes);
    const Part cycle = beta_cycle(ring).value();
    REQUIRE((cycle.size() == nodes->size() && is_cycle(ring, cycle, false)));
  });
}

TEST_CASE("The rim of a wheel is its β-cycle and its γ-cycle") {
  constexpr std::uint32_t length = 700;
  Family family;
  for (std::uint32_t at = 0; at < length; ++at) family.push_back({at, (at + 1) % length, length});
  const Hypergraph wheel = Hypergraph::of(family);
  CHECK(is_cycle(wheel, beta_cycle(wheel).value(), false));
  const Part ring = gamma_cycle(wheel).value();
  CHECK(is_cycle(wheel, ring, ring.edges.size() == 3));
}

TEST_CASE("The search by roles finds a minimal part with no join path") {
  Random random(7);
  int long_ones = 0;
  for (int round = 0; round < 300; ++round) {
    const std::uint32_t length = 1 + random.below(12);
    Family family = tucker_family(length, round % 2 == 0);
    add_noise(family, length + 3, random);
    const Hypergraph graph = shuffled(Hypergraph::of(family), random);
    if (!is_beta_acyclic(graph)) continue;
    INFO(describe(graph));
    const Part part = tucker_part(graph, 1);
    REQUIRE(is_minimal_without_join_path(graph, part));
    long_ones += part.edges.size() > 6 ? 1 : 0;
  }
  CHECK(long_ones > 50);
}

TEST_CASE("An uncovered clique is found among many hyperedges that are covered") {
  Random random(2);
  // Three corners with many leaves each, and a triangle between them.
  Family family;
  for (std::uint32_t leaf = 3; leaf < 4500; ++leaf) family.push_back({leaf % 3, leaf});
  for (int round = 0; round < 2; ++round) {
    Family with_triangle = family;
    if (round == 1) random.shuffle(with_triangle);
    with_triangle.insert(with_triangle.end(), {{0, 1}, {1, 2}, {0, 2}});
    const AlphaObstruction found = alpha_obstruction(Hypergraph::of(with_triangle)).value();
    CHECK(found.kind == AlphaObstruction::Kind::uncovered_clique);
    CHECK(std::set(found.part.vertices.begin(), found.part.vertices.end()) ==
          std::set{VertexId{0}, VertexId{1}, VertexId{2}});
    CHECK(std::set(found.part.edges.begin(), found.part.edges.end()) ==
          std::set{EdgeId{4497}, EdgeId{4498}, EdgeId{4499}});
  }
}

}  // namespace joinlab::test
