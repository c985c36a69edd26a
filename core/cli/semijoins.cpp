// The command that prints a query's semijoin program.
#include "reports/semijoins.hpp"
#include "input.hpp"
#include "output.hpp"

namespace joinlab::cli {

void semijoins_command(const Options& options) {
  write(semijoin_program(read_any_input(options), options.root));
}

}  // namespace joinlab::cli
