#include "document/document.hpp"

#include <set>
#include <stdexcept>

#include "joinlab/text/decode.hpp"
#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"
#include "lessons/examples.hpp"

namespace joinlab::ui {
namespace {

template <class Items>
std::string free_name(const Items& items, std::string_view letters) {
  std::set<std::string_view> taken;
  for (const auto& item : items) taken.insert(item.name);
  for (std::size_t at = 0;; ++at) {
    std::string name = nth_name(letters, at);
    if (taken.count(name) == 0) return name;
  }
}

template <class Items, class Id>
void rename_in(Items& items, Id id, std::string_view name, const std::string& kind) {
  if (name.empty()) throw std::invalid_argument("A " + kind + " needs a name.");
  for (const Id other : items.ids()) {
    if (other != id && items[other].name == name) {
      throw std::invalid_argument("Another " + kind + " is named " + in_quotes(name) + ".");
    }
  }
  items[id].name = name;
}

std::string name_by_ends(const Document& document, VertexId first, VertexId second) {
  return document.vertices[first].name + "-" + document.vertices[second].name;
}

/// The ends of an edge that is named by them, in the order of the name.
std::optional<std::pair<VertexId, VertexId>> naming_ends(const Document& document,
                                                         const Document::Edge& edge) {
  for (std::size_t at = 0; edge.members.size() == 2 && at < 2; ++at) {
    if (edge.name == name_by_ends(document, edge.members[at], edge.members[1 - at]))
      return std::pair(edge.members[at], edge.members[1 - at]);
  }
  return std::nullopt;
}

void rename_if_free(Document& document, EdgeId edge, const std::string& name) {
  if (std::none_of(document.edges.begin(), document.edges.end(),
                   [&](const Document::Edge& other) { return other.name == name; }))
    document.edges[edge].name = name;
}

void rename_vertex(Document& document, VertexId vertex, std::string_view name) {
  const Document before = document;
  rename_in(document.vertices, vertex, name, "vertex");
  for (const EdgeId edge : before.edges.ids()) {
    if (const auto ends = naming_ends(before, before.edges[edge]);
        ends && (ends->first == vertex || ends->second == vertex))
      rename_if_free(document, edge, name_by_ends(document, ends->first, ends->second));
  }
}

}  // namespace

Document document_of(const NamedHypergraph& named) {
  Document document{.placing = Document::Placing::none};
  for (const VertexId vertex : named.graph.vertices()) {
    document.vertices.add({std::string(named.vertex_names[vertex])});
  }
  for (const EdgeId edge : named.graph.edges()) {
    const auto members = named.graph.members(edge);
    document.edges.add({std::string(named.edge_names[edge]),
                        {members.begin(), members.end()},
                        raw(edge) % palette::hyperedges.size()});
  }
  return document;
}

Model model_of(const Document& document) {
  NamedHypergraph named;
  Lists<EdgeId, VertexId> members;
  IdMap<EdgeId, Color> colors;
  for (const Document::Vertex& vertex : document.vertices) named.vertex_names.intern(vertex.name);
  for (const Document::Edge& edge : document.edges) {
    named.edge_names.intern(edge.name);
    members.add(edge.members);
    colors.add(palette::hyperedges.at(edge.color));
  }
  named.graph = Hypergraph(document.vertices.size(), std::move(members));
  Model model(std::move(named), std::move(colors));
  model.sql = document.sql;
  model.rule = document.rule;
  model.rows = document.rows;
  model.decomposition = document.decomposition;
  return model;
}

bool is_hypergraph_of(const Document& document, const NamedHypergraph& named) {
  const Document other = document_of(named);
  return std::equal(other.vertices.begin(), other.vertices.end(), document.vertices.begin(),
                    document.vertices.end(),
                    [](const auto& a, const auto& b) { return a.name == b.name; }) &&
         std::equal(other.edges.begin(), other.edges.end(), document.edges.begin(),
                    document.edges.end(), [](const auto& a, const auto& b) {
                      return a.name == b.name &&
                             std::is_permutation(a.members.begin(), a.members.end(),
                                                 b.members.begin(), b.members.end());
                    });
}

VertexId add_vertex(Document& document, Vec2 place) {
  if (document.placing == Document::Placing::automatic)
    document.placing = Document::Placing::by_hand;
  return document.vertices.add({free_name(document.vertices, vertex_letters), place});
}

EdgeId add_edge(Document& document, std::vector<VertexId> members) {
  std::array<std::size_t, palette::hyperedges.size()> uses{};
  for (const Document::Edge& edge : document.edges) ++uses.at(edge.color);
  const auto rarest = std::min_element(uses.begin(), uses.end()) - uses.begin();

  return document.edges.add({free_name(document.edges, edge_letters), std::move(members),
                             static_cast<std::size_t>(rarest)});
}

void add_pair(Document& document, VertexId first, VertexId second) {
  const std::vector<VertexId> pair{std::min(first, second), std::max(first, second)};
  bool are_named_by_ends = document.edges.empty();
  for (const Document::Edge& edge : document.edges) {
    if (std::is_permutation(pair.begin(), pair.end(), edge.members.begin(), edge.members.end()))
      return;
    are_named_by_ends = are_named_by_ends || naming_ends(document, edge).has_value();
  }
  const EdgeId edge = add_edge(document, pair);
  if (are_named_by_ends) rename_if_free(document, edge, name_by_ends(document, first, second));
}

void toggle_member(Document& document, EdgeId edge, VertexId vertex) {
  std::vector<VertexId>& members = document.edges[edge].members;
  if (std::erase(members, vertex) == 0) members.push_back(vertex);
}

void rename(Document& document, Thing thing, std::string_view name) {
  // A name must read back from the text as it is, so it gets the same cleaning.
  std::vector<std::string> notices;
  std::string clean = composed(decode_text(name, notices));
  std::replace_if(
      clean.begin(), clean.end(), [](char at) { return white_space.has(at); }, ' ');
  if (thing.is_vertex()) {
    rename_vertex(document, thing.vertex(), trimmed(clean));
  } else {
    rename_in(document.edges, thing.edge(), trimmed(clean), "hyperedge");
  }
}

void erase(Document& document, Things things) {
  // The highest id goes first, so that the other ids stay valid.
  std::sort(things.begin(), things.end(), [](Thing a, Thing b) { return a.id > b.id; });
  for (const Thing thing : things) {
    if (thing.is_edge()) {
      document.edges.erase(thing.edge());
      document.tree.clear();
      continue;
    }
    document.vertices.erase(thing.vertex());
    for (Document::Edge& edge : document.edges) {
      std::erase(edge.members, thing.vertex());
      std::erase_if(edge.incidences,
                    [&](const auto& incidence) { return incidence.vertex == thing.vertex(); });
      const auto renumber = [&](VertexId& member) {
        if (raw(member) > thing.id) member = VertexId{raw(member) - 1};
      };
      for (VertexId& member : edge.members) renumber(member);
      for (Annotations::Incidence& incidence : edge.incidences) renumber(incidence.vertex);
    }
  }
}

}  // namespace joinlab::ui
