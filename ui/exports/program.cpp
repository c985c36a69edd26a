#include "exports/program.hpp"

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

std::string program_file(const Workbench& bench) {
  const Model& model = bench.model();
  try {
    const sql::Query query = query_for(model);
    if (!query.block.obstacle.empty()) throw sql::Unsound(query.block.obstacle);
    if (!model.forest()) {
      throw std::invalid_argument(
          "The query is not α-acyclic, so no semijoin program answers it. " +
          model.reason(std::get<Obstruction>(witness_for(model.graph(), Class::alpha))).plain());
    }
    const Explorer* explorer = bench.explorer();
    return sql::program_text(query,
                             explorer != nullptr ? explorer->tree() : tree_for(bench.run_input()));
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(error.what());
  }
}

}  // namespace joinlab::ui
