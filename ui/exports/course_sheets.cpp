#include "exports/course_sheets.hpp"

#include "course/stop.hpp"
#include "exports/semijoin_sheet.hpp"
#include "exports/worksheet.hpp"
#include "lessons/explore/challenges.hpp"

namespace joinlab::ui {
namespace {

/// A sheet asks no more questions than this at one stop.
constexpr std::size_t most_printed_questions = 60;

std::string task_line(const std::string& task) {
  return tag("p", tag("b", "Task:") + text_tag("span", task));
}

/// A hypergraph with more vertices gets the width of the page.
constexpr std::size_t most_narrow_vertices = 12;

/// The hypergraph, and with `has_all_views` the lesson's own pictures too.
std::string figures_at(const Session& session, std::size_t index, bool has_all_views = true) {
  const bool is_wide = session.playback.model().graph().vertex_count() > most_narrow_vertices;
  std::string figures;
  for (const View& view : session.pictures.views()) {
    if (has_all_views || view.id == hypergraph_view.id)
      figures += figure_of(session, view, index, is_wide || view.is_strip);
  }
  return sets_of(session.playback.model()) + tag(is_wide ? "div" : "div class=\"row\"", figures);
}

std::string room_to_draw() { return tag("p class=\"space\"", ""); }

std::string step_at(const Session& session, std::size_t index) {
  const std::string sentence = session.playback.run().step(index).narration();
  return figures_at(session, index) +
         (session.pictures.shows_only_hypergraph() ? "" : text_tag("p", sentence));
}

/// What the student has done to get from the start to the solution on the screen, in words.
std::string solving_move(const Playback& playback, const Model& start) {
  std::string text;
  for (const auto& [first, second] : playback.run().built(1).edges)
    text.append(text.empty() ? " the links " : ", ").append(first).append("–").append(second);
  if (!playback.lesson().is_drawing_challenge() || !depends_on_start(playback.lesson()))
    return text;
  for (const auto& [verb, one, other] : {std::tuple(" add ", &playback.model(), &start),
                                         std::tuple(" delete ", &start, &playback.model())}) {
    for (const Thing edge : other_edges(one->graph())) {
      if (other->named().edge_names.find(one->name(edge)) == none<EdgeId>)
        text += verb + one->name(edge);
    }
  }
  return text;
}

std::string challenge_part(Sheet sheet, const Stop& stop, Session& session) {
  const Playback& playback = session.playback;
  const Step given = playback.step();
  if (given.refused) return text_tag("p", given.narration());
  const std::string task =
      task_line(stop.lesson->takes_links() ? "Draw a join tree, or say why there is none."
                                           : given.headline.plain());
  if (sheet == Sheet::exercises) {
    const bool shows_start = stop.document.is_given() || depends_on_start(*stop.lesson);
    return task + (shows_start ? figures_at(session, 0, false) : "") + room_to_draw();
  }
  StopWork solution = solution_at_stop(session);
  if (solution.is_empty() && stop.lesson->is_drawing_challenge())
    return task + text_tag("p", "On this hypergraph, it has no solution.");
  solution.is_checked = true;
  const std::shared_ptr<const Model> start = session.editor.model();
  open_stop(session, stop, {.work = solution});
  std::string verdict = playback.step().narration();
  if (!playback.step().solved) return task + figures_at(session, 1, false) + text_tag("p", verdict);
  return task + text_tag("p", "One solution:" + solving_move(playback, *start)) +
         figures_at(session, 1) + text_tag("p", verdict.erase(0, solved_prefix.size()));
}

std::string answer_to(const Question& question, const Model& model) {
  std::string names;
  for (const Thing thing : question.right) {
    names += names.empty() ? "" : question.form == Question::Form::one ? " or " : ", ";
    names += thing.kind == Thing::Kind::option ? question.options.at(thing.id) : model.name(thing);
  }
  return question.is_free ? "Any." : names.empty() ? "None." : names + ".";
}

std::string wording_of(const Question& question) {
  std::string options;
  for (const std::string& option : question.options)
    options += (!options.empty() ? " / " : question.candidates.empty() ? " (" : " (or: ") + option;
  return question.prompt.plain() + (options.empty() ? "" : options + ")");
}

/// The steps of the stop that a question stands before.
std::vector<std::size_t> asked_steps(const Playback& playback) {
  std::vector<std::size_t> asked;
  for (std::size_t at = playback.steps().first + 1; at <= playback.steps().last; ++at) {
    if (playback.run().question(at)) asked.push_back(at);
  }
  return asked;
}

std::string question_list(Sheet sheet, const Playback& playback,
                          const std::vector<std::size_t>& asked) {
  std::string items;
  for (const std::size_t at : asked) {
    const std::optional<Question> question = playback.run().question(at);
    if (!question) continue;
    std::string item = text_tag("span", wording_of(*question));
    if (sheet == Sheet::solutions) {
      // Where several answers are right, the later questions follow the one that the run takes.
      item += text_tag("b", answer_to(*question, playback.model()));
      if (question->follow) item += text_tag("span", playback.run().step(at).headline.plain());
    }
    items += tag("li", item);
  }
  return tag(sheet == Sheet::exercises ? "ol class=\"blanks\"" : "ol", items);
}

std::string pseudocode_of(const Playback& playback) {
  std::string code;
  for (const CodeLine& line : playback.lesson().code)
    code += std::string(2 * static_cast<std::size_t>(line.indent), ' ') +
            line.text_for(playback.setup().switched()) + "\n";
  return text_tag("p class=\"code\"", code);
}

/// The task in one sentence, where that asks for just the stop's steps. Else it is "".
std::string plain_task(const Playback& playback, const std::vector<std::size_t>& asked) {
  const Lesson& lesson = playback.lesson();
  const std::size_t last = playback.run().step_count() - 1;
  // The questions of a free order would tell of our order, and not of the student's.
  if (lesson.id == "elimination")
    return "Take " + counted(asked.size(), "vertex", "vertices") +
           " away, in an order that keeps the width low. Give the order, the bags that lie in no "
           "other, and the width.";
  const bool gets_stuck = playback.run().step(last).lacks && lesson.id != "gyo";
  const bool is_varied = playback.setup().switched() && lesson.id == "interval-union-join";
  return playback.steps() == StepRange{0, last} && !gets_stuck && !is_varied
             ? std::string(exercise_for(lesson))
             : "";
}

/// The choices that the run makes where a student could make others.
std::string choices_of(const Playback& playback, const std::vector<std::size_t>& asked) {
  std::string text;
  for (const std::size_t at : asked) {
    const std::optional<Question> question = playback.run().question(at);
    if (question && question->follow && !question->candidates.empty())
      text += " " + playback.run().step(at).headline.plain();
  }
  return text.empty() ? "" : text_tag("p", "One way:" + text);
}

std::string predict_part(Sheet sheet, Session& session) {
  const Playback& playback = session.playback;
  const StepRange steps = playback.steps();
  std::vector<std::size_t> asked = asked_steps(playback);
  if (asked.empty()) return step_at(session, steps.last);
  if (const std::string task = plain_task(playback, asked); !task.empty()) {
    const bool is_rehang = playback.lesson().id == "rehang";
    if (sheet == Sheet::solutions)
      // The new tree has no room for long up-separators, so they are written out.
      return task_line(task) +
             (is_rehang ? question_list(sheet, playback, asked) : choices_of(playback, asked)) +
             step_at(session, steps.last);
    const bool needs_all_views = steps.first > 0 || is_rehang;
    return task_line(task) + figures_at(session, steps.first, needs_all_views) + room_to_draw();
  }
  const bool is_cut = asked.size() > most_printed_questions;
  if (is_cut) asked.resize(most_printed_questions);
  if (sheet == Sheet::solutions)
    return question_list(sheet, playback, asked) + text_tag("p", "That leads to:") +
           step_at(session, is_cut ? asked.back() : steps.last);
  session.assessment.seek(SIZE_MAX);
  const Rich task = say("The pictures show “{}” at step {}. Go on by hand, and answer {}.",
                        std::string(playback.lesson().title), playback.index() + 1,
                        asked.size() == 1 ? "the question" : "each question in turn");
  return task_line(task.plain()) + figures_at(session, playback.index()) + pseudocode_of(playback) +
         question_list(sheet, playback, asked);
}

std::string stop_section(Sheet sheet, std::size_t number, const Stop& stop, Session& session,
                         const Platform& platform) {
  open_stop(session, stop);
  const Playback& playback = session.playback;
  std::string inside = text_tag("h2", std::to_string(number) + ". " + stop.title);
  if (sheet == Sheet::exercises) {
    for (const std::string& paragraph : platform.plain_paragraphs(stop.text))
      inside += text_tag("p", paragraph);
  }
  if (stop.lesson->is_challenge()) {
    inside += challenge_part(sheet, stop, session);
  } else if (!stop.is_task()) {
    inside += step_at(session, playback.steps().last);
  } else if (playback.run().answering() != nullptr) {
    inside += semijoin_task(sheet, playback);
  } else {
    inside += predict_part(sheet, session);
  }
  return tag("section", inside);
}

}  // namespace

std::string course_sheet(Sheet sheet, const Course& course, const Platform& platform) {
  Session session;
  std::string sections;
  if (sheet == Sheet::exercises) {
    for (const std::string& paragraph : platform.plain_paragraphs(course.introduction))
      sections += text_tag("p", paragraph);
  }
  for (std::size_t at = 0; at < course.stops.size(); ++at)
    sections += stop_section(sheet, at + 1, course.stops[at], session, platform);
  return sheet_file(sheet, (sheet == Sheet::exercises ? "" : "Solutions: ") + course.title,
                    sections);
}

}  // namespace joinlab::ui
