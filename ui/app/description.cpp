#include "app/description.hpp"

#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {
namespace {

template <class LineAt>
Section section(std::string heading, std::size_t count, LineAt line_at) {
  constexpr std::size_t most = 100;
  Section result{std::move(heading), {}};
  for (std::size_t at = 0; at < std::min(count, most); ++at) result.lines.push_back(line_at(at));
  if (count > most) result.lines.push_back("and " + std::to_string(count - most) + " more");
  return result;
}

Section table_section(const Table& table) {
  return section("Table of " + table.headings.back(), table.columns.size(), [&](std::size_t at) {
    std::string line;
    for (std::size_t row = 0; row < table.columns[at].cells.size(); ++row)
      line +=
          (row > 0 ? ", " : "") + table.headings[row] + " " + table.columns[at].cells[row].plain();
    return line;
  });
}

Section help_section(const char* heading, const HelpRows& rows) {
  return section(heading, rows.size(), [&](std::size_t at) {
    return std::string(rows[at].first) + ": " + std::string(rows[at].second);
  });
}

template <class Holds>
Section classes_section(Holds holds) {
  return section("Classes", all_classes.size(), [&](std::size_t at) {
    return (holds(all_classes.at(at)) ? "It is " : "It is not ") +
           std::string(class_phrase(all_classes.at(at)));
  });
}

Section race_section(const Race& race) {
  return section("Race", race.runners.size(), [&](std::size_t at) {
    return std::string(race.runners[at].title) + ": " + race.runners[at].standing(race.by_time);
  });
}

Section counts_section(const Analysis& analysis) {
  Section counts{"Counts",
                 {counted(analysis.components, "component"),
                  std::to_string(analysis.subset_edges) + " subset arcs"}};
  if (analysis.union_join_edges)
    counts.lines.push_back(std::to_string(*analysis.union_join_edges) + " union join edges");
  if (analysis.bachman_nodes)
    counts.lines.push_back(counted(*analysis.bachman_nodes, "Bachman node"));
  if (analysis.join_trees) counts.lines.push_back(readable(*analysis.join_trees) + " join trees");
  return counts;
}

}  // namespace

Caption caption_of(const App& app) {
  if (const auto& overview = app.overview) {
    return {overview->title, overview->task.empty()
                                 ? "It is too large to step through. Its classes and counts follow."
                                 : overview->task};
  }
  if (app.race) return {"Race", app.race->sentence()};
  return {std::string(app.session.playback.lesson().title),
          app.session.playback.step().narration()};
}

std::vector<Section> describe(const App& app) {
  if (app.overview) {
    // A screen reader gets the findings together.
    if (!app.overview->analysis || app.overview->latest != Finding::subset_edges) return {};
    const Analysis& analysis = *app.overview->analysis;
    return {classes_section([&](Class of) { return analysis.is(of); }), counts_section(analysis)};
  }
  if (app.race) return {race_section(*app.race)};
  if (app.help.is_open)
    return {help_section("Keys", key_help(app.commands)),
            help_section("Gestures", gesture_help(app.look.by_touch))};
  const Playback& playback = app.session.playback;
  const Model& model = playback.model();
  const Step& step = playback.step();
  const std::vector<CodeLine>& code = playback.lesson().code;
  const Structure built = playback.run().built(playback.index());
  std::vector<Section> all{
      section("Hypergraph", model.graph().edge_count(),
              [&](std::size_t at) {
                const auto edge = id_at<EdgeId>(at);
                return model.name(edge) + " = " +
                       model.set(things_of(model.graph().members(edge)), 300).plain();
              }),
      classes_section([&](Class of) { return model.is(of); }),
      section(
          "Edges so far", built.edges.size(),
          [&](std::size_t at) { return built.edges[at].first + " to " + built.edges[at].second; }),
      section("Pseudocode", code.size(),
              [&](std::size_t at) {
                return (step.line > 0 && code[at].is_at(step) ? "Now: " : "") +
                       code[at].text_for(playback.setup().switched());
              }),
      section("Elements placed", built.placed,
              [&](std::size_t at) {
                return element_name(at + 1) + " = " + model.name(built.sequence[at].thing);
              }),
      section("Work", step.work.counts.size(),
              [&](std::size_t at) {
                return step.work.counts[at].what + ": " + step.work.counts[at].figures();
              }),
      section("Variables", step.values.size(),
              [&](std::size_t at) { return step.values[at].plain(); })};
  for (const Table& table : step.tables) all.push_back(table_section(table));
  if (playback.lesson().is_exploration()) all.push_back(counts_section(model.analysis()));
  std::erase_if(all, [](const Section& part) { return part.lines.empty(); });
  return all;
}

}  // namespace joinlab::ui
