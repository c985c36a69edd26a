#include "course/stop.hpp"

#include <stdexcept>

#include "course/instance.hpp"
#include "document/earlier_release.hpp"
#include "document/earlier_rows.hpp"
#include "document/placing.hpp"
#include "joinlab/text/utf8.hpp"
#include "lessons/explore/challenges.hpp"
#include "session/editing.hpp"
#include "session/opening.hpp"
#include "session/saved_settings.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

void add_places(Document& document, const std::vector<Vec2>& places) {
  if (places.empty() || places.size() != document.vertices.size()) return;
  IdMap<VertexId, Vec2> all;
  for (const Vec2 place : places) all.add(place);
  place_by_hand(document, all);
}

void check_names(const Stop& stop, const Document& document) {
  for (const std::string& name : {stop.choices.from, stop.choices.to}) {
    const auto has_it = [&](const auto& edge) { return edge.name == name; };
    if (!name.empty() && std::none_of(document.edges.begin(), document.edges.end(), has_it))
      throw std::invalid_argument("“from” and “to” name hyperedges, and there is no " +
                                  in_quotes(name) + ".");
  }
}

void check_positions(const char* key, const std::vector<EdgePair>& pairs, std::size_t edges) {
  for (const auto& [first, second] : pairs) {
    if (raw(std::max(first, second)) >= edges)
      throw std::invalid_argument(in_quotes(key) + " takes positions of hyperedges, from 1 to " +
                                  std::to_string(edges) + ".");
  }
}

Document document_at(const Stop& stop) {
  const auto& [own_text, example, read_as, places] = stop.document;
  const std::string_view text = own_text           ? *own_text
                                : !example.empty() ? example_named(example).text
                                : stop.lesson->is_challenge()
                                    ? stop.lesson->start_text
                                    : example_named(stop.lesson->example).text;
  Document document = read_stored_text(text, read_as).document;
  add_places(document, places);
  return document;
}

/// Throws std::invalid_argument.
void check_choices(const Stop& stop, const Document& document, bool is_own) {
  check_positions("tree", stop.choices.tree, document.edges.size());
  check_positions("present", stop.presenting.pairs, document.edges.size());
  if (!is_own) check_names(stop, document);
}

/// In an instance of a student's own, the teacher's names and moves mean nothing.
SavedSettings settings_at(const Stop& stop, bool is_own, bool is_sql) {
  const RunChoices& choices = stop.choices;
  SavedSettings settings;
  settings["lesson"] = stop.lesson->id;
  settings["view"] = style_name(choices.style.value_or(is_sql ? Style::regions : Style::graph));
  settings["switch"] = choices.is_switched ? "second" : "";
  settings["start"] = choices.starts_from_given ? "given" : "";
  settings["outside"] = choices.runs_outside_class ? "run" : "";
  if (is_own) return settings;
  settings["root"] = choices.root;
  settings["from"] = choices.from;
  settings["to"] = choices.to;
  settings["choices"] = script_text(choices.moves);
  return settings;
}

void take_up(Session& session, const StopWork& work) {
  const Lesson& lesson = session.playback.lesson();
  if (session.stop.asks()) {
    for (const StudentAction& action : work.answers) session.assessment.replay(action);
  } else if (lesson.takes_links()) {
    const Things nodes = other_edges(session.playback.model().graph());
    for (const auto& [first, second] : work.links) {
      if (!has(nodes, first) || !has(nodes, second))
        throw std::invalid_argument("A recorded link does not fit the hypergraph.");
      pick_link_end(session, first.edge());
      pick_link_end(session, second.edge());
    }
  } else if (work.drawing.text) {
    const Editor drawn(read_stored_text(*work.drawing.text, work.drawing.read_as).document);
    edit_document(session, [&](Document& document) {
      document = drawn.document();
      add_places(document, work.drawing.places);
    });
  }
  if (lesson.keeps_script() && !lesson.takes_links() && !work.links.empty())
    set_links(session, work.links);
  if (lesson.is_challenge() && work.is_checked) check(session);
}

}  // namespace

std::string seed_for(const std::string& folded_name, std::size_t at) {
  return folded_name.empty() ? "" : folded_name + " " + std::to_string(at);
}

StopDocument document_here(const Session& session) {
  const Document& own = session.editor.document();
  const std::string text = session.editor.text();
  StopDocument document{.text = text,
                        .read_as = own.source.empty() ? Interpretation{Format::list} : own.read_as};
  const Model read = model_of(read_stored_text(text, document.read_as).document);
  const NamedHypergraph& again = read.named();
  if (!own.rows.empty() || !own.decomposition.empty() ||
      again.graph.vertex_count() != own.vertices.size() ||
      again.graph.edge_count() != own.edges.size())
    return {saved_file(session)};
  for (const VertexId vertex :
       IdRange<VertexId>(own.placing == Document::Placing::by_hand ? own.vertices.size() : 0)) {
    const VertexId known =
        session.editor.model()->named().vertex_names.find(again.vertex_names[vertex]);
    if (known == none<VertexId>) return {saved_file(session)};
    const Vec2 place = own.vertices[known].place;
    document.places.push_back({std::round(place.x), std::round(place.y)});
  }
  return document;
}

Stop stop_here(const Session& session) {
  const Playback& playback = session.playback;
  const Lesson& lesson = playback.lesson();
  Stop stop{.title = std::string(lesson.title), .lesson = &lesson};
  if (!lesson.is_drawing_challenge() || session.editor.document().source != lesson.start_text)
    stop.document = document_here(session);
  if (lesson.is_challenge()) {
    stop.task = Stop::Task::challenge;
    return stop;
  }
  const bool predicts = session.assessment.quiz() != nullptr;
  if (predicts) stop.task = Stop::Task::predict;
  stop.steps.first = predicts ? session.assessment.attempt().start : playback.index();
  const SavedSettings settings = saved_settings(session);
  stop.choices = {.root = value_of(settings, "root"),
                  .from = value_of(settings, "from"),
                  .to = value_of(settings, "to"),
                  .is_switched = playback.setup().switched(),
                  .starts_from_given = settings.count("start") != 0,
                  .runs_outside_class = settings.count("outside") != 0,
                  .tree = starting_tree(playback),
                  .moves = script_from(value_of(settings, "choices"))};
  if (const Style style = session.pictures.style();
      style != Style::graph && (style != Style::regions || playback.model().is_graph()))
    stop.choices.style = style_named(value_of(settings, "view"));
  return stop;
}

void open_stop(Session& session, const Stop& stop, const Student& student) {
  const Lesson& lesson = *stop.lesson;
  const bool is_own = stop.has_own_instances && !student.seed.empty() && takes_instances(lesson);
  // An instance of a student's own has other steps.
  StopRules rules{.steps = is_own || lesson.is_challenge() ? StepRange() : stop.steps,
                  .views = stop.views,
                  .asks = stop.task == Stop::Task::predict,
                  .is_homework = student.is_graded,
                  .presents_switch = stop.presenting.flips_switch};
  Document document = document_at(stop);
  try {
    check_choices(stop, document, is_own);
  } catch (const std::invalid_argument&) {
    // The teacher may have chosen among hyperedges that the text never had.
    if (!was_misread(stop)) throw;
    Stop plain = stop;
    plain.choices = {};
    plain.presenting = {};
    return open_stop(session, plain, student);
  }
  if (!stop.choices.tree.empty()) document.tree = stop.choices.tree;
  const SavedSettings settings = settings_at(stop, is_own, document.sql != nullptr);
  if (is_own) document = document_of(own_instance(lesson, model_of(document), student.seed));
  begin_visit(session, std::move(document));
  session.assessment.enter_course();
  restore_settings(session, settings);
  if (lesson.is_drawing_challenge()) {
    LessonSetup setup = session.playback.next_setup();
    setup.challenge_start = session.editor.model();
    rerun(session, std::move(setup), 0);
  }
  session.playback.limit_steps(rules.steps);
  session.stop.enter(std::move(rules));
  session.stop.asks() ? session.assessment.begin_task(student.is_graded)
                      : session.assessment.seek(0);
  take_up(session, student.work);
}

bool was_misread(const Stop& stop) {
  const auto& [text, example, read_as, places] = stop.document;
  if (!text) return false;
  return was_misread(*text, read_as) || (stop.lesson->answers_query() && !stop.has_own_instances &&
                                         had_other_rows(read_stored_text(*text, read_as)));
}

void leave_course(Session& session) {
  if (session.stop.is_in_course()) end_visit(session);
}

StopWork work_at_stop(const Session& session) {
  if (session.stop.asks()) return {session.assessment.attempt().actions};
  const Lesson& lesson = session.playback.lesson();
  StopWork work{.is_checked = lesson.is_challenge() && session.playback.index() > 0};
  if (lesson.keeps_script()) work.links = session.editor.state().links;
  if (!lesson.takes_links() && session.editor.history().has_edits())
    work.drawing = document_here(session);
  return work;
}

StopWork solution_at_stop(const Session& session) {
  const Playback& playback = session.playback;
  StopWork work;
  if (playback.step().refused) return work;
  if (playback.lesson().is_drawing_challenge()) {
    work.drawing.text = solved_drawing(playback.lesson(), playback.model());
    if (work.drawing.text) work.drawing.read_as = {Format::list};
    work.is_checked = work.drawing.text.has_value();
  } else if (const auto& forest = playback.model().forest()) {
    for (const auto& [child, parent] : forest->edges()) work.links.emplace_back(child, parent);
    work.is_checked = true;
  }
  return work;
}

}  // namespace joinlab::ui
