// Gives atoms their meaning: which is the head, which terms are vertices, and which variables are
// one.
#include <map>
#include <set>

#include "joinlab/formats/typed/grammar.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

using Kind = Rule::Term::Kind;

constexpr const char* may_be_constant =
    " was read as a variable. If it is a constant, put it in quotes.";

bool is_atom_at(Tokens tokens, std::size_t at) {
  return at < tokens.size() && at + 1 < tokens.size() && tokens[at].is_name() &&
         tokens[at + 1].is(Sign::group) &&
         (tokens[at + 1].text[0] == '(' || tokens[at].touches(tokens[at + 1]));
}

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

Tokens without_equation_number(Tokens tokens) {
  const Tokens all = stripped(tokens, {Sign::line_end});
  const bool is_numbered = all.size() > 1 && all.back().inside.size() == 1 &&
                           is_number(all.back().inside[0].text) &&
                           all[all.size() - 2].is({Sign::group, Sign::full_stop});
  return is_numbered ? all.first(all.size() - 1) : tokens;
}

class RuleReader {
 public:
  explicit RuleReader(Grammar& grammar) : grammar_(grammar) {}

  Reading read_rule(Tokens tokens) {
    grammar_.is_in_rule = has_constants_ = true;
    tokens = without_equation_number(tokens);
    const std::size_t neck = find_neck(tokens);
    is_goal_ = tokens[neck].text == "?-";
    if (tokens[neck].is(Sign::right_arrow)) {
      read_head(tokens.subspan(neck + 1, 2));
      read_body(tokens.first(neck));
      read_facts(tokens.subspan(neck + 3), true);
      return finish();
    }
    // Above the head stand headings, declarations and facts.
    const Tokens before = stripped(tokens.first(neck), {Sign::line_end});
    std::size_t start = before.size();
    while (start > 0 &&
           !before[start - 1].is({Sign::line_end, Sign::full_stop, Sign::colon, Sign::bullet}))
      --start;
    read_head(before.subspan(start), tokens[neck].is(Sign::bar));
    read_facts(before.first(start), false);
    const Tokens after = tokens.subspan(neck + 1);
    const std::size_t end = end_of_body(after);
    read_body(after.first(end));
    read_facts(after.subspan(end), true);
    if (body_.empty()) grammar_.fail(tokens[neck], "expected atoms such as R(a, b) after this.");
    return finish();
  }

  /// `Q = R(a, 1) ⋈ S(a)` has constants, and no head.
  Reading read_join(Items items) {
    const Tokens tokens = grammar_.source.notation().tokens();
    const std::size_t equals = find_sign(tokens, {Sign::equals});
    has_constants_ = equals < find_sign(tokens, {Sign::group}) &&
                     !has_sign(tokens.subspan(equals + 1), {Sign::equals}) &&
                     has_sign(tokens, {Sign::comma, Sign::join});
    add_to_body(std::move(items));
    return finish();
  }

 private:
  /// The body ends at a full stop, or above a line with a goal or with only constants.
  static std::size_t end_of_body(Tokens tokens) {
    const auto is_variable = [](const Token& term) {
      return term.is(Sign::word) && !is_number(term.text);
    };
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (tokens[at].is(Sign::full_stop)) return at;
      if (at < 2 || !tokens[at - 1].is(Sign::line_end) ||
          tokens[at - 2].is({Sign::comma, Sign::join}))
        continue;
      const Tokens line = tokens.subspan(at, find_sign(tokens.subspan(at), {Sign::line_end}));
      if (has_sign(line, {Sign::left_arrow}) ||
          (is_atom_at(line, 0) &&
           std::none_of(line[1].inside.begin(), line[1].inside.end(), is_variable)))
        return at;
    }
    return tokens.size();
  }

  /// With `is_bare`, it has only terms, as in `{x, y | …}`. One such as `count(y)` stays whole.
  void read_head(Tokens head, bool is_bare = false) {
    const bool has_terms = !head.empty() && head.back().is(Sign::group);
    const Tokens name = head.first(head.size() - (has_terms ? 1 : 0));
    if (has_atom(name))
      grammar_.fail(
          head[0],
          "more than one atom stands before the arrow. Give one rule, with one atom as its head.");
    head_ = Item{Item::Shape::atom};
    if (!name.empty() && (has_terms || !is_bare)) head_->label.text = name_of(name.last(1));
    const Tokens terms = has_terms ? Tokens(head.back().inside) : is_bare ? head : Tokens();
    for (const Tokens term : split_at(terms, {Sign::comma, Sign::line_end}))
      head_->members.push_back({name_of(term), {span_of(term), span_of(term)}, term.data()});
  }

  void read_body(Tokens tokens) {
    refuse_second_rule(tokens);
    check_quantifiers(grammar_, tokens);
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (tokens[at].text == ";" && is_atom_at(tokens, at + 1) &&
          !starts_with_capital(tokens[at + 1].text))
        grammar_.misfit(tokens.subspan(at, 1), "a comma, as “;” means “or” in a rule");
    }
    for (const Tokens line : split_at(tokens, {Sign::line_end})) {
      // After an atom, AND is a sign of its own. After a comparison, it is still a word.
      std::size_t start = 0;
      bool is_in_comparison = false;
      for (std::size_t at = 0; at < line.size(); ++at) {
        if (is_in_comparison && line[at].is(Sign::word) && line[at].is("and &")) {
          add_to_body(grammar_.read_items(line.subspan(start, at - start), false));
          start = at + 1;
        }
        is_in_comparison = is_in_comparison || line[at].is({Sign::equals, Sign::comparison});
      }
      add_to_body(grammar_.read_items(line.subspan(start), false));
    }
  }

  void add_to_body(Items items) {
    for (Item& item : items) {
      if (item.shape == Item::Shape::family) add_to_body(std::move(item.parts));
      if (item.shape == Item::Shape::family ||
          (item.shape == Item::Shape::line && item.members.empty()))
        continue;
      if (item.shape != Item::Shape::atom)
        grammar_.misfit({item.start, 1}, "an atom such as R(a, b)");
      if (item.is_negated)
        grammar_.note(*item.start, "negation",
                      in_quotes(item.label.text) +
                          " is negated, and was read as a hyperedge like any other.");
      body_.push_back(std::move(item));
    }
  }

  void refuse_second_rule(Tokens tokens) const {
    const std::size_t arrow = find_sign(tokens, {Sign::left_arrow});
    if (has_atom(tokens.subspan(arrow)))
      grammar_.fail(tokens[arrow], "a second rule starts here. Give one rule at a time.");
  }

  /// Below the rule, only a goal or a question may stand beside them.
  void read_facts(Tokens tokens, bool is_below) {
    bool has_met_arrow = false;
    for (const Tokens statement :
         split_at(tokens, {Sign::line_end, Sign::full_stop, Sign::bullet})) {
      const std::size_t arrow = find_sign(statement, {Sign::left_arrow});
      if (statement.back().text.ends_with('?') ||
          (statement.size() == 3 && arrow == 0 && statement[1].text == head_.value().label.text))
        continue;
      if (arrow < statement.size() && !std::exchange(has_met_arrow, true))
        refuse_second_rule(
            tokens.subspan(static_cast<std::size_t>(statement.data() - tokens.data())));
      for (const Tokens fact : split_at(statement, {Sign::comma})) {
        if (fact.size() == 2 && is_atom_at(fact, 0) && fact[0].touches(fact[1]) &&
            (is_below || !contains_any(fact[1].text, ":→"))) {
          Item& atom = facts_.emplace_back(Item{Item::Shape::atom, fact.data(), span_of(fact)});
          atom.label.text = name_of(fact.first(1));
          atom.members = grammar_.read_members(fact[1].inside, false, true);
        } else if (is_below) {
          grammar_.misfit(fact, "a fact such as R(1, 2) after the rule");
        }
      }
    }
  }

  Kind kind_of(const Name& term) const {
    if (!has_constants_ || term.token->is(wildcards)) return Kind::variable;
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
    for (const Item& atom : body_) {
      for (const Name& term : atom.members) {
        if (small == nullptr && is_small(term)) small = &term;
        if (named == nullptr && is_proper_name(term)) named = &term;
        has_capital = has_capital || starts_with_capital(term.token->text);
        if (has_constants_ || !grammar_.comparisons.empty())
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
    const bool has_small_fact = std::any_of(facts_.begin(), facts_.end(), [](const Item& fact) {
      return std::any_of(fact.members.begin(), fact.members.end(), is_small);
    });
    if (head_ && small != nullptr && (has_capital || (is_goal_ && has_small_fact)) &&
        std::none_of(head_->members.begin(), head_->members.end(), is_small)) {
      has_prolog_names_ = !starts_with_capital(body_[0].label.text);
      grammar_.note(
          *small->token, "constant",
          in_quotes(small->text) +
              (!has_prolog_names_ ? may_be_constant
               : has_capital
                   ? " was read as a constant, as the variables start with capitals."
                   : " was read as a constant, as in Prolog. A variable starts with a capital."));
    }
    if (head_ && named != nullptr && !head_->members.empty() &&
        std::all_of(head_->members.begin(), head_->members.end(), is_small))
      grammar_.note(*named->token, "constant", in_quotes(named->text) + may_be_constant);
    std::size_t count = 0;
    for (Item& atom : body_) {
      for (Name& term : atom.members) {
        if (term.text != "_" || term.token->is(Sign::quoted)) continue;
        while (has_constants_ && ranks_.contains(term.text))
          term.text = "_" + std::to_string(++count);
        if (!has_constants_ && ++count == 2)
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
    for (const Name& term : head_ ? head_->members : std::span<const Name>()) ++uses[term.text];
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
    for (const Item& atom : body_) rule.body.push_back(atom_of(atom));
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
    for (const Item& item : facts_) ++counts[item.label.text];
    const Tokens all = grammar_.source.notation().tokens();
    const bool has_constants = std::any_of(facts_.begin(), facts_.end(), [&](const Item& item) {
      return counts[item.label.text] > 1 ||
             (item.start + 2 < all.data() + all.size() && item.start[2].is(Sign::full_stop)) ||
             std::any_of(item.members.begin(), item.members.end(),
                         [&](const Name& term) { return kind_of(term) != Kind::variable; });
    });
    for (const Item& item : facts_) {
      Rule::Atom fact = atom_of(item);
      const bool has_variable = std::any_of(fact.terms.begin(), fact.terms.end(), [](auto& term) {
        return term.vertex != none<VertexId>;
      });
      const bool is_below = item.whole.start > body_[0].whole.start;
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
    for (const Item& atom : body_) {
      for (const Name& term : atom.members) ++uses[term.text];
    }
    for (const Item& atom : body_) {
      for (const Name& term : atom.members) {
        if (kind_of(term) == Kind::variable && uses[term.text] == 1 && values.contains(term.text))
          grammar_.note(*term.token, "constant", in_quotes(term.text) + may_be_constant);
      }
    }
  }

  Reading finish() {
    settle_terms();
    for (const Tokens comparison : grammar_.comparisons) read_comparison(comparison);
    note_variables_in_no_atom();
    for (const Item& atom : body_) {
      std::vector<Name> variables;
      for (const Name& term : atom.members) {
        if (kind_of(term) == Kind::variable)
          variables.push_back({leader_of(term.text), term.spans});
      }
      grammar_.add(atom, variables);
    }
    std::optional<Rule> rule = head_ ? std::optional(rule_for(*head_)) : std::nullopt;
    Reading reading = grammar_.finish(Format::hyperbench);
    reading.rule = std::move(rule);
    return reading;
  }

  Grammar& grammar_;
  std::optional<Item> head_;
  Items body_;
  Items facts_;
  std::vector<std::tuple<Tokens, const Token*, Tokens>> comparisons_;
  /// Whether numbers and strings are constants, and whether words in lower case are.
  bool has_constants_ = false;
  bool has_prolog_names_ = false;
  /// It starts with Prolog's `?-`.
  bool is_goal_ = false;
  /// The terms of the body, numbered in their order.
  std::map<std::string, std::size_t> ranks_;
  std::vector<const Token*> equated_;
  /// Those of them that stand nowhere else.
  std::vector<std::string> lone_;
  std::map<std::string, std::string> merged_into_;
};

}  // namespace

bool has_atom(Tokens tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    // R's `list(c(1, 2))` holds no atom, and neither does `E(H) = …`.
    if (at + 2 < tokens.size() && tokens[at].is("v e") && tokens[at + 2].is(Sign::equals)) continue;
    if (is_atom_at(tokens, at) ? !tokens[at++].is("list c set dict") : has_atom(tokens[at].inside))
      return true;
  }
  return false;
}

std::size_t find_neck(Tokens tokens) {
  std::size_t neck = find_sign(tokens, {Sign::left_arrow, Sign::bar});
  // `Q(x) = …`, `Q(x): …` and `Q(x) if …`, but not a title such as `Task (a): …`.
  for (std::size_t at = 2; at < tokens.size() && neck == tokens.size(); ++at) {
    if (is_atom_at(tokens, at - 2) &&
        (tokens[at].is(Sign::equals) || tokens[at].is("<= if") ||
         (tokens[at].is(Sign::colon) && tokens[at - 2].touches(tokens[at - 1]))))
      neck = at;
  }
  if (neck < tokens.size()) return has_atom(tokens.subspan(neck)) ? neck : tokens.size();
  neck = find_sign(tokens, {Sign::right_arrow});
  return is_atom_at(tokens, neck + 1) && has_atom(tokens.first(neck)) && !tokens[neck - 1].is_name()
             ? neck
             : tokens.size();
}

Reading read_rule(Grammar& grammar, Tokens tokens) { return RuleReader(grammar).read_rule(tokens); }

Reading read_join(Grammar& grammar, Items items) {
  return RuleReader(grammar).read_join(std::move(items));
}

}  // namespace joinlab::typed
