#include "host/state.hpp"

#include "app/scene_items.hpp"
#include "host/requests.hpp"
#include "lessons/refusal.hpp"
#include "library/typed_arrays.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::web {
namespace {

val question_of(const ui::Question* question, const ui::Model& model) {
  if (question == nullptr) return val::null();
  const auto name_of = [&](ui::Thing thing) {
    return question->name ? question->name(thing) : model.name(thing);
  };
  val result = val::object();
  result.set("prompt", question->prompt.plain());
  result.set("takesAll", question->form == ui::Question::Form::all);
  result.set("candidates", array_of(question->candidates, name_of));
  result.set("options", array_of(question->options, [](const std::string& text) { return text; }));
  return result;
}

val element_of(const ui::SequenceElement& element, const ui::Model& model) {
  constexpr std::array roles{"start", "pendant", "twin"};
  val result = val::object();
  result.set("name", model.name(element.thing));
  result.set("kind", val(element.thing.is_vertex() ? "vertex" : "hyperedge"));
  result.set("role", val(roles.at(static_cast<std::size_t>(element.role))));
  result.set("of", element.of.exists() ? val(model.name(element.of)) : val::null());
  return result;
}

val score_of(const ui::Quiz* quiz) {
  if (quiz == nullptr) return val::null();
  val result = val::object();
  result.set("right", quiz->right());
  result.set("asked", quiz->asked());
  return result;
}

/// In three pieces, since a call into JavaScript for each incidence is slow.
val lists_of(const NamedHypergraph& named) {
  val lists = lists_value(named.graph.all_members());
  lists.set("vertices", names_value(named.vertex_names));
  lists.set("hyperedges", names_value(named.edge_names));
  return lists;
}

val classes_of(const ui::App& app) {
  const auto& overview = app.overview;
  // A script reads the state only once the overview's hypergraph is the document.
  std::optional<Analysis> surveyed;
  if (overview && overview->latest == Finding::subset_edges) surveyed = overview->analysis;
  val classes = val::object();
  for (const Class of : all_classes)
    classes.set(std::string(class_id(of)),
                surveyed ? surveyed->is(of) : app.session.playback.model().is(of));
  return classes;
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
  const ui::Model& model = host.app.session.playback.model();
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
  const ui::Session& session = host.app.session;
  const ui::Playback& playback = session.playback;
  const ui::History& history = session.editor.history();
  // Explore's tree is saved too, and may change with each revision.
  std::string settings = playback.explorer() != nullptr ? std::to_string(playback.revision()) : "";
  for (const auto& [key, value] : ui::saved_settings(session)) settings.append("\n").append(value);
  const std::vector<ui::Attempt> attempts = session.assessment.attempts();
  const bool has_answers =
      std::any_of(attempts.begin(), attempts.end(),
                  [](const ui::Attempt& attempt) { return !attempt.actions.empty(); });
  if (has_answers) settings += "\nanswered";
  const ui::Snapshot* own = history.before_visit();
  val result = val::object();
  result.set("document", session.editor.revisions().document);
  result.set("returnsTo", own != nullptr ? val(own->document_id) : val::null());
  result.set("edits", session.editor.revisions().places);
  result.set("settings", settings);
  result.set("isTooLarge", ui::is_too_large(playback.model().graph()));
  result.set("isDragging", host.app.lesson.stage.is_dragging());
  result.set("lesson", std::string(playback.lesson().id));
  result.set("hasChoices", has_answers || !playback.setup().pair.first.empty());
  result.set("isInCourse", session.stop.is_in_course());
  result.set("course", host.app.courses.player.revision());
  result.set("invites", host.app.lesson.invites);
  result.set("isPristine", history.is_pristine());
  return result;
}

val surface(Host& host) {
  ui::App& app = host.app;
  const ui::Surface& surface = host.app.surface();
  const float zoom = host.app.zoom();
  const auto due = app.session.player.due();
  val result = val::object();
  result.set("zoom", zoom);
  result.set("cursor", std::string(surface.cursor));
  result.set("textField", field_of(surface.text_field, zoom));
  result.set("isTextLocked", !app.session.assessment.allows_editing());
  result.set("nameField", field_of(surface.name_field, zoom));
  result.set("name", app.field_text());
  result.set("textRevision", app.session.editor.revisions().structure);
  result.set("requests", array_of(std::exchange(app.requests, {}), request_of));
  result.set("progress", progress(host));
  result.set("look", look_of(app.look));
  result.set("showsOverview", app.overview.has_value());
  result.set("search", host.app.search.running());
  result.set("isRacing", app.race && app.race->running);
  result.set("wantsFrame", host.app.wants_frame());

  result.set("due", due ? val(*due) : val::null());
  return result;
}

val state(Host& host) {
  const ui::App& app = host.app;
  const ui::Playback& playback = app.session.playback;
  const ui::Model& model = playback.model();
  const ui::Structure built = playback.run().built(playback.index());
  val result = val::object();
  result.set("lesson", std::string(playback.lesson().id));
  result.set("step", playback.index());
  result.set("steps", playback.run().step_count());
  result.set("line", playback.step().line);
  result.set("narration", playback.step().narration());
  result.set("hypergraph", lists_of(model.named()));
  result.set("classes", classes_of(app));
  result.set("nodes", array_of(built.nodes, [](const std::string& name) { return name; }));
  result.set("edges",
             array_of(built.edges, [](auto& edge) { return pair_of(edge.first, edge.second); }));
  result.set("found", built.found ? val(*built.found) : val::null());
  result.set("sequence", array_of(built.sequence, [&](const ui::SequenceElement& element) {
               return element_of(element, model);
             }));
  result.set("placed", built.placed);
  result.set("question", question_of(app.session.assessment.question(), model));
  result.set("score", score_of(app.session.assessment.quiz()));
  result.set("solved", playback.step().solved);
  result.set("playing", app.session.player.playing());
  result.set("message", app.messages.latest());
  result.set("frames", host.frames());
  return result;
}

val scene(Host& host) {
  return array_of(ui::scene_items(host.app), [](const ui::SceneItem& shown) {
    val item = val::object();
    item.set("view", shown.view);
    item.set("kind", shown.kind);
    item.set("name", shown.name);
    item.set("x", shown.rect.centre().x);
    item.set("y", shown.rect.centre().y);
    item.set("width", shown.rect.width());
    item.set("height", shown.rect.height());
    if (shown.text_size > 0) item.set("textSize", shown.text_size);
    if (shown.is_thumbnail) item.set("thumbnail", true);
    if (shown.is_folded) item.set("folded", true);
    item.set("outline", array_of(shown.outline, [](const ui::Polygon& polygon) {
               return array_of(polygon, [](ui::Vec2 point) { return pair_of(point.x, point.y); });
             }));
    return item;
  });
}

}  // namespace joinlab::web
