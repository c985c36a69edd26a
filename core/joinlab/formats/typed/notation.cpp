#include "joinlab/formats/typed/notation.hpp"

#include "joinlab/formats/plain_names.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

/// A longer spelling comes before those that it starts with.
constexpr std::array<std::pair<Sign, std::string_view>, 12> spellings{
    {{Sign::comma, ", ;"},
     {Sign::link, "<--> <-> ↔ ⟷"},
     {Sign::left_arrow, ":-- :- ?- <-- <- <== ⊢ ← ⟵ ⇐ ⟸ ↤ ⟻ ↢ ↞ ↩ ↼ ↽ ⇠ ⇦ ⇽ ⬅"},
     {Sign::right_arrow, "--> -> ==> => → ⟶ ⇒ ⟹ ↦ ⟼ ↣ ↠ ↪ ⇀ ⇁ ⇢ ⇨ ⇾ ➔ ➜ ➝ ➞"},
     {Sign::link, "--- --"},
     {Sign::join, "⋈ ⨝ ∧ × && |><| |x| ><"},
     {Sign::either, "∨ ||"},
     {Sign::bar, "| ∣"},
     {Sign::comparison, "=/= =≠ == =< <= >= !== != /= <> ≠ ≤ ≥ < >"},
     {Sign::equals, "= ::= := ≔ ≡ ≜"},
     {Sign::negation, "¬"},
     {Sign::dots, "... … ⋯"}}};

using Brackets = std::pair<std::string_view, std::string_view>;
constexpr std::array<Brackets, 5> brackets{
    {{"(", ")"}, {"[", "]"}, {"{", "}"}, {"⟨", "⟩"}, {"<", ">"}}};

bool starts_word(std::string_view text) {
  return !text.empty() && (text.front() == '_' || is_word_character(take_character(text)));
}

/// A geometric shape, a dingbat, or the private character that Word gives for one in Wingdings.
bool is_ornament(std::string_view mark) {
  const char32_t first = mark.empty() ? 0 : take_character(mark);
  return mark.empty() && ((first >= U'■' && first <= U'◿') || (first >= U'✀' && first <= U'➿') ||
                          (first >= U'\uF020' && first <= U'\uF0FF'));
}

/// `1.`, `(a)`, `ii)`, `-` and their like, if more follows on the line.
bool accept_bullet(Scanner& in) {
  Scanner ahead = in;
  const std::string_view mark = ahead.take_until(white_space);
  const std::string_view rest = trimmed(Scanner(ahead.rest().substr(0, 400)).take_line());
  const bool is_bracketed = mark.starts_with('(') && mark.ends_with(')');
  const std::string_view count =
      mark.substr(is_bracketed ? 1 : 0, mark.size() - (is_bracketed ? 2 : 1));
  const bool is_count = (mark.ends_with(')') || mark.ends_with('.')) && !count.empty() &&
                        !rest.empty() &&
                        (count.find_first_not_of("0123456789ivx") == std::string_view::npos ||
                         (count.size() == 1 && count[0] >= 'a'));
  // `(a) (b)` are two sets.
  const bool is_set = is_bracketed && !starts_word(rest) && contains(rest, "(");
  const bool is_sign = is_one_of(mark, "- * + > • · ‣") || is_ornament(mark) ||
                       (mark == "o" && starts_with_capital(rest) && contains(rest, "("));
  if (!is_sign && (!is_count || is_set)) return false;
  in = ahead;
  return true;
}

bool is_remark(Tokens before, const Token& group, bool is_nested) {
  if (before.empty() || !before.back().is(Sign::word) || group.inside.empty()) return false;
  const Token& word = before.back();
  const Token& first = group.inside.front();
  const auto is_of_key = [](const Token& token) {
    return is_key_word(token.text) || token.is("primary foreign key ,");
  };
  if (first.is(Sign::word) && !first.is("key") && is_of_key(first) &&
      (std::all_of(group.inside.begin(), group.inside.end(), is_of_key) ||
       (&first + 1)->is(Sign::right_arrow)))
    return true;
  const bool is_target = before.size() > 1 && !has_sign(group.inside, {Sign::group}) &&
                         ((&word - 1)->is(Sign::right_arrow) || (&word - 1)->is("references"));
  const bool is_type = type_word(word.text.substr(word.text.find(':') + 1)) != TypeWord::no;
  if (group.text[0] == '[')
    return is_nested && word.touches(group) && is_number(spelling(group.inside));
  return group.text[0] == '(' &&
         ((is_type && (is_number(first.text) || first.is("max"))) ||
          (is_nested && (is_target || word.is("key pk fk unique") ||
                         (!word.touches(group) && !contains_any(group.text.substr(1), ",([{")))));
}

class Lexer {
 public:
  Lexer(std::string_view source, const PlainText& plain)
      : source_(source), plain_(plain), in_(plain.text) {}

  /// Up to the closing bracket, or for null to the end.
  std::vector<Token> take_tokens(const Brackets* open, std::size_t depth) {
    const std::size_t opening = in_.offset() - (open == nullptr ? 0 : open->first.size());
    if (depth > most_depth)
      fail_at(opening, "brackets may nest " + std::to_string(most_depth) +
                           " levels deep, and this is deeper.");
    std::vector<Token> tokens;
    for (in_.skip(blanks); open == nullptr ? !in_.at_end() : !in_.accept(open->second);
         in_.skip(blanks)) {
      const std::size_t start = in_.offset();
      if (in_.at_end() || Scanner(in_).accept_one_of(") ] } ⟩")) {
        if (open == nullptr)
          fail_at(start, "this " + in_quotes(first_characters(in_.rest(), 1)) +
                             " closes nothing. Remove it, or open it.");
        fail_at(opening, "this " + in_quotes(open->first) + " is not closed. Add a " +
                             in_quotes(open->second) + " after its last vertex.");
      }
      Token token{Sign::group};
      if (const bool starts_line =
              depth == 0 && (tokens.empty() || tokens.back().is({Sign::line_end, Sign::bullet}));
          starts_line && accept_bullet(in_)) {
        token.sign = Sign::bullet;
      } else if (const Brackets* pair = accept_opener(tokens)) {
        token.inside = take_tokens(pair, depth + 1);
      } else if (!in_.accept("∅")) {
        token.sign = take_sign_or_word(tokens, depth, starts_line);
      }
      token.text = in_.since(start);
      token.at = plain_.source_of({start, in_.offset()});
      // The closing brace of `v_{1}` belongs to the name.
      if (token.is(Sign::word) && source_.substr(token.at.stop).starts_with('}') &&
          !token.text.ends_with('}') &&
          contains(source_.substr(token.at.start, token.at.stop - token.at.start), "_{"))
        ++token.at.stop;
      if (token.is(Sign::group) && is_remark(tokens, token, depth > 0)) token.sign = Sign::remark;
      tokens.push_back(std::move(token));
    }
    return tokens;
  }

 private:
  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
    Scanner(source_).fail_at(plain_.source_of({offset, offset}).start, cause);
  }

  const Brackets* accept_opener(Tokens before) {
    // `<a, b>` is no comparison.
    if (Scanner ahead = in_;
        ahead.accept('<') &&
        ((!before.empty() && before.back().is_name()) ||
         !contains(ahead.take_until(Characters("<>()\n")), ",") || ahead.peek() != '>'))
      return nullptr;
    const auto pair = std::find_if(brackets.begin(), brackets.end(),
                                   [&](const Brackets& one) { return in_.accept(one.first); });
    return pair == brackets.end() ? nullptr : &*pair;
  }

  /// In `x:1`, `a.b`, `a-b` and Julia's `:a`, the sign is part of the word.
  static Sign accept_sign(Scanner& in, std::size_t depth) {
    if (starts_word(in.rest())) return Sign::word;
    for (const auto& [sign, all] : spellings) {
      if (in.accept_one_of(all)) return sign;
    }
    const std::string_view after = in.rest().substr(1);
    if (!starts_word(after) && !after.starts_with('/') && in.accept(':')) return Sign::colon;
    const bool ends_sentence = depth == 0 && (after.empty() || white_space.has(after.front()));
    return ends_sentence && in.accept('.') ? Sign::full_stop : Sign::word;
  }

  Sign take_sign_or_word(Tokens before, std::size_t depth, bool starts_line) {
    if (in_.accept('\n')) return Sign::line_end;
    if (in_.at_quote()) {
      take_quoted_name(in_);
      return Sign::quoted;
    }
    if (in_.accept("∃")) return take_variables();
    const bool follows_group = !before.empty() && before.back().is(Sign::group);
    const bool is_attached = !before.empty() && !white_space.has(in_.since(0).back()) &&
                             (follows_group || before.back().is_name());
    // Text from a PDF may have a space in :-. In `x<-1`, the dash is the sign of a number.
    if (follows_group && in_.accept(": -")) return Sign::left_arrow;
    if (in_.rest().starts_with("<-") && is_number(in_.rest().substr(1, 2)) && in_.accept('<'))
      return Sign::comparison;
    if (const Sign sign = accept_sign(in_, depth); sign != Sign::word) return sign;
    if (follows_group && in_.accept('.')) return Sign::full_stop;
    if (is_attached && in_.accept(':')) return Sign::colon;
    if ((is_attached || !starts_word(in_.rest().substr(1))) && in_.accept('-')) return Sign::link;
    if (starts_word(in_.rest().substr(1)) && in_.accept_one_of("! ~")) return Sign::negation;
    const std::string_view word = take_word(depth, starts_line);
    return follows_group && in_.peek() != '(' && is_one_of(word, "and join & * ^ ·") ? Sign::join
                                                                                     : Sign::word;
  }

  std::string_view take_word(std::size_t depth, bool starts_line) {
    const std::size_t start = in_.offset();
    while (true) {
      in_.advance(first_characters(in_.rest(), 1).size());
      in_.skip(identifier_characters);
      // A subscript such as x_{i,j}.
      if (in_.peek() == '{' && in_.since(start).ends_with('_')) in_.skip_past("}");
      Scanner ahead = in_;
      if (in_.at_end() || Characters(" \t\n()[]{},").has(in_.peek()) || ahead.accept("⟩") ||
          accept_sign(ahead, depth) != Sign::word)
        break;
      // `R:a` at the start of a line is a label, but `x:y(a)` is the name of an atom.
      if (starts_line && ahead.accept(':') &&
          (ahead.take_until(Characters(" \t\n,;:(")), !Characters(":(").has(ahead.peek())))
        break;
    }
    return in_.since(start);
  }

  /// After ∃. The last may have a full stop or a colon after it.
  Sign take_variables() {
    do {
      in_.skip(blanks);
      while (starts_word(in_.rest()) || in_.peek() == '\'')
        in_.advance(first_characters(in_.rest(), 1).size());
    } while (in_.accept(','));
    in_.skip(blanks);
    in_.accept_one_of(". :");
    return Sign::quantifier;
  }

  std::string_view source_;
  const PlainText& plain_;
  Scanner in_;
};

}  // namespace

Notation::Notation(std::string_view text)
    : plain_(plain_text(text)), tokens_(Lexer(text, plain_).take_tokens(nullptr, 0)) {}

std::string_view spelling(Tokens tokens) {
  const char* const start = tokens.front().text.data();
  return {start,
          static_cast<std::size_t>(tokens.back().text.data() - start) + tokens.back().text.size()};
}

std::string name_of(Tokens tokens) {
  Scanner in(spelling(tokens));
  return tokens.size() == 1 && tokens[0].is(Sign::quoted) ? take_quoted_name(in)
                                                          : as_one_line(in.rest());
}

std::size_t find_sign(Tokens tokens, Signs signs) {
  std::size_t at = 0;
  while (at < tokens.size() && !tokens[at].is(signs)) ++at;
  return at;
}

std::vector<Tokens> split_at(Tokens tokens, Signs signs) {
  std::vector<Tokens> parts;
  for (tokens = stripped(tokens, signs); !tokens.empty();
       tokens = stripped(tokens.subspan(parts.back().size()), signs))
    parts.push_back(tokens.first(find_sign(tokens, signs)));
  return parts;
}

Tokens stripped(Tokens tokens, Signs signs) {
  while (!tokens.empty() && tokens.front().is(signs)) tokens = tokens.subspan(1);
  while (!tokens.empty() && tokens.back().is(signs)) tokens = tokens.first(tokens.size() - 1);
  return tokens;
}

}  // namespace joinlab::typed
