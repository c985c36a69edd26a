#include "database/settling.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::database {
namespace {

/// The names that a statement may read, in lower case.
std::set<std::string> names_read(const sql::Words& words, const sql::Step& step) {
  // An INSERT reads nothing in its table's name and its list of columns.
  const bool inserts = step.kind == sql::Statement::Kind::insertion;
  std::size_t at = inserts ? words.after_name(step.name) : 0;
  if (inserts && words(at).is("(") && !words(at + 1).is("select with")) at = words.after(at);
  std::set<std::string> names;
  for (; at < words.size(); ++at) {
    const bool is_assigned =
        step.selects == 0 && words(at - 1).is("set ,") && words(at + 1).is("=");
    if (words[at].is_name() && !is_assigned) names.insert(lower_case(words[at].text));
  }
  return names;
}

}  // namespace

void settle_values(Database& database, const sql::Table& table, const sql::Dialect& dialect,
                   bool is_complete) {
  for (const sql::Column& column : table.columns) {
    const sql::ColumnTraits& traits = column.traits;
    const std::string name = column.name.written();
    const std::string order = dialect.puts_day_first ? ", 1)" : ", 0)";
    const char* const function = traits.is_boolean()     ? "joinlab_boolean("
                                 : !is_complete          ? nullptr
                                 : traits.is_timestamp() ? "joinlab_timestamp("
                                 : traits.is_date()      ? "joinlab_date("
                                 : traits.is_padded()    ? "rtrim("
                                                         : nullptr;
    if (traits.formula || function == nullptr) continue;
    const std::string value =
        function + name + (traits.is_timestamp() || traits.is_date() ? order : ")");
    std::string update = "UPDATE OR IGNORE " + table.name.written() + " SET " + name;
    update.append(" = ")
        .append(value)
        .append(" WHERE typeof(")
        .append(name)
        .append(") = 'text' AND ");
    update.append(name).append(" <> ").append(value);
    if (database.objection_to(update).empty()) database.run(update);
  }
}

void Settling::settle_for(const sql::Step& step) {
  if (unsettled_.empty() || (step.selects == 0 && step.kind != sql::Statement::Kind::change))
    return;
  const sql::Words words = script_.words_of(step);
  const std::set<std::string> names = names_read(words, step);
  const bool reads_view = std::any_of(names.begin(), names.end(), [&](const std::string& name) {
    const sql::Table* table = script_.schema.table_named({}, {name});
    return table != nullptr && table->select;
  });
  const bool reads_all_columns = words.has("natural") || (step.selects > 0 && words.has("*"));
  const auto is_read = [&](const sql::Column& column) {
    const sql::ColumnTraits& traits = column.traits;
    return (traits.is_kept_as_text() || traits.is_padded() || traits.formula) &&
           (reads_all_columns || names.contains(lower_case(column.name.text)));
  };
  settle([&](const sql::Table& table) {
    return reads_view || (names.contains(lower_case(table.name.text)) &&
                          std::any_of(table.columns.begin(), table.columns.end(), is_read));
  });
}

void Settling::note_change(const sql::Step& step) {
  if (!script_.dialect.is_foreign || !step.changes_rows()) return;
  if (const sql::Table* table = script_.schema.table_named({}, {step.table}))
    unsettled_.insert(table);
}

void Settling::settle_all() {
  for (const sql::Table& table : script_.schema.tables) unsettled_.insert(&table);
  settle([](const sql::Table&) { return true; });
}

void Settling::settle(const std::function<bool(const sql::Table&)>& is_due) {
  if (!script_.dialect.is_foreign || !script_.has_rows) return;
  std::erase_if(unsettled_, [&](const sql::Table* table) {
    if (table->select) return true;
    const sql::Table& whole = script_.schema.whole_of(*table);
    if (!is_due(whole)) return false;
    database_.enable_triggers(false);
    settle_values(database_, whole, script_.dialect, true);
    database_.enable_triggers(true);
    return true;
  });
}

}  // namespace joinlab::database
