// The libFuzzer target of the reader that JOINLAB_FUZZ_FORMAT names, or without it of detection.
// Any bytes must be refused with a place, or give a hypergraph that survives being written.
#include <cstdlib>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/hypertree_file.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"
#include "joinlab/widths/hypertree_check.hpp"
#include "sql/program.hpp"
#include "sql/read.hpp"
#include "sql/translation.hpp"

namespace {

using namespace joinlab;

void require(bool holds) {
  if (!holds) std::abort();
}

std::optional<Format> chosen_format() {
  const char* const name = std::getenv("JOINLAB_FUZZ_FORMAT");
  return name == nullptr || *name == '\0' ? std::nullopt : std::optional(format_named(name));
}

void check(const NamedHypergraph& named) {
  require(named.edge_names.size() == named.graph.edge_count());
  require(named.vertex_names.size() == named.graph.vertex_count());
  const NamedHypergraph again = read_hypergraph(write_list(named), Format::list).hypergraph;
  require(again.graph.edge_count() == named.graph.edge_count() &&
          again.graph.size() == named.graph.size());
}

/// Each way to read the SQL gives a program or a refusal.
void check_queries(std::string_view bytes, const std::vector<sql::Choice>& choices) {
  for (std::size_t at = 0; at < std::min<std::size_t>(choices.size(), 6); ++at) {
    try {
      const sql::Query query =
          sql::joined(*sql::read(bytes, {Format::sql, false, choices[at].query}).query);
      check(query.named);
      for (const sql::Step& step : query.script->steps)
        require(!sql::sqlite_text(query.script->words_of(step), *query.script).empty() ||
                step.name == 0);
      require(!sql::plan_of(query, sql::Target::sqlite).answer.empty());
      const std::optional<JoinForest> forest = join_tree(query.named.graph);
      require((forest ? sql::program_text(query, *forest)
                      : sql::decomposed_program_text(query, none<EdgeId>))
                  .ends_with(";\n"));
    } catch (const ReadError& error) {
      require(error.line() >= 1 && error.column() >= 1);
    } catch (const sql::Unsound& error) {
      require(*error.what() != '\0');
    }
  }
}

/// A rule gives SQL that can be read, or a refusal.
void check_rule(const sql::Outcome& outcome) {
  try {
    require(sql::query_in(outcome).block.sources.size() <=
            outcome.reading.hypergraph.graph.edge_count());
  } catch (const std::invalid_argument& error) {
    require(*error.what() != '\0');
  }
}

/// Any bags are a decomposition of themselves, or are refused. Their tree may break a subtree.
void check_decomposition(std::string_view bytes, const NamedHypergraph& bags) {
  try {
    const Hypertree tree = read_hypertree(bags, bytes).tree;
    require(tree.nodes.size() == bags.graph.edge_count());
    if (const auto broken = broken_subtree(bags.graph, tree)) require(broken->path.size() > 2);
  } catch (const ReadError& error) {
    require(error.line() >= 1);
  } catch (const std::invalid_argument& error) {
    require(*error.what() != '\0');
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::optional<Format> format = chosen_format();
  const bool may_swap = format && row_of(*format).may_swap;
  std::optional<Reading> reading;
  try {
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    sql::Outcome outcome = sql::read(bytes, {format, may_swap && size % 2 == 1});
    check_queries(bytes, outcome.choices);
    if (outcome.reading.rule) check_rule(outcome);
    if (is_decomposition_file(bytes) && outcome.reading.format == Format::td)
      check_decomposition(bytes, outcome.reading.hypergraph);
    reading = std::move(outcome.reading);
  } catch (const ReadError& error) {
    require(error.line() >= 1 && error.column() >= 1 && error.line() <= size + 1);
  }
  if (!reading) return 0;
  check(reading->hypergraph);
  std::string saved;
  write_hif(reading->hypergraph, reading->annotations, reading->tree,
            [&](std::string_view text) { saved += text; });
  require(read_hypergraph(saved).hypergraph.graph == reading->hypergraph.graph);
  return 0;
}
