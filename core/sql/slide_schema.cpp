#include "sql/slide_schema.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/detect.hpp"
#include "sql/syntax/words.hpp"

namespace joinlab::sql {
namespace {

/// Where the first line that starts a query starts, or 0.
std::size_t start_of_query(std::string_view text) {
  for (Scanner in(text.substr(0, longest_placed_text)); !in.at_end(); in.take_line()) {
    in.skip(white_space);
    if (is_one_of(Scanner(in).skip(identifier_characters), "select with")) return in.offset();
  }
  return 0;
}

/// Nothing if no grammar fits, and the parser of SQL then says what is in the way.
std::optional<Reading> schema_in(std::string_view text) {
  try {
    return read_detected({text, std::nullopt});
  } catch (const ReadError&) {
    return std::nullopt;
  }
}

}  // namespace

std::string take_slide_schema(std::string& text) {
  const std::size_t end = start_of_query(text);
  const std::optional<Reading> schema = schema_in(std::string_view(text).substr(0, end));
  if (!schema) return "";
  const std::string query = lower_case(text.substr(end));
  std::string statements;
  std::string columns;
  std::set<VertexId> listed;
  bool is_used = false;
  for (const NamePlace& place : schema->places) {
    if (place.edge == none<EdgeId>) continue;
    if (place.vertex != none<VertexId>) {
      if (listed.insert(place.vertex).second)
        columns += (columns.empty() ? "" : ", ") +
                   quoted_name(schema->hypergraph.vertex_names[place.vertex]);
    } else if (!place.name.empty() && !columns.empty()) {
      const std::string_view table = schema->hypergraph.edge_names[place.edge];
      is_used = is_used || contains(query, lower_case(table));
      statements +=
          "CREATE TABLE " + quoted_name(table) + " (" + std::exchange(columns, "") + ");\n";
      listed.clear();
    }
  }
  if (!is_used) return "";
  std::replace_if(
      text.begin(), text.begin() + static_cast<std::ptrdiff_t>(end),
      [](char byte) { return byte != '\n'; }, ' ');
  return statements;
}

}  // namespace joinlab::sql
