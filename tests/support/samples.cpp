#include "support/samples.hpp"

#include <catch_amalgamated.hpp>
#include <numeric>

namespace joinlab::test {
namespace {

using Family = std::vector<std::vector<std::uint32_t>>;

void for_small(Family& family, std::uint32_t smallest_mask, const Check& check) {
  check(Hypergraph::of(family));
  if (family.size() == 4) return;
  for (std::uint32_t mask = smallest_mask; mask < 16; ++mask) {
    family.emplace_back();
    for (std::uint32_t vertex = 0; vertex < 4; ++vertex) {
      if ((mask >> vertex & 1U) != 0) family.back().push_back(vertex);
    }
    for_small(family, mask, check);
    family.pop_back();
  }
}

/// Each hyperedge takes part of an earlier one and some new vertices.
Family grown_by_ears(Random& random, std::uint32_t edges) {
  Family family{{0, 1, 2}};
  std::uint32_t vertices = 3;
  const std::uint32_t keep = 2 + random.below(3);
  while (family.size() < edges) {
    std::vector<std::uint32_t> ear;
    for (const std::uint32_t vertex : random.pick(family)) {
      if (!random.one_in(keep)) ear.push_back(vertex);
    }
    for (auto more = random.below(3); more > 0 && vertices < 32; --more) ear.push_back(vertices++);
    family.push_back(ear);
  }
  return family;
}

Family grown_by_pendants_and_twins(Random& random, std::uint32_t edges) {
  Family family{{0}};
  std::uint32_t vertices = 1;
  while (family.size() < edges) {
    const std::uint32_t choice = random.below(vertices < 32 ? 5 : 2);
    if (choice == 0) {
      family.push_back(random.pick(family));
    } else if (choice == 1) {
      family.push_back({random.below(vertices)});
    } else if (choice == 2) {
      const std::uint32_t twin = random.below(vertices);
      for (auto& edge : family) {
        if (std::count(edge.begin(), edge.end(), twin) > 0) edge.push_back(vertices);
      }
      ++vertices;
    } else {
      family[random.below(family.size())].push_back(vertices++);
    }
  }
  return family;
}

Family runs_on_a_path(Random& random, std::uint32_t edges) {
  Family family(edges);
  for (auto vertex = 2 + random.below(std::min(2 * edges, 29U)); vertex-- > 0;) {
    const std::uint32_t first = random.below(edges);
    const std::uint32_t end = std::min(edges, first + 1 + random.below(1 + random.below(edges)));
    for (std::uint32_t at = first; at < end; ++at) family[at].push_back(vertex);
  }
  return family;
}

Family arbitrary(Random& random, std::uint32_t edges) {
  Family family(edges);
  const std::uint32_t vertices = 3 + random.below(9);
  const std::uint32_t extra = 1 + random.below(4);
  for (auto& edge : family) {
    for (auto size = 2 + random.below(extra); size > 0; --size)
      edge.push_back(random.below(vertices));
  }
  return family;
}

}  // namespace

Hypergraph letters(std::string_view words) {
  Family family(words.empty() ? 0 : 1);
  for (const char letter : words) {
    if (letter == ' ') family.emplace_back();
    if (letter >= 'a') family.back().push_back(static_cast<std::uint32_t>(letter - 'a'));
  }
  return Hypergraph::of(family);
}

std::string describe(const Hypergraph& graph) {
  std::string text;
  for (const EdgeId edge : graph.edges()) {
    text += "{";
    for (const VertexId vertex : graph.members(edge)) text += " " + std::to_string(raw(vertex));
    text += " } ";
  }
  return text;
}

std::string spelled(const NamedHypergraph& named) {
  std::string text;
  for (const EdgeId edge : named.graph.edges()) {
    text += std::string(named.edge_names[edge]) + "[";
    for (const VertexId vertex : named.graph.members(edge)) {
      text += (text.ends_with('[') ? "" : "|") + std::string(named.vertex_names[vertex]);
    }
    text += "]";
  }
  return text;
}

Hypergraph shuffled(const Hypergraph& graph, Random& random) {
  std::vector<std::uint32_t> renamed(graph.vertex_count());
  std::iota(renamed.begin(), renamed.end(), 0);
  random.shuffle(renamed);
  Family family;
  for (const EdgeId edge : graph.edges()) {
    family.emplace_back();
    for (const VertexId vertex : graph.members(edge)) family.back().push_back(renamed[raw(vertex)]);
  }
  random.shuffle(family);
  return Hypergraph::of(family);
}

Hypergraph random_sample(Random& random, std::uint32_t most_edges) {
  const std::array makers{grown_by_ears, grown_by_pendants_and_twins, runs_on_a_path, arbitrary};
  Family family = random.pick(makers)(random, 2 + random.below(most_edges - 1));
  if (random.one_in(4)) family[random.below(family.size())].push_back(random.below(8));
  return shuffled(Hypergraph::of(family), random);
}

Hypergraph random_tangle(Random& random, std::uint32_t vertices, std::uint32_t edges,
                         std::uint32_t largest) {
  std::vector<std::vector<std::uint32_t>> all(edges);
  for (std::vector<std::uint32_t>& edge : all) {
    edge.resize(2 + random.below(largest - 1));
    for (std::uint32_t& vertex : edge) vertex = random.below(vertices);
  }
  return Hypergraph::of(all);
}

void for_samples(std::uint32_t most_edges, const Check& check) {
  Random random(most_edges);
  const Check described = [&](const Hypergraph& graph) {
    INFO(describe(graph));
    check(graph);
  };
  Family family;
  for_small(family, 0, [&](const Hypergraph& graph) {
    described(graph);
    described(shuffled(graph, random));
  });
  for (int round = 0; round < 1000; ++round) described(random_sample(random, most_edges));
}

}  // namespace joinlab::test
