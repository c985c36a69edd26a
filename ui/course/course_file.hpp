// A course to and from its Markdown file, which docs/courses.md describes.
#pragma once

#include "course/course.hpp"
#include "course/platform.hpp"

namespace joinlab::ui {

struct CourseFile {
  std::string source;
  Course course;
  /// The id tells courses apart, in storage and among hand-ins. It follows from the title and the
  /// stops' settings, since a mended sentence must not part a class from its work.
  std::string id;
  /// A sentence on a line that was probably meant as a heading, or "".
  std::string notice;
};

/// Throws std::invalid_argument with the line or the stop that makes no sense.
CourseFile read_course(std::string source, const Platform& platform);
/// Throws std::invalid_argument beyond the limits of a course.
std::string write_course(const Course& course, const Platform& platform);

/// "Stop 3, “Its title”: ", to stand before a cause.
std::string stop_prefix(std::size_t at, const std::string& title);

}  // namespace joinlab::ui
