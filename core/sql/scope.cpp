#include "sql/scope.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {

Range Scope::named(const Name& alias) const {
  const std::string wanted = lower_case(alias.text);
  Range found;
  for (std::size_t at = 0; at < block->sources.size(); ++at) {
    const Name& own = block->sources[at].alias;
    if (own.text.size() != wanted.size() || lower_case(own.text) != wanted) continue;
    if (found.end == 0 || own.folded() == alias.folded()) found = {at, at + 1};
  }
  const auto join = joins.find(wanted);
  return join == joins.end() ? found : join->second;
}

Scope::Search Scope::search(const Name& column, Range sources) const {
  Search result;
  for (std::size_t source = sources.first; source < sources.end; ++source) {
    const Columns& columns = block->sources[source].columns;
    const std::size_t at = columns.find(column);
    if (at == Columns::none && !columns.are_complete) result.open.push_back(source);
    if (at != Columns::none &&
        (sources.end - sources.first == 1 || merged.count({source, at}) == 0))
      result.found.push_back({source, at});
  }
  // To PostgreSQL, "Id" and id are two names.
  const auto is_inexact = [&](Slot slot) {
    return block->sources[slot.source].columns[slot.column].name.folded() != column.folded();
  };
  if (!std::all_of(result.found.begin(), result.found.end(), is_inexact))
    std::erase_if(result.found, is_inexact);
  return result;
}

void Scope::note(const std::string& notice) const {
  std::vector<std::string>& notices = block->notices;
  if (has_enough_notices() || std::count(notices.begin(), notices.end(), notice) != 0) return;
  notices.push_back(notices.size() < most_notices ? notice : "The query has more of this kind.");
}

void Scope::obstruct(const std::string& obstacle) const {
  if (block->obstacle.empty()) block->obstacle = obstacle;
}

void Scope::lack_schema(Fault question) const {
  if (block->unknown_join) return;
  question.cause = "without the schema, JoinLab cannot tell " + question.cause +
                   ", and so not how the tables are joined. Put the CREATE TABLE statements first.";
  block->unknown_join = std::move(question);
}

void Scope::reject(Fault fault) const {
  if (!block->fault) block->fault = std::move(fault);
}

}  // namespace joinlab::sql
