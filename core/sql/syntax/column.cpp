#include "sql/syntax/column.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {

bool ColumnTraits::type_has(std::initializer_list<std::string_view> parts) const {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return contains(type, part); });
}

bool ColumnTraits::is_loosely_compared() const { return is_one_of(collation, "nocase rtrim"); }

bool ColumnTraits::is_padded() const { return is_one_of(type, "char character bpchar nchar"); }

std::string ColumnTraits::sqlite_type() const {
  if (type_has({"int", "serial"})) return "INT";
  if (type_has({"char", "clob", "text", "string", "uuid", "enum"})) return "TEXT";
  if (type_has({"real", "floa", "doub"})) return "REAL";
  return type.empty() || type_has({"blob"}) ? "" : "NUMERIC";
}

Affinity affinity_of(std::string_view type) {
  if (contains(type, "int")) return Affinity::numeric;
  if (contains(type, "char") || contains(type, "clob") || contains(type, "text"))
    return Affinity::text;
  return type.empty() || contains(type, "blob") ? Affinity::blob : Affinity::numeric;
}

}  // namespace joinlab::sql
