#include "editor/editor.hpp"

#include <catch_amalgamated.hpp>

#include "editor/player.hpp"
#include "ui/bench.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Each edit shows in the text, and undo and redo walk through all of them") {
  Editor editor;
  editor.open("A: a b\nB: b c\n");
  std::vector<Document> history{editor.document()};
  const auto edit = [&](const std::function<void(Document&)>& change) {
    editor.edit(change);
    history.push_back(editor.document());
    return editor.text();
  };
  CHECK(edit([](Document& at) { add_vertex(at, {}); }) == "A: a b\nB: b c\n# in no hyperedge: d\n");
  CHECK(edit([](Document& at) {
          add_edge(at, {VertexId{0}, VertexId{3}});
        }) == "A: a b\nB: b c\nC: a d\n");
  CHECK(edit([](Document& at) { toggle_member(at, EdgeId{0}, VertexId{2}); }) ==
        "A: a b c\nB: b c\nC: a d\n");
  CHECK(edit([](Document& at) { rename(at, VertexId{3}, " x, y "); }) ==
        "A: a b c\nB: b c\nC: a \"x, y\"\n");
  CHECK(edit([](Document& at) {
          erase(at, {VertexId{0}, EdgeId{1}, VertexId{2}});
        }) == "A: b\nC: \"x, y\"\n");

  for (auto past = history.rbegin() + 1; past != history.rend(); ++past) {
    editor.undo();
    CHECK((editor.document() == *past));
  }
  while (editor.can_redo()) editor.redo();
  CHECK((editor.document() == history.back()));
}

TEST_CASE("Places that were chosen by hand outlast a spell beyond the limit for regions") {
  Editor editor;
  editor.open("A: a b");
  editor.move({VertexId{0}}, {300, 7});
  const Document before = editor.document();
  editor.edit([](Document& at) {
    while (at.edges.size() < 50) add_edge(at, {VertexId{0}});
  });
  editor.edit(
      [](Document& at) { at.edges = IdMap<EdgeId, Document::Edge>(1, at.edges[EdgeId{0}]); });
  CHECK((editor.document().vertices == before.vertices));
}

TEST_CASE("The user's join tree outlasts the deletion of a leaf") {
  Workbench bench;
  open(bench, "P: x a\nQ: x b\nR: x c\nS: x d");
  bench.choose(lesson_named("explore"));
  for (const EdgePair& move : {EdgePair{EdgeId{3}, EdgeId{0}},
                               {EdgeId{2}, EdgeId{0}},
                               {EdgeId{1}, EdgeId{0}},
                               {EdgeId{3}, EdgeId{2}}}) {
    bench.explore([&](Explorer& explorer) {
      explorer.hold(move.first, move.second);
      explorer.drop();
    });
  }
  bench.rehang_explored_tree();
  bench.change([](Editor& editor) { editor.edit([](Document& at) { erase(at, {EdgeId{1}}); }); });
  CHECK((bench.starting_tree() ==
         std::vector<EdgePair>{{EdgeId{1}, EdgeId{0}}, {EdgeId{2}, EdgeId{1}}}));
}

TEST_CASE("Bad text and bad names change nothing") {
  Editor editor;
  editor.open("A: a b");
  editor.forget_history();
  CHECK_THROWS_AS(editor.open("{a, b"), ReadError);
  CHECK_THROWS_AS(editor.type("A: \"a"), ReadError);
  CHECK_THROWS_WITH(editor.edit([](Document& at) { rename(at, VertexId{0}, "b"); }),
                    "Another vertex is named “b”.");
  CHECK_THROWS_WITH(editor.edit([](Document& at) { rename(at, EdgeId{0}, " "); }),
                    "A hyperedge needs a name.");
  CHECK(editor.text() == "A: a b");
  CHECK_FALSE(editor.can_undo());
}

TEST_CASE("Typing keeps hand-chosen places and loose vertices, and is one step to undo") {
  Editor editor;
  editor.open("A: a b c");
  editor.edit([](Document& at) { add_vertex(at, {500, 500}); });
  const Document before = editor.document();
  const std::string text = editor.text();
  editor.type(text + "B: c");
  editor.type(text + "B: c x");
  const auto& vertices = editor.document().vertices.values();
  CHECK(vertices.size() == 5);
  for (const auto& vertex : before.vertices)
    CHECK(std::count(vertices.begin(), vertices.end(), vertex) == 1);
  editor.undo();
  CHECK((editor.document() == before));
}

TEST_CASE("The automatic layout depends on the hypergraph alone") {
  Editor first;
  Editor second;
  second.open("x y\ny z");
  for (Editor* editor : {&first, &second}) editor->open("a b c\nc d\nd e f\ng");
  CHECK((first.document() == second.document()));
}

TEST_CASE("An edit runs the lesson again, and a finished run stays finished") {
  Workbench bench;
  bench.choose(lesson_named("union-join"));
  open(bench, "x a\nx b");
  bench.seek(1000);
  bench.change(
      [](Editor& editor) { editor.edit([](Document& at) { add_edge(at, {VertexId{0}}); }); });
  CHECK(bench.run().built(bench.index()).edges.size() == 3);
  bench.choose(lesson_named("bachman"));
  CHECK(bench.model().graph().edge_count() == 3);
}

TEST_CASE(
    "A challenge's own hypergraph gives way to the next lesson's, and Predict asks from where it "
    "is") {
  Workbench bench;
  bench.choose(challenges().front());
  bench.choose(lesson_named("rehang"));
  CHECK(bench.editor().document().source == example_named("deep").text);
  bench.seek(6);
  bench.set_predicting(true);
  bench.seek(1000);
  CHECK(bench.index() == 6);
  CHECK(bench.question() != nullptr);
}

TEST_CASE("The player steps when a step is due, stops at the end and finds key moments") {
  Workbench bench;
  Player player;
  player.toggle(bench, 0);
  for (const double now : {0.0, 0.1, 1.0}) player.advance(bench, now);
  CHECK(bench.index() == 1);
  for (int second = 0; second < 100; ++second) player.advance(bench, second);
  CHECK(bench.at_end());
  CHECK_FALSE(player.playing());

  player.go_to_key(bench, -1);
  CHECK(bench.index() == bench.run().key_steps().back());
  player.go_by(bench, -100);
  player.go_to_key(bench, -1);
  CHECK(bench.index() == 0);
  player.go_to_key(bench, 1);
  CHECK(bench.index() == bench.run().key_steps().front());
}

}  // namespace joinlab::test
