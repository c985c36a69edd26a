// All that a student has done in Predict. The score is never stored, but worked out from this.
#pragma once

#include "lessons/model.hpp"

namespace joinlab::ui {

struct Deed {
  enum class Kind : char { answer = 'a', show_me = 's', look_ahead = 'h' };

  Kind kind;
  /// Of an answer, right or wrong.
  Things picked;
  /// The furthest step that was seen with Predict off.
  std::size_t seen = 0;
};

/// Such as "a v0 v2;a o1;s;h 7": v for a vertex, e a hyperedge, o an option and r a row.
std::string deeds_text(const std::vector<Deed>& deeds);
/// Throws std::invalid_argument.
std::vector<Deed> deeds_from(std::string_view text);

struct Attempt {
  /// Tells the run that it is for: its lesson, hypergraph, tree, root and switch. "" for none.
  std::string key;
  /// Nothing is asked up to this step.
  std::size_t start = 0;
  std::vector<Deed> deeds;
};

}  // namespace joinlab::ui
