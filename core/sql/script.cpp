#include "sql/script.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/syntax/dialects.hpp"

namespace joinlab::sql {
namespace {

using StepKind = Statement::Kind;

/// The names in the parentheses at `open`, if there are any.
std::vector<Word> listed_at(const Words& words, std::size_t open) {
  std::vector<Word> names;
  if (words(open + 1).is("select with")) return names;
  for (const Range entry : words.entries_at(open)) names.push_back(words(entry.first));
  return names;
}

/// An INSERT … SELECT that stands alone has no rows to give, and is meant for its query.
Statement as_query(const Words& words, const Statement& statement) {
  const std::size_t select = words.find(statement.words.first, "select");
  if (statement.kind != StepKind::insertion || !words(words.find(select, "from")).is("from"))
    return statement;
  return {StepKind::query, {select, statement.words.end}};
}

}  // namespace

Script::Script(std::string_view schema_text, std::string_view own_text, std::size_t frozen_from)
    : text(schema_text.empty() ? "" : std::string(schema_text) + "\n"),
      text_start_(text.size()),
      frozen_from_(frozen_from) {
  if (text.size() + own_text.size() > longest_sql)
    throw ReadError(1, 1, "the SQL is larger than 32 MB, which is the limit. Leave out rows.");
  text += own_text;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\n') line_starts_.push_back(at + 1);
  }
  try {
    add_statements(0, text_start_);
    add_statements(text_start_, text.size());
  } catch (const Fault& fault) {
    fail(fault);
  }
  schema.finish();
}

void Script::add_statements(std::size_t start, std::size_t end) {
  const Words all = sql::words_of(std::string_view(text).substr(0, end), start, dialect);
  std::vector<Statement> statements = statements_of(all);
  const bool is_schema = start < text_start_;
  if (statements.size() == 1 && !is_schema) statements[0] = as_query(all, statements[0]);
  for (const auto& [kind, range, name] : statements) {
    if (is_schema && kind == StepKind::query) continue;
    // Of an INSERT, only the table and its columns matter here.
    const std::size_t last = kind == StepKind::insertion
                                 ? all.find(range.first + name, "values value select from")
                                 : SIZE_MAX;
    const Words words = all.part({range.first, std::min(last, range.end)});
    Step step{kind,
              all.place(range),
              {},
              name,
              name == 0 ? "" : lower_case(words(words.after_name(name) - 1).text)};
    if (name > 0 && words(name + 1).is("."))
      step.schema = name_of(words(words.after_name(name) - 3));
    for (std::size_t at = range.first; at < range.end; ++at)
      step.selects += all[at].kind == Word::Kind::bare && all[at].is("select") ? 1 : 0;
    step.stores_rows = kind == StepKind::view && words.find(0, "table") < name;
    if (const Place after = all(range.end).place;
        words[0].is("copy") && after.end > after.start + 1)
      step.rows = {after.start + 1, after.end};
    // SQLite's dump writes to its own tables, and makes a virtual table in that way.
    if (is_one_of(step.table, "sqlite_schema sqlite_master") && kind == StepKind::insertion &&
        all(last).is("values")) {
      step.kind = StepKind::virtual_table;
      step.table = lower_case(all(last + 4).text);
    } else if (step.table.starts_with("sqlite_")) {
      step.kind = StepKind::other;
    }
    add(words, step);
    steps.push_back(std::move(step));
  }
}

bool Script::keeps_table(const Words& words, const Step& step) {
  const Table* table = schema.table_at(words, step.name);
  if (table == nullptr || (!table->columns.are_complete && !table->select)) return false;
  if (steps.size() >= frozen_from_) return true;
  if (step.kind == StepKind::alteration) return false;
  if (!table->is_dropped && words.find(0, "exists") < step.name) return true;
  last_redefinition = steps.size();
  return false;
}

void Script::add(const Words& words, const Step& step) {
  try {
    switch (step.kind) {
      case StepKind::query:
        return selects.push_back({portable_query(words), step.place, steps.size()});
      case StepKind::table:
        if (keeps_table(words, step)) return;
        schema.create(words, step.name, dialect.is_sqlite);
        for (const Column& column : schema.table_at(words, step.name)->columns) {
          // SQLite would take SERIAL and IDENTITY for types, and leave the column NULL.
          dialect.is_foreign =
              dialect.is_foreign ||
              (column.traits.is_counted && !dialect.is_sqlite && !words.has("autoincrement"));
        }
        return;
      case StepKind::alteration:
        if (!keeps_table(words, step) && schema.alter(words, step.name))
          last_redefinition = steps.size();
        return;
      case StepKind::virtual_table:
        schema.virtual_tables.insert(step.table);
        return;
      case StepKind::view:
        return add_view(words, step);
      case StepKind::insertion:
        return add_insertion(words, step);
      case StepKind::removal:
        return schema.drop(words, step.name);
      case StepKind::title:
        return note({step.place.start, in_quotes(words[0].text) + " starts no statement."},
                    "It is taken for a title, and left out.");
      case StepKind::other:
        if (words.spell(0, "create domain")) schema.add_domain(words);
        return;
      case StepKind::trigger:
      case StepKind::change:
        return;
    }
  } catch (const Fault& fault) {
    if (step.kind == StepKind::query || step.kind == StepKind::table) throw;
    note(fault, step.kind == StepKind::view ? "This view’s query has no hypergraph."
                                            : "The hypergraph does without this statement.");
  }
}

void Script::add_view(const Words& words, const Step& step) {
  const bool is_kept = keeps_table(words, step);
  const std::size_t table =
      is_kept ? schema.mention(words, step.name) : schema.define(words, step.name);
  const Words query = query_of_view(words, step.name);
  Select select{portable_query(query), query.place({0, query.size()}), steps.size(), table};
  for (const Word& word : listed_at(words, words.after_name(step.name)))
    select.column_names.push_back(name_of(word));
  if (!is_kept) schema.tables[table].select = selects.size();
  selects.push_back(std::move(select));
}

void Script::add_insertion(const Words& words, const Step& step) {
  has_rows = true;
  if (schema.virtual_tables.contains(step.table)) return;
  Table& table = schema.tables[schema.mention(words, step.name)];
  if (table.columns.are_complete || table.select) return;
  for (const Word& word : listed_at(words, words.after_name(step.name))) {
    if (table.columns.find(name_of(word)) == Columns::none)
      table.columns.add({name_of(word), word.place});
  }
}

std::pair<std::size_t, std::size_t> Script::line_and_column(std::size_t offset) const {
  const auto line_at = [&](std::size_t at) {
    return static_cast<std::size_t>(std::upper_bound(line_starts_.begin(), line_starts_.end(), at) -
                                    line_starts_.begin());
  };
  const std::size_t line = line_at(offset);
  const std::size_t start = line_starts_[line - 1];
  return {offset < text_start_ ? line : line - line_at(text_start_) + 1,
          character_count(std::string_view(text).substr(start, offset - start)) + 1};
}

std::string Script::line_of(std::size_t offset) const {
  // The start of the line, so that no characters are counted.
  offset = *(std::upper_bound(line_starts_.begin(), line_starts_.end(), offset) - 1);
  return "line " + std::to_string(line_and_column(offset).first) +
         (offset < text_start_ ? " of the schema" : "");
}

void Script::note(const Fault& fault, const std::string& consequence) {
  constexpr std::size_t most = 5;
  if (notices.size() == most) notices.emplace_back("More statements are left out.");
  if (notices.size() > most) return;
  notices.push_back("L" + line_of(fault.offset).substr(1) + ", column " +
                    std::to_string(line_and_column(fault.offset).second) + ": " + fault.cause +
                    " " + consequence);
}

void Script::fail(const Fault& fault) const {
  const auto [line, column] = line_and_column(fault.offset);
  if (fault.offset < text_start_) throw SchemaError(ReadError(line, column, fault.cause));
  throw ReadError(line, column, fault.cause);
}

}  // namespace joinlab::sql
