// The subcommands, after their arguments are parsed. Each writes its result to standard output, or
// throws: `OutsideClass` for exit status 1, anything else for 2.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/widths/budget.hpp"

namespace joinlab::cli {

struct Options {
  std::string file;
  /// Empty to detect it.
  std::string format;
  bool swapped = false;
  /// For SQL: a file, and see `Interpretation`.
  std::string schema;
  std::string query;
  std::string to;
  Algorithm algorithm = Algorithm::automatic;

  bool witness = false;
  bool count = false;
  bool time = false;
  bool full = false;
  bool all = false;
  bool random = false;
  bool unique = false;
  bool decomposes = false;
  /// In millions of steps.
  std::uint64_t budget = Budget::usual_millions;
  std::optional<std::uint64_t> limit;
  std::string root;
  /// Two hyperedges' names.
  std::vector<std::string> pair;
  /// A lesson, or what to derive.
  std::string subject;
  Recipe recipe;
};

void analyze_command(const Options& options);
void union_join_command(const Options& options);
void subsets_command(const Options& options);
void bachman_command(const Options& options);
void join_tree_command(const Options& options);
void why_command(const Options& options);
void sperner_command(const Options& options);
void semijoins_command(const Options& options);
void answer_command(const Options& options);
void width_command(const Options& options);
void trace_command(const Options& options);
void convert_command(const Options& options);
void derive_command(const Options& options);
void generate_command(const Options& options);

std::vector<std::string> traced_lessons();

}  // namespace joinlab::cli
