#include "input.hpp"
#include "output.hpp"
#include "reports/json.hpp"

namespace joinlab::cli {
namespace {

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
  const Json report = analysis_report(read_input(options).hypergraph, options.witness);
  options.to == "json" ? write(report.dump() + "\n") : write_table(report);
}

}  // namespace joinlab::cli
