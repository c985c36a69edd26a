#include <set>

#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/graph_collector.hpp"

namespace joinlab {
namespace {

/// The words and signs of DOT. The cursor always stands past any space and comments.
class DotTokens : public Scanner {
 public:
  explicit DotTokens(std::string_view text) : Scanner(text) { skip_space(); }

  bool accept_sign(std::string_view signs) { return accept_one_of(signs) && skip_space(); }
  bool accept_keyword(std::string_view keywords) {
    const std::string_view word = DotTokens(*this).take_word();
    return is_one_of(word, keywords) && accept_sign(word);
  }
  /// Up to the opening brace.
  bool accept_header() {
    accept_keyword("strict");
    if (!accept_keyword("graph digraph")) return false;
    if (at_id()) take_id();
    return accept_sign("{");
  }
  bool at_id() const {
    return peek() == '"' || peek() == '<' || !DotTokens(*this).take_word().empty();
  }

  /// A word, a number, quoted strings joined by +, or HTML in angle brackets.
  std::string take_id() {
    if (!at_id()) expected("a name, a number or a string in quotes");
    const bool is_string = peek() == '"';
    std::string id =
        is_string ? take_string() : std::string(peek() == '<' ? take_html() : take_word());
    for (skip_space(); is_string && accept_sign("+"); skip_space()) id += take_string();
    return as_one_line(id);
  }

  /// Of the latest token.
  std::size_t stop = 0;

 private:
  bool skip_space() {
    stop = offset();
    while (skip(white_space), Scanner(*this).accept_one_of("// # /*")) {
      const std::size_t start = offset();
      if (!accept("/*")) take_line();
      if (since(start) == "/*" && !skip_past("*/")) fail_at(start, "this comment is not closed.");
    }
    return true;
  }

  std::string_view take_word() {
    const std::size_t start = offset();
    if (rest().size() > 1 && (decimal_digits.has(rest()[1]) || rest()[1] == '.')) accept('-');
    while (identifier_characters.has(peek()) || peek() == '.' ||
           static_cast<unsigned char>(peek()) >= 0x80)
      advance();
    return since(start);
  }

  std::string take_string() {
    const std::size_t start = offset();
    if (!accept('"')) expected("a string in quotes");
    std::string text;
    for (; !accept('"'); advance()) {
      while (accept("\\\n")) continue;
      if (at_end()) fail_at(start, "this quote is not closed.");
      if (accept('"')) break;
      if (rest().starts_with("\\\"") || rest().starts_with("\\\\")) advance();
      text += peek();
    }
    return text;
  }

  std::string_view take_html() {
    const std::size_t start = offset();
    for (int depth = 0; offset() == start || depth > 0; advance()) {
      if (at_end()) fail_at(start, "this “<” is not closed.");
      depth += peek() == '<' ? 1 : peek() == '>' ? -1 : 0;
    }
    return text_of({start + 1, offset() - 1});
  }
};

/// Only a label has entities. Line breaks become spaces. One that stands for the id gives "".
std::string label_text(std::string_view label) {
  std::string text;
  for (Scanner in(contains(label, "\\N") ? "" : label); !in.at_end();) {
    const char next = in.peek();
    text += in.accept_one_of(R"(\n \l \r)") ? ' ' : next;
    if (text.back() == next && !in.accept_one_of("&amp; &#38;")) in.advance();
  }
  return text;
}

class DotReader {
 public:
  DotReader(std::string_view text, bool by_label)
      : in_(text), graph_(text, by_label), most_edges_(1'000'000 + text.size()) {}

  Reading read() {
    if (!in_.accept_header()) in_.expected("“graph {” or “digraph {”");
    take_statements();
    in_.accept_sign(";");
    if (!in_.at_end()) in_.expected("the end of the text, as one graph is read at a time");
    Reading reading = graph_.finish(Format::dot);
    if (has_attributes_) reading.unkept.emplace_back("The attributes were left out.");
    return reading;
  }

 private:
  using Vertices = std::vector<VertexId>;

  /// Up to the closing brace. Returns the vertices that they name.
  Vertices take_statements() {
    Vertices named;
    while (!in_.accept_sign("}")) {
      if (in_.accept_sign("; ,")) continue;
      const VertexId alone =
          in_.accept_keyword("graph node edge") ? none<VertexId> : take_chain(named);
      while (in_.accept_sign("[")) take_attributes(alone);
    }
    std::sort(named.begin(), named.end());
    named.erase(std::unique(named.begin(), named.end()), named.end());
    return named;
  }

  /// Such as `a`, `a -- {b c} -- d` or `rankdir = LR`. Returns a vertex that stands alone.
  VertexId take_chain(Vertices& named) {
    Vertices tails = take_end(false);
    named.insert(named.end(), tails.begin(), tails.end());
    VertexId alone = tails.size() == 1 ? tails.front() : none<VertexId>;
    for (bool is_directed = false; (is_directed = in_.accept_sign("->")) || in_.accept_sign("--");
         alone = none<VertexId>) {
      const Vertices heads = take_end(true);
      if (graph_.edge_count() + std::uint64_t{tails.size()} * heads.size() > most_edges_)
        in_.fail_at(in_.offset(),
                    "these subgraphs make more than a million edges, which is the limit.");
      for (const VertexId tail : std::exchange(tails, heads)) {
        for (const VertexId head : heads) graph_.add_edge(tail, head, is_directed);
      }
      named.insert(named.end(), heads.begin(), heads.end());
    }
    return alone;
  }

  /// After its brace. One that is opened again keeps the vertices that it has.
  Vertices take_subgraph(const std::string& name, bool follows_link) {
    if (path_.size() >= 100) in_.fail_at(in_.offset(), "the subgraphs lie more than 100 deep.");
    path_.push_back(name.empty() ? "\n" + std::to_string(in_.offset()) : name);
    const Vertices added = take_statements();
    std::set<VertexId> unnamed;
    std::set<VertexId>& all = name.empty() ? unnamed : subgraphs_[path_];
    path_.pop_back();
    all.insert(added.begin(), added.end());
    return follows_link || in_.peek() == '-' ? Vertices(all.begin(), all.end()) : added;
  }

  Vertices take_end(bool follows_link) {
    const bool is_subgraph = in_.accept_keyword("subgraph");
    const std::string title = is_subgraph && in_.at_id() ? in_.take_id() : "";
    if (in_.accept_sign("{")) return take_subgraph(title, follows_link);
    if (is_subgraph || !in_.at_id()) in_.expected(is_subgraph ? "“{”" : "a vertex or “}”");
    // In `a -- b, c`, Graphviz joins a to both.
    Vertices listed;
    do {
      const std::size_t start = in_.offset();
      const std::string name = in_.take_id();
      if (listed.empty() && in_.accept_sign("=")) {
        in_.take_id();
        break;
      }
      if (name.empty()) in_.fail_at(start, "a vertex needs a name.");
      listed.push_back(graph_.vertex(name, {start, in_.stop}));
      // A port, and a point of the compass.
      while (in_.accept_sign(":")) in_.take_id();
    } while (in_.accept_sign(",") && in_.at_id());
    return listed;
  }

  void take_attributes(VertexId vertex) {
    has_attributes_ = true;
    for (bool has_label = false; !in_.accept_sign("]"); in_.accept_sign(", ;")) {
      if (!in_.at_id()) in_.expected("an attribute or “]”");
      const std::string key = in_.take_id();
      const std::string value = in_.accept_sign("=") ? in_.take_id() : "";
      // igraph numbers the vertices, and gives each a `name`.
      if (vertex != none<VertexId> && (key == "label" || (key == "name" && !has_label)))
        graph_.label(vertex, label_text(value));
      has_label = has_label || key == "label";
    }
  }

  DotTokens in_;
  GraphCollector graph_;
  std::uint64_t most_edges_;
  /// A subgraph's name counts only within the subgraphs round it.
  std::vector<std::string> path_;
  std::map<std::vector<std::string>, std::set<VertexId>> subgraphs_;
  bool has_attributes_ = false;
};

}  // namespace

bool looks_like_dot(std::string_view text) {
  try {
    // `graph {a, b}` may be a set with a name.
    return DotTokens(text).accept_header() &&
           (!DotTokens(text).accept_keyword("graph") || !contains(text, ",") ||
            contains(text, "--") || contains(text, "->") || contains_any(text, ";["));
  } catch (const ReadError&) {
    return false;
  }
}

Reading read_dot(std::string_view text, bool by_label) { return DotReader(text, by_label).read(); }

}  // namespace joinlab
