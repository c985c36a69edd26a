#include "joinlab/formats/writers/hif_writer.hpp"

#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

namespace joinlab {
namespace {

using Json = nlohmann::json;

Json parsed(const std::string& text) {
  Json value = Json::parse(text, nullptr, /*allow_exceptions=*/false, /*ignore_comments=*/true);
  return value.is_object() ? value : Json::object();
}

Json valid_fields(const std::string& record, bool is_incidence) {
  Json kept = Json::object();
  if (record.empty()) return kept;
  const Json given = parsed(record);
  for (const auto& [key, value] : given.items()) {
    const bool is_direction =
        is_incidence && key == "direction" && (value == "head" || value == "tail");
    if (is_direction || (key == "weight" && value.is_number()) ||
        (key == "attrs" && value.is_object()))
      kept[key] = value;
  }
  return kept;
}

/// An id that came as a number goes out as one, while its name is unchanged.
Json id_of(std::string_view name, const std::string& record, const char* key) {
  if (record.empty()) return name;
  const Json given = parsed(record).value(key, Json());
  return given.is_number() && (given.dump() == name || given.dump() == std::string(name) + ".0")
             ? Json::parse(name)
             : Json(name);
}

template <class Id, class Value>
const Value& entry_in(const std::map<Id, Value>& map, Id id) {
  static const Value nothing;
  const auto found = map.find(id);
  return found == map.end() ? nothing : found->second;
}

}  // namespace

void write_hif(const NamedHypergraph& named, const Annotations& annotations,
               std::span<const EdgePair> tree, const std::function<void(std::string_view)>& write) {
  const Hypergraph& graph = named.graph;
  Json metadata = parsed(annotations.metadata);
  Json& own = metadata["joinlab"] = {{"version", saved_format_version}};
  for (const auto& [first, second] : tree)
    own["tree"].push_back(Json::array({named.edge_names[first], named.edge_names[second]}));
  if (!annotations.settings.empty()) own["settings"] = annotations.settings;
  const std::string& type = annotations.network_type;
  write(R"({"network-type": )" +
        Json(type == "directed" || type == "asc" ? type : "undirected").dump());
  write(",\n\"metadata\": " + metadata.dump());

  bool is_first = true;
  const auto open_list = [&](const char* start) {
    write(start);
    is_first = true;
  };
  const auto add = [&](const std::string& record) {
    write(std::exchange(is_first, false) ? "\n  " : ",\n  ");
    write(record);
  };
  IdMap<VertexId, Json> vertex_ids;
  IdMap<VertexId, std::string> vertex_texts;
  open_list(",\n\"nodes\": [");
  for (const VertexId vertex : graph.vertices()) {
    const auto& [text, place] = entry_in(annotations.vertices, vertex);
    Json record = valid_fields(text, false);
    vertex_ids.add(id_of(named.vertex_names[vertex], text, "node"));
    vertex_texts.add(vertex_ids[vertex].dump());
    record["node"] = vertex_ids[vertex];
    const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
    if (record.contains("attrs")) record["attrs"].erase("joinlab");
    if (place)
      record["attrs"]["joinlab"] = {{"x", rounded((*place)[0])}, {"y", rounded((*place)[1])}};
    add(record.dump());
  }
  IdMap<EdgeId, Json> edge_ids;
  open_list("],\n\"edges\": [");
  for (const EdgeId edge : graph.edges()) {
    const auto& [text, color] = entry_in(annotations.edges, edge);
    Json record = valid_fields(text, false);
    edge_ids.add(id_of(named.edge_names[edge], text, "edge"));
    record["edge"] = edge_ids[edge];
    if (!color.empty()) record["attrs"]["joinlab"] = {{"color", color}};
    add(record.dump());
  }
  open_list("],\n\"incidences\": [");
  for (const EdgeId edge : graph.edges()) {
    const auto add_incidence = [&](VertexId vertex, Json record) {
      record["edge"] = edge_ids[edge];
      record["node"] = vertex_ids[vertex];
      add(record.dump());
    };
    std::set<VertexId> annotated;
    for (const auto& [vertex, text] : entry_in(annotations.incidences, edge)) {
      if (!graph.holds(edge, vertex)) continue;
      add_incidence(vertex, valid_fields(text, true));
      annotated.insert(vertex);
    }
    // These are most of a file, and need no object of their own.
    const std::string start = R"({"edge":)" + edge_ids[edge].dump() + R"(,"node":)";
    for (const VertexId vertex : graph.members(edge)) {
      if (annotated.count(vertex) == 0) add(start + vertex_texts[vertex] + "}");
    }
  }
  write("]}\n");
}

}  // namespace joinlab
