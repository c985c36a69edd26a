// Keeps the text that a user typed or opened in step with edits to the drawing.
#pragma once

#include "document/document.hpp"

namespace joinlab::ui {

/// A longer text is not worth keeping beside its hypergraph.
inline constexpr std::size_t longest_kept_text = 20000;

/// Brings the source of `after`, which is still that of `before`, up to date. It keeps its notation
/// where that can hold the change. Otherwise it becomes a list, with the comments that it had.
void retype(Document& after, const Document& before);

/// Makes the text the document's source, if some format reads it as that hypergraph. Another tool
/// may have edited one of them alone, and detection may have changed since it was stored.
void take_as_source(Document& document, const std::string& text);
/// Does the same for SQL. See `Interpretation` for `query`.
void take_as_sql(Document& document, const std::string& text, const std::string& query);

}  // namespace joinlab::ui
