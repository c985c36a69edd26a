#include "exports/program.hpp"

#include "lessons/semijoins/answering.hpp"

namespace joinlab::ui {

database::CheckedProgram program_file(const Playback& playback) {
  const Model& model = playback.model();
  try {
    const sql::Query query = query_for(model);
    if (!query.block.obstacle.empty()) throw sql::Unsound(query.block.obstacle);
    const bool has_bags = playback.lesson().answers_query() && playback.setup().switched();
    if (!model.forest() && !has_bags) {
      throw std::invalid_argument(
          "The query is not α-acyclic, so no semijoin program answers it. " +
          model.reason(std::get<Obstruction>(witness_for(model.graph(), Class::alpha))).plain() +
          " In the lesson Semijoins, choose Bags for a program that fills those first.");
    }
    const JoinForest* explored = playback.explored_tree();
    database::CheckedProgram program = database::checked_program(
        query, has_bags ? sql::decomposed_program_text(query, playback.input().root)
                        : sql::program_text(
                              query, explored != nullptr ? *explored : tree_for(playback.input())));
    if (!model.rows.empty()) {
      const std::string notice =
          "The edited cells and the CSV files are not in this program. It reads the tables of the "
          "database that runs it.";
      program.text.insert(0, "-- " + notice + "\n");
      program.notices.push_back(notice);
    }
    return program;
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(error.what());
  }
}

database::Answer whole_answer(const Playback& playback) {
  const Answering* answering = playback.run().answering();
  if (answering != nullptr && answering->evaluation.answer)
    return answering->evaluation.answer.value();
  try {
    return database::answer_to(query_for(playback.model()), playback.model().rows,
                               database::Gaps::made_up, {});
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(error.what());
  }
}

}  // namespace joinlab::ui
