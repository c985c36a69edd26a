#include "sql/result_columns.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

std::string_view last_name(const Node& names) {
  return names.empty() ? "" : text_of(names.back().front(), "sval");
}

bool gives_text(const Node& expression, const std::vector<ColumnTraits>& used) {
  const std::string_view function = last_name(field(field(expression, "FuncCall"), "funcname"));
  const bool picks_text = is_one_of(function, "min max") && used.size() == 1 &&
                          used[0].affinity == Affinity::text &&
                          field(expression.front(), "args").front().contains("ColumnRef");
  return picks_text || field(expression, "A_Const").contains("sval") ||
         last_name(field(field(expression, "A_Expr"), "name")) == "||" ||
         is_one_of(function,
                   "lower upper btrim ltrim rtrim substr substring replace concat group_concat "
                   "string_agg strftime date printf");
}

}  // namespace

ColumnTraits traits_of_expression(const Node& expression, const std::vector<ColumnTraits>& used) {
  ColumnTraits traits;
  if (expression.contains("CollateClause") &&
      field(expression.front(), "arg").contains("ColumnRef") && used.size() == 1)
    traits = used[0];
  else
    traits.affinity = gives_text(expression, used) ? Affinity::blob : Affinity::none;
  const bool counts = last_name(field(field(expression, "FuncCall"), "funcname")) == "count";
  traits.has_fraction =
      !counts && std::any_of(used.begin(), used.end(), std::mem_fn(&ColumnTraits::is_decimal));
  if (expression.contains("TypeCast")) {
    traits.has_fraction = false;
    traits.type = last_name(field(field(expression.front(), "typeName"), "names"));
    traits.affinity = affinity_of(traits.type);
  }
  // A column keeps its collation under a cast and a plus sign, and COLLATE counts at any depth.
  const bool keeps_collation =
      expression.contains("TypeCast") ||
      (expression.contains("A_Expr") && !expression.front().contains("lexpr"));
  if (keeps_collation && used.size() == 1) traits.collation = used[0].collation;
  walk(expression, [&](const std::string& type, const Node& fields) {
    if (type == "CollateClause") {
      const std::string_view name = last_name(field(fields, "collname"));
      traits.collation = name == "binary" ? "" : name == "rtrim" ? "rtrim" : "nocase";
    }
    return true;
  });
  return traits;
}

Columns columns_of_both(Columns left, const Columns& right) {
  for (std::size_t at = 0; at < std::min(left.size(), right.size()); ++at) {
    const ColumnTraits& other = right[at].traits;
    const std::set<Affinity> both{left[at].traits.affinity, other.affinity};
    if (left[at].traits.collation.empty()) left.traits_to_change(at).collation = other.collation;
    if (both.size() == 1 || both.contains(Affinity::unknown)) continue;
    const bool are_numbers = both == std::set{Affinity::numeric, Affinity::none};
    left.traits_to_change(at).affinity = are_numbers ? Affinity::none : Affinity::mixed;
  }
  return left;
}

}  // namespace joinlab::sql
