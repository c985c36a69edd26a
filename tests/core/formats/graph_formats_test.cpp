#include <catch_amalgamated.hpp>

#include "joinlab/formats/read.hpp"
#include "joinlab/formats/writers/graph_writer.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("A graph is detected, and read as a hypergraph of pairs") {
  const auto [text, format, expected,
              notice] = GENERATE(table<std::string, Format, std::string, std::string>({
      {"c note\np tw 3 2\n1 2\nc between\n3 2\n", Format::gr, "1-2[1|2]3-2[2|3]", ""},
      {"p tw 2 4\n1 2\n2 1\n1 1\n1 2", Format::gr, "1-2[1|2]", "1 loop and 2 repeated edges"},
      {"p edge 3 2\nn 1 7\ne 1 2 0.5\ne 2 3", Format::dimacs, "1-2[1|2]2-3[2|3]", ""},
      {"p col 2 1\ne 1 2\ne 2 1", Format::dimacs, "1-2[1|2]", "1 repeated edge"},
      {"p edge 2 2\ne 1 2", Format::dimacs, "1-2[1|2]", ""},
      {"p sp 2 1\na 2 1 9", Format::dimacs, "2-1[1|2]", "the directions"},
      {"p max 2 1\nn 1 s\nn 2 t\na 1 2 9", Format::dimacs, "1-2[1|2]", "the directions"},
      {R"({"directed": true, "nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "b"}]})",
       Format::json, "a-b[a|b]", "the directions"},
      {"graph{a--b--c}", Format::dot, "a-b[a|b]b-c[b|c]", ""},
      {"// note\n/* more */ STRICT Graph \"g h\" {\n node [shape=box]; rankdir=LR\n # skip\n a:n:w "
       "-- {b; c} [w=-1.5, l=<<b>]</b>>][x=\"]\"]\n}",
       Format::dot, "a-b[a|b]a-c[a|c]", ""},
      {"digraph { subgraph s { \"x \\\"y\\\"\" + \"z\" } -> -1 -> -1; é, f -> -1 }", Format::dot,
       "x \"y\"z--1[x \"y\"z|-1]é--1[-1|é]f--1[-1|f]", "the directions and 1 loop"},
      {"graph { \"node\" -- \"SELECT a FROM b\" }", Format::dot,
       "node-SELECT a FROM b[node|SELECT a FROM b]", ""},
      {"graph { \"a-b\" -- c; a -- \"b-c\" }", Format::dot, "a-b-c[a-b|c]a-b-c′[a|b-c]", ""},
      {"<?xml version='1.0'?><!-- note --><graphml><key id='d'/><graph "
       "edgedefault='undirected'><edge source='b' target='a&amp;'/><node id='a&#38;'><data "
       "key='d'><node id='x'/></data></node><node id='b'/></graph></graphml>",
       Format::graphml, "b-a&[a&|b]", ""},
      {"<g:graphml><g:graph edgedefault='directed'><g:node id='a'><g:graph><g:node "
       "id='b'/></g:graph></g:node><g:edge source='a' target='b'/><g:hyperedge id='H'><g:endpoint "
       "node='a'/></g:hyperedge></g:graph></g:graphml>",
       Format::graphml, "a-b[a|b]H[a]", "the directions"},
  }));
  CAPTURE(text);
  const Reading reading = read_hypergraph(text);
  CHECK(reading.format == format);
  CHECK(spelled(reading.hypergraph) == expected);
  CHECK(reading.notices == (notice.empty()
                                ? std::vector<std::string>()
                                : std::vector{"Dropped from the graph: " + notice + "."}));
}

TEST_CASE("Labels are offered in place of ids") {
  const std::string nodes =
      "<edge source='n0' target='n1'/><edge source='n1' target='n2'/></graph></graphml>";
  const std::string text = GENERATE_COPY(
      std::string(R"(graph { node [label="\N"]; n0 [label="New\nYork"]; n1 [color=red, label=Rome]
                     n0 -- n1 [label=far]; n1 -- n2 })"),
      std::string(R"(graph { n0 [name="New York"]; n1 [label=Rome, name=x]; n0 -- n1 -- n2 })"),
      "<graphml><key id='e' for='edge' attr.name='label'/><key id='d' for='node' "
      "attr.name='name'/><graph>"
      "<node id='n0'><data key='d'>New York</data></node><node id='n1'><data key='d'> Rome "
      "</data></node>" +
          nodes,
      "<graphml><graph><node id='n0'><data key='s'><y:ShapeNode><y:NodeLabel>New "
      "York<y:LabelModel/></y:NodeLabel>"
      "</y:ShapeNode></data></node><node id='n1'><data "
      "key='s'><y:NodeLabel>Rome</y:NodeLabel></data></node>" +
          nodes);
  CAPTURE(text);
  const Reading by_id = read_hypergraph(text);
  CHECK(spelled(by_id.hypergraph) == "n0-n1[n0|n1]n1-n2[n1|n2]");
  CHECK(by_id.other == Interpretation{by_id.format, true});
  CHECK_THAT(by_id.notices.at(0), ContainsSubstring("“New York”"));
  const Reading by_label = read_hypergraph(text, std::nullopt, true);
  CHECK(spelled(by_label.hypergraph) == "New York-Rome[New York|Rome]Rome-n2[Rome|n2]");
  CHECK(by_label.notices.empty());
}

TEST_CASE("Labels that are no names are not offered, and equal ones keep their vertices apart") {
  const std::string text = R"(graph { a [label="x = 1;"]; b [label="x = 1;"]; a -- b })";
  CHECK(read_hypergraph(text).notices.empty());
  CHECK(read_hypergraph(text, Format::dot, true).hypergraph.graph.vertex_count() == 2);
}

TEST_CASE("A graph keeps its vertices with no neighbour") {
  for (const char* text :
       {"p tw 3 1\n1 3", "graph { a; b; c }",
        "<graphml><graph><node id='a'/><node id='b'/><node id='c'/></graph></graphml>"})
    CHECK(read_hypergraph(text).hypergraph.graph.vertex_count() == 3);
  CHECK(read_hypergraph("graph: {a, b}\nother: {b, c}").format != Format::dot);
}

TEST_CASE("A box that yEd draws round some vertices is no vertex") {
  const Reading reading = read_hypergraph(
      "<graphml><graph><node id='g' yfiles.foldertype='group'><graph><node id='a'/><node id='b'/>"
      "</graph></node><edge source='a' target='b'/></graph></graphml>");
  CHECK(reading.hypergraph.graph.vertex_count() == 2);
}

TEST_CASE("A faulty graph is refused with the place and the cause") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"p tw 2 2\n1 2", "announces 2 edges, but there are 1"},
      {"p tw 2 1\n1 3", "Line 2, column 3: there is no vertex 3"},
      {"p tw 3 1\n1 2 3", "Line 2, column 5"},
      {"p tw 4000000000 0", "over a million vertices"},
      {"p edge 2 1\n1 2", "an edge"},
      {"graph { a -- }", "Line 1, column 14"},
      {"graph { a -- \"b }", "quote is not closed"},
      {"graph { a -- b", "“}”"},
      {"graph { a -- b } graph { c }", "one graph"},
      {"graph { a -- " + std::string(200, '{'), "100 deep"},
      {"<graphml>\n<graph></graphml>", "Line 2"},
      {"<graphml><graph>\n<edge source='a'/></graph></graphml>", "has no “target”"},
      {"<graphml><graph/><graph/></graphml>", "second graph"},
  }));
  CAPTURE(text);
  CHECK_THROWS_WITH(read_hypergraph(text), ContainsSubstring(message));
}

TEST_CASE("A graph that JoinLab writes reads back with its names") {
  const NamedHypergraph named = read_hypergraph(R"({"a \"&\" <b>\\": [1], "Жук": [1]})").hypergraph;
  std::string text;
  GraphWriter writer(named, GENERATE(GraphFormat::dot, GraphFormat::graphml), false,
                     [&](std::string_view part) { text += part; });
  writer.add(std::array{EdgePair{EdgeId{0}, EdgeId{1}}});
  writer.finish();
  const NamedHypergraph again = read_hypergraph(text).hypergraph;
  REQUIRE(again.graph == letters("ab"));
  for (const VertexId vertex : again.graph.vertices())
    CHECK(again.vertex_names[vertex] == named.edge_names[EdgeId{raw(vertex)}]);
}

TEST_CASE("Edges that are typed or listed are a graph, with a notice where they could be names") {
  const auto [text, expected, notice] = GENERATE(table<std::string, std::string, std::string>({
      {"a-b, b-c", "a-b[a|b]b-c[b|c]", "not as names"},
      {"Oslo-Rome\nRome-Bern", "Oslo-Rome[Oslo|Rome]Rome-Bern[Rome|Bern]", "not as names"},
      {"E = {12, 23}", "1-2[1|2]2-3[2|3]", "not as names"},
      {"123 345", "123[1|2|3]345[3|4|5]", "not as names"},
      {"{v1v2, v2v3}", "v1-v2[v1|v2]v2-v3[v2|v3]", "not as names"},
      {"a -- b -- c; # note\n\"x y\" <-> a", "a-b[a|b]b-c[b|c]x y-a[a|x y]", ""},
      {"graph TD\n a --> b\n b --> a", "a-b[a|b]", "the directions and 1 repeated edge"},
      {"x*y*z, z*w", "z-w[z|w]x*y*z[x|y|z]", ""},
      {"Source,Target,Weight\na,b,1\nb,c,2", "a-b[a|b]b-c[b|c]", ""},
      {"My graph\nkind;target;source\nx;b;a\nx;c;b", "a-b[a|b]b-c[b|c]", ""},
      {"1 2 {}\n2 3 {'weight': 4}", "1-2[1|2]2-3[2|3]", ""},
      {"1 2 0.5\n2 3 1", "1-2[1|2]2-3[2|3]", "as weights"},
  }));
  CAPTURE(text);
  const Reading reading = read_hypergraph(text);
  CHECK(reading.format == Format::edges);
  CHECK(spelled(reading.hypergraph) == expected);
  REQUIRE(reading.notices.size() == (notice.empty() ? 0U : 1U));
  if (!notice.empty()) CHECK_THAT(reading.notices[0], ContainsSubstring(notice));
}

TEST_CASE("Pairs and lists of neighbours are edges where that is asked for") {
  const std::string text =
      GENERATE("10 25\n25 7", "10: 25\n25: 10 7\n7: 25", "{10: [25], 25: [7]}");
  CHECK(spelled(read_hypergraph(text, Format::edges).hypergraph) == "10-25[10|25]25-7[25|7]");
  CHECK_THROWS_WITH(read_hypergraph("from,to\na,b\nc", Format::edges),
                    ContainsSubstring("Line 3, column 1"));
}

}  // namespace joinlab::test
