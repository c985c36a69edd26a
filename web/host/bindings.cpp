// The host as the page's scripts see it. web/page/host.d.ts gives the same interface with types.
#include <emscripten/bind.h>

#include "host/exporting.hpp"
#include "host/mirror.hpp"

#include "host/screens.hpp"
#include "host/state.hpp"
#include "joinlab/formats/analysis_writer.hpp"
#include "lessons/refusal.hpp"
#include "panels/panels.hpp"

namespace joinlab::web {
namespace {

void set_recent(Host& host, const val& list) {
  host.app.desk.recent.clear();
  for (const val& kept : emscripten::vecFromJSArray<val>(list)) {
    host.app.desk.recent.push_back({kept["id"].as<std::string>(), kept["title"].as<std::string>(),
                                    kept["note"].as<std::string>()});
  }
}

void set_look(Host& host, const val& changes) {
  const val all = val::global("Object").call<val>("assign", look_of(host.app.desk.look), changes);
  host.app.desk.look = {all["dark"].as<bool>() ? ui::Theme::dark : ui::Theme::light,
                        0,
                        all["presents"].as<bool>(),
                        all["embedded"].as<bool>(),
                        all["reducedMotion"].as<bool>(),
                        all["byTouch"].as<bool>()};
  host.app.desk.look.shift_text_size(all["textSize"].as<int>());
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
  host.app.painter.atlas.fallback = [draw](char32_t character, ui::Font font) {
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
    host.app.desk.bench.choose(ui::lesson_named(id));
    host.app.desk.race.reset();
    host.app.desk.player.pause();
    return "";
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::class_<Host>("Host")
      .constructor<>()
      .function("draw", &Host::draw)
      .function("refresh", &Host::refresh)
      .function("surface", surface)
      .function("progress", progress)
      .function(
          "isPredicting", +[](Host& host) { return host.app.desk.bench.quiz() != nullptr; })
      .function("state", state)
      .function("scene", scene)
      .function("pointer", pointer)
      .function("setGlyphSource", set_glyph_source)
      .function("chooseLesson", choose_lesson)
      .function(
          "resize",
          +[](Host& host, float width, float height, float ratio) {
            host.app.window = {{width, height}, ratio};
          })
      .function(
          "key",
          +[](Host& host, const std::string& name, double now) { return host.app.key(name, now); })
      .function(
          "open", +[](Host& host, const std::string& bytes, const std::string& format,
                      bool swapped) { return host.app.open(bytes, format, swapped); })
      .function(
          "tell",
          +[](Host& host, const std::string& text, bool is_error) {
            host.app.desk.message = {text, is_error};
          })
      .function(
          "analysis",
          +[](Host& host) { return analysis_json(host.app.desk.bench.model().analysis()); })
      .function("exported", exported)
      .function("filmSteps", film_steps)
      .function("filmFrame", film_frame)
      .function("mirror", mirror)
      .function("sections", sections)
      .function("setLook", set_look)
      .function(
          "setPredicting", +[](Host& host, bool on) { host.app.desk.bench.set_predicting(on); })
      .function(
          "setFocus", +[](Host& host, const std::string& name) { host.app.desk.focused = name; })
      .function(
          "activate",
          +[](Host& host, const std::string& name, double now) { host.app.activate(name, now); })
      .function(
          "reveal",
          +[](Host& host, const std::string& view, float x, float y) {
            host.app.reveal(view, {x, y});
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
          "stopRace", +[](Host& host) { ui::stop_race(host.app.desk); })
      .function(
          "closeOverview", +[](Host& host) { host.app.desk.overview.reset(); })
      .function(
          "isTooLarge", +[](Host& /*host*/, unsigned vertices, unsigned edges,
                            unsigned size) { return ui::is_too_large(vertices, edges, size); })
      .function("title", title)
      .function("setRecent", set_recent)
      .function(
          "text", +[](Host& host) { return host.app.desk.bench.editor().text(); })
      .function(
          "type", +[](Host& host, const std::string& text) { host.app.type(text); })
      .function(
          "finishRenaming",
          +[](Host& host, const std::string& name) { return host.app.finish_renaming(name); })
      .function(
          "cancelRenaming", +[](Host& host) { host.app.desk.renaming = {}; })
      .function(
          "seek", +[](Host& host, unsigned step) {
            host.app.desk.player.go_to(host.app.desk.bench, step);
          });
}

}  // namespace joinlab::web
