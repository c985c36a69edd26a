// Gives the terms of a rule their meaning: which are constants, which are vertices, and which
// variables are one.
#include <map>
#include <set>

#include "joinlab/formats/typed/rule_parts.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

using Kind = Rule::Term::Kind;

constexpr const char* may_be_constant =
    " was read as a variable. If it is a constant, put it in quotes.";

bool is_small(const Name& name) {
  return name.token->is(Sign::word) && name.text[0] >= 'a' && name.text[0] <= 'z';
}

bool is_proper_name(const Name& name) {
  return name.token->is(Sign::word) && starts_with_capital(name.text) && name.text.size() > 2 &&
         !starts_with_capital(name.text.substr(1));
}

/// Such as 2021-03-04, 4.3.2021 or the version 1.2.3, which are neither numbers nor formulas.
bool is_date_like(std::string_view word) {
  const auto count = [&](char sign) { return std::count(word.begin(), word.end(), sign); };
  return word.find_first_not_of("0123456789.-") == std::string_view::npos && !word.empty() &&
         ((is_number(word) && count('.') > 1) ||
          (word.size() == 10 && word[4] == '-' && word[7] == '-' && count('-') == 2));
}

class TermReader {
 public:
  TermReader(Grammar& grammar, RuleParts parts) : grammar_(grammar), parts_(std::move(parts)) {}

  Reading read() {
    settle_terms();
    for (const Tokens comparison : grammar_.comparisons) read_comparison(comparison);
    note_variables_in_no_atom();
    for (const Item& atom : parts_.body) {
      std::vector<Name> variables;
      for (const Name& term : atom.members) {
        if (kind_of(term) == Kind::variable)
          variables.push_back({leader_of(term.text), term.spans});
      }
      grammar_.add(atom, variables);
    }
    std::optional<Rule> rule = parts_.head ? std::optional(rule_for(*parts_.head)) : std::nullopt;
    Reading reading = grammar_.finish(Format::hyperbench);
    reading.rule = std::move(rule);
    return reading;
  }

 private:
  Kind kind_of(const Name& term) const {
    if (!parts_.has_constants || term.token->is(wildcards)) return Kind::variable;
    if (!term.token->is({Sign::word, Sign::dots, Sign::negation}) ||
        (has_prolog_names_ && is_small(term)) || is_date_like(term.text))
      return Kind::string;
    return is_number(term.text) ? Kind::number : Kind::variable;
  }

  /// In a rule, each `_` is a variable of its own. Where relations are in lower case and variables
  /// have capitals, as in Prolog, `likes(X, tea)` has a constant.
  void settle_terms() {
    const Name* small = nullptr;
    // Such as Paris.
    const Name* named = nullptr;
    bool has_capital = false;
    for (const Item& atom : parts_.body) {
      for (const Name& term : atom.members) {
        if (small == nullptr && is_small(term)) small = &term;
        if (named == nullptr && is_proper_name(term)) named = &term;
        has_capital = has_capital || starts_with_capital(term.token->text);
        if (parts_.has_constants || !grammar_.comparisons.empty())
          ranks_.emplace(term.text, ranks_.size());
      }
    }
    std::vector<Name> compared;
    for (const Tokens comparison : grammar_.comparisons) {
      for (const Token& token : comparison) compared.push_back(term_at(token));
    }
    if (const auto found = std::find_if(compared.begin(), compared.end(), is_small);
        small == nullptr && found != compared.end())
      small = &*found;
    const bool has_small_fact =
        std::any_of(parts_.facts.begin(), parts_.facts.end(), [](const Item& fact) {
          return std::any_of(fact.members.begin(), fact.members.end(), is_small);
        });
    if (parts_.head && small != nullptr && (has_capital || (parts_.is_goal && has_small_fact)) &&
        std::none_of(parts_.head->members.begin(), parts_.head->members.end(), is_small)) {
      has_prolog_names_ = !starts_with_capital(parts_.body[0].label.text);
      grammar_.note(
          *small->token, "constant",
          in_quotes(small->text) +
              (!has_prolog_names_ ? may_be_constant
               : has_capital
                   ? " was read as a constant, as the variables start with capitals."
                   : " was read as a constant, as in Prolog. A variable starts with a capital."));
    }
    if (parts_.head && named != nullptr && !parts_.head->members.empty() &&
        std::all_of(parts_.head->members.begin(), parts_.head->members.end(), is_small))
      grammar_.note(*named->token, "constant", in_quotes(named->text) + may_be_constant);
    std::size_t count = 0;
    for (Item& atom : parts_.body) {
      for (Name& term : atom.members) {
        if (term.text != "_" || term.token->is(Sign::quoted)) continue;
        while (parts_.has_constants && ranks_.contains(term.text))
          term.text = "_" + std::to_string(++count);
        if (!parts_.has_constants && ++count == 2)
          grammar_.note(*term.token, "wildcard",
                        "each “_” was read as the same vertex. With a head such as Q :- before the "
                        "atoms, each is one of its own.");
      }
    }
  }

  static Name term_at(const Token& token) { return {name_of({&token, 1}), {token.at}, &token}; }

  /// Without spaces, `x+1` is one word.
  bool is_formula(const Token& token) const {
    return token.is(Sign::word) && !is_number(token.text) && !is_date_like(token.text) &&
           contains_any(token.text, "+-*/%") && !ranks_.contains(std::string(token.text));
  }

  void add_terms(std::vector<Rule::Term>& side, const Token& token) {
    if (!is_formula(token)) return side.push_back(term_of(term_at(token)));
    for (Scanner in(token.text); !in.at_end();) {
      const std::string operand(in.take_until(Characters("+-*/%")));
      if (is_number(operand))
        side.push_back({Kind::number, operand});
      else if (!operand.empty())
        side.push_back(
            {Kind::variable, operand, grammar_.collector.vertex_named(leader_of(operand))});
      if (in.at_end()) break;
      side.push_back({Kind::string, std::string(1, in.peek())});
      in.advance();
    }
  }

  /// `x < y < z` is two of them. Variables that are one go by the name that comes first.
  void read_comparison(Tokens tokens) {
    const std::vector<Tokens> sides = split_at(tokens, {Sign::equals, Sign::comparison});
    if (sides.size() < 2) grammar_.misfit(tokens, "a variable or a constant on each side");
    for (std::size_t at = 1; at < sides.size(); ++at) {
      const Token& sign = *(sides[at].data() - 1);
      if (&sign != &sides[at - 1].back() + 1)
        grammar_.misfit({&sides[at - 1].back() + 1, &sign + 1}, "one sign such as =, != or <=");
      const auto is_variable = [&](Tokens side) {
        return side.size() == 1 && side[0].is(Sign::word) && !is_number(side[0].text) &&
               kind_of(term_at(side[0])) == Kind::variable && !is_formula(side[0]);
      };
      if (sign.is("= ==") && is_variable(sides[at - 1]) && is_variable(sides[at])) {
        const std::array names{leader_of(name_of(sides[at - 1])), leader_of(name_of(sides[at]))};
        equated_.insert(equated_.end(), {sides[at - 1].data(), sides[at].data()});
        const auto rank_of = [&](const std::string& name) {
          return ranks_.contains(name) ? ranks_.at(name) : ranks_.size();
        };
        const auto [kept, merged] = std::minmax(
            names[0], names[1], [&](auto& a, auto& b) { return rank_of(a) < rank_of(b); });
        if (kept != merged) merged_into_[merged] = kept;
        continue;
      }
      comparisons_.push_back({sides[at - 1], &sign, sides[at]});
      grammar_.note(tokens[0], "comparison",
                    "the comparison " + in_quotes(spelling(tokens)) +
                        " is no hyperedge, and has no part in the hypergraph.");
    }
  }

  /// Such a variable is most likely misspelled, or meant as a constant.
  void note_variables_in_no_atom() {
    std::map<std::string_view, int> uses;
    for (const Name& term : parts_.head ? parts_.head->members : std::span<const Name>())
      ++uses[term.text];
    for (const Token* variable : equated_) ++uses[variable->text];
    for (const Token* variable : equated_) {
      if (uses[variable->text] > 1 || ranks_.contains(std::string(variable->text))) continue;
      lone_.emplace_back(variable->text);
      grammar_.note(*variable, "lone",
                    in_quotes(variable->text) +
                        " stands in no atom, so its equality joins nothing. Spell a "
                        "variable as its atom does, and put a constant in quotes.");
    }
  }

  std::string leader_of(std::string name) {
    for (auto step = merged_into_.find(name); step != merged_into_.end();
         step = merged_into_.find(name)) {
      // Halving the path keeps a long row of equalities quick.
      if (merged_into_.contains(step->second)) step->second = merged_into_[step->second];
      name = step->second;
    }
    return name;
  }

  /// The place of a variable outside the body is noted here, as no hyperedge has it.
  Rule::Term term_of(const Name& name, bool is_in_body = false) {
    Rule::Term term{kind_of(name), name.text};
    if (term.kind == Kind::variable)
      term.vertex = grammar_.collector.vertex_named(leader_of(name.text));
    if (!is_in_body && term.vertex != none<VertexId>)
      grammar_.collector.declare_vertex(leader_of(name.text), name.spans);
    return term;
  }

  Rule rule_for(const Item& head) {
    const auto atom_of = [&](const Item& item) {
      Rule::Atom atom{item.label.text, {}, item.is_negated};
      for (const Name& term : item.members) atom.terms.push_back(term_of(term, &item != &head));
      return atom;
    };
    Rule rule{atom_of(head)};
    for (const Item& atom : parts_.body) rule.body.push_back(atom_of(atom));
    for (const auto& [left, sign, right] : comparisons_) {
      Rule::Comparison& comparison = rule.comparisons.emplace_back();
      comparison.sign = sign->is("!= !== /= =/= =≠ ≠")   ? "<>"
                        : sign->is("=< ≤")               ? "<="
                        : sign->is("≥")                  ? ">="
                        : contains_any(sign->text, "<>") ? sign->text
                                                         : "=";
      for (const Token& token : left) add_terms(comparison.left, token);
      for (const Token& token : right) add_terms(comparison.right, token);
    }
    for (const std::string& name : lone_) {
      const VertexId vertex = grammar_.collector.vertex_named(leader_of(name));
      rule.comparisons.push_back(
          {{{Kind::variable, leader_of(name), vertex}}, "=", {{Kind::variable, name}}});
    }
    // An atom that is alone above the rule may declare its relation: with the rule's variables, or
    // with plain words and no full stop. One below with variables may be meant for the body.
    std::map<std::string_view, int> counts;
    for (const Item& item : parts_.facts) ++counts[item.label.text];
    const Tokens all = grammar_.source.notation().tokens();
    const bool has_constants =
        std::any_of(parts_.facts.begin(), parts_.facts.end(), [&](const Item& item) {
          return counts[item.label.text] > 1 ||
                 (item.start + 2 < all.data() + all.size() && item.start[2].is(Sign::full_stop)) ||
                 std::any_of(item.members.begin(), item.members.end(),
                             [&](const Name& term) { return kind_of(term) != Kind::variable; });
        });
    for (const Item& item : parts_.facts) {
      Rule::Atom fact = atom_of(item);
      const bool has_variable = std::any_of(fact.terms.begin(), fact.terms.end(), [](auto& term) {
        return term.vertex != none<VertexId>;
      });
      const bool is_below = item.whole.start > parts_.body[0].whole.start;
      const bool is_alone = counts[item.label.text] == 1;
      if (has_variable && is_below && is_alone)
        grammar_.misfit({item.start, 2}, "a fact after the full stop that ends the rule");
      for (Rule::Term& term : fact.terms)
        term.kind = term.kind == Kind::number ? term.kind : Kind::string;
      if (!is_alone || (!has_variable && (has_constants || is_below)))
        rule.facts.push_back(std::move(fact));
    }
    note_variables_like_constants(rule);
    return rule;
  }

  /// A variable that stands only once and is spelled like a fact's value is likely meant as that.
  void note_variables_like_constants(const Rule& rule) {
    std::set<std::string_view> values;
    for (const Rule::Atom& fact : rule.facts) {
      for (const Rule::Term& term : fact.terms) values.insert(term.text);
    }
    std::map<std::string_view, int> uses;
    for (const Rule::Term& term : rule.head.terms) ++uses[term.text];
    for (const Item& atom : parts_.body) {
      for (const Name& term : atom.members) ++uses[term.text];
    }
    for (const Item& atom : parts_.body) {
      for (const Name& term : atom.members) {
        if (kind_of(term) == Kind::variable && uses[term.text] == 1 && values.contains(term.text))
          grammar_.note(*term.token, "constant", in_quotes(term.text) + may_be_constant);
      }
    }
  }

  Grammar& grammar_;
  RuleParts parts_;
  std::vector<std::tuple<Tokens, const Token*, Tokens>> comparisons_;
  /// Whether words in lower case are constants.
  bool has_prolog_names_ = false;
  /// The terms of the body, numbered in their order.
  std::map<std::string, std::size_t> ranks_;
  std::vector<const Token*> equated_;
  /// Those of them that stand nowhere else.
  std::vector<std::string> lone_;
  std::map<std::string, std::string> merged_into_;
};

}  // namespace

Reading rule_from_parts(Grammar& grammar, RuleParts parts) {
  return TermReader(grammar, std::move(parts)).read();
}

}  // namespace joinlab::typed
