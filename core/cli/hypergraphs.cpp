// The commands that write a hypergraph: convert, derive and generate.
#include "input.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/formats/list.hpp"
#include "output.hpp"

namespace joinlab::cli {

void convert_command(const Options& options) { write_list(read_input(options).hypergraph, write); }

void derive_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const std::string& kind = options.subject;
  write_list(kind == "dual"         ? named_dual(named)
             : kind == "2-section"  ? named_two_section(named)
             : kind == "line-graph" ? named_line_graph(named)
             : kind == "separators" ? named_separators(named, require_forest(named))
                                    : named_reduction(named),
             write);
}

void generate_command(const Options& options) {
  write_list(numbered(generate(options.recipe)), write);
}

}  // namespace joinlab::cli
