#include "sql/syntax/tokens.hpp"

#include <algorithm>
#include <optional>

#include "joinlab/text/scanner.hpp"
#include "sql/syntax/escapes.hpp"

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
  Tokenizer(std::string_view text, std::size_t start, const Dialect& known)
      : dialect(known), text_(text), at_(start), line_start_(start) {}

  Words tokenize() {
    while (skip_gaps(), at_ < text_.size()) {
      const std::size_t start = at_;
      if (is_first_on_line_ && skip_client_line()) continue;
      if (words_.size() >= most_script_words)
        throw Fault{start, "the SQL has more than 8 million words, which is the limit."};
      Word word = take_word();
      word.place = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(at_)};
      word.follows_gap = words_.empty() || words_.back().place.end != start;
      if (is_first_on_line_)
        word.indent = static_cast<std::int8_t>(std::min<std::size_t>(start - line_start_, 40));
      is_first_on_line_ = false;
      if (word.kind == Kind::end && std::exchange(awaits_rows_, false))
        word.place.end = static_cast<std::uint32_t>(at_ = end_of_copied_rows());
      words_.push_back(std::move(word));
      if (words_.back().kind == Kind::bare || words_.back().kind == Kind::symbol) notice_dialect();
    }
    return std::move(words_);
  }

  Dialect dialect;
  /// SQLite takes these too, so they decide only where a backslash stands before a quote.
  bool has_backticks = false;

 private:
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  std::string_view rest() const { return text_.substr(at_); }
  std::string_view line() const { return rest().substr(0, rest().find('\n')); }
  std::string since(std::size_t start) const {
    return std::string(text_.substr(start, at_ - start));
  }

  /// Looks at the latest word.
  void notice_dialect() {
    const Word& word = words_.back();
    if (Characters("(),").has(word.text[0])) return;
    const std::size_t before = words_.size() - 2;
    awaits_rows_ = awaits_rows_ || words_.spell(before, "from stdin");
    dialect.is_mysql = dialect.is_mysql || word.is("auto_increment") ||
                       words_.spell(before - 1, ") engine =") ||
                       words_.spell(before, "lock tables");
    dialect.is_foreign =
        dialect.is_foreign || dialect.is_mysql || awaits_rows_ || word.is(":: varchar2") ||
        words_.spell(before, "to_date (") ||
        (word.is("schema database sequence domain type") && words_(before).is("create")) ||
        (word.is("set use") && words_(before).kind >= Kind::end);
    dialect.is_sqlite =
        dialect.is_sqlite || (word.is("pragma") && words_(before).kind >= Kind::end);
    dialect.puts_day_first = dialect.puts_day_first || words_.spell(before, "dateformat dmy");
  }

  std::size_t end_of_copied_rows() const {
    const std::size_t end = text_.find("\n\\.", at_);
    if (end == std::string_view::npos)
      throw Fault{at_ - 1, "the rows of this COPY do not end with a line “\\.”."};
    return end;
  }

  void skip_gaps() {
    while (at_ < text_.size()) {
      if (peek() == '\n') {
        line_start_ = ++at_;
        is_first_on_line_ = true;
      } else if (gaps.has(peek())) {
        ++at_;
      } else if (rest().starts_with("--") ||
                 (peek() == '#' && !starts_temporary_name() && !at_hash_operator())) {
        at_ += line().size();
      } else if (rest().starts_with("/*")) {
        const std::size_t end = text_.find("*/", at_ + 2);
        if (end == std::string_view::npos) throw Fault{at_, "this comment is not closed."};
        if (peek(2) == '!' && digits.has(peek(3))) dialect.is_foreign = dialect.is_mysql = true;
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

  /// PostgreSQL's # stands between two operands. After MySQL's comes prose.
  bool at_hash_operator() const {
    if (peek(1) == '>') return true;
    const Word& last = words_(words_.size() - 1);
    if (is_first_on_line_ || dialect.is_mysql || has_backticks || last.kind >= Kind::end ||
        (last.kind == Kind::symbol && !last.is(") ]")) || last.is("select from where and or on"))
      return false;
    constexpr std::size_t reach = 2000;
    Scanner ahead(text_.substr(at_ + 1, reach));
    ahead.skip(blanks);
    const std::string_view operand = ahead.skip(identifier_characters);
    if (operand.empty()) return Characters("(\"").has(ahead.peek());
    if (ahead.accept('.')) return starts_name(ahead.peek()) || ahead.peek() == '"';
    const std::size_t earlier = at_ - std::min(at_, reach);
    const bool is_known =
        is_number(operand) || contains(text_.substr(earlier, at_ - earlier), operand);
    ahead.skip(blanks);
    if (Characters("=<>!)(+*").has(ahead.peek())) return is_known || ahead.peek() != '(';
    return is_known && (ahead.at_end() || Characters("\n,;").has(ahead.peek()) ||
                        is_one_of(ahead.skip(identifier_characters), "from as and or in is where"));
  }

  bool skip_client_line() {
    const std::string content = lower_case(trimmed(line().substr(0, 80)));
    const bool is_between = words_(words_.size() - 1).kind >= Kind::end;
    const Place place{static_cast<std::uint32_t>(at_),
                      static_cast<std::uint32_t>(at_ + line().size())};
    if (content == "go" || content == "go;" || (content == "/" && delimiter_ != "/")) {
      words_.push_back({Kind::batch_end, content, {place.start, place.start}});
      dialect.is_foreign = true;
    } else if (is_between &&
               is_one_of(content.substr(0, content.find(' ')), ".import .read \\copy \\i \\ir")) {
      words_.push_back({Kind::bare, "LOAD", place});
      words_.push_back({Kind::end, ";", {place.end, place.end}});
    } else if (is_between && content.starts_with("delimiter ")) {
      delimiter_ = trimmed(line().substr(10));
      if (delimiter_ == ";") delimiter_ = {};
      dialect.is_foreign = dialect.is_mysql = true;
    } else if (peek() != '\\' && (!is_between || peek() != '.' || !starts_name(peek(1)))) {
      return false;
    }
    at_ += line().size();
    return true;
  }

  bool at_delimiter() const { return !delimiter_.empty() && rest().starts_with(delimiter_); }

  const QuotePair* quotes_here() const {
    for (const QuotePair& pair : sql_quotes) {
      if (peek() == pair.open[0] && rest().starts_with(pair.open)) return &pair;
    }
    return nullptr;
  }

  Word take_word() {
    const std::size_t start = at_;
    if (at_delimiter()) {
      at_ += delimiter_.size();
      return {Kind::delimiter, since(start)};
    }
    const auto escapes = dialect.has_backslashes ? std::optional(Escapes::mysql) : std::nullopt;
    if (const QuotePair* pair = quotes_here()) return take_quoted(*pair, escapes);
    if (peek(1) == '\'' && Characters("nNeExXbB").has(peek())) {
      const char prefix = lower_case(text_.substr(at_++, 1))[0];
      Word word = take_quoted(sql_quotes[0], prefix == 'e' ? Escapes::postgresql : escapes);
      dialect.is_foreign = dialect.is_foreign || prefix != 'x';
      return prefix == 'x' || prefix == 'b' ? Word{Kind::number, since(start), {}, "0"} : word;
    }
    if (at_bracketed_name()) return take_quoted({"[", "]", Kind::quoted}, std::nullopt);
    if (starts_name(peek()) || (peek() == '#' && starts_temporary_name())) {
      skip_name();
      return {text_[start] == '#' ? Kind::quoted : Kind::bare, since(start)};
    }
    if (digits.has(peek()) || (peek() == '.' && digits.has(peek(1)))) return take_number();
    // SQL Server's money, which is no parameter such as $1.
    if (Scanner ahead(rest());
        ahead.accept('$') && !ahead.skip(digits).empty() && ahead.peek() == '.') {
      ++at_;
      dialect.is_foreign = true;
      return take_number();
    }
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
    return last.place.end != at_ ||
           last.is("from join table view into select exists update references on as") ||
           !(last.is_name() || last.is(") ]"));
  }

  Word take_quoted(const QuotePair& pair, std::optional<Escapes> escapes) {
    const std::size_t start = at_;
    Word word{pair.kind};
    word.has_double_quotes = pair.open == "\"" || pair.open == "“";
    if (pair.kind != Kind::string && !word.has_double_quotes) escapes.reset();
    has_backticks = has_backticks || pair.open == "`";
    for (at_ += pair.open.size(); at_ < text_.size();) {
      if (peek() == pair.close[0] && rest().starts_with(pair.close)) {
        at_ += pair.close.size();
        if (!rest().starts_with(pair.close)) {
          if (word.text.empty()) word.kind = Kind::string;
          return word;
        }
        word.text += pair.close;
        at_ += pair.close.size();
      } else if (escapes && peek() == '\\') {
        std::string_view after = rest();
        take_escape(after, *escapes, word.text);
        at_ = text_.size() - after.size();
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
    dialect.is_foreign = true;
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
      if (length == 1 && peek() == symbol[0] && rest().starts_with(symbol)) length = symbol.size();
    }
    at_ += length;
    return {text_[start] == ';' ? Kind::end : Kind::symbol, since(start)};
  }

  std::string_view text_;
  std::size_t at_;
  std::size_t line_start_;
  bool awaits_rows_ = false;
  bool is_first_on_line_ = true;
  std::string_view delimiter_;
  Words words_;
};

}  // namespace

Words words_of(std::string_view text, std::size_t start, Dialect& dialect) {
  const Dialect known = dialect;
  bool has_backticks = false;
  const auto read = [&](bool has_backslashes) {
    Tokenizer tokenizer(text, start, known);
    tokenizer.dialect.has_backslashes = has_backslashes;
    Words words = tokenizer.tokenize();
    dialect = tokenizer.dialect;
    dialect.has_backslashes = has_backslashes || known.has_backslashes;
    dialect.is_foreign = dialect.is_foreign || has_backslashes;
    if (dialect.is_sqlite) dialect.is_foreign = dialect.is_mysql = false;
    has_backticks = !dialect.is_sqlite && tokenizer.has_backticks;
    return words;
  };
  const std::string_view own = text.substr(start);
  if (!contains(own, "\\")) return read(false);
  // Only in MySQL does a backslash escape a quote. A reading that leaves a quote open is not it.
  try {
    Words words = read(false);
    if (!dialect.is_mysql && !(has_backticks && contains(own, "\\'"))) return words;
  } catch (const Fault&) {
    return read(true);
  }
  try {
    return read(true);
  } catch (const Fault&) {
    return read(false);
  }
}

Words words_at(std::string_view text, Place place, const Dialect& dialect) {
  return Tokenizer(text.substr(0, place.end), place.start, dialect).tokenize();
}

}  // namespace joinlab::sql
