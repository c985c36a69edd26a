#include <catch_amalgamated.hpp>

#include "support/corpus.hpp"
#include "support/samples.hpp"
#include "ui/bench.hpp"

namespace joinlab::test {
namespace {

using namespace ui;

void require_true_regions(Workbench& bench) {
  const auto scene = bench.picture("hypergraph", room);
  const Hypergraph& graph = bench.model().graph();
  REQUIRE(scene->regions.size() == graph.edge_count());
  for (const Region& region : scene->regions) {
    for (const VertexId vertex : graph.vertices()) {
      CAPTURE(region.thing.id, raw(vertex));
      REQUIRE(region.outline->contains(bench.editor().document().vertices[vertex].place) ==
              graph.holds(region.thing.edge(), vertex));
    }
  }
}

}  // namespace

TEST_CASE("A region holds exactly its own vertices, wherever they are dragged") {
  Random random(3);
  Workbench bench;
  for (int round = 0; round < 25; ++round) {
    const std::string text = text_of(random_sample(random, 6));
    INFO(text);
    open(bench, text);
    require_true_regions(bench);
    const auto& vertices = bench.editor().document().vertices;
    const auto any_vertex = [&] {
      return VertexId{random.below(static_cast<std::uint32_t>(vertices.size()))};
    };
    for (int drag = 0; drag < 6 && !vertices.empty(); ++drag) {
      // Onto another vertex, or between two: the places where an outline has least room.
      const VertexId moved = any_vertex();
      const Vec2 first = vertices[any_vertex()].place;
      const Vec2 target = mix(first, vertices[any_vertex()].place, random.one_in(2) ? 0 : 0.5F);
      bench.change([&](Editor& editor) {
        editor.move({moved}, target - vertices[moved].place);
        editor.end_move();
      });
      require_true_regions(bench);
    }
  }
}

TEST_CASE("Equal and nested hyperedges have outlines of their own") {
  Workbench bench;
  open(bench, "a b\na b\na b c");
  const auto& regions = bench.picture("hypergraph", room)->regions;
  for (std::size_t at = 1; at < regions.size(); ++at) {
    for (const Vec2 point : regions[at - 1].outline->polygons.front()) {
      for (const Vec2 shift : {Vec2{3, 0}, {-3, 0}, {0, 3}, {0, -3}}) {
        REQUIRE(regions[at].outline->contains(point + shift));
      }
    }
  }
}

TEST_CASE("Regions hold exactly their own vertices on every example") {
  Workbench bench;
  for (const Example& example : examples()) {
    INFO(example.id);
    bench.open(example);
    require_true_regions(bench);
  }
}

TEST_CASE("Regions hold exactly their own vertices on real files") {
  Workbench bench;
  for (const CorpusFile& file : corpus_files({"hyperbench/", "pace-td/", "edgelist/"})) {
    if (std::stoi(file.answers.at("hyperedges")) > 30) continue;
    INFO(file.name);
    open(bench, file.bytes);
    require_true_regions(bench);
  }
}

}  // namespace joinlab::test
