// What the page keeps of a student's progress outside any course.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// web/page/host.d.ts has the types and the meaning of each.
val attempts_of(Host& host);
void resume(Host& host, const val& attempt);
val predict_position(Host& host);
std::string done_lessons(Host& host);
void add_done_lessons(Host& host, const std::string& ids);

}  // namespace joinlab::web
