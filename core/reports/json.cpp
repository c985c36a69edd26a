#include "reports/json.hpp"

namespace joinlab {

const StepFields& fields_of(const PruningStep& step) {
  static constexpr std::array<StepFields, std::variant_size_v<PruningStep>> all{{
      {"twin_vertex", {"vertex", "twin"}},
      {"twin_hyperedge", {"hyperedge", "twin"}},
      {"pendant_vertex", {"vertex", "hyperedge"}},
      {"pendant_hyperedge", {"hyperedge", "vertex"}},
      {"last_pair", {"vertex", "hyperedge"}},
  }};
  return all.at(step.index());
}

Json Namer::operator()(const PruningStep& step) const {
  return std::visit(
      [&](auto move) {
        const auto [removed, partner] = move;
        return event(fields_of(step).kind, fields_of(step).keys, removed, partner);
      },
      step);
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
