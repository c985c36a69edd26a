// The commands that print a query's semijoin program, and its answer.
#include "reports/semijoins.hpp"
#include "input.hpp"
#include "output.hpp"

namespace joinlab::cli {

void semijoins_command(const Options& options) {
  const database::CheckedProgram program =
      semijoin_program(read_any_input(options), options.root, options.decomposes);
  for (const std::string& notice : program.notices) tell(notice);
  write(program.text);
}

void answer_command(const Options& options) {
  const database::Answer answer = answer_of(read_any_input(options));
  for (const std::string& remark : answer.remarks) tell(remark);
  if (const auto warning = database::formula_warning(answer.rows)) tell(*warning);
  write(database::plain_csv_of(answer.rows));
}

}  // namespace joinlab::cli
