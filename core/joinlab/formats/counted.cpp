#include "joinlab/formats/counted.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/numbers.hpp"

namespace joinlab {
namespace {

void skip_percent_comments(Scanner& in) {
  for (in.skip(white_space); in.accept("%"); in.skip(white_space)) in.take_line();
}

void take_members(Scanner& in, std::uint32_t vertex_count, Collector& collector) {
  while (!in.at_line_end())
    collector.add_member(std::to_string(take_id(in, "vertex", vertex_count)));
}

/// Moves to line `done` + 1 of the `count` that the header announces.
void next_line(Scanner& in, void (*skip)(Scanner&), std::size_t header, std::uint32_t done,
               std::uint32_t count, const char* kind) {
  if (!in.at_line_end()) in.expected("the end of the line");
  skip(in);
  if (!in.at_end()) return;
  in.fail_at(header, "this line announces " + std::to_string(count) + " " + kind +
                         ", but the text ends after " + std::to_string(done) +
                         ". Is the file cut off?");
}

void require_end(Scanner& in, void (*skip)(Scanner&)) {
  if (!in.at_line_end()) in.expected("the end of the line");
  skip(in);
  if (!in.at_end())
    in.fail_at(in.offset(),
               "this is more than the header announces. Mend its counts, or remove the rest.");
}

void note_unused(Reading& reading, std::size_t announced) {
  const std::size_t unused = announced - reading.hypergraph.graph.vertex_count();
  if (unused > 0)
    reading.unkept.push_back("The header counts vertices that lie in no hyperedge. Left out: " +
                             std::to_string(unused) + ".");
}

}  // namespace

bool looks_like_pace(std::string_view text) {
  Scanner in(text);
  skip_to_content(in);
  return accept_word(in, "p") && (accept_word(in, "htd") || accept_word(in, "hs"));
}

Reading read_pace(std::string_view text) {
  Scanner in(text);
  skip_to_content(in);
  const std::size_t header = in.offset();
  if (!looks_like_pace(text))
    in.expected("the line “p htd vertices hyperedges” or “p hs vertices hyperedges”");
  accept_word(in, "p");
  const bool has_ids = !accept_word(in, "hs") && accept_word(in, "htd");
  const std::uint32_t vertex_count = take_number(in, "the number of vertices");
  const std::uint32_t edge_count = take_number(in, "the number of hyperedges");
  Collector collector(text);
  std::set<std::uint32_t> used;
  for (std::uint32_t done = 0; done < edge_count; ++done) {
    next_line(in, skip_to_content, header, done, edge_count, "hyperedges");
    const std::size_t start = in.offset();
    const std::uint32_t id = has_ids ? take_id(in, "hyperedge", edge_count) : 0;
    if (has_ids && !used.insert(id).second)
      in.fail_at(start, "hyperedge " + std::to_string(id) + " was given already.");
    take_members(in, vertex_count, collector);
    collector.end_hyperedge(has_ids ? std::to_string(id) : "");
  }
  require_end(in, skip_to_content);
  Reading reading = collector.finish(Format::pace);
  note_unused(reading, vertex_count);
  return reading;
}

bool may_be_hmetis(std::string_view text) {
  Scanner in(text);
  skip_percent_comments(in);
  const std::string_view line = trimmed(in.take_line());
  // A single line of numbers is far more likely a hyperedge than the header of none.
  const bool is_bare = trimmed(text) == line;
  return !is_bare && line.find_first_of(" \t") != std::string_view::npos &&
         line.find_first_not_of("0123456789 \t") == std::string_view::npos;
}

Guess guess_hmetis(const Sample& sample) {
  if (!may_be_hmetis(sample.text)) return {};
  // No list starts with such a comment. Any other list of numbers is hMETIS only if its header
  // agrees with all the rest, which its reader finds out.
  return {trimmed(sample.start).starts_with('%') ? Sureness::certain : Sureness::likely,
          "The first line of numbers fits the rest, so it was read as an hMETIS header.",
          Interpretation{Format::list}};
}

Reading read_hmetis(std::string_view text) {
  Scanner in(text);
  skip_percent_comments(in);
  const std::size_t header = in.offset();
  const std::uint32_t edge_count = take_number(in, "the number of hyperedges");
  const std::uint32_t vertex_count = take_number(in, "the number of vertices");
  const std::size_t flag_start = in.offset();
  const std::uint32_t flag = in.at_line_end() ? 0 : take_number(in, "the flag 0, 1, 10 or 11");
  if (flag > 11 || flag % 10 > 1)
    in.fail_at(flag_start, "the flag for weights must be 0, 1, 10 or 11.");
  Collector collector(text);
  for (std::uint32_t done = 0; done < edge_count; ++done) {
    next_line(in, skip_percent_comments, header, done, edge_count, "hyperedges");
    if (flag % 10 == 1) take_number(in, "the hyperedge’s weight");
    take_members(in, vertex_count, collector);
    collector.end_hyperedge("");
  }
  for (std::uint32_t done = 0; flag >= 10 && done < vertex_count; ++done) {
    next_line(in, skip_percent_comments, header, done, vertex_count, "vertex weights");
    take_number(in, "a vertex’s weight");
  }
  require_end(in, skip_percent_comments);
  Reading reading = collector.finish(Format::hmetis);
  if (flag != 0) reading.unkept.emplace_back("The weights were left out.");
  note_unused(reading, vertex_count);
  return reading;
}

}  // namespace joinlab
