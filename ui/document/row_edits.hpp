// Changes to the rows that the lesson on semijoins works on.
#pragma once

#include "document/document.hpp"
#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

/// These take the key of a cell's box. A cell of a subquery or a view cannot be edited.
bool is_editable(const Answering& answering, ItemKey cell);
std::string cell_text(const Answering& answering, ItemKey cell);
/// NULL or nothing makes it null, and quotes make text of a number.
void set_cell(Document& document, const Answering& answering, ItemKey cell, std::string_view text);

struct RowsForTable {
  std::string table;
  database::Rows rows;
};

/// Returns nothing if the file is not meant for a table of the query. Throws ReadError or
/// std::invalid_argument if it has a table's name, and does not fit.
std::optional<RowsForTable> rows_in_file(const sql::Query& query, std::string_view name,
                                         std::string_view bytes);

/// The earlier document's rows, but for tables whose INSERTs have changed since.
database::GivenRows rows_kept_from(const Document& earlier, const Document& document);

}  // namespace joinlab::ui
