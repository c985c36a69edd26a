#include "sql/rewriting.hpp"

#include <algorithm>
#include <functional>

#include "joinlab/text/ascii.hpp"
#include "sql/column_classes.hpp"
#include "sql/program.hpp"
#include "sql/soundness.hpp"

namespace joinlab::sql {
namespace {

/// The stem, with as many underscores as it takes until no name of the user's starts with it.
std::string unused_stem(const Query& query, std::string stem) {
  const auto avoid = [&](const std::string& name) {
    while (lower_case(name).starts_with(stem)) stem += '_';
  };
  for (const Table& table : query.script->schema.tables) avoid(table.name.text);
  for (const Word& word : query.words()) {
    if (word.is_name()) avoid(word.text);
  }
  return stem;
}

class Rewriter {
 public:
  Rewriter(const Query& query, const Words& words, Target target)
      : query_(query), block_(query.block), words_(words), target_(target) {
    for (const Use& use : block_.uses) uses_.emplace(use.words.first, &use);
  }

  void add_to(Plan& plan, bool keeps_headers) {
    for (const auto& [slot, vertex] : query_.vertices) {
      add_column_name(plan, vertex, query_.named.vertex_names[vertex]);
      if (const ColumnTraits& traits = block_.column_at(slot).traits; traits.is_loosely_compared())
        plan.collations[vertex] = " COLLATE " + traits.collation;
    }
    plan.bag_stem = unused_stem(query_, "bag");
    if (!block_.selection.is_traced || !has_uniform_vertices(query_) ||
        (keeps_headers && has_header_from_text()))
      return;
    plan.around_joins = around_joins([&](Slot slot) { return block_.qualified_name(slot); }, false);
    if (can_project(plan)) add_projection(plan);
  }

 private:
  using ColumnWriter = std::function<std::string(Slot)>;

  void add_column_name(Plan& plan, VertexId vertex, std::string_view name) {
    // PostgreSQL cuts a longer name, and with it the number that tells two apart.
    constexpr std::size_t longest = 56;
    if (plan.column_names.contains(vertex)) return;
    plan.column_names[vertex] = quoted_name(distinct_name(
        name.empty() || name.size() > longest ? "column" : std::string(name), column_names_));
  }

  std::vector<Slot> slots_in(Range range) const {
    std::vector<Slot> slots;
    for (auto use = uses_.lower_bound(range.first); use != uses_.end() && use->first < range.end;
         ++use)
      slots.push_back(use->second->slot);
    return slots;
  }

  /// SQLite heads an expression that has no AS with its text, which names the columns.
  bool has_header_from_text() const {
    const std::vector<Selection::Entry>& entries = block_.selection.entries;
    return std::any_of(entries.begin(), entries.end(), [&](const Selection::Entry& entry) {
      return !entry.is_column && !entry.has_as && !slots_in(entry.words).empty();
    });
  }

  /// A column with no type may hold 1 and 1.0, of which an early DISTINCT keeps only one.
  bool may_tell_equal_numbers_apart(Range range) const {
    const std::vector<Slot> slots = slots_in(range);
    return words_.part(range).has("/ % || ( :: like glob") &&
           std::any_of(slots.begin(), slots.end(), [&](Slot slot) {
             const Affinity affinity = block_.column_at(slot).traits.affinity;
             return affinity != Affinity::numeric && affinity != Affinity::text;
           });
  }

  /// The words with each column of the block written anew.
  Words with_columns(Range range, const ColumnWriter& column) const {
    Words words;
    for (std::size_t at = range.first; at < range.end;) {
      const Use* use = uses_.contains(at) ? uses_.at(at) : nullptr;
      words.push_back(use != nullptr ? verbatim(column(use->slot), words_[at]) : words_[at]);
      at = use != nullptr ? use->words.end : at + 1;
    }
    return words;
  }

  /// With `renames`, the columns come from a table of ours, and get their own names back.
  std::pair<std::string, std::string> around_joins(const ColumnWriter& column, bool renames) const {
    const auto own_name = [&](Slot slot) { return "AS " + block_.column_at(slot).name.written(); };
    Words before;
    const auto add = [&](Range range) {
      const Words part = with_columns(range, column);
      before.insert(before.end(), part.begin(), part.end());
    };
    std::size_t done = 0;
    for (const auto& [words, starred, is_column, has_as] : block_.selection.entries) {
      const bool is_star = starred.first < starred.end;
      add({std::exchange(done, words.end), is_star ? words.first : words.end});
      std::vector<std::string> columns;
      for (std::size_t source = starred.first; source < starred.end; ++source) {
        if (!renames) columns.push_back(block_.sources[source].alias.written() + ".*");
        for (std::size_t at = 0; renames && at < block_.sources[source].columns.size(); ++at)
          columns.push_back(column({source, at}) + " " + own_name({source, at}));
      }
      if (is_star) before.push_back(verbatim(comma_separated(columns), words_[words.first]));
      if (const std::vector<Slot> slots = slots_in(words);
          renames && is_column && !has_as && !slots.empty())
        before.push_back(verbatim(own_name(slots.front())));
    }
    add({done, block_.selection.joins.first});
    const std::string after =
        written(with_columns({block_.selection.joins.end, words_.size()}, column), target_);
    return {written(before, target_) + "\n", after.empty() ? "" : "\n" + after};
  }

  /// Under a loose collation, an early DISTINCT might keep another spelling than the query does.
  bool can_project(const Plan& plan) const {
    const Selection& selection = block_.selection;
    bool is_plain =
        selection.ignores_duplicates && block_.sources.size() > 1 && plan.collations.empty();
    // A rule whose head has all variables has nothing to drop.
    if (query_.is_rule && head_of(query_).value().size() == query_.named.graph.vertex_count())
      return false;
    for (const Condition& condition : block_.conditions)
      is_plain = is_plain && !condition.is_uncertain;
    for (const Filter& leftover : plan.leftovers)
      is_plain = is_plain && !may_tell_equal_numbers_apart(leftover.words);
    for (const Selection::Entry& entry : selection.entries) {
      is_plain = is_plain && (entry.is_column || !may_tell_equal_numbers_apart(entry.words));
      for (std::size_t source = entry.starred.first; source < entry.starred.end; ++source) {
        const Columns& columns = block_.sources[source].columns;
        is_plain = is_plain && columns.are_complete && block_.sources[source].is_table() &&
                   std::none_of(columns.begin(), columns.end(), [](const Column& column) {
                     return column.traits.is_loosely_compared();
                   });
      }
    }
    return is_plain;
  }

  void add_projection(Plan& plan) {
    Projection projection{unused_stem(query_, "joined")};
    projection.alias = quoted_name(projection.stem);
    std::map<Slot, VertexId> vertices = query_.vertices;
    auto next = static_cast<std::uint32_t>(query_.named.graph.vertex_count());
    const auto column = [&](Slot slot) {
      const VertexId vertex = vertices.emplace(slot, VertexId{next++}).first->second;
      add_column_name(plan, vertex, block_.column_at(slot).name.text);
      plan.relations[slot.source].outputs.emplace(vertex, block_.qualified_name(slot));
      return projection.alias + "." + plan.column_names.at(vertex);
    };
    const auto [before, after] = around_joins(column, true);
    std::vector<std::string> conditions;
    conditions.reserve(plan.leftovers.size());
    for (const Filter& leftover : plan.leftovers)
      conditions.push_back("(" + written(with_columns(leftover.words, column), target_) + ")");
    projection.answer = {before + "FROM ",
                         " AS " + projection.alias + where_clause(conditions) + after};
    plan.projection = std::move(projection);
  }

  const Query& query_;
  const Block& block_;
  const Words& words_;
  Target target_;
  std::map<std::size_t, const Use*> uses_;
  std::set<std::string> column_names_;
};

}  // namespace

void add_rewritings(Plan& plan, const Query& query, const Words& words, Target target,
                    Purpose purpose) {
  Rewriter(query, words, target).add_to(plan, purpose == Purpose::exported);
}

}  // namespace joinlab::sql
