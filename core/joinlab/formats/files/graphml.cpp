#include "joinlab/formats/files/files.hpp"

// Under a name of its own, so that a program can link another release of pugixml beside it.
#define pugi joinlab_pugi
#define PUGIXML_HEADER_ONLY
#define PUGIXML_NO_STL
#define PUGIXML_NO_XPATH
#include <pugixml.hpp>

#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/writers/graph_writer.hpp"
#include "joinlab/text/decode.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// Without the prefix of its namespace.
std::string_view tag_of(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.rfind(':') + 1);
}

/// In the order of the text, and null after the last one under `top`.
pugi::xml_node next_element(pugi::xml_node element, pugi::xml_node top) {
  // What an editor keeps in a data element is not part of the graph, whatever its tags.
  if (tag_of(element) != "data" && !element.first_child().empty()) return element.first_child();
  while (element != top && element.next_sibling().empty()) element = element.parent();
  return element == top ? pugi::xml_node() : element.next_sibling();
}

/// The id of the key that is called “label”, or else “name”.
std::string_view label_key(pugi::xml_node root) {
  for (const char* wanted : {"label", "name"}) {
    for (const pugi::xml_node key : root.children()) {
      const std::string_view domain = key.attribute("for").as_string("all");
      if (tag_of(key) == "key" && (domain == "node" || domain == "all") &&
          lower_case(key.attribute("attr.name").value()) == wanted)
        return key.attribute("id").value();
    }
  }
  return "label";
}

class GraphmlReader {
 public:
  GraphmlReader(std::string_view text, bool by_label) : text_(text), graph_(text, by_label) {}

  Reading read() {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (parsed.status != pugi::status_ok)
      fail_at(parsed.offset,
              "this is not well-formed XML: " + lower_case(parsed.description()) + ".");
    const pugi::xml_node top = only_graph(document.document_element());
    const std::string_view key = label_key(document.document_element());
    // Ids cannot hold every name, so JoinLab writes the names as data.
    for (const pugi::xml_node child : document.document_element().children()) {
      if (child.attribute("id").value() == own_name_key) graph_.go_by_labels();
    }
    // An edge may stand before its ends, and the vertices are to keep their order.
    for (pugi::xml_node at = top; !at.empty(); at = next_element(at, top)) {
      // yEd's box round some vertices is one itself only if an edge ends at it.
      if (tag_of(at) == "node" && at.attribute("yfiles.foldertype").empty()) add_vertex(at, key);
      has_data_ = has_data_ || tag_of(at) == "data";
    }
    for (pugi::xml_node at = top; !at.empty(); at = next_element(at, top)) {
      if (tag_of(at) == "edge") add_edge(at);
      if (tag_of(at) == "hyperedge") add_hyperedge(at);
    }
    Reading reading = graph_.finish(Format::graphml);
    if (has_data_) reading.unkept.emplace_back("The data elements were left out.");
    return reading;
  }

 private:
  [[noreturn]] void fail_at(std::ptrdiff_t offset, const std::string& cause) const {
    Scanner(text_).fail_at(
        std::min(static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)), text_.size()),
        cause);
  }

  pugi::xml_node only_graph(pugi::xml_node root) const {
    if (tag_of(root) != "graphml") fail_at(root.offset_debug(), "expected the element “graphml”.");
    pugi::xml_node graph;
    for (const pugi::xml_node child : root.children()) {
      if (tag_of(child) != "graph") continue;
      if (!graph.empty())
        fail_at(child.offset_debug(), "this is a second graph, and one is read at a time.");
      graph = child;
    }
    if (graph.empty()) fail_at(root.offset_debug(), "this element holds no “graph”.");
    return graph;
  }

  /// A character reference can stand for what is no character, or for a line break.
  std::string as_name(std::string_view value, pugi::xml_node element, const char* what) const {
    std::vector<std::string> notices;
    if (is_plain_text(value)) return as_one_line(value);
    try {
      return as_one_line(decode_text(value, notices));
    } catch (const ReadError&) {
      fail_at(element.offset_debug(), "its " + in_quotes(what) + " is not text.");
    }
  }

  std::string name_in(pugi::xml_node element, const char* attribute) const {
    return as_name(element.attribute(attribute).value(), element, attribute);
  }

  void add_vertex(pugi::xml_node node, std::string_view key) {
    const VertexId added = vertex(node, "id");
    for (const pugi::xml_node data : node.children()) {
      if (tag_of(data) != "data") continue;
      // yEd keeps it among the shapes.
      const pugi::xml_node holder =
          data.attribute("key").value() == key
              ? data
              : data.find_node([](pugi::xml_node inner) { return tag_of(inner) == "NodeLabel"; });
      graph_.label(added, as_name(holder.text().get(), node, "label"));
    }
  }

  VertexId vertex(pugi::xml_node element, const char* attribute) {
    const std::string name = name_in(element, attribute);
    if (name.empty())
      fail_at(element.offset_debug(),
              "this " + in_quotes(tag_of(element)) + " has no " + in_quotes(attribute) + ".");
    return graph_.vertex(name);
  }

  void add_edge(pugi::xml_node edge) {
    const std::string_view usual = edge.parent().attribute("edgedefault").value();
    const VertexId source = vertex(edge, "source");
    graph_.add_edge(source, vertex(edge, "target"),
                    edge.attribute("directed").as_bool(usual == "directed"));
  }

  void add_hyperedge(pugi::xml_node hyperedge) {
    std::vector<VertexId> members;
    for (const pugi::xml_node child : hyperedge.children()) {
      if (tag_of(child) == "endpoint") members.push_back(vertex(child, "node"));
    }
    graph_.add_hyperedge(name_in(hyperedge, "id"), members);
  }

  std::string_view text_;
  GraphCollector graph_;
  bool has_data_ = false;
};

}  // namespace

bool looks_like_graphml(std::string_view text) {
  return trimmed(text).starts_with('<') &&
         (contains(text, "<graphml") || contains(text, ":graphml"));
}

Reading read_graphml(std::string_view text, bool by_label) {
  return GraphmlReader(text, by_label).read();
}

}  // namespace joinlab

#undef pugi
