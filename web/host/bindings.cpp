// The host as the page's scripts see it. web/page/host.d.ts gives the same interface with types.
#include <emscripten/bind.h>

#include "database/database_file.hpp"
#include "exports/svg.hpp"
#include "host/exporting.hpp"
#include "host/mirror.hpp"
#include "host/progress.hpp"
#include "host/screens.hpp"
#include "host/state.hpp"
#include "host/widths.hpp"
#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/hypertree_file.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/writers/analysis_writer.hpp"
#include "lessons/refusal.hpp"
#include "session/navigation.hpp"
#include "session/stepping.hpp"

namespace joinlab::web {
namespace {

void set_recent(Host& host, const val& list) {
  std::vector<ui::RecentDocument> recent;
  for (const val& kept : emscripten::vecFromJSArray<val>(list))
    recent.push_back({kept["id"].as<std::string>(), kept["title"].as<std::string>(),
                      kept["note"].as<std::string>()});
  host.app.lesson.top_bar.set_recent(std::move(recent));
}

void set_look(Host& host, const val& changes) {
  const val all = val::global("Object").call<val>("assign", look_of(host.app.look), changes);
  host.app.look = {all["dark"].as<bool>() ? ui::Theme::dark : ui::Theme::light,
                   0,
                   all["presents"].as<bool>(),
                   all["embedded"].as<bool>(),
                   all["reducedMotion"].as<bool>(),
                   all["byTouch"].as<bool>()};
  host.app.look.shift_text_size(all["textSize"].as<int>());
}

void pointer(Host& host, const val& event, double now) {
  ui::PointerState state{.buttons = event["buttons"].as<unsigned>(),
                         .shift = event["shift"].as<bool>(),
                         .alt = event["alt"].as<bool>(),
                         .wheel = event["wheel"].as<float>(),
                         .double_clicked = event["doubleClicked"].as<bool>(),
                         .by_touch = event["byTouch"].as<bool>()};
  if (event["inside"].as<bool>()) state.position = {event["x"].as<float>(), event["y"].as<float>()};
  host.app.pointer(state, now);
}

void set_glyph_source(Host& host, const val& draw) {
  host.app.painter.fallback_glyphs = [draw](char32_t character, ui::Font font) {
    const val glyph =
        draw(static_cast<unsigned>(character), font.size, font.bold, ui::advance(character, font));
    const auto coverage = glyph["coverage"].as<std::string>();
    return ui::GlyphBitmap{glyph["width"].as<int>(),
                           glyph["height"].as<int>(),
                           glyph["left"].as<int>(),
                           glyph["top"].as<int>(),
                           {coverage.begin(), coverage.end()}};
  };
}

std::string choose_lesson(Host& host, const std::string& id) {
  try {
    ui::choose_lesson(host.app.session, ui::lesson_named(id));
    host.app.race.reset();
    return "";
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

bool is_sql(Host& /*host*/, const std::string& start) {
  try {
    std::vector<std::string> notices;
    return database::is_database_file(start) ||
           looks_like_sql(text_to_read(start, Format::sql, notices));
  } catch (const ReadError&) {
    return false;
  }
}

val script_of_file(Host& /*host*/, const std::string& bytes) {
  val result = val::object();
  try {
    if (database::is_database_file(bytes)) result.set("text", database::script_of_file(bytes));
  } catch (const ReadError& error) {
    result.set("error", std::string(error.cause()));
  }
  return result;
}

std::string reopen(Host& host, const std::string& saved, bool is_visit) {
  return host.app.open(saved, "hif", false,
                       is_visit ? ui::Arrival::reloaded_visit : ui::Arrival::reloaded);
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::class_<Host>("Host")
      .constructor<>()
      .function("openWindow", &Host::open_window)
      .function("startPainting", &Host::start_painting)
      .function("stopPainting", &Host::stop_painting)
      .function("draw", &Host::draw)
      .function("refresh", &Host::refresh)
      .function("surface", surface)
      .function("progress", progress)
      .function("state", state)
      .function("scene", scene)
      .function("pointer", pointer)
      .function("setGlyphSource", set_glyph_source)
      .function("chooseLesson", choose_lesson)
      .function(
          "resize",
          +[](Host& host, float width, float height, float ratio) {
            host.app.window = {{width, height}, ratio, host.app.window.taken_top};
          })
      .function(
          "key",
          +[](Host& host, const std::string& name, double now) { return host.app.key(name, now); })
      .function(
          "open", +[](Host& host, const std::string& bytes, const std::string& format,
                      bool swapped) { return host.app.open(bytes, format, swapped); })
      .function(
          "bring",
          +[](Host& host, const std::string& bytes, const std::string& format, bool swapped) {
            return host.app.open(bytes, format, swapped, ui::Arrival::brought);
          })
      .function(
          "fitsNoFormat",
          +[](Host&, const std::string& cause) { return cause.ends_with(NoFormatFits::advice); })
      .function(
          "offerList", +[](Host& host) { host.app.messages.shown.other = {Format::list}; })
      .function(
          "tell",
          +[](Host& host, const std::string& text, bool is_error) {
            host.app.tell({text, is_error});
          })
      .function(
          "analysis",
          +[](Host& host) { return analysis_json(host.app.session.playback.model().analysis()); })
      .function("exported", exported)
      .function(
          "noteWholeExport", +[](Host& host) { host.app.courses.note_export(true); })
      .function("exportRow", export_row)
      .function("reopen", reopen)
      .function("filmSteps", film_steps)
      .function("filmFrame", film_frame)
      .function("mirror", mirror)
      .function("sections", sections)
      .function("setLook", set_look)
      .function(
          "setPredicting", +[](Host& host, bool on) { ui::set_predicting(host.app.session, on); })
      .function(
          "setFocus", +[](Host& host, const std::string& name) { host.app.widgets.focused = name; })
      .function(
          "activate",
          +[](Host& host, const std::string& name, double now) { host.app.activate(name, now); })
      .function(
          "reveal",
          +[](Host& host, const std::string& view, float x, float y) {
            host.app.lesson.stage.reveal(view, ui::Vec2{x, y} / host.app.zoom());
          })
      .function(
          "cancelGesture", +[](Host& host, double now) { host.app.cancel_gesture(now); })
      .function(
          "pinch",
          +[](Host& host, float x, float y, float right, float down, float factor) {
            host.app.pinch({x, y}, {right, down}, factor);
          })
      .function("openOverview", open_overview)
      .function("updateOverview", update_overview)
      .function("addLap", add_lap)
      .function(
          "stopRace",
          +[](Host& host) {
            if (host.app.race) host.app.race->running = false;
          })
      .function(
          "closeOverview", +[](Host& host) { host.app.overview.reset(); })
      .function(
          "isTooLarge", +[](Host& /*host*/, unsigned vertices, unsigned edges,
                            unsigned size) { return ui::is_too_large(vertices, edges, size); })
      .function("title", title)
      .function("setRecent", set_recent)
      .function(
          "text", +[](Host& host) { return host.app.session.editor.text(); })
      .function(
          "type", +[](Host& host, const std::string& text) { host.app.type(text); })
      .function(
          "finishRenaming",
          +[](Host& host, const std::string& name) { return host.app.finish_renaming(name); })
      .function(
          "cancelRenaming", +[](Host& host) { host.app.lesson.stage.close_field(); })
      .function("attempts", attempts_of)
      .function("resume", resume)
      .function("predictPosition", predict_position)
      .function("doneLessons", done_lessons)
      .function("addDoneLessons", add_done_lessons)
      .function(
          "takeTop", +[](Host& host, float height) { host.app.window.taken_top = height; })
      .function(
          "isOnStage", +[](Host& host) { return host.app.look.on_stage(); })
      .function(
          "invite", +[](Host& host) { host.app.lesson.invites = true; })
      .function(
          "undo", +[](Host& host, double now) { host.app.commands.run("undo", now); })
      .function(
          "fontFaces", +[](Host& /*host*/) { return ui::font_faces(); })
      .function("finishSearch", finish_search)
      .function(
          "cancelSearch", +[](Host& host) { host.app.search.cancel(); })
      .function(
          "isDecomposition",
          +[](Host& /*host*/, const std::string& start) { return is_decomposition_file(start); })
      .function(
          "giveDecomposition",
          +[](Host& host, const std::string& bytes) { return host.app.give_decomposition(bytes); })
      .function("isSql", is_sql)
      .function("scriptOfFile", script_of_file)
      .function("wholeAnswer", whole_answer)
      .function(
          "giveRows", +[](Host& host, const std::string& name, const std::string& bytes,
                          bool follows) { return host.app.give_rows(name, bytes, follows); })
      .function(
          "seek", +[](Host& host, unsigned step) { ui::seek(host.app.session, step); });
}

}  // namespace joinlab::web
