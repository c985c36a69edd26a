#include "document/reading.hpp"

#include "database/database_file.hpp"
#include "database/given_rows.hpp"
#include "document/earlier_release.hpp"
#include "document/earlier_rows.hpp"
#include "document/retyping.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/text/decode.hpp"

namespace joinlab::ui {
namespace {

std::string saved_color(std::size_t color) {
  return "#" + hex_of(palette::hyperedges.at(color).light);
}

/// The vertices count as placed only if all of them have a place.
Document annotated_document(const Reading& reading) {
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
  if (reading.rule) document.rule = std::make_shared<const Rule>(*reading.rule);
  document.rows = database::rows_in_settings(settings);
  if (settings.contains("decomposition")) document.decomposition = settings.at("decomposition");
  if (document.rule && settings.count("rule") == 0) gather_rows_of_atoms(document);
  return document;
}

/// A saved text that no longer gives the saved hypergraph stays with it, unless it never did.
void keep_misread_text(ReadDocument& read) {
  const std::string key = read.settings.count("sql") != 0 ? "sql" : "text";
  if (!read.document.source.empty() || read.settings.count(key) == 0) return;
  try {
    const Format format =
        sql::read(read.settings.at(key), sql::stored_request_for({})).reading.format;
    const Interpretation as{format, false,
                            read.settings.count("query") != 0 ? read.settings.at("query") : ""};
    if (!was_misread(read.settings.at(key),
                     format == Format::sql ? std::optional(as) : std::nullopt))
      return;
    read.other = Interpretation{format};
  } catch (const NoFormatFits&) {
    read.other.reset();
  } catch (const ReadError&) {
    return;
  }
  read.document.source = read.settings.at(key);
  read.notices.emplace_back(
      "This is the hypergraph as it was saved. An earlier JoinLab misread its text.");
}

}  // namespace

ReadDocument read_document(std::string_view bytes, const std::optional<Interpretation>& as,
                           bool is_stored) {
  if (database::is_database_file(bytes))
    return read_document(database::script_of_file(bytes), as.value_or(Interpretation{Format::sql}));
  const auto outcome = std::make_shared<sql::Outcome>(
      sql::read(bytes, is_stored ? sql::stored_request_for(as) : sql::request_for(as)));
  Reading reading = std::move(outcome->reading);
  Document document = annotated_document(reading);
  if (outcome->query) document.sql = outcome;
  if (reading.format != Format::hif) {
    // The reading has these notices already.
    std::vector<std::string> notices;
    document.source = decode_text(bytes, notices);
    document.read_as = as;
  }
  ReadDocument read{std::move(document), std::move(reading.notices), reading.other,
                    std::move(reading.annotations.settings), description_of(reading)};
  keep_misread_text(read);
  return read;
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
  if (document.placing == Document::Placing::automatic)
    annotations.settings["placing"] = "automatic";
  if (document.sql) {
    annotations.settings["sql"] = document.source;
    annotations.settings["query"] = document.read_as.value_or(Interpretation{}).query;
  } else if (document.rule) {
    annotations.settings["text"] = document.source;
    annotations.settings["rule"] = "query";
  } else if (!document.source.empty() && document.source.size() <= longest_kept_text) {
    annotations.settings["text"] = document.source;
  }
  if (!document.decomposition.empty())
    annotations.settings["decomposition"] = document.decomposition;
  for (const auto& [table, csv] : document.rows)
    annotations.settings[std::string(database::rows_setting) + table] = csv;
  return annotations;
}

}  // namespace joinlab::ui
