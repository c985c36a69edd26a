#include "input.hpp"
#include "joinlab/formats/writers/analysis_writer.hpp"
#include "output.hpp"
#include "reports/json.hpp"
#include "reports/witnesses.hpp"

namespace joinlab::cli {
namespace {

void write_cells(std::string label, const std::string& value) {
  std::replace(label.begin(), label.end(), '_', ' ');
  label.resize(std::max<std::size_t>(label.size(), 18), ' ');
  write(label);
  write_name(value);
}

void write_witness(const WrittenWitness& witness) {
  if (!witness.reason.empty()) return write_name(witness.reason);
  std::string kind(witness.kind);
  std::replace(kind.begin(), kind.end(), '_', ' ');
  write(kind + " ");
  if (witness.lists.size() == 1) return witness.lists.front().second(write_name);
  write("{");
  write_lists(witness, write_name);
  write("}");
}

/// The explanation may be null.
void write_table(const Analysis& analysis, Explanation* explanation) {
  const Json report = Json::parse(analysis_json(analysis));
  for (const auto& [key, value] : report.items()) {
    if (key != "classes") {
      write_cells(key, value.is_null()     ? "-"
                       : value.is_string() ? value.get<std::string>()
                                           : value.dump());
      write("\n");
      continue;
    }
    for (const Class of : all_classes) {
      write_cells(std::string(class_id(of)), analysis.is(of) ? "yes" : "no");
      if (explanation != nullptr) {
        write(": ");
        write_witness(explanation->witness(of));
      }
      write("\n");
    }
  }
}

}  // namespace

void analyze_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  if (!options.witness) {
    const Analysis analysis = analyze(named.graph);
    return options.to == "json" ? write(analysis_json(analysis) + "\n")
                                : write_table(analysis, nullptr);
  }
  Explanation explanation(named);
  if (options.to != "json") return write_table(explanation.analysis(), &explanation);
  explanation.write_json(write);
  write("\n");
}

}  // namespace joinlab::cli
