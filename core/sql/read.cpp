#include "sql/read.hpp"

#include <algorithm>

#include "joinlab/formats/files/sql_surroundings.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/source.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/rule_query.hpp"
#include "sql/slide_schema.hpp"

namespace joinlab::sql {
namespace {

std::string title_of(const Script& script, const Block& block, std::size_t number) {
  constexpr std::size_t most = 3;
  std::string title =
      std::to_string(number) + ". " + block.title + ", " +
      script.line_of(script.selects[block.select].words(block.first_word).place.start) + ": ";
  for (std::size_t at = 0; at < std::min(block.sources.size(), most); ++at)
    title += (at == 0 ? "" : ", ") + block.sources[at].alias.text;
  return block.sources.size() > most
             ? title + " and " + std::to_string(block.sources.size() - most) + " more"
             : title;
}

class SqlReader {
 public:
  SqlReader(std::shared_ptr<Script> script, bool is_stored)
      : script_(std::move(script)), is_stored_(is_stored) {
    try {
      blocks_ = blocks_of(*script_);
    } catch (const Fault& fault) {
      script_->fail(fault);
    }
    for (const Block& block : blocks_) {
      const std::size_t number = outcome_.choices.size() + 1;
      outcome_.choices.push_back({std::to_string(number), title_of(*script_, block, number)});
      if (!script_->selects[block.select].table) own_blocks_ = number;
    }
    outcome_.block_count = blocks_.size();
    const auto any_table = [&](auto holds) {
      return std::any_of(script_->schema.tables.begin(), script_->schema.tables.end(), holds);
    };
    if (any_table([](const Table& table) { return !table.foreign_keys.empty(); }))
      outcome_.choices.push_back({"keys", "The schema, joined by its foreign keys"});
    if (any_table([](const Table& table) { return table.is_relation(); }))
      outcome_.choices.push_back({"names", "The schema, joined by equal column names"});
    if (outcome_.choices.empty())
      script_->fail({script_->selects.empty() ? script_->text.size()
                                              : script_->selects[0].words(0).place.start,
                     "the SQL has no CREATE TABLE and no query with a FROM."});
  }

  /// The step of the wanted query, if a later one changes a table.
  std::optional<std::size_t> step_before_redefinition(const std::string& wanted) const {
    const std::size_t chosen = wanted.empty() ? default_choice() : choice_named(wanted);
    if (chosen >= own_blocks_) return std::nullopt;
    const std::size_t step = script_->selects[blocks_[chosen].select].step;
    return step < script_->last_redefinition ? std::optional(step) : std::nullopt;
  }

  Outcome read(const std::string& wanted) {
    outcome_.chosen = wanted.empty() ? default_choice() : choice_named(wanted);
    std::vector<std::string>& notices = outcome_.reading.notices = script_->notices;
    if (outcome_.chosen < blocks_.size())
      read_block(wanted.empty(), notices);
    else
      read_schema(wanted.empty(), notices);
    outcome_.reading.hypergraph = outcome_.query->named;
    outcome_.reading.format = Format::sql;
    if (script_->has_rows || !outcome_.query->block.conditions.empty())
      outcome_.reading.unkept.emplace_back("The rows and the filters of the SQL are not written.");
    return std::move(outcome_);
  }

 private:
  std::size_t default_choice() const {
    if (own_blocks_ == 0 && blocks_.size() < outcome_.choices.size()) return blocks_.size();
    const std::size_t count = own_blocks_ == 0 ? blocks_.size() : own_blocks_;
    for (std::size_t at = 0; at < count; ++at) {
      if (blocks_[at].sources.size() > 1 && blocks_[at].is_main) return at;
    }
    for (std::size_t at = 0; at < count; ++at) {
      if (blocks_[at].sources.size() > 1 && blocks_[at].title.starts_with("WITH ")) return at;
    }
    return 0;
  }

  std::size_t choice_named(const std::string& wanted) const {
    for (std::size_t at = 0; at < outcome_.choices.size(); ++at) {
      if (outcome_.choices[at].query == wanted) return at;
    }
    throw std::invalid_argument("The SQL has no query " + in_quotes(wanted) + ". It has " +
                                listed(outcome_.choices.size()) + ".");
  }

  std::string listed(std::size_t count) const {
    constexpr std::size_t most = 6;
    std::string list;
    for (std::size_t at = 0; at < std::min(count, most); ++at) {
      const Choice& choice = outcome_.choices[at];
      list += (at == 0 ? "" : "; ") +
              (at < blocks_.size() ? choice.title : "“" + choice.query + "” for its schema");
    }
    return count > most ? list + "; and " + std::to_string(count - most) + " more" : list;
  }

  void read_block(bool is_default, std::vector<std::string>& notices) {
    Block& block = blocks_[outcome_.chosen];
    if (block.fault) script_->fail(*block.fault);
    if (block.unknown_join && !is_stored_) script_->fail(*block.unknown_join);
    const std::size_t count = own_blocks_ == 0 ? blocks_.size() : own_blocks_;
    if (is_default && count > 1) {
      notices.push_back("This is query " + outcome_.choices[outcome_.chosen].query + " of " +
                        std::to_string(count) + ", counting subqueries. They are " + listed(count) +
                        ".");
      outcome_.reading.other = {Format::sql, false, outcome_.chosen == 0 ? "2" : "1"};
    }
    notices.insert(notices.end(), block.notices.begin(), block.notices.end());
    outcome_.query = std::make_shared<Query>(query_of(script_, std::move(block)));
  }

  void read_schema(bool is_default, std::vector<std::string>& notices) {
    const bool by_keys = outcome_.choices[outcome_.chosen].query == "keys";
    const std::vector<Table>& tables = script_->schema.tables;
    if (script_->has_rows && !is_stored_ &&
        std::none_of(tables.begin(), tables.end(),
                     [](const Table& table) { return table.columns.are_complete; }))
      script_->fail({tables.at(0).place.start,
                     "the SQL has rows, but no schema that says how its tables are joined. Put the "
                     "CREATE TABLE statements first."});
    if (is_default) {
      const bool has_query = std::any_of(script_->selects.begin(), script_->selects.end(),
                                         [](const Select& select) { return !select.table; });
      notices.push_back(
          std::string(has_query ? "There is no query that reads a table" : "There is no query") +
          (by_keys
               ? ", so the tables are joined by their foreign keys, and not by equal column names."
               : " and no foreign key, so the tables are joined by equal column names."));
      if (by_keys) outcome_.reading.other = {Format::sql, false, "names"};
    }
    outcome_.query = std::make_shared<Query>(schema_query(script_, by_keys, notices));
  }

  std::shared_ptr<Script> script_;
  bool is_stored_;
  std::vector<Block> blocks_;
  /// Those that are no view's, which come first.
  std::size_t own_blocks_ = 0;
  Outcome outcome_;
};

}  // namespace

Request request_for(const std::optional<Interpretation>& as) {
  return as ? Request{as->format, as->swapped, as->query} : Request{};
}

Request stored_request_for(const std::optional<Interpretation>& as) {
  Request request = request_for(as);
  request.is_stored = true;
  return request;
}

Outcome read(std::string_view bytes, const Request& request) {
  const bool has_options = !request.query.empty() || !request.schema.empty();
  if (has_options && request.format.value_or(Format::sql) != Format::sql)
    throw std::invalid_argument("A schema and the choice of a query apply to SQL alone.");
  const std::optional<Format> format = has_options ? Format::sql : request.format;
  const joinlab::Source source(bytes, format);
  Reading reading = read_source(source, format, request.swapped);
  if (reading.format != Format::sql) return {std::move(reading)};
  std::vector<std::string>& notices = reading.notices;
  std::string schema;
  try {
    schema = bare_sql(text_to_read(request.schema, Format::sql, notices));
  } catch (const ReadError& error) {
    throw SchemaError(error);
  }
  std::string text = bare_sql(source.verbatim());
  schema += take_slide_schema(text);
  SqlReader reader(std::make_shared<Script>(schema, text), request.is_stored);
  if (const auto step = reader.step_before_redefinition(request.query))
    reader = SqlReader(std::make_shared<Script>(schema, text, *step), request.is_stored);
  Outcome outcome = reader.read(request.query);
  outcome.reading.notices.insert(outcome.reading.notices.begin(), notices.begin(), notices.end());
  return outcome;
}

std::optional<std::vector<VertexId>> head_in(const Outcome& outcome) {
  if (outcome.query) return head_of(*outcome.query);
  const std::optional<Rule>& rule = outcome.reading.rule;
  return rule ? std::optional(head_of(*rule, outcome.reading.hypergraph.graph)) : std::nullopt;
}

Query query_in(const Outcome& outcome) {
  if (outcome.query) return joined(*outcome.query);
  const Reading& reading = outcome.reading;
  return reading.rule ? rule_query(*reading.rule, reading.hypergraph)
                      : query_over(reading.hypergraph);
}

}  // namespace joinlab::sql
