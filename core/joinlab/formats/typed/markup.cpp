#include "joinlab/formats/typed/markup.hpp"

#include <algorithm>

#include "joinlab/formats/plain_names.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// What is printed, and its spellings with spaces between them.
using Spellings = std::pair<std::string_view, std::string_view>;

constexpr std::array<Spellings, 17> marks{
    {{"", "\\! ` ** <u> </u> <ins> </ins> <sub> </sub> \u0332"},
     {" ", R"(\, \; \: \[ \] \( \))"},
     {"\n", R"(\\ <br>)"},
     {"=", R"(\stackrel{def}{=} \overset{def}{=})"},
     {"{", "\\{"},
     {"}", "\\}"},
     {"_", "\\_"},
     {"#", "\\#"},
     {"∨", "\\/"},
     // Word's fonts Symbol and Wingdings give private characters.
     {"∧", "/\\ \uF0D9"},
     {"←", "\uF0AC \uF0DF"},
     {"→", "\uF0AE \uF0E0"},
     {"'", R"(^\prime ^{\prime})"},
     {"¬", "\\+"},
     {"≠", "\\== \\="},
     {":", "{:} ∶"},
     {"-", "{-}"}}};

constexpr std::array<Spellings, 24> commands{
    {{"", "left right big bigl bigr bigg biggl biggr displaystyle noindent hline midrule set"},
     {"←", "leftarrow gets longleftarrow coloneq colonminus vdash"},
     {"→", "rightarrow to mapsto implies longrightarrow"},
     {" ", "quad qquad"},
     {"•", "item bullet"},
     {"✓", "checkmark"},
     {"⋈", "bowtie join ljoin"},
     {"∧", "wedge land"},
     {"×", "times"},
     {"∨", "vee lor"},
     {"¬", "neg lnot"},
     {"∃", "exists"},
     {"|", "mid"},
     {":", "colon"},
     {"=", "equiv triangleq coloneqq"},
     {"≠", "neq ne"},
     {"≤", "leq le"},
     {"≥", "geq ge"},
     {"⟨", "langle"},
     {"⟩", "rangle"},
     {"{", "lbrace"},
     {"}", "rbrace"},
     {"∅", "emptyset varnothing"},
     {"…", "ldots dots cdots"}}};

/// These print their argument, and the frames print nothing that belongs to a formula.
constexpr std::string_view style_commands =
    "mathcal mathit mathrm mathsf mathtt mathbf mathbb mathscr text textit texttt textbf textsf "
    "textsc textrm emph mbox underline uline dashuline operatorname mathrel mathop mathbin vec";
constexpr std::string_view frame_commands = "begin end label tag section documentclass usepackage";

/// In Markdown, a heading may name the relation whose attributes are listed under it.
bool heads_attributes(Scanner in) {
  in.skip(Characters("#"));
  const bool is_name = in.accept(' ') && is_plain_word(trimmed(in.take_line()));
  in.skip(white_space);
  return is_name && (in.accept("- ") || in.accept("* ")) &&
         is_plain_word(attribute_name(trimmed(in.take_line())));
}

class MarkupReader {
 public:
  MarkupReader(std::string_view source, bool is_cell)
      : source_(source), in_(source), is_cell_(is_cell), is_latex_(contains(source, "\\")) {}

  PlainText read() {
    while (!in_.at_end()) {
      const std::string_view word = in_.skip(identifier_characters);
      plain_.text += word;
      follows_word_ = follows_word_ || !word.empty();
      if (in_.at_end()) break;
      const bool is_markup =
          !Characters(" ,()\n").has(in_.peek()) &&
          (take_comment() || take_printed_quote() || take_quote() || take_mark() || take_command());
      follows_word_ = !is_markup && take_character_or_sign();
    }
    return std::move(plain_);
  }

 private:
  /// What was just taken gives way to this.
  bool put(std::string_view printed) {
    plain_.text += printed;
    plain_.shifts.push_back({plain_.text.size(), in_.offset(), printed.empty()});
    return true;
  }

  char last_sign() const {
    const std::size_t last = plain_.text.find_last_not_of(" \t");
    return last == std::string::npos ? '\n' : plain_.text[last];
  }

  bool take_comment() {
    if (is_cell_ || follows_word_) return false;
    if (const std::size_t start = in_.offset(); in_.accept("/*")) {
      if (!in_.skip_past("*/")) in_.fail_at(start, "this comment is not closed. Add “*/”.");
      return put(" ");
    }
    const std::string_view rest = in_.rest();
    const bool is_of_sql = rest.starts_with("-- ") && !rest.starts_with("-- (") &&
                           Characters("),.;\n").has(last_sign());
    if (rest[0] == '#' ? marks_key(source_, in_.offset())
                       : rest[0] != '%' && !rest.starts_with("//") && !is_of_sql)
      return false;
    last_sign() == '\n' && heads_attributes(in_) ? in_.skip(Characters("# ")) : in_.take_line();
    return put("");
  }

  /// A term in the quotes of LaTeX, German or French.
  bool take_printed_quote() {
    static constexpr std::array<Spellings, 4> pairs{
        {{"``", "''"}, {"`", "'"}, {"„", "“"}, {"«", "»"}}};
    for (const auto& [open, close] : pairs) {
      Scanner ahead = in_;
      if (is_cell_ || !ahead.accept(open) || !Characters("(,=").has(last_sign())) continue;
      const std::string_view line = Scanner(ahead.rest().substr(0, 400)).take_line();
      const std::string_view name = line.substr(0, line.find(close));
      // In Markdown, a backtick is closed by another.
      if (name.size() == line.size() || contains_any(name, "`\"") ||
          line.substr(name.size()).starts_with("'`"))
        continue;
      in_.advance(open.size() + name.size() + close.size());
      return put('"' + std::string(trimmed(name)) + '"');
    }
    return false;
  }

  bool take_quote() {
    if (is_cell_ || follows_word_ || !in_.at_quote()) return false;
    const std::size_t start = in_.offset();
    take_quoted_name(in_);
    plain_.text += in_.since(start);
    return true;
  }

  bool take_mark() {
    for (const auto& [printed, spellings] : marks) {
      if (in_.accept_one_of(spellings)) return put(printed);
    }
    if (in_.accept("\\ ") || (is_latex_ && in_.accept_one_of("& ~"))) return put(" ");
    // A program's name may have a dollar in it.
    const bool is_inner =
        follows_word_ && in_.rest().size() > 1 && identifier_characters.has(in_.rest()[1]);
    if (!is_inner && in_.accept('$')) return put("");
    // The braces of `x_{12}` are markup, and so are those after a command.
    if (in_.peek() == '{') {
      Scanner ahead(in_.rest().substr(1));
      is_brace_markup_.push_back(plain_.text.ends_with('_') &&
                                 !ahead.skip(identifier_characters).empty() && ahead.peek() == '}');
      return is_brace_markup_.back() && in_.accept('{') && put("");
    }
    if (in_.peek() != '}' || is_brace_markup_.empty()) return false;
    const bool is_markup = is_brace_markup_.back();
    is_brace_markup_.pop_back();
    return is_markup && in_.accept('}') && put("");
  }

  bool take_command() {
    static constexpr Characters letters("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    Scanner ahead = in_;
    const std::string_view command = ahead.accept('\\') ? ahead.skip(letters) : "";
    const auto is_it = [&](const Spellings& one) { return is_one_of(command, one.second); };
    const auto known = std::find_if(commands.begin(), commands.end(), is_it);
    const bool is_bar = is_one_of(command, "overline bar");
    if (is_one_of(command, frame_commands)) {
      while (Characters("*{[").has(ahead.peek())) ahead.skip_past(ahead.peek() == '[' ? "]" : "}");
    } else if (is_bar || is_one_of(command, style_commands)) {
      if (ahead.accept('{')) is_brace_markup_.push_back(true);
    } else if (known == commands.end()) {
      return false;
    } else {
      ahead.accept("{}");
    }
    in_ = ahead;
    return put(is_bar ? "¬" : known != commands.end() ? known->first : "");
  }

  /// Returns whether it is part of a word.
  bool take_character_or_sign() {
    const std::string_view written = first_characters(in_.rest(), 1);
    in_.advance(written.size());
    std::string_view rest = written;
    const char32_t character = take_character(rest);
    // A Chinese or Japanese keyboard gives these.
    const std::size_t wide = std::u32string_view(U"，、；：＝（）［］｛｝【】。").find(character);
    const bool may_change = !is_cell_ && character >= 0x80;
    const bool is_styled = (character >= U'𝐀' && character <= U'𝟿') ||
                           (character >= U'ℊ' && character <= U'ℴ') ||
                           (character >= U'ﬀ' && character <= U'ﬆ');
    if (may_change && wide != std::u32string_view::npos) {
      plain_.has_wide_signs = put(std::string_view(",,;:=()[]{}[].").substr(wide, 1));
    } else if (may_change && (is_space(character) || is_dash(character))) {
      put(is_space(character) ? " " : "-");
    } else if (may_change && is_styled) {
      put(unstyled(written));
    } else {
      plain_.text += written;
    }
    return is_word_character(character) || (follows_word_ && Characters("':/").has(written[0]));
  }

  std::string_view source_;
  Scanner in_;
  bool is_cell_;
  bool is_latex_;
  bool follows_word_ = false;
  std::vector<bool> is_brace_markup_;
  PlainText plain_;
};

}  // namespace

TextSpan PlainText::source_of(TextSpan plain) const {
  const auto offset_of = [&](std::size_t at, bool is_stop) {
    const auto is_before = [&](const Shift& shift) { return shift.plain <= at; };
    auto last =
        std::make_reverse_iterator(std::partition_point(shifts.begin(), shifts.end(), is_before));
    while (is_stop && last != shifts.rend() && last->plain == at && last->follows_gap) ++last;
    return last == shifts.rend() ? at : last->source + at - last->plain;
  };
  return {offset_of(plain.start, false), offset_of(plain.stop, true)};
}

PlainText plain_text(std::string_view source, bool is_cell) {
  return MarkupReader(source, is_cell).read();
}

std::string take_quoted_name(Scanner& in) {
  const char quote = in.peek();
  Scanner ahead = in;
  std::string name;
  for (ahead.advance(); Characters("\"'").has(quote) && !ahead.at_line_end(); ahead.advance()) {
    // A name may end in a backslash, and then no more of it follows the quote.
    const std::string_view rest = ahead.rest();
    if (rest.size() > 2 && rest[0] == '\\' && rest[1] == quote &&
        !Characters(",()]}:\n").has(rest[2])) {
      ahead.advance();
    } else if (ahead.accept(quote) && ahead.peek() != quote) {
      in = ahead;
      return name;
    }
    name += ahead.peek();
  }
  return in.take_quoted();
}

}  // namespace joinlab
