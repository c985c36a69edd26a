// The search for covers and widths, from the page to its worker and back.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// In the worker. It takes a request `searchWidths`, and gives the result as JSON, by ids.
std::string search_widths(const val& request);

/// In the page. The result of a search that is no longer running is dropped.
void finish_search(Host& host, unsigned number, const std::string& result);

}  // namespace joinlab::web
