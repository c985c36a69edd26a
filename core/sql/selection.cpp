// What a block selects: `Block::selection`.
#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "sql/select_reader.hpp"

namespace joinlab::sql {
namespace {

/// Any other function may be an aggregate of the user's own.
constexpr std::string_view scalar_functions =
    "abs btrim ceil char_length concat date date_part extract floor ifnull instr length lower "
    "ltrim printf replace round rtrim strftime substr substring upper";

/// The word after WHERE, or after FROM if there is none.
std::size_t end_of_joins(const Words& words, const Block& block, std::size_t from) {
  // A name before this word may look like a keyword.
  std::size_t last_name = block.sources.empty() ? from : block.sources.back().words.end;
  for (const Condition& condition : block.conditions)
    last_name = std::max(last_name, condition.words.end);
  for (const Equality& equality : block.equalities)
    last_name = std::max(last_name, equality.words.end);
  std::size_t end = from;
  do
    end = words.find(end + 1,
                     "group having window order limit offset fetch for union intersect except");
  while (end < last_name && end < words.size());
  return end;
}

}  // namespace

bool SelectReader::ignores_duplicates(const Node& select) {
  // DISTINCT ON lists its expressions here.
  const Node& distinct = field(select, "distinctClause");
  bool is_plain = distinct.size() == 1 && distinct.front().empty() &&
                  !select.contains("groupClause") && !select.contains("havingClause");
  for (const char* clause : {"targetList", "sortClause"}) {
    walk(field(select, clause), [&](const std::string& type, const Node& fields) {
      const bool may_aggregate =
          type == "FuncCall" &&
          !is_one_of(text_of(field(fields, "funcname").back().front(), "sval"), scalar_functions);
      is_plain = is_plain && !may_aggregate && type != "SelectStmt" && !type.starts_with("Json");
      return is_plain;
    });
  }
  return is_plain;
}

void SelectReader::trace_entries(const Node& select, Scope& scope, std::size_t from) const {
  Block& block = *scope.block;
  Selection& selection = block.selection;
  selection.joins = {from, end_of_joins(words_, block, from)};
  for (const Node& item : field(select, "targetList")) {
    const std::size_t first = tree_.word_of(item.front());
    Selection::Entry entry{{first, std::min(words_.find(first, ","), from)}};
    const Node& parts = field(field(field(item.front(), "val"), "ColumnRef"), "fields");
    const bool is_star = !parts.empty() && parts.back().contains("A_Star");
    if (is_star)
      entry.starred =
          parts.size() == 1 ? scope.all() : scope.named(tree_.names(parts, first).back());
    entry.is_column = !parts.empty() && !is_star;
    entry.has_as = item.front().contains("name");
    // The databases put the columns of USING at different places of a star.
    if (is_star &&
        (entry.starred.first == entry.starred.end || (parts.size() == 1 && !scope.merged.empty())))
      selection.is_traced = false;
    selection.entries.push_back(entry);
  }
  for (const Use& use : block.uses) {
    if (use.is_in_subquery && !selection.joins.has(use.words.first)) selection.is_traced = false;
  }
  if (!words_(from).is("from")) selection.is_traced = false;
}

}  // namespace joinlab::sql
