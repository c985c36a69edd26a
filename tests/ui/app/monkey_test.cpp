#include <imgui_internal.h>

#include <catch_amalgamated.hpp>

#include "app/scene_items.hpp"
#include "course/stop.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "session/drawing.hpp"
#include "session/stepping.hpp"
#include "ui/sessions.hpp"

// The sanitizers' runtime has it, and GCC has no header for it.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();

namespace joinlab::test {

using namespace ui;

namespace {

/// It acts at random, and checks after each action what must hold whatever the user does.
class Monkey {
 public:
  App app;

  /// Like a reload, this leaves the user with that document and nothing to undo.
  void start_with(const Document& document) {
    app.look.presents = false;
    app.lesson.stage.end_gestures();
    open_with_settings(session_, document, {{"lesson", "rehang"}}, Arrival::reloaded);
    session_.challenge_drawings.clear();
    app.pass(now_, false);
    own_ = session_.editor.state();
    made_ = {session_.editor.text()};
  }

  void act() {
    const bool was_presenting = app.look.presents;
    const std::uint32_t choice = random_.below(100);
    if (choice < 25) {
      press_key();
    } else if (choice < 45) {
      random_.one_in(4) ? double_click() : gesture();
    } else if (choice < 60) {
      edit_document(session_, [&](Document& document) { edit(document); });
    } else if (choice < 75) {
      travel(random_.one_in(4) ? "redo" : "undo");
    } else if (choice < 82) {
      go_elsewhere();
    } else if (choice < 97) {
      seek(session_, random_.below(session_.playback.run().step_count() + 1));
      REQUIRE(session_.selection.things().empty());
    } else if (choice < 98) {
      check_reload();
    } else {
      app.window.size = {320 + 1600 * random_.fraction(), 300 + 900 * random_.fraction()};
    }
    app.pass(now_ += 0.2, random_.one_in(16));
    if (app.look.presents && (!was_presenting || !session_.playback.lesson().is_challenge()))
      REQUIRE(session_.selection.things().empty());
    note_state();
    // Large random examples would take most of the time, and so would a screen that takes few keys.
    if (session_.playback.model().graph().edge_count() > 12) travel("undo");
    if ((app.race || app.look.presents) && random_.one_in(8)) app.key("escape", now_);
    note_state();
  }

 private:
  template <class Item>
  const Item& one_of(const std::vector<Item>& items) {
    return items[random_.below(items.size())];
  }

  /// A visit must end in the document that the user had before it, unless they open another.
  void note_state() {
    const Snapshot* before_visit = session_.editor.history().before_visit();
    REQUIRE((before_visit != nullptr) == session_.bookmark.has_value());
    if (before_visit == nullptr) own_ = session_.editor.state();
    made_.insert(session_.editor.text());
  }

  void travel(const char* direction) {
    app.commands.run(direction, now_);
    CAPTURE(direction, session_.editor.text());
    REQUIRE(made_.contains(session_.editor.text()));
  }

  void press_key() {
    const Command* command = nullptr;
    while (command == nullptr || command->keys.empty()) command = &one_of(app.commands.all());
    const std::string& name = command->button.name;
    CAPTURE(name);
    const Snapshot before = session_.editor.state();
    const std::size_t index = session_.playback.index();
    const bool presents = app.look.presents;
    app.key(random_.pick(command->keys), now_);
    const Snapshot& after = session_.editor.state();
    if (presents && !name.ends_with(" lesson"))
      REQUIRE((after.document == before.document && after.root == before.root &&
               after.links == before.links));
    if (session_.playback.index() != index && after.document == before.document &&
        name != "flip switch" && name != "undo" && name != "redo")
      REQUIRE(session_.selection.things().empty());
  }

  void go_elsewhere() {
    if (random_.one_in(8)) return open_stop(session_, {.lesson = &one_of(lessons())});
    if (random_.one_in(6)) return choose_lesson(session_, one_of(challenges()));
    if (random_.one_in(6))
      return app.commands.run(random_.one_in(2) ? "why rehang" : "see the cycle", now_);
    const bool is_visiting = session_.bookmark.has_value();
    session_.stop.is_in_course() ? leave_course(session_) : choose_lesson(session_, exploration());
    if (is_visiting) REQUIRE((session_.editor.document() == own_.document));
    choose_lesson(session_, one_of(lessons()));
  }

  /// A reload opens the saved file in a fresh session. An empty drawing comes back like any other.
  void check_reload() {
    if (random_.one_in(4)) app.commands.run("new", now_);
    const ReadDocument read = read_document(saved_file(session_));
    Session reloaded;
    open_with_settings(reloaded, read.document, read.settings, Arrival::reloaded);
    REQUIRE_FALSE(reloaded.editor.history().can_undo());
    REQUIRE(is_hypergraph_of(reloaded.editor.document(), session_.playback.model().named()));
  }

  void edit(Document& document) {
    const std::uint32_t choice =
        document.vertices.empty() ? 0 : random_.below(document.edges.empty() ? 2 : 5);
    const auto vertex = [&] { return VertexId{random_.below(document.vertices.size())}; };
    const auto edge = [&] { return EdgeId{random_.below(document.edges.size())}; };
    if (choice == 0) add_vertex(document, {400 * random_.fraction(), 400 * random_.fraction()});
    if (choice == 1) add_edge(document, {vertex()});
    if (choice == 2) erase(document, {random_.one_in(2) ? Thing(vertex()) : Thing(edge())});
    if (choice < 3) return;
    const EdgeId holder = edge();
    toggle_member(document, holder, vertex());
  }

  void gesture() {
    const auto somewhere = [&] {
      const Vec2 anywhere{app.window.size.x * random_.fraction(),
                          app.window.size.y * random_.fraction()};
      const std::vector<SceneItem> seen = scene_items(app);
      return seen.empty() || random_.one_in(3) ? anywhere : random_.pick(seen).rect.centre();
    };
    PointerState pointer{somewhere()};
    app.pointer(pointer, now_);
    pointer.buttons = random_.one_in(8) ? 2 : 1;
    app.pointer(pointer, now_);
    for (auto moves = random_.one_in(2) ? 0 : random_.below(4); moves > 0; --moves) {
      pointer.position = somewhere();
      app.pointer(pointer, now_);
    }
    pointer.buttons = 0;
    app.pointer(pointer, now_);
  }

  /// The clicks may edit, and where they open a name, the user has meant no such state.
  void double_click() {
    std::vector<SceneItem> seen = scene_items(app);
    std::erase_if(seen, [](const SceneItem& item) { return item.view != hypergraph_view.id; });
    if (seen.empty() || !session_.assessment.allows_editing() || app.look.presents) return;
    if (const std::size_t count = session_.editor.document().edges.size(); count > 0)
      session_.selection.set({EdgeId{random_.below(count)}});
    PointerState pointer{random_.pick(seen).rect.centre()};
    std::set<std::string> after_clicks;
    for (const unsigned buttons : {0U, 1U, 0U, 1U, 0U}) {
      pointer.buttons = buttons;
      app.pointer(pointer, now_);
      after_clicks.insert(session_.editor.text());
    }
    pointer.double_clicked = true;
    app.pointer(pointer, now_);
    if (!app.lesson.stage.field().renamed.exists()) made_.merge(after_clicks);
    app.finish_renaming("n" + std::to_string(made_.size()));
    app.lesson.stage.close_field();
  }

  Session& session_ = app.session;
  /// The user's own document, and the texts of all states that an action has ended in.
  Snapshot own_;
  std::set<std::string> made_;
  Random random_{11};
  double now_ = 0;
};

}  // namespace

TEST_CASE("After 10,000 random actions, undo gives the first document and memory has not grown",
          "[monkey]") {
  Monkey monkey;
  App& app = monkey.app;
  const Document first = Editor(document_from(example_named("figure").text)).document();
  std::vector<std::size_t> used;
  for (int round = 0; round < 10; ++round) {
    monkey.start_with(first);
    for (int action = 0; action < 1000; ++action) monkey.act();
    end_visit(app.session);
    while (app.session.editor.history().can_undo()) app.commands.run("undo", 0);
    REQUIRE((app.session.editor.document() == first));

    // Layouts are kept for a few rooms and for the lesson, the atlas keeps its glyphs until it is
    // full, and each of ImGui's windows the buffers of its largest frame. So each count is taken in
    // the same state.
    ImFontAtlasBuildDiscardBakes(ImGui::GetIO().Fonts, 0);
    ImGui::GetIO().Fonts->CompactCache();
    for (ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
      ImGui::GcCompactTransientWindowBuffers(window);
      // The next frame would reserve as much again.
      window->MemoryDrawListIdxCapacity = window->MemoryDrawListVtxCapacity = 0;
    }
    app.window.size = {1280, 720};
    monkey.start_with(first);
    if (__sanitizer_get_current_allocated_bytes != nullptr)
      used.push_back(__sanitizer_get_current_allocated_bytes());
  }
  CAPTURE(used);
  if (!used.empty()) CHECK(used.back() < used[3] + 500'000);
}

}  // namespace joinlab::test
