#include "database/nesting.hpp"

#include <algorithm>

#include "database/database.hpp"
#include "joinlab/text/ascii.hpp"

namespace joinlab::database {
namespace {

constexpr std::size_t most_selects = 500;

struct View {
  std::size_t selects = 0;
  /// Any of them may be another view.
  std::set<std::string> names;
  /// With the longest chain of views under it, or 0 before it is visited.
  std::size_t depth = 0;
};

std::size_t depth_of(View& view, std::map<std::string, View>& views, std::size_t above) {
  if (view.depth == 0) {
    // So a view that reads itself ends the search.
    view.depth = view.selects;
    std::size_t below = 0;
    for (const std::string& name : view.names) {
      const auto other = views.find(name);
      if (other != views.end() && &other->second != &view && above <= most_selects)
        below = std::max(below, depth_of(other->second, views, above + view.selects));
    }
    view.depth += below;
  }
  if (above + view.depth > most_selects)
    throw DatabaseError("its views are nested more than 500 SELECTs deep, which is the limit");
  return view.depth;
}

}  // namespace

void check_nesting(const sql::Script& script, std::size_t last) {
  std::map<std::string, View> views;
  for (std::size_t at = 0; at <= last && at < script.steps.size(); ++at) {
    const sql::Step& step = script.steps[at];
    if (step.selects > most_selects && (at == last || step.kind != sql::Statement::Kind::query))
      throw DatabaseError("the statement in " + script.line_of(step.place.start) +
                          " has more than 500 SELECTs, which is the limit");
    if (step.kind != sql::Statement::Kind::view || (step.stores_rows && script.has_rows)) continue;
    View& view = views[step.table];
    view.selects = std::max({view.selects, step.selects, std::size_t{1}});
    for (const sql::Word& word : script.words_of(step)) view.names.insert(lower_case(word.text));
  }
  for (auto& [name, view] : views) depth_of(view, views, 0);
}

}  // namespace joinlab::database
