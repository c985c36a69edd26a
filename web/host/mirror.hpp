// What web/page/mirror.js needs to repeat the canvas in the DOM.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// The controls that can be used now, the things in each picture, and the sentence.
val mirror(Host& host);

/// The results in words.
val sections(Host& host);

}  // namespace joinlab::web
