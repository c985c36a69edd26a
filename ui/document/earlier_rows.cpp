#include "document/earlier_rows.hpp"

#include "database/dialect_remarks.hpp"
#include "joinlab/text/ascii.hpp"
#include "sql/rule_query.hpp"

namespace joinlab::ui {
namespace {

bool is_more_than_a_join(const Rule& rule) {
  return !sql::is_natural_join(rule) || !rule.facts.empty();
}

bool has_ignored_statement(const sql::Script& script) {
  using Kind = sql::Statement::Kind;
  std::set<std::string> filled;
  return std::any_of(script.steps.begin(), script.steps.end(), [&](const sql::Step& step) {
    if (step.kind == Kind::query || step.kind == Kind::title) return false;
    const sql::Words words = script.words_of(step);
    if (step.kind == Kind::insertion) filled.insert(step.table);
    if (step.kind == Kind::change || (step.kind == Kind::table && words.has("exists")))
      return filled.contains(step.table);
    const bool has_conflicts = words.has("conflict duplicate ignore") || words[0].is("replace") ||
                               words.spell(0, "insert or");
    return step.kind == Kind::trigger || step.stores_rows || has_conflicts ||
           words[0].is("copy rollback") || words.spell(words.size() - 2, "without rowid");
  });
}

/// It left dates and padded texts as they were written.
bool has_rewritten_values(const sql::Query& query) {
  return query.script->dialect.is_foreign &&
         std::any_of(query.block.uses.begin(), query.block.uses.end(), [&](const sql::Use& use) {
           const sql::ColumnTraits& traits =
               query.block.sources[use.slot.source].columns[use.slot.column].traits;
           return traits.is_timestamp() ||
                  (traits.is_padded() && joinlab::contains(query.script->text, "  '")) ||
                  (traits.is_date() && joinlab::contains(query.script->text, "/"));
         });
}

}  // namespace

bool had_other_rows(const ReadDocument& read) {
  const Document& document = read.document;
  if (document.rule) return is_more_than_a_join(*document.rule);
  if (!document.sql) return read.settings.contains("sql");
  try {
    const sql::Query query = sql::joined(*document.sql->query);
    const sql::Script& script = *query.script;
    // Edited rows reached no subquery and no view.
    const bool reads_more =
        script.selects[query.block.select].references.size() > query.block.sources.size() ||
        std::any_of(query.block.sources.begin(), query.block.sources.end(),
                    [](const sql::Source& source) { return !source.is_table(); });
    if (!script.has_rows) return reads_more && !document.rows.empty();
    if ((reads_more && !document.rows.empty()) || has_ignored_statement(script) ||
        has_rewritten_values(query))
      return true;
    const database::LoadedDatabase loaded(query, document.rows, database::Gaps::made_up);
    return std::any_of(loaded.remarks.begin(), loaded.remarks.end(), [](const std::string& remark) {
      return remark != database::remark_on_rules &&
             !joinlab::contains(remark, "is translated to") &&
             !joinlab::contains(remark, "above its tables") &&
             !joinlab::contains(remark, "later rows");
    });
  } catch (const std::exception&) {
    return true;
  }
}

void gather_rows_of_atoms(Document& document) {
  const Rule& rule = *document.rule;
  if (document.rows.empty() || sql::is_natural_join(rule)) return;
  try {
    const Model model = model_of(document);
    const sql::Query query = query_for(model);
    std::map<std::string, database::Rows> tables;
    database::GivenRows others = document.rows;
    for (std::size_t at = 0; at < query.edges.size(); ++at) {
      const sql::Source& source = query.block.sources[at];
      const auto saved = others.extract(lower_case(source.alias.text));
      if (saved.empty()) continue;
      const database::Rows own = database::rows_from_csv(saved.mapped());
      database::Rows& table = tables[database::table_key(source)];
      table.columns.clear();
      for (const sql::Column& column : source.table->columns)
        table.columns.push_back(column.name.text);
      for (const database::Row& values : own.rows) {
        database::Row row;
        for (const Rule::Term& term : rule.body[raw(query.edges[at])].terms) {
          using Kind = database::Value::Kind;
          if (term.kind == Rule::Term::Kind::variable)
            row.push_back(values.at(own.column_named(model.name(term.vertex))));
          else
            row.push_back(
                {term.kind == Rule::Term::Kind::number ? Kind::number : Kind::text, term.text});
        }
        table.rows.push_back(std::move(row));
      }
    }
    for (const auto& [key, table] : tables) others[key] = database::csv_of(table);
    document.rows = std::move(others);
  } catch (const std::exception&) {
    // The rows stay as they were saved, and the lesson says if it cannot use them.
    return;
  }
}

std::size_t step_for_rule(const RunInput& input, const Answering& answering, std::size_t step,
                          database::GivenRows rows) {
  if (!is_more_than_a_join(*input.model.rule)) return step;
  Model model = input.model;
  model.rule.reset();
  model.rows = std::move(rows);
  try {
    const Answering earlier({.model = model, .root = input.root, .given = input.given});
    const auto meaning = [](const Answering& run, std::size_t at) {
      const Beat& beat = run.beats[at];
      const database::Effect* effect = run.effect_at(at);
      const sql::Command command = effect != nullptr ? effect->command : sql::Command{};
      return std::tuple(beat.kind, effect != nullptr ? 0 : beat.item, command.kind,
                        run.query.edges[command.source], run.query.edges[command.other]);
    };
    const auto wanted = meaning(earlier, std::min(step, earlier.beats.size() - 1));
    for (std::size_t at = 0; at < answering.beats.size(); ++at) {
      if (meaning(answering, at) == wanted) return at;
    }
    return step;
  } catch (const std::exception&) {
    return step;
  }
}

}  // namespace joinlab::ui
