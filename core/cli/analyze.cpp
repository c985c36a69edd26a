#include "input.hpp"
#include "joinlab/analysis/analysis.hpp"
#include "json.hpp"
#include "output.hpp"

namespace joinlab::cli {
namespace {

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

void write_row(std::string label, const std::string& value) {
  std::replace(label.begin(), label.end(), '_', ' ');
  label.resize(std::max<std::size_t>(label.size(), 18), ' ');
  write(label);
  write_name(value);
  write("\n");
}

std::string witness_text(Json witness) {
  if (witness.contains("reason")) return witness["reason"];
  std::string kind = witness["kind"];
  std::replace(kind.begin(), kind.end(), '_', ' ');
  witness.erase("kind");
  return kind + " " + (witness.size() == 1 ? witness.front() : witness).dump();
}

void write_table(const Json& report) {
  for (const auto& [key, value] : report.items()) {
    if (key == "witnesses") continue;
    if (key != "classes") {
      write_row(key, value.is_null()     ? "-"
                     : value.is_string() ? value.get<std::string>()
                                         : value.dump());
      continue;
    }
    for (const auto& [name, holds] : value.items()) {
      const std::string verdict = holds.get<bool>() ? "yes" : "no";
      const bool explained = report.contains("witnesses");
      write_row(name,
                explained ? verdict + ": " + witness_text(report["witnesses"][name]) : verdict);
    }
  }
}

}  // namespace

void analyze_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const Analysis analysis = analyze(named.graph);
  Json report{{"vertices", analysis.vertices},
              {"hyperedges", analysis.hyperedges},
              {"size", analysis.size},
              {"components", analysis.components},
              {"classes", Json::object()},
              {"subset_edges", analysis.subset_edges},
              {"union_join_edges", or_null(analysis.union_join_edges)},
              {"bachman_nodes", or_null(analysis.bachman_nodes)},
              {"join_trees", or_null(analysis.join_trees)}};
  for (const Class of : all_classes) {
    const std::string id(class_id(of));
    report["classes"][id] = analysis.is(of);
    if (options.witness)
      report["witnesses"][id] = Namer{named}.witness(witness_for(named.graph, of));
  }
  options.to == "json" ? write(report.dump() + "\n") : write_table(report);
}

}  // namespace joinlab::cli
