#include "joinlab/formats/dot.hpp"

#include "joinlab/formats/dot_tokens.hpp"
#include "joinlab/formats/graph_collector.hpp"

namespace joinlab {
namespace {

/// Up to the opening brace. Returns false if the text starts otherwise.
bool accept_dot_header(DotTokens& in) {
  in.accept_keyword("strict");
  if (!in.accept_keyword("graph") && !in.accept_keyword("digraph")) return false;
  if (in.at_id()) in.take_id();
  return in.accept("{");
}

/// Line breaks become spaces. One that stands for the id, as `\N` does, gives "".
std::string label_text(std::string_view label) {
  if (label.find("\\N") != std::string_view::npos) return "";
  std::string text;
  for (Scanner in(label); !in.at_end();) {
    if (in.accept("\\n") || in.accept("\\l") || in.accept("\\r")) {
      text += ' ';
    } else {
      text += in.peek();
      in.advance();
    }
  }
  return text;
}

class DotReader {
 public:
  DotReader(std::string_view text, bool by_label)
      : in_(text), graph_(text, by_label), most_edges_(1'000'000 + text.size()) {}

  Reading read() {
    if (!accept_dot_header(in_)) in_.expected("“graph {” or “digraph {”");
    take_statements();
    in_.accept(";");
    if (!in_.at_end()) in_.expected("the end of the text, as one graph is read at a time");
    Reading reading = graph_.finish(Format::dot);
    if (has_attributes_) reading.unkept.emplace_back("The attributes were left out.");
    return reading;
  }

 private:
  using Vertices = std::vector<VertexId>;

  /// Up to the closing brace. Returns the vertices that they name.
  Vertices take_statements() {
    if (++depth_ > 100) in_.fail("the subgraphs lie more than 100 deep.");
    Vertices named;
    while (!in_.accept("}")) {
      if (in_.accept(";") || in_.accept(",")) continue;
      const bool sets_defaults =
          in_.accept_keyword("graph") || in_.accept_keyword("node") || in_.accept_keyword("edge");
      const VertexId alone = sets_defaults ? none<VertexId> : take_chain(named);
      while (in_.accept("[")) take_attributes(alone);
    }
    --depth_;
    std::sort(named.begin(), named.end());
    named.erase(std::unique(named.begin(), named.end()), named.end());
    return named;
  }

  /// Such as `a`, `a -- {b c} -- d` or `rankdir = LR`. Returns a vertex that stands alone.
  VertexId take_chain(Vertices& named) {
    Vertices tails;
    bool is_directed = false;
    int ends = 0;
    do {
      ++ends;
      Vertices heads = take_end();
      if (graph_.edge_count() + std::uint64_t{tails.size()} * heads.size() > most_edges_)
        in_.fail("these subgraphs make more than a million edges, which is the limit.");
      for (const VertexId tail : tails) {
        for (const VertexId head : heads) graph_.add_edge(tail, head, is_directed);
      }
      named.insert(named.end(), heads.begin(), heads.end());
      tails = std::move(heads);
      is_directed = in_.accept("->");
    } while (is_directed || in_.accept("--"));
    return ends == 1 && tails.size() == 1 ? tails.front() : none<VertexId>;
  }

  Vertices take_end() {
    if (in_.accept_keyword("subgraph")) {
      if (in_.at_id()) in_.take_id();
      if (!in_.accept("{")) in_.expected("“{”");
      return take_statements();
    }
    if (in_.accept("{")) return take_statements();
    Vertices listed;
    do {
      if (!in_.at_id()) in_.expected(listed.empty() ? "a vertex or “}”" : "a vertex");
      const DotTokens before = in_;
      const std::string name = in_.take_id();
      if (listed.empty() && in_.accept("=")) {
        in_.take_id();
        return {};
      }
      if (name.empty()) before.fail("a vertex needs a name.");
      listed.push_back(graph_.vertex(name));
      // A port, and a point of the compass.
      while (in_.accept(":")) in_.take_id();
    } while (goes_on_with_list());
    return listed;
  }

  /// In `a -- b, c` it does, and Graphviz joins a to both.
  bool goes_on_with_list() { return in_.accept(",") && in_.at_id(); }

  void take_attributes(VertexId vertex) {
    has_attributes_ = true;
    for (bool has_label = false; !in_.accept("]");) {
      if (!in_.at_id()) in_.expected("an attribute or “]”");
      const std::string key = in_.take_id();
      // igraph numbers the vertices, and gives each a `name`.
      const bool is_label =
          (key == "label" || (key == "name" && !has_label)) && vertex != none<VertexId>;
      has_label = has_label || key == "label";
      const std::string value = in_.accept("=") ? in_.take_id() : "";
      if (is_label) graph_.label(vertex, label_text(value));
      if (!in_.accept(",")) in_.accept(";");
    }
  }

  DotTokens in_;
  GraphCollector graph_;
  std::uint64_t most_edges_;
  int depth_ = 0;
  bool has_attributes_ = false;
};

}  // namespace

Guess guess_dot(const Sample& sample) {
  try {
    DotTokens in(sample.text);
    const bool is_plain = DotTokens(in).accept_keyword("graph");
    if (!accept_dot_header(in)) return {};
    // `graph {a, b}` may be a set with a name.
    const auto has = [&](const char* sign) { return sample.start.find(sign) != std::string::npos; };
    return sure_if(!is_plain || has("--") || has("->") || has(";") || has("[") || in.accept("}") ||
                   !has(","));
  } catch (const ReadError&) {
    return {};
  }
}

Reading read_dot(std::string_view text, bool by_label) { return DotReader(text, by_label).read(); }

}  // namespace joinlab
