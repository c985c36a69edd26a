// The full-width commas, colons and brackets that a Chinese or Japanese keyboard gives.
#pragma once

#include <string>
#include <string_view>

namespace joinlab {

bool has_wide_signs(std::string_view name);

/// With the ASCII signs in their place, outside quotes, if they part the names. A table with such
/// a sign in a cell stays as it is. Requires UTF-8.
std::string with_narrow_signs(std::string_view text);

}  // namespace joinlab
