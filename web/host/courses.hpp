// What the page's courses need of the host, and what it keeps of a student's progress.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// web/page/host.d.ts has the types and the meaning of each.
val stop_here(Host& host);
std::string open_stop(Host& host, const val& stop, const val& student);
val stop_state(Host& host);
val work_at_stop(Host& host);
val marks_for(Host& host, const val& stop, const val& student);
val course_export(Host& host, const std::string& format, const val& course);

val attempts_of(Host& host);
void resume(Host& host, const val& attempt);
val predict_position(Host& host);
std::string done_lessons(Host& host);
void add_done_lessons(Host& host, const std::string& ids);

}  // namespace joinlab::web
