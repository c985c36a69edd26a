#include "course/marks.hpp"

namespace joinlab::ui {
namespace {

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

Marks marks_for_answers(Workbench& bench, const std::vector<Deed>& deeds, bool hides_names) {
  Marks marks;
  std::size_t settled = 0;
  const auto next_question = [&] {
    if (bench.question() == nullptr) bench.seek(bench.last_step());
    return bench.question();
  };
  for (const Deed& deed : deeds) {
    const Question* question = next_question();
    if (question == nullptr) {
      bench.redo_deed(deed);
      continue;
    }
    const auto is_offered = [&](Thing thing) {
      return has(question->candidates, thing) ||
             (thing.kind == Thing::Kind::option && thing.id < question->options.size());
    };
    const bool names_things = deed.kind == Deed::Kind::answer &&
                              std::all_of(deed.picked.begin(), deed.picked.end(), is_offered);
    Marks::Answer answer{settled, question->prompt.plain(),
                         hides_names ? without_names(question->prompt) : question->prompt.plain(),
                         names_things ? picks_in_words(*question, bench.model(), deed.picked) : ""};
    const bool is_free = question->is_free;
    const bool is_helped = bench.quiz()->is_helped();
    bench.redo_deed(deed);
    const bool is_settled = bench.question() == nullptr;
    answer.verdict = deed.kind == Deed::Kind::look_ahead ? "looked"
                     : deed.kind == Deed::Kind::show_me  ? "shown"
                     : !is_settled                       ? "wrong"
                     : is_free                           ? "chosen"
                                                         : "right";
    settled += is_settled ? 1 : 0;
    marks.helped += is_settled && is_helped && !is_free ? 1 : 0;
    marks.answers.push_back(std::move(answer));
  }
  marks.right = bench.quiz()->right();
  marks.is_finished = next_question() == nullptr;
  while (next_question() != nullptr) bench.give_up();
  marks.questions = bench.quiz()->asked();
  if (marks.questions == 0 && (!marks.is_finished || settled != 0)) {
    marks.questions = 1;
    marks.right =
        marks.is_finished && std::any_of(marks.answers.begin(), marks.answers.end(),
                                         [](const auto& one) { return one.verdict == "chosen"; })
            ? 1
            : 0;
  }
  return marks;
}

}  // namespace

Marks marks_for(Workbench& bench, const Fields& stop, const Student& student) {
  if (field(stop, "task") == "predict") {
    open_stop(bench, stop, {student.seed, {}, true});
    return marks_for_answers(bench, deeds_from(field(student.work, "answers")),
                             field(stop, "instance") == "own");
  }
  open_stop(bench, stop, student);
  if (!bench.lesson().is_challenge()) return {};
  bench.check();
  const bool is_solved = bench.step().solved;
  Marks marks{is_solved ? 1U : 0U, 1, 0, is_solved};
  const std::string task(bench.lesson().introduction);
  if (!student.work.empty())
    marks.answers = {{0, task, task, bench.step().headline.plain(), is_solved ? "right" : "wrong"}};
  return marks;
}

}  // namespace joinlab::ui
