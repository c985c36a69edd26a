#include "joinlab/formats/json.hpp"

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/hif_reader.hpp"

namespace joinlab {
namespace {

JsonText::Token field_among(const JsonText& json, JsonText::Token object,
                            std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) {
    if (const JsonText::Token value = json.field(object, key)) return value;
  }
  return nullptr;
}

JsonText::Token members_in(const JsonText& json, JsonText::Token record) {
  return field_among(json, record, {"members", "nodes", "vertices", "attributes", "columns"});
}

/// The hyperedges of XGI's files and of `{"nodes": …, "edges": …}`, or null.
JsonText::Token inner_family(const JsonText& json) {
  using Type = JsonToken::Type;
  const JsonText::Token family =
      field_among(json, json.root(), {"edge-dict", "hyperedges", "edges", "E"});
  if (family == nullptr || (family->type != Type::array && family->type != Type::object) ||
      json.children(family).empty())
    return nullptr;
  const JsonText::Token first = family + (family->type == Type::object ? 2 : 1);
  return first->type == Type::array || members_in(json, first) != nullptr ? family : nullptr;
}

/// The edges of a graph as NetworkX and D3 write it, each with a source and a target, or null.
JsonText::Token links_of(const JsonText& json) {
  const JsonText::Token links = field_among(json, json.root(), {"links", "edges"});
  const bool has_any =
      links != nullptr && links->type == JsonToken::Type::array && !json.children(links).empty();
  return has_any && json.field(links + 1, "source") != nullptr ? links : nullptr;
}

JsonText::Token node_id(const JsonText& json, JsonText::Token node) {
  return node->type == JsonToken::Type::object ? field_among(json, node, {"id", "name", "node"})
                                               : node;
}

Reading links_reading(const JsonText& json, JsonText::Token links) {
  GraphCollector graph({});
  if (const JsonText::Token nodes = json.field(json.root(), "nodes")) {
    json.require(nodes, JsonToken::Type::array, "a list of vertices in [ ]");
    for (const JsonText::Token node : json.children(nodes)) {
      if (const JsonText::Token id = node_id(json, node)) graph.vertex(json.name_of(id));
    }
  }
  for (const JsonText::Token link : json.children(links)) {
    const auto end = [&](const std::string& key) {
      const JsonText::Token id = json.field(link, key);
      if (id == nullptr)
        json.fail_at(link, "this edge has no \"" + key + "\". Add it, or remove the edge.");
      return graph.vertex(json.name_of(id));
    };
    const VertexId source = end("source");
    graph.add_edge(source, end("target"), json.is_true(json.field(json.root(), "directed")));
  }
  return graph.finish(Format::json);
}

Reading lists_reading(const JsonText& json) {
  using Type = JsonToken::Type;
  if (const JsonText::Token links = links_of(json)) return links_reading(json, links);
  Collector collector({});
  JsonText::Token family = inner_family(json);
  if (const JsonText::Token nodes =
          family == nullptr
              ? nullptr
              : field_among(json, json.root(), {"node-data", "nodes", "vertices", "V"})) {
    for (const JsonText::Token node : json.children(nodes)) {
      if (const JsonText::Token id = node_id(json, node))
        collector.declare_vertex(json.name_of(id));
    }
  }
  if (family == nullptr) family = json.root();
  const bool named = family->type == Type::object;
  if (!named)
    json.require(family, Type::array, R"(a list of lists, such as [["a", "b"], ["b", "c"]])");
  for (const JsonText::Token item : json.children(family)) {
    const JsonText::Token value = named ? item + 1 : item;
    const JsonText::Token members =
        members_in(json, value) != nullptr ? members_in(json, value) : value;
    json.require(members, Type::array, "a list of vertices in [ ]");
    for (const JsonText::Token member : json.children(members))
      collector.add_member(json.name_of(member));
    const JsonText::Token name = named ? item : field_among(json, value, {"id", "name", "edge"});
    collector.end_hyperedge(name != nullptr ? json.name_of(name) : "");
  }
  return collector.finish(Format::json);
}

/// Python writes numbers that JSON lacks, and people leave a comma after the last item.
std::string as_strict_json(std::string_view text) {
  std::string clean;
  bool is_quoted = false;
  for (Scanner in(text); !in.at_end();) {
    if (!is_quoted && (in.accept("NaN") || in.accept("Infinity") || in.accept("-Infinity"))) {
      clean += "null";
      continue;
    }
    if (Scanner ahead = in; !is_quoted && ahead.accept(',')) {
      ahead.skip(white_space);
      if (ahead.peek() == ']' || ahead.peek() == '}') {
        clean += ' ';
        in.advance();
        continue;
      }
    }
    if (is_quoted && in.rest().size() > 1 && in.accept("\\")) {
      clean += '\\';
    } else if (in.peek() == '"') {
      is_quoted = !is_quoted;
    }
    clean += in.peek();
    in.advance();
  }
  return clean;
}

template <class Read>
Reading with_json(std::string_view text, Read read) {
  std::string clean;
  std::optional<JsonText> json;
  try {
    json.emplace(text);
  } catch (const ReadError&) {
    clean = as_strict_json(text);
    json.emplace(clean);
  }
  return read(*json);
}

}  // namespace

bool looks_like_json(std::string_view text) {
  Scanner in(trimmed(text));
  skip_json_comments(in, white_space);
  const bool is_array = in.accept("[");
  if (!is_array && !in.accept("{")) return false;
  skip_json_comments(in, white_space);
  if (is_array) return std::string_view("[]{\"").find(in.peek()) != std::string_view::npos;
  if (in.rest() == "}") return true;
  // `{"a", "b"}` is a set in a list.
  if (!in.accept("\"")) return false;
  while (!in.at_line_end() && !in.accept("\"")) {
    in.accept("\\");
    if (!in.at_end()) in.advance();
  }
  in.skip(white_space);
  return in.peek() == ':';
}

Reading read_any_json(std::string_view text) {
  return with_json(text, [](const JsonText& json) {
    const bool is_hif =
        looks_like_hif(json) && (json.field(json.root(), "incidences") != nullptr ||
                                 (inner_family(json) == nullptr && links_of(json) == nullptr));
    return is_hif ? hif_reading(json) : lists_reading(json);
  });
}

Reading read_hif(std::string_view text) { return with_json(text, hif_reading); }

Reading read_json(std::string_view text) { return with_json(text, lists_reading); }

Guess guess_json(const Sample& sample) {
  if (!looks_like_json(sample.text)) return {};
  const auto has = [&](std::string_view part) {
    return sample.start.find(part) != std::string_view::npos;
  };
  if (has("\"incidences\"") || has("\"network-type\"") || has("\"edge-dict\""))
    return {Sureness::certain};
  if (!sample.is_short()) return {Sureness::likely};
  try {
    with_json(sample.text, [](const JsonText& /*json*/) { return Reading(); });
    return {Sureness::certain};
  } catch (const ReadError&) {
    // Python's lists look much the same.
    return {Sureness::likely};
  }
}

}  // namespace joinlab
