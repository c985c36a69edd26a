#include "host/course_views.hpp"

#include "course/checks.hpp"
#include "course/instance.hpp"
#include "course/stop_summary.hpp"

namespace joinlab::web {
namespace {

val strings(const std::vector<std::string>& texts) {
  return array_of(texts, [](const std::string& text) { return text; });
}

val positions(const std::vector<std::size_t>& stops) {
  return array_of(stops, [](std::size_t at) { return at; });
}

val replay_view(const ui::Replay& replay) {
  val view = val::object();
  view.set("position", replay.position);
  view.set("length", replay.answers.size());
  const ui::Marks::Answer* answer =
      replay.position > 0 ? &replay.answers.at(replay.position - 1) : nullptr;
  view.set("verdict", answer != nullptr ? answer->in_words() : "");
  view.set("prompt", answer != nullptr ? answer->prompt : "");
  return view;
}

val marked_view(const ui::MarkedHandIn* marked) {
  val view = val::object();
  view.set("key", marked->key);
  view.set("name", marked->hand_in.name);
  view.set("time", marked->hand_in.time);
  view.set("marks", array_of(marked->marks, std::mem_fn(&ui::Marks::in_words)));
  view.set("percent", marked->percent());
  return view;
}

val tasks_view(const ui::Course& course) {
  return array_of(ui::tasks_of(course), [&](std::size_t at) {
    val task = val::object();
    task.set("at", at);
    task.set("title", course.stops[at].title);
    return task;
  });
}

}  // namespace

val playing_view(Host& host) {
  const ui::Playing* playing = host.app.courses.player.playing();
  if (playing == nullptr) return val::null();
  const ui::Session& session = host.app.session;
  const ui::Course& course = playing->course();
  const ui::Stop& stop = playing->stop();
  const bool predicts = stop.task == ui::Stop::Task::predict;
  val view = val::object();
  view.set("title", course.title);
  view.set("introduction", course.introduction);
  view.set("address", playing->address);
  view.set("isHomework", course.is_homework());
  view.set("name", playing->progress.name);
  view.set("stops", array_of(IdRange<std::uint32_t>(course.stops.size()), [&](std::uint32_t at) {
             val item = val::object();
             item.set("title", course.stops[at].title);
             item.set("isDone", playing->progress.stops[at].is_done);
             return item;
           }));
  view.set("at", playing->at);
  view.set("text", stop.text);
  view.set("isTask", stop.is_task());
  view.set("predicts", predicts);
  view.set("needsName", stop.has_own_instances && ui::takes_instances(*stop.lesson) &&
                            course.is_homework() && playing->progress.name.empty());
  view.set("isAway",
           !session.stop.is_shown() || (predicts && session.assessment.quiz() == nullptr));
  view.set("canUndo", session.editor.history().can_undo());
  view.set("presents", host.app.look.presents);
  view.set("replay", playing->replay ? replay_view(*playing->replay) : val::null());
  return view;
}

val draft_view(Host& host) {
  ui::CourseDraft& draft = host.app.courses.draft;
  draft.follow_storage();
  const ui::Course& course = draft.course();
  val view = val::object();
  view.set("revision", draft.revision());
  view.set("title", course.title);
  view.set("introduction", course.introduction);
  view.set("takesHandIns", course.takes_hand_ins);
  view.set("taskCount", ui::tasks_of(course).size());
  view.set("stopCount", course.stops.size());
  view.set("canUndo", draft.can_undo());
  view.set("canRedo", draft.can_redo());
  view.set("replaced", strings(draft.replaced()));
  return view;
}

val stop_form(Host& host, unsigned at) {
  const ui::Courses& courses = host.app.courses;
  const ui::Stop& stop = courses.draft.course().stops.at(at);
  const ui::Lesson& lesson = *stop.lesson;
  const ui::StopFacts facts = ui::facts_of(stop, courses.platform);
  std::vector<ui::View> views = lesson.views;
  views.insert(views.begin(), ui::hypergraph_view);
  val form = val::object();
  form.set("title", stop.title);
  form.set("text", stop.text);
  form.set("summary", strings(ui::summary_of(stop)));
  form.set("problem", facts.fault.empty() ? facts.warning : facts.fault);
  form.set("hasSteps", lesson.is_algorithm());
  form.set("stepCount", facts.step_count);
  form.set("from", std::min(stop.steps.first, facts.step_count - 1) + 1);
  form.set("to", std::min(stop.steps.last, facts.step_count - 1) + 1);
  form.set("isChallenge", lesson.is_challenge());
  form.set("hasDocument", stop.document.is_given());
  form.set("isTask", stop.is_task());
  form.set("takesInstances", !lesson.is_exploration() && ui::takes_instances(lesson));
  form.set("hasOwnInstances", stop.has_own_instances);
  form.set("views", array_of(views, [&](const ui::View& view) {
             val item = val::object();
             item.set("id", std::string(view.id));
             item.set("title", std::string(view.title));
             item.set("isOn", std::count(stop.views.begin(), stop.views.end(), view.id) != 0);
             return item;
           }));
  form.set("switchTitle", facts.switch_title);
  form.set("flipsSwitch", stop.presenting.flips_switch);
  form.set("countsWork", facts.counts_work);
  form.set("showsWork", stop.presenting.shows_work);
  return form;
}

val classroom_view(Host& host) {
  ui::Courses& courses = host.app.courses;
  courses.draft.follow_storage();
  const std::string own_id = courses.draft.file().id;
  val view = val::object();
  view.set("faults", strings(courses.classroom.take_faults()));
  view.set("canBringBack", courses.classroom.can_bring_back());
  view.set("tables", array_of(courses.classroom.tables(), [&](const ui::MarkTable& table) {
             val item = val::object();
             item.set("id", table.file->id);
             item.set("title", table.file->course.title);
             item.set("isOwn", table.file->id == own_id);
             item.set("handInCount", table.hand_in_count());
             item.set("tasks", tasks_view(table.file->course));
             item.set("rows", array_of(table.rows,
                                       [](const auto& row) { return array_of(row, marked_view); }));
             item.set("missed", array_of(ui::most_missed(table), [](const auto& question) {
                        val missed = val::object();
                        missed.set("wording", question.wording);
                        missed.set("missed", question.missed);
                        missed.set("asked", question.asked);
                        return missed;
                      }));
             item.set("notice", ui::changed_tasks_notice(table));
             item.set("csv", ui::marks_csv(table, courses.platform));
             return item;
           }));
  return view;
}

val name_change_view(Host& host, const std::string& name) {
  const ui::NameChange change = host.app.courses.player.name_change(name);
  val view = val::object();
  view.set("name", change.name);
  view.set("isRespelt", change.is_respelt);
  view.set("hasWork", change.has_work);
  view.set("canGoAlong", positions(change.can_go_along));
  view.set("otherInstance", positions(change.other_instance));
  view.set("attempted", positions(change.attempted));
  return view;
}

val hand_in_view(Host& host, const std::string& time) {
  const ui::Courses& courses = host.app.courses;
  const ui::HandIn hand_in = courses.player.hand_in(time);
  const ui::CourseFile& file = courses.player.playing()->file;
  val view = val::object();
  view.set("text", ui::write_hand_in({hand_in, file.source}));
  view.set("tasks", tasks_view(file.course));
  view.set("marks", array_of(ui::tasks_of(file.course), [&](std::size_t at) {
             const ui::Student student = ui::student_at(file.course, at, hand_in, courses.platform);
             return ui::marks_at(file.course, at, student).in_words();
           }));
  return view;
}

}  // namespace joinlab::web
