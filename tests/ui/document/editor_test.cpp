#include "document/editor.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Each edit shows in the text, and undo and redo walk through all of them") {
  Editor editor;
  editor.open(document_from("A: a b\nB: b c\n"));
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
  while (editor.history().can_redo()) editor.redo();
  CHECK((editor.document() == history.back()));
}

TEST_CASE("Places that were chosen by hand outlast a spell beyond the limit for regions") {
  Editor editor;
  editor.open(document_from("A: a b"));
  editor.move({VertexId{0}}, {300, 7});
  const Document before = editor.document();
  editor.edit([](Document& at) {
    while (at.edges.size() < 50) add_edge(at, {VertexId{0}});
  });
  editor.edit(
      [](Document& at) { at.edges = IdMap<EdgeId, Document::Edge>(1, at.edges[EdgeId{0}]); });
  CHECK((editor.document().vertices == before.vertices));
}

TEST_CASE("Bad text and bad names change nothing") {
  Editor editor(document_from("A: a b"));
  CHECK_THROWS_AS(read_document("{a, b"), ReadError);
  CHECK_THROWS_AS(editor.type("A: \"a"), ReadError);
  CHECK_THROWS_WITH(editor.edit([](Document& at) { rename(at, VertexId{0}, "b"); }),
                    "Another vertex is named “b”.");
  CHECK_THROWS_WITH(editor.edit([](Document& at) { rename(at, EdgeId{0}, " "); }),
                    "A hyperedge needs a name.");
  CHECK(editor.text() == "A: a b");
  CHECK_FALSE(editor.history().can_undo());
}

TEST_CASE("Typing keeps hand-chosen places and loose vertices, and is one step to undo") {
  Editor editor;
  editor.open(document_from("A: a b c"));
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
  second.open(document_from("x y\ny z"));
  for (Editor* editor : {&first, &second}) editor->open(document_from("a b c\nc d\nd e f\ng"));
  CHECK((first.document() == second.document()));
}

TEST_CASE("Openings, edits, roots and links are undone and redone in one order") {
  Editor editor(document_from("A: a b\nB: b c"));
  const auto state = [&] {
    return std::tuple(editor.text(), editor.state().root, editor.state().links);
  };
  std::vector states{state()};
  const std::vector<std::function<void()>> changes{[&] { editor.set_root("B", 4); },
                                                   [&] { editor.set_links({{EdgeId{0}, EdgeId{1}}}); },
                                                   [&] { editor.type("A: a b\nB: b c d"); },
                                                   [&] { editor.set_root("A", 0); },
                                                   [&] { editor.type("A: a b\nB: b c d e"); },
                                                   [&] { editor.open(document_from("P: x")); }};
  for (const auto& change : changes) {
    change();
    states.push_back(state());
  }
  CHECK(std::get<Script>(states[3]).empty());
  std::optional<std::size_t> step;
  for (std::size_t at = changes.size(); at-- > 0;) {
    step = editor.undo(9);
    REQUIRE((state() == states[at]));
  }
  CHECK(step == 4);
  CHECK(editor.redo() == 9);
  while (editor.history().can_redo()) editor.redo();
  CHECK((state() == states.back()));
}

TEST_CASE("A change of root is no change of the document") {
  Editor editor(document_from("A: a b\nB: b c"));
  const Editor::Revisions before = editor.revisions();
  editor.set_root("B", 0);
  editor.undo();
  CHECK(editor.revisions().places == before.places);
  CHECK(editor.history().is_pristine());
}

TEST_CASE("A retracted edit can be neither undone nor redone") {
  Editor editor(document_from("A: a b"));
  const Document before = editor.document();
  editor.edit([](Document& at) { toggle_member(at, EdgeId{0}, VertexId{0}); });
  editor.retract();
  CHECK((editor.document() == before));
  CHECK_FALSE((editor.history().can_undo() || editor.history().can_redo()));
}

}  // namespace joinlab::test
