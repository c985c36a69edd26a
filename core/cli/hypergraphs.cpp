// The commands that write a hypergraph: convert, derive and generate.
#include "input.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/formats/hif_writer.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/write.hpp"
#include "output.hpp"

namespace joinlab::cli {
namespace {

void write_as_asked(const NamedHypergraph& named, const Options& options) {
  const Format format = options.to.empty() ? Format::list : format_named(options.to);
  if (format == Format::td) require_forest(named);
  for (const std::string& notice : write_hypergraph(named, format, write)) tell(notice);
}

}  // namespace

void convert_command(const Options& options) {
  const Reading reading = read_input(options);
  if (options.to == "hif")
    return write_hif(reading.hypergraph, reading.annotations, reading.tree, write);
  write_as_asked(reading.hypergraph, options);
}

void derive_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const std::string& kind = options.subject;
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
