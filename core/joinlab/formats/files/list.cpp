#include "joinlab/formats/files/list.hpp"

#include <unordered_set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

bool accept_brace(Scanner& in, char brace) {
  return in.accept(brace) || in.accept(brace == '{' ? "\\{" : "\\}");
}

bool at_brace(Scanner in) { return accept_brace(in, '{') || accept_brace(in, '}'); }
bool at_end_of_names(const Scanner& in) {
  return in.at_line_end() || in.peek() == '#' || at_brace(in);
}

void skip_with_comments(Scanner& in, const Characters& set) {
  for (in.skip(set); in.peek() == '#'; in.skip(set)) in.take_line();
}

struct ListName {
  std::string text;
  TextSpan at;

  bool is_quoted() const { return text.size() != at.stop - at.start; }
};

/// `R:` or `R =` before the vertices. A colon inside a word, as in `x:1 y:2`, marks a name only if
/// it is the line's only one.
ListName take_label(Scanner& in) {
  static constexpr Characters ends(":=,;\t\n{#");
  Scanner ahead = in;
  const bool has_quotes = ahead.at_quote();
  std::string name =
      has_quotes ? ahead.take_quoted() : std::string(trimmed(ahead.take_until(ends)));
  const TextSpan at{in.offset(), has_quotes ? ahead.offset() : in.offset() + name.size()};
  ahead.skip(blanks);
  const std::string marker(1, ahead.peek());
  if (!ahead.accept_one_of(":= : =")) return {};
  if (at.empty()) in.expected("a hyperedge's name before " + in_quotes(marker));
  const bool is_inside_word =
      !has_quotes && !ahead.at_line_end() && !blanks.has(ahead.peek()) && !at_brace(ahead);
  if (is_inside_word && (contains(name, " ") || contains(Scanner(ahead).take_line(), marker)))
    return {};
  in = ahead;
  in.skip(blanks);
  return {std::move(name), at};
}

bool at_set(Scanner in) {
  take_label(in);
  return accept_brace(in, '{');
}

class ListReader {
 public:
  explicit ListReader(const Source& source)
      : source_(source),
        in_(source.text()),
        delimiters_(source.table().has_bars() ? ",;\t|" : ",;\t"),
        gaps_(" " + delimiters_),
        word_ends_(" \n{}\\" + delimiters_),
        collector_(source.text()) {}

  Reading read() {
    skip_gap();
    for (const char sign : delimiters_) may_have_delimiters_ |= contains(in_.rest(), {&sign, 1});
    for (; !in_.at_end(); skip_gap()) {
      if (const Scanner before = in_; accept_brace(in_, '}')) {
        if (families_.empty())
          in_.fail_at(before.offset(), "this “}” closes nothing. Remove it, or add a “{”.");
        families_.pop_back();
      } else if (!families_.empty() || !waiting_.empty() || !read_simple_line()) {
        read_hyperedge();
      } else {
        // Nothing needs to be skipped before a line that starts with a word.
        while (in_.accept('\n') && in_.peek() >= '0' && read_simple_line()) continue;
      }
    }
    if (!families_.empty()) fail_unclosed(families_.back());
    const std::string notice = settle_waiting();
    for (const Line& line : waiting_) add(line);
    Reading reading = collector_.finish(Format::list);
    if (!notice.empty()) reading.offer(notice);
    return reading;
  }

 private:
  struct Line {
    ListName label;
    TextSpan whole;
    std::vector<ListName> members;
    /// The words of a line with no delimiter, which may be one name if other lines have some.
    ListName phrase;
  };

  /// LaTeX's dollars and a closing full stop belong to the sets beside them.
  void skip_gap() {
    const bool follows_set = in_.since(0).ends_with('}');
    static constexpr Characters between_sets(" ,;\t\n$.");
    while (skip_with_comments(in_, gaps_), in_.accept('\n')) continue;
    Scanner ahead = in_;
    skip_with_comments(ahead, between_sets);
    if (!in_.rest().starts_with("..") &&
        (at_brace(ahead) || (follows_set && Characters("$.").has(in_.peek()))))
      in_ = ahead;
  }

  /// Most lines of a large file are `name: a b c` or `a,b,c`, and those are read here in one pass.
  /// It leaves any other line as it is.
  bool read_simple_line() {
    const auto is_unusual = [](char byte) {
      return (byte & 0x80) != 0 || byte == '-' || byte == '.';
    };
    Scanner ahead = in_;
    TextSpan label;
    std::size_t commas = 0;
    words_.clear();
    while (!ahead.at_line_end()) {
      const std::size_t start = ahead.offset();
      ahead.skip(identifier_characters);
      // A hyphen or a point between two letters is plain without a closer look.
      while ((ahead.peek() == '-' || ahead.peek() == '.') && ahead.offset() > start &&
             ahead.rest().size() > 1 && identifier_characters.has(ahead.rest()[1])) {
        ahead.advance();
        ahead.skip(identifier_characters);
      }
      const bool needs_check = is_unusual(ahead.peek());
      for (; is_unusual(ahead.peek()); ahead.skip(identifier_characters)) ahead.advance();
      const TextSpan word{start, ahead.offset()};
      if (word.empty() || (needs_check && !is_plain_word(ahead.since(start)))) return false;
      if (start == in_.offset() && ahead.accept(": ")) {
        label = word;
      } else {
        words_.push_back(word);
        if (ahead.accept(',') && ++commas != words_.size()) return false;
      }
      while (ahead.peek() == ' ') ahead.advance();
    }
    if (commas + 1 < words_.size() && may_have_delimiters_) return false;
    has_delimited_line_ = has_delimited_line_ || commas > 0;
    for (const TextSpan word : words_) collector_.add_member(in_.text_of(word), {word, word});
    collector_.end_hyperedge(
        in_.text_of(label),
        {label,
         {in_.offset(), (words_.empty() ? TextSpan{0, label.stop + 1} : words_.back()).stop}});
    in_ = ahead;
    return true;
  }

  void read_hyperedge() {
    const std::size_t start = in_.offset();
    Line line{take_label(in_)};
    line.whole = {start, start + trimmed(in_.since(start)).size()};
    if (!line.label.at.empty()) require(line.label, is_plain_phrase);
    if (in_.rest().starts_with("${") || in_.rest().starts_with("$\\{")) in_.advance();
    const std::size_t opening = in_.offset();
    if (accept_brace(in_, '{')) {
      skip_with_comments(in_, white_space);
      if (at_set(in_)) return families_.push_back(opening);
      read_set(line, opening);
    } else {
      if (in_.rest().starts_with("..")) require({"...", {opening, opening + 3}}, is_plain_word);
      if (!families_.empty()) in_.expected("“{” to start the next set");
      has_delimited_line_ |= take_names(line, may_have_delimiters_);
      if (at_brace(in_)) in_.expected("a vertex name (one with a brace needs quotes)");
    }
    // What a phrase means shows only at the end, and the later lines must keep their order.
    waiting_.empty() && line.phrase.at.empty() ? add(line) : waiting_.push_back(std::move(line));
  }

  void read_set(Line& line, std::size_t opening) {
    for (bool has_commas = take_names(line, false); !accept_brace(in_, '}');
         has_commas = take_names(line, false)) {
      const bool ends_in_name = has_commas && trimmed(in_.since(line.whole.stop)).empty();
      skip_with_comments(in_, white_space);
      if (in_.at_end() || at_set(in_)) fail_unclosed(opening);
      // Rows of cells in braces are a table, and no set.
      if (ends_in_name && !at_brace(in_) && in_.peek() != ',' && source_.is_strict())
        in_.expected("a comma before this line");
    }
    line.whole.stop = in_.offset();
  }

  [[noreturn]] void fail_unclosed(std::size_t offset) const {
    in_.fail_at(offset, "this “{” is not closed. Add a “}” after its last vertex.");
  }

  /// Up to a line end, a comment or a brace. Returns whether delimiters part them, and not spaces.
  bool take_names(Line& line, bool may_be_phrase) {
    // Each word, and whether a delimiter stands after it.
    std::vector<std::pair<ListName, bool>> words;
    words.reserve(8);
    line.members.reserve(8);
    bool is_delimited = false;
    for (in_.skip(gaps_); !at_end_of_names(in_);) {
      const std::size_t start = in_.offset();
      std::string word = in_.at_quote() ? in_.take_quoted() : "";
      if (in_.offset() == start) {
        while (in_.take_until(word_ends_), in_.peek() == '\\' && !at_brace(in_)) in_.advance();
        word = in_.since(start);
      }
      line.whole.stop = in_.offset();
      const std::string_view gap = in_.skip(gaps_);
      // Tabs at the end of a line are only padding.
      const bool has_delimiter =
          gap.find_first_not_of(at_end_of_names(in_) && !at_brace(in_) ? " \t" : " ") !=
          std::string_view::npos;
      words.push_back({{std::move(word), {start, line.whole.stop}}, has_delimiter});
      is_delimited = is_delimited || has_delimiter;
    }
    if (in_.peek() == '#' && marks_key(source_.text(), in_.offset()))
      require({"#", {in_.offset(), in_.offset() + 1}}, is_plain_word);
    const auto joined = [&](const ListName& first, const ListName& last) {
      return ListName{std::string(in_.text_of({first.at.start, last.at.stop})),
                      {first.at.start, last.at.stop}};
    };
    if (!is_delimited && may_be_phrase && words.size() > 1 && !words[0].first.is_quoted())
      line.phrase = joined(words[0].first, words.back().first);
    for (std::size_t at = 0; at < words.size(); ++at) {
      const ListName& first = words[at].first;
      while (is_delimited && !first.is_quoted() && !words[at].second && at + 1 < words.size()) ++at;
      ListName name = &first == &words[at].first ? first : joined(first, words[at].first);
      if (name.text.empty() || (name.text == "∅" && !name.is_quoted())) continue;
      const bool is_simple =
          Scanner(name.text).skip(identifier_characters).size() == name.text.size();
      if (!is_simple && !is_plain_phrase(line.phrase.text))
        require(name, is_delimited ? is_plain_phrase : is_plain_word);
      line.members.push_back(std::move(name));
    }
    return is_delimited;
  }

  /// A name with a type or a key mark is left to the grammar of schemas.
  void require(const ListName& name, bool (*is_plain)(std::string_view)) const {
    if (!source_.is_strict() || name.is_quoted() ||
        (is_plain(name.text) && attribute_name(name.text) == name.text))
      return;
    if (name.text == "..." || name.text == "…")
      in_.fail_at(name.at.start, std::string(unknown_dots));
    const std::vector<std::string_view>& lines = source_.first_lines();
    const bool may_be_title = lines.size() > 1 && in_.text_of(name.at).data() < lines[1].data();
    in_.fail_at(name.at.start,
                in_quotes(name.text) + " is no plain name. If it is a name, put it in quotes" +
                    (may_be_title ? "; if this line is a title, put # before it." : "."));
  }

  void add(const Line& line) {
    for (const ListName& name : line.members) collector_.add_member(name.text, {name.at, name.at});
    collector_.end_hyperedge(line.label.text, {line.label.at, line.whole});
  }

  /// Among delimited lines, a phrase is one name, unless some word of it is a vertex. Returns a
  /// notice on the first such line.
  std::string settle_waiting() {
    std::unordered_set<std::string> later;
    for (const Line& line : waiting_) {
      for (const ListName& name : line.members) {
        if (line.phrase.at.empty() && has_delimited_line_) later.insert(name.text);
      }
    }
    const auto is_vertex = [&](const ListName& name) {
      return later.contains(name.text) || collector_.vertex_named(name.text) != none<VertexId>;
    };
    std::string notice;
    for (auto& [label, whole, members, phrase] : waiting_) {
      if (phrase.at.empty()) continue;
      const bool is_one =
          has_delimited_line_ &&
          (is_vertex(phrase) || std::none_of(members.begin(), members.end(), is_vertex));
      if (has_delimited_line_ && notice.empty() && !is_vertex(phrase))
        notice = "Line " + std::to_string(in_.line_at(phrase.at.start)) +
                 " has no comma, unlike others. " + in_quotes(phrase.text) +
                 (is_one ? " was read as one vertex; put commas between its words for several, or "
                           "# before it if it is a title."
                         : " was read as several vertices; put it in quotes for one.");
      if (is_one) members = {phrase};
      for (const ListName& name : members) require(name, is_one ? is_plain_phrase : is_plain_word);
    }
    return notice;
  }

  const Source& source_;
  Scanner in_;
  std::string delimiters_;
  Characters gaps_;
  Characters word_ends_;
  Collector collector_;
  std::vector<TextSpan> words_;
  std::vector<Line> waiting_;
  /// Where each open family of sets starts.
  std::vector<std::size_t> families_;
  bool may_have_delimiters_ = false;
  bool has_delimited_line_ = false;
};

}  // namespace

/// It is likely where it looks as `write_list` writes it: names, each with a colon and spaces.
Guess guess_list(const Source& source) {
  for (const std::string_view line : source.first_lines()) {
    std::string unquoted;
    for (Scanner in(line); !in.at_end(); in.accept('"') && in.skip_past("\""))
      unquoted += in.take_until(Characters("\""));
    if (!contains(unquoted + " ", ": ") || contains_any(unquoted, ",;\t{[("))
      return {Sureness::possible};
  }
  return {Sureness::likely};
}

Reading read_list(const Source& source) { return ListReader(source).read(); }

}  // namespace joinlab
