#include "database/script_runner.hpp"

#include <algorithm>

#include "database/definitions.hpp"
#include "database/foreign_statements.hpp"
#include "database/insertion.hpp"
#include "database/settling.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::database {
namespace {

using sql::Step;
using StepKind = sql::Statement::Kind;

bool has_changing_with(const sql::Words& words) {
  const auto opens_change = [](const sql::Word& word, const sql::Word& next) {
    return word.is("(") && next.is("insert update delete");
  };
  return words(0).is("with") &&
         std::adjacent_find(words.begin(), words.end(), opens_change) != words.end();
}

/// Whether it makes a sequence give other numbers than the 1, 2, 3, … of SQLite's counters.
bool moves_sequence(const sql::Words& words) {
  if (!words[0].is("create alter") || !words(1).is("sequence")) return false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const sql::Word& number = words(words(at + 1).is("with by") ? at + 2 : at + 1);
    if (words[at].is("restart") || (words[at].is("start increment") && number.text != "1"))
      return true;
  }
  return false;
}

class ScriptRunner {
 public:
  ScriptRunner(Database& database, const sql::Script& script)
      : database_(database), script_(script), is_foreign_(script.dialect.is_foreign) {}

  ScriptRun run(std::size_t end) {
    for (std::size_t at = 0; at < end; ++at) {
      const Step& step = script_.steps[at];
      try {
        if (is_to_run(step)) run_step(step);
      } catch (const Runaway&) {
        throw;
      } catch (const DatabaseError& error) {
        take_failure(step, error);
      } catch (const sql::Fault& fault) {
        take_failure(step, DatabaseError(fault.cause.substr(0, fault.cause.size() - 1)));
      }
    }
    database_.finish_script();
    settling_.settle_all();
    return finish();
  }

 private:
  std::string line(const Step& step) const { return script_.line_of(step.place.start); }
  const sql::Table* table_of(const Step& step) const {
    return script_.schema.table_named({}, {step.table});
  }

  void remark(std::string sentence) {
    constexpr std::size_t most = 4;
    if (!result_.remarks.empty() && result_.remarks.back() == sentence) return;
    if (result_.remarks.size() < most)
      result_.remarks.push_back(std::move(sentence));
    else
      ++unsaid_;
  }

  bool is_to_run(const Step& step) {
    const sql::Table* table = table_of(step);
    if (step.kind == StepKind::query && step.selects > 0) {
      const sql::Words words = script_.words_of(step);
      if (words.find(0, "into") < words.size())
        remark("SQLite has no SELECT … INTO, so the statement in " + line(step) + " is left out.");
      if (has_changing_with(words))
        remark("In SQLite, a WITH cannot change a table, so the statement in " + line(step) +
               " is left out.");
    }
    if (script_.schema.virtual_tables.contains(step.table)) {
      result_.missing_tables[step.table] =
          "it is a virtual table, and this SQLite has no modules such as FTS";
      return false;
    }
    if (is_foreign_ && script_.schema.is_hidden(step.schema, {step.table})) return false;
    if (table != nullptr && table->whole && step.kind != StepKind::insertion) {
      const std::string whole = in_quotes(script_.schema.whole_of(*table).name.text);
      result_.missing_tables[step.table] = "it is a partition, and its rows are in " + whole;
      if (step.kind == StepKind::change)
        remark("The statement in " + line(step) + " is left out, as it is about a partition of " +
               whole + ".");
      return false;
    }
    return step.kind != StepKind::query && step.kind != StepKind::title &&
           (table == nullptr || !table->is_shadow);
  }

  void run_step(const Step& step) {
    if (step.kind == StepKind::trigger) {
      if (!create_trigger(database_, step, script_)) triggers_.push_back(&step);
      return;
    }
    if (step.changes_rows()) prepare_change(step);
    if (step.kind == StepKind::other && moves_sequence(script_.words_of(step))) sequence_ = &step;
    settling_.settle_for(step);
    // A statement that has failed may have left a variable behind.
    database_.take_variable();
    const bool is_translated =
        is_foreign_ || (step.kind == StepKind::view && needs_translation(step));
    try {
      is_translated ? run_translated(step) : run_as_written(step);
    } catch (const Rejected& first) {
      try {
        is_translated ? run_as_written(step) : run_translated(step);
      } catch (const Rejected& second) {
        // A complaint about the grammar says the least.
        throw Rejected(contains(first.what(), "syntax error") && !is_translated ? second.what()
                                                                                : first.what());
      }
    }
    if (const std::string variable = database_.take_variable(); !variable.empty())
      remark("SQLite has no variables, so " + in_quotes(variable) + " in " + line(step) +
             " is NULL.");
    settling_.note_change(step);
    if (step.kind == StepKind::table || step.kind == StepKind::view) {
      result_.missing_tables.erase(step.table);
      has_tables_ = true;
    }
  }

  /// Without rows, CREATE TABLE AS becomes a view, so that it sees those that are given afterwards.
  /// And SQLite takes a view with functions that it lacks, such as MySQL's YEAR.
  bool needs_translation(const Step& view) const {
    if (!script_.has_rows && view.stores_rows) return true;
    const sql::Words words = script_.words_of(view);
    return std::adjacent_find(words.begin(), words.end(),
                              [](const sql::Word& name, const sql::Word& next) {
                                return name.is("year month day") && next.is("(");
                              }) != words.end();
  }

  void run_as_written(const Step& step) {
    database_.each_row(script_.text_at(step.place), [](const Row&) {});
  }

  void run_translated(const Step& step) {
    const sql::Words words = script_.words_of(step);
    if (step.kind == StepKind::table)
      return keep(step, create_table(database_, words, step, script_));
    if (step.kind == StepKind::alteration)
      return keep(step, alter_table(database_, words, step, script_));
    if (words[0].is("copy")) {
      if (words.find(step.name, "to") == words.size()) copy_rows(database_, words, step, script_);
    } else if (step.kind == StepKind::insertion) {
      const Insertion insertion = translated_insertion(words, step, script_);
      database_.run(insertion.sql);
      if (insertion.implies_columns && !is_foreign_)
        remark(
            "SQLite refuses the INSERT in " + line(step) +
            ", which has too few values. The other columns get their defaults, as in PostgreSQL.");
    } else if (!words[0].is("set use")) {
      database_.run(translated_statement(words, step, script_, !script_.has_rows));
      if (step.kind == StepKind::view && words.part({0, step.name}).has("materialized"))
        result_.materialized_views.insert(step.table);
    }
  }

  void keep(const Step& step, const Omissions& omissions) {
    for (const std::string& rule : omissions.rules)
      unenforced_.emplace(step.table, rule + " in " + line(step) +
                                          " is left out, and does not hold for later rows.");
    for (const auto& [column, cause] : omissions.columns)
      result_.missing_columns[{step.table, column}] = cause;
  }

  /// Says what has been left out about the table, now that it matters.
  void prepare_change(const Step& step) {
    for (auto entry = unenforced_.extract(step.table); !entry.empty();
         entry = unenforced_.extract(step.table))
      remark(std::move(entry.mapped()));
    const sql::Table* table = table_of(step);
    if (table == nullptr) return;
    if (step.kind == StepKind::insertion && !table->columns.are_complete && !table->select &&
        database_.columns_of(step.table).empty())
      create_implied_table(step, *table);
    if (is_foreign_ && step.kind == StepKind::change && filled_.contains(step.table) &&
        is_referred_to(step.table) && !std::exchange(has_told_of_keys_, true))
      remark("The foreign keys of other dialects are not enforced, so the change in " + line(step) +
             " is neither refused nor passed on to other tables.");
    if (step.kind != StepKind::insertion) return;
    filled_.insert(step.table);
    if (sequence_ != nullptr && leaves_counter_out(step, *table))
      remark("SQLite has no sequences, so the statement in " +
             line(*std::exchange(sequence_, nullptr)) +
             " is left out, and new rows are numbered on from the largest number so far.");
  }

  bool leaves_counter_out(const Step& insertion, const sql::Table& table) const {
    const sql::Words words = script_.words_of(insertion);
    const std::vector<sql::Range> listed = words.entries_at(words.after_name(insertion.name));
    return std::any_of(table.columns.begin(), table.columns.end(), [&](const sql::Column& column) {
      const auto names_it = [&](sql::Range entry) {
        return lower_case(words(entry.first).text) == lower_case(column.name.text);
      };
      return column.traits.is_counted &&
             (words.has("default") ||
              (!listed.empty() && std::none_of(listed.begin(), listed.end(), names_it)));
    });
  }

  bool is_referred_to(const std::string& name) const {
    const std::vector<sql::Table>& tables = script_.schema.tables;
    return std::any_of(tables.begin(), tables.end(), [&](const sql::Table& table) {
      return std::any_of(
          table.foreign_keys.begin(), table.foreign_keys.end(),
          [&](const sql::ForeignKey& key) { return lower_case(key.table.text) == name; });
    });
  }

  void create_implied_table(const Step& step, const sql::Table& table) {
    std::vector<std::string> names;
    for (const sql::Column& column : table.columns) names.push_back(column.name.written());
    if (names.empty()) {
      result_.missing_tables[step.table] =
          "no CREATE TABLE names its columns. Put the schema first";
      return;
    }
    database_.run("CREATE TABLE " + table.name.written() + " (" + sql::comma_separated(names) +
                  ")");
    remark(in_quotes(table.name.text) +
           " has no CREATE TABLE, so it has the columns that its INSERTs name, without types.");
  }

  /// Of the statements that SQLite does not know, most are about rights, sequences and sessions.
  bool bears_on_rows(const Step& step) const {
    if (step.kind != StepKind::other) return step.kind != StepKind::removal;
    const sql::Words words = script_.words_of(step);
    if (words[0].is("if while else")) return words.has("insert update delete");
    if (words[0].is("exec execute"))
      return has_tables_ && !lower_case(words(words.after_name(1) - 1).text).starts_with("sp_");
    if (words.spell(0, "create unique")) return table_of_index_exists(words);
    return words[0].is("abort attach rollback source") || (has_tables_ && words[0].is("call do")) ||
           (words[0].is("begin") && words.has("insert update delete"));
  }

  bool table_of_index_exists(const sql::Words& words) const {
    const std::size_t name = words.find(0, "on") + 1;
    const std::size_t last = words.after_name(words(name).is("only") ? name + 1 : name) - 1;
    return !database_.columns_of(words(last).text).empty();
  }

  void take_failure(const Step& step, const DatabaseError& error) {
    const bool defines = step.kind == StepKind::table || step.kind == StepKind::view;
    if (defines && !contains(error.what(), "already exists")) {
      result_.missing_tables[step.table] =
          "it does not take its definition in " + line(step) + ": " + error.what();
    } else if (step.kind == StepKind::other && &step != &script_.steps.back() &&
               (&step + 1)->changes_rows() && script_.words_of(step)[0].is("if while else") &&
               !bears_on_rows(step)) {
      remark("The condition in " + line(step) +
             " is left out, so the statement after it runs once in any case.");
    } else if (bears_on_rows(step)) {
      remark("The statement in " + line(step) + " fails and changes nothing: " + error.what() +
             ".");
    }
  }

  ScriptRun finish() {
    database_.enable_triggers(false);
    if (unsaid_ > 0)
      result_.remarks.push_back(
          "Further statements that fail or are left out: " + std::to_string(unsaid_) + ".");
    if (triggers_.empty()) return std::move(result_);
    const std::size_t more = triggers_.size() - 1;
    result_.remarks.push_back("The trigger in " + line(*triggers_[0]) +
                              (more == 0 ? " is left out, as SQLite cannot run it."
                                         : " and " + std::to_string(more) +
                                               " more are left out, as SQLite cannot run them."));
    return std::move(result_);
  }

  Database& database_;
  const sql::Script& script_;
  /// Then SQLite may take a statement as written and mean something else, so it is translated
  /// first.
  bool is_foreign_;
  ScriptRun result_;
  std::size_t unsaid_ = 0;
  /// Those that were left out.
  std::vector<const Step*> triggers_;
  /// Remarks that wait for a table's next rows.
  std::multimap<std::string, std::string> unenforced_;
  Settling settling_{database_, script_};
  std::set<std::string> filled_;
  /// A statement about a sequence that was left out, until a row gets its number from a counter.
  const Step* sequence_ = nullptr;
  bool has_tables_ = false;
  bool has_told_of_keys_ = false;
};

}  // namespace

ScriptRun run_script(Database& database, const sql::Script& script, std::size_t end) {
  return ScriptRunner(database, script).run(end);
}

}  // namespace joinlab::database
