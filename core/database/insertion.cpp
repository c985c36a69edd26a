#include "database/insertion.hpp"

#include <algorithm>

#include "sql/syntax/escapes.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

using sql::Range;
using sql::Words;

/// The columns of a row of so many values. SQL Server passes over those that it fills itself, and
/// PostgreSQL over the last ones.
std::vector<sql::Name> implied_columns(const sql::Columns& columns, std::size_t count) {
  std::vector<sql::Name> all;
  std::vector<sql::Name> stored;
  std::vector<sql::Name> given;
  for (const sql::Column& column : columns) {
    all.push_back(column.name);
    if (!column.traits.formula) stored.push_back(column.name);
    if (!column.traits.formula && !column.traits.is_counted) given.push_back(column.name);
  }
  if (count == stored.size()) return stored;
  if (count == given.size()) return given;
  all.resize(count > all.size() ? 0 : count);
  return all;
}

/// The names in the parentheses at `at`, which moves on past them.
std::vector<sql::Name> take_names(const Words& words, std::size_t& at) {
  std::vector<sql::Name> names;
  if (!words(at).is("(") || words(at + 1).is("select with")) return names;
  for (const Range entry : words.entries_at(at)) {
    if (entry.first < entry.end) names.push_back(name_of(words[entry.first]));
  }
  at = words.after(at);
  return names;
}

class InsertionWriter {
 public:
  InsertionWriter(const Words& words, const sql::Step& step, const sql::Script& script)
      : in_(words),
        script_(script),
        table_(script.schema.table_at(words, step.name)),
        at_(words.after_name(step.name)) {
    const Words head = words.part({0, step.name});
    const bool replaces = head.has("replace");
    out_.add(replaces             ? "REPLACE INTO"
             : head.has("ignore") ? "INSERT OR IGNORE INTO"
                                  : "INSERT INTO",
             {});
    out_.push_back(sql::verbatim(
        (table_ != nullptr ? script.schema.whole_of(*table_).name : name_of(words[at_ - 1]))
            .written()));
    if (!in_(at_).is("as")) return;
    out_.add(in_, {at_, at_ + 2});
    at_ += 2;
  }

  Insertion insertion() {
    names_ = take_names(in_, at_);
    if (in_.spell(at_, "overriding")) at_ += 3;
    const bool has_values = in_(at_).is("values value") && in_(at_ + 1).is("(");
    bool implies_columns = false;
    if (names_.empty() && has_values && table_ != nullptr && table_->columns.are_complete) {
      names_ = implied_columns(table_->columns, in_.entries_at(at_ + 1).size());
      implies_columns = !names_.empty() && names_.size() < table_->columns.size();
    }
    add_names();
    if (has_values) add_values();
    add_rest();
    return {sql::sqlite_text(out_, script_), implies_columns};
  }

 private:
  void add_names() {
    std::vector<std::string> written;
    for (const sql::Name& name : names_) {
      const std::size_t column =
          table_ != nullptr ? table_->columns.find(name) : sql::Columns::none;
      traits_.push_back(column == sql::Columns::none ? sql::ColumnTraits()
                                                     : table_->columns[column].traits);
      if (!traits_.back().formula) written.push_back(name.written());
    }
    if (!written.empty()) out_.push_back(sql::verbatim("(" + sql::comma_separated(written) + ")"));
  }

  void add_values() {
    out_.add("VALUES", {});
    for (bool is_first = true; in_(at_ + 1).is("(") && (is_first || in_(at_).is(","));
         is_first = false) {
      if (!is_first) out_.push_back(in_[at_]);
      out_.push_back(in_[at_ + 1]);
      const std::vector<Range> entries = in_.entries_at(at_ + 1);
      for (std::size_t column = 0; column < entries.size(); ++column) {
        const sql::ColumnTraits* traits = column < traits_.size() ? &traits_[column] : nullptr;
        if (traits != nullptr && traits->formula) continue;
        if (!out_.back().is("(")) out_.push_back(in_[entries[column].first - 1]);
        const sql::Word& first = in_(entries[column].first);
        if (traits != nullptr &&
            (first.is("default") || (traits->is_counted && asks_for_count(first))))
          out_.push_back(
              sql::verbatim(traits->default_value.empty() ? "NULL" : traits->default_value));
        else
          out_.add(in_, entries[column]);
      }
      at_ = entries.back().end + 1;
      out_.add(in_, {at_ - 1, at_});
    }
  }

  /// To MySQL, 0 means the next number too, unless a dump has turned that off at its start.
  bool asks_for_count(const sql::Word& value) const {
    return value.is("nextval") ||
           (value.text == "0" && script_.dialect.is_mysql &&
            !contains(std::string_view(script_.text).substr(0, 4000), "NO_AUTO_VALUE_ON_ZERO"));
  }

  void add_rest() {
    bool is_update = false;
    for (const std::size_t end = in_.find(at_, "returning"); at_ < end;) {
      if (in_.spell(at_, "on duplicate key update")) {
        out_.add("ON CONFLICT DO UPDATE SET", in_[at_]);
        is_update = true;
        at_ += 4;
      } else if (is_update && in_.spell(at_, "values (") && in_(at_ + 3).is(")")) {
        out_.push_back(sql::verbatim("excluded." + name_of(in_[at_ + 2]).written(), in_[at_]));
        at_ += 4;
      } else if (in_.spell(at_ - 1, "conflict on constraint")) {
        at_ += 3;
      } else {
        out_.push_back(in_[at_++]);
      }
    }
  }

  const Words& in_;
  const sql::Script& script_;
  const sql::Table* table_;
  std::size_t at_;
  Words out_;
  /// The columns that get the values, if they are known.
  std::vector<sql::Name> names_;
  std::vector<sql::ColumnTraits> traits_;
};

}  // namespace

Insertion translated_insertion(const Words& words, const sql::Step& step,
                               const sql::Script& script) {
  if (words[0].is("with")) return {sql::sqlite_text(words, script)};
  return InsertionWriter(words, step, script).insertion();
}

void copy_rows(Database& database, const Words& words, const sql::Step& step,
               const sql::Script& script) {
  std::size_t at = words.after_name(step.name);
  std::vector<sql::Name> names = take_names(words, at);
  if (!words.spell(at, "from stdin") || at + 2 < words.size())
    throw DatabaseError("of COPY, only FROM stdin with tabs between the values is run");
  const sql::Table table = script.schema.last_known(words, step.name);
  std::vector<std::string> columns;
  for (const sql::Column& column : names.empty() ? table.columns : sql::Columns()) {
    if (!column.traits.formula) columns.push_back(column.name.text);
  }
  for (const sql::Name& name : names) columns.push_back(name.text);
  Scanner in(script.text_at(step.rows));
  in.take_line();
  database.insert(script.schema.whole_of(table).name.text, columns, [&](Row& row) {
    if (!in.accept('\n')) return false;
    constexpr Characters ends("\t\n");
    row.clear();
    do {
      const std::string_view cell = in.take_until(ends);
      row.push_back(cell == "\\N"
                        ? Value()
                        : Value{Value::Kind::text, sql::unescaped(cell, sql::Escapes::postgresql)});
    } while (in.accept('\t'));
    return true;
  });
}

}  // namespace joinlab::database
