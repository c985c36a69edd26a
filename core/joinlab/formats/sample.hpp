// What detection sees of a text, and what a format says to it.
#pragma once

#include <optional>

#include "joinlab/formats/reading.hpp"
#include "joinlab/formats/rows.hpp"

namespace joinlab {

struct Sample {
  /// Requires decoded text.
  explicit Sample(std::string_view whole);

  std::string_view text;
  /// Whole lines from its start, or whole words of a long one, so that a guess takes the same time
  /// at any size.
  std::string_view start;
  /// Its first rows as a table, or none if it starts with a set in braces or an atom.
  std::vector<Row> rows;
  bool is_delimited;

  bool is_short() const { return start.size() == text.size(); }
};

/// `possible` is offered as another reading. A `likely` one gives way to the next if its reader
/// fails, and a `certain` one does not.
enum class Sureness { no, possible, likely, certain };

struct Guess {
  Sureness sureness = Sureness::no;
  /// Where the text could well be meant otherwise: what was taken, and the other reading.
  std::string notice;
  std::optional<Interpretation> other;
};

inline Guess sure_if(bool holds) { return {holds ? Sureness::certain : Sureness::no}; }
inline Guess likely_if(bool holds) { return {holds ? Sureness::likely : Sureness::no}; }

}  // namespace joinlab
