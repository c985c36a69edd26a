// What the user has drawn, and the edits to it.
#pragma once

#include "joinlab/formats/reading.hpp"
#include "lessons/model.hpp"
#include "scene/geometry.hpp"

namespace joinlab::ui {

/// Names are distinct among the vertices, and among the hyperedges.
struct Document {
  struct Vertex {
    std::string name;
    Vec2 place;
    /// Records are other tools' fields, as `Annotations` has them.
    std::string record;
    bool operator==(const Vertex&) const = default;
  };
  struct Edge {
    std::string name;
    std::vector<VertexId> members;
    /// The colour is a position in `palette::hyperedges`.
    std::size_t color = 0;
    std::string record;
    std::vector<Annotations::Incidence> incidences;
    bool operator==(const Edge&) const = default;
  };
  enum class Placing { none, automatic, by_hand };

  IdMap<VertexId, Vertex> vertices;
  IdMap<EdgeId, Edge> edges;
  /// The text as it was typed or opened, with the edits since. It is empty where a plain list says
  /// as much.
  std::string source;
  /// How the source is read, if not as detection has it.
  std::optional<Interpretation> read_as;
  /// What the source says if it is SQL, or else null.
  std::shared_ptr<const sql::Outcome> sql;
  /// What it says if it is a rule, with the vertices of this document, or else null.
  std::shared_ptr<const Rule> rule;
  /// The rows that the user has edited, or dropped in as files.
  database::GivenRows rows;
  /// The text of a decomposition that the user wants checked, or "".
  std::string decomposition;
  Placing placing = Placing::by_hand;
  /// The tree edges of its file. They count only while they make a join forest.
  std::vector<EdgePair> tree;
  std::string network_type;
  std::string metadata;

  bool operator==(const Document&) const = default;
};

/// The vertices of the result have no places yet.
Document document_of(const NamedHypergraph& named);
Model model_of(const Document& document);
/// Whether the names and the members are just these, id for id.
bool is_hypergraph_of(const Document& document, const NamedHypergraph& named);

/// New names are the first free ones of a, b, c, … and A, B, C, …
VertexId add_vertex(Document& document, Vec2 place);
EdgeId add_edge(Document& document, std::vector<VertexId> members);
/// The edge is named a-b, unless the other edges have names of their own. A pair that is there
/// already is not added again.
void add_pair(Document& document, VertexId first, VertexId second);
void toggle_member(Document& document, EdgeId edge, VertexId vertex);
/// Throws std::invalid_argument for a name that is empty or taken. An edge that is named by its
/// ends follows them.
void rename(Document& document, Thing thing, std::string_view name);
void erase(Document& document, Things things);

}  // namespace joinlab::ui
