// What a rule such as `Q(x) :- R(x, y), S(y, 'a'), x < y` says beside its hypergraph.
#pragma once

#include <string>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

struct Rule {
  struct Term {
    enum class Kind { variable, number, string };

    Kind kind = Kind::variable;
    /// A string stands without its quotes.
    std::string text;
    /// Variables that `=` makes one have the same vertex. One that stands in no atom has none.
    VertexId vertex = none<VertexId>;
  };
  struct Atom {
    std::string relation;
    std::vector<Term> terms;
    bool is_negated = false;
  };
  struct Comparison {
    /// A side such as `x + 1` has its operands and its operators, which count as strings.
    std::vector<Term> left;
    /// One of =, <>, <, <=, > and >=.
    std::string sign;
    std::vector<Term> right;
  };

  Atom head;
  /// The atom of each hyperedge, in their order.
  std::vector<Atom> body;
  /// Without the equalities between variables, unless one of those stands nowhere else.
  std::vector<Comparison> comparisons;
  /// Atoms beside the rule, such as `R(1, 2).`
  std::vector<Atom> facts;
};

}  // namespace joinlab
