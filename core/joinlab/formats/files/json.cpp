#include "joinlab/formats/files/files.hpp"

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/text/utf8.hpp"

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

std::string name_in(const JsonText& json, JsonText::Token token) {
  return composed(json.name_of(token));
}

Reading links_reading(const Source& source, JsonText::Token links) {
  const JsonText& json = source.json();
  GraphCollector graph(source.verbatim());
  if (const JsonText::Token nodes = json.field(json.root(), "nodes")) {
    json.require(nodes, JsonToken::Type::array, "a list of vertices in [ ]");
    for (const JsonText::Token node : json.children(nodes)) {
      if (const JsonText::Token id = node_id(json, node))
        graph.vertex(name_in(json, id), json.span_of(id));
    }
  }
  for (const JsonText::Token link : json.children(links)) {
    const auto end = [&](const std::string& key) {
      const JsonText::Token id = json.field(link, key);
      if (id == nullptr)
        json.fail_at(link, "this edge has no \"" + key + "\". Add it, or remove the edge.");
      return graph.vertex(name_in(json, id), json.span_of(id));
    };
    const VertexId from = end("source");
    graph.add_edge(from, end("target"), json.is_true(json.field(json.root(), "directed")));
  }
  return graph.finish(Format::json);
}

Reading lists_reading(const Source& source) {
  using Type = JsonToken::Type;
  const JsonText& json = source.json();
  Collector collector(source.verbatim());
  JsonText::Token family = inner_family(json);
  if (const JsonText::Token nodes =
          family == nullptr
              ? nullptr
              : field_among(json, json.root(), {"node-data", "nodes", "vertices", "V"})) {
    for (const JsonText::Token node : json.children(nodes)) {
      if (const JsonText::Token id = node_id(json, node))
        collector.declare_vertex(name_in(json, id), {json.span_of(id), json.span_of(node)});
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
      collector.add_member(name_in(json, member), {json.span_of(member), json.span_of(member)});
    const JsonText::Token name = named ? item : field_among(json, value, {"id", "name", "edge"});
    collector.end_hyperedge(
        name != nullptr ? name_in(json, name) : "",
        {name != nullptr ? json.span_of(name) : TextSpan(), {item->offset, value->stop}});
  }
  return collector.finish(Format::json);
}

/// Python's lists and dictionaries start in the same way.
bool starts_like_json(std::string_view text) {
  Scanner in(text);
  skip_json_comments(in, white_space);
  const bool is_array = in.accept('[');
  if (!is_array && !in.accept('{')) return false;
  skip_json_comments(in, white_space);
  if (is_array) return Characters("[]{\"").has(in.peek());
  if (trimmed(in.rest()) == "}") return true;
  // `{"a", "b"}` is a set in a list.
  if (!in.accept('"')) return false;
  while (!in.at_line_end() && !in.accept('"')) {
    in.accept('\\');
    if (!in.at_end()) in.advance();
  }
  in.skip(white_space);
  return in.peek() == ':';
}

/// Whether an object has a field that plain lists have no use for.
bool has_fields_of_hif(const JsonText& json) {
  using Type = JsonToken::Type;
  const std::vector<JsonText::Token> keys = json.children(json.root());
  const auto is_sign = [&](JsonText::Token key) {
    const JsonText::Token value = key + 1;
    if (key->text == "network-type" || key->text == "metadata") return value->type != Type::array;
    const bool has_items = value->type == Type::array && !json.children(value).empty();
    if (has_items && (value + 1)->type == Type::object) return true;
    return key->text == "incidences" && (!has_items || keys.size() == 1);
  };
  return keys.empty() || std::any_of(keys.begin(), keys.end(), is_sign);
}

}  // namespace

Guess guess_hif(const Source& source) {
  if (!starts_like_json(source.verbatim())) return {};
  if (!source.has_json()) return sure_if(contains(source.verbatim(), "\"incidences\""));
  const JsonText& json = source.json();
  return sure_if(json.root()->type == JsonToken::Type::object && has_fields_of_hif(json) &&
                 (json.field(json.root(), "incidences") != nullptr ||
                  (inner_family(json) == nullptr && links_of(json) == nullptr)));
}

Guess guess_json(const Source& source) {
  if (!starts_like_json(source.verbatim())) return {};
  return {source.has_json() ? Sureness::certain : Sureness::likely};
}

Reading read_json(const Source& source) {
  const JsonText& json = source.json();
  const JsonText::Token links = links_of(json);
  return links != nullptr ? links_reading(source, links) : lists_reading(source);
}

}  // namespace joinlab
