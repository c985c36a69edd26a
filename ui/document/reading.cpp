#include "editor/saving.hpp"

#include "editor/retyping.hpp"
#include "joinlab/formats/graph_writer.hpp"
#include "joinlab/formats/hif_writer.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/write.hpp"

namespace joinlab::ui {
namespace {

constexpr std::string_view rows_prefix = "rows of ";

std::string saved_color(std::size_t color) {
  return "#" + hex_of(palette::hyperedges.at(color).light);
}

Annotations annotations_of(const Document& document) {
  Annotations annotations{document.network_type, document.metadata};
  for (const VertexId id : document.vertices.ids()) {
    const Document::Vertex& vertex = document.vertices[id];
    annotations.vertices[id].record = vertex.record;
    if (document.placing != Document::Placing::none)
      annotations.vertices[id].place = {{vertex.place.x, vertex.place.y}};
  }
  for (const EdgeId id : document.edges.ids()) {
    const Document::Edge& edge = document.edges[id];
    annotations.edges[id] = {edge.record, saved_color(edge.color)};
    if (!edge.incidences.empty()) annotations.incidences[id] = edge.incidences;
  }
  return annotations;
}

void write_work(const Workbench& bench, const std::function<void(std::string_view)>& write) {
  const Document& document = bench.editor().document();
  Annotations annotations = annotations_of(document);
  annotations.settings = bench.settings();
  if (document.placing == Document::Placing::automatic)
    annotations.settings["placing"] = "automatic";
  if (document.sql) {
    annotations.settings["sql"] = document.source;
    annotations.settings["query"] = document.read_as.value_or(Interpretation{}).query;
  } else if (!document.source.empty() && document.source.size() <= longest_kept_text) {
    annotations.settings["text"] = document.source;
  }
  for (const auto& [table, csv] : document.rows)
    annotations.settings[std::string(rows_prefix) + table] = csv;
  write_hif(bench.model().named(), annotations, bench.starting_tree(), write);
}

void write_built(const Workbench& bench, GraphFormat format,
                 const std::function<void(std::string_view)>& write) {
  const Structure built = bench.run().built(bench.index());
  NamedHypergraph nodes{
      Hypergraph::of(std::vector(built.nodes.size(), std::vector<std::uint32_t>{0})), {}, {}};
  for (const std::string& name : built.nodes) nodes.edge_names.intern(name);
  std::vector<EdgePair> edges;
  edges.reserve(built.edges.size());
  for (const auto& [from, to] : built.edges)
    edges.emplace_back(nodes.edge_names.find(from), nodes.edge_names.find(to));
  GraphWriter writer(nodes, format, bench.lesson().builds_arcs, write);
  writer.add(edges);
  writer.finish();
}

}  // namespace

Document document_of(const Reading& reading) {
  const Annotations& annotations = reading.annotations;
  Document document = document_of(reading.hypergraph);
  document.tree = reading.tree;
  document.network_type = annotations.network_type;
  document.metadata = annotations.metadata;
  std::size_t placed = 0;
  for (const auto& [id, vertex] : annotations.vertices) {
    document.vertices[id].record = vertex.record;
    if (!vertex.place) continue;
    document.vertices[id].place = {(*vertex.place)[0], (*vertex.place)[1]};
    ++placed;
  }
  for (const auto& [id, edge] : annotations.edges) {
    document.edges[id].record = edge.record;
    for (std::size_t color = 0; color < palette::hyperedges.size(); ++color) {
      if (saved_color(color) == edge.color) document.edges[id].color = color;
    }
  }
  for (const auto& [id, incidences] : annotations.incidences)
    document.edges[id].incidences = incidences;
  const auto& settings = annotations.settings;
  if (placed > 0 && placed == document.vertices.size()) {
    document.placing =
        settings.count("placing") != 0 ? Document::Placing::automatic : Document::Placing::by_hand;
  }
  if (settings.count("text") != 0) take_as_source(document, settings.at("text"));
  if (settings.count("sql") != 0)
    take_as_sql(document, settings.at("sql"),
                settings.count("query") != 0 ? settings.at("query") : "");
  for (const auto& [key, value] : settings) {
    if (key.starts_with(rows_prefix)) document.rows[key.substr(rows_prefix.size())] = value;
  }
  return document;
}

Export saved_as(const Workbench& bench, std::string_view format) {
  constexpr std::array<std::string_view, 4> graph_formats{"tsv", "json", "dot", "graphml"};
  Export result;
  const auto write = [&](std::string_view text) { result.text += text; };
  const auto graph_format = std::find(graph_formats.begin(), graph_formats.end(), format);
  if (graph_format != graph_formats.end()) {
    write_built(bench, static_cast<GraphFormat>(graph_format - graph_formats.begin()), write);
  } else if (format == "hif") {
    write_work(bench, write);
  } else {
    result.notices = write_hypergraph(bench.model().named(), format_named(format), write);
    const Document& document = bench.editor().document();
    const Reading source = sql::read(document.source, sql::request_for(document.read_as)).reading;
    result.notices.insert(result.notices.begin(), source.unkept.begin(), source.unkept.end());
  }
  return result;
}

}  // namespace joinlab::ui
