// A student's work on a course, as a file or in a link. It holds what was done, and never a mark.
#pragma once

#include "course/course.hpp"
#include "course/stored_json.hpp"

namespace joinlab::ui {

inline constexpr std::size_t most_hand_in_bytes = 2 * most_course_bytes;
inline constexpr std::size_t longest_student_name = 100;

struct HandIn {
  std::string name;
  /// The time by the student's clock, in ISO 8601 and UTC. It is "" if the file does not say.
  std::string time;
  /// The list goes by stop, and may end early.
  std::vector<StopWork> works;

  StopWork work_at(std::size_t stop) const {
    return stop < works.size() ? works[stop] : StopWork();
  }
};

struct HandInFile {
  HandIn hand_in;
  std::string course_source;
};

/// These two throw std::invalid_argument with the cause.
HandInFile read_hand_in(std::string text);
HandIn hand_in_from(const StoredJson& json, StoredJson::Token object);

std::string write_hand_in(const HandInFile& file);
/// The members that `hand_in_from` reads.
std::vector<std::pair<std::string, std::string>> members_of(const HandIn& hand_in);

}  // namespace joinlab::ui
