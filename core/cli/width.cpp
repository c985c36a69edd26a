// The command that prints the covers and the widths.
#include "input.hpp"
#include "joinlab/formats/hypertree_file.hpp"
#include "joinlab/widths/hypertree_width.hpp"
#include "output.hpp"
#include "reports/widths.hpp"

namespace joinlab::cli {
namespace {

void write_decomposition_file(const NamedHypergraph& named, Budget budget) {
  const auto [bounds, tree] = hypertree_width(named.graph, budget);
  if (!bounds.is_exact())
    tell("The search did not end. This decomposition has the width " + bounds.upper.text() +
         ", and none has less than " + bounds.lower.text() + ". A larger --budget may settle it.");
  if (!write_htd(named, tree, write))
    tell("This format has no names. The numbers are those of `joinlab convert --to pace`.");
}

std::string plain(const Json& value) {
  return value.is_string()    ? value.get<std::string>()
         : value.is_boolean() ? (value.get<bool>() ? "yes" : "no")
         : value.is_null()    ? "-"
                              : value.dump();
}

void write_width_table(const WidthReport& report, bool has_witnesses) {
  constexpr std::size_t label_width = 29;
  for (const auto& [key, value] : report.values.items()) {
    if (key.ends_with("_bounds")) continue;
    std::string label = key;
    std::replace(label.begin(), label.end(), '_', ' ');
    label.resize(label_width, ' ');
    const Json bounds = report.values.value(key + "_bounds", Json());
    write(label + (bounds.is_null() ? plain(value)
                                    : "unknown: at least " + plain(bounds["lower"]) + ", at most " +
                                          plain(bounds["upper"])));
    if (has_witnesses && report.witnesses.contains(key))
      write_name(": " + report.witnesses.at(key));
    write("\n");
  }
}

}  // namespace

void width_command(const Options& options) {
  const sql::Outcome outcome = read_any_input(options);
  const Budget budget = Budget::of_millions(options.budget);
  if (options.to == "htd") return write_decomposition_file(outcome.reading.hypergraph, budget);
  const WidthReport report(outcome, budget);
  for (const std::string& notice : report.notices) tell(notice);
  options.to == "json" ? write(report.json() + "\n") : write_width_table(report, options.witness);
}

}  // namespace joinlab::cli
