// What the strip and the dialogs of courses show, as JavaScript values.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// web/page/course/host.d.ts has the types and the meaning of each.
val playing_view(Host& host);
val draft_view(Host& host);
val stop_form(Host& host, unsigned at);
val classroom_view(Host& host);
val name_change_view(Host& host, const std::string& name);
val hand_in_view(Host& host, const std::string& time);

}  // namespace joinlab::web
