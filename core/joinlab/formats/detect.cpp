#include "joinlab/formats/detect.hpp"

#include <algorithm>

#include "joinlab/formats/compose.hpp"
#include "joinlab/formats/doubts.hpp"
#include "joinlab/formats/foreign.hpp"
#include "joinlab/formats/table.hpp"

namespace joinlab {
namespace {

struct Candidate {
  const FormatRow* row;
  Guess guess;
};

/// The surest first.
std::vector<Candidate> candidates_for(const Sample& sample) {
  std::vector<Candidate> all;
  for (const FormatRow& row : format_table()) {
    Guess guess = row.guess(sample);
    if (guess.sureness != Sureness::no) all.push_back({&row, std::move(guess)});
    if (!all.empty() && all.back().guess.sureness == Sureness::certain) break;
  }
  std::stable_sort(all.begin(), all.end(), [](const Candidate& a, const Candidate& b) {
    return a.guess.sureness > b.guess.sureness;
  });
  return all;
}

void offer(Reading& reading, const std::string& notice, std::optional<Interpretation> other) {
  if (notice.empty()) return;
  reading.notices.push_back(notice);
  if (!reading.other) reading.other = std::move(other);
}

}  // namespace

Reading read_detected(std::string_view text) {
  // Whatever the names in a saved file look like, no other format gets a say.
  if (trimmed(text).starts_with('{') && is_our_own(text) &&
      text.find("\"incidences\"") != std::string_view::npos)
    return row_of(Format::json).read_guessed(text);
  const Sample sample(text);
  refuse_foreign_text(sample);
  const std::vector<Candidate> candidates = candidates_for(sample);
  std::optional<ReadError> first_error;
  std::optional<ReadError> header_error;
  for (const auto& [row, guess] : candidates) {
    const bool is_last_resort = row->format == Format::list;
    if (guess.sureness == Sureness::possible && !is_last_resort) continue;
    if (is_last_resort && first_error) break;
    if (is_last_resort && header_error) refuse_foreign_numbers(text);
    Reading reading;
    try {
      reading = row->read_guessed != nullptr ? row->read_guessed(text) : row->read(text, false);
    } catch (const ReadError& error) {
      // Faulty atoms could pass for sets, and would lose their names.
      if (guess.sureness != Sureness::likely || row->format == Format::hyperbench) throw;
      // Numbers that are no hMETIS may still be a list.
      std::optional<ReadError>& kept = row->format == Format::hmetis ? header_error : first_error;
      if (!kept) kept = error;
      continue;
    }
    offer(reading, guess.notice, guess.other);
    for (const Candidate& other : candidates) {
      // A table's rows mean nothing in a text with brackets.
      const bool applies = is_last_resort || other.row->format == Format::letters ||
                           reading.format == Format::incidence;
      if (other.guess.sureness == Sureness::possible && applies)
        offer(reading, other.guess.notice, Interpretation{other.row->format});
    }
    if (header_error) doubt_header(text, *header_error, reading);
    add_doubts(sample, reading);
    return reading;
  }
  throw ReadError(first_error.value());
}

std::vector<Interpretation> other_readings(std::string_view text, const Reading& reading) {
  std::vector<Interpretation> offers;
  if (reading.other) offers.push_back(*reading.other);
  const Sample sample(text);
  for (const FormatRow& row : format_table()) {
    if (row.guess(sample).sureness == Sureness::no) continue;
    // Nobody means brackets as a part of a list's names.
    if (row.format == Format::list && text.find_first_of("([") != std::string_view::npos) continue;
    offers.push_back({row.format});
    if (row.may_swap) offers.push_back({row.format, true});
  }
  std::vector<Hypergraph> seen{reading.hypergraph.graph};
  std::vector<Interpretation> others;
  for (const Interpretation& as : offers) {
    try {
      Hypergraph graph = row_of(as.format).read(text, as.swapped).hypergraph.graph;
      if (std::count(seen.begin(), seen.end(), graph) != 0) continue;
      seen.push_back(std::move(graph));
      others.push_back(as);
    } catch (const ReadError&) {
      continue;
    }
  }
  return others;
}

}  // namespace joinlab
