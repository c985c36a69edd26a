#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {
namespace {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

/// Calls `check` for seeded random acyclic hypergraphs.
void for_explorers(const std::function<void(const Hypergraph&, Explorer&)>& check) {
  Random random(5);
  Session session;
  choose_lesson(session, lesson_named("explore"));
  for (int round = 0; round < 80; ++round) {
    const std::string text = text_of(random_sample(random, 5));
    INFO(text);
    open(session, text);
    session.playback.explore([&](Explorer& explorer) {
      if (explorer.has_trees()) check(session.playback.model().graph(), explorer);
    });
  }
}

bool joins(const JoinForest& tree, EdgeId a, EdgeId b) {
  return tree.parent[a] == b || tree.parent[b] == a;
}

}  // namespace

TEST_CASE("Browsing shows each join tree once, under its number") {
  for_explorers([](const Hypergraph& graph, Explorer& explorer) {
    const std::set<Pairs> all = all_join_forests(graph);
    std::set<Pairs> shown;
    for (std::size_t number = 1; number <= all.size(); ++number) {
      REQUIRE(explorer.place() == std::to_string(number) + " of " + std::to_string(all.size()));
      shown.insert(sorted_edges(explorer.tree().edges()));
      explorer.browse(true);
    }
    REQUIRE(shown == all);
    REQUIRE_THAT(explorer.step(0).narration(),
                 ContainsSubstring(all.size() == 1 ? "the only" : "all of the union join graph"));
  });
}

TEST_CASE("Asking about a pair puts it into the tree exactly if it is a union join edge") {
  for_explorers([](const Hypergraph& graph, Explorer& explorer) {
    const Pairs edges = naive_union_join(graph);
    for (const EdgeId a : graph.edges()) {
      for (const EdgeId b : graph.edges()) {
        if (a >= b) continue;
        explorer.pick(a);
        explorer.pick(b);
        REQUIRE(is_join_forest(graph, explorer.tree()));
        REQUIRE(joins(explorer.tree(), a, b) ==
                std::binary_search(edges.begin(), edges.end(), EdgePair{a, b}));
      }
    }
  });
}

TEST_CASE("The lit parents are those under which the tree stays a join tree") {
  for_explorers([](const Hypergraph& graph, Explorer& explorer) {
    for (const EdgeId node : std::vector(explorer.tree().order)) {
      for (const EdgeId parent : std::vector(explorer.tree().order)) {
        if (node == parent || explorer.tree().is_root(node)) continue;
        JoinForest moved = explorer.tree();
        moved.parent[node] = parent;
        const bool legal = is_join_forest(graph, moved.edges());
        const Pairs expected = sorted_edges((legal ? moved : explorer.tree()).edges());
        explorer.hold(node, none<EdgeId>);
        REQUIRE((explorer.step(0).emphasis.edges[parent] == Level::second) == legal);
        explorer.hold(node, parent);
        explorer.drop();
        REQUIRE(sorted_edges(explorer.tree().edges()) == expected);
        REQUIRE(explorer.step(0).has_alarm() == !legal);
      }
    }
  });
}

TEST_CASE("Each class of each example has an answer that can be drawn in every style") {
  Session session;
  for (const Example& example : examples()) {
    open_example(session, example);
    for (const Class of : all_classes) {
      CAPTURE(example.id, class_id(of));
      ask_about(session, of);
      const Step& step = session.playback.step();
      REQUIRE(step.has_alarm() == !session.playback.model().is(of));
      REQUIRE((step.has_alarm() || !step.numbers.empty() || !step.links.empty()));
      for (const Style style : {Style::matrix, Style::incidence, Style::regions}) {
        session.pictures.prefer(style);
        for (const View& view : session.pictures.views())
          REQUIRE_FALSE(session.pictures.picture(view.id, room)->boxes.empty());
      }
    }
  }
}

TEST_CASE("The tree of a td file can start Algorithm 1, while it is a join tree") {
  const std::string bags = "s td 4 2 5\nb 1 1 2\nb 2 1 3\nb 3 1 4\nb 4 5\n";
  Session session;
  open(session, bags + "1 3\n3 2\n2 4\n");
  set_switch(session, true);
  using Edges = std::vector<std::pair<std::string, std::string>>;
  CHECK(session.playback.run().built(0).edges == Edges{{"3", "1"}, {"2", "3"}});
  change_document(session, [](Editor& editor) {
    editor.edit([](Document& at) { toggle_member(at, EdgeId{1}, VertexId{1}); });
  });
  CHECK(session.playback.setup().offered_switch() == nullptr);
  open(session, bags + "1 4\n4 2\n2 3\n");
  CHECK(session.playback.setup().offered_switch() == nullptr);
}

}  // namespace joinlab::test
