#include "document/retyping.hpp"

#include <catch_amalgamated.hpp>
#include <random>

#include "document/editor.hpp"
#include "document/reading.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

using Edit = std::function<void(Document&)>;

std::string text_after(const std::string& text, const Edit& change) {
  Editor editor;
  editor.open(document_from(text));
  editor.edit(change);
  return editor.text();
}

std::map<std::string, std::set<std::string>> named_sets(const Document& document) {
  std::map<std::string, std::set<std::string>> sets;
  for (const Document::Edge& edge : document.edges) {
    auto& set = sets[edge.name];
    for (const VertexId member : edge.members) set.insert(document.vertices[member].name);
  }
  return sets;
}

}  // namespace

TEST_CASE("An edit keeps the comments, the spacing and the notation of the text") {
  const Edit renames = [](Document& at) { rename(at, VertexId{1}, "key"); };
  const Edit adds = [](Document& at) { add_edge(at, {VertexId{0}, VertexId{2}}); };
  const Edit joins = [](Document& at) { toggle_member(at, EdgeId{0}, VertexId{2}); };
  const Edit erases = [](Document& at) { erase(at, {VertexId{1}}); };
  const Edit drops = [](Document& at) { erase(at, {EdgeId{0}}); };

  const std::string list = "# v is shared\nP:  u v  # first\n\nT:  v w\n";
  CHECK(text_after(list, renames) == "# v is shared\nP:  u key  # first\n\nT:  key w\n");
  CHECK(text_after(list, adds) == list + "A: u w\n");
  CHECK(text_after(list, drops) == "# v is shared\n# first\n\nT:  v w\n# in no hyperedge: u\n");

  const std::string rule = "Q :- P(u, v), T(v, w).";
  CHECK(text_after(rule, renames) == "Q :- P(u, key), T(key, w).");
  CHECK(text_after(rule, adds) == "Q :- P(u, v), T(v, w), A(u, w).");
  CHECK(text_after(rule, joins) == "Q :- P(u, v, w), T(v, w).");
  CHECK(text_after(rule, erases) == "Q :- P(u), T(w).");

  const std::string python = "{'P': ['u', 'v'], 'T': ['v', 'w']}";
  CHECK(text_after(python, adds) == "{'P': ['u', 'v'], 'T': ['v', 'w'], 'A': ['u', 'w']}");
  CHECK(text_after("# bags\nUV, VW", renames) == "# bags\nR1: U key\nR2: key W\n");
}

TEST_CASE("An edit changes only the places where its names stand") {
  const Edit renames = [](Document& at) { rename(at, VertexId{1}, "key"); };
  const Edit joins = [](Document& at) { toggle_member(at, EdgeId{1}, VertexId{0}); };
  const Edit erases = [](Document& at) { erase(at, {VertexId{0}}); };
  const Edit drops = [](Document& at) { erase(at, {EdgeId{1}, VertexId{2}}); };

  const std::string schema = "v(u INT, v INT PRIMARY KEY)\nT(#v, w TEXT) % v\n";
  CHECK(text_after(schema, renames) == "v(u INT, key INT PRIMARY KEY)\nT(#key, w TEXT) % v\n");
  CHECK(text_after(schema, joins) == "v(u INT, v INT PRIMARY KEY)\nT(#v, w TEXT, u) % v\n");
  CHECK(text_after(schema, erases) == "v(v INT PRIMARY KEY)\nT(#v, w TEXT) % v\n");

  const std::string rule = "A(u, v) :− P(u, v) ∧ T(v, w) ∧ v > 1";
  CHECK(text_after(rule, renames) == "A(u, key) :− P(u, key) ∧ T(key, w) ∧ key > 1");
  CHECK(text_after(rule, erases) == "A(v) :− P(v) ∧ T(v, w) ∧ v > 1");
  CHECK(text_after(rule, drops) == "A(u, v) :− P(u, v) ∧ v > 1");

  CHECK(text_after("V = {u, v, w}\nE = {{u, v}, {v, w}}", erases) ==
        "V = {v, w}\nE = {{v}, {v, w}}");
  CHECK(text_after(R"(\{x_{1}, x_{2}\}, (x_{2}, y))", renames) == R"(\{x_{1}, key\}, (key, y))");
  CHECK(text_after("u -- v -- w", renames) == "u -- key -- w");
  CHECK(text_after("edge,node\nP,u\nP,v\nT,v\n", renames) == "edge,node\nP,u\nP,key\nT,key\n");
  CHECK(text_after("UV, VW", joins) == "UV, VWU");
}

TEST_CASE("After any edits the text says what the drawing is, and has its comment") {
  const std::string text = GENERATE(
      "# note\nP: u v\nT: v w x\n", "# note\nP(u,v) ⋈ T(v,w,x)", "# note\n{{u, v}, {v, w, x}}",
      "# note\nP = {u, v}\nT = {v, w, x}\n", "c note\np htd 4 2\n1 1 2\n2 2 3 4\n");
  for (unsigned seed = 0; seed < 12; ++seed) {
    std::mt19937 random(seed);
    Editor editor;
    editor.open(document_from(text));
    for (int round = 0; round < 6; ++round) {
      editor.edit([&](Document& at) {
        const VertexId vertex{static_cast<std::uint32_t>(random() % at.vertices.size())};
        const EdgeId edge{static_cast<std::uint32_t>(random() % at.edges.size())};
        const auto kind = random() % 6;
        if (kind == 0) rename(at, vertex, "new name " + std::to_string(round));
        if (kind == 1) rename(at, edge, "E" + std::to_string(round));
        if (kind == 2) add_edge(at, {vertex});
        if (kind == 3) toggle_member(at, edge, vertex);
        if (kind == 4) add_vertex(at, {});
        if (kind == 5 && at.edges.size() > 1) erase(at, {edge});
      });
      CAPTURE(text, seed, editor.text());
      const auto as = editor.document().read_as;
      const Reading reading =
          as ? read_hypergraph(editor.text(), as->format) : read_hypergraph(editor.text());
      REQUIRE(named_sets(document_of(reading.hypergraph)) == named_sets(editor.document()));
      REQUIRE(editor.text().find(" note\n") == 1);
    }
  }
}

TEST_CASE("A chosen reading holds while the text is edited, and ends with a new text") {
  Editor editor;
  editor.open(document_from("P(UV), T(VW)"));
  CHECK(editor.document().vertices.size() == 3);
  editor.reread({Format::hyperbench}, editor.text());
  editor.type("P(UV), T(VW), S(UW)");
  CHECK(editor.document().vertices[VertexId{0}].name == "UV");
  editor.type("a b\nb c");
  CHECK(editor.document().edges.size() == 2);
  CHECK_FALSE(editor.document().read_as);
}

TEST_CASE("A stored text that detection now reads otherwise keeps its meaning") {
  const std::string text = "(u, v), (v, w)\n";
  Document document = document_of(read_hypergraph(text, Format::list).hypergraph);
  take_as_source(document, text);
  CHECK(document.source == text);
  CHECK(document.read_as == Interpretation{Format::list});

  Document other = document_of(read_hypergraph("x y").hypergraph);
  take_as_source(other, text);
  CHECK(other.source.empty());
}

TEST_CASE("A saved text that was misread stays with the hypergraph that was saved") {
  const std::string text = GENERATE("A(u) :− P(u, v)", "A(u) P(u, v) {");
  Document saved = document_from("A: u\nP: u v");
  saved.source = text;
  std::string file;
  write_hif(model_of(saved).named(), annotations_of(saved), {},
            [&](std::string_view part) { file += part; });
  const ReadDocument read = read_document(file);
  CHECK((read.document.source == text && named_sets(read.document) == named_sets(saved)));
  CHECK(read.notices.size() == 1);
  CHECK(read.other.has_value() == text.ends_with(')'));
}

}  // namespace joinlab::test
