#include "document/row_edits.hpp"

#include "joinlab/formats/read.hpp"
#include "joinlab/text/ascii.hpp"

namespace joinlab::ui {
namespace {

Thing row_at(ItemKey cell) { return {Thing::Kind::row, cell.first}; }

std::string insertions_into(const Document& document, const std::string& table) {
  std::string text;
  if (!document.sql) return text;
  const sql::Script& script = *document.sql->query->script;
  for (const sql::Insertion& insertion : script.insertions) {
    if (lower_case(script.tables[insertion.table].name.text) == table)
      text += sql::written(insertion.words, sql::Target::any_database);
  }
  return text;
}

}  // namespace

bool is_editable(const Answering& answering, ItemKey cell) {
  const std::size_t source = source_of(row_at(cell));
  return cell.role == Role::value && source < answering.source_count() &&
         row_of(row_at(cell)) < answering.rows(source).rows.size() &&
         cell.second < answering.rows(source).columns.size() &&
         answering.evaluation.sheets[source].origin != database::Origin::computed;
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
  document.rows[database::table_key(answering.query.block.sources[source])] =
      database::csv_of(rows);
}

std::optional<RowsForTable> rows_in_file(const sql::Query& query, std::string_view name,
                                         std::string_view bytes) {
  const std::string stem = lower_case(name.substr(0, name.rfind('.')));
  const std::vector<sql::Source>& sources = query.block.sources;
  const auto named = std::find_if(sources.begin(), sources.end(), [&](const sql::Source& source) {
    return database::table_key(source) == stem || lower_case(source.alias.text) == stem;
  });
  database::Rows rows;
  try {
    std::vector<std::string> notices;
    rows = database::rows_from_csv(text_to_read(bytes, Format::sql, notices));
  } catch (const ReadError&) {
    if (named != sources.end()) throw;
    return {};
  }
  if (named == sources.end()) {
    std::string table = database::table_with_header(query, rows);
    if (table.empty()) return {};
    return RowsForTable{std::move(table), std::move(rows)};
  }
  const std::string table = database::table_key(*named);
  if (const std::string lacking = database::lacking_column(rows, query, table); !lacking.empty())
    throw std::invalid_argument("Its first line must name the columns of " + table +
                                ", and lacks “" + lacking + "”.");
  return RowsForTable{table, std::move(rows)};
}

database::GivenRows rows_kept_from(const Document& earlier, const Document& document) {
  database::GivenRows rows = earlier.rows;
  std::erase_if(rows, [&](const auto& entry) {
    return insertions_into(earlier, entry.first) != insertions_into(document, entry.first);
  });
  return rows;
}

}  // namespace joinlab::ui
