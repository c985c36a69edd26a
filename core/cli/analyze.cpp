#include "input.hpp"
#include "joinlab/formats/analysis_writer.hpp"
#include "output.hpp"
#include "reports/json.hpp"
#include "reports/witnesses.hpp"

namespace joinlab::cli {
namespace {

void write_row(std::string label, const std::string& value) {
  std::replace(label.begin(), label.end(), '_', ' ');
  label.resize(std::max<std::size_t>(label.size(), 18), ' ');
  write(label);
  write_name(value);
  write("\n");
}

std::string witness_text(const WrittenWitness& witness) {
  if (!witness.reason.empty()) return witness.reason;
  std::string text(witness.kind);
  std::replace(text.begin(), text.end(), '_', ' ');
  if (witness.lists.size() == 1) return text + " " + witness.lists.front().second;
  text += " {";
  write_lists(witness, [&](std::string_view part) { text += part; });
  return text + "}";
}

/// The explanation may be null.
void write_table(const Analysis& analysis, const Explanation* explanation) {
  const Json report = Json::parse(analysis_json(analysis));
  for (const auto& [key, value] : report.items()) {
    if (key != "classes") {
      write_row(key, value.is_null()     ? "-"
                     : value.is_string() ? value.get<std::string>()
                                         : value.dump());
      continue;
    }
    for (const Class of : all_classes) {
      std::string verdict = analysis.is(of) ? "yes" : "no";
      if (explanation != nullptr) verdict += ": " + witness_text(explanation->witness(of));
      write_row(std::string(class_id(of)), verdict);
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
  const Explanation explanation(named);
  if (options.to != "json") return write_table(explanation.analysis(), &explanation);
  explanation.write_json(write);
  write("\n");
}

}  // namespace joinlab::cli
