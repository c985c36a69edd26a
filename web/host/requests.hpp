// Requests as the page's scripts get them. web/page/host.d.ts has the types.
#pragma once

#include "host/values.hpp"
#include "panels/requests.hpp"

namespace joinlab::web {

val request_of(const ui::Request& request);

}  // namespace joinlab::web
