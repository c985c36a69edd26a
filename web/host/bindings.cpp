// The host as the page's scripts see it. web/page/host.d.ts gives the same interface with types.
#include <emscripten/bind.h>

#include "host/exporting.hpp"
#include "host/mirror.hpp"

#include "host/screens.hpp"
#include "joinlab/formats/analysis_writer.hpp"
#include "lessons/refusal.hpp"
#include "panels/panels.hpp"

namespace joinlab::web {
namespace {

val progress(const ui::Desk& desk) {
  const ui::Editor& editor = desk.bench.editor();
  std::string settings = std::to_string(desk.bench.tree_revision());
  for (const auto& [key, value] : desk.bench.settings()) settings.append("\n").append(value);
  val result = val::object();
  result.set("opened", editor.revisions().opened);
  result.set("edits", editor.revisions().places);
  result.set("settings", settings);
  result.set("isTooLarge", ui::is_too_large(desk.bench.model().graph()));
  result.set("isDragging", desk.tool.is_busy());
  result.set("isPristine", !editor.can_undo() && !editor.can_redo());
  return result;
}

/// The first few hyperedges with their vertices, or "" for an empty document.
std::string title(Host& host) {
  const ui::Model& model = host.app.desk.bench.model();
  const Hypergraph& graph = model.graph();
  if (graph.edge_count() == 0)
    return graph.vertex_count() == 0 ? "" : ui::counted(graph.vertex_count(), "vertex", "vertices");
  std::string text;
  for (const EdgeId edge : graph.edges()) {
    if (text.size() > 24) return text + " +" + std::to_string(graph.edge_count() - raw(edge));
    text += (text.empty() ? "" : ", ") + model.label(edge) + "(" +
            model.list(ui::things_of(graph.members(edge)), 10).plain() + ")";
  }
  return text;
}

void set_recent(Host& host, const val& list) {
  host.app.desk.recent.clear();
  for (const val& kept : emscripten::vecFromJSArray<val>(list)) {
    host.app.desk.recent.push_back({kept["id"].as<std::string>(), kept["title"].as<std::string>(),
                                    kept["note"].as<std::string>()});
  }
}

val look_of(const ui::Look& look) {
  val result = val::object();
  result.set("dark", look.theme == ui::Theme::dark);
  result.set("textSize", look.text_size);
  result.set("presents", look.presents);
  result.set("embedded", look.embedded);
  result.set("reducedMotion", look.reduced_motion);
  result.set("byTouch", look.by_touch);
  return result;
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

val question_of(const ui::Workbench& bench) {
  const ui::Question* question = bench.question();
  if (question == nullptr) return val::null();
  const auto name_of = [&](ui::Thing thing) { return bench.model().name(thing); };
  val result = val::object();
  result.set("prompt", question->prompt.plain());
  result.set("takesAll", question->form == ui::Question::Form::all);
  result.set("candidates", array_of(question->candidates, name_of));
  result.set("options", array_of(question->options, [](const std::string& text) { return text; }));
  return result;
}

val score_of(const ui::Quiz* quiz) {
  if (quiz == nullptr) return val::null();
  val result = val::object();
  result.set("right", quiz->right());
  result.set("asked", quiz->asked());
  return result;
}

val surface(Host& host) {
  ui::Desk& desk = host.app.desk;
  const ui::Surface& surface = host.app.surface();
  const float zoom = host.app.zoom();
  const auto due = desk.player.due();
  val result = val::object();
  result.set("zoom", zoom);
  result.set("cursor", std::string(surface.cursor));
  result.set("textField", field_of(surface.text_field, zoom));
  result.set("nameField", field_of(surface.name_field, zoom));
  result.set("name", desk.renaming.exists() ? desk.bench.model().name(desk.renaming) : "");
  const auto& revisions = desk.bench.editor().revisions();
  result.set("textRevision", revisions.opened + revisions.structure);
  const auto [kind, argument] = std::exchange(desk.request, {});
  result.set("request", pair_of(kind, argument));
  result.set("progress", progress(desk));
  result.set("look", look_of(desk.look));
  result.set("showsOverview", desk.overview.has_value());
  result.set("isRacing", desk.race && desk.race->running);
  result.set("wantsFrame", host.app.wants_frame());
  result.set("wantsFile", std::exchange(desk.wants_file, false));
  result.set("due", due ? val(*due) : val::null());
  return result;
}

val state(Host& host) {
  const ui::Desk& desk = host.app.desk;
  const ui::Workbench& bench = desk.bench;
  const ui::Model& model = bench.model();
  const ui::Structure built = bench.run().built(bench.index());
  const auto name_of = [&](ui::Thing thing) { return model.name(thing); };
  // Entries, since a hyperedge may be named __proto__.
  const val entries = array_of(model.graph().edges(), [&](EdgeId edge) {
    return pair_of(val(name_of(edge)), array_of(model.graph().members(edge), name_of));
  });
  val classes = val::object();
  for (const Class of : all_classes) classes.set(std::string(class_id(of)), model.is(of));
  val result = val::object();
  result.set("lesson", std::string(bench.lesson().id));
  result.set("step", bench.index());
  result.set("steps", bench.run().step_count());
  result.set("line", bench.step().line);
  result.set("narration", bench.step().narration());
  result.set("hypergraph", val::global("Object").call<val>("fromEntries", entries));
  result.set("classes", classes);
  result.set("nodes", array_of(built.nodes, [](const std::string& name) { return name; }));
  result.set("edges",
             array_of(built.edges, [](auto& edge) { return pair_of(edge.first, edge.second); }));
  result.set("question", question_of(bench));
  result.set("score", score_of(bench.quiz()));
  result.set("solved", bench.step().solved);
  result.set("playing", desk.player.playing());
  result.set("message", desk.text_message.is_error ? desk.text_message.text : desk.message.text);
  result.set("frames", host.frames());
  return result;
}

val scene(Host& host) {
  return array_of(host.app.sightings(), [](const ui::Sighting& sighting) {
    val item = val::object();
    item.set("view", sighting.view);
    item.set("kind", sighting.kind);
    item.set("name", sighting.name);
    item.set("x", sighting.rect.centre().x);
    item.set("y", sighting.rect.centre().y);
    item.set("width", sighting.rect.width());
    item.set("height", sighting.rect.height());
    item.set("outline", array_of(sighting.outline, [](const ui::Polygon& polygon) {
               return array_of(polygon, [](ui::Vec2 point) { return pair_of(point.x, point.y); });
             }));
    return item;
  });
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
