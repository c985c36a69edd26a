// Cuts a text of any dialect into words. The parser knows only PostgreSQL's quotes and comments.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// Of the text from `start` on. Comments, a client's own commands and the data after COPY are left
/// out. Throws Fault for a quote or a comment that is not closed.
Words words_of(std::string_view text, std::size_t start = 0);

}  // namespace joinlab::sql
