#include "text/glossary.hpp"

#include <cctype>

namespace joinlab::ui {
namespace {

bool is_letter_at(std::string_view text, std::size_t at) {
  return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at])) != 0;
}

/// How long the word is there, or 0. The text may have it with a capital.
std::size_t match_at(std::string_view text, std::size_t at, std::string_view word) {
  const int first = static_cast<unsigned char>(text[at]);
  if (text[at] != word.front() && std::tolower(first) != word.front()) return 0;
  if (!text.substr(at + 1).starts_with(word.substr(1))) return 0;
  std::size_t end = at + word.size();
  if (end < text.size() && text[end] == 's' && word.size() > 2) ++end;
  return is_letter_at(text, end) ? 0 : end - at;
}

}  // namespace

const std::vector<Term>& glossary() {
  static const std::vector<Term> all{
      {"hypergraph",
       "Things, its vertices, and sets of them, its hyperedges. A database is one: the columns are "
       "the vertices, and each table is a hyperedge."},
      {"hyperedge",
       "A set of vertices, drawn as a loop round them. An ordinary edge has two; this may have any "
       "number."},
      {"vertex", "One of the things that hyperedges hold, such as a column of a table."},
      {"vertices", "The things that hyperedges hold, such as the columns of tables."},
      {"semijoin", "R ⋉ S keeps the rows of R that have a partner in S."},
      {"join tree",
       "A tree on the hyperedges in which, for each vertex, the hyperedges that hold it are "
       "connected."},
      {"join path",
       "A join tree that is a path: an order in which the holders of each vertex stand together."},
      {"union join graph", "The graph of all edges that lie in at least one join tree."},
      {"subset graph", "It has an arc from each set to every other set that holds all of it."},
      {"line graph", "It joins every two hyperedges that share a vertex."},
      {"incidence graph",
       "It has a node for each vertex and each hyperedge, and joins a hyperedge to its vertices."},
      {"incidence matrix",
       "It has a row for each vertex and a column for each hyperedge, with a 1 for membership."},
      {"2-section", "The graph that joins every two vertices that lie in a common hyperedge."},
      {"dual",
       "The hypergraph with the roles swapped: each vertex becomes the set of the hyperedges that "
       "hold it."},
      {"separator",
       "The vertices that the two ends of a join tree edge share. Taking them out splits the "
       "rest."},
      {"up-separator", "The vertices that a hyperedge shares with its parent in the join tree."},
      {"holder", "A hyperedge that contains the vertex."},
      {"subtree",
       "A connected part of a tree. In a join tree, the hyperedges that hold a vertex form one."},
      {"pre-order", "Each node comes just before the whole of its subtree."},
      {"component",
       "A largest part in which any two hyperedges are linked by a chain of shared vertices."},
      {"α-acyclic", "It has a join tree."},
      {"β-acyclic", "Every choice of its hyperedges has a join tree."},
      {"γ-acyclic", "Removing pendants and twins takes its incidence graph apart."},
      {"Berge-acyclic", "Its incidence graph has no cycle."},
      {"interval hypergraph", "It has a join path."},
      {"hypertree",
       "Some tree on its vertices has each hyperedge as a connected piece. Its dual is α-acyclic. "
       "This is not hypertree width, which is 1 for just the α-acyclic hypergraphs."},
      {"hypertree decomposition",
       "Bags of vertices on a tree, each with hyperedges that cover it. Its width is the size of "
       "the largest cover."},
      {"hypertree width",
       "The least width of a hypertree decomposition. It is 1 for just the α-acyclic hypergraphs."},
      {"special condition",
       "If a bag leaves out a vertex of its cover, no bag below it has that vertex."},
      {"packing", "Weights on the vertices, of which no hyperedge holds more than 1."},
      {"AGM bound",
       "By Atserias, Grohe and Marx: for any fractional cover, a join has at most the product of "
       "size^weight distinct rows."},
      {"free-connex", "The query is α-acyclic, and stays so with its head as one more hyperedge."},
      {"ear", "A hyperedge whose shared vertices all lie in one other hyperedge."},
      {"pendant", "A node of the incidence graph with just one neighbour."},
      {"twin", "A node of the incidence graph with the same neighbours as another."},
      {"pruning sequence",
       "An order of all vertices and hyperedges in which each is a pendant or a twin among those "
       "before it."},
      {"Bachman diagram",
       "All non-empty intersections of hyperedges, with an arrow from each to the maximal ones "
       "inside it."},
      {"doubly lexical",
       "Rows ascend when read as numbers from the right, and so do columns when read from the "
       "bottom."},
      {"Γ",
       "Two rows and two columns, not always adjacent, with ones in all corners but the bottom "
       "right."},
      {"chordless cycle",
       "Four or more vertices in a ring, where only neighbours share a hyperedge."},
      {"β-cycle",
       "Three or more hyperedges in a ring, with a vertex between neighbours that none of the "
       "others holds."},
      {"γ-cycle",
       "Like a β-cycle, but one of its vertices may lie in others of its hyperedges too."},
      {"clique", "A set of vertices of which every two are adjacent."},
      {"chordal",
       "It has no chordless cycle: each ring of four or more vertices has an edge across it."},
      {"bag",
       "A node of a tree decomposition: a set of vertices. Each edge lies in one, and together "
       "they have a join tree."},
      {"width",
       "Of a tree decomposition, the size of the largest bag, less one; the least that a graph "
       "allows is its treewidth. Of a hypertree decomposition, the weight of the heaviest cover."},
      {"atom", "A largest connected part of a graph that taking out no clique can split."},
      {"atom graph", "The union join graph of the atoms."},
      {"clique graph", "The union join graph of the maximal cliques of a chordal graph."},
      {"Sperner family", "A family in which no set lies in another."},
      {"SETH", "The Strong Exponential Time Hypothesis: satisfiability needs time close to 2^n."},
      {"truly subquadratic", "Within O(N^c) for some c below 2."},
      {"σ", "The hyperedges in pre-order."},
      {"λ", "λ(v) is the first position in σ that holds v."},
      {"S↑", "The up-separator: what a hyperedge shares with its parent."},
      {"φ", "φ(E) is the node of the Bachman diagram that equals the hyperedge E."},
      {"ψ", "ψ(v) is the smallest node of the Bachman diagram that holds the vertex v."},
      {"far end",
       "Of the two ends of another tree edge, the one that is further from the edge of S."},
      {"N",
       "The size: the number of vertices in all hyperedges, added up. There are n vertices and m "
       "hyperedges. In a bound on a join, N is the number of rows of each table."},
      {"|G|", "The size of the graph that is computed."},
  };
  return all;
}

std::vector<TermUse> find_terms(std::string_view text) {
  std::vector<TermUse> uses;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at > 0 && is_letter_at(text, at - 1)) continue;
    TermUse best{at, 0, nullptr};
    for (const Term& term : glossary()) {
      const std::size_t length = match_at(text, at, term.word);
      if (length > best.length) best = {at, length, &term};
    }
    if (best.term == nullptr) continue;
    uses.push_back(best);
    at += best.length - 1;
  }
  return uses;
}

}  // namespace joinlab::ui
