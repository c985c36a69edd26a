#include "course/marks.hpp"

namespace joinlab::ui {
namespace {

using Verdict = Marks::Verdict;

std::string without_names(const Rich& prompt) {
  std::string text;
  for (const Span& span : prompt.spans) text += span.thing.exists() ? "…" : span.text;
  return text;
}

std::string picks_in_words(const Question& question, const Model& model, const Things& picked) {
  std::string text;
  for (const Thing thing : picked) {
    text += text.empty() ? "" : ", ";
    text += thing.kind == Thing::Kind::option ? question.options.at(thing.id)
            : question.name                   ? question.name(thing)
                                              : model.name(thing);
  }
  return text.empty() ? "none" : text;
}

Marks marks_for_answers(Assessment& assessment, const Model& model,
                        const std::vector<StudentAction>& actions, bool hides_names) {
  Marks marks;
  std::size_t settled = 0;
  const auto next_question = [&] {
    if (assessment.question() == nullptr) assessment.seek(SIZE_MAX);
    return assessment.question();
  };
  for (const StudentAction& action : actions) {
    const Question* question = next_question();
    if (question == nullptr) {
      assessment.replay(action);
      continue;
    }
    const auto is_offered = [&](Thing thing) {
      return has(question->candidates, thing) ||
             (thing.kind == Thing::Kind::option && thing.id < question->options.size());
    };
    const bool names_things = action.kind == StudentAction::Kind::answer &&
                              std::all_of(action.picked.begin(), action.picked.end(), is_offered);
    Marks::Answer answer{settled, question->prompt.plain(),
                         hides_names ? without_names(question->prompt) : question->prompt.plain(),
                         names_things ? picks_in_words(*question, model, action.picked) : ""};
    const bool is_free = question->is_free;
    const bool is_helped = assessment.quiz()->is_helped();
    assessment.replay(action);
    const bool is_settled = assessment.question() == nullptr;
    answer.verdict = action.kind == StudentAction::Kind::look_ahead ? Verdict::looked
                     : action.kind == StudentAction::Kind::show_me  ? Verdict::shown
                     : !is_settled                                  ? Verdict::wrong
                     : is_free                                      ? Verdict::chosen
                                                                    : Verdict::right;
    settled += is_settled ? 1 : 0;
    marks.helped += is_settled && is_helped && !is_free ? 1 : 0;
    marks.answers.push_back(std::move(answer));
  }
  marks.right = assessment.quiz()->right();
  marks.is_finished = next_question() == nullptr;
  marks.has_help_ahead = !marks.is_finished && assessment.quiz()->is_helped();
  while (next_question() != nullptr) assessment.give_up();
  marks.questions = assessment.quiz()->asked();
  if (marks.questions == 0 && (!marks.is_finished || settled != 0)) {
    marks.questions = 1;
    marks.right = marks.is_finished && std::any_of(marks.answers.begin(), marks.answers.end(),
                                                   [](const auto& one) {
                                                     return one.verdict == Verdict::chosen;
                                                   })
                      ? 1
                      : 0;
  }
  return marks;
}

}  // namespace

std::string Marks::Answer::in_words() const {
  switch (verdict) {
    case Verdict::shown:
      return "Asked to be shown.";
    case Verdict::looked:
      return "Looked ahead, without Predict or in an export.";
    case Verdict::chosen:
      return "Chose " + given + ".";
    default:
      return (verdict == Verdict::right ? "Right: " : "Wrong: ") + given;
  }
}

std::string Marks::in_words() const {
  if (answers.empty() && !is_finished && !is_task_changed) return "not begun";
  if (is_task_changed) return say("{} of {}, task changed", right, questions).plain();
  return say("{} of {}{}{}", right, questions, helped > 0 ? say(", {} with help", helped) : Rich(),
             is_finished      ? ""
             : has_help_ahead ? ", unfinished, help noted"
                              : ", unfinished")
      .plain();
}

Marks marks_for(Session& session, const Stop& stop, const Student& student) {
  if (stop.task == Stop::Task::predict) {
    open_stop(session, stop, {student.seed, {}, true});
    return marks_for_answers(session.assessment, session.playback.model(), student.work.answers,
                             stop.has_own_instances);
  }
  open_stop(session, stop, student);
  if (!session.playback.lesson().is_challenge()) return {};
  session.assessment.check();
  const bool is_solved = session.playback.step().solved;
  Marks marks{is_solved ? 1U : 0U, 1, 0, is_solved};
  const std::string task(session.playback.lesson().introduction);
  if (!student.work.is_empty())
    marks.answers = {{0, task, task, session.playback.step().headline.plain(),
                      is_solved ? Verdict::right : Verdict::wrong}};
  return marks;
}

}  // namespace joinlab::ui
