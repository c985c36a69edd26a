// How the page's scripts pass on what the worker has found. Each call does nothing once its screen
// is closed.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

void open_overview(Host& host, const std::string& title, bool keeps_message);
/// `news` may have a `task` with its `progress`, `notices` with an `other` reading, the `matrix`
/// and the `analysis` with its latest `finding`.
void update_overview(Host& host, const val& news);
void add_lap(Host& host, const val& lap);

}  // namespace joinlab::web
