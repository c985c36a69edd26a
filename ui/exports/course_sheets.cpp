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

std::string figures_at(const Session& session, std::size_t index) {
  std::string figures;
  for (const View& view : session.pictures.views()) figures += figure_of(session, view, index);
  return tag("div", figures);
}

std::string hypergraph_at(const Session& session, std::size_t index) {
  return sets_of(session.playback.model()) + tag("div", figure_of(session, hypergraph_view, index));
}

std::string step_at(const Session& session, std::size_t index) {
  const std::string sentence = session.playback.run().step(index).narration();
  return sets_of(session.playback.model()) + figures_at(session, index) +
         (session.pictures.shows_only_hypergraph() ? "" : text_tag("p", sentence));
}

std::string challenge_part(Sheet sheet, const Stop& stop, Session& session) {
  const Playback& playback = session.playback;
  const Step given = playback.step();
  if (given.refused) return text_tag("p", given.narration());
  // The page's hints on linking speak of its pictures.
  const std::string task = stop.lesson->takes_links()
                               ? "Draw a join tree, or say why there is none."
                               : given.headline.plain();
  if (sheet == Sheet::exercises) return task_line(task) + hypergraph_at(session, 0);
  StopWork solution = solution_at_stop(session);
  if (solution.is_empty() && stop.lesson->is_drawing_challenge())
    return task_line(task) + text_tag("p", "On this hypergraph, it has no solution.");
  solution.is_checked = true;
  open_stop(session, stop, {.work = solution});
  std::string verdict = playback.step().narration();
  if (verdict.starts_with(solved_prefix)) verdict.erase(0, solved_prefix.size());
  return task_line(task) + (playback.step().solved ? text_tag("p", "One solution:") : "") +
         sets_of(playback.model()) + figures_at(session, 1) + text_tag("p", verdict);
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
    options += (options.empty() ? " (" : " / ") + option;
  return question.prompt.plain() + (options.empty() ? "" : options + ")");
}

/// The steps of the stop that a question stands before.
std::vector<std::size_t> asked_steps(const Playback& playback) {
  std::vector<std::size_t> asked;
  for (std::size_t at = playback.steps().first + 1; at <= playback.steps().last; ++at) {
    if (asked.size() <= most_printed_questions && playback.run().question(at)) asked.push_back(at);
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
  return text_tag("pre", code);
}

/// The task for a whole run, in the words of a worksheet, or "" if those would not fit this run.
std::string whole_run_task(const Playback& playback) {
  const Lesson& lesson = playback.lesson();
  const std::size_t last = playback.run().step_count() - 1;
  const bool gets_stuck = playback.run().step(last).lacks && lesson.id != "gyo";
  const bool is_varied = playback.setup().switched() && lesson.id == "interval-union-join";
  return playback.steps() == StepRange{0, last} && !gets_stuck && !is_varied
             ? std::string(exercise_for(lesson))
             : "";
}

std::string predict_part(Sheet sheet, Session& session) {
  const Playback& playback = session.playback;
  std::vector<std::size_t> asked = asked_steps(playback);
  if (asked.empty()) return step_at(session, playback.steps().last);
  const bool is_cut = asked.size() > most_printed_questions;
  asked.resize(std::min(asked.size(), most_printed_questions));
  const std::size_t last = is_cut ? asked.back() : playback.steps().last;
  const std::string whole = whole_run_task(playback);
  if (!whole.empty() && sheet == Sheet::exercises)
    return task_line(whole) + sets_of(playback.model()) +
           (playback.lesson().id == "rehang" ? figures_at(session, 0)
                                             : tag("div", figure_of(session, hypergraph_view, 0)));
  if (!whole.empty())
    return task_line(whole) + step_at(session, playback.steps().last) +
           (is_cut ? "" : text_tag("p", "On the way:") + question_list(sheet, playback, asked));

  const std::string task = task_line(
      say("The pictures show “{}” at step {}. Go on by hand, and answer {}.",
          std::string(playback.lesson().title), sheet == Sheet::exercises ? asked.front() : last + 1,
          asked.size() == 1 ? "the question" : "each question in turn")
          .plain());
  if (sheet == Sheet::solutions)
    return question_list(sheet, playback, asked) + text_tag("p", "That leads to:") +
           step_at(session, last);
  session.assessment.seek(SIZE_MAX);
  return task + sets_of(playback.model()) + figures_at(session, playback.index()) +
         pseudocode_of(playback) + question_list(sheet, playback, asked);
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
  if (sheet == Sheet::exercises && (stop.is_task() || stop.lesson->is_challenge()))
    inside += tag("p class=\"space\"", "");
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
