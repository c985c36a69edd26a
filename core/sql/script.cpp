#include "sql/script.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/syntax/parser.hpp"
#include "sql/syntax/tokens.hpp"

namespace joinlab::sql {
namespace {

Name name_of(const Word& word) {
  return {word.text, word.kind != Word::Kind::bare && !word.was_bare};
}

/// The names in the parentheses at `open`, if there are any.
std::vector<Word> listed_at(const Words& words, std::size_t open) {
  std::vector<Word> names;
  if (!words(open).is("(") || words(open + 1).is("select with")) return names;
  for (std::size_t at = open; words(at).is("( ,"); at = words.find(at + 1, ","))
    names.push_back(words(at + 1));
  return names;
}

/// `column` is the one that the constraint follows, if it does.
void add_constraint(Table& table, const Tree& tree, const Words& words, const Node& constraint,
                    const std::vector<Name>& column) {
  const std::size_t at = tree.word_of(constraint);
  if (text_of(constraint, "contype") == "CONSTR_PRIMARY")
    table.key = column.empty() ? tree.names(field(constraint, "keys"), at) : column;
  if (text_of(constraint, "contype") != "CONSTR_FOREIGN") return;
  const Node& target = field(constraint, "pktable");
  table.foreign_keys.push_back(
      {column.empty() ? tree.names(field(constraint, "fk_attrs"), at) : column,
       tree.name(text_of(target, "schemaname"), at), tree.name(text_of(target, "relname"), at),
       tree.names(field(constraint, "pk_attrs"), at),
       words.place({at, words.after_name(tree.word_of(target))})});
}

/// An INSERT … SELECT that stands alone has no rows to give, and is meant for its query.
Statement query_in(const Statement& statement) {
  const Words& words = statement.words;
  const std::size_t select = words.find(0, "select");
  if (statement.kind != Statement::Kind::insertion || !words(words.find(select, "from")).is("from"))
    return statement;
  Statement query{Statement::Kind::query};
  query.words.add(words, {select, words.size()});
  return query;
}

}  // namespace

std::size_t Columns::find(const Name& name) const {
  const auto [first, end] = by_name_.equal_range(lower_case(name.text));
  for (auto at = first; at != end; ++at) {
    if (all_[at->second].name.folded() == name.folded()) return at->second;
  }
  return first == end ? none : first->second;
}

std::size_t Columns::add(Column column) {
  if (all_.size() == most_columns)
    throw Fault{column.place.start, "the table has more than 2,000 columns, which is the limit."};
  by_name_.emplace(lower_case(column.name.text), all_.size());
  all_.push_back(std::move(column));
  return all_.size() - 1;
}

void Columns::rename(const std::vector<Name>& names) {
  if (names.empty()) return;
  // Which of a few known columns come first is not known.
  std::vector<Column> renamed = are_complete ? all_ : std::vector<Column>();
  renamed.resize(std::max(renamed.size(), names.size()));
  for (std::size_t at = 0; at < names.size(); ++at) renamed[at].name = names[at];
  all_.clear();
  by_name_.clear();
  for (Column& column : renamed) add(std::move(column));
}

Script::Script(std::string_view schema, std::string_view own_text)
    : text(schema.empty() ? "" : std::string(schema) + "\n"), text_start_(text.size()) {
  if (text.size() + own_text.size() > longest_sql)
    throw ReadError(1, 1, "the SQL is larger than 4 MB, which is the limit. Leave out rows.");
  text += own_text;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\n') line_starts_.push_back(at + 1);
  }
  try {
    for (const Statement& statement :
         statements_of(words_of(std::string_view(text).substr(0, text_start_)))) {
      if (statement.kind != Statement::Kind::query) add(statement);
    }
    const std::vector<Statement> statements = statements_of(words_of(text, text_start_));
    for (const Statement& statement : statements)
      add(statements.size() == 1 ? query_in(statement) : statement);
  } catch (const Fault& fault) {
    fail(fault);
  }
}

void Script::add(const Statement& statement) {
  const Word& first = statement.words(0);
  try {
    switch (statement.kind) {
      case Statement::Kind::query:
        return selects.push_back({portable_query(statement.words)});
      case Statement::Kind::table:
      case Statement::Kind::alteration:
        return add_table(statement);
      case Statement::Kind::view:
        return add_view(statement);
      case Statement::Kind::insertion:
        return add_insertion(statement);
      case Statement::Kind::change:
        if (only_clears_new_table(statement.words)) return;
        throw Fault{first.place.start,
                    "rows come from INSERT alone, and not from " + first.text + "."};
      case Statement::Kind::title:
        return note({first.place.start, in_quotes(first.text) + " starts no statement."},
                    "It is taken for a title, and left out.");
      case Statement::Kind::other:
        return;
    }
  } catch (const Fault& fault) {
    if (statement.kind == Statement::Kind::query || statement.kind == Statement::Kind::table) throw;
    note(fault, statement.kind == Statement::Kind::view ? "This view’s query is left out."
                                                        : "This statement is left out.");
  }
}

bool Script::only_clears_new_table(const Words& words) const {
  const std::size_t last = words.after_name(words(1).is("table from") ? 2 : 1) - 1;
  const Table* table = table_named({}, name_of(words(last)));
  return words(0).is("truncate delete") && last + 1 == words.size() && table != nullptr &&
         !table->has_rows;
}

std::size_t Script::table_at(const Words& words, std::size_t first, bool anew) {
  const std::size_t last = words.after_name(first) - 1;
  if (last < first || (!words(last).is_name() && words(last).kind != Word::Kind::string))
    throw Fault{words(last).place.start, "a table’s name is missing here."};
  Table table{last > first ? name_of(words(last - 2)) : Name{}, name_of(words(last)),
              words(last).place};
  const Table* known = table_named(table.schema, table.name);
  if (known == nullptr) {
    by_name_.emplace(lower_case(table.name.text), tables.size());
    tables.push_back(std::move(table));
    return tables.size() - 1;
  }
  const auto index = static_cast<std::size_t>(known - tables.data());
  if (anew) {
    tables[index] = std::move(table);
    std::erase_if(insertions, [&](const Insertion& insertion) { return insertion.table == index; });
  }
  return index;
}

const Table* Script::table_named(const Name& schema, const Name& name) const {
  const Table* found = nullptr;
  const auto [first, end] = by_name_.equal_range(lower_case(name.text));
  for (auto at = first; at != end; ++at) {
    const Table& table = tables[at->second];
    if (lower_case(table.schema.text) == lower_case(schema.text)) return &table;
    if (table.schema.text.empty() || schema.text.empty()) found = &table;
  }
  return found;
}

void Script::add_table(const Statement& statement) {
  const bool is_new = statement.kind == Statement::Kind::table;
  const Words& given = statement.words;
  if (const std::size_t at = given.find(statement.name, "rename change drop");
      !is_new && at < given.size() &&
      !given(at + 1).is("constraint foreign primary index key default not check"))
    throw Fault{given[at].place.start, "of ALTER TABLE, only ADD is followed."};
  PortableTable portable = portable_table(statement);
  const Words& words = portable.words;
  const Tree tree(words);
  const Node& create = field(tree.root(), "CreateStmt");
  if (!is_new && field(create, "tableElts").empty()) return;
  Table& table = tables[table_at(words, 2, is_new)];
  table.columns.are_complete = table.columns.are_complete || is_new;
  const auto copy_columns = [&](const Node& of) {
    const Table* model =
        table_named(tree.name(text_of(of, "schemaname"), 0), tree.name(text_of(of, "relname"), 0));
    if (model == nullptr || model == &table) table.columns.are_complete = false;
    for (std::size_t at = 0; model != nullptr && at < model->columns.size(); ++at) {
      if (table.columns.find(model->columns[at].name) == Columns::none)
        table.columns.add(model->columns[at]);
    }
  };
  for (const Node& parent : field(create, "inhRelations")) copy_columns(field(parent, "RangeVar"));
  for (const Node& element : field(create, "tableElts")) {
    if (element.contains("TableLikeClause")) copy_columns(field(element.front(), "relation"));
    if (element.contains("Constraint")) add_constraint(table, tree, words, element.front(), {});
    if (!element.contains("ColumnDef")) continue;
    const Word& word = words(tree.word_of(element.front()));
    const std::size_t known = table.columns.find(name_of(word));
    if (known == Columns::none || table.columns[known].name.folded() != name_of(word).folded())
      table.columns.add({name_of(word), word.place, portable.traits[word.place.start]});
    for (const Node& constraint : field(element.front(), "constraints"))
      add_constraint(table, tree, words, constraint.front(), {name_of(word)});
  }
}

void Script::add_view(const Statement& statement) {
  const Words& words = statement.words;
  const std::size_t table = table_at(words, statement.name, true);
  std::size_t end = words.size();
  for (const std::string_view ending :
       {"with check option", "with read only", "with no data", "with data",
        "with local check option", "with cascaded check option"}) {
    const auto count = static_cast<std::size_t>(std::count(ending.begin(), ending.end(), ' ')) + 1;
    if (words.spell(words.size() - count, ending)) end = words.size() - count;
  }
  Words query;
  query.add(words, {words.find(statement.name, "as") + 1, end});
  Select select{portable_query(query), table};
  for (const Word& word : listed_at(words, words.after_name(statement.name)))
    select.column_names.push_back(name_of(word));
  tables[table].select = selects.size();
  selects.push_back(std::move(select));
}

void Script::add_insertion(const Statement& statement) {
  const Words& given = statement.words;
  Insertion insertion{0, portable_insertion(given)};
  insertion.table = table_at(insertion.words, 2, false);
  tables[insertion.table].has_rows = true;
  Columns& columns = tables[insertion.table].columns;
  for (const Word& word : listed_at(insertion.words, 3)) {
    if (!columns.are_complete && columns.find(name_of(word)) == Columns::none)
      columns.add({name_of(word), word.place});
  }
  if (given(1).is("ignore") || given(2).is("ignore") || given.back().is("nothing"))
    insertion.on_conflict = "OR IGNORE";
  if (given(0).is("replace") || given(2).is("replace")) insertion.on_conflict = "OR REPLACE";
  insertions.push_back(std::move(insertion));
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
