#include "sql/plan.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/syntax/casts.hpp"

namespace joinlab::sql {
namespace {

bool type_has(const Column& column, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
    return column.traits.type.find(part) != std::string::npos;
  });
}

/// The program compares any two columns of a class, and not only those that the query does.
void check_columns(const Query& query) {
  struct Kinds {
    int numbers = 0;
    int texts = 0;
  };
  std::map<VertexId, Kinds> kinds;
  for (const auto& [slot, vertex] : query.vertices) {
    const Source& source = query.block.sources[slot.source];
    const Column& column = source.columns[slot.column];
    if (column.traits.is_loosely_compared)
      throw Unsound(source.alias.text + "." + column.name.text +
                    " has a collation, which a copy of its table would lose");
    Kinds& own = kinds[vertex];
    if (type_has(column, {"int", "real", "floa", "doub", "dec", "num", "serial"})) ++own.numbers;
    if (type_has(column, {"char", "clob", "text"})) ++own.texts;
    if (own.numbers > 0 && own.texts > 1)
      throw Unsound(
          in_quotes(query.named.vertex_names[vertex]) +
          " equates numbers with several columns of text, and such equalities are not transitive");
  }
}

Name reduced_name(const Source& source) { return {source.alias.folded() + "_reduced", true}; }

void check_names(const Query& query) {
  // PostgreSQL ignores what follows.
  const auto key_of = [](const std::string& name) { return lower_case(name).substr(0, 63); };
  std::set<std::string> taken;
  for (const Table& table : query.script->tables) taken.insert(key_of(table.name.text));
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
      : query_(query), block_(query.block), words_(query.words()), target_(target) {
    for (const Use& use : block_.uses) uses_.emplace(use.words.first, &use);
  }

  Plan plan() const {
    Plan plan;
    for (const Source& source : block_.sources) {
      const bool has_alias = source.words.end > source.body.end;
      const std::string alias = source.alias.written();
      std::string from =
          source.renames_columns
              ? text(source.words)
              : body_of(source) + (has_alias || !source.relation ? " AS " + alias : "");
      plan.relations.push_back({alias, reduced_name(source).written(), std::move(from)});
    }
    add_keys(plan);
    for (const Condition& condition : block_.conditions) {
      Filter filter{text(condition.words, true), words_.place(condition.words), condition.sources,
                    selects_in(condition.words) > 0, has_foreign_sum(condition.words)};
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
    plan.original = text({0, words_.size()});
    plan.answer = answer();
    plan.has_subquery = selects_in({0, words_.size()}) > 1;
    plan.has_foreign_sum = has_foreign_sum({0, words_.size()});
    return plan;
  }

 private:
  bool is_of_type(const Use* use, std::initializer_list<std::string_view> parts) const {
    return use != nullptr &&
           type_has(block_.sources[use->slot.source].columns[use->slot.column], parts);
  }

  const Use* use_at(std::size_t word) const {
    const auto found = uses_.find(word);
    return found == uses_.end() ? nullptr : found->second;
  }

  const Use* use_before(std::size_t word) const {
    const auto next = uses_.lower_bound(word);
    const Use* use = next == uses_.begin() ? nullptr : std::prev(next)->second;
    return use != nullptr && use->words.end == word ? use : nullptr;
  }

  bool has_foreign_sum(Range range) const {
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (!words_[at].is("+ -")) continue;
      const Use* left = use_before(at);
      const Use* right = use_at(at + 1);
      if (is_of_type(left, {"date", "time"}) || is_of_type(right, {"date", "time"}) ||
          (is_of_type(left, {"char", "text"}) && is_of_type(right, {"char", "text"})))
        return true;
    }
    return false;
  }

  /// SQLite keeps 5.00 as a whole number, and a boolean as 0 or 1. Empty where neither matters.
  std::string retyped_for_sqlite(std::size_t at) const {
    const Use* use = use_at(at);
    if (is_of_type(use, {"dec", "num", "money"}) && !use->is_in_subquery &&
        (words_(at - 1).is("/") || words_(use->words.end).is("/")))
      return "(1.0 * " + column_of(use->slot) + ")";
    if (words_[at].kind != Word::Kind::string || !words_(at - 1).is("= <> !=") ||
        !is_of_type(use_before(at - 1), {"bool"}))
      return "";
    const std::optional<bool> truth = truth_of(words_[at].text);
    return !truth ? "" : *truth ? "TRUE" : "FALSE";
  }

  std::string column_of(Slot slot) const {
    const Source& source = block_.sources[slot.source];
    return source.alias.written() + "." + source.columns[slot.column].name.written();
  }

  std::string body_of(const Source& source) const {
    Words words;
    words.add(words_, source.body);
    for (Word& word : words) {
      if (source.relation && !word.is("only")) word.quote();
    }
    const std::size_t name = target_ == Target::page && source.relation ? words.size() - 1 : 0;
    words.erase(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(name));
    return written(words, target_);
  }

  std::size_t selects_in(Range range) const {
    std::size_t count = 0;
    for (std::size_t at = range.first; at < range.end; ++at)
      count += words_[at].is("select") ? 1 : 0;
    return count;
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
      const std::size_t holders = query_.named.graph.holders(vertex).size();
      if (holders < 2) continue;
      Relation& relation = plan.relations[slot.source];
      const auto [first, is_new] = relation.keys.emplace(vertex, column_of(slot));
      if (!is_new) relation.filters.push_back({first->second + " = " + column_of(slot)});
    }
  }

  /// Puts `text` in the place of the words at `origin`.
  static void add_text(Words& words, std::string text, const Word& origin) {
    words.push_back({Word::Kind::number, std::move(text), origin.place, nullptr, origin.indent,
                     origin.follows_gap});
  }

  /// Adds a word, or the column that starts there. Returns the word after it.
  std::size_t add_word(Words& words, std::size_t at, bool qualifies) const {
    const Use* use = use_at(at);
    if (std::string typed = target_ == Target::page ? retyped_for_sqlite(at) : ""; !typed.empty()) {
      add_text(words, std::move(typed), words_[at]);
      return use == nullptr ? at + 1 : use->words.end;
    }
    // With a schema before it, a table's name does not mean the alias.
    if (use != nullptr && ((qualifies && !use->is_in_subquery) || use->words.end - at > 3)) {
      add_text(words, column_of(use->slot), words_[at]);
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

  /// PostgreSQL lets a table's primary key stand for all its columns in GROUP BY. A copy has no
  /// key.
  std::string implied_grouping() const {
    std::set<Slot> implied;
    for (std::size_t at = 0; at < block_.sources.size(); ++at) {
      const Source& source = block_.sources[at];
      const auto is_grouped = [&](const Name& name) {
        return block_.grouped.count({at, source.columns.find(name)}) != 0;
      };
      if (source.table == nullptr || source.table->key.empty() ||
          !std::all_of(source.table->key.begin(), source.table->key.end(), is_grouped))
        continue;
      for (std::size_t column = 0; block_.starred.count(at) != 0 && column < source.columns.size();
           ++column)
        implied.insert({at, column});
      for (const Use& use : block_.uses) {
        const bool is_after_grouping =
            use.words.first < block_.sources[0].words.first || use.words.first >= block_.grouping;
        if (use.slot.source == at && is_after_grouping) implied.insert(use.slot);
      }
    }
    std::string columns;
    for (const Slot slot : implied) {
      if (block_.grouped.count(slot) == 0) columns += ", " + column_of(slot);
    }
    return columns;
  }

  std::string answer() const {
    const std::size_t grouping_end =
        block_.grouping == 0
            ? 0
            : words_.find(block_.grouping,
                          "having window order limit offset fetch with union intersect except");
    Words words;
    auto source = block_.sources.begin();
    for (std::size_t at = 0; at < words_.size();) {
      if (source != block_.sources.end() && at == source->words.first) {
        add_text(words, reduced_name(*source).written() + " AS " + source->alias.written(),
                 words_[at]);
        at = source++->words.end;
      } else {
        at = add_word(words, at, false);
      }
      if (const std::string implied = at == grouping_end ? implied_grouping() : "";
          !implied.empty())
        add_text(words, implied, {.follows_gap = false});
    }
    return written(words, target_);
  }

  const Query& query_;
  const Block& block_;
  const Words& words_;
  Target target_;
  std::map<std::size_t, const Use*> uses_;
};

}  // namespace

Plan plan_of(const Query& query, Target target) {
  if (!query.block.obstacle.empty()) throw Unsound(query.block.obstacle);
  check_columns(query);
  check_names(query);
  return Planner(query, target).plan();
}

}  // namespace joinlab::sql
