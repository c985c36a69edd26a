// What a backslash means in the strings of each dialect.
#pragma once

#include <string>
#include <string_view>

namespace joinlab::sql {

enum class Escapes {
  mysql,
  /// In `E'…'` and in the rows of COPY.
  postgresql,
  /// In the argument of `unistr`.
  unicode
};

/// `text` starts with a backslash. Takes the escape off it, and adds its meaning to `meaning`.
void take_escape(std::string_view& text, Escapes escapes, std::string& meaning);

std::string unescaped(std::string_view text, Escapes escapes);

}  // namespace joinlab::sql
