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
  return result;
}

Slot Scope::add_column(std::size_t source, const Name& name, Place place) const {
  return {source, block->sources[source].columns.add({name, place})};
}

void Scope::note(const std::string& notice) const {
  constexpr std::size_t most = 8;
  std::vector<std::string>& notices = block->notices;
  if (notices.size() > most || std::count(notices.begin(), notices.end(), notice) != 0) return;
  notices.push_back(notices.size() < most ? notice : "The query has more of this kind.");
}

void Scope::obstruct(const std::string& obstacle) const {
  if (block->obstacle.empty()) block->obstacle = obstacle;
}

void Scope::reject(Fault fault) const {
  if (!block->fault) block->fault = std::move(fault);
}

}  // namespace joinlab::sql
