#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/equalities.hpp"
#include "sql/result_columns.hpp"
#include "sql/select_reader.hpp"

namespace joinlab::sql {
namespace {

/// In ORDER BY, a name that AS has given comes before a table's column.
bool names_output(const Node& node, const Node& targets) {
  const Node& parts = field(field(node, "ColumnRef"), "fields");
  const std::string_view name = parts.size() == 1 ? text_of(parts.front().front(), "sval") : "";
  return !name.empty() && std::any_of(targets.begin(), targets.end(), [&](const Node& target) {
    return text_of(target.front(), "name") == name;
  });
}

std::string unplaced_notice(const std::vector<std::string>& names) {
  constexpr std::size_t most = 4;
  std::string list;
  for (std::size_t at = 0; at < std::min(names.size(), most); ++at)
    list += (at == 0 ? "" : ", ") + in_quotes(names[at]);
  if (names.size() > most) list += " and " + std::to_string(names.size() - most) + " more";
  return "Without the schema, " + list + " cannot be placed in a table, so the hypergraph lacks " +
         (names.size() == 1 ? "it" : "them") +
         ". Put the CREATE TABLE statements first, or write table.column.";
}

}  // namespace

SelectReader::SelectReader(Script& script, std::size_t select, std::size_t& columns_left)
    : script_(script),
      select_(select),
      columns_left_(columns_left),
      words_(script.selects[select].words),
      tree_(words_) {
  for (std::size_t at = 0; at < words_.size(); ++at) {
    const bool is_surely_name = words_(at - 1).is("from join .") || words_(at + 1).is(".");
    quotes_names_ = quotes_names_ || (words_[at].has_double_quotes && is_surely_name);
    if (words_[at].kind == Word::Kind::parameter && obstacle_.empty())
      obstacle_ = "it has the parameter " + cited({at, at + 1}) + ". Put a value there";
  }
}

Columns SelectReader::read(std::vector<Block>& blocks) {
  if (!tree_.root().contains("SelectStmt")) return {};
  const std::optional<std::size_t> view = script_.selects[select_].table;
  Columns outputs = read_select(tree_.root().front(), nullptr,
                                view ? "view " + script_.schema.tables[*view].name.text : "query");
  const auto first = static_cast<std::ptrdiff_t>(blocks.size());
  for (Block& block : blocks_) {
    if (unplaced_.count(&block) != 0)
      block.notices.insert(block.notices.begin(), unplaced_notice(unplaced_[&block]));
    if (block.obstacle.empty()) block.obstacle = obstacle_;
    block.doubt = doubt_;
    if (!block.sources.empty()) blocks.push_back(std::move(block));
  }
  std::sort(blocks.begin() + first, blocks.end(),
            [](const Block& a, const Block& b) { return a.first_word < b.first_word; });
  return outputs;
}

Columns SelectReader::read_select(const Node& select, Scope* outer, const std::string& title) {
  Scope scope{outer};
  if (outer != nullptr) scope.with = outer->with;
  read_with(field(select, "withClause"), scope);
  if (select.contains("intoClause")) obstacle_ = "it writes a table with INTO";
  if (const std::string_view operation = text_of(select, "op"); operation != "SETOP_NONE") {
    const std::string part =
        title.starts_with("part of") ? title : "part of " + std::string(operation.substr(6));
    const Columns left = read_select(field(select, "larg"), &scope, part);
    return columns_of_both(left, read_select(field(select, "rarg"), &scope, part));
  }
  scope.block = &blocks_.emplace_back();
  scope.block->select = select_;
  scope.block->title = title;
  scope.block->is_main = title != "subquery" && !title.starts_with("WITH ");
  scope.block->with = scope.with;
  return read_block(select, scope);
}

void SelectReader::read_with(const Node& clause, Scope& scope) {
  const bool is_recursive = clause.contains("recursive");
  for (const Node& item : field(clause, "ctes")) {
    const Node& with = item.front();
    const std::size_t at = tree_.word_of(with);
    const Name name = tree_.name(text_of(with, "ctename"), at);
    const std::vector<Name> columns = tree_.names(field(with, "aliascolnames"), at);
    if (scope.outer != nullptr || !words_[0].is("with"))
      obstacle_ = "it has a WITH inside parentheses, in " + line_of(at);
    if (is_recursive) scope.withs[lower_case(name.text)].rename(columns);
    const std::size_t first_block = blocks_.size();
    const Node& select = field(field(with, "ctequery"), "SelectStmt");
    if (select.is_null()) obstacle_ = "its WITH changes a table, in " + line_of(at);
    Columns outputs =
        select.is_null() ? Columns() : read_select(select, &scope, "WITH " + name.text);
    outputs.rename(columns);
    scope.withs[lower_case(name.text)] = std::move(outputs);
    for (std::size_t inner = first_block; is_recursive && inner < blocks_.size(); ++inner)
      blocks_[inner].obstacle = "it is a part of WITH RECURSIVE, in " + line_of(at);
    scope.with = {0, words_.after(words_.find(words_.find(at + 1, "as"), "("))};
  }
}

Columns SelectReader::read_block(const Node& select, Scope& scope) {
  Block& block = *scope.block;
  const Node& targets = field(select, "targetList");
  const Node& from = field(select, "fromClause");
  block.first_word = tree_.words_under(targets.empty() ? from : targets.front()).first;
  std::size_t cursor = block.first_word;
  do cursor = words_.find(cursor, "from") + 1;
  while (cursor < words_.size() && words_(cursor - 2).is("distinct"));
  const std::size_t from_word = cursor - 1;
  for (const Node& item : from) add_sources(item, scope, cursor);
  learn_columns(select, scope);
  std::size_t first = 0;
  for (const Node& item : from) first = read_joins(item, scope, first).end;
  read_conditions(field(select, "whereClause"), scope, scope.all());

  const std::size_t first_use = block.uses.size();
  const std::size_t untraced = untraced_names_;
  Columns outputs = read_targets(
      targets, scope,
      block.title != "query" || select.contains("sortClause") || select.contains("groupClause"));
  for (const Node& item : field(select, "groupClause")) {
    const std::size_t before = block.uses.size();
    read_expression(item, scope, scope.all(), &outputs);
    if (item.contains("ColumnRef") && block.uses.size() > before)
      block.grouped.insert(block.uses.back().slot);
  }
  for (std::size_t use = first_use; use < block.uses.size(); ++use)
    block.selection.head.insert(block.uses[use].slot);
  block.selection.is_head_complete = untraced == untraced_names_;
  for (const char* clause : {"distinctClause", "havingClause", "windowClause", "limitCount",
                             "limitOffset", "valuesLists"})
    read_expression(field(select, clause), scope, scope.all(), &outputs);
  for (const Node& item : field(select, "sortClause")) {
    if (!names_output(field(item.front(), "node"), targets))
      read_expression(item, scope, scope.all(), &outputs);
  }
  block.selection.is_traced = untraced == untraced_names_;
  block.selection.ignores_duplicates = ignores_duplicates(select);
  if (!from.empty()) trace_entries(select, scope, from_word);
  if (select.contains("valuesLists")) {
    for (std::size_t at = 1; at <= field(select["valuesLists"].front().front(), "items").size();
         ++at)
      outputs.add({{"column" + std::to_string(at)}, {}, {.affinity = Affinity::none}});
  }
  return outputs;
}

Columns SelectReader::read_targets(const Node& targets, Scope& scope, bool expands_stars) {
  Block& block = *scope.block;
  Columns outputs;
  outputs.are_complete = true;
  for (const Node& item : targets) {
    const Node& value = field(item.front(), "val");
    const std::size_t at = tree_.word_of(item.front());
    const Node& parts = field(field(value, "ColumnRef"), "fields");
    const std::vector<Name> names = tree_.names(parts, at);
    if (!parts.empty() && parts.back().contains("A_Star")) {
      const Range sources = names.empty() ? scope.all() : scope.named(names.back());
      for (std::size_t source = sources.first; source < sources.end; ++source) {
        const Columns& columns = block.sources[source].columns;
        if (!expands_stars) continue;
        spend_columns(std::min(columns.size(), most_columns / 2), at);
        outputs.are_complete = outputs.are_complete && columns.are_complete &&
                               outputs.size() + columns.size() < most_columns / 2;
        for (std::size_t column = 0; column < columns.size() && outputs.size() < most_columns / 2;
             ++column) {
          if (!names.empty() || scope.merged.count({source, column}) == 0)
            outputs.add(columns[column]);
        }
      }
      continue;
    }
    const std::size_t before = block.uses.size();
    read_expression(value, scope, scope.all());
    Column output;
    output.place = words_(at).place;
    output.name = names.empty() ? Name{"?column?"} : names.back();
    std::vector<ColumnTraits> used;
    for (std::size_t use = before; use < block.uses.size(); ++use) {
      const Slot slot = block.uses[use].slot;
      used.push_back(block.sources[slot.source].columns[slot.column].traits);
    }
    if (names.empty())
      output.traits = traits_of_expression(value, used);
    else if (!used.empty())
      output.traits = used.back();
    if (value.contains("CollateClause") || value.contains("TypeCast")) {
      const std::vector<Name> inner =
          tree_.names(field(field(field(value.front(), "arg"), "ColumnRef"), "fields"), at);
      if (!inner.empty()) output.name = inner.back();
    }
    if (value.contains("FuncCall"))
      output.name = tree_.names(field(value.front(), "funcname"), at).back();
    if (item.front().contains("name"))
      output.name = tree_.name(text_of(item.front(), "name"), tree_.words_under(item).end);
    if (output.traits.is_decimal() && item.front().contains("name"))
      script_.decimal_results.insert(lower_case(output.name.text));
    outputs.add(std::move(output));
  }
  return outputs;
}

void SelectReader::read_conditions(const Node& clause, Scope& scope, Range sources) {
  if (text_of(field(clause, "BoolExpr"), "boolop") == "AND_EXPR") {
    for (const Node& part : field(clause.front(), "args")) read_conditions(part, scope, sources);
  } else if (!clause.is_null()) {
    read_condition(clause, scope, sources);
  }
}

void SelectReader::read_condition(const Node& node, Scope& scope, Range sources) {
  Block& block = *scope.block;
  Condition condition{words_of_condition(node)};
  scope.condition = &condition;
  scope.reads_equality = has_unqualified_equality(node);
  const std::size_t first_use = block.uses.size();
  const auto pairs = equated_by(node);
  bool is_captured = !pairs.empty();
  if (pairs.empty()) read_expression(node, scope, sources);
  for (const auto& [left, right] : pairs) {
    const std::size_t before = block.uses.size();
    read_expression(*left, scope, sources);
    read_expression(*right, scope, sources);
    const bool equates = left->contains("ColumnRef") && right->contains("ColumnRef") &&
                         block.uses.size() == before + 2;
    if (equates)
      block.equalities.push_back(
          {block.uses[before].slot, block.uses.back().slot, condition.words});
    is_captured =
        is_captured && equates && block.uses[before].slot.source != block.uses.back().slot.source;
  }
  scope.condition = nullptr;
  scope.reads_equality = false;
  const bool is_added_by_us =
      condition.words.end == condition.words.first + 1 && words_(condition.words.first).is("true");
  if (is_captured || is_added_by_us) return;
  if (condition.sources.size() > 1) {
    const bool has_or = text_of(field(node, "BoolExpr"), "boolop") == "OR_EXPR";
    if (has_or && add_common_equalities(node, block, first_use, condition.words))
      scope.note("Of " + cited(condition.words) +
                 ", the hypergraph shows the equalities that stand in every branch, and not what "
                 "else links tables under OR.");
    else
      scope.note("The hypergraph does not show " + cited(condition.words) + ": it links tables " +
                 (has_or ? "under OR." : "otherwise than by = between two columns."));
  }
  block.conditions.push_back(std::move(condition));
}

bool SelectReader::add_common_equalities(const Node& node, Block& block, std::size_t first_use,
                                         Range words) {
  std::map<std::size_t, Slot> slots;
  for (std::size_t use = first_use; use < block.uses.size(); ++use)
    slots.emplace(block.uses[use].words.first, block.uses[use].slot);
  const SlotPairs common = implied_equalities(node, tree_, slots);
  for (const auto& [left, right] : common) block.equalities.push_back({left, right, words, true});
  return !common.empty();
}

void SelectReader::spend_columns(std::size_t count, std::size_t word) {
  if (count > columns_left_)
    throw Fault{words_(word).place.start,
                "the views, subqueries and natural joins of the SQL have more than 300,000 columns "
                "in all, which is the limit."};
  columns_left_ -= count;
}

Slot SelectReader::add_column(Scope& owner, std::size_t source, const Name& name,
                              std::size_t word) {
  Source& own = owner.block->sources[source];
  // The first new column ends the sharing with the table.
  if (own.table != nullptr && own.table->columns.size() == own.columns.size())
    spend_columns(own.columns.size(), word);
  return {source, own.columns.add({name, words_.place({word, words_.after_name(word)})})};
}

/// The tree has no ends, and no parentheses.
Range SelectReader::words_of_condition(const Node& node) const {
  Range range = tree_.words_under(node);
  int depth = 0;
  for (std::size_t at = range.first; at + 1 < range.end; ++at) {
    if (words_[at].is("( [")) ++depth;
    if (words_[at].is(") ]") && --depth < 0) {
      depth = 0;
      --range.first;
    }
  }
  for (std::size_t at = range.end - 1;; ++at) {
    const Word& word = words_(at);
    const bool may_end = at >= range.end && depth == 0 && !words_(at - 1).is(".");
    if (at >= words_.size() ||
        (may_end && word.is("and , ) where group having window order limit offset fetch for union "
                            "intersect except join inner left right full cross natural on using")))
      return {range.first, at};
    if (word.is("( [ ) ]")) depth += word.is("( [") ? 1 : -1;
  }
}

std::string SelectReader::cited(Range words) const {
  std::string text;
  for (std::size_t at = words.first; at < words.end && text.size() < 200; ++at) {
    const Word& word = words_(at);
    if (at > words.first && (word.follows_gap || (word.is_name() && words_(at - 1).is_name())))
      text += ' ';
    text += word.is_name() ? word.text : word.written();
  }
  return in_quotes(text) + " in " + line_of(words.first);
}

std::vector<Block> blocks_of(Script& script) {
  std::vector<Block> of_views;
  std::vector<Block> blocks;
  std::size_t columns_left = 300'000;
  for (std::size_t at = 0; at < script.selects.size(); ++at) {
    const std::optional<std::size_t> view = script.selects[at].table;
    if (!view) continue;
    Columns outputs = SelectReader(script, at, columns_left).read(of_views);
    outputs.rename(script.selects[at].column_names);
    if (script.schema.tables[*view].select == at)
      script.schema.tables[*view].columns = std::move(outputs);
  }
  for (std::size_t at = 0; at < script.selects.size(); ++at) {
    if (!script.selects[at].table) SelectReader(script, at, columns_left).read(blocks);
  }
  std::move(of_views.begin(), of_views.end(), std::back_inserter(blocks));
  return blocks;
}

}  // namespace joinlab::sql
