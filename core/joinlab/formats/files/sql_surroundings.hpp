// SQL as it is copied from a terminal or from a program.
#pragma once

#include <string>
#include <string_view>

namespace joinlab {

/// Blanks the prompts of a client and what it printed, or all round Python's triple quotes. Each
/// line and column stays where it was. Requires decoded text.
std::string bare_sql(std::string_view text);

}  // namespace joinlab
