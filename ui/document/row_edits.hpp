// Changes to the rows that the lesson on semijoins works on.
#pragma once

#include "document/document.hpp"
#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// These take the key of a cell's box. A cell of a subquery, a view or a computed column cannot be
/// edited.
bool is_editable(const Answering& answering, ItemKey cell);
std::string cell_text(const Answering& answering, ItemKey cell);
/// NULL or nothing makes it null, and quotes make text of a number.
void set_cell(Document& document, const Answering& answering, ItemKey cell, std::string_view text);

/// The earlier document's rows, but for tables whose rows the text has changed since.
database::GivenRows rows_kept_from(const Document& earlier, const Document& document);

}  // namespace joinlab::ui
