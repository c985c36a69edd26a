#include "session/saved_settings.hpp"

#include <cstdlib>
#include <stdexcept>

#include "database/given_rows.hpp"
#include "document/earlier_rows.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"

namespace joinlab::ui {
namespace {

/// The names are in the order of `Style`.
constexpr std::array<std::string_view, 4> style_names{"regions", "matrix", "incidence", "graph"};

/// Explore saves its root also where the user has not chosen one.
bool is_default_root(const Lesson& lesson, const Model& model, const std::string& root) {
  if (!lesson.is_exploration()) return false;
  const std::optional<JoinForest>& forest = model.forest();
  return forest && !forest->order.empty() && root == model.name(forest->order.front());
}

/// Without Algorithm 1, Algorithm 2 works on the tree that the lesson on Algorithm 1 starts from.
bool follows_start_switch(const LessonSetup& setup) {
  return setup.lesson->id == "union-join" && setup.switched();
}

void restore_style(Pictures& pictures, const Model& model, const std::string& name) {
  pictures.prefer(style_named(name).value_or(pictures.preferred_style()));
  // Regions were the only choice, so an edit that makes a graph of the hypergraph may show one.
  if (pictures.preferred_style() == Style::regions && !model.is_graph())
    pictures.prefer(Style::graph);
}

void rerun_with_choices(Session& session, Script choices, std::size_t index) {
  LessonSetup setup = session.playback.next_setup();
  if (setup.lesson->keeps_script()) {
    session.editor.preset(session.editor.state().root, std::move(choices));
  } else {
    setup.moves = std::move(choices);
  }
  rerun(session, std::move(setup), index);
}

}  // namespace

SavedSettings saved_settings(const Session& session) {
  const Playback& playback = session.playback;
  const JoinForest* explored = playback.explored_tree();
  Style style = session.pictures.preferred_style();
  if (style == Style::graph && !playback.model().is_graph()) style = Style::regions;
  SavedSettings all{{"lesson", std::string(playback.lesson().id)},
                    {"step", std::to_string(playback.index())},
                    {"root", explored != nullptr ? playback.model().name(explored->order.front())
                                                 : session.editor.state().root},
                    {"switch", playback.setup().switched() ? "second" : "first"},
                    {"view", std::string(style_name(style))}};
  if (playback.setup().runs_outside_class && playback.lesson().runs_until_stuck)
    all["outside"] = "run";
  const LessonSetup& setup = playback.setup();
  if (!setup.pair.first.empty())
    all.insert({{"from", setup.pair.first}, {"to", setup.pair.second}});
  if (follows_start_switch(setup) && setup.starts_from_given()) all["start"] = "given";
  const bool predicts = session.assessment.quiz() != nullptr;
  if (predicts) {
    // Whoever opens the file is to answer the questions, from the first.
    all["mode"] = "predict";
    all["step"] = "0";
  }
  // In Predict, the numbers of a lesson are part of the task, and other choices are answers.
  if (const Script choices = playback.input().script;
      !choices.empty() && (!predicts || playback.lesson().keeps_script()))
    all["choices"] = script_text(choices);
  return all;
}

void restore_settings(Session& session, const SavedSettings& settings) {
  LessonSetup setup = session.playback.next_setup();
  if (settings.count("lesson") == 0) return restart(session, std::move(setup));
  if (const Lesson* lesson = find_lesson(settings.at("lesson"))) setup.set_lesson(*lesson);
  setup.runs_outside_class = value_of(settings, "outside") == "run";
  setup.set_switch(value_of(settings, "switch") == "second");
  setup.pair = {value_of(settings, "from"), value_of(settings, "to")};
  if (follows_start_switch(setup)) {
    setup.flipped.erase(&start_switch);
    if (value_of(settings, "start") == "given") setup.flipped.insert(&start_switch);
  }
  const Model& model = *session.editor.model();
  const std::string& root = value_of(settings, "root");
  session.editor.preset(is_default_root(*setup.lesson, model, root) ? "" : root, {});
  const bool predicts = value_of(settings, "mode") == "predict";
  const std::size_t index =
      predicts ? 0 : std::strtoul(value_of(settings, "step").c_str(), nullptr, 10);
  session.assessment.set_predicting(false);
  restart(session, std::move(setup), index);
  const Answering* answering = session.playback.run().answering();
  if (answering != nullptr && model.rule && settings.contains("text") && !settings.contains("rule"))
    session.assessment.seek(step_for_rule(session.playback.input(), *answering, index,
                                          database::rows_in_settings(settings)));
  restore_style(session.pictures, model, value_of(settings, "view"));
  const std::string& choices = value_of(settings, "choices");
  try {
    if (!choices.empty() && (!predicts || session.playback.lesson().keeps_script()))
      rerun_with_choices(session, script_from(choices), index);
  } catch (const std::invalid_argument&) {
    // Another tool may have changed the hypergraph under the choices.
    rerun_with_choices(session, {}, index);
  }
  if (predicts) session.assessment.set_predicting(true);
}

std::string_view style_name(Style style) { return style_names.at(static_cast<std::size_t>(style)); }

std::optional<Style> style_named(std::string_view name) {
  for (std::size_t at = 0; at < style_names.size(); ++at) {
    if (style_names.at(at) == name) return static_cast<Style>(at);
  }
  return std::nullopt;
}

std::string saved_file(const Session& session) {
  Annotations annotations = annotations_of(session.editor.document());
  annotations.settings.merge(saved_settings(session));
  std::string text;
  write_hif(session.playback.model().named(), annotations, starting_tree(session.playback),
            [&](std::string_view part) { text += part; });
  return text;
}

const std::string& value_of(const SavedSettings& settings, const std::string& key) {
  static const std::string nothing;
  const auto found = settings.find(key);
  return found == settings.end() ? nothing : found->second;
}

}  // namespace joinlab::ui
