#include <algorithm>
#include <optional>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

constexpr Characters between_names(" ,;\t");
constexpr Characters between_sets(" ,;\t\n$.");
constexpr Characters name_ends(",;\t\n{}#\\");
constexpr Characters word_ends(" ,;\t\n{}#\\");

bool at_comment(const Scanner& in) { return in.peek() == '#'; }
bool at_brace(const Scanner& in, char brace) {
  const std::string_view rest = in.rest();
  return in.peek() == brace || (rest.size() > 1 && rest[0] == '\\' && rest[1] == brace);
}
void take_brace(Scanner& in) {
  in.accept("\\");
  in.advance();
}

void skip_with_comments(Scanner& in, const Characters& set) {
  for (in.skip(set); at_comment(in); in.skip(set)) in.take_line();
}

/// A name without quotes. A # inside a word, as in `order#`, starts no comment.
std::string_view take_bare_name(Scanner& in, bool with_spaces) {
  const std::size_t start = in.offset();
  while (true) {
    in.take_until(with_spaces ? name_ends : word_ends);
    const bool inner_hash = in.peek() == '#' && !in.since(start).ends_with(' ');
    const bool backslash = in.peek() == '\\' && !at_brace(in, '{') && !at_brace(in, '}');
    if (!inner_hash && !backslash) return trimmed(in.since(start));
    in.advance();
  }
}

/// `R:` or `R =` before the vertices. A colon inside a word, as in `x:1 y:2`, marks a name only if
/// it is the line's only one.
std::optional<std::string> take_edge_name(Scanner& in) {
  static constexpr Characters markers(":=,;\t\n{#");
  Scanner ahead = in;
  const bool has_quotes = ahead.at_quote();
  std::string name =
      has_quotes ? ahead.take_quoted() : std::string(trimmed(ahead.take_until(markers)));
  ahead.skip(blanks);
  const char marker = ahead.peek();
  if (marker != ':' && marker != '=') return std::nullopt;
  if (name.empty() && !has_quotes)
    in.expected("a hyperedge's name before “" + std::string(1, marker) + "”");
  ahead.advance();
  if (marker == ':') ahead.accept("=");
  const bool inside_word =
      !has_quotes && !ahead.at_line_end() && !blanks.has(ahead.peek()) && !at_brace(ahead, '{');
  if (inside_word && (name.find(' ') != std::string::npos ||
                      Scanner(ahead).take_line().find(marker) != std::string_view::npos)) {
    return std::nullopt;
  }
  in = ahead;
  in.skip(blanks);
  return name;
}

/// Whether a comma, semicolon or tab stands between or after the names of this line or set.
bool is_delimited(Scanner in) {
  for (in.skip(blanks); !in.at_line_end() && !at_comment(in);) {
    if (at_brace(in, '{') || at_brace(in, '}')) return false;
    if (in.at_quote()) {
      in.take_quoted();
    } else {
      take_bare_name(in, false);
    }
    const std::size_t gap = in.offset();
    in.skip(between_names);
    const std::string_view between = in.since(gap);
    // Tabs at the end of a line are only padding.
    const bool last = in.at_line_end() || at_comment(in);
    if (between.find_first_of(last ? ",;" : ",;\t") != std::string_view::npos) return true;
  }
  return false;
}

class ListReader {
 public:
  /// How to take a line that has no comma, semicolon or tab.
  enum class PlainLines { as_words, skipped, by_known_names };

  ListReader(std::string_view text, PlainLines plain_lines, Collector* known = nullptr)
      : in_(text), plain_lines_(plain_lines), known_(known), collector_(text) {
    for (skip_gap(); !in_.at_end(); skip_gap()) {
      if (at_brace(in_, '}')) {
        close_family();
      } else if (plain_lines_ != PlainLines::as_words || !read_simple_lines()) {
        read_hyperedge();
      }
    }
    if (!families_.empty()) fail_unclosed(families_.back());
  }

  /// Some lines are delimited, and others hold several words, which may be one name.
  bool is_mixed() const { return has_delimited_ && has_spaced_; }
  Collector& collected() { return collector_; }

  Reading finish() {
    Reading reading = collector_.finish(Format::list);
    if (!notice_.empty()) reading.notices.push_back(notice_);
    return reading;
  }

 private:
  void close_family() {
    if (families_.empty()) {
      in_.fail_at(in_.offset(), "this “}” closes nothing. Remove it, or add a “{”.");
    }
    families_.pop_back();
    take_brace(in_);
    after_set_ = true;
  }

  void skip_gap() {
    static constexpr Characters empty_cells(" ,;\t\n");
    skip_with_comments(in_, empty_cells);
    // LaTeX's dollars and a closing full stop belong to the sets beside them.
    Scanner ahead = in_;
    skip_with_comments(ahead, between_sets);
    const bool at_sets = at_brace(ahead, '{') || at_brace(ahead, '}');
    if (at_sets || (after_set_ && (ahead.at_end() || in_.peek() == '$' || in_.peek() == '.')))
      in_ = ahead;
    after_set_ = false;
  }

  [[noreturn]] void fail_unclosed(std::size_t offset) const {
    in_.fail_at(offset, "this “{” is not closed. Add a “}” after its last vertex.");
  }

  /// Most lines of a large file are `name: a b c` or `a,b,c`, and those are read here in one pass.
  /// It leaves any other line as it is.
  bool read_simple_line() {
    static constexpr Characters simple(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./");
    if (!families_.empty()) return false;
    Scanner ahead = in_;
    std::string_view name;
    std::size_t commas = 0;
    words_.clear();
    while (!ahead.at_line_end()) {
      const std::size_t start = ahead.offset();
      const std::string_view word = ahead.skip(simple);
      if (word.empty()) return false;
      if (start == in_.offset() && ahead.accept(':')) {
        if (ahead.peek() != ' ') return false;
        name = word;
      } else {
        words_.push_back(word);
        if (ahead.accept(',') && ++commas != words_.size()) return false;
      }
      while (ahead.peek() == ' ') ahead.advance();
    }
    if (commas > 0 && commas + 1 < words_.size()) return false;
    has_delimited_ = has_delimited_ || commas > 0;
    has_spaced_ = has_spaced_ || (commas == 0 && words_.size() > 1);
    for (const std::string_view word : words_) collector_.add_member(word);
    collector_.end_hyperedge(name);
    in_ = ahead;
    return true;
  }

  /// Returns whether there was one.
  bool read_simple_lines() {
    if (!read_simple_line()) return false;
    // Nothing needs to be skipped before a line that starts with a word.
    while (in_.accept('\n') && in_.peek() >= '0' && read_simple_line()) {
    }
    return true;
  }

  void read_hyperedge() {
    const std::string name = take_edge_name(in_).value_or("");
    Scanner ahead = in_;
    ahead.accept("$");
    if (at_brace(ahead, '{')) {
      in_ = ahead;
      read_set(name);
      return;
    }
    if (!families_.empty()) in_.expected("“{” to start the next set");
    read_line();
    collector_.end_hyperedge(name);
  }

  void read_set(const std::string& name) {
    const std::size_t opening = in_.offset();
    take_brace(in_);
    skip_with_comments(in_, white_space);
    Scanner ahead = in_;
    take_edge_name(ahead);
    if (at_brace(ahead, '{')) {
      families_.push_back(opening);
      return;
    }
    for (read_names(is_delimited(in_)); !at_brace(in_, '}'); read_names(is_delimited(in_))) {
      if (in_.at_end() || at_brace(in_, '{')) fail_unclosed(opening);
      skip_with_comments(in_, white_space);
    }
    take_brace(in_);
    collector_.end_hyperedge(name);
    after_set_ = true;
  }

  void read_line() {
    if (is_delimited(in_)) {
      has_delimited_ = true;
      read_names(true);
    } else if (plain_lines_ == PlainLines::as_words) {
      has_spaced_ = read_names(false) > 1 || has_spaced_;
    } else if (plain_lines_ == PlainLines::by_known_names) {
      read_names(is_one_name());
    } else {
      in_.take_line();
    }
    if (!in_.at_line_end() && !at_comment(in_)) {
      in_.expected("a vertex name (one with a brace needs quotes)");
    }
  }

  /// In a delimited text, a line with no delimiter is one name, unless its words are vertices.
  bool is_one_name() {
    if (in_.at_quote()) return false;
    Scanner ahead = in_;
    const std::string_view line = take_bare_name(ahead, true);
    if (line.find(' ') == std::string_view::npos || known_->knows_vertex(line)) return true;
    bool one_name = true;
    for (Scanner words(line); !words.at_end(); words.skip(blanks)) {
      if (known_->knows_vertex(words.take_until(blanks))) one_name = false;
    }
    if (notice_.empty()) {
      notice_ = "Line " + std::to_string(in_.line_at(in_.offset())) +
                " has no comma, unlike others. " + in_quotes(line) +
                (one_name ? " was read as one vertex; put commas between its words for several, or "
                            "# before it if it is a title."
                          : " was read as several vertices; put it in quotes for one.");
    }
    return one_name;
  }

  /// Up to a line end, a comment or a brace. Returns how many there were.
  std::size_t read_names(bool with_spaces) {
    std::size_t count = 0;
    for (in_.skip(between_names); !in_.at_line_end() && !at_comment(in_); in_.skip(between_names)) {
      if (at_brace(in_, '{') || at_brace(in_, '}')) break;
      if (in_.at_quote()) {
        const std::string name = in_.take_quoted();
        if (!name.empty()) collector_.add_member(name);
      } else if (const std::string_view name = take_bare_name(in_, with_spaces); name != "∅") {
        collector_.add_member(name);
      }
      ++count;
    }
    return count;
  }

  Scanner in_;
  PlainLines plain_lines_;
  Collector* known_;
  std::vector<std::string_view> words_;
  std::string notice_;
  Collector collector_;
  std::vector<std::size_t> families_;  // Where each open family of sets starts.
  bool after_set_ = false;
  bool has_delimited_ = false;
  bool has_spaced_ = false;
};

}  // namespace

Reading read_list(std::string_view text) {
  using PlainLines = ListReader::PlainLines;
  ListReader reader(text, PlainLines::as_words);
  if (!reader.is_mixed()) return reader.finish();
  ListReader delimited(text, PlainLines::skipped);
  return ListReader(text, PlainLines::by_known_names, &delimited.collected()).finish();
}

}  // namespace joinlab
