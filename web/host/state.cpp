#include "host/state.hpp"

#include "lessons/refusal.hpp"

namespace joinlab::web {
namespace {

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

}  // namespace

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

val progress(Host& host) {
  const ui::Desk& desk = host.app.desk;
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
  result.set("progress", progress(host));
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

}  // namespace joinlab::web
