// What the page's scripts read from the host. web/page/host.d.ts has the types.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

val look_of(const ui::Look& look);
/// The first few hyperedges with their vertices, or "" for an empty document.
std::string title(Host& host);
val progress(Host& host);
/// This call takes the pending requests.
val surface(Host& host);
val state(Host& host);
val scene(Host& host);

}  // namespace joinlab::web
