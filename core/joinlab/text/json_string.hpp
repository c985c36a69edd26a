// Names as JSON strings, for the writers that make too much text to build a JSON tree first.
#pragma once

#include <string>
#include <string_view>

namespace joinlab {

/// With its quotes. Requires UTF-8.
void append_json_string(std::string& text, std::string_view name);

}  // namespace joinlab
