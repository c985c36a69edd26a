#include "joinlab/formats/notation/tokens.hpp"

#include <algorithm>

#include "joinlab/formats/notation/latex.hpp"
#include "joinlab/formats/notation/shorthand.hpp"
#include "joinlab/formats/reading.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

struct Spelling {
  std::string_view text;
  Sign sign;
};

/// A longer one comes before those that it starts with.
constexpr std::array<Spelling, 39> spellings{
    {{":-", Sign::after_head},  {"?-", Sign::after_head},  {"<-", Sign::after_head},
     {"←", Sign::after_head},   {"⟵", Sign::after_head},   {"⇐", Sign::after_head},
     {"|><|", Sign::join},      {"|x|", Sign::join},       {"||", Sign::either},
     {"∨", Sign::either},       {"\\/", Sign::either},     {"|", Sign::after_head},
     {"->", Sign::before_head}, {"→", Sign::before_head},  {"⇒", Sign::before_head},
     {"↦", Sign::before_head},  {"=>", Sign::before_head}, {":=", Sign::equals},
     {"≔", Sign::equals},       {"≡", Sign::equals},       {"==", Sign::comparison},
     {"=<", Sign::comparison},  {"=", Sign::equals},       {"><", Sign::join},
     {"<=", Sign::comparison},  {">=", Sign::comparison},  {"!=", Sign::comparison},
     {"<>", Sign::comparison},  {"≠", Sign::comparison},   {"≤", Sign::comparison},
     {"≥", Sign::comparison},   {"⋈", Sign::join},         {"⨝", Sign::join},
     {"∧", Sign::join},         {"×", Sign::join},         {"&&", Sign::join},
     {"/\\", Sign::join},       {"<", Sign::comparison},   {">", Sign::comparison}}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 9> bracket_pairs{
    {{"(", ")"},
     {"[", "]"},
     {"{", "}"},
     {"\\{", "\\}"},
     {"\\set{", "}"},
     {"\\lbrace", "\\rbrace"},
     {"⟨", "⟩"},
     {"\\langle", "\\rangle"},
     {"<", ">"}}};

/// Most of a text is words of these alone.
constexpr Characters plain_letters(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
constexpr Characters word_breaks(" \t\n,;()[]{}");

const Spelling* spelling_at(std::string_view rest) {
  const auto found = std::find_if(spellings.begin(), spellings.end(),
                                  [&](const Spelling& one) { return rest.starts_with(one.text); });
  return found == spellings.end() ? nullptr : &*found;
}

bool ends_here(std::string_view rest) { return rest.empty() || white_space.has(rest.front()); }

/// Not all of a long one, which would be searched again for each sign in it.
std::string_view line_ahead(const Scanner& in) {
  return Scanner(in.rest().substr(0, 400)).take_line();
}

/// Whether this can be the rest of a line after a bullet such as `(a)`.
bool starts_item(std::string_view rest) {
  return plain_letters.has(rest.front()) || rest.front() == '$' ||
         (Characters("{[\\").has(rest.front()) && rest.find('(') == std::string_view::npos);
}

/// In `R(#id, name)`, it marks a key and starts no comment.
bool at_key_mark(const Scanner& in) {
  const std::string_view before = trimmed(in.since(0));
  const std::string_view line = line_ahead(in);
  return line.size() > 1 && plain_letters.has(line[1]) &&
         (before.ends_with('(') || before.ends_with(',')) && line.find(')') < line.find('(');
}

class NotationLexer {
 public:
  explicit NotationLexer(std::string_view text)
      : in_(text), is_latex_(text.find('\\') != std::string_view::npos) {}

  std::vector<NotationToken> run() {
    for (take_bullets(); skip_gap(), !in_.at_end();) take_token();
    if (!open_.empty()) fail_unclosed();
    return std::move(tokens_);
  }

 private:
  struct Open {
    std::size_t token;
    std::size_t pair;
  };

  void add(Sign sign, std::size_t offset) {
    tokens_.push_back({sign, static_cast<std::uint32_t>(offset),
                       static_cast<std::uint32_t>(in_.offset()),
                       static_cast<std::uint32_t>(tokens_.size() + 1)});
  }

  [[noreturn]] void fail_unclosed() const {
    const auto [opener, closer] = bracket_pairs.at(open_.back().pair);
    in_.fail_at(tokens_[open_.back().token].offset,
                "this " + in_quotes(opener) + " is not closed. Add a " + in_quotes(closer) +
                    " after its last vertex.");
  }

  /// LaTeX and Markdown put these round a formula.
  bool at_math_or_code_mark() const {
    return (in_.peek() == '$' && (open_.empty() || is_latex_)) ||
           (in_.peek() == '`' && open_.empty());
  }

  void skip_gap() {
    for (in_.skip(blanks); !in_.at_end() && !plain_letters.has(in_.peek()); in_.skip(blanks)) {
      const std::string_view rest = in_.rest();
      if (in_.peek() == '%' || (in_.peek() == '#' && (open_.empty() || !at_key_mark(in_))) ||
          rest.starts_with("//")) {
        in_.take_line();
      } else if (in_.accept("/*")) {
        while (!in_.at_end() && !in_.accept("*/")) in_.advance();
      } else if (at_math_or_code_mark()) {
        in_.advance();
      } else if (!is_latex_ || !skip_latex_layout(in_)) {
        return;
      }
    }
  }

  /// `1.`, `(a)`, `ii)`, `-` and their like, if more follows on the line.
  void take_bullets() {
    static constexpr Characters digits("0123456789");
    static constexpr Characters roman("ivx");
    while (open_.empty()) {
      in_.skip(blanks);
      Scanner ahead = in_;
      bool is_bullet = false;
      for (const char* mark : {"-", "*", "+", "•", "–", "\\item"})
        is_bullet = is_bullet || ahead.accept(mark);
      const bool is_bracketed = !is_bullet && ahead.accept("(");
      if (!is_bullet) {
        const std::size_t start = ahead.offset();
        ahead.skip(digits);
        const bool is_number = ahead.offset() > start;
        if (!is_number && ahead.skip(roman).empty() && ahead.peek() >= 'a' && ahead.peek() <= 'z')
          ahead.advance();
        is_bullet =
            ahead.offset() > start && (ahead.accept(")") || (!is_bracketed && ahead.accept(".")));
      }
      if (!is_bullet || !blanks.has(ahead.peek())) return;
      Scanner after = ahead;
      after.skip(blanks);
      // `(a) (b)` are two sets.
      if (after.at_line_end() || (is_bracketed && !starts_item(line_ahead(after)))) return;
      const std::size_t offset = in_.offset();
      in_ = ahead;
      add(Sign::bullet, offset);
    }
  }

  /// Whether a < or > here is a bracket, as in `<a, b>`, and no comparison.
  bool at_angle_bracket() const {
    if (in_.peek() == '>') return !open_.empty() && open_.back().pair + 1 == bracket_pairs.size();
    const std::string_view before = trimmed(in_.since(0));
    const std::string_view rest = in_.rest();
    const bool is_first = before.empty() || tokens_.empty() ||
                          Characters(",;=:([{>").has(before.back()) ||
                          tokens_.back().sign == Sign::line_end;
    const std::size_t end = rest.find_first_of("<>()\n", 1);
    return in_.peek() == '<' && is_first && end != std::string_view::npos && rest[end] == '>' &&
           rest.substr(0, end).find(',') != std::string_view::npos;
  }

  bool take_bracket() {
    const std::size_t offset = in_.offset();
    const bool is_angle = Characters("<>").has(in_.peek());
    if (is_angle && !at_angle_bracket()) return false;
    for (std::size_t pair = 0; pair < bracket_pairs.size(); ++pair) {
      const auto [opener, closer] = bracket_pairs.at(pair);
      if (in_.accept(opener)) {
        if (open_.size() == most_bracket_depth)
          in_.fail_at(offset, "brackets may nest " + std::to_string(most_bracket_depth) +
                                  " levels deep, and this is deeper.");
        open_.push_back({tokens_.size(), pair});
        add(Sign::group, offset);
        return true;
      }
      if (!in_.accept(closer)) continue;
      if (open_.empty())
        in_.fail_at(offset, "this " + in_quotes(closer) + " closes nothing. Remove it, or add a " +
                                in_quotes(opener) + ".");
      if (bracket_pairs.at(open_.back().pair).second.back() != closer.back()) fail_unclosed();
      NotationToken& group = tokens_[open_.back().token];
      group.stop = static_cast<std::uint32_t>(in_.offset());
      group.next = static_cast<std::uint32_t>(tokens_.size());
      open_.pop_back();
      return true;
    }
    return false;
  }

  /// In `x:1` and `a.b` they are part of the name.
  bool at_colon() const {
    const std::string_view after = in_.rest().substr(1);
    return in_.peek() == ':' && (ends_here(after) || Characters("([{\\\"'$").has(after.front()));
  }
  bool at_full_stop() const {
    return in_.peek() == '.' && (ends_here(in_.rest().substr(1)) || in_.rest()[1] == '$');
  }

  bool at_word_end() const {
    const std::string_view rest = in_.rest();
    if (rest.empty() || word_breaks.has(rest.front()) || spelling_at(rest) != nullptr ||
        at_colon() || at_full_stop())
      return true;
    return at_math_or_code_mark() || rest.starts_with("⟩") ||
           (rest.front() == '\\' && !is_latex_in_name(rest));
  }

  void take_word() {
    const std::size_t offset = in_.offset();
    do {
      if (!skip_latex_in_name(in_)) in_.advance();
      in_.skip(plain_letters);
      // A subscript in braces.
      if (in_.peek() == '{' && Characters("_^").has(in_.since(offset).back())) skip_braces(in_);
    } while (!at_word_end());
    const std::string_view word = in_.since(offset);
    constexpr std::array<std::string_view, 7> joins{"and", "AND", "join", "JOIN", "&", "*", "^"};
    const bool is_join = open_.empty() && in_.peek() != '(' &&
                         std::count(joins.begin(), joins.end(), word) != 0 && follows_group_;
    add(is_join ? Sign::join : Sign::word, offset);
  }

  void take_token() {
    const std::size_t offset = in_.offset();
    const std::size_t depth = open_.size();
    if (plain_letters.has(in_.peek())) {
      take_word();
    } else if (in_.accept("\n") || in_.accept("\\\\")) {
      add(Sign::line_end, offset);
      take_bullets();
      return;
    } else if (in_.accept(",") || in_.accept(";")) {
      add(Sign::comma, offset);
    } else if (in_.at_quote()) {
      take_quoted_name(in_);
      add(Sign::quoted, offset);
    } else if (in_.accept("∅") || in_.accept("\\emptyset") || in_.accept("\\varnothing")) {
      add(Sign::group, offset);
    } else if (in_.accept("...") || in_.accept("…") || in_.accept("\\ldots") ||
               in_.accept("\\dots") || in_.accept("\\cdots")) {
      add(Sign::dots, offset);
    } else if (!take_bracket()) {
      take_sign_or_word();
    }
    follows_group_ = open_.size() < depth;
  }

  void take_sign_or_word() {
    const std::size_t offset = in_.offset();
    if (const Spelling* spelling = spelling_at(in_.rest())) {
      in_.accept(spelling->text);
      add(spelling->sign, offset);
    } else if (const auto sign = take_latex_sign(in_)) {
      add(*sign, offset);
    } else if (at_colon() || at_full_stop() || (in_.peek() == '.' && follows_group_)) {
      const Sign mark = in_.peek() == ':' ? Sign::colon : Sign::full_stop;
      in_.advance();
      add(mark, offset);
    } else {
      take_word();
    }
  }

  Scanner in_;
  bool is_latex_;
  bool follows_group_ = false;
  std::vector<Open> open_;
  std::vector<NotationToken> tokens_;
};

}  // namespace

std::string take_quoted_name(Scanner& in) {
  const char quote = in.peek();
  const std::string escaped{'\\', quote};
  const std::string_view rest = in.rest();
  const std::size_t first = rest.find(quote, 1);
  if (first == std::string_view::npos || rest[first - 1] != '\\') return in.take_quoted();
  // A name may end in a backslash, and then no more of it follows the quote.
  const std::string_view after = rest.substr(first + 1);
  const bool ends_there = after.empty() || Characters(",()]}:\n").has(after.front());
  Scanner ahead = in;
  std::string name;
  for (ahead.advance(); !ends_there && !ahead.at_line_end() && ahead.peek() != quote;
       ahead.advance()) {
    if (ahead.rest().starts_with(escaped)) ahead.advance();
    name += ahead.peek();
  }
  if (ends_there || ahead.at_line_end()) return in.take_quoted();
  ahead.advance();
  if (!ahead.at_end() && !word_breaks.has(ahead.peek()) && ahead.peek() != ':')
    return in.take_quoted();
  in = ahead;
  return name;
}

Notation::Notation(std::string_view text) : text_(text), tokens_(NotationLexer(text).run()) {
  const auto is_dots = [](const NotationToken& token) { return token.sign == Sign::dots; };
  if (std::none_of(tokens_.begin(), tokens_.end(), is_dots)) return;
  read_ranges(inside(nullptr));
}

void Notation::read_ranges(const Run& run) {
  for (std::size_t at = 0; at < run.size(); ++at) {
    if (run[at]->sign == Sign::group) read_ranges(inside(run[at]));
    if (run[at]->sign != Sign::dots) continue;
    for (const std::string& name : ranges_[run[at]->offset] = range_at(run, at))
      range_bytes_ += name.size();
  }
}

std::vector<std::string> Notation::range_at(const Run& run, std::size_t dots) const {
  // An index before the first wraps round, and lies past the last.
  const auto is = [&](std::size_t at, Sign sign) {
    return at < run.size() && run[at]->sign == sign;
  };
  const auto word = [&](std::size_t at, std::size_t comma) {
    return is(at, Sign::word) && is(comma, Sign::comma) ? name(run[at]) : "";
  };
  const std::string earlier = word(dots - 4, dots - 3);
  const std::string first = word(dots - 2, dots - 1);
  const std::string last = word(dots + 2, dots + 1);
  // `1, 3, …, 9` counts in other steps, and in `R1(a), …, R5(a)` the ends are no names.
  const bool is_plain = (!count_alike(earlier, first) || names_between(earlier, first, 0)) &&
                        !is(dots - 3, Sign::word) && !is(dots + 3, Sign::group) && !last.empty();
  auto names = is_plain
                   ? names_between(first, last, (most_range_bytes - range_bytes_) / last.size())
                   : std::nullopt;
  if (!names)
    fail_at(run[dots]->offset,
            "these dots stand for something that JoinLab cannot guess, or for too much. Write it "
            "out, or give both ends of a range, as in v1, ..., v7.");
  return std::move(*names);
}

Notation::Run Notation::inside(Token group) const {
  Run run;
  const std::size_t end = group == nullptr ? tokens_.size() : group->next;
  for (std::size_t at = group == nullptr ? 0 : static_cast<std::size_t>(group - tokens_.data()) + 1;
       at < end; at = tokens_[at].next)
    run.push_back(&tokens_[at]);
  return run;
}

std::string Notation::name(Token first, Token last) const {
  Scanner in(source(first, last));
  if (first == last && first->sign == Sign::quoted) return take_quoted_name(in);
  std::string plain = without_latex(source(first, last));
  std::replace(plain.begin(), plain.end(), '\n', ' ');
  return plain;
}

std::vector<Notation::Run> split_run(const Notation::Run& run, std::initializer_list<Sign> signs) {
  std::vector<Notation::Run> parts(1);
  for (const Notation::Token token : run) {
    if (std::count(signs.begin(), signs.end(), token->sign) == 0) {
      parts.back().push_back(token);
    } else if (!parts.back().empty()) {
      parts.emplace_back();
    }
  }
  if (parts.back().empty()) parts.pop_back();
  return parts;
}

}  // namespace joinlab
