// The exports, for the page's scripts. Each result has an `error` if it failed.
#pragma once

#include "host/host.hpp"
#include "host/values.hpp"

namespace joinlab::web {

/// `options` may have a `view`, a `seed`, `dark` and `outlines`.
val exported(Host& host, const std::string& format, const val& options);

val whole_answer(Host& host);
/// The result is null for an unknown format.
val export_row(Host& host, const std::string& format);

val film_steps(Host& host);
/// The frame is SVG.
std::string film_frame(Host& host, unsigned index, float share, bool dark);

}  // namespace joinlab::web
