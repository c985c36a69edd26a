#include "host/screens.hpp"

#include "joinlab/formats/read.hpp"
#include "library/typed_arrays.hpp"

namespace joinlab::web {
namespace {

Analysis analysis_from(const val& found) {
  const auto count = [&](const char* key) {
    return static_cast<std::uint64_t>(found[key].as<double>());
  };
  const auto size = [&](const char* key) { return found[key].as<std::size_t>(); };
  Analysis analysis{size("vertices"),     size("hyperedges"), size("size"), size("components"), {},
                    count("subset_edges")};
  for (const Class of : all_classes)
    analysis.classes.at(static_cast<std::size_t>(of)) =
        found["classes"][std::string(class_id(of))].isTrue();
  if (analysis.is(Class::alpha)) {
    analysis.union_join_edges = count("union_join_edges");
    analysis.join_trees = found["join_trees"].as<std::string>();
  }
  if (analysis.is(Class::gamma)) analysis.bachman_nodes = size("bachman_nodes");
  return analysis;
}

}  // namespace

void open_overview(Host& host, const std::string& title, bool keeps_message) {
  ui::App& app = host.app;
  app.race.reset();
  if (!keeps_message) app.messages.shown = {};
  app.session.player.pause();
  app.help.is_open = false;
  app.overview.emplace().title = title;
  ++app.screen_revision;
}

void update_overview(Host& host, const val& news) {
  ui::App& app = host.app;
  if (!app.overview) return;
  ui::Overview& overview = *app.overview;
  if (news["task"].isString()) overview.task = news["task"].as<std::string>();
  if (news["progress"].isNumber()) overview.progress = news["progress"].as<float>();
  if (news["notices"].isString()) app.messages.shown = {news["notices"].as<std::string>()};
  if (const val other = news["other"]; other.as<bool>())
    app.messages.shown.other = {format_named(other["format"].as<std::string>()),
                                other["swap"].isTrue()};
  if (const val matrix = news["matrix"]; !matrix.isUndefined()) {
    overview.show({lists_from<EdgeId, VertexId>(matrix["columns"]),
                   lists_from<VertexId, char>(matrix["rowNames"]),
                   lists_from<EdgeId, char>(matrix["columnNames"])});
  }
  if (!news["analysis"].isUndefined()) {
    overview.analysis = analysis_from(news["analysis"]);
    overview.latest = static_cast<Finding>(news["finding"].as<int>());
  }
  ++app.screen_revision;
}

void add_lap(Host& host, const val& lap) {
  ui::App& app = host.app;
  if (!app.race) return;
  for (ui::Runner& runner : app.race->runners) {
    if (runner.id == lap["algorithm"].as<std::string>())
      runner.laps.push_back(
          {lap["incidences"].as<double>(), lap["edges"].as<double>(), lap["cost"].as<double>()});
  }
  ++app.screen_revision;
}

}  // namespace joinlab::web
