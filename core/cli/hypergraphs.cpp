// The commands that write a hypergraph: convert, derive and generate.
#include <chrono>

#include "input.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/write.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "output.hpp"
#include "reports/decompositions.hpp"

namespace joinlab::cli {
namespace {

void write_as_asked(const NamedHypergraph& named, const Options& options) {
  const Format format = options.to.empty() ? Format::list : format_named(options.to);
  if (format == Format::td) require_forest(named);
  for (const std::string& notice : write_hypergraph(named, format, write)) tell(notice);
}

/// Speaks after two seconds, and then at growing intervals.
Progress progress_notices() {
  using Clock = std::chrono::steady_clock;
  return [start = Clock::now(), next = std::chrono::seconds(2)](std::size_t done,
                                                                std::size_t count) mutable {
    if (Clock::now() - start < next) return;
    tell("Still working after " + std::to_string(next.count()) + " s: " + std::to_string(done) +
         " of " + std::to_string(count) + " vertices are done.");
    next += std::min(next, std::chrono::seconds(5));
  };
}

void write_decomposition(const Options& options) {
  const NamedHypergraph named = read_input(options, Use::every_vertex).hypergraph;
  const NamedDecomposition found(named, options.subject, options.to == "td", progress_notices());
  if (found.lower_bound && named.graph.size() > 2 * named.graph.edge_count())
    tell("This width counts vertices. `joinlab width` counts the hyperedges that cover a bag.");
  if (found.lower_bound) tell(found.width_sentence());
  if (!options.witness) return write_as_asked(found.parts, options);
  const Namer name{found.parts};
  Json all{{"hyperedges", Json::array()}};
  for (const EdgeId part : found.parts.graph.edges())
    all["hyperedges"].push_back(
        {{"name", name(part)}, {"vertices", name.all(found.parts.graph.members(part))}});
  all.update(found.witness());
  write(all.dump() + "\n");
}

/// Throws if the line graph of `sets` is too large to be named, which takes about 70 bytes for each
/// edge. Counting ends at twenty times the limit.
void check_pair_count(const Hypergraph& sets, const std::string& result) {
  const std::uint64_t limit = std::max<std::uint64_t>(5'000'000, sets.size());
  const auto refuse = [&](const std::string& edges) {
    throw std::length_error("The " + result + " has " + edges + " edges, and the limit is " +
                            std::to_string(limit) + ".");
  };
  std::uint64_t count = 0;
  PairSink sink([&](std::span<const EdgePair> batch) {
    count += batch.size();
    if (count > 20 * limit) refuse("more than " + std::to_string(20 * limit));
  });
  line_graph(sets, sink);
  sink.flush();
  if (count > limit) refuse(std::to_string(count));
}

}  // namespace

void convert_command(const Options& options) {
  const Reading reading = read_input(options);
  for (const std::string& notice : reading.unkept) tell(notice);
  if (options.to == "hif")
    return write_hif(reading.hypergraph, reading.annotations, reading.tree, write);
  write_as_asked(reading.hypergraph, options);
}

void derive_command(const Options& options) {
  const std::string& kind = options.subject;
  if (std::count(decomposition_kinds.begin(), decomposition_kinds.end(), kind) != 0)
    return write_decomposition(options);
  if (options.witness) throw std::invalid_argument("--witness is for cliques, atoms and bags.");
  const NamedHypergraph named = read_input(options).hypergraph;
  if (kind == "2-section") check_pair_count(dual(named.graph), "2-section");
  if (kind == "line-graph") check_pair_count(named.graph, "line graph");
  write_as_asked(kind == "dual"         ? named_dual(named)
                 : kind == "2-section"  ? named_two_section(named)
                 : kind == "line-graph" ? named_line_graph(named)
                 : kind == "separators" ? named_separators(named, require_forest(named))
                                        : named_reduction(named),
                 options);
}

void generate_command(const Options& options) {
  write_as_asked(numbered(generate(options.recipe)), options);
}

}  // namespace joinlab::cli
