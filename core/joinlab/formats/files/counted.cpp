// The formats with a header of counts and then a line of numbers for each hyperedge or edge.
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/files/numbers.hpp"
#include "joinlab/formats/graph_collector.hpp"

namespace joinlab {
namespace {

constexpr std::string_view gr_problems = "tw td tdp cep tww ds vc";
constexpr std::string_view dimacs_problems = "edge edges col clq sp max";

void take_members(NumberLines& in, std::uint32_t vertex_count, Collector& collector) {
  while (!in.at_line_end())
    collector.add_member(std::to_string(in.take_id("vertex", vertex_count)));
}

Reading with_unused_noted(Reading reading, std::size_t announced) {
  if (const std::size_t unused = announced - reading.hypergraph.graph.vertex_count(); unused > 0)
    reading.unkept.push_back("The header counts vertices that lie in no hyperedge. Left out: " +
                             std::to_string(unused) + ".");
  return reading;
}

Reading read_numbered_graph(std::string_view text, Format format) {
  const bool is_dimacs = format == Format::dimacs;
  NumberLines in(text);
  const NumberLines header = in;
  if (!in.accept_header("p", is_dimacs ? dimacs_problems : gr_problems))
    header.expected(is_dimacs ? "the line “p edge vertices edges”"
                              : "the line “p tw vertices edges”");
  const std::uint32_t vertex_count = in.take_number("the number of vertices");
  const std::uint32_t edge_count = in.take_number("the number of edges");
  // Each vertex takes memory, whether an edge names it or not.
  if (vertex_count > 1'000'000 + text.size())
    in.fail_at(header.offset(),
               "this line announces over a million vertices more than the rest of the text can "
               "name. Is the file cut off?");
  GraphCollector graph(text);
  for (std::uint32_t number = 0; number < vertex_count; ++number)
    graph.vertex(std::to_string(number + 1));
  std::size_t lines = 0;
  bool has_weights = false;
  while (in.next_line()) {
    const bool is_vertex = is_dimacs && in.accept_word("n");
    const bool is_arc = is_dimacs && in.accept_word("a");
    if (is_dimacs && !is_vertex && !is_arc && !in.accept_word("e"))
      in.expected("an edge (“e 1 2”) or a comment (“c …”)");
    const VertexId from{in.take_id("vertex", vertex_count) - 1};
    if (!is_vertex) graph.add_edge(from, VertexId{in.take_id("vertex", vertex_count) - 1}, is_arc);
    lines += is_vertex ? 0 : 1;
    // A flow problem marks its source and its sink.
    if (is_dimacs && !in.accept_word("s t"))
      has_weights |= !in.skip(Characters("0123456789.+- \t")).empty();
  }
  Reading reading = graph.finish(format);
  // Files of DIMACS differ in whether they list and count an edge once or once each way.
  const std::size_t distinct = reading.hypergraph.graph.edge_count();
  if (lines != edge_count && distinct != edge_count && (!is_dimacs || 2 * distinct != edge_count))
    in.fail_count(lines, edge_count, "edges");
  if (has_weights) reading.unkept.emplace_back("The weights were left out.");
  return reading;
}

}  // namespace

bool looks_like_gr(std::string_view text) {
  return NumberLines(text).accept_header("p", gr_problems);
}
bool looks_like_dimacs(std::string_view text) {
  return NumberLines(text).accept_header("p", dimacs_problems);
}
bool looks_like_pace(std::string_view text) {
  return NumberLines(text).accept_header("p", "htd hs");
}
bool looks_like_cnf(std::string_view text) { return NumberLines(text).accept_header("p", "cnf"); }

Reading read_gr(std::string_view text) { return read_numbered_graph(text, Format::gr); }
Reading read_dimacs(std::string_view text) { return read_numbered_graph(text, Format::dimacs); }

Reading read_pace(std::string_view text) {
  NumberLines in(text);
  if (!looks_like_pace(text))
    in.expected("the line “p htd vertices hyperedges” or “p hs vertices hyperedges”");
  const bool has_ids = NumberLines(in).accept_header("p", "htd");
  in.accept_header("p", "htd hs");
  const std::uint32_t vertex_count = in.take_number("the number of vertices");
  const std::uint32_t edge_count = in.take_number("the number of hyperedges");
  Collector collector(text);
  std::set<std::uint32_t> used;
  for (std::uint32_t done = 0; done < edge_count; ++done) {
    in.next_of(done, edge_count, "hyperedges");
    const std::size_t start = in.offset();
    const std::uint32_t id = has_ids ? in.take_id("hyperedge", edge_count) : 0;
    if (has_ids && !used.insert(id).second)
      in.fail_at(start, "hyperedge " + std::to_string(id) + " was given already.");
    take_members(in, vertex_count, collector);
    collector.end_hyperedge(has_ids ? std::to_string(id) : "");
  }
  in.require_end();
  return with_unused_noted(collector.finish(Format::pace), vertex_count);
}

Guess guess_hmetis(const Source& source) {
  const std::string_view line = trimmed(NumberLines(source.text(), true).take_line());
  // A single line of numbers is far more likely a hyperedge than the header of none.
  if (trimmed(source.text()) == line || !contains_any(line, " \t") ||
      line.find_first_not_of("0123456789 \t") != std::string_view::npos)
    return {};
  // No list starts with such a comment. Other numbers are hMETIS only if the header fits the rest.
  return {trimmed(source.text()).starts_with('%') ? Sureness::certain : Sureness::likely,
          "The first line of numbers fits the rest, so it was read as an hMETIS header.",
          Interpretation{Format::list}};
}

Reading read_hmetis(std::string_view text) {
  NumberLines in(text, true);
  const std::uint32_t edge_count = in.take_number("the number of hyperedges");
  const std::uint32_t vertex_count = in.take_number("the number of vertices");
  const std::size_t flag_start = in.offset();
  const std::uint32_t flag = in.at_line_end() ? 0 : in.take_number("the flag 0, 1, 10 or 11");
  if (flag > 11 || flag % 10 > 1)
    in.fail_at(flag_start, "the flag for weights must be 0, 1, 10 or 11.");
  Collector collector(text);
  for (std::uint32_t done = 0; done < edge_count; ++done) {
    in.next_of(done, edge_count, "hyperedges");
    if (flag % 10 == 1) in.take_number("the hyperedge’s weight");
    take_members(in, vertex_count, collector);
    collector.end_hyperedge("");
  }
  for (std::uint32_t done = 0; flag >= 10 && done < vertex_count; ++done) {
    in.next_of(done, vertex_count, "vertex weights");
    in.take_number("a vertex’s weight");
  }
  in.require_end();
  Reading reading = collector.finish(Format::hmetis);
  if (flag != 0) reading.unkept.emplace_back("The weights were left out.");
  return with_unused_noted(std::move(reading), vertex_count);
}

Reading read_cnf(std::string_view text) {
  NumberLines in(text);
  if (!in.accept_header("p", "cnf"))
    NumberLines(text).expected("the line “p cnf variables clauses”");
  const std::uint32_t variable_count = in.take_number("the number of variables");
  const std::uint32_t clause_count = in.take_number("the number of clauses");
  Collector collector(text);
  // The files of SATLIB end with a percent sign.
  const auto has_more = [&] { return in.skip_to_content() && in.peek() != '%'; };
  while (has_more()) {
    while (has_more() && !in.accept_word("0")) {
      in.accept('-');
      collector.add_member(std::to_string(in.take_id("variable", variable_count)));
    }
    collector.end_hyperedge("C" + std::to_string(collector.edge_count() + 1));
  }
  if (collector.edge_count() != clause_count)
    in.fail_count(collector.edge_count(), clause_count, "clauses that end with 0");
  Reading reading = collector.finish(Format::cnf);
  reading.unkept.emplace_back("The signs of the literals were left out.");
  return reading;
}

}  // namespace joinlab
