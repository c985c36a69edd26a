// Finds the parts of a rule in its text: the head, the atoms of the body, and the facts around it.
#include "joinlab/formats/typed/rule_parts.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

bool is_atom_at(Tokens tokens, std::size_t at) {
  return at < tokens.size() && at + 1 < tokens.size() && tokens[at].is_name() &&
         tokens[at + 1].is(Sign::group) &&
         (tokens[at + 1].text[0] == '(' || tokens[at].touches(tokens[at + 1]));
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
    grammar_.is_in_rule = parts_.has_constants = true;
    tokens = without_equation_number(tokens);
    const std::size_t neck = find_neck(tokens);
    parts_.is_goal = tokens[neck].text == "?-";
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
    if (parts_.body.empty())
      grammar_.fail(tokens[neck], "expected atoms such as R(a, b) after this.");
    return finish();
  }

  /// `Q = R(a, 1) ⋈ S(a)` has constants, and no head.
  Reading read_join(Items items) {
    const Tokens tokens = grammar_.source.notation().tokens();
    const std::size_t equals = find_sign(tokens, {Sign::equals});
    parts_.has_constants = equals < find_sign(tokens, {Sign::group}) &&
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
    parts_.head = Item{Item::Shape::atom};
    if (!name.empty() && (has_terms || !is_bare)) parts_.head->label.text = name_of(name.last(1));
    const Tokens terms = has_terms ? Tokens(head.back().inside) : is_bare ? head : Tokens();
    for (const Tokens term : split_at(terms, {Sign::comma, Sign::line_end}))
      parts_.head->members.push_back({name_of(term), {span_of(term), span_of(term)}, term.data()});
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
      parts_.body.push_back(std::move(item));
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
          (statement.size() == 3 && arrow == 0 &&
           statement[1].text == parts_.head.value().label.text))
        continue;
      if (arrow < statement.size() && !std::exchange(has_met_arrow, true))
        refuse_second_rule(
            tokens.subspan(static_cast<std::size_t>(statement.data() - tokens.data())));
      for (const Tokens fact : split_at(statement, {Sign::comma})) {
        if (fact.size() == 2 && is_atom_at(fact, 0) && fact[0].touches(fact[1]) &&
            (is_below || !contains_any(fact[1].text, ":→"))) {
          Item& atom =
              parts_.facts.emplace_back(Item{Item::Shape::atom, fact.data(), span_of(fact)});
          atom.label.text = name_of(fact.first(1));
          atom.members = grammar_.read_members(fact[1].inside, false, true);
        } else if (is_below) {
          grammar_.misfit(fact, "a fact such as R(1, 2) after the rule");
        }
      }
    }
  }

  Reading finish() { return rule_from_parts(grammar_, std::move(parts_)); }

  Grammar& grammar_;
  RuleParts parts_;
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
