// A task on semijoins to print: the query, the rows, and which of them go.
#pragma once

#include "exports/sheet_page.hpp"

namespace joinlab::ui {

/// The HTML for the playback's range of steps. Requires a run that answers a query.
std::string semijoin_task(Sheet sheet, const Playback& playback);

}  // namespace joinlab::ui
