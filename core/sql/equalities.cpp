#include "sql/equalities.hpp"

#include <algorithm>

namespace joinlab::sql {

std::vector<std::pair<const Node*, const Node*>> equated_by(const Node& node) {
  const Node& expression = field(node, "A_Expr");
  if (text_of(expression, "kind") != "AEXPR_OP" ||
      text_of(field(expression, "name").back().front(), "sval") != "=")
    return {};
  const Node& left = field(field(field(expression, "lexpr"), "RowExpr"), "args");
  const Node& right = field(field(field(expression, "rexpr"), "RowExpr"), "args");
  if (left.empty() || left.size() != right.size())
    return {{&field(expression, "lexpr"), &field(expression, "rexpr")}};
  std::vector<std::pair<const Node*, const Node*>> pairs;
  pairs.reserve(left.size());
  for (std::size_t at = 0; at < left.size(); ++at) pairs.emplace_back(&left[at], &right[at]);
  return pairs;
}

SlotPairs implied_equalities(const Node& node, const Tree& tree,
                             const std::map<std::size_t, Slot>& slots) {
  SlotPairs implied;
  for (const auto& [left, right] : equated_by(node)) {
    const auto first = slots.find(tree.word_of(field(*left, "ColumnRef")));
    const auto second = slots.find(tree.word_of(field(*right, "ColumnRef")));
    if (first != slots.end() && second != slots.end() &&
        first->second.source != second->second.source)
      implied.insert(std::minmax(first->second, second->second));
  }
  const std::string_view operation = text_of(field(node, "BoolExpr"), "boolop");
  if (operation != "AND_EXPR" && operation != "OR_EXPR") return implied;
  const Node& parts = field(node.front(), "args");
  for (const Node& part : parts) {
    SlotPairs own = implied_equalities(part, tree, slots);
    if (operation == "AND_EXPR" || &part == &parts.front())
      implied.merge(own);
    else
      std::erase_if(implied, [&](const auto& pair) { return !own.contains(pair); });
  }
  return implied;
}

bool has_unqualified_equality(const Node& node) {
  const Node& parts = field(field(node, "BoolExpr"), "args");
  const auto pairs = equated_by(node);
  return std::any_of(parts.begin(), parts.end(), has_unqualified_equality) ||
         std::any_of(pairs.begin(), pairs.end(), [](const auto& pair) {
           const std::size_t left = field(field(*pair.first, "ColumnRef"), "fields").size();
           const std::size_t right = field(field(*pair.second, "ColumnRef"), "fields").size();
           return std::min(left, right) == 1;
         });
}

}  // namespace joinlab::sql
