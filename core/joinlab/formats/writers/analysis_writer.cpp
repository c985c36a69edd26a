#include "joinlab/formats/writers/analysis_writer.hpp"

namespace joinlab {
namespace {

template <class Number>
std::string number_or_null(const std::optional<Number>& number) {
  return number ? std::to_string(*number) : "null";
}

void add_field(std::string& object, std::string_view key, const std::string& value) {
  object.append(object.empty() ? "{\"" : ",\"").append(key).append("\":").append(value);
}

}  // namespace

std::string analysis_json(const Analysis& analysis) {
  std::string classes;
  for (const Class of : all_classes)
    add_field(classes, class_id(of), analysis.is(of) ? "true" : "false");
  std::string all;
  add_field(all, "vertices", std::to_string(analysis.vertices));
  add_field(all, "hyperedges", std::to_string(analysis.hyperedges));
  add_field(all, "size", std::to_string(analysis.size));
  add_field(all, "components", std::to_string(analysis.components));
  add_field(all, "classes", classes + "}");
  add_field(all, "subset_edges", std::to_string(analysis.subset_edges));
  add_field(all, "union_join_edges", number_or_null(analysis.union_join_edges));
  add_field(all, "bachman_nodes", number_or_null(analysis.bachman_nodes));
  add_field(all, "join_trees", analysis.join_trees ? '"' + *analysis.join_trees + '"' : "null");
  return all + "}";
}

}  // namespace joinlab
