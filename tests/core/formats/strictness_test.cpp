#include <catch_amalgamated.hpp>

#include "joinlab/formats/plain_names.hpp"
#include "support/readings.hpp"

namespace joinlab::test {

using Catch::Matchers::EndsWith;
using Catch::Matchers::StartsWith;

TEST_CASE("Text in another notation is refused at the first thing that does not fit") {
  const auto [text, place] = GENERATE(table<std::string, std::string>({
      {"void swap(int *p) {\n  give(p, q);\n}", "1, column 11"},
      {"int main(void) {\n  return max(u, v);\n}", "1, column 16"},
      {"int max(int u, int v);\nint min(int u, int v);", "1, column 9"},
      {"def f(u, v):\n    return g(u, v) + h(v)", "2, column 5"},
      {"class Pet { int id; String kind; }", "1, column 13"},
      {"Joins are costly. We study them, and their trees.", "1, column 1"},
      {"Dear all\nthe sheets are due on Monday", "2, column 1"},
      {"The table P(u, v) meets T(v, w) in v.", "1, column 19"},
      {"graph [\n  node [ id 0 ]\n  node [ id 1 ]\n]", "3, column 3"},
      {"*Vertices 2\n1 \"u\"\n2 \"v\"\n*Edges\n1 2", "1, column 1"},
      {"Graph({0: [1, 2], 1: [2]})", "1, column 1"},
      {"Table pets {\n  id int [pk]\n}\nTable vets {\n  id int\n}", "4, column 1"},
      {"erDiagram\n  PET ||--o{ VISIT : pays", "2, column 12"},
      {"SELECT ?u WHERE { ?u :likes ?v }", "1, column 19"},
      {"MATCH (u)-[:LIKES]->(v) RETURN u", "1, column 10"},
      {"CREATE (u:Pet)-[:LIKES]->(v:Vet)", "1, column 15"},
      {"π_{u}(Pet ⋈ Vet)", "1, column 11"},
      {"Pet ⋈ Visit ⋈ Vet", "1, column 5"},
      {"P(u, v) ∪ T(v, w)", "1, column 9"},
      {"P(u, v) ⋈_{v=w} T(w, x)", "1, column 10"},
      {"u + v <= 3\nv != w", "1, column 3"},
      {"AB -> C, C -> D", "1, column 1"},
      {"P: &base [u, v]\nT: *base", "1, column 4"},
      {"P = {\nid:number, town:string\n1, 'Rome'\n}", "2, column 23"},
      {"u v | v w\nw x", "1, column 5"},
      {"A(u) -: P(u, v), T(v, w)", "1, column 6"},
      {"P(u INT v TEXT), T(u INT, w INT)", "1, column 3"},
      {"u ⊆ v\nv w", "1, column 3"},
      {"u v.\nv w", "1, column 4"},
      {"u v\nv w\nf(x, y)", "3, column 1"},
      {"<?xml version='1.0'?><gexf/>", "1, column 1"},
  }));
  CAPTURE(text);
  CHECK_THROWS_AS(read_hypergraph(text), NoFormatFits);
  CHECK_THAT(said_of(text),
             StartsWith("Line " + place + ":") && EndsWith(std::string(NoFormatFits::advice)));
}

TEST_CASE("Asked for by name, a format takes what detection refuses") {
  CHECK(sets_spelled(read_hypergraph("u -> v\nv w!", Format::list).hypergraph) == "-> u v|v w!");
  const Reading atoms = read_hypergraph("P(u, v) ∪ T(v, w)", Format::hyperbench);
  CHECK(sets_spelled(atoms.hypergraph) == "u v|v w");
  CHECK_THAT(atoms.notices.at(0), StartsWith("Line 1: expected an atom"));
}

TEST_CASE("What parts named sets in one line belongs to neither") {
  const std::string between = GENERATE(", ", "; ", " and ", ", and ", " ");
  CAPTURE(between);
  CHECK(sets_spelled(read_hypergraph("P = u v" + between + "T = v w").hypergraph) == "u v|v w");
}

TEST_CASE("An open comment and a stray index of einsum are named as the cause") {
  CHECK_THAT(said_of("P(u, v), /* T(v)"), StartsWith("Line 1, column 10: this comment is not"));
  CHECK_THAT(said_of("einsum('ij->k', A)"), StartsWith("Line 1, column 9: an index after"));
}

TEST_CASE("A plain name has only the punctuation that names really have") {
  for (const char* word : {"x.y", "C++", "order-id", "x:1", "R&D", "S#", "x''", "$x", "-1", "1e-3",
                           "a/b", "名前", "🙂", "x₁"})
    CHECK(is_plain_word(word));
  for (const char* word : {"", "-", "x.", "a..b", "a--b", "a+b", "a=b", "f(x)", "?x", "*x", "<a>",
                           "a→b", "¬x", "a|b", "\\in"})
    CHECK_FALSE(is_plain_word(word));
  for (const char* phrase :
       {"order id", "price (EUR)", "no. of items", "Acme Inc.", "J. Doe", "salt & pepper"})
    CHECK(is_plain_phrase(phrase));
  for (const char* phrase : {"a - b", "f(x)", "price (EUR", "1. a", "it is.", "x = y"})
    CHECK_FALSE(is_plain_phrase(phrase));
  CHECK(sets_in("x.y, C++, price (EUR)\nprice (EUR)") == "C++ price (EUR) x.y|price (EUR)");
}

TEST_CASE("A text reads the same on one line of any length") {
  const auto [start, item, between, end] =
      GENERATE(table<std::string, std::string, std::string, std::string>({
          {"", "(u#, u@)", ", ", ""},
          {"", "{u#, u@}", " ", ""},
          {"E = [", "['u#', 'u@']", ", ", "]"},
          {"Task 2\nE = {", "{u#, u@}", ", ", "}"},
          {"", "u#,u@", ";", ""},
          {"", "e#: u#, u@", ", ", ""},
          {"", "u#-u@", ", ", ""},
          {"", "u# -- u@", "; ", ""},
          {"", "P#(u#,u@)", ",", "."},
          {"A() :− ", "P#(u#, u@)", " ∧ ", "."},
      }));
  for (const std::size_t count : {3U, 6000U}) {
    std::string text = start;
    for (std::size_t at = 0; at < count; ++at) {
      text += at == 0 ? "" : between;
      for (const char sign : item)
        text += sign == '#'   ? std::to_string(at)
                : sign == '@' ? std::to_string(at + 1)
                              : std::string(1, sign);
    }
    CAPTURE(text.substr(0, 40), count);
    const Hypergraph graph = read_hypergraph(text + end).hypergraph.graph;
    CHECK((graph.edge_count() == count && graph.vertex_count() == count + 1 &&
           graph.size() == 2 * count));
  }
}

TEST_CASE("A reader says where each name stands") {
  const std::string text = GENERATE(
      "P: u v\nT: v w", "P(#u INT, \\mathit{v}), T(v, w) % u", "{'P': ['u', 'v'], 'T': ['v', 'w']}",
      R"({"P": ["u", "v"], "T": ["v", "w"]})", "edge,node\nP,u\nP,v\nT,v\nT,w",
      "table,columns\nP,\"u, v\"\nT,\"v, w\"", "u -- v -- w", "graph { u -- v -- w }", "uv, vw");
  const Reading reading = read_hypergraph(text);
  std::set<VertexId> placed;
  for (const NamePlace& place : reading.places) {
    std::string written = text.substr(place.name.start, place.name.stop - place.name.start);
    std::erase_if(written, [](char sign) { return sign == '"' || sign == '\''; });
    if (place.vertex != none<VertexId>) placed.insert(place.vertex);
    if (written.empty()) continue;
    CHECK(written == (place.vertex != none<VertexId> ? reading.hypergraph.vertex_names[place.vertex]
                                                     : reading.hypergraph.edge_names[place.edge]));
  }
  CHECK(placed.size() == 3);
}

}  // namespace joinlab::test
