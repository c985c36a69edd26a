#include "support/graphs.hpp"

#include <catch_amalgamated.hpp>

#include "support/samples.hpp"
#include "ui/bench.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("Any order that a student picks ends in a tree decomposition, with its width told") {
  Random random(8);
  Workbench bench;
  bench.choose(lesson_named("elimination"));
  for (int round = 0; round < 25; ++round) {
    open(bench, text_of(random_sample(random, 6)));
    const Hypergraph& graph = bench.model().graph();
    if (bench.step().refused || graph.vertex_count() > 31 || graph.vertex_count() < 2) continue;
    CAPTURE(describe(graph));
    bench.set_predicting(true);
    for (bench.seek(1'000'000); bench.question() != nullptr; bench.seek(1'000'000)) {
      const std::size_t index = bench.index();
      const std::string before = bench.run().step(index).narration();
      const Thing choice = random.pick(bench.question()->candidates);
      bench.pick(choice);
      REQUIRE(bench.step().emphasis[choice] == Level::strong);
      REQUIRE(bench.run().step(index).narration() == before);
    }
    const Hypergraph& parts = bench.run().parts()->graph;
    const Structure built = bench.run().built(bench.index());
    const auto id_of = [&](const std::string& name) {
      return id_at<EdgeId>(static_cast<std::size_t>(
          std::find(built.nodes.begin(), built.nodes.end(), name) - built.nodes.begin()));
    };
    Pairs edges;
    for (const auto& [child, parent] : built.edges) edges.emplace_back(id_of(child), id_of(parent));
    const Decomposition found{parts, rooted_forest(parts, edges)};
    REQUIRE(is_decomposition(SmallGraph::of(graph), found));
    REQUIRE_THAT(bench.step().narration(),
                 ContainsSubstring("Your order") &&
                     ContainsSubstring("width " + std::to_string(found.width())));
    REQUIRE(bench.quiz()->asked() == 0);
  }
}

TEST_CASE("The atoms lesson ends with the atom graph, and Algorithm 2 goes on from both lessons") {
  Workbench bench;
  const auto [lesson, example, nodes, edges] =
      GENERATE(table<const char*, const char*, std::size_t, std::size_t>(
          {{"atoms", "atoms", 4, 4}, {"elimination", "chordal", 4, 4}}));
  bench.choose(lesson_named(lesson));
  bench.open(example_named(example));
  bench.seek(999);
  CHECK_THAT(bench.step().narration(),
             ContainsSubstring("4 atoms and 4 edges") || ContainsSubstring("is chordal"));
  bench.join_parts();
  CHECK(bench.lesson().id == "union-join");
  bench.seek(999);
  CHECK(bench.run().built(bench.index()).nodes.size() == nodes);
  CHECK(bench.run().built(bench.index()).edges.size() == edges);
  bench.undo();
  CHECK(bench.editor().document().source == example_named(example).text);
}

TEST_CASE(
    "Each lesson that cannot run shows where it gets stuck, and runs once it is made to fit") {
  Random random(9);
  for (const Lesson& lesson : lessons()) {
    if (!lesson.needs) continue;
    Workbench bench;
    for (int round = 0; round < 8;) {
      const std::string text =
          round == 0 ? "graph { a -- b -- c -- d -- a -- c }" : text_of(random_sample(random, 6));
      CAPTURE(lesson.id, text);
      open(bench, text);
      bench.go_to(lesson);
      if (!bench.step().lacks) continue;
      const Hypergraph own = bench.model().graph();
      if (++round % 2 == 0) {
        bench.get_stuck();
        REQUIRE((bench.at_end() && !bench.step().refused && bench.step().has_alarm()));
        for (std::size_t at = 0; at < bench.run().step_count(); ++at) {
          bench.seek(at);
          for (const View& view : bench.views())
            REQUIRE_FALSE(bench.picture(view.id, room)->boxes.empty());
        }
      }
      bench.make_fit();
      REQUIRE((bench.proposal() != nullptr) == (lesson.needs != Class::alpha));
      if (bench.proposal() != nullptr) {
        REQUIRE(bench.model().graph() == own);
        REQUIRE_FALSE(bench.picture(bench.views().back().id, room)->boxes.empty());
        bench.accept_proposal();
      }
      REQUIRE((&bench.lesson() == &lesson && !bench.step().refused));
      bench.undo();
      REQUIRE((bench.model().graph() == own && bench.step().refused));
    }
  }
}

TEST_CASE("An edge that is named by its ends follows a renamed one") {
  Workbench bench;
  open(bench, "graph { a -- b; c }");
  bench.change([](Editor& editor) {
    editor.edit([](Document& document) {
      add_pair(document, VertexId{2}, VertexId{1});
      add_pair(document, VertexId{1}, VertexId{0});
      rename(document, VertexId{1}, "x");
    });
  });
  CHECK(spelled(bench.model().named()) == "a-x[a|x]c-x[x|c]");
  CHECK(bench.style() == Style::graph);
}

}  // namespace joinlab::test
