#include "reports/json.hpp"

#include "joinlab/formats/analysis_writer.hpp"
#include "reports/requirements.hpp"

namespace joinlab {

Json Namer::operator()(const PruningStep& step) const {
  using namespace pruning_event;
  return match(
      step,
      [&](TwinVertex x) {
        return event("twin_vertex", {"vertex", "twin"}, x.vertex, x.twin);
      },
      [&](TwinEdge x) {
        return event("twin_hyperedge", {"hyperedge", "twin"}, x.edge, x.twin);
      },
      [&](PendantVertex x) {
        return event("pendant_vertex", {"vertex", "hyperedge"}, x.vertex, x.holder);
      },
      [&](PendantEdge x) {
        return event("pendant_hyperedge", {"hyperedge", "vertex"}, x.edge, x.member);
      },
      [&](LastPair x) {
        return event("last_pair", {"vertex", "hyperedge"}, x.vertex, x.edge);
      });
}

Json Namer::witness(const Witness& witness) const {
  return match(
      witness,
      [&](const JoinForest& forest) {
        return Json{{"kind", "join_tree"}, {"edges", all(forest.edges())}};
      },
      [&](const GammaFreeOrder& found) {
        return Json{{"kind", "gamma_free_order"},
                    {"vertices", all(found.order.vertices)},
                    {"hyperedges", all(found.order.edges)}};
      },
      [&](const Pruning& pruning) {
        return Json{{"kind", "pruning_sequence"}, {"removals", all(pruning.removals)}};
      },
      [&](const JoinPath& path) {
        return Json{{"kind", "join_path"}, {"hyperedges", all(path.order)}};
      },
      [&](const HostForest& host) {
        return Json{{"kind", "host_tree"}, {"edges", all(host.edges)}};
      },
      [&](const Obstruction& found) {
        return Json{{"kind", kind_id(found.kind)},
                    {"vertices", all(found.part.vertices)},
                    {"hyperedges", all(found.part.edges)},
                    {"reason", reason_text(named, found)}};
      });
}

Json analysis_report(const NamedHypergraph& named, bool with_witnesses) {
  Json report = Json::parse(analysis_json(analyze(named.graph)));
  if (!with_witnesses) return report;
  for (const Class of : all_classes)
    report["witnesses"][std::string(class_id(of))] =
        Namer{named}.witness(witness_for(named.graph, of));
  return report;
}

void write_bachman_json(const NamedHypergraph& named, const BachmanDiagram& diagram, bool full,
                        const std::function<void(std::string_view)>& write) {
  const auto labels =
      full ? full_labels(diagram) : at_nodes(diagram.node_of_vertex, diagram.node_count);
  const auto edges = at_nodes(diagram.node_of_edge, diagram.node_count);
  const Namer name{named};
  write("{\"nodes\":[");
  for (const BachmanNode node : labels.ids()) {
    write(raw(node) == 0 ? "" : ",");
    write(Json{{"id", name(node)},
               {"vertices", name.all(labels[node])},
               {"hyperedges", name.all(edges[node])}}
              .dump());
  }
  write("],\"arcs\":" + name.all(diagram.arcs).dump() + "}\n");
}

}  // namespace joinlab
