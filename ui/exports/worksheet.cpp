#include "exports/worksheet.hpp"

#include <stdexcept>

#include "exports/svg.hpp"
#include "joinlab/hypergraph/incidence_search.hpp"
#include "joinlab/text/utf8.hpp"
#include "lessons/pruning_sequence.hpp"
#include "session/navigation.hpp"
#include "session/opening.hpp"

namespace joinlab::ui {
namespace {

struct Exercise {
  const char* task;
  /// Its last step is the solution. Without one, the classes are.
  std::string_view lesson;
  Shape shape;
  std::size_t hyperedges;
  /// Whether a hypergraph makes a good exercise. Other seeds are tried until one does.
  bool (*is_good)(const Playback&);
};

constexpr const char* classify_task =
    "Is it α-, β-, γ- or Berge-acyclic? Is it an interval hypergraph, or a hypertree? Give a "
    "reason for each.";

bool has_several_trees(const Playback& playback) {
  return playback.model().analysis().join_trees != "1" &&
         playback.model().analysis().union_join_edges <= 9U;
}

constexpr std::array<Exercise, 9> exercises{{
    {classify_task, "", Shape::alpha, 5, nullptr},
    {"Run Algorithm 1 on this join tree. Give each up-separator, and draw the new tree.", "rehang",
     Shape::alpha, 6,
     [](const Playback& playback) { return playback.run().key_steps().size() > 1; }},
    {"Draw a join tree, and then the union join graph.", "union-join", Shape::alpha, 6,
     has_several_trees},
    {"Put the incidence matrix into a doubly lexical order, and read off the subset graph.",
     "beta-subsets", Shape::beta, 7, nullptr},
    {"Find a pruning sequence, and draw the Bachman diagram.", "bachman", Shape::gamma, 5, nullptr},
    {"Find a join path, and from it the union join graph.", "interval-union-join", Shape::interval,
     6, has_several_trees},
    {"Pull off the ears, one by one. Draw the join tree that this gives, or say where it gets "
     "stuck.",
     "gyo", Shape::alpha, 6, nullptr},
    {"Find a least edge cover, and a least fractional one with a packing that proves it. How large "
     "can the join be, with N rows in each table?",
     "cover", Shape::general, 5,
     [](const Playback& playback) {
       return !playback.model().widths().fractional_cover.bounds.upper.is_whole();
     }},
    {"Find a hypertree decomposition of least width. Do fractional covers lower the width?",
     "decompose", Shape::general, 6,
     [](const Playback& playback) {
       const Hypertree& tree = playback.model().widths().hypertree.tree;
       return tree.nodes.size() > 1 && tree.width() > 1;
     }},
}};

constexpr std::array<Topic, exercises.size()> all_topics{{{"gyo", "GYO"},
                                                          {"classes", "Classes"},
                                                          {"rehang", "Algorithm 1"},
                                                          {"union-join", "Union join"},
                                                          {"beta-subsets", "β matrix"},
                                                          {"bachman", "Bachman"},
                                                          {"interval-union-join", "Interval"},
                                                          {"cover", "Covers"},
                                                          {"decompose", "Widths"}}};

std::string topic_of(const Exercise& exercise) {
  return std::string(exercise.lesson.empty() ? "classes" : exercise.lesson);
}

/// The sentences of the page point at its pictures, so those of a yes are written out here.
std::string class_reason(const Model& model, Class of) {
  const auto names = [&](const auto& ids) {
    std::string text;
    for (const Thing thing : ids) text += (text.empty() ? "" : ", ") + model.name(thing);
    return text;
  };
  const auto pairs = [&](const auto& edges) {
    std::string text;
    for (const auto& [first, second] : edges)
      text += (text.empty() ? "" : ", ") + model.name(first) + "–" + model.name(second);
    return text.empty() ? "no edges" : "the edges " + text;
  };
  return match(
      witness_for(model.graph(), of),
      [&](const Obstruction& obstruction) { return "No. " + model.reason(obstruction).plain(); },
      [&](const JoinForest& forest) {
        return "Yes. A join tree has " + pairs(forest.edges()) + ".";
      },
      [&](const HostForest& host) {
        return "Yes. Each hyperedge is connected in the tree with " + pairs(host.edges) + ".";
      },
      [&](const JoinPath& path) { return "Yes. A join path is " + names(path.order) + "."; },
      [&](const GammaFreeOrder& found) {
        return "Yes. The matrix with the rows " + names(found.order.vertices) +
               " and the columns " + names(found.order.edges) + " has no Γ.";
      },
      [&](const Pruning& pruning) {
        return "Yes. " + std::string(of == Class::berge ? "Pendants" : "Pendants and twins") +
               " can be pruned in the order " + names(pruning_order(pruning.removals)) + ".";
      });
}

std::string class_solution(const Model& model) {
  std::string items;
  for (const Class of : all_classes)
    items += tag("li", tag("b", "Is it " + std::string(class_phrase(of)) + "?") +
                           xml_escaped(class_reason(model, of)));
  return tag("ul", items);
}

/// A solution that is spread over a lesson: the sentences of the steps on the `told` lines of its
/// pseudocode, and the view's pictures of those on the `drawn` lines.
std::string solution_on_lines(const Session& session, const std::set<int>& told, const View& view,
                              const std::set<int>& drawn) {
  const Run& run = session.playback.run();
  std::string figures;
  std::string words;
  for (std::size_t at = 0; at < run.step_count(); ++at) {
    const Step step = run.step(at);
    if (told.contains(step.line)) words += text_tag("p", step.narration());
    if (drawn.contains(step.line)) figures += figure_of(session, view, at);
  }
  return tag("div", figures) + words;
}

/// With no lesson, the first step shows the bare hypergraph.
void show(Session& session, std::string_view lesson, Document document) {
  open_with_settings(session, std::move(document),
                     {{"lesson", std::string(lesson.empty() ? "gyo" : lesson)},
                      {"switch", lesson == "bachman" ? "second" : "first"}});
}

/// `session` holds the hypergraph and the exercise's lesson.
std::string section(Sheet sheet, std::size_t number, const Exercise& exercise, Session& session,
                    bool is_wide = false) {
  // That lesson starts with weights on the drawing, which are no part of the task.
  if (sheet == Sheet::exercises && exercise.lesson == "cover")
    show(session, "", session.editor.document());
  const std::vector<View> views = session.pictures.views();
  const std::size_t last = session.playback.run().step_count() - 1;
  std::string figures;
  std::string words;
  if (sheet == Sheet::exercises) {
    figures = figure_of(session, views.front(), 0, is_wide) +
              (exercise.lesson == "rehang" ? figure_of(session, views.back(), 0) : "");
  } else if (exercise.lesson.empty()) {
    words = class_solution(session.playback.model());
  } else if (exercise.lesson == "cover") {
    words = solution_on_lines(session, {2, 3, 4, 5}, views.at(0), {3, 4});
  } else if (exercise.lesson == "decompose") {
    words = solution_on_lines(session, {5, 7}, views.at(1), {5});
  } else {
    for (const View& view : session.playback.lesson().views) {
      if (view.id != "incidence") figures += figure_of(session, view, last);
    }
    words = tag("p", xml_escaped(session.playback.run().step(last).narration()));
    if (exercise.lesson == "bachman")
      words += tag("p", "Is it γ-acyclic? " +
                            xml_escaped(class_reason(session.playback.model(), Class::gamma)));
  }
  return tag("section", tag("h2", std::to_string(number) + ". " + exercise.task) +
                            sets_of(session.playback.model()) + tag("div", figures) + words);
}

void open_random(Session& session, const Exercise& exercise, Random& random) {
  constexpr std::array any_shape{Shape::general, Shape::alpha, Shape::beta, Shape::gamma,
                                 Shape::interval};
  const Shape shape = exercise.lesson.empty() ? random.pick(any_shape) : exercise.shape;
  for (int tries = 0; tries < 200; ++tries) {
    const NamedHypergraph named = random_example(shape, exercise.hyperedges, random.next());
    const bool suits = named.graph.vertex_count() >= 6 && named.graph.vertex_count() <= 10 &&
                       component_count(named.graph) == 1;
    if (!suits && tries < 190) continue;
    show(session, exercise.lesson, document_of(named));
    if (exercise.is_good == nullptr || exercise.is_good(session.playback)) return;
  }
}

/// The exercise on the user's hypergraph has the first of the topics that suits it, or is "".
std::string own_section(Sheet sheet, const Document& own, const Topics& topics) {
  if (own.edges.size() > 40 || own.vertices.size() > 150) return "";
  Session session;
  for (const Exercise& exercise : exercises) {
    if (topics.count(topic_of(exercise)) == 0 && !(topics.empty() && exercise.lesson.empty()))
      continue;
    Document plain = own;
    plain.decomposition.clear();
    show(session, exercise.lesson, std::move(plain));
    if (!session.playback.step().refused) return section(sheet, 1, exercise, session, true);
  }
  return "";
}

}  // namespace

std::span<const Topic> worksheet_topics() { return all_topics; }

std::string_view exercise_for(const Lesson& lesson) {
  for (const Exercise& exercise : exercises) {
    // The questions of the lessons on covers and widths go further than their task.
    if (exercise.lesson == lesson.id && exercise.shape != Shape::general) return exercise.task;
  }
  return "";
}

Topics usual_topics() {
  Topics topics;
  for (const Topic& topic : worksheet_topics().subspan(1, 6)) topics.emplace(topic.id);
  return topics;
}

std::string worksheet(Sheet sheet, std::uint32_t seed, const Document& own, const Topics& topics) {
  for (const std::string& id : topics) {
    if (std::none_of(all_topics.begin(), all_topics.end(),
                     [&](const Topic& topic) { return topic.id == id; }))
      throw std::invalid_argument("A worksheet has no topic " + in_quotes(id) + ".");
  }
  Random random(seed);
  Session session;
  // All are drawn, so that leaving one out changes no other.
  std::map<std::string, std::pair<const Exercise*, Document>> drawn;
  for (const Exercise& exercise : exercises) {
    open_random(session, exercise, random);
    drawn[topic_of(exercise)] = {&exercise, session.editor.document()};
  }
  std::string sections = own_section(sheet, own, topics);
  std::size_t number = sections.empty() ? 0 : 1;
  for (const Topic& topic : all_topics) {
    if (topics.count(std::string(topic.id)) == 0) continue;
    const auto& chosen = drawn[std::string(topic.id)];
    show(session, chosen.first->lesson, chosen.second);
    sections += section(sheet, ++number, *chosen.first, session);
  }
  return sheet_file(
      sheet,
      (sheet == Sheet::exercises ? "Worksheet " : "Solutions to worksheet ") +
          std::to_string(seed) +
          (topics.contains("cover") || topics.contains("decompose") ? ": hypergraphs"
                                                                    : ": acyclic hypergraphs"),
      sections);
}

}  // namespace joinlab::ui
