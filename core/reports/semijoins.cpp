#include "reports/semijoins.hpp"

#include "reports/requirements.hpp"
#include "sql/program.hpp"

namespace joinlab {

std::string semijoin_program(const sql::Outcome& outcome, const std::string& root) {
  // The hypergraph of such a query says nothing about it, cyclic or not.
  if (outcome.query && !outcome.query->block.obstacle.empty())
    throw sql::Unsound(outcome.query->block.obstacle);
  const NamedHypergraph& named = outcome.reading.hypergraph;
  JoinForest forest = require_forest(named);
  if (!root.empty()) forest = rooted_forest(named.graph, forest.edges(), edge_named(named, root));
  return sql::program_text(outcome.query ? sql::joined(*outcome.query) : sql::query_over(named),
                           forest);
}

}  // namespace joinlab
