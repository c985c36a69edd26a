// What an algorithm has done so far, counted from its events, beside the terms of its bound.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace joinlab::ui {

struct WorkCount {
  /// "Edges found".
  std::string what;
  std::uint64_t done;
  /// What stands between the two numbers, such as ", at most 2|G|". Without it, the term is not
  /// shown, and only sets the length of a full bar.
  std::string relation;
  /// The value of the bound's term for this input.
  std::uint64_t term;

  /// "9, at most 2|G| = 16".
  std::string figures() const;
};

/// The count reaches the term in the end.
WorkCount work_of(std::string what, std::uint64_t done, const std::string& term_name,
                  std::uint64_t term);
/// The count never passes the term.
WorkCount work_at_most(std::string what, std::uint64_t done, const std::string& term_name,
                       std::uint64_t term);

struct Work {
  std::vector<WorkCount> counts;
  /// Why the counts stay within the bound.
  std::string reason;
  /// The name of a command that shows more, or "".
  std::string_view command;
};

}  // namespace joinlab::ui
