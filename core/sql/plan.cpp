#include "sql/plan.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/foreign_sums.hpp"
#include "sql/rewriting.hpp"
#include "sql/translation.hpp"

namespace joinlab::sql {
namespace {

Name reduced_name(const Source& source) { return {source.alias.folded() + "_reduced", true}; }

void check_names(const Query& query) {
  // PostgreSQL ignores what follows.
  const auto key_of = [](const std::string& name) { return lower_case(name).substr(0, 63); };
  std::set<std::string> taken;
  for (const Table& table : query.script->schema.tables) taken.insert(key_of(table.name.text));
  for (const Word& word : query.words()) {
    if (word.is_name()) taken.insert(key_of(word.text));
  }
  for (const Source& source : query.block.sources) {
    const std::string name = reduced_name(source).text;
    if (!taken.insert(key_of(name)).second || lower_case(name).starts_with("sqlite_"))
      throw Unsound("the name " + in_quotes(name) + " is taken or too long. Give " +
                    in_quotes(source.alias.text) + " another alias");
  }
}

class Planner {
 public:
  Planner(const Query& query, Target target)
      : query_(query),
        block_(query.block),
        words_(translated(query.words(), *query.script, target).words),
        target_(target) {
    for (const Use& use : block_.uses) uses_.emplace(use.words.first, &use);
  }

  Plan plan(Purpose purpose) const {
    Plan plan;
    for (const Source& source : block_.sources) {
      plan.relations.push_back({source.alias.written(), reduced_name(source).written(),
                                entry_of(source, purpose == Purpose::exported),
                                definition_of(plan.relations.size(), purpose)});
    }
    add_keys(plan);
    for (const Condition& condition : block_.conditions) {
      Filter filter{text(condition.words, true), words_.place(condition.words), condition.sources,
                    condition.words, has_foreign_sum(condition.words)};
      if (needs_parentheses(condition.words)) filter.sql = "(" + filter.sql + ")";
      for (std::size_t source = 0; condition.is_uncertain && source < block_.sources.size();
           ++source)
        filter.sources.insert(source);
      if (filter.sources.size() > 1)
        plan.leftovers.push_back(std::move(filter));
      else
        plan.relations[condition.sources.empty() ? 0 : *condition.sources.begin()]
            .filters.push_back(std::move(filter));
    }
    if (block_.with.end > 0) plan.with = text(block_.with) + "\n";
    plan.answer = with_sources([](const Source& source) {
      return reduced_name(source).written() + " AS " + source.alias.written();
    });
    add_rewritings(plan, query_, words_, target_, purpose);
    return plan;
  }

  std::string statement() const {
    return with_sources([&](const Source& source) { return entry_of(source, false); });
  }

  bool has_foreign_sum(Range range) const {
    const auto is_column = [&](std::size_t word, bool (ColumnTraits::*trait)() const) {
      const Use* use = use_before(word + 1);
      return use != nullptr && (block_.column_at(use->slot).traits.*trait)();
    };
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (is_foreign_sum(query_.words(), at, is_column)) return true;
    }
    return false;
  }

 private:
  const Use* use_at(std::size_t word) const {
    const auto found = uses_.find(word);
    return found == uses_.end() ? nullptr : found->second;
  }

  const Use* use_before(std::size_t word) const {
    const auto next = uses_.lower_bound(word);
    const Use* use = next == uses_.begin() ? nullptr : std::prev(next)->second;
    return use != nullptr && use->words.end == word ? use : nullptr;
  }

  std::string body_of(const Source& source) const {
    if (!source.relation) return text(source.body);
    Words words = query_.words().part(source.body);
    for (Word& word : words) {
      if (!word.is("only")) word.quote();
    }
    return target_ == Target::sqlite ? words.back().written() : written(words, target_);
  }

  /// PostgreSQL cannot copy a subquery in which two columns have one name.
  std::string entry_of(const Source& source, bool numbers_twins) const {
    const std::string alias = " AS " + source.alias.written();
    std::vector<std::string> names;
    std::map<std::string, int> counts;
    bool has_twins = false;
    for (const Column& column :
         source.is_table() && !source.renames_columns ? Columns() : source.columns) {
      const int earlier = counts[column.name.folded()]++;
      has_twins = has_twins || (earlier > 0 && column.name.text != "?column?");
      names.push_back(
          quoted_name(column.name.folded() + (earlier > 0 ? ":" + std::to_string(earlier) : "")));
    }
    if (!source.renames_columns && !(has_twins && numbers_twins && source.columns.are_complete))
      return body_of(source) +
             (source.words.end > source.body.end || !source.relation ? alias : "");
    // SQLite has no `t AS alias(a, b)`.
    return "(WITH \"by position\" (" + comma_separated(names) + ") AS (SELECT * FROM " +
           body_of(source) + (source.relation ? "" : alias) + ") SELECT * FROM \"by position\")" +
           alias;
  }

  /// PostgreSQL lets a table's primary key stand for all its columns in GROUP BY.
  bool needs_key(std::size_t at) const {
    const Source& source = block_.sources[at];
    const auto is_grouped = [&](const Name& name) {
      return block_.grouped.contains({at, source.table->columns.find(name)});
    };
    return !source.table->key.empty() &&
           std::all_of(source.table->key.begin(), source.table->key.end(), is_grouped);
  }

  std::string definition_of(std::size_t at, Purpose purpose) const {
    const Source& source = block_.sources[at];
    if (!source.is_table() || source.table == nullptr || !source.columns.are_complete) return "";
    const bool has_key = purpose == Purpose::exported && needs_key(at);
    const auto is_loose = [](const Column& column) { return column.traits.is_loosely_compared(); };
    if (!has_key && std::none_of(source.columns.begin(), source.columns.end(), is_loose)) return "";
    std::vector<std::string> parts;
    for (const auto& [name, place, traits] : source.columns) {
      // MySQL's types are neither SQLite's nor PostgreSQL's.
      const bool is_portable = target_ != Target::sqlite && !query_.script->dialect.is_mysql;
      const std::string type = is_portable ? traits.declared_type : traits.sqlite_type();
      const bool keeps_collation =
          is_portable ? !traits.collation.empty() : traits.is_loosely_compared();
      parts.push_back(name.written() + (type.empty() ? "" : " " + type) +
                      (keeps_collation ? " COLLATE " + traits.collation : ""));
    }
    std::vector<std::string> key;
    for (const Name& name : has_key ? source.table->key : std::vector<Name>())
      key.push_back(source.columns[source.table->columns.find(name)].name.written());
    if (has_key) parts.push_back("PRIMARY KEY (" + comma_separated(key) + ")");
    return "(" + comma_separated(parts) + ")";
  }

  bool needs_parentheses(Range range) const {
    for (std::size_t at = range.first; at < range.end; at = words_.after(at)) {
      if (words_[at].is("or xor ||")) return true;
    }
    return false;
  }

  /// Columns of one table that are equal only through others get a filter of their own.
  void add_keys(Plan& plan) const {
    for (const auto& [slot, vertex] : query_.vertices) {
      if (query_.named.graph.holders(vertex).size() < 2) continue;
      Relation& relation = plan.relations[slot.source];
      const auto [first, is_new] = relation.keys.emplace(vertex, block_.qualified_name(slot));
      if (!is_new)
        relation.filters.push_back({first->second + " = " + block_.qualified_name(slot)});
    }
  }

  /// Adds a word, or the column that starts there. Returns the word after it.
  std::size_t add_word(Words& words, std::size_t at, bool qualifies) const {
    const Use* use = use_at(at);
    // With a schema before it, a table's name does not mean the alias.
    if (use != nullptr && ((qualifies && !use->is_in_subquery) || use->words.end - at > 3)) {
      words.push_back(verbatim(block_.qualified_name(use->slot), words_[at]));
      return use->words.end;
    }
    words.push_back(words_[at]);
    return at + 1;
  }

  std::string text(Range range, bool qualifies = false) const {
    Words words;
    for (std::size_t at = range.first; at < range.end;) at = add_word(words, at, qualifies);
    return written(words, target_);
  }

  /// The statement with another text for each entry of the block's FROM.
  template <class EntryOf>
  std::string with_sources(EntryOf entry) const {
    Words words;
    auto source = block_.sources.begin();
    for (std::size_t at = 0; at < words_.size();) {
      if (source != block_.sources.end() && at == source->words.first) {
        words.push_back(verbatim(entry(*source), words_[at]));
        at = source++->words.end;
      } else {
        at = add_word(words, at, false);
      }
    }
    return written(words, target_);
  }

  const Query& query_;
  const Block& block_;
  Words words_;
  Target target_;
  std::map<std::size_t, const Use*> uses_;
};

}  // namespace

Plan plan_of(const Query& query, Target target, Purpose purpose) {
  if (!query.block.obstacle.empty()) throw Unsound(query.block.obstacle);
  check_names(query);
  return Planner(query, target).plan(purpose);
}

std::string statement_of(const Query& query, Target target) {
  return Planner(query, target).statement();
}

bool has_foreign_sum(const Query& query) {
  return Planner(query, Target::any_database).has_foreign_sum({0, query.words().size()});
}

}  // namespace joinlab::sql
