#include "joinlab/formats/numbered_graph.hpp"

#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/numbers.hpp"

namespace joinlab {
namespace {

using Problems = std::initializer_list<std::string_view>;

/// Up to the counts of the line "p PROBLEM vertices edges".
bool accept_problem(Scanner& in, Problems problems) {
  skip_to_content(in);
  Scanner ahead = in;
  if (!accept_word(ahead, "p") ||
      std::none_of(problems.begin(), problems.end(),
                   [&](std::string_view problem) { return accept_word(ahead, problem); }) ||
      ahead.peek() < '0' || ahead.peek() > '9')
    return false;
  in = ahead;
  return true;
}

bool accept_gr_header(Scanner& in) {
  return accept_problem(in, {"tw", "td", "tdp", "cep", "tww", "ds", "vc"});
}

bool accept_dimacs_header(Scanner& in) {
  return accept_problem(in, {"edge", "edges", "col", "clq", "sp", "max"});
}

/// From the counts of the header on.
class NumberedGraphReader {
 public:
  NumberedGraphReader(std::string_view text, const Scanner& at_counts)
      : in_(at_counts),
        header_(in_.offset()),
        vertex_count_(take_number(in_, "the number of vertices")),
        edge_count_(take_number(in_, "the number of edges")),
        graph_(text) {
    // Each vertex takes memory, whether an edge names it or not.
    if (vertex_count_ > 1'000'000 + text.size())
      in_.fail_at(header_,
                  "this line announces over a million vertices more than the rest of the "
                  "text can name. Is the file cut off?");
    for (std::uint32_t number = 0; number < vertex_count_; ++number)
      graph_.vertex(std::to_string(number + 1));
  }

  Reading read(Format format) {
    std::size_t lines = 0;
    while (next_line()) {
      if (format == Format::dimacs && accept_word(in_, "n")) {
        take_id(in_, "vertex", vertex_count_);
        // A flow problem marks its source and its sink.
        if (!accept_word(in_, "s") && !accept_word(in_, "t")) skip_weight();
        continue;
      }
      const bool is_arc = format == Format::dimacs && accept_word(in_, "a");
      if (format == Format::dimacs && !is_arc && !accept_word(in_, "e"))
        in_.expected("an edge (“e 1 2”) or a comment (“c …”)");
      const VertexId from{take_id(in_, "vertex", vertex_count_) - 1};
      graph_.add_edge(from, VertexId{take_id(in_, "vertex", vertex_count_) - 1}, is_arc);
      if (format == Format::dimacs) skip_weight();
      ++lines;
    }
    Reading reading = graph_.finish(format);
    // Files of DIMACS differ in whether they list and count an edge once or once each way.
    const std::size_t distinct = reading.hypergraph.graph.edge_count();
    if (lines != edge_count_ && distinct != edge_count_ &&
        (format != Format::dimacs || 2 * distinct != edge_count_))
      in_.fail_at(header_, "this line announces " + std::to_string(edge_count_) +
                               " edges, but there are " + std::to_string(lines) +
                               (lines < edge_count_ ? ". Is the file cut off?" : "."));
    if (has_weights_) reading.unkept.emplace_back("The weights were left out.");
    return reading;
  }

 private:
  bool next_line() {
    if (!in_.at_line_end()) in_.expected("the end of the line");
    skip_to_content(in_);
    return !in_.at_end();
  }

  void skip_weight() {
    has_weights_ = has_weights_ || !in_.at_line_end();
    in_.skip(Characters("0123456789.+-"));
    in_.skip(blanks);
  }

  Scanner in_;
  std::size_t header_;
  std::uint32_t vertex_count_;
  std::uint32_t edge_count_;
  GraphCollector graph_;
  bool has_weights_ = false;
};

}  // namespace

bool looks_like_gr(std::string_view text) {
  Scanner in(text);
  return accept_gr_header(in);
}

Reading read_gr(std::string_view text) {
  Scanner in(text);
  if (!accept_gr_header(in)) in.expected("the line “p tw vertices edges”");
  return NumberedGraphReader(text, in).read(Format::gr);
}

bool looks_like_dimacs(std::string_view text) {
  Scanner in(text);
  return accept_dimacs_header(in);
}

Reading read_dimacs(std::string_view text) {
  Scanner in(text);
  if (!accept_dimacs_header(in)) in.expected("the line “p edge vertices edges”");
  return NumberedGraphReader(text, in).read(Format::dimacs);
}

}  // namespace joinlab
