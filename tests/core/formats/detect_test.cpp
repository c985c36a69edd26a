#include <catch_amalgamated.hpp>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/write.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

std::string written(const NamedHypergraph& named, Format format,
                    std::vector<std::string>& notices) {
  std::string text;
  notices = write_hypergraph(named, format, [&](std::string_view line) { text += line; });
  return text;
}

/// Free of the order of vertices and of hyperedges.
std::map<std::string, std::set<std::string>> contents(const NamedHypergraph& named) {
  std::map<std::string, std::set<std::string>> all;
  for (const EdgeId edge : named.graph.edges()) {
    auto& members = all[std::string(named.edge_names[edge])];
    for (const VertexId vertex : named.graph.members(edge))
      members.emplace(named.vertex_names[vertex]);
  }
  return all;
}

}  // namespace

TEST_CASE("Each format is told by its content") {
  const auto [text, format, expected] = GENERATE(table<std::string, Format, std::string>({
      {R"([["a", "b"], [], [7, "b"]])", Format::json, "R1[a|b]R2[]R3[b|7]"},
      {R"({"P": ["a"], "edges": ["a", "é\"\\"]})", Format::json, R"(P[a]edges[a|é"\])"},
      {R"({"nodes": [{"node": 9}], "incidences": [{"node": "a", "edge": 1, "attrs": {"x": [{}]}}, {"edge": "1", "node": 2}]})",
       Format::hif, "1[a|2]"},
      {"c x\np htd 3 2\n\n2 1 2 \n1 3\n", Format::pace, "2[1|2]1[3]"},
      {"// note\n[/* [ */ [1// x\n, 2]]", Format::json, "R1[1|2]"},
      {"p hs 3 2\n1 2\nc x\n3\n", Format::pace, "R1[1|2]R2[3]"},
      {"% x\n2 3 11\n5 1 2\n6 3\n1\n1\n1\n", Format::hmetis, "R1[1|2]R2[3]"},
      {"2 3\n1 2\n2 4\n", Format::list, "R1[2|3]R2[2|1]R3[2|4]"},
      {"Export;;\n;;\nType;COLUMN_NAME;Table name\nint;a;P\n;;\n\"x;y\";b ;P\n", Format::incidence,
       "P[a|b]"},
      {"node edge\na P\nb P\n", Format::incidence, "P[a|b]"},
      {"\tP\tQ\na\t1\t\nb\t0,5\t-2\nc\t0.0\tx\n", Format::matrix, "P[a|b]Q[b|c]"},
      {"'1','a','b'\n'2','b'\n'3','c'\n", Format::named_list, "1[a|b]2[b]3[c]"},
      {"ABC, CDE, EFA", Format::letters, "R1[A|B|C]R2[C|D|E]R3[A|E|F]"},
      {"abc, ad", Format::letters, "R1[a|b|c]R2[a|d]"},
      {"name, age", Format::list, "R1[name|age]"},
      {R"({"a", "b"})", Format::list, "R1[a|b]"},
  }));
  CAPTURE(text);
  const Reading reading = read_hypergraph(text);
  CHECK(reading.format == format);
  CHECK(spelled(reading.hypergraph) == expected);
}

TEST_CASE("An ambiguous text gets a notice and its other reading") {
  const auto [text, first, second] = GENERATE(table<std::string, std::string, std::string>({
      {"P,a\nP,b\nQ,b", "R1[P|a]R2[P|b]R3[b|Q]", "P[a|b]Q[b]"},
      {"0,0\n1,0\n1,1\n2,1", "0[0|1]1[1|2]", "0[0]1[0|1]2[1]"},
      {",P,Q\na,1,0\nb,1,1", "P[a|b]Q[b]", "a[P]b[P|Q]"},
      {"AB BC", "R1[A|B]R2[B|C]", "R1[AB|BC]"},
      {"ID, NAME", "R1[ID|NAME]", "R1[I|D]R2[N|A|M|E]"},
      {"1 2\n1 2", "R1[1|2]", "R1[1|2]R2[1|2]"},
  }));
  CAPTURE(text);
  const Reading reading = read_hypergraph(text);
  CHECK(spelled(reading.hypergraph) == first);
  CHECK(reading.notices.size() == 1);
  const Interpretation other = reading.other.value();
  CHECK(spelled(read_hypergraph(text, other.format, other.swapped).hypergraph) == second);
}

TEST_CASE("A fault in JSON, a header or a table is refused at its place") {
  const auto [text, format, message] = GENERATE(table<std::string, Format, std::string>({
      {"[[\"a\"],\n [\"b\" \"c\"]]", Format::json, "Line 2, column 9: this is not valid JSON"},
      {"[[\"é\\\"\", null]]", Format::json, "Line 1, column 10: expected a name"},
      {R"([["a\nb"]])", Format::json, "Line 1, column 3: a name cannot"},
      {std::string(5000, '['), Format::json, "Line 1, column 201: JSON may nest 200"},
      {"{\"incidences\": [\n{\"edge\": 1}]}", Format::hif,
       "Line 2, column 1: this entry has no \"node\""},
      {"{}", Format::hif, "Line 1, column 1: this object has no \"incidences\""},
      {"p htd 2 4000000000\n1 1 2", Format::pace,
       "Line 1, column 1: this line announces 4000000000"},
      {"p htd 2 2\n1 1\n1 2", Format::pace, "Line 3, column 1: hyperedge 1 was given"},
      {"1 2\n1\n2", Format::hmetis, "Line 3, column 1: this is more than the header"},
      {",P\na,?", Format::matrix, "Line 2, column 3: expected a number"},
      {",P,P\na,1", Format::matrix, "Line 1, column 4: the name “P” is used twice"},
      {"a\nb " + std::string(10001, 'x'), Format::list, "Line 2, column 3: the name"},
  }));
  CHECK_THROWS_WITH(read_hypergraph(text, format), StartsWith(message));
}

TEST_CASE("A matrix with one faulty cell is refused, not read as a list") {
  CHECK_THROWS_WITH(read_hypergraph("v,P,Q,R\na,1,n/a,0\nb,1,0,0\nc,0,1,1"),
                    StartsWith("Line 2, column 5: expected a number"));
  const std::string text = GENERATE(",P,Q\n,-,-\na,1,0\nb,1,1", ",P,Q,Note\na,1,0,new\nb,1,1,old",
                                    "P,Q,\n0,1,a\n1,1,b\n1,0,c");
  CHECK_THROWS_AS(read_hypergraph(text), ReadError);
}

TEST_CASE("What a spreadsheet puts above a list does not become a hyperedge unnoticed") {
  CHECK(spelled(read_hypergraph("sep=;\na;b;c\nc;d").hypergraph) == "R1[a|b|c]R2[c|d]");
  CHECK(spelled(read_hypergraph("My sets,,\n1,a,b\n2,b\n3,c").hypergraph) ==
        "My sets[]1[a|b]2[b]3[c]");
  CHECK_THAT(read_hypergraph("My sets\n\na b\nb c").notices.at(0), ContainsSubstring("title"));
  CHECK(read_hypergraph("a d\n\na b\nb c").notices.empty());
}

TEST_CASE("A fault in HIF that does not touch the hypergraph gets a notice") {
  const Reading reading = read_hypergraph(
      "{\"incidences\": [\n{\"edge\": 1, \"node\": 2, \"weight\": \"x\", \"size\": 3}]}");
  CHECK(spelled(reading.hypergraph) == "1[2]");
  CHECK_THAT(reading.notices.at(0),
             StartsWith("Line 2: “weight” should be a number") && ContainsSubstring("1 more"));
}

TEST_CASE("Each writer's text reads back as it was, or the writer says what it changed") {
  const std::vector<std::string> pieces{"a", "1", "2",  "edge", "node", " ",  ",",  "#", "\"", "'",
                                        "{", "(", ")",  ":",    "=",    "-",  "\\", ".", "%",  "∅",
                                        "“", "é", "\t", ";",    "[",    "//", "←",  "`"};
  Random random(6);
  for (int round = 0; round < 600; ++round) {
    NamedHypergraph named{random_sample(random, 4), {}, {}};
    const auto fill = [&](auto& names, std::size_t count) {
      while (names.size() < count) {
        std::string name = round % 3 == 0 ? std::to_string(1 + random.below(count)) : "";
        for (auto more = round % 3 == 0 ? 0 : 1 + random.below(3); more > 0; --more)
          name += random.pick(pieces);
        names.intern(name);
      }
    };
    fill(named.vertex_names, named.graph.vertex_count());
    fill(named.edge_names, named.graph.edge_count());
    for (const Format format : writable_formats) {
      std::vector<std::string> notices;
      if (format == Format::td && !is_alpha_acyclic(named.graph)) {
        REQUIRE_THROWS_AS(written(named, format, notices), std::invalid_argument);
        continue;
      }
      const std::string text = written(named, format, notices);
      CAPTURE(text, notices);
      const Reading reading = read_hypergraph(text);
      const Hypergraph& graph = reading.hypergraph.graph;
      REQUIRE(reading.format == format);
      REQUIRE(graph.size() == named.graph.size());
      const bool is_whole = contents(reading.hypergraph) == contents(named) &&
                            graph.vertex_count() == named.graph.vertex_count();
      REQUIRE(is_whole == notices.empty());
      if (format == Format::td)
        REQUIRE(
            (reading.tree.size() + 1 == graph.edge_count() && as_join_forest(graph, reading.tree)));
    }
  }
}

}  // namespace joinlab::test
