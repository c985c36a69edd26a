#include <catch_amalgamated.hpp>
#include <random>

#include "joinlab/formats/write.hpp"
#include "support/readings.hpp"

namespace joinlab::test {
namespace {

using Catch::Matchers::ContainsSubstring;

std::string converted(const std::string& text, Format format, std::vector<std::string>& notices) {
  std::string result;
  notices = write_hypergraph(read_hypergraph(text).hypergraph, format,
                             [&](std::string_view line) { result += line; });
  return result;
}

/// Writes a hypergraph as someone might type it, with each choice of notation drawn at random.
class Typist {
 public:
  explicit Typist(unsigned seed) : random_(seed) {}

  NameSets draw() {
    const std::vector<std::vector<std::string>> alphabets{
        {"a", "b", "c", "d", "e", "f"},
        {"A", "B", "C", "D", "X", "Y"},
        {"x1", "x2", "x3", "x4", "y1", "y2"},
        {"order_id", "price", "Straße", "day", "name", "zip"}};
    const auto& names = alphabets[random_() % alphabets.size()];
    NameSets sets(2 + random_() % 4);
    for (auto& set : sets) {
      for (std::size_t count = 2 + random_() % 3; set.size() < count;)
        set.insert(names[random_() % names.size()]);
    }
    return sets;
  }

  std::string type(const NameSets& sets) {
    const std::string title = pick({"", "", "# a note\n", "Exercise 3\n"});
    return random_() % 2 == 0 ? title + as_atoms(sets) : title + as_sets(sets);
  }

 private:
  std::string pick(const std::vector<std::string>& choices) {
    return choices[random_() % choices.size()];
  }

  static std::string listed(const std::set<std::string>& set, const std::string& comma,
                            const std::string& quote = "") {
    std::string text;
    for (const std::string& name : set)
      text.append(text.empty() ? "" : comma).append(quote).append(name).append(quote);
    return text;
  }

  std::string as_atoms(const NameSets& sets) {
    const std::string join =
        pick({", ", " ", " ⋈ ", " ∧ ", " \\bowtie ", " \\wedge ", "\n", ",\n"});
    const std::string comma = pick({",", ", "});
    const std::string bullet = join == "\n" ? pick({"", "- ", "* ", "1"}) : "";
    std::string text =
        bullet.empty() ? pick({"", "", "Q :- ", "Q() :- ", "ans() <- ", "Q = ", "q ← "}) : "";
    for (std::size_t at = 0; at < sets.size(); ++at) {
      text += (at == 0 ? "" : join) + (bullet == "1" ? std::to_string(at + 1) + ". " : bullet);
      text += "R" + std::to_string(at) + "(" + listed(sets[at], comma) + ")";
    }
    return text + pick({"", ".", "\n"});
  }

  std::string as_sets(const NameSets& sets) {
    const auto brackets = [&] {
      const std::string both = pick({"{ }", "( )", "[ ]", "\\{ \\}", "⟨ ⟩"});
      return std::pair(both.substr(0, both.find(' ')), both.substr(both.find(' ') + 1));
    };
    const auto [open, close] = brackets();
    const auto [open_all, close_all] = brackets();
    const std::string join = pick({", ", ",", "\n", ",\n  ", "; ", " "});
    const std::string comma = pick({",", ", "});
    const std::string quote = pick({"", "", "'", "\""});
    const std::string naming = pick({"", "", ": ", " = ", " => "});
    std::string text;
    for (std::size_t at = 0; at < sets.size(); ++at) {
      text += at == 0 ? "" : join;
      if (!naming.empty())
        text.append(quote).append("e" + std::to_string(at)).append(quote + naming);
      text.append(open).append(listed(sets[at], comma, quote)).append(close);
    }
    return random_() % 2 == 0 ? text : pick({"", "E = ", "edges = "}) + open_all + text + close_all;
  }

  std::mt19937 random_;
};

}  // namespace

TEST_CASE("Typed notations are read as they are meant, and without a notice") {
  const auto [text, expected] = GENERATE(table<std::string, std::string>({
      {"(u, v), (v, w), (w, u)", "u v|v w|u w"},
      {"V = {1, 2, 3}\nE = {{1, 2}, {2, 3}}", "1 2|2 3"},
      {"H = (V, E) with V = {1, 2, 3} and\nE = {{1, 2}, {2, 3}}.", "1 2|2 3"},
      {"E = {e1, e2}, where\ne1 = {1, 2},\nand\ne2 = {2, 3}.", "1 2|2 3"},
      {"V = {1, ..., 4}\nE = {{1, 2, …, 4}, {2, 3}}", "1 2 3 4|2 3"},
      {R"(e_1 = \{v_1, \dots, v_{3}\}, e_2 = \{v_3, v_4\})", "v_1 v_2 v_3|v_3 v_4"},
      {"{p, …, s}, {s, t}", "p q r s|s t"},
      {"{v₉, …, v₁₁}, {v₉}", "v₁₀ v₁₁ v₉|v₉"},
      {"{1, 7}, {2, ..., 4}, {4, 7}", "1 7|2 3 4|4 7"},
      {"P(x08, ..., x11), T(x09, y)", "x08 x09 x10 x11|x09 y"},
      {"V = {u, v, w}, E = {uv, vw, wu}", "u v|v w|u w"},
      {"G = (V, E), V = {1, ..., 3}, E = {12, 23}", "1 2|2 3"},
      {"G = ({v1, v2, v12}, {v1v2, v2v12})", "v1 v2|v12 v2"},
      {"V = {u, v, w}\nE = {u-v, v–w}", "u v|v w"},
      {"U = {A, B, C, D}, R = {ABC, CD, D}", "A B C|C D|D"},
      {"V = {u, v, w}, E = {u, v, x}", "u v w|u v x"},
      {"{'p': ['u', 'v'], 'q': ['v', 'w']}", "u v|v w"},
      {"[frozenset({1, 2}), frozenset({2, 3})]", "1 2|2 3"},
      {"[Set{Int}([1, 2]), Set{Int}([2, 3])]", "1 2|2 3"},
      {"1. Task: joins, and why\nSchema:\nP(u, v), T(v, w)", "u v|v w"},
      {"Dict(:p => [1, 2], :q => [2, 3])", "1 2|2 3"},
      {R"($\{\{u, v\}, \{v, w\}\}$)", "u v|v w"},
      {"Ans:- P(u,v), T(v,w)", "u v|v w"},
      {"P(u, v) ⋈ T(v, w)", "u v|v w"},
      {"1. P(u, v)\n2. T(v, w)", "u v|v w"},
      {"A(u) :- P(u, _, 7), T(u, _, 7, 'x').", "_1 u|_2 u"},
      {"P(1, 2), T(2, 3)", "1 2|2 3"},
      {"Person(ID, NAME), Pet(ID, KIND)", "ID NAME|ID KIND"},
      {"(u ∨ ¬v) ∧ (v ∨ w) ∧ (¬w)", "u v|v w|w"},
      {"(u | ~v) & (v || !w)", "u v|v w"},
      {R"($(x_1 \lor \neg x_2) \land (\overline{x_2} \vee x_3)$)", "x_1 x_2|x_2 x_3"},
      {"(i) {u, v}\n(ii) {v, w}", "u v|v w"},
      {"a. P(u, v)\nb. T(v, w)", "u v|v w"},
      {"(u) [v] (u, v)", "u|v|u v"},
      {"<u, v>, <v, w>", "u v|v w"},
      {"u,v;v,w;w,u", "u v|v w|u w"},
      {"e1: u, v, e2: v, w", "u v|v w"},
      {"Let P = u v and T = v w.", "u v|v w"},
      {"V(H) = {1, 2, 3}; E(H) = {{1, 2}, {2, 3}}", "1 2|2 3"},
      {"G.add_edges_from([(1, 2), (2, 3)])", "1 2|2 3"},
      {"list(c(1, 2), c(2, 3))", "1 2|2 3"},
      {"[[:u, :v], [:v, :w]]", "u v|v w"},
      {"edges:\n  - name: P\n    nodes: [u, v]\n  - name: T\n    nodes: [v, w]", "u v|v w"},
      {"edges:\n  P:\n    - u\n    - v\n  T:\n    - v\n    - w", "u v|v w"},
      {"P(u | v, w) Pr(w | x)", "u v w|w x"},
      {"order-id order-day\norder-id item-id", "order-day order-id|item-id order-id"},
      {"from,to,price\nto,town", "from price to|to town"},
      {"P: from to\nT: u to", "from to|to u"},
      {"from to via\nvia cost", "from to via|cost via"},
      {"名前,価格（税込、円）\n名前,住所", "価格（税込、円） 名前|住所 名前"},
      {" table_name | column_name\n---+---\n p | u\n p | v\n t | v\n(3 rows)\n", "u v|v"},
      {"+--+--+\n| table | column |\n+--+--+\n| p | u |\n| t | u |\n+--+--+\n2 rows in set", "u|u"},
      {"Vertices: u, v, w\nEdges: uv, vw, wu", "u v|v w|u w"},
      {"nodes: id name\nedges: id source", "id name|id source"},
      {"- P\n  - u\n  - v\n- T\n  - v, w", "u v|v w"},
      {"- u\n- u, v\n- v", "u|u v|v"},
      {"`P(u, v)`, `T(v, w)`", "u v|v w"},
      {R"(\lbrace u, v \rbrace, \set{v, w})", "u v|v w"},
      {"P ↦ {u, v}, T ↦ {v, w}", "u v|v w"},
      {"edge(e1, [u, v]).\nedge(e2, [v, w]).", "u v|v w"},
      {"x_1_11 x_11_1\nx_1_11 y", "x_11_1 x_1_11|x_1_11 y"},
      {"10\n11\n10 11", "10|11|10 11"},
      {R"({"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}]})",
       "1 2|2 3"},
      {R"({"edges": [{"id": "P", "nodes": [1, ",]"],}, {"id": "T", "nodes": [1]},]})", ",] 1|1"},
      {"P(u, v), T(v, w). Is it acyclic?", "u v|v w"},
      {"% my sets of today\nu v\nv w", "u v|v w"},
      {"P:\n  - z u\n  - w\nT:\n  - w", "w z u|w"},
      {"- sets\n  - [u, v]\n  - [v, w]", "u v|v w"},
      {"- name: Line items\n  nodes: [u, v]\n  weight: 2\n- nodes: [v, w]", "u v|v w"},
      {"P: u, v.\nT: v, w.", "u v|v w"},
      {"Q(u | v), T(v | w)", "u v|v w"},
      {"p cnf 3 2\n1 -2 0\n2 3 0\n", "1 2|2 3"},
      {"pq,qr->pr", "p q|q r"},
      {"np.einsum(\"pq,qr\", A, B)", "p q|q r"},
      {R"({"P": ["einsum(", "v"], "T": ["v"]})", "einsum( v|v"},
      {"| table | columns |\n|---|---|\n| P | u, v |\n| T | v, w |\n", "u v|v w"},
      {"relation,attributes\nP,\"u, v\"\nT,\"v, w\"\n", "u v|v w"},
      {R"({"nodes": [1, 2, 3], "edges": [[1, 2], [2, 3]]})", "1 2|2 3"},
      {"P: u Zo\u00eb\nT: Zoe\u0308 w", "Zo\u00eb u|Zo\u00eb w"},
  }));
  CAPTURE(text);
  CHECK(sets_spelled(read_hypergraph(text).hypergraph) == expected);
  CHECK(said_of(text).empty());
}

TEST_CASE("A doubt about a reading is spoken, with its cause") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {"P(UV), T(VW)", "Each letter was read as a vertex"},
      {"A :- P(u, v), T(v, w), u < w.", "the comparison “u < w”"},
      {"P: item Price\nT: item price", "differ only in case"},
      {"P: u v\nT: w x", "No two hyperedges share a vertex"},
      {"E = {uv, vw, wu}", "each of its letters as a vertex"},
      {"abc cde efa", "each of its letters as a vertex"},
      {"V = {1, 2, 11}, E = {111, 22}", "No two hyperedges share a vertex"},
      {"{v1, ..., vn}, {v1}", "these dots"},
      {"{1, 3, ..., 9}, {1}", "these dots"},
      {"{7, ..., 1}, {1}", "these dots"},
      {"{1, ..., 999999999}, {1}", "these dots"},
      {"{{1, 2}, ..., {6, 7}}", "these dots"},
      {"P1(u), ..., P5(u)", "these dots"},
      {"first-name, last-name", "“first-name” was read as one vertex"},
      {"E = {12, 13, 14}", "“12” was read as one vertex"},
      {"{v1v2, v1v3}", "“v1v2” was read as one vertex"},
      {"order id, order day", "as one hyperedge, and not as several"},
      {"P.u, P.v, T.v", "as one hyperedge, and not as several"},
      {"u v u w", "as one hyperedge, and not as several"},
      {"P(u, f(v))", "stands beside brackets"},
      {"P - u, v\nT - w, v", "“P - u” is no plain name"},
      {"u v -> w\nw x", "“->” is no plain name"},
      {"u v\n1 2\n2 3", "a title or a header"},
      {"1: 2 3\n2: 1\n3: 1", "neighbours of a vertex"},
      {"P(u, v), T(v, w", "Line 1, column"},
      {"P(x_1, x_2), T(x2, x₃), S(x3, y)", "differ only in punctuation"},
      {"P(u, v), T(v w), S(w, u)", "Is a comma missing"},
      {"{u, v}, {v.w}, {w, u}", "Is a comma missing"},
      {"P: u, v and w\nT: u, w", "Is a comma missing"},
      {"u and v\nv and w", "“and” was read as a name"},
      {"3\n1 2\n2 3\n3 1", "only counts the rest"},
      {"x1 u v\nx2 v w", "not as the hyperedge’s name"},
      {"P: 1 1 0\nT: 0 1 1", "If this is a matrix"},
      {R"({"P": [1, 1, 0], "T": [0, 1, 1]})", "If this is a matrix"},
      {"p\n u\n v\nt\n v\n w", "only one vertex"},
      {"p min 2 1\nn 1 4\na 1 2 0 4 1", "a kind of DIMACS"},
      {"1 0 1\n1 1 0\n0 1 1\n", "a row for each vertex"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n2 2\n",
       "a row for each vertex"},
      {std::string("PK\3\4\0\0xl/workbook.xml", 21), "workbook"},
      {std::string(5000, '(') + "u" + std::string(5000, ')'), "200"},
  }));
  CAPTURE(text.substr(0, 80));
  CHECK_THAT(said_of(text), ContainsSubstring(cause));
}

TEST_CASE("Where the likelier reading is a guess, it is taken and spoken of") {
  const auto [text, expected, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"P（u，v），T（v，w）", "u v|v w", "Full-width"},
      {"甲：u、\"v，w\"\n乙：u、x", "u v，w|u x", "Full-width"},
      {"u v, v w, w u", "u v|v w|u w", "Each part of the line"},
      {"['UV', 'VW']", "U V|V W", "letter"},
      {"e1 u v\ne2 v w", "u v|v w", "the hyperedge’s name"},
      {"(i) {u, v} (ii) {v, w}", "u v|v w", "“(i)” and its like"},
      {"[edges]\nP = ['u', 'v']\nT = ['v', 'w']", "u v|v w", "“[edges]”"},
      {"H.add_edge([1, 2])\nH.add_edge([2, 3])", "1 2|2 3", "used again"},
      {"name: demo\nedges:\n- [u, v]\n- [v, w]", "u v|v w", "taken as headings"},
      {"110\n011", "v1|v1 v2|v2", "matrix"},
      {"True,True\nFalse,True", "v1|v1 v2", "matrix"},
      {"| | P | T |\n|-|-|-|\n| u | ✓ | |\n| v | ✓ | ✓ |", "u v|v", "matrix"},
      {"  P T\nu x .\nv x x", "u v|v", "matrix"},
      {"\\begin{tabular}{c|cc}\n & $P$ & $T$ \\\\ \\hline\nu & 1 & 0 \\\\\nv & 1 & "
       "$\\times$\n\\end{tabular}",
       "u v|v", "matrix"},
      {"UV ⋈ VW", "U V|V W", "letter"},
      {"P = UV; T = VW", "U V|V W", "letter"},
  }));
  CAPTURE(text);
  CHECK(sets_spelled(read_hypergraph(text).hypergraph) == expected);
  CHECK_THAT(said_of(text), ContainsSubstring(cause));
}

TEST_CASE("A list that JoinLab writes reads back whatever signs its names hold") {
  const std::string name = GENERATE("u，v", "u∨v", "¬u", "u-v", "u*v", "12");
  std::vector<std::string> notices;
  const std::string list = converted("P: \"" + name + "\" w\nT: w", Format::list, notices);
  CAPTURE(list);
  CHECK(sets_of(read_hypergraph(list).hypergraph) == NameSets{{name, "w"}, {"w"}});
  CHECK(said_of(list).empty());
}

TEST_CASE("No mix of notations is misread in silence, and nearly all are read") {
  int right = 0;
  constexpr int rounds = 1500;
  for (unsigned seed = 0; seed < rounds; ++seed) {
    Typist typist(seed);
    const NameSets sets = typist.draw();
    const std::string text = typist.type(sets);
    CAPTURE(seed, text);
    try {
      const Reading reading = read_hypergraph(text);
      const bool is_right = sets_of(reading.hypergraph) == sets;
      right += is_right ? 1 : 0;
      if (!is_right) CHECK(reading.other);
    } catch (const ReadError& error) {
      CHECK(error.line() >= 1);
    }
  }
  CHECK(right > rounds * 9 / 10);
}

TEST_CASE("An explicit list keeps brackets and accents as they stand") {
  CHECK(sets_spelled(read_hypergraph("f(u) v\nv e\u0308", Format::list).hypergraph) ==
        "f(u) v|e\u0308 v");
}

TEST_CASE("What is written is legal for the tools that read it") {
  std::vector<std::string> notices;
  const std::string atoms = converted("1: 1 2\nP: 2 \"x y\"", Format::hyperbench, notices);
  const NamedHypergraph again = read_hypergraph(atoms).hypergraph;
  CHECK(again.graph == read_hypergraph("1: 1 2\nP: 2 z").hypergraph.graph);
  CHECK(again.vertex_names.find(again.edge_names[EdgeId{0}]) == none<VertexId>);
  CHECK(atoms.find('"') == std::string::npos);
  CHECK(notices.size() == 1);

  CHECK(converted("A: 10 20\nB: 20 30", Format::td, notices).find("s td 2 2 3\n") !=
        std::string::npos);
  CHECK_FALSE(read_hypergraph("2 3 1\n5 1 2\n7 2 3\n", Format::hmetis).unkept.empty());
}

}  // namespace joinlab::test
