#include "exports/program.hpp"

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

std::string program_file(const Playback& playback) {
  const Model& model = playback.model();
  try {
    const sql::Query query = query_for(model);
    if (!query.block.obstacle.empty()) throw sql::Unsound(query.block.obstacle);
    if (!model.forest()) {
      throw std::invalid_argument(
          "The query is not α-acyclic, so no semijoin program answers it. " +
          model.reason(std::get<Obstruction>(witness_for(model.graph(), Class::alpha))).plain());
    }
    const JoinForest* explored = playback.explored_tree();
    return sql::program_text(query, explored != nullptr ? *explored : tree_for(playback.input()));
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(error.what());
  }
}

}  // namespace joinlab::ui
