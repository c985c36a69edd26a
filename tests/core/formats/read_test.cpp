#include "joinlab/formats/read.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/formats/files/list.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

using namespace std::string_view_literals;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

std::string read(std::string_view bytes) { return spelled(read_hypergraph(bytes).hypergraph); }

}  // namespace

TEST_CASE("A list reads the same however it is typed") {
  const std::string_view text = GENERATE(
      "a b c\nc d"sv, "a,b,c\nc,d\n"sv, "a; b; c;\r\n;;\r\nc;d;\r\n"sv, "a\tb\tc\rc\td\t"sv,
      "{a, b, c}\n{c d}"sv, "{{a,b,c},\n {c,d}}"sv, "H = {{a,b,c}, {c,d}}."sv,
      R"($\{ a, b, c \}$, $\{c, d\}$)"sv, "# note\n a  b c # more\n\nc d d"sv,
      "R1: a b c\nR2 = {c,\nd}"sv, "'a','b',\"c\"\n“c” d"sv,
      "\xEF\xBB\xBF"
      "a\xC2\xA0"
      "b c\nc d"sv,
      "a,b,c\nc d"sv, "\n```text\na b c\nc d\n```\n"sv, "R1:a b c\nR2:=c,d"sv,
      "\xFF\xFE"
      "a\0 \0b\0 \0c\0\n\0c\0 \0d\0"sv,
      "\0a\0 \0b\0 \0c\0\n\0c\0 \0d"sv);
  CAPTURE(text);
  CHECK(read(text) == "R1[a|b|c]R2[c|d]");
}

TEST_CASE("Names in a list may hold spaces, signs and any script") {
  CHECK(read("order id,ship to\nship to\nunit price") ==
        "R1[order id|ship to]R2[ship to]R3[unit price]");
  CHECK(read("line item: order# x:1 y:2") == "line item[order#|x:1|y:2]");
  CHECK(read("x:1 y:2") == "R1[x:1|y:2]");
  CHECK(read("\"a \"\"b\"\"\" it's Ж 名 $x") == "R1[a \"b\"|it's|Ж|名|$x]");
  CHECK(read("gr\xF6\xDF"
             "e \x80") == "R1[größe|€]");
}

TEST_CASE("Empty and repeated hyperedges stay, each with a name of its own") {
  CHECK(read("").empty());
  CHECK(read("A:\n{}\nB = ∅\nx\nx") == "A[]R2[]B[]R4[x]R5[x]");
  CHECK(read("a\nR1: b") == "R1_2[a]R1[b]");
  CHECK(read("k(x,y), k(y,z), k_2(z).") == "k[x|y]k_3[y|z]k_2[z]");
  CHECK_THAT(read_hypergraph("k(x), k(y)").notices.at(0), ContainsSubstring("k_2"));
  CHECK_THAT(left_out_notice(read_hypergraph("A:\nB: x").hypergraph),
             ContainsSubstring("“A” (empty)"));
}

TEST_CASE("Atoms are hyperedges, and the head of a rule is not") {
  CHECK(read("% c\nR (a, 1), // d\nx:y(1,b).") == "R[a|1]x:y[1|b]");
  CHECK(read("Q(a) :- R(a, b),\n S(b), T().") == "R[a|b]S[b]T[]");
}

TEST_CASE("Bags are hyperedges in the order of their numbers") {
  const Reading reading = read_hypergraph("c x\nS TD 3 2 9\nb 2 9 4\nb 3\nb 1 4\n1 2\n\n2 3\n");
  CHECK(reading.format == Format::td);
  CHECK(spelled(reading.hypergraph) == "1[4]2[4|9]3[]");
  CHECK(reading.tree == std::vector<EdgePair>{{EdgeId{0}, EdgeId{1}}, {EdgeId{1}, EdgeId{2}}});
}

TEST_CASE("A given format overrides detection") {
  CHECK(spelled(read_hypergraph("f(x) g(y)", Format::list).hypergraph) == "R1[f(x)|g(y)]");
  CHECK_THROWS_WITH(format_named("xml"), ContainsSubstring("hyperbench"));
}

TEST_CASE("Bad text is refused with its line, column and cause") {
  const auto [text, message] = GENERATE(table<std::string_view, std::string>({
      {"a b\nä {c", "Line 2, column 3: this “{” is not closed"},
      {"R = {a, b\nS = {c}", "Line 1, column 5: this “{” is not closed"},
      {"{a}}", "Line 1, column 4: this “}” closes nothing"},
      {"{{a}, {b}", "Line 1, column 1: this “{” is not closed"},
      {"a \"b c", "Line 1, column 3: this quote is not closed"},
      {": a", "Line 1, column 1: expected a hyperedge's name"},
      {"R(a,b),\nS(b,c", "Line 2, column 2: this “(” is not closed"},
      {"R(a,b, S(c)", "Line 1, column 2: this “(” is not closed"},
      {"R(a,,b)", "Line 1, column 5: expected a vertex name"},
      {"R(a), S", "Line 1, column 7: expected an atom such as R(a, b), but found “S”"},
      {"s td 1 2 2\nb 1 1 x", "Line 2, column 7: expected a vertex number"},
      {"s td 1 2 2\nb 1 3", "Line 2, column 5: there is no vertex 3"},
      {"s td 2 1 1\nb 1 1\nb 1 1", "Line 3, column 1: bag 1 was given on line 2"},
      {"s td 4000000000 1 1\nb 1 1", "Line 1, column 1: this line announces 4000000000 bags"},
      {"a\nb\x01", "Line 2, column 2: this is not text"},
  }));
  CHECK_THROWS_WITH(read_hypergraph(text), StartsWith(message));
}

TEST_CASE("Any names survive writing a list and reading it back") {
  const std::vector<std::string> pieces{"a", "s", "td", " ",  ",", "#",  "\"", "'", "{",
                                        "}", "(", ")",  ":",  "=", "\\", "$",  ".", "%",
                                        "∅", "“", "é",  "\t", ";", "[",  "/"};
  Random random(3);
  const auto add_name = [&](auto& names) {
    for (const std::size_t before = names.size(); names.size() == before;) {
      std::string name;
      for (auto count = 1 + random.below(3); count > 0; --count) name += random.pick(pieces);
      names.intern(name);
    }
  };
  for (int round = 0; round < 3000; ++round) {
    NamedHypergraph named{Hypergraph::of({{0, 1}, {}, {1, 2}}), {}, {}};
    for (int count = 0; count < 3; ++count) {
      add_name(named.vertex_names);
      add_name(named.edge_names);
    }
    CAPTURE(write_list(named));
    REQUIRE(read(write_list(named)) == spelled(named));
  }
}

TEST_CASE("Any text is either read or refused with a place") {
  const std::string signs = "ab1A0 ,;\t\n{}[]()\"'#:=\\$.%-\xE2";
  Random random(5);
  for (int round = 0; round < 20000; ++round) {
    std::string text = random.one_in(8) ? "s td 1 1 1\n" : "";
    for (auto count = random.below(12); count > 0; --count) text += random.pick(signs);
    CAPTURE(text);
    try {
      const NamedHypergraph named = read_hypergraph(text).hypergraph;
      REQUIRE(named.edge_names.size() == named.graph.edge_count());
      REQUIRE(named.vertex_names.find("") == none<VertexId>);
    } catch (const ReadError& error) {
      REQUIRE(error.column() <= text.size() + 1);
    }
  }
}

TEST_CASE("A list reads the same with a comment on each line, which the quick path leaves alone") {
  const auto outcome = [](const std::string& text) -> std::string {
    try {
      const Reading reading = read_list(text);
      return spelled(reading.hypergraph) + std::to_string(reading.notices.size());
    } catch (const ReadError& error) {
      return std::to_string(error.line());
    }
  };
  const std::array pieces{"a", "b", "c1", "-", " ", " ", ",", ", ", ": ", ":", ";"};
  Random random(2);
  for (int round = 0; round < 5000; ++round) {
    std::string plain;
    std::string commented;
    for (auto lines = 1 + random.below(3); lines > 0; --lines) {
      std::string line;
      for (auto count = random.below(7); count > 0; --count) line += random.pick(pieces);
      plain += line + "\n";
      commented += line + " #\n";
    }
    INFO(plain);
    REQUIRE(outcome(plain) == outcome(commented));
  }
}

}  // namespace joinlab::test
