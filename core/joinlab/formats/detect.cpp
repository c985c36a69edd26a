#include "joinlab/formats/detect.hpp"

#include <algorithm>

#include "joinlab/formats/table.hpp"

namespace joinlab {
namespace {

struct Candidate {
  const FormatRow* row;
  Guess guess;
};

/// The surest come first, and equals in the order of the table.
std::vector<Candidate> candidates_for(const Source& source) {
  std::vector<Candidate> all;
  for (const FormatRow& row : format_table()) {
    Guess guess = row.guess(source);
    if (guess.sureness == Sureness::certain) return {{&row, std::move(guess)}};
    const auto is_less_sure = [&](const Candidate& one) {
      return one.guess.sureness < guess.sureness;
    };
    if (guess.sureness != Sureness::no)
      all.insert(std::find_if(all.begin(), all.end(), is_less_sure), {&row, std::move(guess)});
  }
  return all;
}

bool comes_before(const ReadError& first, const ReadError& second) {
  return std::pair(first.line(), first.column()) < std::pair(second.line(), second.column());
}

}  // namespace

Reading read_detected(const Source& source, bool swapped) {
  // Of the surest formats that have anything to say, the one that gets furthest was likely meant.
  std::optional<ReadError> misfit;
  Sureness of_misfit = Sureness::no;
  for (const auto& [row, guess] : candidates_for(source)) {
    Reading reading;
    try {
      reading = row->read(source, swapped);
    } catch (const ReadError& error) {
      if (guess.sureness == Sureness::certain) throw;
      if (error.line() > 0 &&
          (!misfit || (guess.sureness == of_misfit && comes_before(*misfit, error)))) {
        misfit = error;
        of_misfit = guess.sureness;
      }
      continue;
    }
    if (!guess.notice.empty()) reading.offer(guess.notice, guess.other);
    // A check may put another reading in its place, which the remaining checks are not meant for.
    const Format format = reading.format;
    for (const Check check : row_of(format).checks) {
      if (reading.format == format) check(source, reading);
    }
    return reading;
  }
  throw NoFormatFits(misfit.value());
}

std::vector<Interpretation> other_readings(std::string_view bytes, const Reading& reading) {
  std::vector<Hypergraph> seen{reading.hypergraph.graph};
  std::vector<Interpretation> others;
  const auto try_reading = [&](const Source& source, const Interpretation& as) {
    try {
      Hypergraph graph = row_of(as.format).read(source, as.swapped).hypergraph.graph;
      if (std::count(seen.begin(), seen.end(), graph) != 0) return;
      seen.push_back(std::move(graph));
      others.push_back(as);
    } catch (const ReadError&) {
      // Its grammar does not fit, so it is no other reading.
      return;
    }
  };
  if (reading.other) try_reading({bytes, reading.other->format}, *reading.other);
  const Source source(bytes, std::nullopt);
  for (const auto& [row, guess] : candidates_for(source)) {
    try_reading(source, {row->format});
    if (row->may_swap) try_reading(source, {row->format, true});
  }
  return others;
}

}  // namespace joinlab
