#include "course/stop.hpp"

#include <stdexcept>

#include "course/instance.hpp"
#include "document/placing.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"
#include "session/editing.hpp"
#include "session/opening.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

/// Anything may stand between the numbers.
std::vector<float> numbers_in(const std::string& text) {
  std::vector<float> numbers;
  for (const char* at = text.c_str(); *at != '\0';) {
    char* end = nullptr;
    const long number = std::strtol(at, &end, 10);
    if (end != at) numbers.push_back(static_cast<float>(std::clamp(number, -100'000L, 100'000L)));
    at = end != at ? end : at + 1;
  }
  return numbers;
}

std::optional<Interpretation> reading_of(const Fields& fields) {
  const std::string& format = value_of(fields, "format");
  const std::string& query = value_of(fields, "query");
  if (format.empty() && query.empty()) return std::nullopt;
  return Interpretation{format.empty() ? Format::sql : format_named(format),
                        value_of(fields, "swap") == "yes", query};
}

void add_places_and_tree(Document& document, const Fields& fields) {
  const std::vector<float> places = numbers_in(value_of(fields, "places"));
  if (!places.empty() && places.size() == 2 * document.vertices.size()) {
    IdMap<VertexId, Vec2> all;
    for (std::size_t at = 0; at < places.size(); at += 2) all.add({places[at], places[at + 1]});
    place_by_hand(document, all);
  }
  const std::vector<float> ends = numbers_in(value_of(fields, "tree"));
  const auto edge_at = [&](std::size_t at) {
    if (at == ends.size() || ends[at] < 1 || ends[at] > static_cast<float>(document.edges.size()))
      throw std::invalid_argument(
          "“tree” takes pairs of positions of hyperedges, such as “2 1, 3 1”.");
    return id_at<EdgeId>(static_cast<std::size_t>(ends[at]) - 1);
  };
  if (!ends.empty()) document.tree.clear();
  for (std::size_t at = 0; at < ends.size(); at += 2)
    document.tree.emplace_back(edge_at(at), edge_at(at + 1));
}

/// A stop holds the document as its text where that says all, and else as a saved file.
Fields document_fields(const Session& session) {
  const Document& own = session.editor.document();
  const std::string text = session.editor.text();
  const std::optional<Interpretation> as =
      own.source.empty() ? Interpretation{Format::list} : own.read_as;
  const NamedHypergraph again = sql::read(text, sql::request_for(as)).reading.hypergraph;
  if (!own.rows.empty() || again.graph.vertex_count() != own.vertices.size())
    return {{"document", saved_file(session)}};
  Fields fields{{"document", text}};
  if (as)
    fields.insert({{"format", std::string(format_name(as->format))},
                   {"swap", as->swapped ? "yes" : ""},
                   {"query", as->query}});
  for (const VertexId vertex :
       IdRange<VertexId>(own.placing == Document::Placing::by_hand ? own.vertices.size() : 0)) {
    const VertexId known =
        session.editor.model()->named().vertex_names.find(again.vertex_names[vertex]);
    if (known == none<VertexId>) return {{"document", saved_file(session)}};
    const Vec2 place = own.vertices[known].place;
    fields["places"] += (raw(vertex) == 0 ? "" : ", ") + std::to_string(std::lround(place.x)) +
                        " " + std::to_string(std::lround(place.y));
  }
  return fields;
}

StopRules rules_for(const Fields& stop, const Lesson& lesson, bool is_own) {
  const std::string& task = value_of(stop, "task");
  const bool fits = task.empty() || (task == "challenge" && lesson.is_challenge()) ||
                    (task == "predict" && lesson.is_algorithm());
  if (!fits)
    throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no task " +
                                in_quotes(task) + ".");
  StopRules rules{.asks = task == "predict"};
  std::string range = value_of(stop, "steps");
  const bool is_open_ended = range.ends_with('-');
  std::replace(range.begin(), range.end(), '-', ' ');
  const std::vector<float> steps = numbers_in(range);
  if (!range.empty() &&
      (steps.empty() || steps.size() > 2 || steps.front() < 1 || steps.back() < steps.front()))
    throw std::invalid_argument("“steps” takes a range such as “3-9”, “3-” or “3”.");
  // An instance of a student's own has other steps.
  if (!steps.empty() && !is_own && !lesson.is_challenge()) {
    rules.steps.first = static_cast<std::size_t>(steps.front()) - 1;
    if (!is_open_ended) rules.steps.last = static_cast<std::size_t>(steps.back()) - 1;
  }
  constexpr Characters gaps(", ");
  for (Scanner in(value_of(stop, "show")); !in.at_end(); in.skip(gaps)) {
    const std::string& id = rules.views.emplace_back(in.take_until(gaps));
    if (id != hypergraph_view.id && std::none_of(lesson.views.begin(), lesson.views.end(),
                                                 [&](const View& view) { return view.id == id; }))
      throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no view " +
                                  in_quotes(id) + ".");
  }
  return rules;
}

Document document_at(const Fields& stop, const Lesson& lesson) {
  const std::string_view text = stop.count("document") != 0 ? stop.at("document")
                                : stop.count("example") != 0
                                    ? example_named(stop.at("example")).text
                                : lesson.is_challenge() ? lesson.start_text
                                                        : example_named(lesson.example).text;
  Document document = read_document(text, reading_of(stop)).document;
  add_places_and_tree(document, stop);
  return document;
}

void take_up(Session& session, const Fields& work) {
  const Lesson& lesson = session.playback.lesson();
  if (session.stop.asks()) {
    for (const StudentAction& action : actions_from(value_of(work, "answers")))
      session.assessment.replay(action);
  } else if (lesson.takes_links()) {
    const Things nodes = other_edges(session.playback.model().graph());
    for (const auto& [first, second] : script_from(value_of(work, "links"))) {
      if (!has(nodes, first) || !has(nodes, second))
        throw std::invalid_argument("A recorded link does not fit the hypergraph.");
      pick_link_end(session, first.edge());
      pick_link_end(session, second.edge());
    }
  } else if (work.count("document") != 0) {
    const Editor drawn(read_document(work.at("document"), reading_of(work)).document);
    edit_document(session, [&](Document& document) {
      document = drawn.document();
      add_places_and_tree(document, work);
    });
  }
  if (lesson.is_challenge() && value_of(work, "checked") == "yes") check(session);
}

Fields without_empty_values(Fields fields) {
  std::erase_if(fields,
                [](const auto& one) { return one.second.empty() && one.first != "document"; });
  return fields;
}

}  // namespace

Fields stop_here(const Session& session) {
  const Playback& playback = session.playback;
  const Lesson& lesson = playback.lesson();
  const bool predicts = session.assessment.quiz() != nullptr;
  // A challenge on the drawing brings its own start.
  Fields stop =
      lesson.is_challenge() && !lesson.takes_links() ? Fields() : document_fields(session);
  stop["lesson"] = lesson.id;
  stop["task"] = lesson.is_challenge() ? "challenge" : predicts ? "predict" : "";
  if (lesson.is_challenge()) return without_empty_values(std::move(stop));

  const SavedSettings settings = saved_settings(session);
  for (const char* key : {"root", "outside", "choices", "start", "from", "to"})
    stop[key] = value_of(settings, key);
  if (playback.setup().switched()) stop["switch"] = "second";
  if (const Style style = session.pictures.style();
      style != Style::graph && (style != Style::regions || playback.model().is_graph()))
    stop["view"] = value_of(settings, "view");
  if (const std::size_t first = predicts ? session.assessment.attempt().start : playback.index();
      first > 0)
    stop["steps"] = std::to_string(first + 1) + "-";
  for (const auto& [child, parent] : starting_tree(playback))
    stop["tree"] += (stop["tree"].empty() ? "" : ", ") + std::to_string(raw(child) + 1) + " " +
                    std::to_string(raw(parent) + 1);
  return without_empty_values(std::move(stop));
}

void open_stop(Session& session, const Fields& stop, const Student& student) {
  const Lesson& lesson =
      stop.count("lesson") != 0 ? lesson_named(stop.at("lesson")) : exploration();
  const bool is_own =
      value_of(stop, "instance") == "own" && !student.seed.empty() && takes_instances(lesson);
  StopRules rules = rules_for(stop, lesson, is_own);
  rules.is_homework = student.is_graded;
  Document document = document_at(stop, lesson);
  SavedSettings settings{{"lesson", std::string(lesson.id)},
                         {"view", document.sql ? "regions" : "graph"}};
  for (const char* key : {"root", "switch", "view", "outside", "choices", "start", "from", "to"}) {
    if (stop.count(key) != 0) settings[key] = stop.at(key);
  }
  if (is_own) {
    document = document_of(own_instance(lesson, model_of(document), student.seed));
    for (const char* key : {"root", "choices", "from", "to"}) settings.erase(key);
  }
  for (const char* key : {"from", "to"}) {
    const std::string& name = value_of(settings, key);
    const auto has_it = [&](const auto& edge) { return edge.name == name; };
    if (!name.empty() && std::none_of(document.edges.begin(), document.edges.end(), has_it))
      throw std::invalid_argument(in_quotes(key) + " names a hyperedge, and there is no " +
                                  in_quotes(name) + ".");
  }
  begin_visit(session, std::move(document));
  session.assessment.enter_course();
  restore_settings(session, settings);
  session.playback.limit_steps(rules.steps);
  session.stop.enter(std::move(rules));
  session.stop.asks() ? session.assessment.begin_task(student.is_graded)
                      : session.assessment.seek(0);
  take_up(session, student.work);
}

void leave_course(Session& session) {
  if (session.stop.is_in_course()) end_visit(session);
}

Fields work_at_stop(const Session& session) {
  if (session.stop.asks()) return {{"answers", actions_text(session.assessment.attempt().actions)}};
  const Lesson& lesson = session.playback.lesson();
  Fields work;
  if (lesson.takes_links()) {
    work["links"] = script_text(session.editor.state().links);
  } else if (session.editor.history().has_edits()) {
    work = document_fields(session);
  }
  if (lesson.is_challenge() && session.playback.index() > 0) work["checked"] = "yes";
  return without_empty_values(std::move(work));
}

}  // namespace joinlab::ui
