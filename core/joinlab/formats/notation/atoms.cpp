#include "joinlab/formats/notation/atoms.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/notation/titles.hpp"
#include "joinlab/formats/notation/tokens.hpp"
#include "joinlab/formats/rows.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

using Run = Notation::Run;
using Token = Notation::Token;

struct ParsedAtom {
  std::string name;
  Token arguments;
  /// Whether a space stands before its bracket.
  bool is_spaced;
};

/// Programs build sets with these, so they name no relation.
bool is_constructor(std::string_view word) {
  constexpr std::array<std::string_view, 10> words{"set",  "Set",  "frozenset",  "tuple", "list",
                                                   "dict", "Dict", "Hypergraph", "array", "BitSet"};
  return std::count(words.begin(), words.end(), word.substr(word.rfind('.') + 1)) != 0;
}

/// From the bracket on: `f([(1, 2)])` passes sets to a function, and `V(H) = {…}` defines one.
bool is_call(std::string_view rest) {
  static constexpr Characters openers("([{");
  Scanner in(rest.substr(1));
  if (openers.has(in.peek())) {
    in.advance();
    in.skip(blanks);
    return openers.has(in.peek()) || in.at_quote() || in.at_end();
  }
  in.take_until(Characters(",()"));
  if (!in.accept(')')) return false;
  in.skip(blanks);
  if (!in.accept('=')) return false;
  in.skip(blanks);
  return in.peek() == '{' || in.accept("\\{");
}

bool starts_capital(std::string_view name) {
  return !name.empty() && name.front() >= 'A' && name.front() <= 'Z';
}

class AtomReader {
 public:
  explicit AtomReader(std::string_view text) : notation_(text), collector_(text) {}

  Reading read() {
    walk(notation_.inside(nullptr));
    drop_title_with_brackets();
    has_commas_ = std::any_of(atoms_.begin(), atoms_.end(), [&](const ParsedAtom& atom) {
      const Run run = notation_.inside(atom.arguments);
      return std::any_of(run.begin(), run.end(),
                         [](Token token) { return token->sign == Sign::comma; });
    });
    for (const ParsedAtom& atom : atoms_) add(atom);
    tell_doubts();
    Reading reading = collector_.finish(Format::hyperbench);
    reading.notices.insert(reading.notices.end(), notices_.begin(), notices_.end());
    return reading;
  }

 private:
  bool is_atom_at(const Run& run, std::size_t at) const {
    if (at + 1 >= run.size() || !is_name(run[at]) || run[at + 1]->sign != Sign::group) return false;
    return notation_.source(run[at + 1]).starts_with('(') || run[at]->stop == run[at + 1]->offset;
  }

  std::size_t count_atoms(const Run& run, std::size_t first, std::size_t end) const {
    std::size_t count = 0;
    for (std::size_t at = first; at < end; ++at) count += is_atom_at(run, at) ? 1 : 0;
    return count;
  }

  bool holds_atoms(Token group) const {
    for (Token inner = group + 1; inner + 1 < notation_.first() + group->next; ++inner) {
      if (is_name(inner) && notation_.source(inner + 1).starts_with('(') &&
          (inner + 1)->sign == Sign::group && (inner + 1)->offset == inner->stop)
        return true;
    }
    return false;
  }

  void say(Token token, const std::string& what) {
    // One of each kind tells enough.
    if (told_.insert(what.substr(what.rfind("”"))).second)
      notices_.push_back("Line " + std::to_string(notation_.line_of(token)) + ": " + what);
  }

  /// Cuts the head off a rule. `e1 = R(a), e2 = S(b)` has none.
  Run body_of(Run run) {
    const auto count_of = [&](Sign sign) {
      return std::count_if(run.begin(), run.end(),
                           [&](Token token) { return token->sign == sign; });
    };
    bool has_head = false;
    for (std::size_t at = 0; at < run.size(); ++at) {
      const Sign sign = run[at]->sign;
      const bool is_arrow = sign == Sign::after_head || sign == Sign::before_head;
      if (!is_arrow &&
          (has_head || (sign != Sign::equals && sign != Sign::colon && sign != Sign::comparison)))
        continue;
      const std::size_t before = count_atoms(run, 0, at);
      if (is_arrow && (has_head || (sign == Sign::after_head && before > 1)))
        notation_.fail_at(run[at]->offset, "a second rule starts here. Give one rule at a time.");
      if (sign == Sign::before_head) {
        if (before == 0) continue;
        if (count_atoms(run, at, run.size()) > 1)
          notation_.fail_at(
              run[at]->offset,
              "more than one atom follows this arrow. Give one rule, with one atom as its head.");
        is_rule_ = true;
        run.resize(at);
        break;
      }
      const bool follows_atom = before == 1 && at >= 2 && is_atom_at(run, at - 2);
      const bool names_all = before == 0 && sign == Sign::equals && count_of(Sign::equals) == 1;
      if (!is_arrow && !follows_atom && !names_all) continue;
      if (count_atoms(run, at, run.size()) == 0 && !is_arrow) continue;
      has_head = is_rule_ = true;
      run.erase(run.begin(), run.begin() + static_cast<std::ptrdiff_t>(at) + 1);
      at = static_cast<std::size_t>(-1);
    }
    return run;
  }

  void walk(const Run& whole) {
    for (const Run& line : split_run(body_of(whole), {Sign::line_end})) {
      const auto is_content = [&](Token token) {
        return token->sign == Sign::group && holds_atoms(token);
      };
      const bool has_any = count_atoms(line, 0, line.size()) > 0 ||
                           std::any_of(line.begin(), line.end(), is_content);
      if (!has_any && atoms_.empty()) {
        titles_.push_back(line);
        continue;
      }
      for (const Run& item :
           split_run(line, {Sign::comma, Sign::join, Sign::full_stop, Sign::bullet}))
        read_item(item, has_any);
    }
  }

  void read_item(const Run& item, bool is_beside_atoms) {
    const std::size_t before = atoms_.size();
    std::size_t unused = 0;
    for (std::size_t at = 0; at < item.size(); ++at) {
      if (item[at]->sign == Sign::equals || item[at]->sign == Sign::colon) {
        if (atoms_.size() == before && count_atoms(item, at, item.size()) > 0) unused = at + 1;
      } else if (item[at]->sign == Sign::group && holds_atoms(item[at])) {
        walk(notation_.inside(item[at]));
        unused = at + 1;
      } else if (is_atom_at(item, at) && !holds_atoms(item[at + 1])) {
        atoms_.push_back(
            {relation_name(item, unused, at), item[at + 1], item[at]->stop < item[at + 1]->offset});
        unused = ++at + 1;
      } else if (is_atom_at(item, at) && !is_operator(item[at])) {
        notation_.fail_at(
            item[at + 1]->offset,
            "this atom has another inside it. Give plain names, or put this one in quotes.");
      }
    }
    if (unused == item.size()) return;
    const std::string rest = in_quotes(notation_.source(item[unused], item.back()));
    const auto compares = [](Token token) {
      return token->sign == Sign::comparison || token->sign == Sign::equals;
    };
    if (std::any_of(item.begin() + static_cast<std::ptrdiff_t>(unused), item.end(), compares))
      return say(item[unused], "the comparison " + rest + " is no hyperedge, and was left out.");
    const bool is_sentence =
        item.size() - unused > 2 && std::all_of(item.begin(), item.end(), is_name);
    if (!is_beside_atoms || is_sentence)
      return say(item[unused], rest + " is no atom, and was left out.");
    if (!atoms_.empty() && !is_quantifier(item[unused]))
      notation_.fail_at(item.back()->stop,
                        "expected “(” after " + rest + ". Give it its vertices, or remove it.");
  }

  bool is_quantifier(Token token) const {
    return notation_.source(token).starts_with("∃") ||
           notation_.source(token).starts_with("\\exists");
  }
  /// Of relational algebra, round a join.
  bool is_operator(Token token) const {
    const std::string_view word = notation_.source(token);
    return is_quantifier(token) || word.starts_with("π") || word.starts_with("\\pi") ||
           word.starts_with("Π") || word.starts_with("\\Pi") ||
           (token > notation_.first() && is_quantifier(token - 1));
  }

  /// `Order Item(…)` is one name, but of `Consider the query R(…)` only the last word is.
  std::string relation_name(const Run& item, std::size_t first, std::size_t last) {
    const std::string_view start = notation_.source(item[first]);
    if (first < last && start.starts_with('_'))
      say(item[first], in_quotes(start) + " was left out. Tables join where they share a name.");
    for (const std::string_view negation : {"not", "NOT", "¬", "\\neg", "\\lnot", "\\+", "!"}) {
      const bool is_prefix = negation == "¬" || negation == "!" || negation == "\\+";
      if (first == last ? is_prefix && start.starts_with(negation) : start == negation)
        say(item[first], in_quotes(notation_.source(item[first], item[last + 1])) +
                             " is negated, and was read as a hyperedge like any other.");
    }
    const bool is_pair = last == first + 1 && item[first]->sign == Sign::word &&
                         item[last]->sign == Sign::word &&
                         starts_capital(start) == starts_capital(notation_.source(item[last])) &&
                         notation_.source(item[last]).size() > 2;
    return notation_.name(item[is_pair ? first : last], item[last]);
  }

  /// As in `Exercise 2 (10 points)`.
  void drop_title_with_brackets() {
    const auto is_spaced = [](const ParsedAtom& atom) { return atom.is_spaced; };
    if (atoms_.size() < 3 || !atoms_[0].is_spaced ||
        std::any_of(atoms_.begin() + 1, atoms_.end(), is_spaced))
      return;
    const Run inside = notation_.inside(atoms_[0].arguments);
    const bool has_comma = std::any_of(inside.begin(), inside.end(),
                                       [](Token token) { return token->sign == Sign::comma; });
    if (has_comma ||
        notation_.line_of(atoms_[0].arguments) == notation_.line_of(atoms_[1].arguments))
      return;
    say(atoms_[0].arguments,
        in_quotes(notation_.source(atoms_[0].arguments)) +
            " was taken as part of a title. For an atom, remove the space before it.");
    atoms_.erase(atoms_.begin());
  }

  void add(const ParsedAtom& atom) {
    Run run = notation_.inside(atom.arguments);
    std::string name = atom.name;
    // Programs pass the vertices as one list, as in `add_edge([a, b])` and `edge(e1, [a, b])`.
    const bool is_named = run.size() == 3 && is_name(run[0]) && run[1]->sign == Sign::comma &&
                          heading_of(name, edge_words) == Heading::singular;
    if ((run.size() == 1 || is_named) && is_group(run.back()) && !is_rule_ &&
        (is_named || notation_.inside(run.back()).size() > 1)) {
      if (is_named) name = notation_.name(run[0]);
      run = notation_.inside(run.back());
    }
    std::erase_if(run, [](Token token) { return token->sign == Sign::line_end; });
    // A conditional probability, as P(a | b, c), is a factor over all its variables.
    const bool is_factor = atom.name == "P" || atom.name == "p" || atom.name == "Pr";
    const auto parts = [&](Token token) {
      return token->sign == Sign::comma || (is_factor && token->sign == Sign::after_head);
    };
    for (std::size_t at = 0, first = 0; at < run.size(); ++at) {
      if (parts(run[at])) {
        if (at == 0 || run[at - 1]->sign == Sign::comma)
          notation_.fail_at(run[at]->offset, "expected a vertex name, but found “,”.");
        first = at + 1;
      } else if (at + 1 == run.size() || parts(run[at + 1]) ||
                 (!has_commas_ && is_name(run[at]) && is_name(run[at + 1]))) {
        add_argument(run, first, at);
        first = at + 1;
      }
    }
    collector_.end_hyperedge(name);
  }

  void add_argument(const Run& run, std::size_t first, std::size_t last) {
    if (run[first]->sign == Sign::dots) {
      for (const std::string& name : notation_.range(run[first])) add_term(run[first], name, false);
      return;
    }
    // Of `id: int`, the type is left out.
    if (last > first + 1 && run[first + 1]->sign == Sign::colon) last = first;
    const std::string name = notation_.name(run[first], run[last]);
    if (name.empty())
      notation_.fail_at(run[first]->offset, "expected a vertex name, but found an empty one.");
    add_term(run[first], name, first == last && run[first]->sign == Sign::quoted);
  }

  void add_term(Token start, const std::string& name, bool is_quoted) {
    if (is_rule_ && (is_quoted || is_number(name))) return;
    if (is_rule_ && name == "_") return collector_.add_member(fresh_name());
    if (name == "_" && !is_quoted && ++wildcards_ == 2)
      say(start,
          "each “_” was read as the same vertex. With a head such as Q :- before the atoms, each "
          "is one of its own.");
    if (is_rule_) (starts_capital(name) ? capitals_ : others_).insert(name);
    collector_.add_member(name);
  }

  std::string fresh_name() {
    if (wildcards_ == 0) {
      for (const ParsedAtom& atom : atoms_) {
        for (const Token token : notation_.inside(atom.arguments)) {
          if (is_name(token) && notation_.name(token).starts_with('_'))
            taken_.insert(notation_.name(token));
        }
      }
    }
    std::string name;
    while (name.empty() || taken_.count(name) != 0) name = "_" + std::to_string(++wildcards_);
    return name;
  }

  void tell_doubts() {
    for (const std::string& name : others_) {
      if (others_.count(name) > 1 && capitals_.size() > others_.size()) {
        notices_.push_back(in_quotes(name) +
                           " was read as a variable. If it is a constant, put it in quotes.");
        break;
      }
    }
    if (const Run* title = doubtful_title(notation_, titles_, collector_, 2))
      say(title->front(), left_out_as_title(notation_, *title));
    if (atoms_.empty() && !titles_.empty())
      notation_.fail_at(titles_[0][0]->offset, "expected a hyperedge such as R(a, b).");
  }

  Notation notation_;
  Collector collector_;
  std::vector<ParsedAtom> atoms_;
  std::vector<Run> titles_;
  std::vector<std::string> notices_;
  std::set<std::string> told_;
  bool is_rule_ = false;
  /// Without any, spaces part the arguments.
  bool has_commas_ = false;
  std::size_t wildcards_ = 0;
  std::set<std::string> taken_;
  /// A rule's variables by their first letter, each as often as it stands.
  std::multiset<std::string> capitals_;
  std::multiset<std::string> others_;
};

}  // namespace

bool has_atoms(std::string_view start) {
  static constexpr Characters before_name(" \t\n,;=([{$");
  Scanner in(start);
  for (int lines = 0; lines < 12 && !in.at_end(); in.accept("\n")) {
    const std::string_view line = trimmed(in.take_line());
    if (line.empty() || line.starts_with('%') || line.starts_with('#') || line.starts_with("//"))
      continue;
    ++lines;
    for (std::size_t open = line.find_first_of("(["); open != std::string_view::npos;
         open = line.find_first_of("([", open + 1)) {
      std::string_view before = line.substr(0, open);
      const bool is_spaced = before.ends_with(' ');
      before = trimmed(before);
      std::size_t first = before.size();
      while (first > 0 && !before_name.has(before[first - 1])) --first;
      std::string_view word = before.substr(first);
      if (word.ends_with('}') && first > 0 && before[first - 1] == '{' && first > 1 &&
          before[first - 2] != ' ')
        word = "name";
      if (word.empty() || Characters(":.)]->|\\").has(word.back()) || word == "\\left" ||
          word == "*" || word == "•" || word == "\\item" || is_constructor(word))
        continue;
      if (is_call(line.substr(open)) || (word == "c" && line.find("list(") < open)) continue;
      if (line[open] == '[' && (is_spaced || first > 0)) continue;
      if (!is_spaced || first == 0 || line.find(',', open) < line.find(')', open)) return true;
    }
  }
  return false;
}

Reading read_atoms(std::string_view text) { return AtomReader(text).read(); }

}  // namespace joinlab
