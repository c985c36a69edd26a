#include <catch_amalgamated.hpp>

#include "joinlab/hypergraph/random.hpp"
#include "scene/crowding.hpp"
#include "scene/layered_layout.hpp"
#include "scene/tree_layout.hpp"

namespace joinlab::test {
namespace {

using namespace ui;

/// A forest with arcs in random directions. The second end of each edge is the later node.
BoxGraph random_forest(Random& random, std::uint32_t count) {
  BoxGraph graph;
  for (std::uint32_t node = 0; node < count; ++node) {
    graph.sizes.push_back({30.0F + static_cast<float>(random.below(120)), 30});
    if (node > 0 && !random.one_in(12))
      graph.edges.emplace_back(node - 1 - random.below(std::min(node, 4U)), node);
  }
  return graph;
}

std::size_t count_overlaps(const std::vector<Vec2>& centres, const std::vector<Vec2>& sizes) {
  std::size_t count = 0;
  for (std::size_t a = 0; a < centres.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      count +=
          Rect::around(centres[a], sizes[a]).overlaps(Rect::around(centres[b], sizes[b])) ? 1 : 0;
    }
  }
  return count;
}

}  // namespace

TEST_CASE("No layout lets two boxes overlap") {
  Random random(5);
  for (std::uint32_t count = 1; count < 90; count += 4) {
    CAPTURE(count);
    BoxGraph graph = random_forest(random, count);
    CHECK(count_overlaps(lay_out_graph(graph, {400, 400}), graph.sizes) == 0);

    std::vector<TreeNode> nodes;
    nodes.reserve(count);
    for (const Vec2 size : graph.sizes) nodes.push_back({.size = size});
    for (const auto& [parent, child] : graph.edges) nodes[child].parent = parent;
    std::vector<Vec2> centres;
    std::vector<SizedShape> shapes = tree_shapes({nodes}, false);
    for (const SizedShape& folded : tree_shapes({nodes}, true)) shapes.push_back(folded);
    const TreeShape shape = best_tree_shape(shapes, {400, 400}).shape;
    for (const TreePlace& place : lay_out_tree(nodes, shape).places) {
      centres.push_back(place.centre);
    }
    CHECK(count_overlaps(centres, graph.sizes) == 0);

    for (auto& [from, to] : graph.edges) {
      if (random.one_in(2)) std::swap(from, to);
    }
    centres = lay_out_layers(graph);
    CHECK(count_overlaps(centres, graph.sizes) == 0);
    for (const auto& [from, to] : graph.edges) REQUIRE(centres[from].y < centres[to].y);
  }
}

TEST_CASE("Boxes of a large graph do not overlap, even round a hub") {
  Random random(6);
  for (const std::uint32_t reach : {1U, 12U, 800U}) {
    BoxGraph graph;
    for (std::uint32_t node = 0; node < 800; ++node) {
      graph.sizes.push_back(
          {30.0F + static_cast<float>(random.below(120)), random.one_in(2) ? 30.0F : 44.0F});
      if (node > 0) graph.edges.emplace_back(random.below(std::min(node, reach)), node);
    }
    REQUIRE(graph.is_large());
    CHECK(count_overlaps(lay_out_graph(graph, {400, 400}), graph.sizes) == 0);
  }
}

TEST_CASE("Links fade only in a crowd, those that pass through first, and never a lit one") {
  const Projection view({}, Rect::around({}, {400, 400}));
  const Link ending{.curve = Curve::straight({0, 0}, {900, 100})};
  const Link passing{.curve = Curve::straight({-900, 0}, {900, 100})};
  const Link away{.curve = Curve::straight({500, 0}, {900, 100})};
  std::vector<Link> links{ending, passing, away, passing};
  links.back().stands_out = true;
  CHECK(link_opacities(links, view) == std::vector<float>{1, 1, 0, 1});
  links.insert(links.end(), 1000, ending);
  links.insert(links.end(), 5000, passing);
  const std::vector<float> crowded = link_opacities(links, view);
  CHECK((crowded[0] > 0 && crowded[0] < 0.5F));
  CHECK(crowded[1] == 0);
  CHECK(crowded[3] == 1);
}

}  // namespace joinlab::test
