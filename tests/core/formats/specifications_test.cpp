#include <catch_amalgamated.hpp>

#include "joinlab/formats/writers/graph_writer.hpp"
#include "support/readings.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("In DOT, a subgraph that is opened again keeps its nodes") {
  CHECK(sets_in("graph { subgraph s {u v} w -- subgraph s {x} }") == "u w|v w|w x");
  CHECK(sets_in("graph { subgraph s {u} subgraph s {v} -- w }") == "u w|v w");
  CHECK(sets_in("graph { subgraph t { subgraph s {u} } w -- subgraph s {x} }") == "w x");
}

TEST_CASE("In DOT, only a label has entities") {
  CHECK(sets_in(R"(graph { "R&amp;D" -- "R&D" })") == "R&D R&amp;D");
  CHECK(sets_spelled(read_hypergraph(R"(graph { u [label="R&amp;D"]; u -- v })", Format::dot, true)
                         .hypergraph) == "R&D v");
}

TEST_CASE("GraphML is written with ids that are tokens, and the names as data") {
  const auto written = [](const std::string& list) {
    const NamedHypergraph named = read_hypergraph(list).hypergraph;
    std::string text;
    GraphWriter writer(named, GraphFormat::graphml, false,
                       [&](std::string_view part) { text += part; });
    writer.add(std::array{EdgePair{EdgeId{0}, EdgeId{1}}});
    writer.finish();
    return text;
  };
  CHECK_THAT(written("P: u\nT: u"), ContainsSubstring(R"(<edge source="P" target="T"/>)"));
  const std::string text = written("line items: u\n\"n0\uFFFF\": u");
  CHECK_THAT(text, ContainsSubstring(R"(<edge source="n0" target="n1"/>)"));
  CHECK(sets_in(text) == "line items n0\uFFFD");
}

TEST_CASE("HIF says where ids merge or nearly do, and takes a whole number with a point") {
  const auto with = [](const std::string& first, const std::string& second) {
    return R"({"incidences": [{"edge": "P", "node": )" + first + R"(}, {"edge": "T", "node": )" +
           second + "}]}";
  };
  CHECK_THAT(said_of(with("1", "\"1\"")),
             ContainsSubstring("the number 1 and the string \"1\" were read as one node"));
  CHECK_THAT(said_of(with("\"Été\"", "\"éTÉ\"")), ContainsSubstring("differ only in case"));
  CHECK((sets_in(with("2.0", "2")) == "2|2" && said_of(with("2.0", "2")).empty()));
  CHECK_THAT(said_of(with("2.5", "2")), ContainsSubstring("a whole number"));
}

TEST_CASE("Only a file that JoinLab has saved keeps two spellings of an accent apart") {
  const std::string incidences =
      R"("incidences": [{"edge": "joinlab", "node": "e\u0301"}, {"edge": "T", "node": "\u00e9"}]})";
  CHECK(sets_in("{" + incidences) == "\u00e9|\u00e9");
  CHECK(sets_in(R"({"metadata": {"joinlab": {}}, )" + incidences) == "e\u0301|\u00e9");
  CHECK(sets_in("# for \"joinlab\"\nP: e\u0301\nT: \u00e9") == "\u00e9|\u00e9");
}

TEST_CASE("A decomposition says when its width is wrong or its edges are no tree") {
  const std::string bags = " 3\nb 1 1 2\nb 2 2 3\nb 3 3\n";
  CHECK(said_of("s td 3 2" + bags + "1 2\n2 3").empty());
  CHECK_THAT(said_of("s td 3 1" + bags + "1 2\n2 3"),
             ContainsSubstring("size 1, but it has size 2"));
  CHECK_THAT(said_of("s td 3 2" + bags + "1 2\n2 1"), ContainsSubstring("“2 1” closes a cycle"));
  CHECK_THAT(said_of("s td 3 2" + bags + "1 2"), ContainsSubstring("2 parts unconnected"));
}

}  // namespace joinlab::test
