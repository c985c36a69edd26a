// A rule as it is written, before its terms have a meaning.
#pragma once

#include "joinlab/formats/typed/grammar.hpp"

namespace joinlab::typed {

/// Its comparisons are in the `Grammar`.
struct RuleParts {
  /// A join of atoms has none.
  std::optional<Item> head;
  Items body;
  Items facts;
  /// Whether numbers and strings are constants.
  bool has_constants = false;
  /// It starts with Prolog's `?-`.
  bool is_goal = false;
};

/// Refuses a body in which a name that ∃ binds also stands for another variable.
void check_quantifiers(Grammar& grammar, Tokens body);

/// The hypergraph of the body's variables, with the rule if there is a head.
Reading rule_from_parts(Grammar& grammar, RuleParts parts);

}  // namespace joinlab::typed
