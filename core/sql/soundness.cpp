#include "sql/soundness.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::sql {
namespace {

const ColumnTraits& traits_at(const Query& query, Slot slot) {
  return query.block.column_at(slot).traits;
}

std::string full_name(const Query& query, Slot slot) {
  const Source& source = query.block.sources[slot.source];
  return in_quotes(source.alias.text + "." + source.columns[slot.column].name.text);
}

/// The program compares any two columns of a vertex, and not only those that the query does.
std::string vertex_doubt(const Query& query, VertexId vertex, const std::vector<Slot>& slots) {
  const auto count = [&](auto holds) {
    return std::count_if(slots.begin(), slots.end(),
                         [&](Slot slot) { return holds(traits_at(query, slot)); });
  };
  const auto of = [&](Affinity affinity) {
    return count([&](const ColumnTraits& traits) { return traits.affinity == affinity; });
  };
  const auto typed = [&](std::string_view types) {
    return count([&](const ColumnTraits& traits) { return is_one_of(traits.type, types); });
  };
  const std::string name = in_quotes(query.named.vertex_names[vertex]);
  const ColumnTraits& first = traits_at(query, slots[0]);
  if (count([&](const ColumnTraits& other) {
        return other.collation != first.collation ||
               (other.type == "citext") != (first.type == "citext");
      }) > 0)
    return "the columns of " + name +
           " differ in their collation, so it matters which stands left of =";
  if (of(Affinity::none) > 0 && of(Affinity::text) > 0)
    return name +
           " equates a computed column with text, and SQLite compares a copy of it in another way";
  const std::string ending = ", and such equalities are not transitive";
  // A computed column is taken to give numbers, as it is not known to give text.
  if (of(Affinity::numeric) > 0 && of(Affinity::text) + of(Affinity::blob) > 1)
    return name + " equates numbers with several columns that may hold text" + ending;
  const auto padded = count([](const ColumnTraits& traits) { return traits.is_padded(); });
  const auto unpadded = of(Affinity::text) - padded;
  if (padded > 0 && unpadded > 1 && typed("text") < unpadded)
    return name + " equates a char(n), which ignores spaces at the end, with several other texts" +
           ending;
  if (typed("bigint int8") > 1 &&
      count([](const ColumnTraits& traits) { return traits.sqlite_type() == "REAL"; }) > 0)
    return name + " equates several bigints with a floating-point number" + ending;
  return "";
}

/// Whether the name stands in a comparison with what may be a column of text.
bool is_compared_with_text(const Query& query, const Name& name) {
  constexpr std::string_view signs = "= <> != < > <= >=";
  const Words& words = query.words();
  std::set<std::string> texts;
  for (const Reference& reference : query.script->selects[query.block.select].references) {
    const Table* table = query.script->schema.table_named({}, {reference.table});
    for (const Column& column : table != nullptr ? table->columns : Columns()) {
      if (column.traits.affinity == Affinity::text) texts.insert(lower_case(column.name.text));
    }
  }
  for (const Source& source : query.block.sources) {
    for (const Column& column : source.columns) {
      if (column.traits.affinity == Affinity::text) texts.insert(lower_case(column.name.text));
    }
  }
  const auto is_text = [&](std::size_t at) {
    return words(at).is_name() && texts.contains(lower_case(words[at].text));
  };
  const auto has_text = [&](Range range) {
    for (; range.first < range.end; ++range.first) {
      if (is_text(range.first)) return true;
    }
    return false;
  };
  for (std::size_t at = 0; at < words.size() && !texts.empty(); ++at) {
    if (!words[at].is_name() || lower_case(words[at].text) != lower_case(name.text)) continue;
    const std::size_t before = words(at - 1).is(".") ? at - 3 : at - 1;
    std::size_t after = at + 1;
    while (words(after).is(") not is distinct from") && !words.spell(after - 1, ") from") &&
           (after > at + 1 || !words(after).is("from")))
      ++after;
    const bool is_left =
        words(after).is(signs) || words(after).is("in between") || words(after - 1).is("from");
    const std::size_t operand = words(after - 1).is("from") ? after : after + 1;
    const std::size_t end = words(after).is("between")
                                ? words.after_name(words.find(after, "and") + 1)
                            : words(operand).is("(") ? words.after(operand)
                                                     : words.after_name(operand);
    if ((is_left && has_text({operand, end})) ||
        ((words(before).is(signs) || words(before).is("between from")) &&
         has_text(
             {before - std::min<std::size_t>(before, words(before).is("from") ? 4 : 1), before})))
      return true;
  }
  return false;
}

/// CREATE TABLE AS is the only way to copy a subquery or a view.
std::string copy_doubt(const Query& query, std::size_t at) {
  const Source& source = query.block.sources[at];
  if (source.is_table()) return "";
  for (std::size_t column = 0; column < source.columns.size(); ++column) {
    const ColumnTraits& traits = source.columns[column].traits;
    const std::string name = full_name(query, {at, column});
    if (traits.is_loosely_compared()) return name + " has a collation, which a copy would lose";
    if (traits.affinity == Affinity::mixed)
      return name +
             " has different types on the sides of a UNION, and a copy would convert its values";
    if (traits.affinity == Affinity::none &&
        is_compared_with_text(query, source.columns[column].name))
      return name +
             " is computed and compared with text, and SQLite compares a copy of it in another way";
  }
  return "";
}

}  // namespace

bool has_uniform_vertices(const Query& query) {
  const auto kind_of = [&](Slot slot) {
    const ColumnTraits& traits = traits_at(query, slot);
    return std::tuple(traits.affinity, traits.sqlite_type(), traits.is_padded());
  };
  std::map<VertexId, Slot> firsts;
  for (const auto& [slot, vertex] : query.vertices) {
    if (kind_of(firsts.emplace(vertex, slot).first->second) != kind_of(slot)) return false;
  }
  return comparison_doubt(query).empty();
}

std::string comparison_doubt(const Query& query) {
  std::string doubt = query.block.doubt;
  for (std::size_t source = 0; source < query.block.sources.size() && doubt.empty(); ++source)
    doubt = copy_doubt(query, source);
  std::map<VertexId, std::vector<Slot>> slots;
  for (const auto& [slot, vertex] : query.vertices) slots[vertex].push_back(slot);
  for (const auto& [vertex, own] : slots) {
    if (doubt.empty()) doubt = vertex_doubt(query, vertex, own);
  }
  return doubt;
}

}  // namespace joinlab::sql
