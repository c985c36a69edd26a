// Carries an edit of the drawing over into its text, at the places that the reader has noted.
#pragma once

#include "document/document.hpp"

namespace joinlab::ui {

/// `reading` is that of the text, and has the hyperedges of `before`. The result is in the same
/// notation. Where that cannot hold the change, it says something other than `after`.
std::string edited_text(const std::string& text, const Reading& reading, const Document& before,
                        const Document& after);

/// A comment reaches from its sign to the end of its line.
std::vector<TextSpan> comments_in(std::string_view text, Format format);

}  // namespace joinlab::ui
