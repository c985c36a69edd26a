// Stops and work as files hold them, in keys and values. docs/courses.md lists those.
#pragma once

#include <map>

#include "course/course.hpp"
#include "course/stored_json.hpp"

namespace joinlab::ui {

using Fields = std::map<std::string, std::string>;

/// Throws std::invalid_argument for a value that makes no sense, or not in the stop's lesson.
Stop stop_from(const Fields& fields);
/// Only the value of "document" can be empty.
Fields fields_of(const Stop& stop);

/// Throws std::invalid_argument for damaged work.
StopWork work_from(const StoredJson& json, StoredJson::Token object);
std::string work_json(const StopWork& work);

}  // namespace joinlab::ui
