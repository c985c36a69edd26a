// The commands that the page sends to the owners in ui/course. web/page/course/host.d.ts has their
// types and meanings.
#include <emscripten/bind.h>

#include "course/checks.hpp"
#include "course/looking_ahead.hpp"
#include "exports/course_sheets.hpp"
#include "exports/slides.hpp"
#include "host/course_views.hpp"

namespace joinlab::web {
namespace {

using ui::MarkdownBlock;

/// The names are in the order of `MarkdownBlock::Kind`.
constexpr std::array<std::string_view, 5> block_kinds{"prose", "title", "heading", "fence",
                                                      "unclosedFence"};

MarkdownBlock block_from(const val& block) {
  const auto kind = block["kind"].as<std::string>();
  return {static_cast<MarkdownBlock::Kind>(std::find(block_kinds.begin(), block_kinds.end(), kind) -
                                           block_kinds.begin()),
          block["text"].as<std::string>(), block["tag"].as<std::string>(),
          block["line"].as<std::size_t>()};
}

val block_value(const MarkdownBlock& block) {
  val value = val::object();
  value.set("kind", std::string(block_kinds.at(static_cast<std::size_t>(block.kind))));
  value.set("text", block.text);
  value.set("tag", block.tag);
  return value;
}

void set_platform(Host& host, const val& page) {
  using Text = const std::string&;
  ui::Platform& platform = host.app.courses.platform;
  platform.storage = {
      [page](Text key) { return page.call<std::string>("read", key); },
      [page](Text key, Text json) { page.call<void>("write", key, json); },
      [page] { return emscripten::vecFromJSArray<std::string>(page.call<val>("keys")); }};
  platform.keeps_practice = page["keepsPractice"].isTrue();
  platform.read_markdown = [page](Text source) {
    std::vector<MarkdownBlock> blocks;
    for (const val& block : emscripten::vecFromJSArray<val>(page.call<val>("blocksOf", source)))
      blocks.push_back(block_from(block));
    return blocks;
  };
  platform.write_markdown = [page](const std::vector<MarkdownBlock>& blocks) {
    return page.call<std::string>("markdownOf", array_of(blocks, block_value));
  };
  platform.nests_deeper_than = [page](Text markdown, std::size_t depth) {
    return page.call<bool>("nestsDeeperThan", markdown, depth);
  };
  platform.plain_paragraphs = [page](Text markdown) {
    return emscripten::vecFromJSArray<std::string>(page.call<val>("paragraphsOf", markdown));
  };
  platform.fold_name = [page](Text name) { return page.call<std::string>("foldName", name); };
  platform.sorts_before = [page](Text first, Text second) {
    return page.call<bool>("sortsBefore", first, second);
  };
}

ui::CourseFile checked_course(const Host& host, const std::string& source) {
  ui::CourseFile file = ui::read_course(source, host.app.courses.platform);
  ui::check_course(file.course, host.app.courses.platform);
  return file;
}

val describe_course(Host& host, const std::string& source) {
  const ui::Course course = ui::read_course(source, host.app.courses.platform).course;
  val description = val::object();
  description.set("title", course.title);
  description.set("introduction", course.introduction);
  description.set("isHomework", course.is_homework());
  return description;
}

void play_course(Host& host, const std::string& source, const std::string& address, int stop) {
  // The tests check the built-in courses, so these open at once.
  const bool is_built_in = address.starts_with("#course=");
  host.app.courses.player.play(is_built_in ? ui::read_course(source, host.app.courses.platform)
                                           : checked_course(host, source),
                               address, stop < 0 ? std::nullopt : std::optional<std::size_t>(stop));
}

std::string playing_source(Host& host) {
  const ui::Playing* playing = host.app.courses.player.playing();
  return playing != nullptr ? playing->file.source : "";
}

std::string export_course(Host& host, const std::string& format, const std::string& source) {
  const ui::Platform& platform = host.app.courses.platform;
  const ui::CourseFile file = ui::read_course(source, platform);
  if (format == "worksheet") return ui::course_sheet(ui::Sheet::exercises, file.course, platform);
  ui::note_look_at_solutions({platform.storage, file.id}, file.course);
  host.app.courses.player.follow_storage();
  return format == "beamer"
             ? ui::beamer_file(file.course, platform, host.app.painter.fallback_glyphs)
             : ui::course_sheet(ui::Sheet::solutions, file.course, platform);
}

/// Takes the value under the key, if the object has one.
template <class Value>
void take(const val& changes, const char* key, Value& value) {
  if (!changes[key].isUndefined()) value = changes[key].as<Value>();
}

void change_course(Host& host, const std::string& field, const val& changes) {
  host.app.courses.draft.change(field, [&](ui::Course& course) {
    take(changes, "title", course.title);
    take(changes, "introduction", course.introduction);
    take(changes, "takesHandIns", course.takes_hand_ins);
  });
}

void change_stop(Host& host, unsigned at, const std::string& field, const val& changes) {
  host.app.courses.draft.change_stop(at, field, [&](ui::Stop& stop) {
    take(changes, "title", stop.title);
    take(changes, "text", stop.text);
    take(changes, "hasOwnInstances", stop.has_own_instances);
    take(changes, "flipsSwitch", stop.presenting.flips_switch);
    take(changes, "showsWork", stop.presenting.shows_work);
    if (const val steps = changes["steps"]; steps.isArray())
      stop.set_steps(steps[0].as<int>(), steps[1].as<int>(), steps[2].as<int>());
    if (!changes["isTask"].isUndefined()) stop.set_task(changes["isTask"].isTrue());
    if (changes["views"].isArray())
      stop.views = emscripten::vecFromJSArray<std::string>(changes["views"]);
    if (const val takes = changes["takesDocument"]; !takes.isUndefined())
      stop.document = takes.isTrue() ? ui::document_here(host.app.session) : ui::StopDocument();
  });
}

void add_stop(Host& host) {
  const ui::Stop stop = ui::stop_here(host.app.session);
  host.app.courses.draft.change("", [&](ui::Course& course) { course.stops.push_back(stop); });
}

bool replace_draft(Host& host, const std::string& source) {
  ui::Courses& courses = host.app.courses;
  return courses.draft.replace_with(source.empty()
                                        ? ui::CourseDraft::empty_course()
                                        : ui::read_course(source, courses.platform).course);
}

void replay(Host& host, const std::string& key, unsigned task) {
  ui::Courses& courses = host.app.courses;
  for (const ui::MarkTable& table : courses.classroom.tables()) {
    for (const auto& row : table.rows) {
      for (const ui::MarkedHandIn* marked : row) {
        if (marked->key == key)
          courses.player.replay(*table.file, marked->hand_in,
                                ui::tasks_of(table.file->course).at(task), marked->marks.at(task));
      }
    }
  }
}

/// Binds a function as one whose result is `{value}`, or `{error}` with the cause if it throws.
template <auto act>
struct Guarded;

template <class Result, class... Arguments, Result (*act)(Host&, Arguments...)>
struct Guarded<act> {
  static val call(Host& host, Arguments... arguments) {
    return or_error([&](val& outcome) {
      if constexpr (std::is_void_v<Result>) {
        act(host, arguments...);
      } else {
        outcome.set("value", act(host, arguments...));
      }
    });
  }
};

template <auto act>
void offer(const char* name) {
  emscripten::function(name, &Guarded<act>::call);
}

void go_to_stop(Host& host, unsigned at) { host.app.courses.player.go(at); }
void go_to_answer(Host& host, unsigned at) { host.app.courses.player.go_to_answer(at); }
void leave(Host& host) { host.app.courses.player.leave(); }
void start_again(Host& host) { host.app.courses.player.start_again(); }
void follow_storage(Host& host) { host.app.courses.player.follow_storage(); }
void note_looking_ahead(Host& host) { host.app.courses.notes_looking_ahead = true; }
void set_name(Host& host, const std::string& name, bool takes_work_along) {
  host.app.courses.player.set_name(name, takes_work_along);
}

void move_stop(Host& host, unsigned from, unsigned to) {
  host.app.courses.draft.move_stop(from, to);
}
void undo_draft(Host& host) { host.app.courses.draft.undo(); }
void redo_draft(Host& host) { host.app.courses.draft.redo(); }
bool bring_draft_back(Host& host, const std::string& source) {
  return host.app.courses.draft.bring_back(source);
}
std::string draft_source(Host& host) {
  host.app.courses.draft.follow_storage();
  return checked_course(host, host.app.courses.draft.file().source).source;
}

bool mark_next(Host& host) { return host.app.courses.classroom.mark_next(); }
bool follow_hand_ins(Host& host) { return host.app.courses.classroom.follow_storage(); }
void receive(Host& host, const std::string& text) { host.app.courses.classroom.receive(text); }
void keep_arrivals(Host& host) { host.app.courses.classroom.keep_arrivals(); }
void remove_hand_ins(Host& host, const std::string& key) { host.app.courses.classroom.remove(key); }
void bring_hand_ins_back(Host& host) { host.app.courses.classroom.bring_back(); }

}  // namespace

EMSCRIPTEN_BINDINGS(courses) {
  offer<set_platform>("setPlatform");
  offer<describe_course>("describe");
  offer<export_course>("exportCourse");

  offer<play_course>("play");
  offer<playing_view>("playing");
  offer<playing_source>("playingSource");
  offer<go_to_stop>("goToStop");
  offer<go_to_answer>("goToAnswer");
  offer<leave>("leave");
  offer<start_again>("startAgain");
  offer<follow_storage>("followProgress");
  offer<note_looking_ahead>("noteLookingAhead");
  offer<name_change_view>("nameChange");
  offer<set_name>("setName");
  offer<hand_in_view>("handIn");

  offer<draft_view>("draft");
  offer<stop_form>("stopForm");
  offer<draft_source>("draftSource");
  offer<change_course>("changeCourse");
  offer<change_stop>("changeStop");
  offer<add_stop>("addStop");
  offer<move_stop>("moveStop");
  offer<undo_draft>("undoDraft");
  offer<redo_draft>("redoDraft");
  offer<replace_draft>("replaceDraft");
  offer<bring_draft_back>("bringDraftBack");

  offer<classroom_view>("classroom");
  offer<follow_hand_ins>("followHandIns");
  offer<mark_next>("markNext");
  offer<receive>("receive");
  offer<keep_arrivals>("keepArrivals");
  offer<remove_hand_ins>("removeHandIns");
  offer<bring_hand_ins_back>("bringHandInsBack");
  offer<replay>("replay");
}

}  // namespace joinlab::web
