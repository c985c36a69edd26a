#include "sql/syntax/tokens.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

using Kind = Word::Kind;

constexpr Characters digits("0123456789");
constexpr Characters gaps(" \t\n\f\v");

bool starts_name(char character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
         character == '_' || static_cast<unsigned char>(character) >= 0x80;
}

struct QuotePair {
  std::string_view open;
  std::string_view close;
  Kind kind;
};
/// Slides and word processors make the typographic ones.
constexpr std::array<QuotePair, 6> sql_quotes{{{"'", "'", Kind::string},
                                               {"\"", "\"", Kind::quoted},
                                               {"`", "`", Kind::quoted},
                                               {"‘", "’", Kind::string},
                                               {"’", "’", Kind::string},
                                               {"“", "”", Kind::quoted}}};

class Tokenizer {
 public:
  Tokenizer(std::string_view text, std::size_t start, bool has_backslashes)
      : text_(text), at_(start), line_start_(start), has_backslashes_(has_backslashes) {}

  Words tokenize() {
    while (skip_gaps(), at_ < text_.size()) {
      const std::size_t start = at_;
      if (is_first_on_line_ && skip_client_line()) continue;
      Word word = take_word();
      word.place = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(at_)};
      word.follows_gap = words_.empty() || words_.back().place.end != start;
      if (is_first_on_line_)
        word.indent = static_cast<std::int8_t>(std::min<std::size_t>(start - line_start_, 40));
      is_first_on_line_ = false;
      const bool ends_copy =
          word.kind == Kind::end && words_.spell(words_.size() - 2, "from stdin");
      words_.push_back(std::move(word));
      if (ends_copy) at_ = std::min(text_.find("\n\\.", at_), text_.size());
    }
    return std::move(words_);
  }

  bool looks_like_mysql = false;

 private:
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  std::string_view rest() const { return text_.substr(at_); }
  std::string_view line() const { return rest().substr(0, rest().find('\n')); }
  std::string since(std::size_t start) const {
    return std::string(text_.substr(start, at_ - start));
  }

  void skip_gaps() {
    while (at_ < text_.size()) {
      if (peek() == '\n') {
        line_start_ = ++at_;
        is_first_on_line_ = true;
      } else if (gaps.has(peek())) {
        ++at_;
      } else if (rest().starts_with("--") ||
                 (peek() == '#' && !starts_temporary_name() && peek(1) != '>')) {
        at_ += line().size();
      } else if (rest().starts_with("/*")) {
        const std::size_t end = text_.find("*/", at_ + 2);
        if (end == std::string_view::npos) throw Fault{at_, "this comment is not closed."};
        at_ = end + 2;
      } else {
        return;
      }
    }
  }

  /// SQL Server's #name, which MySQL would take for a comment.
  bool starts_temporary_name() const {
    return starts_name(peek(peek(1) == '#' ? 2 : 1)) &&
           words_(words_.size() - 1).is("table into from join update insert");
  }

  bool skip_client_line() {
    const std::string content = lower_case(trimmed(line().substr(0, 80)));
    const bool is_between = words_(words_.size() - 1).kind >= Kind::end;
    if (content == "go" || content == "go;" || (content == "/" && delimiter_ != "/")) {
      words_.push_back({Kind::batch_end,
                        content,
                        {static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(at_)}});
    } else if (is_between && content.starts_with("delimiter ")) {
      delimiter_ = trimmed(line().substr(10));
      if (delimiter_ == ";") delimiter_ = {};
    } else if (peek() != '\\' && (!is_between || peek() != '.' || !starts_name(peek(1)))) {
      return false;
    }
    at_ += line().size();
    return true;
  }

  bool at_delimiter() const { return !delimiter_.empty() && rest().starts_with(delimiter_); }

  const QuotePair* quotes_here() const {
    for (const QuotePair& pair : sql_quotes) {
      if (rest().starts_with(pair.open)) return &pair;
    }
    return nullptr;
  }

  Word take_word() {
    const std::size_t start = at_;
    if (at_delimiter()) {
      at_ += delimiter_.size();
      return {Kind::batch_end, since(start)};
    }
    if (const QuotePair* pair = quotes_here()) return take_quoted(*pair, has_backslashes_);
    if (peek(1) == '\'' && Characters("nNeExXbB").has(peek())) {
      const char prefix = lower_case(text_.substr(at_++, 1))[0];
      Word word = take_quoted(sql_quotes[0], has_backslashes_ || prefix == 'e');
      return prefix == 'x' || prefix == 'b' ? Word{Kind::number, since(start), {}, "0"} : word;
    }
    if (at_bracketed_name()) return take_quoted({"[", "]", Kind::quoted}, false);
    if (starts_name(peek()) || (peek() == '#' && peek(1) != '>')) {
      skip_name();
      Word word{text_[start] == '#' ? Kind::quoted : Kind::bare, since(start)};
      looks_like_mysql = looks_like_mysql || word.is("engine auto_increment");
      return word;
    }
    if (digits.has(peek()) || (peek() == '.' && digits.has(peek(1)))) return take_number();
    if (peek() == '$' && !digits.has(peek(1))) {
      const std::size_t length = rest().substr(0, 64).find('$', 1);
      const std::string_view tag = rest().substr(0, length + 1);
      if (!tag.empty() && tag.find_first_of(" \n,)") == std::string_view::npos)
        return take_dollar_quoted(tag);
    }
    if (peek() == '?' ||
        (Characters(":@$").has(peek()) &&
         (starts_name(peek(1)) || digits.has(peek(1)) || rest().starts_with("@@")))) {
      at_ += rest().starts_with("@@") ? 1 : 0;
      skip_name();
      return {Kind::parameter, since(start), {}, "$1"};
    }
    return take_symbol();
  }

  void skip_name() {
    do ++at_;
    while ((starts_name(peek()) || digits.has(peek()) || peek() == '$') && !at_delimiter() &&
           quotes_here() == nullptr);
  }

  /// In PostgreSQL, brackets are subscripts and arrays.
  bool at_bracketed_name() const {
    if (peek() != '[' || peek(1) == ']') return false;
    const Word& last = words_(words_.size() - 1);
    if (last.is("array [") || (digits.has(peek(1)) && (peek(2) == ']' || peek(2) == ',')))
      return false;
    return last.place.end != at_ || last.is("from join table into select") ||
           !(last.is_name() || last.is(") ]"));
  }

  Word take_quoted(const QuotePair& pair, bool has_escapes) {
    const std::size_t start = at_;
    Word word{pair.kind};
    word.has_double_quotes = pair.open == "\"" || pair.open == "“";
    has_escapes = has_escapes && (pair.kind == Kind::string || word.has_double_quotes);
    looks_like_mysql = looks_like_mysql || pair.open == "`";
    for (at_ += pair.open.size(); at_ < text_.size();) {
      if (rest().starts_with(pair.close)) {
        at_ += pair.close.size();
        if (!rest().starts_with(pair.close)) {
          if (word.text.empty()) word.kind = Kind::string;
          return word;
        }
        word.text += pair.close;
        at_ += pair.close.size();
      } else if (has_escapes && peek() == '\\' && !Characters("%_").has(peek(1))) {
        word.text += peek(1) == 'n'   ? '\n'
                     : peek(1) == 't' ? '\t'
                     : peek(1) == 'r' ? '\r'
                                      : peek(1);
        at_ += 2;
      } else {
        word.text += text_[at_++];
      }
    }
    throw Fault{start, "this " + std::string(pair.open) + " is not closed."};
  }

  Word take_dollar_quoted(std::string_view tag) {
    const std::size_t start = at_ + tag.size();
    const std::size_t end = text_.find(tag, start);
    if (end == std::string_view::npos)
      throw Fault{at_, "this " + std::string(tag) + " is not closed."};
    at_ = end + tag.size();
    return {Kind::string, std::string(text_.substr(start, end - start))};
  }

  Word take_number() {
    const std::size_t start = at_;
    const bool is_hexadecimal = rest().starts_with("0x");
    const auto skip = [&](const Characters& set) {
      while (set.has(peek())) ++at_;
    };
    skip(is_hexadecimal ? Characters("0123456789xabcdefABCDEF") : Characters("0123456789."));
    const std::size_t sign = Characters("+-").has(peek(1)) ? 1 : 0;
    if (Characters("eE").has(peek()) && digits.has(peek(1 + sign))) {
      at_ += 1 + sign;
      skip(digits);
    }
    return {Kind::number, since(start), {}, is_hexadecimal ? "0" : nullptr};
  }

  Word take_symbol() {
    const std::size_t start = at_;
    std::size_t length = 1;
    for (const std::string_view symbol :
         {"<=>", "->>", "#>>", "!~*", "<=", ">=", "<>", "!=", "==", "||", "::",
          "->",  "#>",  "~*",  "!~",  "@>", "<@", "&&", "<<", ">>", "=>", "@@"}) {
      if (length == 1 && rest().starts_with(symbol)) length = symbol.size();
    }
    at_ += length;
    return {text_[start] == ';' ? Kind::end : Kind::symbol, since(start)};
  }

  std::string_view text_;
  std::size_t at_;
  std::size_t line_start_;
  bool has_backslashes_;
  bool is_first_on_line_ = true;
  std::string_view delimiter_;
  Words words_;
};

}  // namespace

Words words_of(std::string_view text, std::size_t start) {
  Tokenizer standard(text, start, false);
  if (text.find('\\', start) == std::string_view::npos) return standard.tokenize();
  // Only in MySQL does a backslash escape a quote. A reading that leaves a quote open is not it.
  try {
    Words words = standard.tokenize();
    if (!standard.looks_like_mysql) return words;
  } catch (const Fault&) {
    return Tokenizer(text, start, true).tokenize();
  }
  try {
    return Tokenizer(text, start, true).tokenize();
  } catch (const Fault&) {
    return Tokenizer(text, start, false).tokenize();
  }
}

}  // namespace joinlab::sql
