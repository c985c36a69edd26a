#include "lessons/examples.hpp"

#include <stdexcept>
#include <string>

#include "lessons/sql_examples.hpp"

namespace joinlab::ui {

const std::vector<Example>& examples() {
  static const std::vector<Example> all{
      {"deep", "A deep join tree", "Every case of Algorithms 1 and 2",
       "A: a b c\nB: b c d\nC: b c e\nD: c e f\nF: c g\n"},
      {"cases", "Pendants and twins", "Every case of Algorithm 4",
       "A: a b c d\nB: c d e\nC: e f\nD: e f\nF: a\n"},
      {"figure", "The paper’s figure", "Leitert’s example of a Bachman diagram",
       "A: a b c\nB: a d\nC: b c\nD: c e f\n"},
      {"shop", "A shop’s database", "Tables as hyperedges, columns as vertices",
       "Customers: customer city\nOrders: order customer date\nItems: order product amount\n"
       "Products: product price\nReturns: order product reason\nCities: city country\n"},
      {"lending", "SQL: a library’s fines", "A query with rows and three join trees", lending_sql},
      {"journeys", "SQL: train, plane and ferry", "The written order makes rows in vain",
       flights_sql},
      {"clubs", "SQL: a cyclic query", "Every pair agrees, and the join is empty", clubs_sql},
      {"bridge", "Two triangles and a bridge", "Hypertree width 2, and with fractions 3/2",
       "R: a b x y\nS: b c\nT: a c\nU: c d\nV: d e\nW: e f\nY: d f\n"},
      {"adler", "Adler’s hypergraph", "Hypertree width 3, but generalized width 2",
       "A: a b i\nB: b c j\nC: c d\nD: d e i\nF: e f j\nG: f g i\nH: g h j\nK: a h\n"},
      {"ring", "Graph: rings with a roof", "Elimination has to fill in edges",
       "graph {\n  a -- b -- c -- d -- e -- f -- a\n  b -- e\n  a -- g -- c\n  d -- h\n}\n"},
      {"chordal", "Graph: a chordal one", "Nothing is filled in, and the bags are its cliques",
       "graph {\n  a -- b -- c -- a\n  d -- {a b c}\n  e -- {c d}\n  f -- {c d}\n  e -- g\n}\n"},
      {"atoms", "Graph: four atoms", "An edge and a vertex cut it apart",
       "graph {\n  a -- b -- c -- d -- a\n  c -- e -- f -- d\n  f -- g -- h -- f\n  f -- i\n}\n"},
      {"nested", "Sets inside sets", "β-acyclic, with subsets and two equal hyperedges",
       "A: b c\nB: a b c d\nC: c d\nD: c d e\nF: a b\nG: b c\n"},
      {"runs", "Runs on a path", "Interval, with supersets to both sides",
       "A: a b\nB: a b c\nC: b c\nD: b c d\nF: d e\n"},
      {"sperner", "One subset, well hidden", "The Sperner test finds it by sizes alone",
       "A: a b c\nB: b c d\nC: d e f\nD: f g\nF: e f\n"},
      {"family", "A family of sets", "Cyclic, and one set lies in another",
       "A: a b c\nB: c d\nC: a d\nD: a b\n"},
      {"star", "A star", "Any tree is a join tree: a complete union join graph",
       "A: x a\nB: x b\nC: x c\nD: x d\nF: x f\nG: x g\n"},
      {"nine", "A star of nine", "Algorithm 1 cuts the finds of Algorithm 2 from 120 to 64",
       "A: x a\nB: x b\nC: x c\nD: x d\nF: x f\nG: x g\nH: x h\nJ: x j\nK: x k\n"},
      {"forest", "Two components", "A join forest",
       "A: a b\nB: b c\nC: b d\nD: x y\nF: x y\nG: y z\n"},
      {"triangle", "A triangle", "Neither α-acyclic nor a hypertree", "A: a b\nB: b c\nC: a c\n"},
      {"covered", "A covered triangle", "α-acyclic, but no hypertree",
       "A: a b\nB: b c\nC: a c\nD: a b c\n"},
      {"fan", "A triangle with a hub", "A hypertree, but not α-acyclic",
       "A: x a b\nB: x b c\nC: x a c\n"},
      {"both", "A covered triangle with a hub", "α-acyclic and a hypertree, but not β-acyclic",
       "A: x a b\nB: x b c\nC: x a c\nD: x a b c\n"},
      {"beta", "β and no more", "β-acyclic, but neither γ-acyclic nor interval",
       "A: a b c d\nB: a b\nC: b c\nD: d\n"},
      {"overlap", "Two overlapping subsets", "Interval, but not γ-acyclic",
       "A: a b\nB: a b c\nC: b c\n"},
      {"claw", "Counterexample: a claw", "γ-acyclic, with an interval 2-section but no join path",
       "A: a b c\nB: a\nC: b\nD: c\n"},
      {"middle", "Counterexample: a middle separator", "The printed interval rule misses an edge",
       "A: a b p\nB: a b q\nC: a c r\nD: a c s\n"},
      {"unsorted", "Counterexample: a path is not sorted",
       "A join path need not be a doubly lexical order", "A: a b\nB: b\n"},
      {"ladder", "Subsets of an intersection", "γ-acyclic, but not Berge-acyclic; long walks",
       "A: a b c\nB: b c d\nC: c\nD: c e\nF: c e\n"},
  };
  return all;
}

const Example& example_named(std::string_view id) {
  for (const Example& example : examples()) {
    if (example.id == id) return example;
  }
  throw std::invalid_argument("There is no example “" + std::string(id) + "”.");
}

NamedHypergraph random_example(Shape shape, std::size_t hyperedges, std::uint64_t seed,
                               bool is_strict) {
  NamedHypergraph named{
      generate({shape, hyperedges, Recipe::Measure::hyperedges, seed, is_strict}), {}, {}};
  for (const VertexId vertex : named.graph.vertices())
    named.vertex_names.intern(nth_name(vertex_letters, raw(vertex)));
  for (const EdgeId edge : named.graph.edges())
    named.edge_names.intern(nth_name(edge_letters, raw(edge)));
  return named;
}

std::string nth_name(std::string_view letters, std::size_t position) {
  const std::size_t round = position / letters.size();
  return letters[position % letters.size()] + (round == 0 ? "" : std::to_string(round + 1));
}

}  // namespace joinlab::ui
