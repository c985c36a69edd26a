#include "host/progress.hpp"

#include "joinlab/text/scanner.hpp"

namespace joinlab::web {

val attempts_of(Host& host) {
  return array_of(host.app.session.assessment.attempts(), [](const ui::Attempt& attempt) {
    val item = val::object();
    item.set("key", attempt.key);
    item.set("start", std::to_string(attempt.start));
    item.set("deeds", ui::actions_text(attempt.actions));
    return item;
  });
}

void resume(Host& host, const val& attempt) {
  or_error([&](val& /*result*/) {
    host.app.session.assessment.resume(
        {attempt["key"].as<std::string>(),
         std::strtoul(attempt["start"].as<std::string>().c_str(), nullptr, 10),
         ui::actions_from(attempt["deeds"].as<std::string>())});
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
