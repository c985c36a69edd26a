#include "document/row_edits.hpp"

#include "joinlab/text/ascii.hpp"

namespace joinlab::ui {
namespace {

Thing row_at(ItemKey cell) { return {Thing::Kind::row, cell.first}; }

/// The statements that change the rows of each table. A rule's facts are such statements too.
std::optional<std::map<std::string, std::string>> changes_in(const Document& document) {
  std::map<std::string, std::string> changes;
  try {
    if (!document.sql && !document.rule) return changes;
    const auto script =
        document.sql ? document.sql->query->script : query_for(model_of(document)).script;
    for (const sql::Step& step : script->steps) {
      if (step.changes_rows())
        changes[step.table] += sql::written(script->words_of(step), sql::Target::any_database)
                                   .append(script->text_at(step.rows));
    }
    return changes;
  } catch (const std::invalid_argument&) {
    // A rule that is still being typed has no query.
    return std::nullopt;
  }
}

}  // namespace

bool is_editable(const Answering& answering, ItemKey cell) {
  const std::size_t source = source_of(row_at(cell));
  if (cell.role != Role::value || answering.is_bag(source) ||
      row_of(row_at(cell)) >= answering.rows(source).rows.size() ||
      cell.second >= answering.rows(source).columns.size())
    return false;
  const sql::Columns& columns = answering.query.block.sources[source].columns;
  const std::size_t column = columns.find({answering.rows(source).columns[cell.second]});
  return answering.evaluation.sheets[source].origin != database::Origin::computed &&
         (column == sql::Columns::none || !columns[column].traits.formula);
}

std::string cell_text(const Answering& answering, ItemKey cell) {
  const database::Value& value =
      answering.rows(source_of(row_at(cell))).rows[row_of(row_at(cell))][cell.second];
  return database::Value::typed(value.text) == value ? value.shown() : "'" + value.text + "'";
}

void set_cell(Document& document, const Answering& answering, ItemKey cell, std::string_view text) {
  if (text == cell_text(answering, cell)) return;
  const std::size_t source = source_of(row_at(cell));
  database::Rows rows = answering.rows(source);
  text = trimmed(text);
  const bool has_quotes = text.size() > 1 && text.front() == '\'' && text.back() == '\'';
  rows.rows[row_of(row_at(cell))][cell.second] =
      has_quotes ? database::Value{database::Value::Kind::text,
                                   std::string(text.substr(1, text.size() - 2))}
                 : database::Value::typed(text);
  const sql::Source& own = answering.query.block.sources[source];
  for (std::size_t at = 0;
       own.renames_columns && at < std::min(rows.columns.size(), own.columns.size()); ++at)
    rows.columns[at] = database::stored_name(own, at).text;
  document.rows[database::table_key(own)] = database::csv_of(rows);
}

database::GivenRows rows_kept_from(const Document& earlier, const Document& document) {
  database::GivenRows rows = earlier.rows;
  if (rows.empty()) return rows;
  auto before = changes_in(earlier);
  auto after = changes_in(document);
  for (const auto& [table, csv] : earlier.rows) {
    if (before && after && (*before)[table] != (*after)[table]) rows.erase(table);
  }
  return rows;
}

}  // namespace joinlab::ui
