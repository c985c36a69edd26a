#include "joinlab/formats/cnf.hpp"

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/numbers.hpp"

namespace joinlab {
namespace {

bool accept_cnf_header(Scanner& in) { return accept_word(in, "p") && accept_word(in, "cnf"); }

}  // namespace

Guess guess_cnf(const Sample& sample) {
  Scanner in(sample.text);
  skip_to_content(in);
  return sure_if(accept_cnf_header(in));
}

Reading read_cnf(std::string_view text) {
  Scanner in(text);
  skip_to_content(in);
  const std::size_t header = in.offset();
  if (!accept_cnf_header(in)) in.expected("the line “p cnf variables clauses”");
  const std::uint32_t variable_count = take_number(in, "the number of variables");
  const std::uint32_t clause_count = take_number(in, "the number of clauses");
  Collector collector(text);
  std::size_t clauses = 0;
  bool is_open = false;
  // The files of SATLIB end with a percent sign.
  for (skip_to_content(in); !in.at_end() && in.peek() != '%'; skip_to_content(in)) {
    is_open = !accept_word(in, "0");
    if (is_open) {
      in.accept("-");
      collector.add_member(std::to_string(take_id(in, "variable", variable_count)));
    } else {
      collector.end_hyperedge("C" + std::to_string(++clauses));
    }
  }
  if (is_open) collector.end_hyperedge("C" + std::to_string(++clauses));
  if (clauses != clause_count)
    in.fail_at(header, "this line announces " + std::to_string(clause_count) +
                           " clauses, but there are " + std::to_string(clauses) +
                           ". Does each end with 0?");
  Reading reading = collector.finish(Format::cnf);
  reading.unkept.emplace_back("The signs of the literals were left out.");
  return reading;
}

}  // namespace joinlab
