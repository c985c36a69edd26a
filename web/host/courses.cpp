#include "host/courses.hpp"

#include "course/marks.hpp"
#include "exports/slides.hpp"
#include "exports/worksheet.hpp"
#include "joinlab/formats/scanner.hpp"

namespace joinlab::web {
namespace {

ui::Fields fields_from(const val& object) {
  ui::Fields fields;
  for (const val& entry :
       emscripten::vecFromJSArray<val>(val::global("Object").call<val>("entries", object)))
    fields[entry[0].as<std::string>()] = entry[1].as<std::string>();
  return fields;
}

val object_of(const ui::Fields& fields) {
  val object = val::object();
  for (const auto& [key, value] : fields) object.set(key, value);
  return object;
}

ui::Student student_from(const val& student) {
  return {student["seed"].as<std::string>(), fields_from(student["work"]),
          student["isGraded"].isTrue()};
}

}  // namespace

val stop_here(Host& host) { return object_of(ui::stop_here(host.app.session)); }

std::string open_stop(Host& host, const val& stop, const val& student) {
  ui::App& app = host.app;
  app.overview.reset();
  app.lesson.shows_text = app.lesson.invites = false;
  app.lesson.stage.reset_layout();
  const val outcome = or_error([&](val& /*result*/) {
    ui::open_stop(app.session, fields_from(stop), student_from(student));
  });
  return outcome["error"].isString() ? outcome["error"].as<std::string>() : "";
}

val stop_state(Host& host) {
  const ui::Session& session = host.app.session;
  const ui::Playback& playback = session.playback;
  const bool has_steps = playback.lesson().is_algorithm();
  const bool is_open = session.assessment.question() != nullptr;
  val result = val::object();
  result.set("isOnStop", session.stop.is_shown());
  result.set("isFirst", !has_steps || (playback.index() == playback.steps().first && !is_open));
  result.set("isLast", !has_steps || playback.at_end());
  result.set("isSolved", playback.step().solved);
  result.set("isAsking", session.assessment.quiz() != nullptr);
  result.set("isOpen", is_open);
  result.set("canUndo", session.editor.history().can_undo());
  result.set("revision", playback.revision() + session.editor.revisions().places);
  return result;
}

val work_at_stop(Host& host) { return object_of(ui::work_at_stop(host.app.session)); }

val marks_for(Host& /*host*/, const val& stop, const val& student) {
  return or_error([&](val& result) {
    ui::Session session;
    const ui::Marks marks = ui::marks_for(session, fields_from(stop), student_from(student));
    result.set("right", marks.right);
    result.set("questions", marks.questions);
    result.set("helped", marks.helped);
    result.set("isFinished", marks.is_finished);
    result.set("steps", session.playback.run().step_count());
    result.set("hasQuestions", session.playback.lesson().is_algorithm());
    result.set("answers", array_of(marks.answers, [](const ui::Marks::Answer& answer) {
                 val item = object_of({{"prompt", answer.prompt},
                                       {"wording", answer.wording},
                                       {"given", answer.given},
                                       {"verdict", std::string(answer.verdict)}});
                 item.set("question", answer.question);
                 return item;
               }));
  });
}

val course_export(Host& host, const std::string& format, const val& course) {
  return or_error([&](val& result) {
    std::vector<ui::Stop> stops;
    for (const val& stop : emscripten::vecFromJSArray<val>(course["stops"]))
      stops.push_back({stop["title"].as<std::string>(),
                       emscripten::vecFromJSArray<std::string>(stop["paragraphs"]),
                       fields_from(stop["fields"])});
    const auto title = course["title"].as<std::string>();
    result.set("text", format == "beamer"
                           ? ui::beamer_file(title, stops, host.app.painter.atlas.fallback)
                           : ui::worksheet(format == "solutions" ? ui::Sheet::solutions
                                                                 : ui::Sheet::exercises,
                                           title, stops));
  });
}

val attempts_of(Host& host) {
  return array_of(host.app.session.assessment.attempts(), [](const ui::Attempt& attempt) {
    return object_of({{"key", attempt.key},
                      {"start", std::to_string(attempt.start)},
                      {"deeds", ui::actions_text(attempt.actions)}});
  });
}

void resume(Host& host, const val& attempt) {
  const ui::Fields fields = fields_from(attempt);
  or_error([&](val& /*result*/) {
    host.app.session.assessment.resume(
        {ui::value_of(fields, "key"),
         std::strtoul(ui::value_of(fields, "start").c_str(), nullptr, 10),
         ui::actions_from(ui::value_of(fields, "deeds"))});
  });
}

val predict_position(Host& host) {
  const ui::Session& session = host.app.session;
  if (session.assessment.quiz() == nullptr) return val::null();
  val result = val::object();
  result.set("run", session.playback.run_key());
  result.set("step", session.playback.index() + (session.assessment.question() != nullptr ? 1 : 0));
  return result;
}

std::string done_lessons(Host& host) {
  std::string ids;
  for (const std::string_view id : host.app.session.achievements.ids())
    ids.append(ids.empty() ? "" : " ").append(id);
  return ids;
}

void add_done_lessons(Host& host, const std::string& ids) {
  for (Scanner in(ids); !in.at_end(); in.skip(blanks)) {
    if (const ui::Lesson* lesson = ui::find_lesson(in.take_until(blanks)))
      host.app.session.achievements.add(*lesson);
  }
}

}  // namespace joinlab::web
