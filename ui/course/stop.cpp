#include "course/stop.hpp"

#include <stdexcept>

#include "course/instance.hpp"
#include "editor/placing.hpp"
#include "editor/saving.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab::ui {
namespace {

/// Whatever stands between them.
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
  const std::string& format = field(fields, "format");
  const std::string& query = field(fields, "query");
  if (format.empty() && query.empty()) return std::nullopt;
  return Interpretation{format.empty() ? Format::sql : format_named(format),
                        field(fields, "swap") == "yes", query};
}

void add_places_and_tree(Document& document, const Fields& fields) {
  const std::vector<float> places = numbers_in(field(fields, "places"));
  if (!places.empty() && places.size() == 2 * document.vertices.size()) {
    IdMap<VertexId, Vec2> all;
    for (std::size_t at = 0; at < places.size(); at += 2) all.add({places[at], places[at + 1]});
    place_by_hand(document, all);
  }
  const std::vector<float> ends = numbers_in(field(fields, "tree"));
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

/// As its text where that says all, and else as a saved file.
Fields document_fields(const Workbench& bench) {
  const Document& own = bench.editor().document();
  const std::string text = bench.editor().text();
  const std::optional<Interpretation> as =
      own.source.empty() ? Interpretation{Format::list} : own.read_as;
  const NamedHypergraph again = sql::read(text, sql::request_for(as)).reading.hypergraph;
  if (!own.rows.empty() || again.graph.vertex_count() != own.vertices.size())
    return {{"document", saved_as(bench, "hif").text}};
  Fields fields{{"document", text}};
  if (as)
    fields.insert({{"format", std::string(format_name(as->format))},
                   {"swap", as->swapped ? "yes" : ""},
                   {"query", as->query}});
  for (const VertexId vertex :
       IdRange<VertexId>(own.placing == Document::Placing::by_hand ? own.vertices.size() : 0)) {
    const VertexId known = bench.model().named().vertex_names.find(again.vertex_names[vertex]);
    if (known == none<VertexId>) return {{"document", saved_as(bench, "hif").text}};
    const Vec2 place = own.vertices[known].place;
    fields["places"] += (raw(vertex) == 0 ? "" : ", ") + std::to_string(std::lround(place.x)) +
                        " " + std::to_string(std::lround(place.y));
  }
  return fields;
}

Workbench::Visit visit_for(const Fields& stop, const Lesson& lesson, bool is_own) {
  const std::string& task = field(stop, "task");
  if (!task.empty() && task != (lesson.is_challenge()    ? "challenge"
                                : !lesson.is_algorithm() ? ""
                                                         : "predict"))
    throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no task " +
                                in_quotes(task) + ".");
  Workbench::Visit visit{.asks = task == "predict"};
  std::string range = field(stop, "steps");
  const bool is_open_ended = range.ends_with('-');
  std::replace(range.begin(), range.end(), '-', ' ');
  const std::vector<float> steps = numbers_in(range);
  if (!range.empty() &&
      (steps.empty() || steps.size() > 2 || steps.front() < 1 || steps.back() < steps.front()))
    throw std::invalid_argument("“steps” takes a range such as “3-9”, “3-” or “3”.");
  // An instance of a student's own has other steps.
  if (!steps.empty() && !is_own && !lesson.is_challenge()) {
    visit.first = static_cast<std::size_t>(steps.front()) - 1;
    if (!is_open_ended) visit.last = static_cast<std::size_t>(steps.back()) - 1;
  }
  constexpr Characters gaps(", ");
  for (Scanner in(field(stop, "show")); !in.at_end(); in.skip(gaps)) {
    const std::string& id = visit.views.emplace_back(in.take_until(gaps));
    if (id != hypergraph_view.id && std::none_of(lesson.views.begin(), lesson.views.end(),
                                                 [&](const View& view) { return view.id == id; }))
      throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no view " +
                                  in_quotes(id) + ".");
  }
  return visit;
}

void take_up(Workbench& bench, const Fields& work) {
  const Workbench::Visit& visit = *bench.visit();
  if (visit.asks) {
    for (const Deed& deed : deeds_from(field(work, "answers"))) bench.redo_deed(deed);
  } else if (bench.links_by_hand()) {
    const Things nodes = other_edges(bench.model().graph());
    for (const auto& [first, second] : script_from(field(work, "links"))) {
      if (!has(nodes, first) || !has(nodes, second))
        throw std::invalid_argument("A recorded link does not fit the hypergraph.");
      bench.link(first.edge());
      bench.link(second.edge());
    }
  } else if (work.count("document") != 0) {
    Editor drawn;
    drawn.open(work.at("document"), reading_of(work));
    bench.change([&](Editor& editor) {
      editor.edit([&](Document& document) {
        document = drawn.document();
        add_places_and_tree(document, work);
      });
    });
  }
  if (bench.lesson().is_challenge() && field(work, "checked") == "yes") bench.check();
}

}  // namespace

const std::string& field(const Fields& fields, const std::string& key) {
  static const std::string nothing;
  const auto found = fields.find(key);
  return found == fields.end() ? nothing : found->second;
}

Fields stop_here(const Workbench& bench) {
  const Lesson& lesson = bench.lesson();
  const Workbench::Settings settings = bench.settings();
  // A challenge on the drawing brings its own start.
  Fields stop = lesson.is_challenge() && !bench.links_by_hand() ? Fields() : document_fields(bench);
  stop["lesson"] = lesson.id;
  stop["task"] = lesson.is_challenge() ? "challenge" : bench.quiz() != nullptr ? "predict" : "";
  if (!lesson.is_challenge()) {
    for (const char* key : {"root", "outside", "choices"}) stop[key] = field(settings, key);
    if (bench.switched()) stop["switch"] = "second";
    if (bench.style() != Style::graph &&
        (bench.style() != Style::regions || bench.model().is_graph()))
      stop["view"] = field(settings, "view");
    if (const std::size_t first = bench.quiz() != nullptr ? bench.attempt().start : bench.index();
        first > 0)
      stop["steps"] = std::to_string(first + 1) + "-";
    for (const auto& [child, parent] : bench.starting_tree())
      stop["tree"] += (stop["tree"].empty() ? "" : ", ") + std::to_string(raw(child) + 1) + " " +
                      std::to_string(raw(parent) + 1);
  }
  std::erase_if(stop,
                [](const auto& one) { return one.second.empty() && one.first != "document"; });
  return stop;
}

void open_stop(Workbench& bench, const Fields& stop, const Student& student) {
  const Lesson& lesson = lesson_named(stop.count("lesson") != 0 ? stop.at("lesson") : "explore");
  const bool is_own =
      field(stop, "instance") == "own" && !student.seed.empty() && takes_instances(lesson);
  Workbench::Visit visit = visit_for(stop, lesson, is_own);
  visit.is_graded = student.is_graded;
  Editor scratch;
  scratch.open(stop.count("document") != 0  ? stop.at("document")
               : stop.count("example") != 0 ? example_named(stop.at("example")).text
               : lesson.is_challenge()      ? lesson.start_text
                                            : example_named(lesson.example).text,
               reading_of(stop));
  Document document = scratch.document();
  add_places_and_tree(document, stop);
  Workbench::Settings settings{{"lesson", std::string(lesson.id)},
                               {"view", document.sql ? "regions" : "graph"}};
  for (const char* key : {"root", "switch", "view", "outside", "choices"}) {
    if (stop.count(key) != 0) settings[key] = stop.at(key);
  }
  if (is_own) {
    document = document_of(own_instance(lesson, *scratch.model(), student.seed));
    for (const char* key : {"root", "choices"}) settings.erase(key);
  }
  bench.end_visit();
  bench.set_predicting(false);
  bench.change([&](Editor& editor) { editor.open(std::move(document)); });
  bench.restore(settings);
  bench.begin_visit(std::move(visit));
  take_up(bench, student.work);
}

Fields work_at_stop(const Workbench& bench) {
  const Workbench::Visit* visit = bench.visit();
  if (visit != nullptr && visit->asks) return {{"answers", deeds_text(bench.attempt().deeds)}};
  Fields work;
  if (bench.links_by_hand()) {
    work["links"] = script_text(bench.run_input().script);
  } else if (bench.has_edits_at_stop()) {
    work = document_fields(bench);
  }
  if (bench.lesson().is_challenge() && bench.index() > 0) work["checked"] = "yes";
  std::erase_if(work,
                [](const auto& one) { return one.second.empty() && one.first != "document"; });
  return work;
}

}  // namespace joinlab::ui
