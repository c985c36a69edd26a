#include <catch_amalgamated.hpp>

#include "app/app.hpp"
#include "joinlab/hypergraph/random.hpp"

// The sanitizers' runtime has it, and GCC has no header for it.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();

namespace joinlab::test {

using namespace ui;

namespace {

class Monkey {
 public:
  App app;

  void act() {
    Workbench& bench = app.session.bench;
    const std::uint32_t choice = random_.below(100);
    if (choice < 25) {
      const std::vector<Command>& all = app.commands.all();
      const std::vector<std::string_view>* keys = nullptr;
      while (keys == nullptr || keys->empty()) keys = &all[random_.below(all.size())].keys;
      app.key(keys->front(), now_);
    } else if (choice < 45) {
      gesture();
    } else if (choice < 60) {
      bench.change(
          [&](Editor& editor) { editor.edit([&](Document& document) { edit(document); }); });
    } else if (choice < 75) {
      app.commands.run(random_.one_in(4) ? "redo" : "undo", now_);
    } else if (choice < 82) {
      const auto& list = random_.one_in(8) ? challenges() : lessons();
      bench.choose(list[random_.below(list.size())]);
    } else if (choice < 98) {
      app.session.player.go_to(bench, random_.below(bench.run().step_count() + 1));
    } else {
      app.window.size = {320 + 1600 * random_.fraction(), 300 + 900 * random_.fraction()};
    }
    app.pass(now_ += 0.2, random_.one_in(16));
    // Large random examples would take most of the time, and so would a screen that takes few keys.
    if (bench.model().graph().edge_count() > 12 && bench.editor().can_undo())
      app.commands.run("undo", now_);
    if (app.race && random_.one_in(4)) app.key("escape", now_);
  }

 private:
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
      const std::vector<SceneItem> seen = app.scene_items();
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
    pointer.double_clicked = true;
    if (random_.one_in(4)) app.pointer(pointer, now_);
  }

  Random random_{11};
  double now_ = 0;
};

}  // namespace

TEST_CASE("After 10,000 random actions, undo gives the first document and memory has not grown",
          "[monkey]") {
  Monkey monkey;
  App& app = monkey.app;
  app.session.bench.open(example_named("figure"));
  const Document first = app.session.bench.editor().document();
  std::vector<std::size_t> used;
  for (int round = 0; round < 10; ++round) {
    // An edit on top keeps a change of lesson from taking this for an untouched example.
    app.session.bench.change([](Editor& editor) {
      editor.forget_history();
      editor.arrange();
    });
    for (int action = 0; action < 1000; ++action) monkey.act();
    while (app.session.bench.editor().can_undo()) app.commands.run("undo", 0);
    REQUIRE((app.session.bench.editor().document() == first));

    // Layouts are kept for a few rooms and for the lesson, each view keeps its last picture, and
    // the atlas its glyphs until it is full. So each count is taken in the same state.
    app.painter.atlas.clear();
    app.lesson.stage.viewports.clear();
    app.window.size = {1280, 720};
    app.session.bench.open(example_named("deep"));
    app.session.bench.choose(lesson_named("union-join"));
    app.session.bench.undo();
    app.session.bench.change([](Editor& editor) { editor.forget_history(); });
    app.pass(0, false);
    if (__sanitizer_get_current_allocated_bytes != nullptr)
      used.push_back(__sanitizer_get_current_allocated_bytes());
  }
  // ImGui's buffers grow to the largest frame so far.
  CAPTURE(used);
  if (!used.empty()) CHECK(used.back() < used[3] + 500'000);
}

}  // namespace joinlab::test
