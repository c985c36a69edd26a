#include "joinlab/formats/notation/set_values.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/headings.hpp"

namespace joinlab {

bool labels_vertices(std::string_view label) {
  constexpr std::array<std::string_view, 12> words{
      "v",        "x",          "u",          "v(h)",      "v(g)",     "nodes",
      "vertices", "vertex set", "attributes", "variables", "universe", "𝒱"};
  return std::count(words.begin(), words.end(), lower_case(label)) != 0 && label != "v" &&
         label != "x" && label != "u";
}

void join_records(std::vector<SetValue>& values) {
  std::vector<SetValue> joined;
  for (SetValue& value : values) {
    join_records(value.parts);
    const std::string key = joined.empty() ? "" : lower_case(joined.back().label);
    const bool is_named = (key == "name" || key == "id" || key == "label" ||
                           heading_of(key, edge_words) == Heading::singular) &&
                          !joined.back().is_bracketed && joined.back().members.size() == 1;
    if (is_named && heading_of(value.label, vertex_words) == Heading::plural) {
      value.label = joined.back().members.front();
      value.is_bracketed = true;
      joined.pop_back();
    }
    joined.push_back(std::move(value));
  }
  values = std::move(joined);
}

void drop_references(std::vector<SetValue>& values) {
  std::set<std::string> labels;
  for (const SetValue& value : values) labels.insert(value.label);
  const auto refers = [&](const SetValue& value) {
    const auto is_other_label = [&](const std::string& member) {
      return member != value.label && labels.count(member) != 0;
    };
    return value.is_bracketed && !value.label.empty() && !value.members.empty() &&
           std::all_of(value.members.begin(), value.members.end(), is_other_label);
  };
  std::set<std::string> vertices;
  for (const SetValue& value : values) {
    if (!refers(value)) vertices.insert(value.members.begin(), value.members.end());
  }
  const auto is_dropped = [&](const SetValue& value) {
    return refers(value) &&
           std::none_of(value.members.begin(), value.members.end(),
                        [&](const std::string& member) { return vertices.count(member) != 0; });
  };
  if (!std::all_of(values.begin(), values.end(), is_dropped)) std::erase_if(values, is_dropped);
}

}  // namespace joinlab
